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
  if (measure.kind != Measure::Kind::outside)
    return std::array{"", "fresh", "open", "younger", "older"}[static_cast<int>(measure.kind)];
  return "outside(" + write_trait(measure.trait, algorithm.colors) + ")";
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
    text += fmt::format("rank {}{} = {}", phase.rule + 1,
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
  const int format = algorithm.graph_class.is_original() ? 2 : 3;
  std::string text = fmt::format("crayon-proof {}\n# To check it: crayon certify FILE\n\n{}\n", format,
                                 write_rule_file(algorithm));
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

  text += "\n# The rank of a state, by the place in the table of the rule that fires. Each step lowers it.\n";
  for (const std::string& sentence : commentary.ranks) text += "# " + sentence + "\n";
  return without_odd_line_breaks(text + write_ranks(proof) + "\nend\n");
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
