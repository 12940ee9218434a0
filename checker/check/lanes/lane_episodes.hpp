#pragma once

#include "checker/check/lanes/neighbor_census.hpp"

namespace crayon {

/// Finds the exits of the episodes that the lanes can skip, for one configuration at a time. Its `take` is
/// called with each Shortcut, and the lanes that have it.
template <class Mask>
class LaneEpisodes {
 public:
  explicit LaneEpisodes(const LaneGraphs<Mask>& graphs) : graphs_(graphs), census_(graphs) {}

  void begin_group(const ReducedRules& rules, const Limits& limits) {
    rules_ = &rules;
    limits_ = &limits;
    known_.fill({});
  }

  /// The agent has acted, and moves to the `target` color. Returns the lanes whose episodes cannot be
  /// skipped.
  Mask skip_detours(LaneKey key, int center, int target, const Mask& lanes, const auto& take) {
    const DetourSituation situation = situation_of(key, center, target);
    const Mask& in_triangle = graphs_.in_triangle(key.position());
    Mask left = lanes;
    if ((lanes & in_triangle).any()) left = skip(summary_for(situation, false), key, lanes, take);
    const Mask independent = left & ~in_triangle;
    if (!independent.any()) return left;
    return (left & in_triangle) | skip(summary_for(situation, true), key, independent, take);
  }

  /// The same with a hidden mark, from before the agent's action.
  Mask skip_whole(LaneKey key, int center, const Mask& lanes, const auto& take) {
    const bool independent = rules_->mark->independent;
    const Mask left =
        skip(summary_for(situation_of(key, center, first_color), independent), key, lanes, take);
    return independent ? left | (lanes & graphs_.in_triangle(key.position())) : left;
  }

  /// Within `take`: the neighbors of a kind.
  const typename NeighborCensus<Mask>::Tally& neighbors_of(int kind) { return census_.of(kind); }

 private:
  struct KnownSummary {
    std::uint32_t situation = ~0U;
    const DetourSummary* summary = nullptr;
  };
  static constexpr int slot_bits = 10;

  [[nodiscard]] DetourSituation situation_of(LaneKey key, int center, int target) const {
    const NodeSet others = graphs_.nodes() & ~bit(key.position());
    ColorSet palette = 0;
    for (const int color : Members(rules_->meaningful_colors()))
      palette |= static_cast<ColorSet>((key.colored(color) & others) != 0) << color;
    return {center, target, palette};
  }

  const DetourSummary* summary_for(DetourSituation situation, bool independent) {
    situation.independent = independent;
    const std::uint32_t code = situation.code();
    KnownSummary& known = known_[code * 0x9E3779B1U >> (32 - slot_bits)];
    if (known.situation != code) [[unlikely]]
      known = {code, rules_->summary(situation, size_of(graphs_.nodes()) - 1, *limits_)};
    return known.summary;
  }

  Mask skip(const DetourSummary* summary, LaneKey key, const Mask& lanes, const auto& take) {
    if (summary == nullptr) return lanes;
    census_.begin(*summary, key);
    Mask uncovered = Mask::none();
    follow(*summary, &summary->nodes.back(), lanes, uncovered, take);
    return uncovered;
  }

  /// Splits the lanes by the kinds of their neighbors, down to a leaf.
  void follow(const DetourSummary& summary, const DetourSummary::Node* node, const Mask& given,
              Mask& uncovered, const auto& take) {
    Mask lanes = given;
    while (node->kind != DetourSummary::leaf) {
      const Mask yes = lanes & census_.of(node->kind).more_than[node->at_least - 1];
      if (!yes.any()) {
        node = &summary.nodes[node->if_no];
        continue;
      }
      if (const Mask no = lanes & ~yes; no.any())
        follow(summary, &summary.nodes[node->if_no], no, uncovered, take);
      lanes = yes;
      node = &summary.nodes[node->if_yes];
    }
    if (node->shortcuts.empty()) uncovered |= lanes;
    for (const DetourSummary::Shortcut& shortcut : node->shortcuts) take(shortcut, lanes);
  }

  const LaneGraphs<Mask>& graphs_;
  NeighborCensus<Mask> census_;
  std::array<KnownSummary, bit(slot_bits)> known_;
  const ReducedRules* rules_ = nullptr;
  const Limits* limits_ = nullptr;
};

}  // namespace crayon
