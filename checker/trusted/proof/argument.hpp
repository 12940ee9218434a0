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

/// A set of nodes that depends on their past.
struct NodeSet {
  enum class Kind { outside, fresh, open, younger, older };
  Kind kind = Kind::outside;
  std::set<Trait> traits;  ///< that the nodes are outside of
  auto operator<=>(const NodeSet&) const = default;
};

/// The sum of the nodes' weights. A node has that of its color, and that of each set that it is in.
struct Sum {
  std::array<int, 16> by_color{};
  std::map<NodeSet, int> by_set;
  bool is_around_hub = false;  ///< then only the hub's neighbors count, and only by color

  /// No node has more.
  [[nodiscard]] int heaviest() const {
    int weight = std::ranges::max(by_color);
    for (const auto& [set, more] : by_set) weight += more;
    return weight;
  }
  auto operator<=>(const Sum&) const = default;
};
constexpr int largest_weight = 64;  ///< of all the terms of a sum together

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
  /// The *hub* is the agent's node, or if the agent is away, the neighbor with the rule's target color that
  /// has the greatest sum around it.
  bool is_away = false;
};

/// A rule fires only on nodes with the trait, and only these rules follow it.
struct Succession {
  int line = 0;
  Trait own;
  std::set<int> next_rules;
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
  /// If the certificate says which rules fire first, only those with a succession fire at all.
  std::optional<Succession> opening;
  std::map<int, Succession> successions;  ///< by rule
  int bound_line = 0;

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
