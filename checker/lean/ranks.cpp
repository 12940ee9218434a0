#include "checker/lean/ranks.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <numeric>

#include "checker/lean/conditions.hpp"
#include "checker/lean/table.hpp"
#include "checker/trusted/proof/bound.hpp"
#include "support/text.hpp"

namespace crayon::lean {
namespace {

using proof_checker::Polynomial;
using proof_checker::Sum;

Polynomial sum_of(Polynomial one, const Polynomial& other) {
  for (const auto& [powers, coefficient] : other) one[powers] += coefficient;
  return one;
}

/// Term by term.
bool is_at_most(const Polynomial& one, const Polynomial& other) {
  return std::ranges::all_of(one, [&](const auto& entry) {
    return other.contains(entry.first) && entry.second <= other.at(entry.first);
  });
}

}  // namespace

std::string polynomial_text(const Polynomial& polynomial) {
  std::vector<std::string> terms;
  for (auto entry = polynomial.rbegin(); entry != polynomial.rend(); ++entry)
    terms.push_back(fmt::format("({}, {}, {})", entry->second, entry->first.first, entry->first.second));
  return "(.ofTerms [" + join(terms, ", ") + "])";
}

Ranks::Ranks(const proof_checker::Argument& argument, std::vector<std::vector<int>> own_colors)
    : argument_(argument), own_colors_(std::move(own_colors)), parts_(argument.phases.size()) {
  std::vector<int> phases(parts_.size());
  std::iota(phases.begin(), phases.end(), 0);
  add_parts(phases, 0);
}

/// Invariant: the phases have the same sums and levels before this place. So the checker counts their states
/// together.
void Ranks::add_parts(const std::vector<int>& phases, std::size_t place) {
  const auto most_states = [&](const std::vector<int>& some) {
    proof_checker::Phases checked;
    for (const int phase : some) checked.push_back(&argument_.phases[phase]);
    return proof_checker::most_states(checked, place + 1);
  };
  std::map<Sum, std::map<int, std::vector<int>>> groups;
  for (const int phase : phases) {
    const auto& rank = argument_.phases[phase].rank;
    if (place < rank.size()) groups[rank[place].sum][rank[place].constant].push_back(phase);
  }
  for (const auto& [sum, by_constant] : groups) {
    Polynomial base;
    std::vector<int> alike;
    for (const auto& [constant, level] : by_constant) {
      alike.insert(alike.end(), level.begin(), level.end());
      if (sum.heaviest() > 0) continue;
      for (const int phase : level) parts_[phase].push_back({.polynomial = base});
      add_parts(level, place + 1);
      base = sum_of(base, most_states(level));
    }
    if (sum.heaviest() == 0) continue;
    const Polynomial worth = most_states(alike);
    for (const int phase : alike)
      parts_[phase].push_back(
          {sum, argument_.phases[phase].rank[place].constant - by_constant.begin()->first, worth});
    add_parts(alike, place + 1);
  }
}

std::optional<int> Ranks::hub_of(int phase) const {
  const proof_checker::Phase& checked = argument_.phases[phase];
  return checked.is_away ? std::optional(argument_.rules[checked.rule].target) : std::nullopt;
}

std::string Ranks::weights_text(const Sum& sum) const {
  std::vector<std::string> sets;
  for (const auto& [set, weight] : sum.by_set)
    sets.push_back(fmt::format("({}, {})", weight, membership(set, argument_.colors()).text()));
  return fmt::format("⟨[{}], [{}], {}⟩", fmt::join(std::span(sum.by_color).first(argument_.colors()), ", "),
                     join(sets, ", "), sum.is_around_hub);
}

std::string Ranks::text_of(int phase) const {
  std::vector<std::string> parts;
  for (const auto& [sum, offset, polynomial] : parts_[phase]) {
    if (!sum) {
      parts.push_back(".level " + polynomial_text(polynomial));
      continue;
    }
    parts.push_back(fmt::format(".sum {} {} {}", weights_text(*sum), offset, polynomial_text(polynomial)));
  }
  const int rule = argument_.phases[phase].rule;
  const std::optional<int> hub = hub_of(phase);
  return fmt::format("⟨[{}], {}, {}⟩, [{}]", fmt::join(own_colors_[rule], ", "), argument_.rules[rule].paint,
                     hub ? fmt::format("some {}", *hub) : "none", join(parts, ", "));
}

Polynomial Ranks::room(int phase, std::size_t place) const {
  if (place == parts_[phase].size()) return {{{0, 0}, 1}};
  const auto& [sum, offset, polynomial] = parts_[phase][place];
  if (!sum) return sum_of(polynomial, room(phase, place + 1));
  Polynomial product;
  const int by_degree = sum->is_around_hub ? 1 : 0;
  for (const auto& [powers, coefficient] : polynomial) {
    product[{powers.first + 1 - by_degree, powers.second + by_degree}] += coefficient * sum->heaviest();
    product[powers] += coefficient * (offset + 1);
  }
  return product;
}

Formula Ranks::adds_at_most(const Sum& sum, int phase, int allowance, std::span<const Item> items) const {
  if (items.empty()) {
    const int rule = argument_.phases[phase].rule;
    const int paint = argument_.rules[rule].paint;
    std::vector<Formula> heavy_enough;
    for (const int own : own_colors_[rule]) {
      if (sum.by_color[paint] <= sum.by_color[own] + allowance)
        heavy_enough.push_back(colored(own, term::agent));
    }
    return colored(paint, term::agent, true) && any(heavy_enough);
  }
  const auto& [weight, before, after] = items[0];
  const auto with = [&](int more) { return adds_at_most(sum, phase, allowance + more, items.subspan(1)); };
  return any({(before && !after) && with(weight), (before || !after) && with(0), with(-weight)});
}

Formula Ranks::rises_at_most(const Sum& sum, int phase, int successor, int allowance) const {
  const Formula moves = !same(term::agent, term::next);
  if (!sum.is_around_hub) {
    std::vector<Item> items;
    Never keeps_far_nodes;
    for (const auto& [kind, weight] : sum.by_set) {
      const Formula before = membership(kind, argument_.colors());
      const Formula after = before.at(true);
      items.push_back(
          {weight, apply(before, term::start, term::agent), apply(after, term::start, term::agent)});
      items.push_back({weight, moves && apply(before, term::start, term::next),
                       moves && apply(after, term::start, term::next)});
      keeps_far_nodes.push_back(!has(
          term::start, 1, (!same(term::y, term::agent) && !same(term::y, term::next)) && (after && !before)));
    }
    return all(keeps_far_nodes + Never{constant(true)}) && adds_at_most(sum, phase, allowance, items);
  }
  const std::optional<int> hub = hub_of(phase);
  const std::optional<int> next_hub = hub_of(successor);
  if (hub)
    return next_hub
               ? constant(false)
               : apply(neighbor_in(*hub), term::agent, term::next) && adds_at_most(sum, phase, allowance, {});
  if (!next_hub) return constant(allowance >= 0) && same(term::agent, term::next);
  return constant(allowance >= 0) && ((moves && colored(*next_hub, term::agent, true)) &&
                                      !has(term::agent, 2, neighbor_in(*next_hub)).at(true));
}

Formula Ranks::lowers(int phase, int successor, std::size_t place) const {
  if (place >= parts_[phase].size() || place >= parts_[successor].size()) return constant(false);
  const Part& own = parts_[phase][place];
  const Part& next = parts_[successor][place];
  if (!own.sum && !next.sum) {
    if (is_at_most(room(successor, place), own.polynomial)) return constant(true);
    return is_at_most(next.polynomial, own.polynomial) ? lowers(phase, successor, place + 1)
                                                       : constant(false);
  }
  if (!own.sum || !next.sum || own.polynomial != next.polynomial) return constant(false);
  // Sets that differ in the certificate, such as `fresh` and `outside(<used>)`, may be one to Lean.
  if (weights_text(*own.sum) != weights_text(*next.sum)) return constant(false);
  const int allowance = own.offset - next.offset;
  return rises_at_most(*own.sum, phase, successor, allowance - 1) ||
         (rises_at_most(*own.sum, phase, successor, allowance) && lowers(phase, successor, place + 1));
}

}  // namespace crayon::lean
