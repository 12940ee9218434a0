// Statements about one step of an execution, without quantifiers but for counting.
#pragma once

#include <algorithm>
#include <vector>

namespace crayon::proof_checker {

/// After the step, the agent stands on `next`. Lemmas have x and y as variables, and axioms also z and w.
enum class Node { agent, start, previous, next, x, y, z, w };
enum class Moment { before, after };

/// A trait is the number of a color, or one of these. A node is used once the agent has acted on it.
constexpr int fresh = -1;
constexpr int used = -2;
constexpr int any_node = -3;

/// Past this, "at least k" is not spelled out.
constexpr int largest_count = 17;

/// The number of the agent's neighbors with a trait, or else a constant.
struct Amount {
  bool is_constant = true;
  int value = 0;
  auto operator<=>(const Amount&) const = default;
};

struct Formula {
  enum class Kind {
    all,
    any,
    negation,
    defined,  ///< the definition with this `number`
    paints,   ///< the step gives the agent's node the color `trait`
    is,
    same,
    edge,
    older,
    sees,  ///< at least `number` neighbors have the trait
    sees_older,
    sees_younger,
    total,   ///< at least `number` nodes have it
    cyclic,  ///< the graph has a cycle
    memory,  ///< the agent is in the state `trait`
    exceeds  ///< `larger` is more than `smaller`
  };
  Kind kind = Kind::all;
  std::vector<Formula> parts;
  Moment moment = Moment::before;
  Node node = Node::agent, other = Node::agent;
  int trait = any_node;
  int number = 1;
  Amount larger, smaller;

  [[nodiscard]] bool mentions(Node wanted) const {
    return node == wanted || other == wanted ||
           std::ranges::any_of(parts, [&](const Formula& part) { return part.mentions(wanted); });
  }
  [[nodiscard]] bool is_constant(bool value) const {
    return parts.empty() && kind == (value ? Kind::all : Kind::any);
  }
};

/// Constants among the parts are worked out.
inline Formula joined(Formula::Kind kind, std::vector<Formula> parts) {
  const bool neutral = kind == Formula::Kind::all;
  std::erase_if(parts, [&](const Formula& part) { return part.is_constant(neutral); });
  for (const Formula& part : parts) {
    if (part.is_constant(!neutral) || parts.size() == 1) return part;
  }
  return {kind, std::move(parts)};
}
inline Formula all(std::vector<Formula> parts) { return joined(Formula::Kind::all, std::move(parts)); }
inline Formula any(std::vector<Formula> parts) { return joined(Formula::Kind::any, std::move(parts)); }
inline Formula constant(bool value) { return value ? all({}) : any({}); }

inline Formula operator!(Formula formula) {
  if (formula.is_constant(true) || formula.is_constant(false)) return constant(formula.is_constant(false));
  Formula negated{Formula::Kind::negation};
  negated.parts.push_back(std::move(formula));
  return negated;
}

inline Formula about(Formula::Kind kind, Node node, int trait, int number = 1) {
  return {.kind = kind, .node = node, .trait = trait, .number = number};
}
inline Formula between(Formula::Kind kind, Node node, Node other) {
  return {.kind = kind, .node = node, .other = other};
}

/// The same about that moment. It must have no definitions.
inline Formula at(Moment moment, Formula formula) {
  formula.moment = moment;
  for (Formula& part : formula.parts) part = at(moment, std::move(part));
  return formula;
}

}  // namespace crayon::proof_checker
