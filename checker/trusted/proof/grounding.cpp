#include "checker/trusted/proof/grounding.hpp"

#include <cassert>

namespace crayon::proof_checker {
namespace {

constexpr int index_of(Node node) { return static_cast<int>(node); }

/// Of x, y, z and w; x if it has none.
Node last_variable_in(const Formula& formula) {
  for (const Node variable : {Node::w, Node::z, Node::y}) {
    if (formula.mentions(variable)) return variable;
  }
  return Node::x;
}

}  // namespace

Grounding::Grounding(const Argument& argument, const Obligations& obligations, Gates& gates)
    : gates_(gates), largest_(obligations.largest_number), terms_(argument, largest_, gates) {
  for (Literals& states : memory_) {
    if (argument.states() > 0) states = gates_.one_of(argument.states());
  }
  for (const Obligations::Definition& definition : obligations.definitions)
    definitions_.push_back(literal(definition.formula));
  for (const Prohibition& axiom : argument.axioms) forbid(axiom.never, Gates::yes);
  gates.rules_out_model = [this, &argument] {
    return std::ranges::any_of(argument.forbidden,
                               [&](const Forbidden& graph) { return rule_out_copy(graph); });
  };
}

/// New terms are different nodes, so the clause holds in every graph of the class, whichever terms it is
/// about.
bool Grounding::rule_out_copy(const Forbidden& graph) {
  std::vector<int> nodes;
  for (int term = 0; term < terms_.size(); ++term) {
    if (gates_.holds(terms_.terms[term].is_new)) nodes.push_back(term);
  }
  const auto is_edge = [&](int one, int other) { return terms_.terms[nodes[one]].is_next_to[nodes[other]]; };
  Matrix model(nodes.size());
  for (int one = 0; one < std::ssize(nodes); ++one) {
    for (int other = 0; other < std::ssize(nodes); ++other)
      model[one].push_back(gates_.holds(is_edge(one, other)));
  }
  const std::optional<std::vector<int>> places = graph.copy_in(model, [&] { gates_.poll(); });
  if (!places) return false;
  Literals clause;
  for (int one = 0; one < graph.size(); ++one) {
    assert(std::ranges::count(*places, (*places)[one]) == 1);
    clause.push_back(-terms_.terms[nodes[(*places)[one]]].is_new);
    for (int other = 0; other < one; ++other) {
      const int edge = is_edge((*places)[one], (*places)[other]);
      if (graph.is_edge[one][other]) clause.push_back(-edge);
      if (!graph.is_edge[one][other] && graph.is_induced) clause.push_back(edge);
    }
  }
  gates_.clause(clause);
  return true;
}

int Grounding::is_linked(const Crowd& crowd, int term) {
  if (!crowd.center) return Gates::yes;
  const int center = *crowd.center;
  const int is_near = terms_.terms[center].is_next_to[term];
  const Terms::Look& look = terms_.terms[term].at(crowd.moment);
  const int is_parent = look.is_parent_of[center];
  const int is_child = terms_.terms[center].at(crowd.moment).is_parent_of[term];
  switch (crowd.link) {
    case Link::any: return is_near;
    case Link::older: return gates_.all({is_near, look.is_older[center]});
    case Link::younger: return gates_.all({is_near, -look.is_older[center]});
    case Link::parent: return is_parent;
    case Link::child: return is_child;
    case Link::above: return gates_.all({is_near, look.is_above[center], -is_parent});
    case Link::other: return gates_.all({is_near, -look.is_above[center], -is_parent, -is_child});
  }
  throw std::logic_error("a link of no kind");
}

/// As many of these hold as the rest has nodes of the sort with the link, or else at least `most`. By age, it
/// knows only whether there is one.
Literals Grounding::rest_in(const Crowd& crowd, int sort, int most) {
  Literals nodes;
  const auto add = [&](const Terms::Count& count) {
    nodes.insert(nodes.end(), count.begin(), count.begin() + most);
  };
  if (!crowd.center) {
    add(terms_.rest[sort]);
    return nodes;
  }
  const Terms::Term& center = terms_.terms[*crowd.center];
  const Terms::Look& look = center.at(crowd.moment);
  switch (crowd.link) {
    case Link::any:
      std::ranges::for_each(center.before.rest, [&](const auto& by_sort) { add(by_sort[sort]); });
      break;
    case Link::older:
    case Link::younger:
      assert(most == 1);
      nodes = {(crowd.link == Link::older ? look.rest_older : look.rest_younger)[sort]};
      break;
    case Link::parent:
    case Link::child:
    case Link::above:
    case Link::other: add(look.rest.at(static_cast<int>(crowd.link))[sort]); break;
  }
  return nodes;
}

const Terms::Count& Grounding::count(const Crowd& crowd, int most) {
  assert(most <= largest_);
  Terms::Count& known = counts_[{crowd, most}];
  if (!known.empty()) return known;
  Literals nodes;
  for (int index = 0; index < std::ssize(terms_.sorts); ++index) {
    const Sort sort = terms_.sorts[index];
    const auto allows = [&](Sort some) { return crowd.trait.allows(some) ? Gates::yes : Gates::no; };
    const int is_renewed = crowd.moment == Moment::after ? terms_.renews_start : Gates::no;
    const int has_trait = gates_.choose(is_renewed, allows({sort.color, sort.flags & ~recent}), allows(sort));
    for (const int node : rest_in(crowd, index, most)) nodes.push_back(gates_.all({node, has_trait}));
  }
  // Of the new terms, a step paints and uses only the agent's. That comes last, so that the counts before and
  // after the step share their other gates.
  for (int term = terms_.size() - 1; term >= 0; --term) {
    const bool may_change = term == Terms::agent || crowd.trait.asks(open | recent);
    const int has_trait = terms_.has_trait(term, crowd.trait, may_change ? crowd.moment : Moment::before);
    nodes.push_back(gates_.all({terms_.terms[term].is_new, is_linked(crowd, term), has_trait}));
  }
  known = gates_.tally(nodes, most);
  return known;
}

/// A jump takes an unknown part of the rest off the way. What depends on that may go either way.
int Grounding::has_enough(const Formula& atom, std::optional<int> center) {
  const int answer = count({center, atom.link, atom.trait, atom.moment}, atom.number).back();
  const bool depends_on_way = atom.trait.asks(open) || atom.link == Link::above || atom.link == Link::other;
  if (atom.moment == Moment::before || !depends_on_way) return answer;
  return gates_.choose(terms_.jumps, gates_.variable(), answer);
}

/// Where the counts do not decide a comparison, it may go either way.
int Grounding::exceeds(const Formula& atom) {
  int& answer = comparisons_[{atom.larger, atom.smaller, atom.moment}];
  if (answer != 0) return answer;
  answer = gates_.variable();
  const auto reaches = [&](Amount amount, int least) {
    if (amount.is_constant || least == 0) return amount.value >= least ? Gates::yes : Gates::no;
    const int center = atom.moment == Moment::after ? Terms::next : Terms::agent;
    return count({center, Link::any, {static_cast<unsigned>(amount.value)}, atom.moment},
                 largest_)[least - 1];
  };
  for (int least = 1; least <= largest_; ++least) {
    gates_.clause({answer, -reaches(atom.larger, least), reaches(atom.smaller, least)});
    gates_.clause({-answer, reaches(atom.larger, least), -reaches(atom.smaller, least - 1)});
  }
  return answer;
}

int Grounding::atom_at(const Formula& atom, Binding binding) {
  const int one = binding[index_of(atom.node)];
  const int other = binding[index_of(atom.other)];
  assert(one < terms_.size() && other < terms_.size() && atom.parts.empty());
  const Terms::Term& term = terms_.terms[one];
  switch (atom.kind) {
    case Formula::Kind::paints: return terms_.paints[atom.number];
    case Formula::Kind::is: return terms_.has_trait(one, atom.trait, atom.moment);
    case Formula::Kind::same: return term.equals[other];
    case Formula::Kind::edge: return term.is_next_to[other];
    case Formula::Kind::older: return term.at(atom.moment).is_older[other];
    case Formula::Kind::parent: return term.at(atom.moment).is_parent_of[other];
    case Formula::Kind::above: return term.at(atom.moment).is_above[other];
    case Formula::Kind::sees: return has_enough(atom, one);
    case Formula::Kind::total: return has_enough(atom, std::nullopt);
    case Formula::Kind::cyclic: return is_cyclic_;
    case Formula::Kind::memory: return memory_[static_cast<int>(atom.moment)].at(atom.number);
    case Formula::Kind::exceeds: return exceeds(atom);
    case Formula::Kind::all:
    case Formula::Kind::any:
    case Formula::Kind::negation:
    case Formula::Kind::at_least:
    case Formula::Kind::defined: break;
  }
  throw std::logic_error("this formula is no atom");
}

int Grounding::literal(const Formula& formula, const Binding& binding) {
  Literals parts;
  for (const Formula& part : formula.parts) parts.push_back(literal(part, binding));
  if (formula.kind == Formula::Kind::all) return gates_.all(parts);
  if (formula.kind == Formula::Kind::any) return gates_.any(parts);
  if (formula.kind == Formula::Kind::negation) return -parts[0];
  if (formula.kind == Formula::Kind::at_least) return gates_.tally(parts, formula.number).back();
  if (formula.kind == Formula::Kind::defined) return definitions_.at(formula.number);
  if (formula.moment == Moment::before) return atom_at(formula, binding);
  Binding stayed = binding;
  stayed[Terms::agent] = Terms::next;
  if (!formula.mentions(Node::previous)) return atom_at(formula, stayed);
  Binding moved = stayed;
  moved[index_of(Node::previous)] = Terms::agent;
  const int stays = terms_.terms[Terms::next].equals[Terms::agent];
  return gates_.choose(stays, atom_at(formula, stayed), atom_at(formula, moved));
}

int Grounding::literal(const Formula& formula) { return literal(formula, as_named); }

void Grounding::forbid(const Formula& formula, int when) {
  forbid(formula.kind == Formula::Kind::all ? formula.parts : std::vector{formula}, {-when}, as_named,
         Node::x);
}

/// Binds `variable` and those after it. Invariant: the clause denies each part that has only earlier
/// variables.
void Grounding::forbid(const std::vector<Formula>& parts, const Literals& clause, Binding binding,
                       Node variable) {
  std::vector<const Formula*> due;
  bool is_mentioned = false;
  bool is_last = true;
  for (const Formula& part : parts) {
    if (last_variable_in(part) == variable) due.push_back(&part);
    is_mentioned = is_mentioned || part.mentions(variable);
    is_last = is_last && last_variable_in(part) <= variable;
  }
  for (int term = 0; term < (is_mentioned ? terms_.size() : 1); ++term) {
    binding[index_of(variable)] = term;
    Literals longer = clause;
    longer.push_back(-terms_.terms[term].is_new);
    for (auto part = due.begin(); part != due.end() && longer.back() != Gates::yes; ++part)
      longer.push_back(-literal(**part, binding));
    if (longer.back() == Gates::yes) continue;
    if (is_last) {
      gates_.clause(longer);
    } else {
      forbid(parts, longer, binding, static_cast<Node>(index_of(variable) + 1));
    }
  }
}

}  // namespace crayon::proof_checker
