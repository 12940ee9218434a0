// Statements about one step of an execution, without quantifiers but for counting.
#pragma once

#include <algorithm>
#include <array>
#include <vector>

namespace crayon::proof_checker {

/// After the step, the agent stands on `next`. Lemmas have x, y and z as variables, and axioms also w.
enum class Node { agent, start, previous, next, x, y, z, w };
enum class Moment { before, after };

/// Facts on a node's past, as bits. docs/proofs.md defines them.
enum Flag : unsigned { used = 1, open = 2, recent = 4 };
inline constexpr std::array all_flags = {used, open, recent};
constexpr unsigned all_colors = 0xFFFF;

/// All that a trait can ask of a node.
struct Sort {
  int color = 0;
  unsigned flags = 0;
};

/// A node has it if it has one of the colors, each flag of `with`, and none of `without`.
struct Trait {
  unsigned colors = all_colors;
  unsigned with = 0, without = 0;

  [[nodiscard]] bool allows(int color) const { return (colors >> color & 1) != 0; }
  [[nodiscard]] bool allows(Sort sort) const {
    return allows(sort.color) && (sort.flags & with) == with && (sort.flags & without) == 0;
  }
  [[nodiscard]] bool asks(unsigned flags) const { return ((with | without) & flags) != 0; }
  auto operator<=>(const Trait&) const = default;
};
constexpr Trait any_node;
constexpr Trait fresh_node{.without = used};
constexpr Trait used_node{.with = used};
constexpr Trait open_node{.with = open};
constexpr Trait colored(int color) { return {1U << color}; }
/// No other sort with these `known` flags has it.
constexpr Trait trait_of(Sort sort, unsigned known) {
  return {colored(sort.color).colors, sort.flags, known & ~sort.flags};
}

/// What a neighbor is to a node. Each neighbor has exactly one of the first four links.
enum class Link { other, parent, child, above, older, younger, any };
constexpr int tree_links = 4;

/// Past this, "at least k" is not spelled out.
constexpr int largest_count = 17;

/// The number of the agent's neighbors with one of some colors, or else a constant.
struct Amount {
  bool is_constant = true;
  int value = 0;  ///< the constant, or a bit for each color
  auto operator<=>(const Amount&) const = default;
};

struct Formula {
  enum class Kind {
    all,
    any,
    negation,
    at_least,  ///< `number` of the parts hold
    defined,   ///< the definition with this `number`
    paints,    ///< the step gives the agent's node the color `number`
    is,
    same,
    edge,
    older,
    parent,  ///< `node` is the parent of `other`
    above,   ///< `node` is open, and `other` is not, or is later on the way
    sees,    ///< at least `number` neighbors have the link and the trait
    total,   ///< at least `number` nodes have the trait
    cyclic,  ///< the graph has a cycle
    memory,  ///< the agent is in the state `number`
    exceeds  ///< `larger` is more than `smaller`
  };
  Kind kind = Kind::all;
  std::vector<Formula> parts;
  Moment moment = Moment::before;
  Node node = Node::agent, other = Node::agent;
  Trait trait;
  Link link = Link::any;
  int number = 1;
  Amount larger, smaller;

  [[nodiscard]] bool is_on_tree() const {
    switch (kind) {
      case Kind::parent:
      case Kind::above: return true;
      case Kind::sees: return static_cast<int>(link) < tree_links;
      case Kind::all:
      case Kind::any:
      case Kind::negation:
      case Kind::at_least:
      case Kind::defined:
      case Kind::paints:
      case Kind::is:
      case Kind::same:
      case Kind::edge:
      case Kind::older:
      case Kind::total:
      case Kind::cyclic:
      case Kind::memory:
      case Kind::exceeds: break;
    }
    return false;
  }
  /// The flags that it needs. All that speaks of the tree of visits needs `open`.
  [[nodiscard]] unsigned flags() const {
    unsigned needed = trait.with | trait.without | (is_on_tree() ? unsigned{open} : 0);
    for (const Formula& part : parts) needed |= part.flags();
    return needed;
  }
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

inline Formula at_least(int number, std::vector<Formula> parts) {
  if (number <= 0 || number > std::ssize(parts)) return constant(number <= 0);
  return {.kind = Formula::Kind::at_least, .parts = std::move(parts), .number = number};
}

inline Formula operator!(Formula formula) {
  if (formula.is_constant(true) || formula.is_constant(false)) return constant(formula.is_constant(false));
  Formula negated{Formula::Kind::negation};
  negated.parts.push_back(std::move(formula));
  return negated;
}

inline Formula about(Formula::Kind kind, Node node, Trait trait, int number = 1) {
  return {.kind = kind, .node = node, .trait = trait, .number = number};
}
inline Formula in_state(int state) { return {.kind = Formula::Kind::memory, .number = state}; }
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
