#include "checker/prove/ranking.hpp"

#include "checker/prove/potential.hpp"

namespace crayon::prover {
namespace {

/// The strongly connected parts of some phases. No arc leads to a part that is not lower.
struct Condensation {
  struct Part {
    std::vector<int> members;
    Loop loop;  ///< on the members' places
    int height = 0;
  };
  std::vector<Part> parts;

  explicit Condensation(const Loop& graph) {
    const std::vector<int> part_of = parts_of(graph.phases, graph.arcs);
    parts.resize(part_of.empty() ? 0 : std::ranges::max(part_of) + 1);
    std::vector<int> place;
    for (int phase = 0; phase < graph.phases; ++phase) {
      Part& part = parts[part_of[phase]];
      part.members.push_back(phase);
      place.push_back(part.loop.phases++);
    }
    std::vector<Arc> upward = graph.arcs;
    std::ranges::stable_sort(upward, {}, [&](const Arc& arc) { return part_of[arc.from]; });
    for (Arc arc : upward) {
      Part& part = parts[part_of[arc.from]];
      if (part_of[arc.from] != part_of[arc.to]) {
        part.height = std::max(part.height, parts[part_of[arc.to]].height + 1);
        continue;
      }
      arc.from = place[arc.from];
      arc.to = place[arc.to];
      part.loop.arcs.push_back(arc);
    }
  }
};

Loop without_falls(Loop loop, const Potential& potential) {
  std::erase_if(loop.arcs, [&](const Arc& arc) { return potential.change(arc) < 0; });
  return loop;
}

/// A potential that leaves no loop may still stay level for some steps. One that never does may have fewer
/// values than that takes.
Potential steadied(const Loop& loop, Potential potential) {
  constexpr int heaviest = 10;  // so that the weights fit into a certificate
  int steps = 1;
  for (const Condensation::Part& part : Condensation(without_falls(loop, potential)).parts) {
    if (!part.loop.arcs.empty()) return potential;
    steps = std::max(steps, part.height + 1);
  }
  return steady_potential(loop, potential, std::min(steps * potential.measure.heaviest() - 1, heaviest))
      .value_or(potential);
}

/// A bound's terms from the fastest growing down, each as its degree, its power of n and its coefficient.
/// That of a better bound is less.
using Growth = std::vector<std::tuple<int, int, std::uint64_t>>;

Growth by_growth(const Polynomial& bound) {
  Growth terms;
  for (const auto& [powers, coefficient] : bound)
    terms.emplace_back(powers.first + powers.second, powers.first, coefficient);
  std::ranges::sort(terms, std::greater());
  return terms;
}

/// An endless walk ends up in one strongly connected part. There it lowers a measure only finitely often, so
/// it ends up among the other arcs, and the same holds for those.
class Ranker {
 public:
  Ranker(int phases, bool is_final, const std::function<void()>& poll) : is_final_(is_final), poll_(poll) {
    result.ranks.resize(phases);
  }

  /// The graph's phases stand for these.
  void rank(const std::vector<int>& phases, const Loop& graph, int depth) {
    std::vector<Condensation::Part> parts = Condensation(graph).parts;
    std::ranges::stable_sort(parts, std::greater(), &Condensation::Part::height);
    for (auto& [members, loop, height] : parts) {
      for (int& member : members) {
        member = phases[member];
        result.ranks[member].levels.push_back(height);
      }
      if (!loop.arcs.empty()) descend(members, loop, depth);
    }
  }

  RankedArcs result;

 private:
  void descend(const std::vector<int>& phases, const Loop& loop, int depth) {
    poll_();
    const std::vector<Potential> potentials = potentials_for(loop);
    if (potentials.empty()) {
      for (Arc arc : loop.arcs) {
        arc.from = phases[arc.from];
        arc.to = phases[arc.to];
        result.unranked.push_back(arc);
      }
      return;
    }
    if (!is_final_) return descend_by(potentials.back(), phases, loop, depth);
    // Heavier weights may only have made the loops inside smaller, and not fewer.
    std::optional<Ranker> best;
    for (const Potential& potential : potentials) {
      Ranker trial = *this;
      trial.descend_by(steadied(loop, potential), phases, loop, depth);
      if (!best || trial.cost_of(phases, depth) < best->cost_of(phases, depth))
        best.emplace(std::move(trial));
    }
    result = std::move(best.value().result);
  }

  [[nodiscard]] std::pair<std::size_t, Growth> cost_of(const std::vector<int>& phases, int depth) const {
    std::vector<const Rank*> ranks;
    for (const int phase : phases) ranks.push_back(&result.ranks[phase]);
    return {result.unranked.size(), by_growth(values_of(ranks, depth))};
  }

  void descend_by(const Potential& potential, const std::vector<int>& phases, const Loop& loop, int depth) {
    for (int place = 0; place < loop.phases; ++place) {
      Rank& rank = result.ranks[phases[place]];
      rank.measures.push_back(potential.measure);
      rank.offsets.push_back(potential.offsets[place]);
      rank.is_away = potential.measure.is_around_hub && potential.is_away[place];
    }
    std::set<int> lowering;
    for (const Arc& arc : loop.arcs) {
      if (potential.change(arc) < 0) lowering.insert(phases[arc.from]);
    }
    const Loop rest = without_falls(loop, potential);
    const bool always_lowers =
        std::ranges::none_of(rest.arcs, [&](const Arc& arc) { return lowering.contains(phases[arc.from]); });
    result.descents.push_back(
        {depth, potential.measure, phases, {lowering.begin(), lowering.end()}, always_lowers});
    rank(phases, rest, depth + 1);
  }

  bool is_final_;
  const std::function<void()>& poll_;
};

}  // namespace

Polynomial values_of(const std::vector<const Rank*>& ranks, std::size_t depth) {
  std::map<int, std::map<std::optional<Measure>, std::vector<const Rank*>>> by_level;
  for (const Rank* rank : ranks) {
    const bool goes_deeper = depth < rank->measures.size();
    by_level[rank->levels[depth]][goes_deeper ? std::optional(rank->measures[depth]) : std::nullopt]
        .push_back(rank);
  }
  Polynomial sum;
  for (const auto& [level, by_measure] : by_level) {
    Polynomial most = {{{0, 0}, 1}};
    for (const auto& [measure, alike] : by_measure) {
      if (!measure) continue;
      int highest_offset = 0;
      for (const Rank* rank : alike) highest_offset = std::max(highest_offset, rank->offsets[depth]);
      const int by_degree = measure->is_around_hub ? 1 : 0;
      Polynomial product;
      for (const auto& [powers, coefficient] : values_of(alike, depth + 1)) {
        product[{powers.first + 1 - by_degree, powers.second + by_degree}] +=
            coefficient * measure->heaviest();
        product[powers] += coefficient * (highest_offset + 1);
      }
      for (const auto& [powers, coefficient] : product) most[powers] = std::max(most[powers], coefficient);
    }
    for (const auto& [powers, coefficient] : most) sum[powers] += coefficient;
  }
  return sum;
}

std::pair<int, int> RankedArcs::order() const {
  if (!unranked.empty()) return {unbounded, 0};
  const auto [degree, of_nodes, coefficient] = by_growth(bound).front();
  return {degree, of_nodes};
}

RankedArcs rank_arcs(int phases, const std::vector<Arc>& arcs, bool is_final,
                     const std::function<void()>& poll) {
  std::vector<int> all(phases);
  std::iota(all.begin(), all.end(), 0);
  Ranker ranker(phases, is_final, poll);
  ranker.rank(all, {phases, arcs}, 0);
  std::vector<const Rank*> ranks;
  for (const Rank& rank : ranker.result.ranks) ranks.push_back(&rank);
  ranker.result.bound = values_of(ranks, 0);
  ++ranker.result.bound[{0, 0}];  // the stop
  return std::move(ranker.result);
}

}  // namespace crayon::prover
