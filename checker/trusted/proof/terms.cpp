#include "checker/trusted/proof/terms.hpp"

namespace crayon::proof_checker {
namespace {

constexpr int start = static_cast<int>(Node::start);
constexpr int term_x = static_cast<int>(Node::x);

/// Whether a node of the rest can be so linked to a term. It is not a, so if it is fresh it was never stood
/// on.
bool may_have(Link link, Sort sort, unsigned known) {
  if (link == Link::other) return true;
  return (known & open) != 0 && (sort.flags & (link == Link::above ? open : used)) != 0;
}

std::vector<Terms::Count>& rest_by(Link link, Terms::Look& look) {
  return look.rest.at(static_cast<int>(link));
}

}  // namespace

Terms::Terms(const Argument& argument, int largest, Gates& gates)
    : sorts(argument.sorts()),
      named(1 + static_cast<int>(argument.has_z() ? Node::z : Node::y)),
      paints(gates.one_of(argument.colors())),
      gates_(gates),
      colors_(argument.colors()),
      largest_(largest),
      flags_(argument.flags) {
  const bool has_tree = (flags_ & open) != 0;
  for (std::size_t sort = 0; sort < sorts.size(); ++sort) rest.push_back(new_count(true));
  constexpr int for_parent = 1, for_cycles = 3;
  const int tree_witnesses = !has_tree ? 0 : for_parent + (argument.is_on_forests ? 0 : for_cycles);
  if (argument.extremes.size() * sorts.size() > most_extremes)
    throw Unreadable(argument.unvisited_line,
                     "a proof may use at most " + std::to_string(most_extremes) +
                         " extreme nodes: one for each order, color and kind of past");
  while (size() < named + tree_witnesses) add_term(std::nullopt);
  for (std::size_t round = 0; round < argument.extremes.size(); ++round) {
    for (const Sort sort : sorts) add_term(sort);
  }
  for (int one = 0; one < size(); ++one) {
    Term& term = terms[one];
    term.equals = term.is_next_to = term.precedes = Literals(size(), Gates::no);
    term.before.is_older = term.before.is_parent_of = term.before.is_above = Literals(size(), Gates::no);
    term.equals[one] = Gates::yes;
    for (int other = 0; other < one; ++other) relate(one, other);
    count_rest(term);
  }
  make_total([](Term& term) -> Literals& { return term.before.is_older; });
  if (has_tree) grow_tree();
  if (has_tree) witness_parent();
  if (tree_witnesses > for_parent) witness_cycles();
  for (int one = 0; one < named; ++one) {
    for (int other = 0; other < one; ++other) identify(one, other);
  }
  for (const Extreme extreme : argument.extremes) {
    for (int sort = 0; sort < std::ssize(sorts); ++sort) witness_extreme(extreme, sort);
  }
  repaint();
  if (has_tree) move_on_tree();
}

int Terms::has_trait(int term, Trait trait, Moment moment) {
  const Look& look = terms[term].at(moment);
  Literals colors;
  for (int color = 0; color < colors_; ++color) {
    if (trait.allows(color)) colors.push_back(look.has_color[color]);
  }
  Literals facts = {std::ssize(colors) == colors_ ? Gates::yes : gates_.any(colors)};
  for (const Flag flag : all_flags) {
    assert(!trait.asks(flag) || (flags_ & flag) != 0);
    if ((trait.with & flag) != 0) facts.push_back(look.has_flag.at(flag));
    if ((trait.without & flag) != 0) facts.push_back(-look.has_flag.at(flag));
  }
  return gates_.all(facts);
}

Terms::Count Terms::new_count(bool is_possible) {
  Count count = is_possible ? gates_.variables(largest_) : Literals(largest_, Gates::no);
  for (int level = 1; level < largest_; ++level) gates_.clause({-count[level], count[level - 1]});
  return count;
}

/// Without a sort, it may have any.
void Terms::add_term(std::optional<Sort> sort) {
  const bool is_named = size() < named;
  Term& term = terms.emplace_back();
  term.is_new = term.exists = is_named ? Gates::yes : gates_.variable();
  Look& look = term.before;
  look.has_color = sort ? Literals(colors_, Gates::no) : gates_.one_of(colors_);
  if (sort) look.has_color[sort->color] = Gates::yes;
  for (const Flag flag : all_flags) {
    look.has_flag[flag] = Gates::no;
    if (sort && (sort->flags & flag) != 0) look.has_flag[flag] = Gates::yes;
    if (!sort && (flags_ & flag) != 0) look.has_flag[flag] = gates_.variable();
  }
  gates_.clause({look.has_flag[used], look.has_color[0]});
}

/// Ages order the nodes, so two terms are equal if neither is older. Only named terms may be equal, and those
/// that do not exist take any places of their own in the order.
void Terms::relate(int one, int other) {
  assert(other < one);
  Term& late = terms[one];
  Term& early = terms[other];
  const int late_is_older = gates_.variable();
  const int early_is_older = one < named ? gates_.variable() : -late_is_older;
  gates_.clause({-late_is_older, -early_is_older});
  late.before.is_older[other] = late_is_older;
  early.before.is_older[one] = early_is_older;

  const int are_equal = one < named ? gates_.all({-late_is_older, -early_is_older}) : Gates::no;
  late.equals[other] = early.equals[one] = are_equal;
  late.is_new = gates_.all({late.is_new, -are_equal});

  const int are_adjacent = gates_.all({gates_.variable(), late.exists, early.exists, -are_equal});
  late.is_next_to[other] = early.is_next_to[one] = are_adjacent;
}

/// If one comes before another, any third comes after the one or before the other. This makes the order
/// transitive, and gives equal terms the same place in it.
void Terms::make_total(Order order) {
  for (int one = 0; one < size(); ++one) {
    for (int other = 0; other < size(); ++other) {
      for (int third = 0; third < size() && one != other; ++third)
        gates_.clause({-order(terms[one])[other], order(terms[one])[third], order(terms[third])[other]});
    }
  }
}

/// Without the tree of visits, every neighbor counts as "other".
void Terms::count_rest(Term& term) {
  Look& look = term.before;
  for (std::size_t sort = 0; sort < sorts.size(); ++sort) {
    Literals neighbors;
    for (const Link link : {Link::other, Link::parent, Link::child, Link::above}) {
      const Count& seen = rest_by(link, look).emplace_back(new_count(may_have(link, sorts[sort], flags_)));
      for (int level = 0; level < largest_; ++level) gates_.clause({-seen[level], rest[sort][level]});
      neighbors.insert(neighbors.end(), {seen[0], seen[1]});
    }
    const Literals more_than = gates_.tally(neighbors, 2);
    const int older = look.rest_older.emplace_back(gates_.variable());
    const int younger = look.rest_younger.emplace_back(gates_.variable());
    gates_.clause({-more_than[0], older, younger});
    gates_.clause({more_than[0], -gates_.any({older, younger})});
    gates_.clause({more_than[1], -older, -younger});
  }
}

void Terms::identify(int one, int other) {
  const Term& a = terms[one];
  const Term& b = terms[other];
  const auto agree = [&](const Literals& ours, const Literals& theirs) {
    for (std::size_t index = 0; index < ours.size(); ++index) {
      gates_.clause({-a.equals[other], -ours[index], theirs[index]});
      gates_.clause({-a.equals[other], ours[index], -theirs[index]});
    }
  };
  agree(a.is_next_to, b.is_next_to);
  agree(a.before.has_color, b.before.has_color);
  for (const Flag flag : all_flags) agree({a.before.has_flag.at(flag)}, {b.before.has_flag.at(flag)});
  agree(a.before.is_parent_of, b.before.is_parent_of);
  for (const Term& third : terms) agree({third.before.is_parent_of[one]}, {third.before.is_parent_of[other]});
  agree(a.before.rest_older, b.before.rest_older);
  agree(a.before.rest_younger, b.before.rest_younger);
  for (int link = 0; link < tree_links; ++link) {
    for (std::size_t sort = 0; sort < sorts.size(); ++sort)
      agree(a.before.rest[link][sort], b.before.rest[link][sort]);
  }
}

/// The left nodes can be ordered by when they were last open, the latest first and else as they were on the
/// way. A node gets its parent as it becomes open, and that stays open for as long. So each parent comes
/// first.
void Terms::grow_tree() {
  for (int one = 0; one < size(); ++one) {
    for (int other = 0; other < one; ++other) {
      const int is_first = gates_.variable();
      terms[one].precedes[other] = gates_.all({-terms[one].equals[other], is_first});
      terms[other].precedes[one] = gates_.all({-terms[one].equals[other], -is_first});
    }
  }
  make_total([](Term& term) -> Literals& { return term.precedes; });
  for (Term& term : terms) {
    const int is_open = term.before.has_flag[open];
    for (int other = 0; other < size(); ++other) {
      const int precedes = term.precedes[other];
      gates_.clause({-is_open, terms[other].before.has_flag[open], precedes});
      term.before.is_above[other] = gates_.all({is_open, precedes});
      term.before.is_parent_of[other] = gates_.all({gates_.variable(), term.is_next_to[other], precedes});
    }
  }
}

void Terms::witness_parent() {
  gates_.clause({-terms[named].exists, terms[named].before.is_parent_of[agent]});
  for (const Count& parents : rest_by(Link::parent, terms[agent].before)) gates_.clause({-parents[0]});
}

void Terms::witness_cycles() {
  const int child = named + 1;
  gates_.clause({-terms[child].exists, terms[term_x].before.is_parent_of[child]});
  for (const auto& [center, witness] : {std::pair{agent, named + 2}, {term_x, named + 3}}) {
    const Term& upper = terms[witness];
    gates_.clause({-upper.exists, gates_.all({upper.is_next_to[center], upper.before.is_above[center]})});
    for (std::size_t sort = 0; sort < sorts.size(); ++sort) {
      if ((sorts[sort].flags & open) == 0) continue;
      Look& look = terms[center].before;
      gates_.clause({-rest_by(Link::above, look)[sort][0], upper.exists});
      gates_.clause({-rest_by(Link::parent, look)[sort][0], upper.exists});
      if (center == term_x) gates_.clause({-rest_by(Link::child, look)[sort][0]});
    }
  }
}

/// The extreme node of the sort, a and s aside, is a term. It comes before all of the rest, and so before any
/// term that one of those comes before. The nearest is a neighbor of a, if any is.
void Terms::witness_extreme(Extreme extreme, int sort) {
  const Trait exactly = trait_of(sorts[sort], flags_);
  Literals candidates;
  for (int term = 0; term < size(); ++term)
    candidates.push_back(gates_.all({terms[term].exists, has_trait(term, exactly, Moment::before),
                                     -terms[term].equals[agent], -terms[term].equals[start]}));
  gates_.clause({-rest[sort][0], gates_.any(candidates)});
  for (int term = 0; term < size(); ++term) {
    Look& look = terms[term].before;
    // Whether a node of the rest is known to come before this term, and whether each term does.
    int follows_rest = Gates::no;
    Literals follows;
    switch (extreme) {
      case Extreme::oldest:
        follows_rest = look.rest_older[sort];
        for (const Term& other : terms) follows.push_back(other.before.is_older[term]);
        break;
      case Extreme::youngest:
        follows_rest = look.rest_younger[sort];
        follows = look.is_older;
        break;
      case Extreme::nearest:
        for (int link = 0; link < tree_links && term == agent; ++link)
          follows_rest = gates_.any({follows_rest, look.rest[link][sort][0]});
        follows = terms[term].is_next_to;
        break;
      case Extreme::topmost:
        follows_rest =
            gates_.any({rest_by(Link::parent, look)[sort][0], rest_by(Link::above, look)[sort][0]});
        for (const Term& other : terms) follows.push_back(other.precedes[term]);
        break;
    }
    Literals clause = {-follows_rest};
    for (int other = 0; other < size(); ++other)
      clause.push_back(gates_.all({candidates[other], follows[other]}));
    gates_.clause(clause);
  }
}

/// The agent's node gets the paint. If that changes its color, it becomes the youngest, and recent.
void Terms::repaint() {
  Literals keeps;
  for (int color = 0; color < colors_; ++color)
    keeps.push_back(gates_.all({paints[color], terms[agent].before.has_color[color]}));
  const auto is_renewed = [&](int term) {
    return gates_.all({terms[term].equals[agent], -gates_.any(keeps)});
  };
  renews_start = is_renewed(start);
  for (int term = 0; term < size(); ++term) {
    const int is_agent = terms[term].equals[agent];
    const Look& before = terms[term].before;
    Look& after = terms[term].after = before;
    for (int color = 0; color < colors_; ++color)
      after.has_color[color] = gates_.choose(is_agent, paints[color], before.has_color[color]);
    after.has_flag[used] = gates_.any({is_agent, before.has_flag.at(used)});
    after.has_flag[recent] =
        gates_.all({-renews_start, gates_.any({is_renewed(term), before.has_flag.at(recent)})});
    for (std::size_t sort = 0; sort < sorts.size(); ++sort) {
      after.rest_older[sort] =
          gates_.any({before.rest_older[sort], gates_.all({is_renewed(term), before.rest_younger[sort]})});
      after.rest_younger[sort] = gates_.all({-is_renewed(term), before.rest_younger[sort]});
    }
    for (int other = 0; other < size(); ++other)
      after.is_older[other] =
          gates_.all({-is_renewed(term), gates_.any({is_renewed(other), before.is_older[other]})});
  }
}

/// If the next node is open, the way is cut off after it. Otherwise it joins the way, with a as its parent.
void Terms::move_on_tree() {
  const Look& of_next = terms[next].before;
  jumps = gates_.all({of_next.is_above[agent], -of_next.is_parent_of[agent]});
  const auto joins = [&](int term) {
    return gates_.all({terms[term].equals[next], -of_next.has_flag.at(open)});
  };
  for (int term = 0; term < size(); ++term) {
    Look& before = terms[term].before;
    Look& after = terms[term].after;
    const int stays_open = gates_.all({before.has_flag[open], -of_next.is_above[term]});
    after.has_flag[open] = gates_.any({joins(term), stays_open});
    for (int other = 0; other < size(); ++other) {
      const int is_off_way = gates_.all({-terms[other].before.has_flag[open], -joins(other)});
      after.is_above[other] =
          gates_.choose(joins(term), is_off_way, gates_.all({stays_open, before.is_above[other]}));
      after.is_parent_of[other] =
          gates_.choose(joins(other), terms[term].equals[agent], before.is_parent_of[other]);
    }
    // A node that joins the way keeps its last parent as a neighbor.
    for (std::size_t sort = 0; sort < sorts.size(); ++sort) {
      const int was_parent = rest_by(Link::parent, before)[sort][0];
      Count& parents = rest_by(Link::parent, after)[sort];
      for (int& level : parents) level = gates_.all({level, -joins(term)});
      Count& others = rest_by((sorts[sort].flags & open) != 0 ? Link::above : Link::other, after)[sort];
      others.push_back(gates_.all({joins(term), was_parent}));
      others = gates_.tally(others, largest_);
    }
  }
}

}  // namespace crayon::proof_checker
