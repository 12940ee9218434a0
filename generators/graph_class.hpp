// The classes of graphs that an algorithm may ask for. A class is made of parts, and has the connected graphs
// that are in all of them. graph_class.cpp describes each kind of part, and all other code reads that; only
// the proof checker has axioms of its own.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "generators/pattern.hpp"
#include "generators/shapes.hpp"

namespace crayon {

/// What a block with more than two nodes may be: any one of these.
struct BlockRule {
  bool whole_cycle = false;  ///< a cycle that is the whole graph
  bool cycle = false;
  bool biclique = false;
  bool clique = false;
  bool triangle_free = false;
  std::string_view fault;  ///< what is said of any other block
};

/// A member meets all of these, and each survives the deletion of nodes. A part with a `surface` or a
/// `forbidden` graph has only conditions that follow from that.
struct ClassConditions {
  int most_neighbors = max_nodes - 1;
  bool forbids_triangles = false;
  bool forbids_phi = false;
  bool forbids_odd_cycles = false;
  bool forbids_holes = false;
  std::optional<Surface> surface;
  std::optional<BlockRule> blocks;
  std::optional<Pattern> forbidden;
};

/// What follows from the conditions, and so holds in every subclass too. The defaults say nothing.
/// docs/architecture.md derives them. Those of a released class stay, since journals rely on what geng is
/// shown.
struct ClassFacts {
  enum class TriangleBlocks { any, cliques, triangles, none };  ///< each says more than the one before
  /// A node of at least this degree has at most so many edges in one block.
  struct EdgesInBlock {
    int most, from_degree = 0;
  };

  TriangleBlocks triangle_blocks = TriangleBlocks::any;  ///< what the blocks with a triangle are
  std::optional<EdgesInBlock> edges_in_block;
  bool is_tree_or_cycle = false;
  bool is_clique = false;
  std::vector<Pattern> absent;  ///< small graphs that no member has, for the prover
  int (*most_edges)(int nodes) = nullptr;
  const char* (*geng_switch)(int nodes) = nullptr;  ///< gives null for none

  [[nodiscard]] bool is_forest() const { return edges_in_block && edges_in_block->most == 1; }
};

/// How many members there are.
struct ClassCensus {
  int largest_size = 0;                   ///< that a sweep could finish; 0 if that must be measured
  std::uint64_t at_eight_nodes = 0;       ///< roughly, where there are no `counts`
  std::uint64_t percent_per_node = 0;     ///< of the size before
  std::span<const std::uint64_t> counts;  ///< from one node on
  bool is_published = false;              ///< else the counts are those of a similar class
};

struct ClassPart {
  std::string name;
  ClassConditions conditions;
  ClassFacts facts;
  bool geng_is_exact = false;  ///< with the bounds and the switch, it makes only members
  ClassCensus census;
  enum class Kind { word, degree, forbidden } kind = Kind::word;
  std::string forbidden_name;  ///< the H of "no H" or "no induced H"
};

/// As cheap to copy as a pointer. Two are equal if they have the same name.
class GraphClass {
 public:
  /// The parts that are one word.
  enum Word {
    connected,
    triangle_free,
    phi_free,
    subcubic,
    cactus,
    tree,
    tree_or_cycle,
    cycle_or_biclique_blocks,
    clique_or_triangle_free_blocks,
    bipartite,
    planar,
    outerplanar,
    chordal
  };

  GraphClass(Word word = connected);
  explicit GraphClass(std::vector<ClassPart> parts);

  /// Such as "bipartite and no C4".
  [[nodiscard]] const std::string& name() const { return description_->first; }
  [[nodiscard]] const std::vector<ClassPart>& parts() const { return description_->second; }
  [[nodiscard]] int most_neighbors() const;
  /// By the facts of some part.
  [[nodiscard]] bool is_forest() const;
  [[nodiscard]] bool is_tree_or_cycle() const;
  /// Whether it is one of the first nine words, which every format of crayon's files can hold.
  [[nodiscard]] bool is_original() const;

  auto operator<=>(const GraphClass&) const = default;

 private:
  const std::pair<const std::string, std::vector<ClassPart>>* description_;
};

inline constexpr auto all_classes = [] {
  std::array<GraphClass::Word, GraphClass::chordal + 1> all{};
  for (std::size_t index = 0; index < all.size(); ++index) all[index] = static_cast<GraphClass::Word>(index);
  return all;
}();
inline constexpr auto original_classes = std::span(all_classes).first<GraphClass::bipartite>();

/// In the order of GraphClass::Word.
const std::vector<std::string>& class_names();
inline const std::string& name_of(GraphClass graph_class) { return graph_class.name(); }

/// The other kinds of part: "max-degree D", and "no H" or "no induced H" for a graph that is called `name`.
ClassPart degree_part(int most_neighbors);
ClassPart part_without(const Pattern& pattern, const std::string& name);

}  // namespace crayon
