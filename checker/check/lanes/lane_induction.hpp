#pragma once

#include "checker/check/lanes/lane_graphs.hpp"
#include "checker/check/lanes/mask_table.hpp"

namespace crayon {

/// Induction on the size: finds the lanes in which a configuration, less some dead nodes, is one of a smaller
/// graph that holds. docs/reductions.md has the argument.
///
/// A configuration is *robust* if it stays reachable whichever of its other first-colored nodes are deleted.
template <class Mask>
class LaneInduction {
 public:
  LaneInduction(const LaneGraphs<Mask>& graphs, MemoryLease& lease, LaneWork& work)
      : graphs_(graphs), lease_(lease), work_(work) {}

  /// Only configurations in these modes are compared.
  void begin_graphs(ColorSet dead_colors, ModeSet modes) {
    dead_colors_ = dead_colors;
    modes_ = modes;
    for (const NodeSet deleted : judged_) entry_of_[deleted] = 0;
    judged_.clear();
  }
  void begin_start() {
    for (const int mode : Members(std::exchange(noted_modes_, 0))) robust_[mode].clear();
  }
  [[nodiscard]] bool is_on() const { return modes_ != 0; }

  void note_robust(int mode, const Convoy<Mask>& convoy, [[maybe_unused]] int start) {
    if (!contains(modes_, mode)) return;
    // The agent has stood on the start, so it must never be deleted.
    for ([[maybe_unused]] const int place : Members(convoy.members))
      assert(convoy.keys[place].position() == start ||
             !contains(convoy.keys[place].colored(first_color), start));
    noted_modes_ |= bit(mode);
    robust_[mode].add(convoy, lease_);
    work_.in_mode[mode].handled += size_of(convoy.members);
  }

  /// Takes out the lanes that need not be explored below these configurations.
  void drop_covered(int mode, Convoy<Mask>& convoy) {
    if (!contains(noted_modes_, mode) || convoy.members == 0) return;
    const PerPlace<NodeSet> dead = convoy.nodes_with(dead_colors_, first_color, graphs_.nodes());
    PerPlace<LaneKey> revived;
    std::uint64_t having_dead = 0;
    for (const int place : Members(convoy.members)) {
      revived[place] = convoy.keys[place].with_first_color(dead[place]);
      having_dead |= static_cast<std::uint64_t>(dead[place] != 0) << place;
    }

    // If the start is dead, no robust configuration is found: there it has the first color only under the
    // agent.
    const typename MaskTable<Mask>::Reader robust(robust_[mode]);
    robust.prefetch(revived.data(), having_dead);
    PerPlace<const Mask*> reached;
    std::uint64_t found = 0;
    for (const int place : Members(having_dead)) {
      reached[place] = &robust.lanes_of(revived[place]);
      found |= static_cast<std::uint64_t>((*reached[place] & convoy.lanes[place]).any()) << place;
    }

    convoy.members &= ~found;
    for (const int place : Members(found))
      convoy.put(place, convoy.lanes[place] & ~(*reached[place] & connected_without(dead[place])));
    work_.in_mode[mode].handled += size_of(having_dead);
    work_.in_mode[mode].covered += size_of(found);
  }

 private:
  const Mask& connected_without(NodeSet deleted) {
    if (entry_of_[deleted] == 0) [[unlikely]]
      judge(deleted);
    return connected_[entry_of_[deleted] - 1];
  }

  [[gnu::noinline]] void judge(NodeSet deleted) {
    if (judged_.size() == connected_.size()) {
      lease_.grow_by(sizeof(Mask));
      connected_.emplace_back();
    }
    connected_[judged_.size()] = graphs_.connected_within(graphs_.nodes() & ~deleted);
    judged_.push_back(deleted);
    entry_of_[deleted] = static_cast<std::uint16_t>(judged_.size());
  }

  const LaneGraphs<Mask>& graphs_;
  MemoryLease& lease_;
  LaneWork& work_;
  ColorSet dead_colors_ = 0;
  ModeSet modes_ = 0;
  std::array<MaskTable<Mask>, max_modes> robust_;
  ModeSet noted_modes_ = 0;
  /// The sets of nodes for which it is known where the rest is connected. Their entries count from 1.
  std::vector<NodeSet> judged_;
  std::vector<Mask> connected_;
  std::array<std::uint16_t, bit(max_lane_nodes)> entry_of_{};
};

}  // namespace crayon
