#include "checker/report/proof_report.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "checker/report/impasse_report.hpp"
#include "checker/report/narration.hpp"
#include "checker/report/obstacle_report.hpp"
#include "checker/report/sweep_report.hpp"
#include "checker/report/theorem.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

using prover::Proof;

std::string stated_lemmas_text(std::size_t lemmas) {
  if (lemmas == 0) return "";
  return fmt::format("{} before every action on those graphs.\n",
                     lemmas == 1 ? "Its lemma holds" : fmt::format("Its {} lemmas hold", lemmas));
}

std::string bound_text(const std::optional<prover::Polynomial>& bound) {
  return bound ? paragraph(proof_wording::bound_sentence(*bound)) : "";
}

std::string proof_text(const Proof& proof, std::size_t obligations) {
  std::string text;
  for (const std::string& entry : proof_wording::glossary(proof)) text += paragraph(entry);
  for (const proof_wording::Section& section : proof_wording::sections_of(proof)) {
    text += (text.empty() ? "" : "\n") + section.title + ".\n" + paragraph(section.argument);
    for (const proof_wording::NumberedLemma& lemma : section.lemmas) {
      text += paragraph(lemma.text + (lemma.is_stated ? " (From the rule file.)" : ""),
                        fmt::format("{:3}. ", lemma.number));
      if (!lemma.grounds.empty()) text += paragraph(lemma.grounds, "       ");
    }
  }
  text += "\nWhich rule can follow which, as far as all the lemmas tell:\n";
  for (const std::string& line : proof_wording::RuleFlow(proof).lines()) text += paragraph(line, "  ");
  text += "\n";
  for (const auto& [sentence, depth] : proof_wording::rank_sentences(proof))
    text += paragraph(sentence, std::string(2 + 2 * depth, ' ') + "- ");
  return text + fmt::format("\nThe separate checker has accepted the proof, with its {}.\n\n{}",
                            counted(obligations, "obligation"), proved_text(proof));
}

void add_proof(nlohmann::ordered_json& report, const Proof& proof) {
  const Algorithm& algorithm = proof.algorithm;
  report["lemmas"] = report["ranks"] = report["sections"] = report["follows"] =
      nlohmann::ordered_json::array();
  for (const proof_wording::Section& section : proof_wording::sections_of(proof)) {
    std::vector<int> numbers;
    for (const proof_wording::NumberedLemma& lemma : section.lemmas) {
      std::vector<std::string> never;
      for (const prover::Lemma& one : lemma.lemmas)
        never.push_back(write_conditions(one, algorithm.colors, algorithm.states));
      report["lemmas"].push_back(
          {{"text", lemma.text}, {"never", never}, {"needs", lemma.needs}, {"grounds", lemma.grounds}});
      numbers.push_back(lemma.number);
    }
    report["sections"].push_back({{"title", section.title}, {"text", section.argument}, {"lemmas", numbers}});
  }
  const proof_wording::RuleFlow flow(proof);
  for (const auto& [from, to] : flow.follows)
    report["follows"].push_back(nlohmann::ordered_json::array({flow.labels[from], flow.labels[to]}));
  for (const auto& [text, depth] : proof_wording::rank_sentences(proof))
    report["ranks"].push_back({{"text", text}, {"depth", depth}});
  const TheoremText theorem(algorithm, proof.family);
  report["theorem"] = theorem.sentence();
  report["setting"] = theorem.setting();
  report["glossary"] = proof_wording::glossary(proof);
  report["bound"]["text"] = proof_checker::text_of(proof.ranking.bound);
  for (auto term = proof.ranking.bound.rbegin(); term != proof.ranking.bound.rend(); ++term)
    report["bound"]["terms"].push_back({term->second, term->first.first, term->first.second});
}

}  // namespace

std::string describe_progress(const prover::ProofProgress& progress, double seconds) {
  return fmt::format("{}: {} at a proof; holds up to {}; {} hunted", describe_duration(seconds),
                     counted(progress.attempts + 1, "attempt"), counted(progress.swept_nodes, "node"),
                     counted(progress.hunted_graphs, "graph"));
}

std::string proved_text(const Proof& proof) {
  const TheoremText theorem(proof.algorithm, proof.family);
  return paragraph(theorem.setting()) + "Proved: " + theorem.sentence() + "\n" +
         stated_lemmas_text(proof.algorithm.lemmas.size()) + bound_text(proof.ranking.bound);
}

std::string certified_text(const proof_checker::Theorem& checked) {
  const TheoremText theorem(checked);
  return fmt::format("{}\nvalid: all {} are met.\n{}{}\n", checked_table(checked),
                     counted(checked.obligations, "obligation"), paragraph(theorem.setting()),
                     theorem.sentence()) +
         stated_lemmas_text(checked.stated_lemmas.size()) + bound_text(checked.bound);
}

std::string prove_text(const Algorithm& algorithm, const prover::ProveOptions& options,
                       const prover::ProveResult& result) {
  if (result.proof) return proof_text(*result.proof, result.obligations);
  if (result.counterexample && result.counterexample->breach) {
    return "A lemma of " + algorithm.name + " is violated.\n\n" + standing_text(algorithm, result.standing) +
           "\n" + render_text(*result.counterexample);
  }
  if (result.counterexample)
    return algorithm.name + " is violated.\n\n" + render_text(*result.counterexample);
  std::string text = paragraph(fmt::format("{} {}: {}.", algorithm.name,
                                           result.standing.first_open_goal == prover::Goal::stated_lemmas
                                               ? "is proved, but not all its lemmas"
                                               : "is neither proved nor refuted",
                                           undecided_reason(algorithm, result)));
  if (result.impasse) text += "\n" + standing_text(algorithm, result.standing);
  if (result.impasse && result.impasse->obstacle)
    text += "\n" + obstacle_text(algorithm, *result.impasse->obstacle);
  const prover::ProofProgress& progress = *options.progress;
  if (progress.swept_nodes == 0) return text;
  return text + "\n" +
         paragraph(fmt::format("It holds on all {} with up to {}{}, and a hunt on {} found no failure.",
                               options.family.members(), counted(progress.swept_nodes, "node"),
                               absent_proviso(algorithm), counted(progress.hunted_graphs, "graph")));
}

std::string prove_json(const Algorithm& algorithm, const prover::ProveOptions& options,
                       const prover::ProveResult& result) {
  nlohmann::ordered_json report = {
      {"format", 1},
      {"algorithm", algorithm.name},
      {"class", name_of(options.family.graph_class)},
      {"verdict",
       result.proof ? "proved" : name_of(result.counterexample ? Verdict::violated : Verdict::incomplete)},
      {"seed", options.seed}};
  if (options.family.is_bounded()) report["max_degree"] = options.family.most_neighbors;
  if (result.proof) {
    add_proof(report, *result.proof);
    report["obligations"] = result.obligations;
  } else if (!result.counterexample) {
    report["reason"] = undecided_reason(algorithm, result);
    if (result.impasse && result.impasse->obstacle)
      report["situation"] = obstacle_json(algorithm, *result.impasse->obstacle);
    report["checked_nodes"] = options.progress->swept_nodes.load();
    report["hunted_graphs"] = options.progress->hunted_graphs.load();
  }
  add_standing(report, algorithm, result.standing);
  add_counterexample(report, result.counterexample);
  return report.dump() + "\n";
}

}  // namespace crayon
