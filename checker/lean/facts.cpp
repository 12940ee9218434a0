// Lean finds an axiom by its place in a list, so these lists are in the order of its own.
#include "checker/lean/facts.hpp"

#include <fmt/format.h>

#include <array>

namespace crayon::lean {
namespace {

using namespace term;
using Axioms = std::vector<Never>;

Axioms order_axioms(Predicate order) {
  return {{relates(order, x, x)},
          {relates(order, x, y), relates(order, y, z), !relates(order, x, z)},
          {!same(x, y), !relates(order, x, y), !relates(order, y, x)}};
}

Axioms past_axioms() {
  return {{edge(x, x)},
          {!is(Predicate::used, x), !colored(0, x)},
          {is(Predicate::recent, start)},
          {is(Predicate::recent, x), !is(Predicate::used, x)},
          {is(Predicate::is_open, x), !is(Predicate::is_open, y), !relates(Predicate::precedes, x, y)},
          {!is(Predicate::is_open, start)},
          {relates(Predicate::precedes, x, start)},
          {!is(Predicate::is_open, agent)},
          {is(Predicate::is_open, x), relates(Predicate::precedes, agent, x)},
          {is(Predicate::is_open, x), !is(Predicate::used, x), !same(x, agent)},
          {relates(Predicate::parent, x, y), !edge(x, y)},
          {relates(Predicate::parent, x, y), !relates(Predicate::precedes, x, y)},
          {relates(Predicate::parent, x, y), !is(Predicate::used, x)},
          {relates(Predicate::parent, x, y), !is(Predicate::used, y), !same(y, agent)},
          {relates(Predicate::parent, x, y), relates(Predicate::parent, z, y), !same(x, z)},
          {relates(Predicate::parent, x, y), is(Predicate::is_open, y), relates(Predicate::precedes, x, z),
           relates(Predicate::precedes, z, y)},
          {is(Predicate::used, x) || is(Predicate::is_open, x), !same(x, start),
           !has(x, 1, relates(Predicate::parent, y, x))},
          {is(Predicate::is_open, x), !same(x, agent),
           !has(x, 1, relates(Predicate::parent, x, y) && is(Predicate::is_open, y))}};
}

Axioms side_axioms() {
  return {{is(Predicate::used, x), !is(Predicate::used, y), !behind(x, y)},
          {is(Predicate::used, x) || is(Predicate::is_open, x), relates(Predicate::precedes, x, y),
           !behind(x, y)},
          {behind(x, y), edge(x, z), !same(y, z), !behind(z, y)},
          {is(Predicate::is_open, x), relates(Predicate::precedes, y, x), !relates(Predicate::ahead, x, y)},
          {behind(x, y), relates(Predicate::ahead, x, y), relates(Predicate::ahead, z, y), !behind(z, y)}};
}

Axioms one_of(Predicate predicate, int values, Term node) {
  const auto has_value = [&](int value) { return atom(symbol(predicate, value), node, start); };
  Axioms axioms(1);
  for (int value = 0; value < values; ++value) {
    axioms[0].push_back(!has_value(value));
    for (int other = 0; other < value; ++other) axioms.push_back({has_value(value), has_value(other)});
  }
  return axioms;
}

Axioms defining(const Formula& head, const Formula& body) { return {{head, !body}, {!head, body}}; }

Axioms step_axioms(int colors) {
  const Formula keeps_color = keeps(Predicate::color, colors, agent);
  const Formula joins = same(y, next) && !is(Predicate::is_open, y);
  Axioms axioms =
      Axioms{{!same(agent, next), !edge(agent, next)},
             {same(agent, next), !same(previous, previous_after)},
             {!same(agent, next), !same(agent, previous_after)}} +
      defining(is(Predicate::used, x, true), same(x, agent) || is(Predicate::used, x)) +
      defining(is(Predicate::recent, x, true),
               choose(keeps_color, is(Predicate::recent, x),
                      !same(agent, start) && (same(x, agent) || is(Predicate::recent, x)))) +
      defining(relates(Predicate::older, x, y, true),
               choose(keeps_color, relates(Predicate::older, x, y),
                      !same(x, agent) && (same(y, agent) || relates(Predicate::older, x, y)))) +
      defining(is(Predicate::is_open, x, true),
               same(x, next) || (is(Predicate::is_open, x) && relates(Predicate::precedes, x, next))) +
      defining(relates(Predicate::parent, x, y, true),
               choose(joins, same(x, agent), relates(Predicate::parent, x, y))) +
      defining(relates(Predicate::precedes, x, y, true),
               choose(joins, is(Predicate::is_open, x),
                      relates(Predicate::precedes, x, y) || (same(x, next) && !is(Predicate::is_open, y))));
  for (int kept = 0; kept < colors; ++kept) {
    axioms.push_back({colored(kept, x), !same(x, agent), !colored(kept, x, true)});
    axioms.push_back({colored(kept, x, true), !same(x, agent), !colored(kept, x)});
  }
  return axioms;
}

}  // namespace

std::vector<Fact> axioms_of(int colors, int states, const std::vector<Never>& of_class) {
  const Axioms of_state = order_axioms(Predicate::older) + order_axioms(Predicate::precedes) + past_axioms() +
                          side_axioms() + of_class + one_of(Predicate::color, colors, x) +
                          one_of(Predicate::memory, states, start);
  std::vector<Fact> facts;
  const auto add = [&](const std::string& list, const Axioms& axioms, bool is_after) {
    for (std::size_t index = 0; index < axioms.size(); ++index)
      facts.push_back({fmt::format("(.{} {})", list, index),
                       is_after ? at(true, axioms[index]) : axioms[index], is_after});
  };
  add("state false", of_state, false);
  add("step", step_axioms(colors), false);
  add("state true", of_state, true);
  return facts;
}

Fact lemma_fact(int index, const Never& lemma) { return {fmt::format("(.lemma {})", index), lemma}; }

Fact reflexivity() { return {".reflexive", {!same(x, x)}}; }

Fact congruence(const Formula& symbol, bool is_in_first) {
  if (is_in_first)
    return {"(.congruentInX " + symbol.text() + ")", {same(x, z), atom(symbol, x, y), !atom(symbol, z, y)}};
  return {"(.congruentInY " + symbol.text() + ")", {same(y, z), atom(symbol, x, y), !atom(symbol, x, z)}};
}

Fact enough(int least, const Formula& body) {
  Never never = {!has(x, least, body)};
  for (Term member = y + least - 1; member >= y; --member) {
    never.push_back(apply(body, x, member));
    for (Term other = y; other < member; ++other) never.push_back(!same(other, member));
  }
  return {fmt::format("(.enough {} {})", least, body.text()), never};
}

Fact witness_fits(int least, int place, const Formula& body) {
  return {fmt::format("(.witnessFits {} {} {})", least, place, body.text()),
          {has(x, least, body), atom(nth(place, body), x, y), !apply(body, x, y)}};
}

Fact witnesses_differ(int least, int place, int other, const Formula& body) {
  return {fmt::format("(.witnessesDiffer {} {} {} {})", least, place, other, body.text()),
          {has(x, least, body), atom(nth(place, body), x, y), atom(nth(other, body), x, z), same(y, z)}};
}

Formula is_first(Order order, const Formula& body) {
  const Formula comes_before =
      order == Order::youngest
          ? relates(Predicate::older, x, y)
          : relates(order == Order::oldest ? Predicate::older : Predicate::precedes, y, x);
  return apply(body, start, y) && !has(y, 1, comes_before && apply(body, start, y));
}

Fact has_first(Order order, const Formula& body) {
  constexpr std::array names = {"oldest", "youngest", "topmost"};
  return {fmt::format("(.hasFirst .{} {})", names.at(static_cast<int>(order)), body.text()),
          {apply(body, start, x), !has(start, 1, is_first(order, body))}};
}

Fact exceeds_if_more(int least, const Formula& larger, const Formula& smaller) {
  return {fmt::format("(.exceedsIfMore {} {} {})", least, larger.text(), smaller.text()),
          {has(x, least, larger), !has(x, least, smaller), !atom(exceeds(larger, smaller), x, start)}};
}

Fact more_if_exceeds(int least, const Formula& larger, const Formula& smaller) {
  return {fmt::format("(.moreIfExceeds {} {} {})", least, larger.text(), smaller.text()),
          {atom(exceeds(larger, smaller), x, start), least == 0 ? constant(true) : has(x, least, smaller),
           !has(x, least + 1, larger)}};
}

}  // namespace crayon::lean
