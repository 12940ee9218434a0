// The formulas of lean/Library/Formula.lean. Lean compares them part by part, so nothing here simplifies.
#pragma once

#include <memory>
#include <string>
#include <vector>

namespace crayon::lean {

/// Names a node. From `x` on, they are variables.
using Term = int;
namespace term {
constexpr Term agent = 0, start = 1, previous = 2, next = 3, previous_after = 4;
constexpr Term x = 5, y = 6, z = 7, w = 8;
}  // namespace term

/// From `color` on, they depend on the state.
enum class Predicate {
  same,
  edge,
  behind,
  cyclic,
  color,
  memory,
  used,
  recent,
  is_open,
  older,
  parent,
  precedes,
  ahead
};

/// What a formula speaks of, as bits.
using Words = unsigned;
namespace words {
constexpr Words of(Predicate predicate) { return 1U << static_cast<int>(predicate); }
constexpr Words after = 1U << 16;
constexpr Words previous = 1U << 17;
constexpr Words tree = of(Predicate::is_open) | of(Predicate::parent) | of(Predicate::precedes);
constexpr Words sides = of(Predicate::behind) | of(Predicate::ahead);
}  // namespace words

class Formula {
 public:
  /// From `predicate` on, they are *symbols*: what an atom applies to its two terms.
  enum class Kind { truth, negation, conjunction, apply, atom, predicate, at_least, nth, exceeds };
  struct Node {
    Kind kind = Kind::truth;
    std::vector<Formula> parts;
    Term u = 0, v = 0;
    Predicate predicate = Predicate::same;
    int number = 0;  ///< a color, a state, how many, or a place
    bool is_after = false;
  };

  Formula() : Formula(Node{}) {}
  explicit Formula(Node node) : node_(std::make_shared<const Node>(std::move(node))) {}

  const Node* operator->() const { return node_.get(); }
  [[nodiscard]] const Node* identity() const { return node_.get(); }

  /// All of it about that one moment.
  [[nodiscard]] Formula at(bool is_after) const;
  [[nodiscard]] Words words() const;
  /// A bit for each term that a binding must give.
  [[nodiscard]] unsigned terms() const;
  /// In Lean, and in parentheses.
  [[nodiscard]] std::string text() const;

 private:
  std::shared_ptr<const Node> node_;
};

/// Some formulas that never hold together.
using Never = std::vector<Formula>;
Never operator+(Never some, const Never& more);
std::vector<Never> operator+(std::vector<Never> some, const std::vector<Never>& more);
Never at(bool is_after, Never never);
Words words_in(const Never& never);
std::string text_of(const Never& never);

Formula operator!(const Formula& formula);
Formula operator&&(const Formula& one, const Formula& other);
Formula operator||(const Formula& one, const Formula& other);
Formula constant(bool value);
Formula choose(const Formula& condition, const Formula& then, const Formula& otherwise);
Formula any(const std::vector<Formula>& parts);
Formula all(const std::vector<Formula>& parts);

/// With `u` for x and `v` for y.
Formula apply(const Formula& body, Term u, Term v);
Formula atom(const Formula& symbol, Term u, Term v);
Formula symbol(Predicate predicate, int number = 0, bool is_after = false);
Formula nth(int place, const Formula& body);
Formula exceeds(const Formula& larger, const Formula& smaller);

// An atom has the start in place of a node that it does not speak of.
Formula relates(Predicate predicate, Term u, Term v, bool is_after = false);
inline Formula is(Predicate predicate, Term u, bool is_after = false) {
  return relates(predicate, u, term::start, is_after);
}
inline Formula same(Term u, Term v) { return relates(Predicate::same, u, v); }
inline Formula edge(Term u, Term v) { return relates(Predicate::edge, u, v); }
inline Formula behind(Term u, Term v) { return relates(Predicate::behind, u, v); }
inline Formula cyclic() { return is(Predicate::cyclic, term::start); }
Formula colored(int color, Term u, bool is_after = false);
Formula in_state(int state, bool is_after = false);
/// At least so many nodes y satisfy the body, with `u` for x.
Formula has(Term u, int least, const Formula& body);
/// The node has the same one of so many colors, or states, after the step.
Formula keeps(Predicate predicate, int values, Term node);

}  // namespace crayon::lean
