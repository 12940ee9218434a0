// Propositional variables for a few nodes of any finite graph, before and after one step.
#pragma once

#include "checker/trusted/proof/argument.hpp"
#include "checker/trusted/proof/gates.hpp"

namespace crayon::proof_checker {

/// There is a *named term* for each of a, s, p, the next node, x, y and z, and these may be equal. Then come
/// the *witnesses*, each of which exists only if its node is no earlier term:
/// - with the tree of visits, the parent of a, the open child of x, and for each of a and x one more
///   neighbor above it;
/// - for each of the argument's extremes and each sort, that extreme among its nodes other than a and s.
/// The *rest* of the nodes are only counted, by sort: in all, and by their link to each term.
///
/// Invariant: any step on any finite graph, with any x, y and z, gives values to the variables that satisfy
/// every clause. Without a step, take a for the next node.
class Terms {
 public:
  /// Counts go up to `largest`.
  Terms(const Argument& argument, int largest, Gates& gates);

  static constexpr int agent = static_cast<int>(Node::agent);
  static constexpr int next = static_cast<int>(Node::next);
  /// Element k says that there are more than k.
  using Count = Literals;

  /// What a step can change.
  struct Look {
    Literals has_color;
    std::map<Flag, int> has_flag;
    Literals is_older, is_parent_of, is_above;  ///< by term
    // Of its neighbors in the rest, by the sort that they have before the step:
    std::array<std::vector<Count>, tree_links> rest;
    Literals rest_older, rest_younger;
  };
  struct Term {
    int exists = Gates::yes;
    int is_new = Gates::yes;  ///< it exists, and equals no earlier term
    Literals equals, is_next_to;
    /// By term, in an order that has the way first, and each parent before its children.
    Literals precedes;
    Look before, after;

    [[nodiscard]] const Look& at(Moment moment) const { return moment == Moment::after ? after : before; }
  };

  const std::vector<Sort> sorts;
  const int named;
  std::vector<Term> terms;
  std::vector<Count> rest;  ///< by sort
  Literals paints;          ///< by color
  /// The step goes to an open node other than the parent. Then `after` is wrong on the rest's part in the
  /// way.
  int jumps = Gates::no;
  /// The step changes the color of the start, so that no node is recent.
  int renews_start = Gates::no;

  [[nodiscard]] int size() const { return static_cast<int>(terms.size()); }
  int has_trait(int term, Trait trait, Moment moment);

 private:
  using Order = Literals& (*)(Term&);

  Count new_count(bool is_possible);
  void add_term(std::optional<Sort> sort);
  void relate(int one, int other);
  void make_total(Order order);
  void count_rest(Term& term);
  void identify(int one, int other);
  void grow_tree();
  void witness_parent();
  void witness_cycles();
  void witness_extreme(Extreme extreme, int sort);
  void repaint();
  void move_on_tree();

  Gates& gates_;
  int colors_, largest_;
  unsigned flags_;
};

}  // namespace crayon::proof_checker
