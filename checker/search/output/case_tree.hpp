#pragma once

#include "checker/search/family/sketch_symmetry.hpp"
#include "checker/search/solver/refutation_text.hpp"

namespace crayon {

/// The top of a search: cases that threads, shards and journals deal in. A case is a partial table.
class CaseTree {
 public:
  using Case = std::uint32_t;
  static constexpr Case root = 0;
  static constexpr std::size_t not_kept = ~std::size_t{0};

  struct Split {
    Case parent = root;
    Variable variable;
    std::string live;  ///< '1' or '0' for each child: whether it survived the look ahead
  };

  /// Throws Cancelled.
  CaseTree(const TableFamily& family, const Limits& limits)
      : family_(family), symmetries_(symmetries_of(family, limits)) {}

  /// The children's values: of the colors that are still interchangeable, only the first is painted. Of the
  /// values that a symmetry of the sketch exchanges, only the first is kept.
  [[nodiscard]] std::vector<Value> values_of(Case parent, const Variable& variable) const;
  [[nodiscard]] Split split_for(Case parent, const Variable& variable, const std::vector<Value>& live) const;
  /// Gives the children, which may be there from the same split before. Throws InputError if it does not fit.
  std::vector<Case> split(const Split& split);
  /// `kept_nogood` is its number among those that the certificate keeps.
  void refute(Case refuted, std::size_t kept_nogood = not_kept);

  [[nodiscard]] Assignments assignments(Case of) const;
  [[nodiscard]] Case ancestor(Case of, std::size_t depth) const;
  /// Whether a split may leave out some of its cases.
  [[nodiscard]] bool has_symmetry(Case in) const {
    return size_of(unused_colors(in)) > 1 || !symmetries_left(in).empty();
  }
  /// Itself or a case above it.
  [[nodiscard]] bool is_refuted(Case which) const;
  [[nodiscard]] bool is_live(Case which) const { return nodes_[which].is_live; }
  /// The cases without children at or below one, that are not refuted.
  [[nodiscard]] std::vector<Case> open_below(Case top) const;
  /// Counting the live children of a case as equal.
  [[nodiscard]] double refuted_share() const { return nodes_[root].refuted_share; }
  /// For a refuted root, with a refutation for each case that was refuted.
  void write_conclusion(RefutationText& refutation) const;

 private:
  struct Node {
    Case parent = root;
    Value value;
    bool is_live = true, is_refuted = false;
    double share = 1, refuted_share = 0;
    std::size_t kept_nogood = not_kept;
    Variable variable;  ///< that it is split on
    Case first_child = 0, children = 0, open_children = 0;
  };

  /// The colors that nothing tells apart yet.
  [[nodiscard]] ColorSet unused_colors(Case in) const;
  /// Those that change none of its assignments.
  [[nodiscard]] std::vector<SketchSymmetry> symmetries_left(Case in) const;
  void write_case(Case which, const std::map<Variable, std::size_t>& numbers,
                  RefutationText& refutation) const;

  const TableFamily& family_;
  std::vector<SketchSymmetry> symmetries_;
  std::vector<Node> nodes_ = {Node()};
};

}  // namespace crayon
