#include "checker/prove/proof_writer.hpp"

#include <fmt/format.h>

#include <map>

#include "algorithms/load_algorithm.hpp"
#include "algorithms/rule_label.hpp"
#include "support/bits.hpp"
#include "support/input_error.hpp"
#include "support/text.hpp"
#include "support/unicode.hpp"

namespace crayon::prover {
namespace {

std::string write_measure(const Algorithm& algorithm, const Measure& measure) {
  std::vector<std::string> terms;
  const auto add = [&](int weight, const std::string& set) {
    if (weight > 0) terms.push_back((weight > 1 ? std::to_string(weight) + " " : "") + set);
  };
  for (const auto& [weight, colors] : measure.colors_by_weight())
    add(weight, (measure.is_around_hub ? "around(" : "nodes(") +
                    write_trait(in_colors(colors), algorithm.colors) + ")");
  constexpr std::array<const char*, past_set_count> past_sets = {
      "outside(<left>)", "outside(<recent>)", "outside(<open>)", "open", "younger", "older", "fresh"};
  for (int set = 0; set < past_set_count; ++set) add(measure.by_past[set], past_sets[set]);
  return join(terms, " + ");
}

std::string write_bound(const Polynomial& bound) {
  const auto power = [](const std::string& letter, int exponent) {
    return exponent == 0 ? "" : " " + letter + (exponent == 1 ? "" : "^" + std::to_string(exponent));
  };
  std::vector<std::string> terms;
  for (auto term = bound.rbegin(); term != bound.rend(); ++term)
    terms.push_back(std::to_string(term->second) + power("n", term->first.first) +
                    power("Δ", term->first.second));
  return "\n# No execution on n nodes with maximum degree Δ has more actions.\nbound " + join(terms, " + ") +
         "\n";
}

std::string write_successions(const Algorithm& algorithm, const Successions& successions) {
  const auto numbers = [](const std::set<int>& rules) {
    std::vector<std::string> places;
    for (const int rule : rules) places.push_back(std::to_string(rule + 1));
    return join(places, ", ");
  };
  std::string text = "\n# Which rules can fire, by their places in the table.\nfirst " +
                     numbers(successions.first_rules) + "\n";
  for (const auto& [rule, firing] : successions.firings) {
    text += "after " + std::to_string(rule + 1);
    if (algorithm.rules[rule].own == any_color)
      text += " on " + write_trait(in_colors(firing.own_colors), algorithm.colors);
    text += (firing.next_rules.empty() ? "" : " then " + numbers(firing.next_rules)) + "\n";
  }
  return text;
}

/// Those that the checker must be told of.
std::string write_means(Means used) {
  std::vector<std::string> names;
  for (const int index : Members(used & (means::tree | means::recency | means::oldest | means::youngest |
                                         means::topmost | means::nearest)))
    names.emplace_back(means::names[index]);
  return names.empty() ? "nothing" : join(names, ", ");
}

std::string write_ranks(const Proof& proof) {
  const Algorithm& algorithm = proof.algorithm;
  std::map<Phase, Rank> ranks;
  for (std::size_t phase = 0; phase < proof.ranking.phases.size(); ++phase)
    ranks[proof.ranking.phases[phase]] = proof.ranking.ranks[phase];
  std::string text;
  for (const auto& [phase, rank] : ranks) {
    text += fmt::format("rank {}{}{} = {}", phase.rule + 1, rank.is_away ? " away" : "",
                        phase.conditions.empty()
                            ? ""
                            : " if " + write_conditions(phase.conditions, algorithm.colors, algorithm.states),
                        rank.levels[0]);
    for (std::size_t depth = 0; depth < rank.measures.size(); ++depth)
      text += fmt::format(", {}{}, {}", write_measure(algorithm, rank.measures[depth]),
                          rank.offsets[depth] > 0 ? " + " + std::to_string(rank.offsets[depth]) : "",
                          rank.levels[depth + 1]);
    text += "  # rule " + bare_label(algorithm.rules[phase.rule]) + "\n";
  }
  return text;
}

/// A name may hold such a break, but the checker takes none. So it is spelt out.
std::string without_odd_line_breaks(std::string_view text) {
  std::string plain;
  while (!text.empty()) {
    const std::size_t length = odd_line_break_at(text);
    plain += length > 0 ? code_point_name(text) : std::string(1, text.front());
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return plain;
}

}  // namespace

std::string write_certificate(const Proof& proof, const Commentary& commentary) {
  Algorithm algorithm = proof.algorithm;
  algorithm.graph_class = proof.family.graph_class;
  std::string text =
      "crayon-proof 4\n# To check it: crayon certify FILE\n\n" + write_rule_file(algorithm) + "\n";
  if (proof.family.is_bounded()) text += fmt::format("max-degree {}\n", proof.family.most_neighbors);
  text += "# At a stop, no node but the agent's is:\nunvisited " +
          write_trait(proof.unvisited, algorithm.colors) + "\nusing " + write_means(proof.means) + "\n";

  text +=
      "\n# The lemmas. a is the agent's node, s the start and p the previous node; x, y and z are any "
      "nodes.\n";
  for (const std::string& entry : commentary.glossary) text += "# " + entry + "\n";
  const auto write_lemmas = [&](const std::vector<Lemma>& lemmas) {
    for (const Lemma& lemma : lemmas) text += write_lemma(algorithm, lemma) + "\n";
  };
  if (commentary.lemmas.empty()) write_lemmas(proof.lemmas);
  for (const auto& [sentence, lemmas, is_stated] : commentary.lemmas) {
    if (is_stated) continue;
    text += "\n# " + sentence + "\n";
    write_lemmas(lemmas);
  }

  if (!proof.successions.first_rules.empty()) text += write_successions(algorithm, proof.successions);
  text += "\n# The rank of a state, by the place in the table of the rule that fires. Each step lowers it.\n";
  for (const std::string& sentence : commentary.ranks) text += "# " + sentence + "\n";
  text += write_ranks(proof);
  if (!proof.ranking.bound.empty()) text += write_bound(proof.ranking.bound);
  return without_odd_line_breaks(text + "\nend\n");
}

Algorithm second_reading(const proof_checker::Theorem& theorem, const std::string& source) {
  Algorithm algorithm = algorithm_from_text(theorem.rule_file, source);
  if (algorithm.colors != theorem.colors || algorithm.states != theorem.states ||
      name_of(algorithm.graph_class) != theorem.graph_class ||
      algorithm.rules.size() != theorem.rules.size() ||
      algorithm.lemmas.size() != theorem.stated_lemmas.size())
    throw InputError(source + ": the rules are not written plainly, and could be read in two ways");
  return algorithm;
}

}  // namespace crayon::prover
