#include "checker/prove/proof_writer.hpp"

#include <fmt/format.h>

#include <map>

#include "algorithms/load_algorithm.hpp"
#include "support/bits.hpp"
#include "support/input_error.hpp"
#include "support/text.hpp"
#include "support/unicode.hpp"

namespace crayon::prover {
namespace {

std::string write_trait(const Algorithm& algorithm, int trait) {
  return trait < max_colors ? algorithm.colors[trait]
                            : std::array{"<fresh>", "<used>", "*"}[trait - max_colors];
}

std::string write_atom(const Algorithm& algorithm, const Atom& atom) {
  if (atom.kind == Atom::Kind::cyclic) return "cyclic";
  if (atom.kind == Atom::Kind::memory) return "memory(" + algorithm.states[atom.trait] + ")";
  constexpr std::array kinds = {"is", "same", "edge", "older", "sees", "sees_older", "sees_younger", "total"};
  constexpr std::array terms = {"a", "s", "p", "x", "y"};
  const bool relates =
      atom.kind == Atom::Kind::same || atom.kind == Atom::Kind::edge || atom.kind == Atom::Kind::older;
  std::vector<std::string> arguments;
  if (atom.kind != Atom::Kind::total) arguments.emplace_back(terms[static_cast<int>(atom.node)]);
  arguments.push_back(relates ? terms[static_cast<int>(atom.other)] : write_trait(algorithm, atom.trait));
  if (atom.count > 1) arguments.push_back(std::to_string(atom.count));
  return fmt::format("{}({})", kinds[static_cast<int>(atom.kind)], join(arguments, ", "));
}

std::string write_measure(const Algorithm& algorithm, const Measure& measure) {
  if (measure.kind != Measure::Kind::outside)
    return std::array{"", "fresh", "younger", "older"}[static_cast<int>(measure.kind)];
  std::vector<std::string> names;
  for (const int color : Members(measure.colors)) names.push_back(algorithm.colors[color]);
  return "outside(" + join(names, ", ") + ")";
}

std::string write_ranks(const Proof& proof) {
  const Algorithm& algorithm = proof.algorithm;
  std::map<Phase, Rank> ranks;
  for (std::size_t phase = 0; phase < proof.ranking.phases.size(); ++phase)
    ranks[proof.ranking.phases[phase]] = proof.ranking.ranks[phase];
  std::string text;
  for (const auto& [phase, rank] : ranks) {
    text +=
        fmt::format("rank {}{} = {}", phase.rule + 1,
                    phase.conditions.empty() ? "" : " if " + write_conditions(algorithm, phase.conditions),
                    rank.levels[0]);
    for (std::size_t depth = 0; depth < rank.measures.size(); ++depth)
      text += fmt::format(", {}, {}", write_measure(algorithm, rank.measures[depth]), rank.levels[depth + 1]);
    text += "\n";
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

std::string write_conditions(const Algorithm& algorithm, const std::vector<Literal>& literals) {
  std::vector<std::string> parts;
  for (const auto& [atom, is_true] : literals)
    parts.push_back((is_true ? "" : "not ") + write_atom(algorithm, atom));
  return join(parts, ", ");
}

std::string write_certificate(const Proof& proof, const Commentary& commentary) {
  Algorithm algorithm = proof.algorithm;
  algorithm.graph_class = proof.family.graph_class;
  std::string text =
      "crayon-proof 1\n# To check it: crayon certify FILE\n\n" + write_rule_file(algorithm) + "\n";
  if (proof.family.is_bounded()) text += fmt::format("max-degree {}\n", proof.family.most_neighbors);
  text += "# At a stop, no node but the agent's is:\nunvisited " +
          write_trait(algorithm, proof.unvisited_trait) + "\n";

  text +=
      "\n# The lemmas. a is the agent's node, s the start and p the previous node; x and y are any nodes.\n";
  for (const std::string& entry : commentary.glossary) text += "# " + entry + "\n";
  const auto write_lemmas = [&](const std::vector<Lemma>& lemmas) {
    for (const Lemma& lemma : lemmas) text += "never " + write_conditions(algorithm, lemma) + "\n";
  };
  if (commentary.lemmas.empty()) write_lemmas(proof.lemmas);
  for (const auto& [sentence, lemmas] : commentary.lemmas) {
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
      algorithm.rules.size() != theorem.rules.size())
    throw InputError(source + ": the rules are not written plainly, and could be read in two ways");
  return algorithm;
}

}  // namespace crayon::prover
