#include "checker/lean/argument.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "checker/lean/conditions.hpp"
#include "checker/lean/needs.hpp"
#include "checker/lean/ranks.hpp"
#include "support/text.hpp"

namespace crayon::lean {
namespace {

std::vector<std::vector<int>> own_colors_of(const Algorithm& algorithm) {
  std::vector<std::vector<int>> by_rule;
  for (const Rule& rule : algorithm.rules) {
    std::vector<int>& colors = by_rule.emplace_back();
    for (int color = 0; color < algorithm.color_count(); ++color) {
      if (rule.own == any_color || rule.own == color) colors.push_back(color);
    }
  }
  return by_rule;
}

/// A case for each rule, and one for none.
template <class Key>
std::vector<Goal::Case> cases_by_rule(const Table& table,
                                      const std::map<std::pair<Key, int>, Needs::Lemmas>& needs, Key key) {
  std::vector<Goal::Case> cases;
  for (int rule = Needs::no_rule; rule < std::ssize(table.fires); ++rule) {
    const auto found = needs.find({key, rule});
    cases.push_back({rule == Needs::no_rule ? table.has_no_rule : table.fires[rule],
                     found == needs.end() ? Needs::Lemmas() : found->second});
  }
  return cases;
}

}  // namespace

Theory theory_of(const Claim& claim, const proof_checker::Argument& checked) {
  Theory theory;
  std::vector<Never> of_class;
  for (const PartInLean& part : claim.parts) of_class = of_class + part.axioms;
  for (const Never& axiom : of_class) theory.of_class |= words_in(axiom);
  theory.axioms = axioms_of(checked.colors(), claim.algorithm.state_count(), of_class);
  for (const proof_checker::Prohibition& lemma : checked.lemmas)
    theory.lemmas.push_back(
        lemma_fact(static_cast<int>(theory.lemmas.size()), conditions_of(lemma.never, checked.colors())));
  for (int color = 0; color < checked.colors(); ++color) theory.colors.push_back(colored(color, term::y));
  for (const proof_checker::Flag flag : proof_checker::all_flags) {
    if ((checked.flags & flag) == 0) continue;
    theory.flags.push_back(is(predicate_of(flag), term::y));
    theory.of_past |= flag == proof_checker::open ? words::tree : words::of(predicate_of(flag));
  }
  // The nearest node is a witness like any other.
  for (const proof_checker::Extreme extreme : checked.extremes) {
    if (extreme != proof_checker::Extreme::nearest) theory.orders.push_back(static_cast<Order>(extreme));
  }
  return theory;
}

Argument::Argument(const Claim& claim, const proof_checker::Argument& checked,
                   const std::function<bool()>& is_cancelled)
    : theory(theory_of(claim, checked)) {
  const Table& table = claim.table;
  const Needs needs = needs_of(checked, is_cancelled);
  const Ranks ranks(checked, own_colors_of(claim.algorithm));
  const bool repaints_all = checked.unvisited != proof_checker::fresh_node;
  const Never is_initial = {same(term::agent, term::start), same(term::previous, term::start), in_state(0),
                            !has(term::start, 1, is(Predicate::used, term::y))};
  const auto is_left_out = [&](Term node) {
    return !same(node, term::agent) && (repaints_all ? colored(0, node) : !is(Predicate::used, node));
  };
  std::vector<Formula> is_in;
  std::vector<std::string> phases;
  for (int phase = 0; phase < std::ssize(checked.phases); ++phase) {
    const int rule = checked.phases[phase].rule;
    const Formula condition = all(conditions_of(checked.phases[phase].condition, checked.colors()));
    is_in.push_back(table.fires[rule] && condition);
    phases.push_back(fmt::format("⟨.and (tableAsData.fires {}) {}, {}, [{}]⟩", rule, condition.text(),
                                 ranks.text_of(phase), fmt::join(needs.successors[phase], ", ")));
  }

  const auto add_end = [&](proof_checker::Goal goal, Never never) {
    goals.push_back(
        {checked.unvisited_line, std::move(never), cases_by_rule(table, needs.to_end_well, goal)});
  };
  add_end(proof_checker::Goal::has_action, {!table.goes_on, !table.stops});
  add_end(proof_checker::Goal::stops_on_start, {table.stops, !same(term::agent, term::start)});
  add_end(proof_checker::Goal::visits_all,
          {table.stops, edge(term::x, term::y), is_left_out(term::x), !is_left_out(term::y)});
  goals.push_back(
      {checked.end_line, Never{table.goes_on, !any(is_in)} + is_initial, {{constant(true), needs.to_begin}}});
  std::vector<std::string> lemmas;
  for (int lemma = 0; lemma < std::ssize(theory.lemmas); ++lemma) {
    const Never& never = theory.lemmas[lemma].never;
    const int line = checked.lemmas[lemma].line;
    lemmas.push_back(text_of(never));
    opening_goals.push_back({line, is_initial + never, {{}}});
    goals.push_back(
        {line, Never{table.takes_step} + at(true, never), cases_by_rule(table, needs.to_keep, lemma)});
  }
  const Formula goes_on_after = table.goes_on.at(true);
  for (int phase = 0; phase < std::ssize(checked.phases); ++phase) {
    std::vector<Formula> descents;
    for (const int successor : needs.successors[phase])
      descents.push_back(is_in[successor].at(true) && ranks.lowers(phase, successor));
    goals.push_back({checked.phases[phase].line,
                     {table.takes_step, is_in[phase], goes_on_after, !any(descents)},
                     {{constant(true), needs.to_descend[phase]}}});
  }

  std::vector<std::string> of_class;
  for (const PartInLean& part : claim.parts) of_class.push_back(part.axioms_text);
  text = fmt::format(
      "def tableAsData : Table := {}\n\ndef argument : Argument where\n  table := tableAsData\n  ofClass := "
      "{}\n"
      "  lemmas := [\n    {}]\n  repaintsAll := {}\n  phases := [\n    {}]\n  bound := {}\n",
      table.data, join(of_class, " ++ "), join(lemmas, ",\n    "), repaints_all, join(phases, ",\n    "),
      polynomial_text(claim.bound));
}

}  // namespace crayon::lean
