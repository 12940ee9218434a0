#include "checker/lean/conditions.hpp"

namespace crayon::lean {
namespace {

namespace checked = proof_checker;

Term term_of(checked::Node node) {
  constexpr std::array terms = {term::agent, term::start, term::previous, term::next,
                                term::x,     term::y,     term::z,        term::w};
  return terms.at(static_cast<int>(node));
}

Never parts_of(checked::Trait trait, Term node, int colors) {
  Never parts;
  std::vector<Formula> allowed;
  for (int color = 0; color < colors; ++color) {
    if (trait.allows(color)) allowed.push_back(colored(color, node));
  }
  if (std::ssize(allowed) < colors) parts.push_back(any(allowed));
  for (const checked::Flag flag : checked::all_flags) {
    if ((trait.with & flag) != 0) parts.push_back(is(predicate_of(flag), node));
    if ((trait.without & flag) != 0) parts.push_back(!is(predicate_of(flag), node));
  }
  return parts;
}

Formula is_above(Term upper, Term lower) {
  return is(Predicate::is_open, upper) && relates(Predicate::precedes, upper, lower);
}

/// What y is to x.
Never parts_of(checked::Link link) {
  const Formula is_near = edge(term::x, term::y);
  const Formula is_parent = relates(Predicate::parent, term::y, term::x);
  const Formula is_child = relates(Predicate::parent, term::x, term::y);
  switch (link) {
    case checked::Link::any: return {is_near};
    case checked::Link::older: return {is_near, relates(Predicate::older, term::y, term::x)};
    case checked::Link::younger: return {is_near, relates(Predicate::older, term::x, term::y)};
    case checked::Link::parent: return {is_parent};
    case checked::Link::child: return {is_child};
    case checked::Link::above: return {is_near, is_above(term::y, term::x), !is_parent};
    case checked::Link::other: return {is_near, !is_above(term::y, term::x), !is_parent, !is_child};
  }
  throw std::logic_error("a link of no kind");
}

Formula condition_of(const checked::Formula& condition, int colors) {
  using Kind = checked::Formula::Kind;
  const Term node = term_of(condition.node);
  const Term other = term_of(condition.other);
  switch (condition.kind) {
    case Kind::negation: return !condition_of(condition.parts[0], colors);
    case Kind::is: return all(parts_of(condition.trait, node, colors));
    case Kind::same: return same(node, other);
    case Kind::edge: return edge(node, other);
    case Kind::older: return relates(Predicate::older, node, other);
    case Kind::parent: return relates(Predicate::parent, node, other);
    case Kind::above: return is_above(node, other);
    case Kind::sees:
      return has(node, condition.number,
                 all(parts_of(condition.link) + parts_of(condition.trait, term::y, colors)));
    case Kind::total:
      return has(term::start, condition.number, all(parts_of(condition.trait, term::y, colors)));
    case Kind::cyclic: return cyclic();
    case Kind::memory: return in_state(condition.number);
    case Kind::all:
    case Kind::any:
    case Kind::at_least:
    case Kind::defined:
    case Kind::paints:
    case Kind::exceeds: break;
  }
  throw std::logic_error("no certificate has such a condition");
}

}  // namespace

Predicate predicate_of(checked::Flag flag) {
  return flag == checked::used   ? Predicate::used
         : flag == checked::open ? Predicate::is_open
                                 : Predicate::recent;
}

Never conditions_of(const checked::Formula& conjunction, int colors) {
  if (conjunction.kind != checked::Formula::Kind::all) return {condition_of(conjunction, colors)};
  Never never;
  for (const checked::Formula& part : conjunction.parts) never.push_back(condition_of(part, colors));
  return never;
}

Formula membership(const checked::NodeSet& set, int colors) {
  switch (set.kind) {
    case checked::NodeSet::Kind::fresh: return !is(Predicate::used, term::y);
    case checked::NodeSet::Kind::open: return is(Predicate::is_open, term::y);
    case checked::NodeSet::Kind::younger: return relates(Predicate::older, term::agent, term::y);
    case checked::NodeSet::Kind::older: return relates(Predicate::older, term::y, term::agent);
    case checked::NodeSet::Kind::outside: break;
  }
  Never lacks;
  for (const checked::Trait& trait : set.traits) lacks.push_back(!all(parts_of(trait, term::y, colors)));
  return all(lacks);
}

}  // namespace crayon::lean
