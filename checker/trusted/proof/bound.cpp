#include "checker/trusted/proof/bound.hpp"

namespace crayon::proof_checker {
namespace {

constexpr int largest_power = 250;

/// A coefficient past the largest stays there, and stands for any greater one.
void add_term(Polynomial& sum, std::pair<int, int> powers, std::uint64_t coefficient,
              std::uint64_t factor = 1) {
  constexpr std::uint64_t too_large = largest_coefficient + 1;
  if (factor == 0) return;
  const std::uint64_t product = coefficient > too_large / factor ? too_large : coefficient * factor;
  sum[powers] = std::min(sum[powers] + product, too_large);
}

/// Of a stretch whose ranks have one sum at this place. Each value of the part begins a new stretch.
Polynomial most_states(const Phases& phases, std::size_t place, const Sum& sum) {
  std::map<int, Phases> by_constant;
  for (const Phase* phase : phases) by_constant[phase->rank[place].constant].push_back(phase);
  Polynomial states;
  if (sum.heaviest() == 0) {
    for (const auto& [constant, alike] : by_constant) {
      for (const auto& [powers, coefficient] : most_states(alike, place + 1))
        add_term(states, powers, coefficient);
    }
    return states;
  }
  // The part has at most heaviest·(n or Δ) + constants values.
  const int constants = by_constant.rbegin()->first - by_constant.begin()->first + 1;
  for (const auto& [powers, coefficient] : most_states(phases, place + 1)) {
    const auto [of_nodes, of_degree] = powers;
    add_term(states,
             sum.is_around_hub ? std::pair(of_nodes, of_degree + 1) : std::pair(of_nodes + 1, of_degree),
             coefficient, sum.heaviest());
    add_term(states, powers, coefficient, constants);
  }
  return states;
}

/// Of "n", "n^2" and so on; 0 if the next word is none of those.
int read_power(Line& line, const std::string& letter) {
  if (line.accept(letter)) return 1;
  if (!line.peek().starts_with(letter + "^")) return 0;
  return Line(line.take().substr(letter.size() + 1), line.number).whole_number(1, largest_power);
}

}  // namespace

Polynomial most_states(const Phases& phases, std::size_t place) {
  Polynomial most;
  std::map<Sum, Phases> by_sum;
  for (const Phase* phase : phases) {
    if (phase->rank.size() == place) most[{0, 0}] = 1;
    if (phase->rank.size() > place) by_sum[phase->rank[place].sum].push_back(phase);
  }
  for (const auto& [sum, alike] : by_sum) {
    for (const auto& [powers, coefficient] : most_states(alike, place, sum))
      most[powers] = std::max(most[powers], coefficient);
  }
  return most;
}

std::string text_of(const Polynomial& polynomial) {
  return spelled(polynomial, "Δ", [](int power) {
    constexpr std::array raised = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    std::string text;
    for (const char digit : std::to_string(power)) text += raised.at(digit - '0');
    return text;
  });
}

std::string spelled(const Polynomial& polynomial, const std::string& delta,
                    const std::function<std::string(int)>& superscript) {
  const auto power_text = [&](const std::string& letter, int power) {
    return power == 0 ? "" : power == 1 ? letter : letter + superscript(power);
  };
  std::vector<std::pair<int, int>> order;
  for (const auto& [powers, coefficient] : polynomial) order.push_back(powers);
  std::ranges::sort(order, std::greater(),
                    [](auto powers) { return std::pair(powers.first + powers.second, powers); });
  std::string text;
  for (const auto& powers : order) {
    const std::string letters = power_text("n", powers.first) + power_text(delta, powers.second);
    const std::uint64_t coefficient = polynomial.at(powers);
    text += (text.empty() ? "" : " + ") +
            (coefficient == 1 && !letters.empty() ? "" : std::to_string(coefficient)) + letters;
  }
  return text;
}

Polynomial read_polynomial(Line& line) {
  Polynomial polynomial;
  do {
    const auto coefficient = line.whole_number<std::uint64_t>(1, largest_coefficient);
    const int of_nodes = read_power(line, "n");
    const int of_degree = read_power(line, "Δ");
    if (!polynomial.emplace(std::pair(of_nodes, of_degree), coefficient).second)
      throw Unreadable(line.number, "two terms of the bound have the same powers");
  } while (line.accept("+"));
  return polynomial;
}

std::optional<Polynomial> checked_bound(const Argument& argument) {
  Phases phases;
  for (const Phase& phase : argument.phases) phases.push_back(&phase);
  Polynomial allowed = most_states(phases, 0);
  add_term(allowed, {0, 0}, 1);  // the stop, which needs no rank
  const bool is_too_large =
      std::ranges::any_of(allowed, [](const auto& term) { return term.second > largest_coefficient; });
  const std::optional<Polynomial>& stated = argument.theorem.bound;
  if (!stated) return is_too_large ? std::nullopt : std::optional(allowed);
  for (const auto& [powers, coefficient] : allowed) {
    if (!stated->contains(powers) || stated->at(powers) < coefficient)
      throw Wrong(
          argument.bound_line,
          "the ranks allow more actions than this bound" + (is_too_large ? "" : ": " + text_of(allowed)),
          Goal::ends);
  }
  return stated;
}

}  // namespace crayon::proof_checker
