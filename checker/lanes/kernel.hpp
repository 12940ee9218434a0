#pragma once

#include "checker/lanes/lane_mask.hpp"
#include "checker/lanes/neighbor_census.hpp"
#include "checker/lanes/pending_set.hpp"

namespace crayon {

/// The model's semantics on lanes.
///
/// The search keeps no record of where it has been. It merges configurations that wait at the same time and
/// expands whatever waits, so it runs dry only if every execution is finite: that is its cycle check.
/// Taking configurations by level, the sum of their colors' ranks, makes equal ones wait together.
template <class Vectors>
class LaneKernel final : public LaneEngine {
 public:
  LaneKernel(const LaneProgram& program, const Limits& limits) : program_(program), lease_(limits) {}

  LaneOutcome search(const LaneGroup& group, const Limits& limits) override {
    limits_ = &limits;
    graphs_.load(group, program_.reductions.twins);
    if (group.nodes != nodes_) known_summaries_.fill({});
    nodes_ = group.nodes;
    failed_ = undecided_ = Mask::none();
    for (PendingSet<Mask>& waiting : levels_) waiting.clear();
    level_ = last_level_ = 0;
    wait({LaneKey(), 0}, Mask::of(group.used));
    for (; level_ <= last_level_; ++level_) {
      finish_level();
      // The emptied set goes last among those in use, so that few sets ever hold memory.
      std::rotate(levels_.begin(), levels_.begin() + 1, levels_.begin() + (last_level_ - level_ + 1));
    }
    LaneOutcome outcome;
    failed_.store(outcome.failed);
    (undecided_ & ~failed_).store(outcome.undecided);
    return outcome;
  }

 private:
  using Mask = LaneMask<Vectors>;
  using Node = DecisionDiagram::Node;

  struct State {
    LaneKey key;
    int level;
    int stays = 0;  ///< actions since the agent came to its node
  };
  /// For any neighbors, and for pairwise non-adjacent ones.
  struct KnownSummaries {
    std::uint32_t situation = ~0U;
    std::array<const DetourSummary*, 2> summaries{};
  };

  /// A step repaints at most two nodes, so it climbs fewer levels than this.
  static constexpr int levels_ahead = 2 * max_colors;

  void finish_level() {
    // Lanes that stay on one level for this long most likely loop; the BFS will tell.
    const int most_rounds = (program_.has_ranks() ? 8 : 4 * nodes_) * nodes_ + 8;
    PendingSet<Mask>& waiting = levels_[0];
    for (int round = 0; waiting.size() > 0; ++round) {
      std::swap(waiting, current_);
      waiting.clear();
      for (std::size_t index = 0; index < current_.size(); ++index) {
        if (++expanded_ % 1024 == 0) limits_->poll();
        const Mask lanes = current_.lanes(index) & ~failed_;
        if (round == most_rounds) {
          undecided_ |= lanes;
        } else if (lanes.any()) {
          const LaneKey key = current_.key(index);
          const int own = key.color(key.position());
          decide({key, level_}, own, &program_.rules.root(own), lanes);
        }
      }
    }
  }

  void wait(State state, const Mask& lanes) {
    last_level_ = std::max(last_level_, state.level);
    levels_[state.level - level_].add(state.key, lanes, lease_);
  }

  [[nodiscard]] State repainted(State state, int node, int from, int to) const {
    return {state.key.repainted(node, from, to), state.level + program_.rank(to) - program_.rank(from),
            state.stays};
  }

  /// Splits the lanes by what the agent sees, down to a rule.
  void decide(State state, int own, const Node* node, const Mask& given) {
    const int at = state.key.position();
    Mask lanes = given;
    while (node->color != DecisionDiagram::leaf) {
      const Mask present = lanes & graphs_.touching(at, state.key.colored(node->color));
      if (!present.any()) {
        node = &program_.rules.node(node->if_absent);
        continue;
      }
      if (const Mask absent = lanes & ~present; absent.any())
        decide(state, own, &program_.rules.node(node->if_absent), absent);
      lanes = present;
      node = &program_.rules.node(node->if_present);
    }
    if (!node->has_rule) {
      failed_ |= lanes;
      return;
    }
    state = repainted(state, at, own, node->paint);
    if (node->target == target_stay) return stay(state, node->paint, lanes);
    if (node->target == target_stop) return stop(state.key, lanes);
    move(state, node->paint, node->target, lanes);
  }

  void stay(State state, int own, const Mask& lanes) {
    // The neighbors do not change, so once its own color has repeated the agent stays for ever.
    if (++state.stays > program_.colors) {
      failed_ |= lanes;
      return;
    }
    decide(state, own, &program_.rules.root(own), lanes);
  }

  void stop(LaneKey key, const Mask& lanes) {
    if (key.position() != lane_start) {
      failed_ |= lanes;
    } else if ((key.colored(first_color) & graphs_.nodes & ~bit(lane_start)) != 0) {
      (program_.may_paint_first_color ? undecided_ : failed_) |= lanes;
    }
  }

  void move(State state, int own, int target, const Mask& given) {
    const int at = state.key.position();
    const NodeSet candidates = state.key.colored(target) & graphs_.neighbors[at];
    Mask lanes = given & graphs_.touching(at, candidates);
    if (const Mask stranded = given & ~lanes; stranded.any()) [[unlikely]] {
      if (program_.absent == AbsentMode::stop) stop(state.key, stranded);
      if (program_.absent == AbsentMode::fail) failed_ |= stranded;
      if (program_.absent == AbsentMode::stay) stay(state, own, stranded);
    }
    if (program_.may_detour(own, target)) {
      const auto [general, independent] = summaries_for(state.key, own, target);
      if (general != nullptr) lanes &= ~skip_episode(*general, state, own, lanes);
      if (const Mask rest = lanes & ~graphs_.in_triangle[at]; independent != nullptr && rest.any()) {
        lanes &= ~skip_episode(*independent, state, own, rest);
      }
      if (!lanes.any()) return;
    }
    for (const int node : Members(candidates)) {
      const Mask moving = lanes & graphs_.adjacent[at][node] & graphs_.first_twin(node, candidates);
      if (moving.any()) wait({state.key.at(node), state.level}, moving);
    }
  }

  std::array<const DetourSummary*, 2> summaries_for(LaneKey key, int center, int target) {
    const NodeSet others = graphs_.nodes & ~bit(key.position());
    ColorSet palette = 0;
    for (const int color : Members(program_.meaningful_colors()))
      palette |= static_cast<ColorSet>((key.colored(color) & others) != 0) << color;
    const auto situation = static_cast<std::uint32_t>(palette << 8 | center << 4 | target);
    KnownSummaries& known = known_summaries_[situation * 0x9E3779B1U >> 22];
    if (known.situation != situation) [[unlikely]] {
      known = {situation,
               {program_.summary({center, target, palette, false}, nodes_ - 1, *limits_),
                program_.summary({center, target, palette, true}, nodes_ - 1, *limits_)}};
    }
    return known.summaries;
  }

  /// Takes lanes straight to the exits of their episode. Returns those that the summary covers.
  Mask skip_episode(const DetourSummary& summary, State state, int own, const Mask& lanes) {
    census_.take(graphs_, summary.kinds, state.key);
    for (const auto& [exit, when] : summary.shortcuts) {
      const Mask leaving = lanes & census_.meeting(when);
      if (!leaving.any()) continue;
      const State left = repainted(state, state.key.position(), own, exit.center);
      if (exit.kind == DetourExit::stops) {
        stop(left.key, leaving);
        continue;
      }
      const NodeSet candidates = census_.candidates(exit.kind);
      for (const int node : Members(candidates)) {
        const Mask moving =
            leaving & census_.is_of_kind(node, exit.kind) & graphs_.first_twin(node, candidates);
        if (moving.any())
          wait(repainted({left.key.at(node), left.level}, node, summary.kinds[exit.kind].color, exit.color),
               moving);
      }
    }
    return lanes & census_.meeting(summary.applies);
  }

  LaneGraphs<Mask> graphs_;
  NeighborCensus<Mask> census_;
  Mask failed_, undecided_;
  const LaneProgram& program_;
  MemoryLease lease_;
  std::array<PendingSet<Mask>, levels_ahead> levels_;  ///< from the present level on
  PendingSet<Mask> current_;
  std::array<KnownSummaries, 1024> known_summaries_;
  const Limits* limits_ = nullptr;
  std::uint64_t expanded_ = 0;
  int nodes_ = 0;
  int level_ = 0;
  int last_level_ = 0;
};

}  // namespace crayon
