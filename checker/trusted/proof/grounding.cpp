#include "checker/trusted/proof/grounding.hpp"

#include <cassert>

namespace crayon::proof_checker {
namespace {

constexpr int index_of(Node node) { return static_cast<int>(node); }
constexpr int agent_term = index_of(Node::agent);
constexpr int next_term = index_of(Node::next);
/// In place of a center: all nodes count.
constexpr int everywhere = -1;

}  // namespace

Grounding::Grounding(const Argument& argument, const Obligations& obligations, Gates& gates)
    : gates_(gates),
      sorts_(argument.colors() + 1),
      largest_(obligations.largest_number),
      terms_(named_terms + sorts_) {
  one_of(paints_ = variables(argument.colors()));
  paints_.push_back(Gates::no);
  for (Literals& states : memory_) {
    if (argument.states() > 0) one_of(states = variables(argument.states()));
  }
  for (int sort = 0; sort < sorts_; ++sort) {
    rest_.push_back(new_count());
    terms_[named_terms + sort].exists = gates_.variable();
  }
  order_terms();
  for (int term = 0; term < std::ssize(terms_); ++term) describe_term(term);
  for (int term = 0; term < named_terms; ++term) {
    for (int other = 0; other < term; ++other) identify(term, other);
  }
  for (int sort = 0; sort < sorts_; ++sort) precede_rest(sort);
  for (int term = 0; term < std::ssize(terms_); ++term) repaint(term);
  for (const Obligations::Definition& definition : obligations.definitions)
    definitions_.push_back(literal(definition.formula));
  for (const Prohibition& axiom : argument.axioms) forbid(axiom.never, Gates::yes);
}

Literals Grounding::variables(int count) {
  Literals literals(count);
  for (int& literal : literals) literal = gates_.variable();
  return literals;
}

Grounding::Count Grounding::new_count() {
  Count count = variables(largest_);
  count.insert(count.begin(), Gates::yes);
  for (int least = 2; least <= largest_; ++least) gates_.clause({-count[least], count[least - 1]});
  return count;
}

Grounding::Count Grounding::sum(const Count& one, const Count& other) {
  assert(std::ssize(one) == largest_ + 1 && one[0] == Gates::yes && other[0] == Gates::yes);
  Count total;
  for (int least = 0; least <= largest_; ++least) {
    Literals ways;
    for (int part = 0; part <= least && part < std::ssize(other); ++part)
      ways.push_back(gates_.all({one[least - part], other[part]}));
    total.push_back(gates_.any(ways));
  }
  return total;
}

void Grounding::one_of(const Literals& literals) {
  gates_.clause(literals);
  for (std::size_t one = 0; one < literals.size(); ++one) {
    for (std::size_t other = 0; other < one; ++other) gates_.clause({-literals[one], -literals[other]});
  }
}

/// Ages order the nodes, so two terms are equal if neither is older. Only named terms may be equal, and those
/// that do not exist take any places of their own in the order.
void Grounding::relate_terms(int one, int other) {
  assert(other < one);
  Term& late = terms_[one];
  Term& early = terms_[other];
  const int late_is_older = gates_.variable();
  const int early_is_older = one < named_terms ? gates_.variable() : -late_is_older;
  gates_.clause({-late_is_older, -early_is_older});
  late.at[0].is_older[other] = late_is_older;
  early.at[0].is_older[one] = early_is_older;

  const int are_equal = one < named_terms ? gates_.all({-late_is_older, -early_is_older}) : Gates::no;
  late.equals[other] = early.equals[one] = are_equal;
  late.is_new = gates_.all({late.is_new, -are_equal});

  const int are_adjacent = gates_.all({gates_.variable(), late.exists, early.exists, -are_equal});
  late.is_next_to[other] = early.is_next_to[one] = are_adjacent;
}

void Grounding::order_terms() {
  const int size = static_cast<int>(terms_.size());
  for (int one = 0; one < size; ++one) {
    Term& term = terms_[one];
    term.at[0].is_older = term.equals = term.is_next_to = Literals(size, Gates::no);
    term.is_new = term.exists;
    term.equals[one] = Gates::yes;
    for (int other = 0; other < one; ++other) relate_terms(one, other);
  }
  // If one is older than another, any third is younger than the one or older than the other. This makes the
  // order transitive, and gives equal terms the same place in it.
  const auto older = [&](int one, int other) { return terms_[one].at[0].is_older[other]; };
  for (int one = 0; one < size; ++one) {
    for (int other = 0; other < size; ++other) {
      for (int third = 0; third < size && one != other; ++third)
        gates_.clause({-older(one, other), older(one, third), older(third, other)});
    }
  }
}

void Grounding::describe_term(int term) {
  Paintwork& now = terms_[term].at[0];
  if (term < named_terms) {
    one_of(now.has_sort = variables(sorts_));
  } else {
    now.has_sort.assign(sorts_, Gates::no);
    now.has_sort[term - named_terms] = Gates::yes;
  }
  now.rest_older = variables(sorts_);
  now.rest_younger = variables(sorts_);
  for (int sort = 0; sort < sorts_; ++sort) {
    const Count& seen = terms_[term].rest.emplace_back(new_count());
    for (int least = 1; least <= largest_; ++least) gates_.clause({-seen[least], rest_[sort][least]});
    const int older = now.rest_older[sort];
    const int younger = now.rest_younger[sort];
    gates_.clause({-seen[1], older, younger});
    gates_.clause({seen[1], -gates_.any({older, younger})});
    gates_.clause({seen[2], -older, -younger});
  }
}

void Grounding::identify(int one, int other) {
  const Term& a = terms_[one];
  const Term& b = terms_[other];
  const auto agree = [&](const Literals& ours, const Literals& theirs) {
    for (std::size_t index = 0; index < ours.size(); ++index) {
      gates_.clause({-a.equals[other], -ours[index], theirs[index]});
      gates_.clause({-a.equals[other], ours[index], -theirs[index]});
    }
  };
  agree(a.is_next_to, b.is_next_to);
  agree(a.at[0].has_sort, b.at[0].has_sort);
  agree(a.at[0].rest_older, b.at[0].rest_older);
  agree(a.at[0].rest_younger, b.at[0].rest_younger);
  for (int sort = 0; sort < sorts_; ++sort) agree(a.rest[sort], b.rest[sort]);
}

/// The oldest node of the sort, a and s aside, is a term. It is older than all of the rest, and so than any
/// term that one of those is older than.
void Grounding::precede_rest(int sort) {
  Literals candidates;
  for (const Term& term : terms_)
    candidates.push_back(gates_.all({term.exists, term.at[0].has_sort[sort], -term.equals[agent_term],
                                     -term.equals[index_of(Node::start)]}));
  gates_.clause({-rest_[sort][1], gates_.any(candidates)});
  for (int term = 0; term < std::ssize(terms_); ++term) {
    Literals clause = {-terms_[term].at[0].rest_older[sort]};
    for (int elder = 0; elder < std::ssize(terms_); ++elder)
      clause.push_back(gates_.all({candidates[elder], terms_[elder].at[0].is_older[term]}));
    gates_.clause(clause);
  }
}

/// The agent's node gets the paint, and becomes the youngest if that changes its color.
void Grounding::repaint(int term) {
  Literals keeps;
  for (int color = 0; color + 1 < sorts_; ++color)
    keeps.push_back(gates_.all({paints_[color], has_trait(agent_term, color, Moment::before)}));
  const auto is_renewed = [&](int one) {
    return gates_.all({terms_[one].equals[agent_term], -gates_.any(keeps)});
  };
  auto& [before, after] = terms_[term].at;
  for (int sort = 0; sort < sorts_; ++sort) {
    after.has_sort.push_back(
        gates_.choose(terms_[term].equals[agent_term], paints_[sort], before.has_sort[sort]));
    after.rest_older.push_back(
        gates_.any({before.rest_older[sort], gates_.all({is_renewed(term), before.rest_younger[sort]})}));
    after.rest_younger.push_back(gates_.all({-is_renewed(term), before.rest_younger[sort]}));
  }
  for (int other = 0; other < std::ssize(terms_); ++other)
    after.is_older.push_back(
        gates_.all({-is_renewed(term), gates_.any({is_renewed(other), before.is_older[other]})}));
}

std::vector<int> Grounding::sorts_with(int trait) const {
  std::vector<int> sorts;
  for (int color = 0; color + 1 < sorts_; ++color) {
    if (trait == color || trait == used || trait == any_node) sorts.push_back(color);
  }
  if (trait == 0 || trait == fresh || trait == any_node) sorts.push_back(sorts_ - 1);
  return sorts;
}

int Grounding::has_trait(int term, int trait, Moment moment) {
  Literals ways;
  for (const int sort : sorts_with(trait))
    ways.push_back(terms_[term].at[static_cast<int>(moment)].has_sort[sort]);
  return trait == any_node ? Gates::yes : gates_.any(ways);
}

const Grounding::Count& Grounding::count(int center, int trait, Moment moment) {
  Count& total = counts_[{center, trait, moment}];
  if (!total.empty()) return total;
  for (const int sort : sorts_with(trait)) {
    const Count& rest = center == everywhere ? rest_[sort] : terms_[center].rest[sort];
    total = total.empty() ? rest : sum(total, rest);
  }
  // A step changes only the agent's term among the new ones, so that comes last, and the other gates are
  // shared.
  for (int term = static_cast<int>(terms_.size()) - 1; term >= 0; --term) {
    const int is_near = center == everywhere ? Gates::yes : terms_[center].is_next_to[term];
    const int has_the_trait = has_trait(term, trait, term == agent_term ? moment : Moment::before);
    total = sum(total, {Gates::yes, gates_.all({terms_[term].is_new, is_near, has_the_trait})});
  }
  return total;
}

int Grounding::sees_by_age(const Formula& atom, int center) {
  const bool wants_older = atom.kind == Formula::Kind::sees_older;
  const Paintwork& then = terms_[center].at[static_cast<int>(atom.moment)];
  Literals ways;
  for (const int sort : sorts_with(atom.trait))
    ways.push_back((wants_older ? then.rest_older : then.rest_younger)[sort]);
  for (int term = 0; term < std::ssize(terms_); ++term) {
    ways.push_back(gates_.all({terms_[center].is_next_to[term], has_trait(term, atom.trait, atom.moment),
                               wants_older ? -then.is_older[term] : then.is_older[term]}));
  }
  return gates_.any(ways);
}

/// Where the counts do not decide a comparison, it may go either way.
int Grounding::exceeds(const Formula& atom) {
  int& answer = comparisons_[{atom.larger, atom.smaller, atom.moment}];
  if (answer != 0) return answer;
  answer = gates_.variable();
  const auto reaches = [&](Amount amount, int least) {
    if (amount.is_constant) return amount.value >= least ? Gates::yes : Gates::no;
    return count(atom.moment == Moment::after ? next_term : agent_term, amount.value, atom.moment)[least];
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
  assert(one < std::ssize(terms_) && other < std::ssize(terms_) && atom.parts.empty());
  switch (atom.kind) {
    case Formula::Kind::paints: return paints_[atom.trait];
    case Formula::Kind::is: return has_trait(one, atom.trait, atom.moment);
    case Formula::Kind::same: return terms_[one].equals[other];
    case Formula::Kind::edge: return terms_[one].is_next_to[other];
    case Formula::Kind::older: return terms_[one].at[static_cast<int>(atom.moment)].is_older[other];
    case Formula::Kind::sees: return count(one, atom.trait, atom.moment).at(atom.number);
    case Formula::Kind::total: return count(everywhere, atom.trait, atom.moment).at(atom.number);
    case Formula::Kind::cyclic: return is_cyclic_;
    case Formula::Kind::memory: return memory_[static_cast<int>(atom.moment)].at(atom.trait);
    case Formula::Kind::exceeds: return exceeds(atom);
    case Formula::Kind::sees_older:
    case Formula::Kind::sees_younger: return sees_by_age(atom, one);
    case Formula::Kind::all:
    case Formula::Kind::any:
    case Formula::Kind::negation:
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
  if (formula.kind == Formula::Kind::defined) return definitions_.at(formula.number);
  if (formula.moment == Moment::before) return atom_at(formula, binding);
  Binding stayed = binding;
  stayed[agent_term] = next_term;
  Binding moved = stayed;
  moved[index_of(Node::previous)] = agent_term;
  return gates_.choose(terms_[next_term].equals[agent_term], atom_at(formula, stayed),
                       atom_at(formula, moved));
}

int Grounding::literal(const Formula& formula) { return literal(formula, as_named); }

void Grounding::forbid(const Formula& formula, int when) { forbid(formula, {-when}, as_named, Node::x); }

/// Binds `variable` and those after it.
void Grounding::forbid(const Formula& formula, const Literals& clause, Binding binding, Node variable) {
  const bool is_mentioned = formula.mentions(variable);
  for (int term = 0; term < (is_mentioned ? std::ssize(terms_) : 1); ++term) {
    binding[index_of(variable)] = term;
    Literals longer = clause;
    longer.push_back(-terms_[term].is_new);
    if (variable != Node::w) {
      forbid(formula, longer, binding, static_cast<Node>(index_of(variable) + 1));
      continue;
    }
    if (formula.kind != Formula::Kind::all) longer.push_back(-literal(formula, binding));
    for (std::size_t part = 0; formula.kind == Formula::Kind::all && part < formula.parts.size(); ++part)
      longer.push_back(-literal(formula.parts[part], binding));
    gates_.clause(longer);
  }
}

}  // namespace crayon::proof_checker
