#include "checker/check/reductions/expansion_order.hpp"

#include <map>

namespace crayon {
namespace {

/// An action in the mode `from` that paints its node, after which the agent is in the mode `to`.
struct ModeChange {
  int from = 0, paint = 0, to = 0;
};
using ModeChanges = std::vector<ModeChange>;
/// For each color or mode, those that it may become.
using Successors = std::array<std::uint64_t, max_modes>;

ModeChanges mode_changes(const DecisionDiagram& rules, AbsentMode absent,
                         const std::array<int, max_modes>& alike) {
  ModeChanges changes;
  for (const int mode : Members(rules.modes())) {
    changes.push_back({mode, color_in(mode), alike[mode]});
    for (const DecisionDiagram::Node& leaf : rules.leaves(mode)) {
      if (leaf.moves()) changes.push_back({mode, leaf.paint, leaf.entered()});
      if (leaf.may_stay(absent)) changes.push_back({mode, leaf.paint, leaf.painted()});
    }
  }
  return changes;
}

Successors closure_of(Successors next) {
  for (int via = 0; via < max_modes; ++via) {
    next[via] |= bit(via);
    for (std::uint64_t& later : next) later |= contains(later, via) ? next[via] : 0;
  }
  return next;
}

/// Equal for two that may become each other, and otherwise higher for the later one.
std::array<int, max_modes> heights_in(const Successors& closure) {
  std::array<int, max_modes> heights{};
  for (bool has_risen = true; std::exchange(has_risen, false);) {
    for (int from = 0; from < max_modes; ++from) {
      for (const int later : Members(closure[from])) {
        const int least = heights[from] + (contains(closure[later], from) ? 0 : 1);
        has_risen = has_risen || heights[later] < least;
        heights[later] = std::max(heights[later], least);
      }
    }
  }
  return heights;
}

std::array<int, max_modes> heights_of_colors(const ModeChanges& changes) {
  Successors next{};
  for (const ModeChange& change : changes) next[color_in(change.from)] |= bit(change.paint);
  return heights_in(closure_of(next));
}

/// The modes in groups that may become each other, the earliest group first.
std::vector<ModeSet> groups_of_modes(ModeSet modes, const ModeChanges& changes) {
  Successors next{};
  for (const ModeChange& change : changes) next[change.from] |= bit(change.to);
  const Successors closure = closure_of(next);
  const std::array<int, max_modes> heights = heights_in(closure);
  std::map<std::pair<int, ModeSet>, ModeSet> by_height;
  for (const int mode : Members(modes)) by_height[{heights[mode], closure[mode]}] |= bit(mode);
  std::vector<ModeSet> groups;
  for (const auto& [height, group] : by_height) groups.push_back(group);
  return groups;
}

}  // namespace

/// The actions that keep the level lead from group to group of modes. Those within one group may repaint in
/// one direction only, as a loop that marks or wipes does, and so raise a count. The rest form groups again.
ExpansionOrder::ExpansionOrder(const DecisionDiagram& rules, AbsentMode absent,
                               const std::array<int, max_modes>& alike) {
  ModeChanges on_level = mode_changes(rules, absent, alike);
  heights_ = heights_of_colors(on_level);
  std::erase_if(on_level,
                [&](ModeChange change) { return heights_[change.paint] > heights_[color_in(change.from)]; });
  for (const ModeSet group : groups_of_modes(rules.modes(), on_level)) {
    ModeChanges within = on_level;
    std::erase_if(within, [&](ModeChange change) {
      return !contains(group, change.from) || !contains(group, change.to);
    });
    const std::array<int, max_modes> heights = heights_of_colors(within);
    ColorSet counted = 0;
    for (int color = 0; color < max_colors; ++color) counted |= heights[color] > 0 ? bit(color) : 0;
    std::erase_if(within, [&](ModeChange change) {
      return contains(counted, change.paint) && !contains(counted, color_in(change.from));
    });
    std::vector<int> in_order;
    for (const ModeSet subgroup : groups_of_modes(group, within)) {
      for (const int mode : Members(subgroup)) {
        const int own = contains(counted, color_in(mode)) ? size_of(group) : 0;
        places_[mode] = {tiers() + static_cast<int>(in_order.size()) + own, size_of(group), counted};
        in_order.push_back(mode);
      }
    }
    for (int count = 0; count <= (counted == 0 ? 0 : most_counted); ++count)
      modes_.insert(modes_.end(), in_order.begin(), in_order.end());
  }
}

}  // namespace crayon
