#pragma once

#include "checker/check/lanes/lane_episodes.hpp"
#include "checker/check/lanes/lane_frontier.hpp"
#include "checker/check/lanes/lane_mask.hpp"

namespace crayon {

/// The model's semantics on lanes.
///
/// The kernel discards no configuration for having seen it. It merges those that wait at the same time and
/// expands whatever waits, so it runs dry only if every execution is finite: that is its cycle check.
/// Taking configurations in the table's ExpansionOrder makes equal ones wait together.
///
/// Invariant of `robust`: in each lane of a robust state, its configuration is reachable from this start on
/// the graph without any set of first-colored nodes that spares the agent's. The initial state is so. An
/// action keeps that if it would be the same without those nodes, and leaves none of them behind that was
/// stood on. So the flag falls where `decide` counts first-colored neighbors, or needs one and does not move
/// to one; where `leave` leaves the first color or a dead one; and where `take_exit` needs such neighbors. It
/// never rises. Losing it costs only speed.
template <class Vectors>
class LaneKernel final : public LaneEngine {
 public:
  explicit LaneKernel(const Limits& limits) : lease_(limits) {}

  LaneOutcome explore(const ReducedRules& rules, const LaneGroup& group, const Limits& limits) override {
    rules_ = &rules;
    group_ = &group;
    limits_ = &limits;
    trail_color_ = group.keeps_trail ? trail_shade : first_color;
    assert(!group.keeps_trail || (rules.colors <= most_colors_with_trail && !rules.mark));
    const ModeSet induction_modes = rules.dead_colors() != 0 ? group.induction_modes : 0;
    assert(!group.keeps_trail || induction_modes == 0);
    outcome_ = {};
    episodes_.begin_group(rules, limits);
    for (int word = 0; word < lane_count / 64; word += Vectors::words) {
      const Mask used = Mask::of(group.used, word);
      if (!used.any()) continue;
      graphs_.load(group, word, rules.reductions.twins);
      induction_.begin_graphs(rules.dead_colors(), induction_modes);
      ended_ = failed_ = undecided_ = Mask::none();
      for (const int start : Members(group.starts)) explore_from(start, used);
      failed_.store(outcome_.failed, word);
      ((undecided_ | ended_) & ~failed_).store(outcome_.undecided, word);
    }
    return outcome_;
  }

 private:
  using Mask = LaneMask<Vectors>;
  using Node = DecisionDiagram::Node;
  using Convoy = crayon::Convoy<Mask>;
  using Arrivals = typename LaneFrontier<Mask>::Arrivals;

  /// The trail is written as this color. It has one plane of a key, which none of the table's colors has.
  static constexpr int trail_shade = 8;
  static_assert(std::has_single_bit(unsigned{trail_shade}) && most_colors_with_trail <= trail_shade);

  /// What is the same for a whole convoy while the agent is on one node.
  struct State : Cohort {
    bool needs_first = false;  ///< this action depends on there being a neighbor in the first color
    int stays = 0;
    ColorSet seen = 0;    ///< some neighbor is known to have each of these
    ColorSet unseen = 0;  ///< and none any of these
  };

  void explore_from(int start, const Mask& lanes) {
    start_ = start;
    induction_.begin_start();
    frontier_.begin(rules_->order(), trail_color_, start, lanes, induction_.is_on());
    // Lanes that come back to one turn so often most likely loop; the BFS will tell.
    const int nodes = group_->nodes;
    const int most_times = (rules_->order().greatest_height() > 0 ? 8 : 4 * nodes) * nodes + 8;
    frontier_.drain([&](Convoy convoy, Cohort cohort, int times) {
      if (times > most_times || outcome_.work.cost() > group_->most_cost) {
        undecided_ |= convoy.all_lanes();
        return;
      }
      if (ended_.any()) convoy.keep([&](int place) { return convoy.lanes[place] & ~ended_; });
      count_expanded(size_of(convoy.members));
      if (convoy.members != 0) act({cohort}, convoy, 0);
    });
  }

  void count_expanded(int more) {
    constexpr std::uint64_t between_polls = 1024;
    const std::uint64_t before = outcome_.work.expanded;
    outcome_.work.expanded += more;
    if (before / between_polls != outcome_.work.expanded / between_polls) limits_->poll();
  }

  /// With a hidden mark the lanes also follow configurations that cannot occur, so a bad end shows nothing.
  void fail(const Mask& lanes) {
    ended_ |= lanes;
    if (!rules_->mark) failed_ |= lanes;
  }

  /// The node under the agent gets the color of this mode.
  [[nodiscard]] State repainted(State state, int mode) const {
    state.level += rules_->order().height(color_in(mode)) - rules_->order().height(color_in(state.mode));
    state.mode = mode;
    return state;
  }

  /// As the agent sees it, with the trail in the first color.
  [[nodiscard]] LaneKey plain(LaneKey key) const { return key.without(trail_color_); }

  /// This and what it calls may change the convoy's lanes, and the spare ones from `depth` on.
  void act(State state, Convoy convoy, std::size_t depth) {
    if (state.robust) induction_.note_robust(state.mode, convoy, start_);
    if (!rules_->mark) return decide(state, &rules_->rules.root(state.mode), convoy, depth);
    // With a hidden mark, only a summary knows what the agent does. Lanes that it does not cover are given
    // up.
    for (const int place : Members(convoy.members)) {
      const LaneKey key = convoy.keys[place];
      const Mask uncovered =
          episodes_.skip_whole(key, state.mode, convoy.lanes[place], exit_taker(state, key));
      ended_ |= uncovered;
    }
  }

  /// Splits the convoy by what the agent sees, down to the rules.
  void decide(State state, const Node* node, Convoy convoy, std::size_t depth) {
    for (; node->color != DecisionDiagram::leaf; node = &rules_->rules.node(node->if_no)) {
      if (const Convoy seeing = split(state, convoy, node->color, node->at_least, depth);
          seeing.members != 0) {
        State knowing = state;
        knowing.seen |= bit(node->color);
        knowing.needs_first |= node->color == first_color;
        knowing.robust &= node->color != first_color || node->at_least == 1;
        decide(knowing, &rules_->rules.node(node->if_yes), seeing, depth + 1);
      }
      if (convoy.members == 0) return;
      if (node->at_least == 1) state.unseen |= bit(node->color);
    }
    if (!node->has_rule) return fail(convoy.all_lanes());
    // The node that the agent moves to is not deleted, so it keeps the first color in sight.
    state.robust &= !state.needs_first || node->target == first_color;
    state = repainted(state, node->painted());
    if (node->target == target_stay) return stay(state, convoy, depth);
    if (node->target == target_stop) return stop(convoy);
    if (const Convoy moving = split(state, convoy, node->target, 1, depth); moving.members != 0)
      move(state, node->target, moving);
    if (convoy.members == 0) return;
    if (rules_->absent == AbsentMode::stop) stop(convoy);
    if (rules_->absent == AbsentMode::fail) fail(convoy.all_lanes());
    if (rules_->absent == AbsentMode::stay) stay(state, convoy, depth);
  }

  /// Takes the lanes in which at least so many neighbors have the color out of the convoy, and returns them.
  Convoy split(const State& state, Convoy& convoy, int color, int at_least, std::size_t depth) {
    if (contains(state.unseen, color)) return {};
    if (contains(state.seen, color) && at_least == 1) return std::exchange(convoy, {});
    while (depth >= spare_lanes_.size()) spare_lanes_.push_back(std::make_unique<PerPlace<Mask>>());
    Convoy seeing{convoy.keys, spare_lanes_[depth]->data()};
    graphs_.with_touching(at_least, [&](const auto touching) {
      const LaneKey::Finder finder(color, trail_color_, graphs_.nodes());
      Convoy yes = seeing;
      Convoy no{convoy.keys, convoy.lanes};
      for (const int place : Members(convoy.members)) {
        const LaneKey key = no.keys[place];
        const Mask sees = touching(key.position(), finder.nodes_in(key));
        const Mask lanes = no.lanes[place];
        yes.put(place, lanes & sees);
        no.put(place, lanes & ~sees);
      }
      seeing = yes;
      convoy = no;
    });
    return seeing;
  }

  void stay(State state, Convoy convoy, std::size_t depth) {
    // The neighbors do not change, so once its mode has repeated the agent stays for ever.
    if (++state.stays > rules_->mode_count) return fail(convoy.all_lanes());
    act(state, convoy, depth);
  }

  void stop(const Convoy& convoy) {
    for (const int place : Members(convoy.members)) stop(convoy.keys[place], convoy.lanes[place]);
  }

  void stop(LaneKey key, const Mask& lanes) {
    const NodeSet others = graphs_.nodes() & ~bit(start_);
    if (key.position() != start_) {
      fail(lanes);
    } else if ((key.colored(first_color) & others) != 0) {
      if (!rules_->may_paint_first_color) return fail(lanes);
      undecided_ |= lanes;
    } else if ((plain(key).colored(first_color) & others) != 0) {
      outcome_.ends_with_trail = true;
    }
  }

  /// In each lane, some neighbor has the target color.
  void move(State state, int target, Convoy convoy) {
    if (group_->skips_detours && rules_->may_detour(state.mode, target)) {
      outcome_.work.episodes += size_of(convoy.members);
      convoy.keep([&](int place) {
        const LaneKey key = convoy.keys[place];
        return episodes_.skip_detours(plain(key), state.mode, target, convoy.lanes[place],
                                      exit_taker(state, key));
      });
    }
    if (convoy.members != 0) frontier_.branch(convoy, target, leave(state, target, target));
  }

  /// Where moves go that come to a node which is `from`, and acts as `to`.
  Arrivals& leave(State state, int from, int to) {
    const int left_color = color_in(state.mode);
    // A node that is left in the first color looks as if it could be deleted, but the way here stood on it.
    state.robust &= left_color != first_color;
    // Induction compares with configurations that have no dead node.
    state.robust &= !contains(rules_->dead_colors(), left_color);
    state.mode = mode_of(from, state_in(state.mode));
    state = repainted(state, rules_->settled(mode_of(to, state_in(state.mode))));
    return frontier_.arrivals(left_color == first_color ? trail_color_ : left_color, state);
  }

  auto exit_taker(const State& state, LaneKey key) {
    return [this, &state, key](const DetourSummary::Shortcut& shortcut, const Mask& lanes) {
      take_exit(state, key, shortcut, lanes);
    };
  }

  void take_exit(State state, LaneKey key, const DetourSummary::Shortcut& shortcut, const Mask& lanes) {
    const DetourExit& exit = shortcut.exit;
    if (exit.kind == DetourExit::stops) return stop(key, lanes);
    state = repainted(state, exit.center);
    state.robust &= shortcut.robust;
    const auto& tally = episodes_.neighbors_of(exit.kind);
    const NodeSet followers = graphs_.followers(tally.candidates, start_);
    Arrivals& arrivals = leave(state, tally.color, exit.color);
    for (const int node : Members(tally.candidates))
      arrivals.note(key, node, lanes & tally.is_member[node] & graphs_.way(key.position(), node, followers));
  }

  LaneGraphs<Mask> graphs_;
  Mask ended_;      ///< explored no further
  Mask failed_;     ///< those of them in which a true execution fails
  Mask undecided_;  ///< cannot be shown to hold, but may yet be seen to fail
  LaneOutcome outcome_;
  MemoryLease lease_;
  LaneEpisodes<Mask> episodes_{graphs_};
  LaneInduction<Mask> induction_{graphs_, lease_, outcome_.work};
  LaneFrontier<Mask> frontier_{graphs_, induction_, lease_};
  std::vector<std::unique_ptr<PerPlace<Mask>>> spare_lanes_;
  const ReducedRules* rules_ = nullptr;
  const LaneGroup* group_ = nullptr;
  const Limits* limits_ = nullptr;
  int trail_color_ = first_color;  ///< in which the trail is written
  int start_ = 0;
};

}  // namespace crayon
