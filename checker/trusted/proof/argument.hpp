// What a certificate says, before any of it is checked.
#pragma once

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

/// One place in a rank: a constant, or the size of a set of nodes.
struct Component {
  enum class Kind { constant, outside, fresh, younger, older };
  Kind kind = Kind::constant;
  int value = 0;  ///< the constant, or a bit for each color that the nodes are outside of
  auto operator<=>(const Component&) const = default;
};

struct Phase {
  int line = 0;
  int rule = 0;
  Formula condition;
  std::vector<Component> rank;
  std::string text;  ///< of its line
};

struct Argument {
  enum class Absent { stop, fail, stay };

  Theorem theorem;
  int unvisited_line = 0, end_line = 0;
  Absent absent = Absent::stop;
  std::vector<Rule> rules;
  int unvisited = 0;  ///< the first color, or `fresh`
  std::vector<Prohibition> axioms, lemmas;
  std::vector<Phase> phases;

  /// 0 without memory.
  [[nodiscard]] int states() const { return static_cast<int>(theorem.states.size()); }
  [[nodiscard]] int colors() const { return static_cast<int>(theorem.colors.size()); }
};

Argument read_argument(std::string_view certificate);

/// What holds in every state on every graph of the class, each in the words of a lemma; nothing if it is
/// unknown.
std::optional<std::vector<std::string_view>> axioms_of(std::string_view graph_class);

}  // namespace crayon::proof_checker
