// What a certificate says, before any of it is checked.
#pragma once

#include <map>
#include <set>

#include "checker/trusted/proof/forbidden.hpp"
#include "checker/trusted/proof/formula.hpp"
#include "checker/trusted/proof/proof_checker.hpp"

namespace crayon::proof_checker {

struct Rule {
  static constexpr int stay = -1;
  static constexpr int stop = -2;
  int line = 0;
  Formula matches;
  int paint = 0;
  int target = stop;
  std::optional<int> next_state;
};

/// It holds for no choice of the variables, before the step.
struct Prohibition {
  int line = 0;  ///< 0 for an axiom
  Formula never;
};

/// A set of nodes, which depends on the state.
struct NodeSet {
  enum class Kind { outside, fresh, open, younger, older };
  Kind kind = Kind::outside;
  std::set<Trait> traits;  ///< that the nodes are outside of
  auto operator<=>(const NodeSet&) const = default;
};
/// The sizes of these sets, each with a weight.
using Sum = std::map<NodeSet, int>;
constexpr int largest_weight = 64;  ///< of a whole sum

/// One place in a rank.
struct Component {
  Sum sum;
  int constant = 0;
};

struct Phase {
  int line = 0;
  int rule = 0;
  Formula condition;
  std::vector<Component> rank;
  std::string text;  ///< of its line
};

/// A finite set of nodes has a first one in each of these orders, unless it is empty.
enum class Extreme { oldest, youngest, topmost, nearest };

struct Argument {
  enum class Absent { stop, fail, stay };

  Theorem theorem;
  int unvisited_line = 0, end_line = 0;
  Absent absent = Absent::stop;
  std::vector<Rule> rules;
  Trait unvisited;  ///< the first color, or fresh
  std::set<Extreme> extremes = {Extreme::oldest};
  unsigned flags = used;  ///< all that it speaks of
  std::vector<Prohibition> axioms, lemmas;
  std::vector<Forbidden> forbidden;
  bool is_on_forests = false;
  std::vector<Phase> phases;

  /// 0 without memory.
  [[nodiscard]] int states() const { return static_cast<int>(theorem.states.size()); }
  [[nodiscard]] int colors() const { return static_cast<int>(theorem.colors.size()); }
  [[nodiscard]] bool has_z() const {
    return std::ranges::any_of(lemmas,
                               [](const Prohibition& lemma) { return lemma.never.mentions(Node::z); });
  }
  /// Those that a node other than the agent's can have, with the fresh one last.
  [[nodiscard]] std::vector<Sort> sorts() const;
};

Argument read_argument(std::string_view certificate);

}  // namespace crayon::proof_checker
