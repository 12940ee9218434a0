#pragma once

#include "checker/check/lanes/agenda.hpp"
#include "checker/check/lanes/lane_induction.hpp"

namespace crayon {

/// What is the same for all configurations that wait for one turn.
struct Cohort {
  int mode;
  int level;    ///< see ExpansionOrder
  bool robust;  ///< see LaneInduction

  bool operator==(const Cohort&) const = default;
};

/// The configurations that are still to be expanded, from one start. Moves collect in convoys, which pass
/// induction and then join the agenda.
template <class Mask>
class LaneFrontier {
 public:
  /// Moves that leave their nodes in one color, and lead to one cohort.
  class Arrivals {
   public:
    /// There must be room for it. It is kept only if it has lanes.
    void note(LaneKey before, int node, const Mask& lanes) { size_ = noted(size_, before, node, lanes); }

   private:
    friend LaneFrontier;

    int noted(int size, LaneKey before, int node, const Mask& lanes) {
      keys_[size] = before.left_in(left_color_).entered(node);
      lanes_[size] = lanes;
      return size + (lanes.any() ? 1 : 0);
    }

    PerPlace<Mask> lanes_;
    PerPlace<LaneKey> keys_;
    Cohort cohort_;
    int left_color_;
    int size_;
  };

  LaneFrontier(const LaneGraphs<Mask>& graphs, LaneInduction<Mask>& induction, MemoryLease& lease)
      : graphs_(graphs), induction_(induction), agenda_(lease) {}

  void begin(const ExpansionOrder& order, int trail_color, int start, Mask lanes, bool robust) {
    order_ = &order;
    trail_color_ = trail_color;
    start_ = start;
    open_ = 0;
    const int levels = size_of(graphs_.nodes()) * order.greatest_height() + 1;
    agenda_.begin(turn_of({first_color, levels, true}, 0));
    LaneKey initial = LaneKey{}.entered(start);
    agenda_.add(turn_of({first_color, 0, robust}, 0), {&initial, &lanes, 1});
  }

  /// Calls `expand` with each convoy, its cohort, and how often its turn has come, until none is left.
  void drain(const auto& expand) {
    while (!agenda_.is_empty()) {
      const auto [turn, times, waiting] = agenda_.take();
      const int tier = turn / 2 % order_->tiers();
      const Cohort cohort{order_->mode_in(tier), turn / 2 / order_->tiers(), turn % 2 == 0};
      for (std::size_t first = 0; first < waiting.size(); first += convoy_size)
        expand(waiting.convoy(first), cohort, times);
      while (open_ > 0) admit(*arrivals_[--open_]);
    }
  }

  /// With room for a move to each node.
  Arrivals& arrivals(int left_color, Cohort cohort) {
    for (std::size_t index = 0; index < open_; ++index) {
      Arrivals& known = *arrivals_[index];
      if (known.left_color_ != left_color || known.cohort_ != cohort) continue;
      if (known.size_ + max_lane_nodes > convoy_size) admit(known);
      return known;
    }
    if (open_ == arrivals_.size()) arrivals_.push_back(std::make_unique<Arrivals>());
    Arrivals& fresh = *arrivals_[open_++];
    fresh.left_color_ = left_color;
    fresh.cohort_ = cohort;
    fresh.size_ = 0;
    return fresh;
  }

  /// Moves to every neighbor in the target color, twins aside. In each lane there is one. Each pass tries one
  /// more for each configuration that has one left.
  void branch(const Convoy<Mask> convoy, int target, Arrivals& arrivals) {
    PerPlace<NodeSet> untried;
    PerPlace<NodeSet> followers;
    const LaneKey::Finder finder(target, trail_color_);
    const int start = start_;
    for (const int place : Members(convoy.members)) {
      const LaneKey key = convoy.keys[place];
      untried[place] = finder.nodes_in(key) & graphs_.neighbors(key.position());
      followers[place] = graphs_.followers(untried[place], start);
    }
    for (std::uint64_t open = convoy.members; open != 0;) {
      if (arrivals.size_ + size_of(open) > convoy_size) admit(arrivals);
      int size = arrivals.size_;
      for (const int place : Members(std::exchange(open, 0))) {
        const LaneKey key = convoy.keys[place];
        const int node = lowest(untried[place]);
        const Mask& way = graphs_.way(key.position(), node, followers[place]);
        size = arrivals.noted(size, key, node, convoy.lanes[place] & way);
        untried[place] = without_lowest(untried[place]);
        open |= static_cast<std::uint64_t>(untried[place] != 0) << place;
      }
      arrivals.size_ = size;
    }
  }

 private:
  /// `count` is that of the nodes in the mode's counted colors, the agent's aside. Within a tier, the robust
  /// come first.
  [[nodiscard]] int turn_of(Cohort cohort, int count) const {
    static_assert(max_lane_nodes <= ExpansionOrder::most_counted);
    const int tier = order_->tier(cohort.mode, count);
    return 2 * (cohort.level * order_->tiers() + tier) + (cohort.robust ? 0 : 1);
  }

  void admit(Arrivals& arrivals) {
    const int size = std::exchange(arrivals.size_, 0);
    const Cohort cohort = arrivals.cohort_;
    Convoy<Mask> convoy{arrivals.keys_.data(), arrivals.lanes_.data(), first_bits(size)};
    if (!cohort.robust) induction_.drop_covered(cohort.mode, convoy);
    if (convoy.members == 0) return;
    const ColorSet counted = order_->counted(cohort.mode);
    if (counted == 0) return agenda_.add(turn_of(cohort, 0), convoy);

    const PerPlace<NodeSet> found = convoy.nodes_with(counted, trail_color_, graphs_.nodes());
    // The agent's node is written in the first color.
    const int own = contains(counted, first_color) ? 1 : 0;
    PerLaneNode<std::uint64_t> with_count{};
    std::uint64_t counts = 0;
    for (const int place : Members(convoy.members)) {
      const int count = size_of(found[place]) - own;
      with_count[count] |= bit(place);
      counts |= bit(count);
    }
    for (const int count : Members(counts))
      agenda_.add(turn_of(cohort, count), {convoy.keys, convoy.lanes, with_count[count]});
  }

  const LaneGraphs<Mask>& graphs_;
  LaneInduction<Mask>& induction_;
  Agenda<Mask> agenda_;
  std::vector<std::unique_ptr<Arrivals>> arrivals_;
  std::size_t open_ = 0;  ///< how many of those are in use
  const ExpansionOrder* order_ = nullptr;
  int trail_color_ = first_color;
  int start_ = 0;
};

}  // namespace crayon
