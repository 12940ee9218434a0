#pragma once

#include "checker/check/lanes/lane_induction.hpp"
#include "checker/check/lanes/lane_mask.hpp"
#include "checker/check/lanes/neighbor_census.hpp"

namespace crayon {

/// The model's semantics on lanes.
///
/// The kernel discards no configuration for having seen it. It merges those that wait at the same time and
/// expands whatever waits, so it runs dry only if every execution is finite: that is its cycle check.
/// Taking configurations by level, the sum of their colors' heights, makes equal ones wait together.
///
/// The agent's state is in the keys of the tables. While an action is worked out it goes with the `mode`
/// instead.
///
/// Invariant of `robust`: in each lane of a robust state, its configuration is reachable from this start on
/// the graph without any set of first-colored nodes that spares the agent's. The initial state is so. An
/// action keeps that if it would be the same without those nodes, and leaves none of them behind that was
/// stood on. So the flag falls where `decide` counts first-colored neighbors, or needs one and does not move
/// to one; where `arrive` leaves the first color; and where `skip_episode` takes an exit that needs such
/// neighbors. It never rises. Losing it costs only speed.
template <class Vectors>
class LaneKernel final : public LaneEngine {
 public:
  explicit LaneKernel(const Limits& limits) : lease_(limits) {}

  LaneOutcome explore(const ReducedRules& rules, const LaneGroup& group, const Limits& limits) override {
    if (&rules != rules_ || group.nodes != nodes_) known_summaries_.fill({});
    rules_ = &rules;
    limits_ = &limits;
    nodes_ = group.nodes;
    dead_colors_ = group.smaller_graphs_hold && rules.reductions.induction ? rules.dead_colors() : 0;
    return_modes_ = dead_colors_ != 0 ? rules.return_modes() : 0;
    has_memory_ = rules.mode_count > rules.colors;
    assert(nodes_ <= max_lane_nodes - (has_memory_ ? 1 : 0));
    work_ = {};
    LaneOutcome outcome;
    for (int word = 0; word < lane_count / 64; word += Vectors::words) {
      const Mask used = Mask::of(group.used, word);
      if (!used.any()) continue;
      graphs_.load(group, word, rules.reductions.twins);
      induction_.begin_group();
      ended_ = failed_ = undecided_ = Mask::none();
      for (const int start : Members(group.starts)) explore_from(start, used);
      failed_.store(outcome.failed, word);
      ((undecided_ | ended_) & ~failed_).store(outcome.undecided, word);
    }
    outcome.work = work_;
    return outcome;
  }

 private:
  using Mask = LaneMask<Vectors>;
  using Node = DecisionDiagram::Node;

  struct State {
    LaneKey key;
    int level;
    bool robust;               ///< see LaneInduction
    bool needs_first = false;  ///< this action depends on there being a neighbor in the first color
    std::uint8_t stays = 0;    ///< actions since the agent came to its node
  };
  /// Those that are not robust, and those that are.
  using Waiting = std::array<MaskTable<Mask>, 2>;
  struct KnownSummary {
    std::uint32_t situation = ~0U;
    const DetourSummary* summary = nullptr;
  };

  /// A step repaints at most two nodes, so it climbs fewer levels than this.
  static constexpr int levels_ahead = 2 * max_colors;

  Waiting& waiting_at(int level) {
    assert(level >= level_ && level < level_ + levels_ahead);
    return levels_[sets_[level - level_]];
  }

  void explore_from(int start, const Mask& lanes) {
    start_ = start;
    induction_.begin_start();
    for (int index = 0; index < levels_ahead; ++index) {
      sets_[index] = index;
      for (MaskTable<Mask>& waiting : levels_[index]) waiting.clear();
    }
    level_ = last_level_ = 0;
    const bool tracks_robustness = dead_colors_ != 0;  // only induction asks for it
    waiting_at(0)[tracks_robustness].add(LaneKey().at(start).word, lanes, lease_);
    for (; level_ <= last_level_; ++level_) {
      finish_level();
      // The emptied set goes last among those in use, so that few sets ever hold memory.
      std::rotate(sets_.begin(), sets_.begin() + 1, sets_.begin() + (last_level_ - level_ + 1));
    }
  }

  void finish_level() {
    // Lanes that stay on one level for this long most likely loop; the BFS will tell.
    const int most_rounds = (rules_->has_heights() ? 8 : 4 * nodes_) * nodes_ + 8;
    Waiting& waiting = waiting_at(level_);
    for (int round = 0; waiting[0].size() + waiting[1].size() > 0; ++round) {
      for (const bool robust : {true, false}) {
        if (waiting[robust].size() == 0) continue;
        std::swap(waiting[robust], current_);
        waiting[robust].clear();
        for (std::size_t index = 0; index < current_.size(); ++index) {
          const Mask lanes = current_.lanes(index) & ~ended_;
          if (round == most_rounds) {
            undecided_ |= lanes;
          } else if (lanes.any()) {
            if (++work_.expanded % 1024 == 0) limits_->poll();
            const LaneKey key{current_.key(index)};
            const int memory = has_memory_ ? key.state() : 0;
            around_ = graphs_.around(key.position(), lanes);
            act({key.toggled(memory), level_, robust}, mode_of(key.color(key.position()), memory), lanes);
          }
        }
      }
    }
  }

  void give_up(const Mask& lanes) { ended_ |= lanes; }

  /// With a hidden mark the lanes also follow configurations that cannot occur, so a bad end shows nothing.
  void fail(const Mask& lanes) {
    give_up(lanes);
    if (!rules_->mark) failed_ |= lanes;
  }

  [[nodiscard]] State repainted(State state, int node, int from, int to) const {
    state.key = state.key.repainted(node, from, to);
    state.level += rules_->height(to) - rules_->height(from);
    return state;
  }

  /// The agent leaves a node in the mode `left`, and comes to `node`, which is `from` and acts as `to`.
  void arrive(State state, int left, int node, int from, int to, Mask lanes) {
    const NodeSet behind = bit(state.key.position());
    const int mode = rules_->settled(mode_of(to, state_in(left)));
    state.key = state.key.at(node);
    state = repainted(state, node, from, color_in(mode));
    const LaneKey whole = state.key.toggled(state_in(mode));
    if (contains(return_modes_, mode)) {
      NodeSet dead = 0;
      for (const int color : Members(dead_colors_)) dead |= state.key.colored(color) & ~bit(node);
      if (dead != 0) {
        if (contains(dead_colors_, color_in(left)) && dead != behind)
          induction_.drop_covered(whole, behind, lanes);
        induction_.drop_covered(whole, dead, lanes);
        if (!lanes.any()) {
          ++work_.covered;
          return;
        }
      }
    }
    last_level_ = std::max(last_level_, state.level);
    // A node that is left in the first color looks as if it could be deleted, but the way here stood on it.
    const bool stays_robust = state.robust && color_in(left) != first_color;
    waiting_at(state.level)[stays_robust].add(whole.word, lanes, lease_);
  }

  void act(State state, int mode, const Mask& lanes) {
    // The agent has stood on the start, so induction must never delete it.
    assert(!state.robust || state.key.position() == start_ || state.key.color(start_) != first_color);
    if (state.robust && contains(return_modes_, mode))
      induction_.note_robust(state.key.toggled(state_in(mode)), lanes);
    if (rules_->mark) return take_whole_episode(state, mode, rules_->mark->independent, lanes);
    decide(state, color_in(mode), &rules_->rules.root(mode), lanes);
  }

  /// With a hidden mark, only a summary knows what the agent does. Lanes that it does not cover are given up.
  void take_whole_episode(const State& state, int mode, bool independent, Mask lanes) {
    const DetourSummary* summary = summary_for(situation_of(state.key, mode, first_color), independent);
    if (independent) give_up(lanes & graphs_.in_triangle[state.key.position()]);
    if (summary != nullptr) skip_episode(*summary, state, mode, lanes);
    give_up(lanes);
  }

  /// Splits the lanes by what the agent sees, down to a rule.
  void decide(State state, int own, const Node* node, const Mask& given) {
    const int at = state.key.position();
    Mask lanes = given;
    while (node->color != DecisionDiagram::leaf) {
      const Mask yes = lanes & graphs_.touching(at, state.key.colored(node->color) & around_, node->at_least);
      if (!yes.any()) {
        node = &rules_->rules.node(node->if_no);
        continue;
      }
      if (const Mask no = lanes & ~yes; no.any()) decide(state, own, &rules_->rules.node(node->if_no), no);
      if (node->color == first_color) {
        state.needs_first = true;
        state.robust &= node->at_least == 1;
      }
      lanes = yes;
      node = &rules_->rules.node(node->if_yes);
    }
    if (!node->has_rule) return fail(lanes);
    // The node that the agent moves to is not deleted, so it keeps the first color in sight.
    state.robust &= !state.needs_first || node->target == first_color;
    state = repainted(state, at, own, node->paint);
    if (node->target == target_stay) return stay(state, node->painted(), lanes);
    if (node->target == target_stop) return stop(state.key, lanes);
    move(state, node->painted(), node->target, lanes);
  }

  void stay(State state, int mode, const Mask& lanes) {
    // The neighbors do not change, so once its mode has repeated the agent stays for ever.
    if (++state.stays > rules_->mode_count) return fail(lanes);
    act(state, mode, lanes);
  }

  void stop(LaneKey key, const Mask& lanes) {
    if (key.position() != start_) {
      fail(lanes);
    } else if ((key.colored(first_color) & graphs_.nodes & ~bit(start_)) != 0) {
      if (!rules_->may_paint_first_color) return fail(lanes);
      undecided_ |= lanes;
    }
  }

  void move(State state, int mode, int target, const Mask& given) {
    const int at = state.key.position();
    const NodeSet candidates = state.key.colored(target) & around_;
    Mask lanes = given & graphs_.touching(at, candidates);
    if (const Mask stranded = given & ~lanes; stranded.any()) [[unlikely]] {
      if (rules_->absent == AbsentMode::stop) stop(state.key, stranded);
      if (rules_->absent == AbsentMode::fail) fail(stranded);
      if (rules_->absent == AbsentMode::stay) stay(state, mode, stranded);
    }
    if (rules_->may_detour(mode, target)) {
      if (lanes.any()) skip_detours(state, mode, target, lanes);
      if (!lanes.any()) return;
    }
    for (const int node : Members(candidates)) {
      const Mask moving = lanes & graphs_.adjacent[at][node] & graphs_.first_twin(node, candidates, start_);
      if (moving.any()) arrive(state, mode, node, target, target, moving);
    }
  }

  /// The lanes whose episodes cannot be skipped stay in `lanes`.
  void skip_detours(const State& state, int mode, int target, Mask& lanes) {
    const DetourSituation situation = situation_of(state.key, mode, target);
    const Mask& in_triangle = graphs_.in_triangle[state.key.position()];
    if (!(lanes & in_triangle).any()) {
      if (const DetourSummary* summary = summary_for(situation, true))
        skip_episode(*summary, state, mode, lanes);
      return;
    }
    if (const DetourSummary* summary = summary_for(situation, false))
      skip_episode(*summary, state, mode, lanes);
    if (Mask rest = lanes & ~in_triangle; rest.any()) {
      skip_detours(state, mode, target, rest);
      lanes = (lanes & in_triangle) | rest;
    }
  }

  [[nodiscard]] DetourSituation situation_of(LaneKey key, int center, int target) const {
    const NodeSet others = graphs_.nodes & ~bit(key.position());
    ColorSet palette = 0;
    for (const int color : Members(rules_->meaningful_colors()))
      palette |= static_cast<ColorSet>((key.colored(color) & others) != 0) << color;
    return {center, target, palette};
  }

  const DetourSummary* summary_for(DetourSituation situation, bool independent) {
    situation.independent = independent;
    const auto code = static_cast<std::uint32_t>(situation.palette << 11 | situation.center << 5 |
                                                 situation.target << 1 | (independent ? 1 : 0));
    const std::uint32_t slot = code * 0x9E3779B1U >> (32 - summary_slot_bits);
    KnownSummary& known = known_summaries_[slot];
    if (known.situation != code) [[unlikely]]
      known = {code, rules_->summary(situation, nodes_ - 1, *limits_)};
    return known.summary;
  }

  /// Takes lanes straight to the exits of their episode. Those that the summary does not cover stay in
  /// `lanes`.
  void skip_episode(const DetourSummary& summary, const State& state, int mode, Mask& lanes) {
    census_.begin(summary, state.key, around_);
    const Mask given = lanes;
    lanes = Mask::none();
    follow(summary, &summary.nodes.back(), state, mode, given, lanes);
  }

  /// Splits the lanes by the kinds of their neighbors, down to a leaf.
  void follow(const DetourSummary& summary, const DetourSummary::Node* node, const State& state, int mode,
              const Mask& given, Mask& uncovered) {
    Mask lanes = given;
    while (node->kind != DetourSummary::leaf) {
      const Mask yes = lanes & census_.of(node->kind).more_than[node->at_least - 1];
      if (!yes.any()) {
        node = &summary.nodes[node->if_no];
        continue;
      }
      if (const Mask no = lanes & ~yes; no.any())
        follow(summary, &summary.nodes[node->if_no], state, mode, no, uncovered);
      lanes = yes;
      node = &summary.nodes[node->if_yes];
    }
    if (node->shortcuts.empty()) uncovered |= lanes;
    for (const auto& [exit, robust] : node->shortcuts) {
      State left = repainted(state, state.key.position(), color_in(mode), color_in(exit.center));
      left.robust &= robust;
      if (exit.kind == DetourExit::stops) {
        stop(left.key, lanes);
        continue;
      }
      const auto& tally = census_.of(exit.kind);
      for (const int to : Members(tally.candidates)) {
        const Mask moving = lanes & tally.is_member[to] & graphs_.first_twin(to, tally.candidates, start_);
        if (moving.any()) arrive(left, exit.center, to, summary.kinds[exit.kind].color, exit.color, moving);
      }
    }
  }

  LaneGraphs<Mask> graphs_;
  NeighborCensus<Mask> census_{graphs_};
  Mask ended_;      ///< explored no further
  Mask failed_;     ///< those of them in which a true execution fails
  Mask undecided_;  ///< cannot be shown to hold, but may yet be seen to fail
  MemoryLease lease_;
  LaneInduction<Mask> induction_{graphs_, lease_};
  std::array<Waiting, levels_ahead> levels_;
  std::array<int, levels_ahead> sets_{};  ///< which of them, from the present level on
  MaskTable<Mask> current_;
  static constexpr int summary_slot_bits = 10;
  std::array<KnownSummary, 1 << summary_slot_bits> known_summaries_;
  const ReducedRules* rules_ = nullptr;
  const Limits* limits_ = nullptr;
  ColorSet dead_colors_ = 0;  ///< none without induction
  ModeSet return_modes_ = 0;
  bool has_memory_ = false;
  LaneWork work_;
  int nodes_ = 0;
  int start_ = 0;
  NodeSet around_ = 0;  ///< the agent's neighbors in the lanes that are being expanded
  int level_ = 0;
  int last_level_ = 0;
};

}  // namespace crayon
