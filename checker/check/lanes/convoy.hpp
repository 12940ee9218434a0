#pragma once

#include "checker/check/lanes/kernel_prelude.hpp"

namespace crayon {

constexpr int convoy_size = 64;
template <class Value>
using PerPlace = std::array<Value, convoy_size>;

/// Up to 64 configurations in one mode, each with its lanes. Few lanes share a configuration, so what happens
/// to one is hard to predict. The kernel therefore takes each step for a whole convoy, in a loop without a
/// branch.
template <class Mask>
struct Convoy {
  LaneKey* keys = nullptr;
  Mask* lanes = nullptr;
  std::uint64_t members = 0;  ///< the places in those arrays that it has, each with some lane

  [[nodiscard]] Mask all_lanes() const {
    Mask all = Mask::none();
    for (const int place : Members(members)) all |= lanes[place];
    return all;
  }
  /// For a place that is no member yet.
  void put(int place, const Mask& some) {
    lanes[place] = some;
    members |= static_cast<std::uint64_t>(some.any()) << place;
  }
  /// `lanes_for` gives the lanes that stay, for a place.
  void keep(const auto& lanes_for) {
    for (const int place : Members(std::exchange(members, 0))) put(place, lanes_for(place));
  }

  /// For each place up to the last member, its nodes with one of the colors. `ignored` and `among` are as for
  /// a Finder.
  [[nodiscard]] PerPlace<NodeSet> nodes_with(ColorSet colors, int ignored, NodeSet among) const {
    // No place is skipped, so that the compiler takes several at a time.
    const auto places = static_cast<int>(std::bit_width(members));
    PerPlace<NodeSet> nodes;
    const LaneKey::Finder finder(lowest(colors), ignored, among);
    for (int place = 0; place < places; ++place) nodes[place] = finder.nodes_in(keys[place]);
    for (const int color : Members(without_lowest(colors))) {
      const LaneKey::Finder other(color, ignored, among);
      for (int place = 0; place < places; ++place) nodes[place] |= other.nodes_in(keys[place]);
    }
    return nodes;
  }
};

}  // namespace crayon
