// A configuration together with its past, as docs/lemmas.md defines that.
#pragma once

#include <array>
#include <cstring>
#include <string_view>

#include "checker/model/configuration.hpp"

namespace crayon {

/// The parts of the past that some lemmas mention. The others keep their initial values, so that they tell no
/// states apart.
struct Recall {
  logic::Flags flags = 0;
  bool previous = false;
  // A node gets a new age and recency with each color, and is open again before it gets another. So these
  // can be forgotten for good while it has a color of which no lemma asks them.
  ColorSet with_age = 0, with_recency = 0;
  ColorSet with_parent = 0;  ///< once it is left; the parents of open nodes make up the way

  explicit Recall(const std::vector<logic::StatedLemma>& lemmas);
};

struct LemmaState {
  static constexpr std::uint8_t no_parent = 0xFF;
  struct Node {
    logic::Sort sort;
    std::uint8_t parent = no_parent;
    /// 0 if it is untouched, or its age is forgotten. The others are numbered from 1 with no gap, the oldest
    /// first.
    std::uint8_t youth = 0;
  };

  std::uint8_t agent, start, previous, memory = 0;
  std::array<Node, max_nodes> nodes;

  /// The initial one.
  explicit LemmaState(int first_node);

  /// The agent enters this mode on its node, and then stands on `next`.
  void advance(const Recall& recall, int graph_nodes, int mode, int next);
  [[nodiscard]] Configuration configuration(int graph_nodes) const;

  static constexpr std::size_t size_for(int graph_nodes) { return 4 + sizeof(Node) * graph_nodes; }
  /// All of it, on a graph with so many nodes.
  [[nodiscard]] std::string_view bytes(int graph_nodes) const {
    return {reinterpret_cast<const char*>(this), size_for(graph_nodes)};
  }
  void load(std::string_view bytes) { std::memcpy(static_cast<void*>(this), bytes.data(), bytes.size()); }

 private:
  void note_change(const Recall& recall, int graph_nodes, int color);
  void extend_or_cut_way(const Recall& recall, int next);
};
static_assert(sizeof(LemmaState) == LemmaState::size_for(max_nodes) &&
              std::has_unique_object_representations_v<LemmaState>);

}  // namespace crayon
