// Lemmas: what never happens in a reachable state. docs/lemmas.md defines their words.
#pragma once

#include <algorithm>
#include <compare>
#include <cstdint>
#include <string>
#include <vector>

namespace crayon::logic {

/// The nodes that a lemma can speak of. It holds for all x, y and z.
enum class Term : std::uint8_t { agent, start, previous, x, y, z };
constexpr int term_count = 6;

/// Facts on a node's past, as bits.
using Flags = std::uint8_t;
constexpr Flags is_used = 1;    ///< the agent has acted on it
constexpr Flags is_open = 2;    ///< it is on the *way*: the agent's walk with its loops cut out
constexpr Flags is_recent = 4;  ///< its color has changed since that of the start last did
constexpr int flag_count = 3;

/// All that a trait can ask of a node.
struct Sort {
  std::uint8_t color = 0;
  Flags flags = 0;
  auto operator<=>(const Sort&) const = default;
};

/// A node has it if it has one of the colors, each flag of `with`, and none of `without`.
struct Trait {
  static constexpr std::uint16_t all_colors = 0xFFFF;
  std::uint16_t colors = all_colors;
  Flags with = 0, without = 0;

  [[nodiscard]] constexpr bool allows(Sort sort) const {
    return (colors >> sort.color & 1) != 0 && (sort.flags & with) == with && (sort.flags & without) == 0;
  }
  [[nodiscard]] constexpr Flags flags() const { return with | without; }
  friend constexpr Trait operator&(Trait one, Trait other) {
    return {static_cast<std::uint16_t>(one.colors & other.colors), static_cast<Flags>(one.with | other.with),
            static_cast<Flags>(one.without | other.without)};
  }
  auto operator<=>(const Trait&) const = default;
};
constexpr Trait any_node;
constexpr Trait fresh_node{.without = is_used};
constexpr Trait used_node{.with = is_used};
constexpr Trait open_node{.with = is_open};
constexpr Trait left_node{.with = is_used, .without = is_open};
constexpr Trait recent_node{.with = is_recent};
constexpr Trait stale_node{.without = is_recent};
constexpr Trait in_colors(std::uint64_t colors) { return {static_cast<std::uint16_t>(colors)}; }
constexpr Trait in_color(int color) { return in_colors(std::uint64_t{1} << color); }

/// What a neighbor is to a node. Each neighbor has exactly one of the first four links, those of the tree.
enum class Link : std::uint8_t { other, parent, child, above, older, younger, any };
constexpr int tree_link_count = 4;

/// A fact about a state. Of two nodes, the older is the one whose color has stayed the same for longer. A
/// node's parent is the one from which it last joined the way.
struct Atom {
  enum class Kind : std::uint8_t {
    is,      ///< `node` has the trait
    same,    ///< `node` is `other`
    edge,    ///< `node` is next to `other`
    older,   ///< `node` is older than `other`
    parent,  ///< `node` is the parent of `other`
    above,   ///< `node` is open, and `other` is not, or is later on the way
    sees,    ///< at least `number` neighbors of `node` have the link and the trait
    total,   ///< at least `number` nodes have the trait
    cyclic,  ///< the graph has a cycle
    memory   ///< the agent is in the state `number`
  };
  /// No lemma counts further.
  static constexpr int largest_count = 17;

  Kind kind = Kind::is;
  Term node = Term::agent;
  Term other = Term::agent;
  Link link = Link::any;
  Trait trait;
  int number = 1;

  static constexpr Atom is(Term node, Trait trait) { return {Kind::is, node, node, Link::any, trait}; }
  static constexpr Atom sees(Term node, Trait trait, int count = 1, Link link = Link::any) {
    return {Kind::sees, node, node, link, trait, count};
  }
  static constexpr Atom total(Trait trait, int count = 1) {
    return {.kind = Kind::total, .trait = trait, .number = count};
  }
  static constexpr Atom in_state(int state) { return {.kind = Kind::memory, .number = state}; }

  [[nodiscard]] bool relates() const { return kind >= Kind::same && kind <= Kind::above; }
  [[nodiscard]] bool has_subject() const { return kind <= Kind::sees; }
  [[nodiscard]] bool mentions(Term term) const { return has_subject() && (node == term || other == term); }
  [[nodiscard]] bool needs_ages() const {
    return kind == Kind::older || link == Link::older || link == Link::younger;
  }
  /// The way, or the parents.
  [[nodiscard]] bool needs_tree() const {
    return kind == Kind::parent || kind == Kind::above || link < Link::older ||
           (trait.flags() & is_open) != 0;
  }
  auto operator<=>(const Atom&) const = default;
};

struct Literal {
  Atom atom;
  bool is_true = true;
  auto operator<=>(const Literal&) const = default;
};

/// These never hold together.
using Lemma = std::vector<Literal>;

inline bool mentions(const Lemma& lemma, Term term) {
  return std::ranges::any_of(lemma, [&](const Literal& literal) { return literal.atom.mentions(term); });
}

/// A `never` line of a rule file.
struct StatedLemma {
  Lemma lemma;
  std::size_t line = 0;
};

/// "<open> d0 or d1".
std::string write_trait(Trait trait, const std::vector<std::string>& colors);
/// "is(x, path), not same(x, s)".
std::string write_conditions(const Lemma& literals, const std::vector<std::string>& colors,
                             const std::vector<std::string>& states);

}  // namespace crayon::logic
