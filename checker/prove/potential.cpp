// The weights are guessed. Then each cycle over which they fail becomes a demand on the next guess.
#include "checker/prove/potential.hpp"

#include <cassert>
#include <deque>

#include "checker/prove/weights.hpp"

namespace crayon::prover {
namespace {

using Cycle = std::vector<const Arc*>;

/// The fewest of these arcs that close a cycle with the given one, which must be on one.
Cycle cycle_through(const Arc& arc, const Loop& loop) {
  std::vector<const Arc*> entered_by(loop.phases);
  entered_by[arc.to] = &arc;
  for (std::deque<int> queue = {arc.to}; entered_by[arc.from] == nullptr; queue.pop_front()) {
    assert(!queue.empty());
    for (const Arc& next : loop.arcs) {
      if (next.from != queue.front() || entered_by[next.to] != nullptr) continue;
      entered_by[next.to] = &next;
      queue.push_back(next.to);
    }
  }
  Cycle cycle = {entered_by[arc.from]};
  while (cycle.back() != &arc) cycle.push_back(entered_by[cycle.back()->from]);
  return cycle;
}

class PotentialFinder {
 public:
  /// With `is_away` for each phase, it counts around the hub.
  PotentialFinder(const Loop& loop, std::vector<bool> is_away)
      : loop_(loop), guess_{{.is_around_hub = !is_away.empty()}, {}, std::move(is_away)} {
    Demand unusable;
    for (int set = 0; set < past_set_count; ++set) {
      const auto is_wild = [&](const Arc& arc) {
        return growth_of(static_cast<PastSet>(set), arc) == unbounded;
      };
      unusable.factors[max_colors + set] =
          guess_.measure.is_around_hub || std::ranges::any_of(loop.arcs, is_wild) ? 1 : 0;
    }
    demands_.push_back(unusable);
  }

  /// Each step lowers it by `fall` or more. Calls after the first keep its demands.
  std::optional<Potential> next_guess(int fall, int heaviest) {
    while (least_heaviest_ <= heaviest) {
      std::optional<Measure> measure = weights_for(demands_, least_heaviest_);
      if (!measure) {
        ++least_heaviest_;
        continue;
      }
      measure->is_around_hub = guess_.measure.is_around_hub;
      guess_.measure = *measure;
      const Cycle cycle = rising_cycle(fall);
      if (cycle.empty()) return guess_;
      demand(cycle, -fall * static_cast<int>(cycle.size()));
    }
    return std::nullopt;
  }

  /// Invariant: no arc but those of `level` is on a cycle that leaves the last one found as it is.
  std::vector<Potential> widening() {
    constexpr int heaviest = 5;
    std::vector<Potential> found;
    Loop level = loop_;
    demand_progress(level);
    while (const std::optional<Potential> guess = next_guess(0, heaviest)) {
      Loop still = level_cycles(*guess);
      const auto relapse = std::ranges::find_if(
          still.arcs, [&](const Arc& arc) { return !std::ranges::binary_search(level.arcs, arc); });
      if (relapse != still.arcs.end()) {
        demand(cycle_through(*relapse, still), -1);
        continue;
      }
      assert(still.arcs.size() < level.arcs.size());
      found.push_back(*guess);
      level = std::move(still);
      if (level.arcs.empty()) break;
      demand_progress(level);
    }
    return found;
  }

  /// The arcs of the cycles over which it does not fall.
  [[nodiscard]] Loop level_cycles(const Potential& potential) const {
    Loop level = loop_;
    std::erase_if(level.arcs, [&](const Arc& arc) { return potential.change(arc) < 0; });
    const std::vector<int> parts = parts_of(level.phases, level.arcs);
    std::erase_if(level.arcs, [&](const Arc& arc) { return parts[arc.from] != parts[arc.to]; });
    return level;
  }

 private:
  void demand(const Cycle& arcs, int most) {
    Demand demand{.most = most};
    for (const Arc* arc : arcs) {
      if (guess_.measure.is_around_hub && !guess_.is_away[arc->from]) continue;
      ++demand.factors[arc->paint];
      --demand.factors[arc->own];
      for (int set = 0; set < past_set_count; ++set) {
        if (demands_[0].factors[max_colors + set] == 0)
          demand.factors[max_colors + set] += growth_of(static_cast<PastSet>(set), *arc);
      }
    }
    demands_.push_back(demand);
  }

  /// It rises over no cycle. So it falls over one of these arcs' cycles if it falls over some that cover them
  /// all.
  void demand_progress(const Loop& level) {
    Cycle cover;
    for (const Arc& arc : level.arcs) {
      if (std::ranges::count(cover, &arc) == 0)
        std::ranges::copy(cycle_through(arc, level), std::back_inserter(cover));
    }
    demand(cover, -1);
  }

  /// Sets the least offsets under which each arc lowers the guess by `fall`, or gives a cycle that allows
  /// none. A phase's offset is the most that a walk from it can add, as Bellman and Ford compute it.
  Cycle rising_cycle(int fall) {
    guess_.offsets.assign(loop_.phases, 0);
    std::vector<const Arc*> left_by(loop_.phases);
    const Arc* last = nullptr;
    for (int round = 0; round <= loop_.phases; ++round) {
      last = nullptr;
      for (const Arc& arc : loop_.arcs) {
        const int excess = guess_.change(arc) + fall;
        if (excess <= 0) continue;
        guess_.offsets[arc.from] += excess;
        last = left_by[arc.from] = &arc;
      }
      if (last == nullptr) return {};
    }
    // So many steps along the best walks end on the cycle.
    for (int step = 0; step < loop_.phases; ++step) last = left_by[last->to];
    Cycle cycle = {last};
    while (cycle.back()->to != last->from) cycle.push_back(left_by[cycle.back()->to]);
    return cycle;
  }

  const Loop& loop_;
  Potential guess_;
  std::vector<Demand> demands_;  ///< the first keeps the weights of unusable sets at 0
  int least_heaviest_ = 1;
};

/// By phase, whether the agent is away from the hub, given that for phase 0. Empty if some step changes the
/// hub.
std::vector<bool> sides_of_hub(const Loop& loop, bool first_is_away) {
  std::vector<std::optional<bool>> known(loop.phases);
  known[0] = first_is_away;
  std::vector<int> targets(loop.phases);
  for (int round = 0; round < loop.phases; ++round) {
    for (const Arc& arc : loop.arcs) {
      targets[arc.from] = arc.target;
      if (const std::optional<bool> is_away = known[arc.from]; is_away && !known[arc.to])
        known[arc.to] = *is_away != has_effect(arc.effects, Effect::moves);
    }
  }
  std::vector<bool> is_away;
  for (const std::optional<bool> side : known) is_away.push_back(side.value_or(false));
  const auto keeps_hub = [&](const Arc& arc) {
    if (!is_away[arc.to]) return has_effect(arc.effects, Effect::moves) == is_away[arc.from];
    return !is_away[arc.from] && has_effect(arc.effects, Effect::has_one_way_back) &&
           targets[arc.to] == arc.paint;
  };
  return std::ranges::all_of(loop.arcs, keeps_hub) ? is_away : std::vector<bool>();
}

}  // namespace

std::vector<Potential> potentials_for(const Loop& loop) {
  assert(std::ranges::is_sorted(loop.arcs));
  for (const bool first_is_away : {false, true}) {
    std::vector<bool> is_away = sides_of_hub(loop, first_is_away);
    if (is_away.empty()) continue;
    PotentialFinder finder(loop, std::move(is_away));
    const std::vector<Potential> around = finder.widening();
    if (!around.empty() && finder.level_cycles(around.back()).arcs.empty()) return {around.back()};
  }
  return PotentialFinder(loop, {}).widening();
}

std::optional<Potential> steady_potential(const Loop& loop, const Potential& like, int heaviest) {
  return PotentialFinder(loop, like.is_away).next_guess(1, heaviest);
}

}  // namespace crayon::prover
