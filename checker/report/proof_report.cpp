#include "checker/report/proof_report.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "checker/prove/proof_writer.hpp"
#include "checker/report/algorithm_views.hpp"
#include "checker/report/escape.hpp"
#include "checker/report/impasse_report.hpp"
#include "checker/report/narration.hpp"
#include "checker/report/obstacle_report.hpp"
#include "checker/report/proof_sentences.hpp"
#include "checker/report/sweep_report.hpp"
#include "checker/report/theorem.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

using prover::Proof;

constexpr std::string_view lemmas_heading =
    "These lemmas hold at the beginning, and every action but the stop keeps them all.";
constexpr std::string_view ranks_heading = "Every execution ends:";

std::string stated_lemmas_text(std::size_t lemmas) {
  if (lemmas == 0) return "";
  return fmt::format("{} before every action on those graphs.\n",
                     lemmas == 1 ? "Its lemma holds" : fmt::format("Its {} lemmas hold", lemmas));
}

bool has_lemmas(const Proof& proof) { return !proof.lemmas.empty() || !proof.algorithm.lemmas.empty(); }

std::string proof_text(const Proof& proof, std::size_t obligations) {
  std::string text;
  for (const std::string& entry : proof_wording::glossary(proof)) text += paragraph(entry);
  text += (text.empty() ? "" : "\n") + paragraph(!has_lemmas(proof) ? "No lemma is needed." : lemmas_heading);
  for (int number = 0; const prover::LemmaSentence& lemma : proof_wording::lemma_sentences(proof))
    text += paragraph(lemma.text + (lemma.is_stated ? " (From the rule file.)" : ""),
                      fmt::format("{:3}. ", ++number));
  text += "\n" + paragraph(conclusion_of(proof)) + "\n" + paragraph(ranks_heading);
  for (const auto& [sentence, depth] : proof_wording::rank_sentences(proof))
    text += paragraph(sentence, std::string(2 + 2 * depth, ' ') + "- ");
  return text + fmt::format("\nThe separate checker has accepted the proof, with its {}.\n\n{}",
                            counted(obligations, "obligation"), proved_text(proof));
}

}  // namespace

std::string conclusion_of(const Proof& proof, const proof_wording::NameStyle& style) {
  const std::string unvisited = proof.unvisited == logic::in_color(first_color)
                                    ? proof_wording::color_word(proof.algorithm, first_color, style)
                                    : "unvisited";
  return fmt::format(
      "So some rule always applies{}, and the agent stops only on the start. Then no other node is {}, or "
      "else some edge "
      "would lead to such a node from the rest, which the lemmas exclude.",
      proof.algorithm.absent == AbsentMode::fail ? " and finds its target" : "", unvisited);
}

std::string describe_progress(const prover::ProofProgress& progress, double seconds) {
  return fmt::format("{}: {} at a proof; holds up to {}; {} hunted", describe_duration(seconds),
                     counted(progress.attempts + 1, "attempt"), counted(progress.swept_nodes, "node"),
                     counted(progress.hunted_graphs, "graph"));
}

std::string proved_text(const Proof& proof) {
  const TheoremText theorem(proof.algorithm, proof.family);
  return paragraph(theorem.setting()) + "Proved: " + theorem.sentence() + "\n" +
         stated_lemmas_text(proof.algorithm.lemmas.size());
}

std::string certified_text(const proof_checker::Theorem& checked) {
  const TheoremText theorem(checked);
  return fmt::format("{}\nvalid: all {} are met.\n{}{}\n", checked_table(checked),
                     counted(checked.obligations, "obligation"), paragraph(theorem.setting()),
                     theorem.sentence()) +
         stated_lemmas_text(checked.stated_lemmas.size());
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
    report["lemmas"] = report["ranks"] = nlohmann::ordered_json::array();
    for (const auto& [text, lemmas, is_stated] : proof_wording::lemma_sentences(*result.proof)) {
      std::vector<std::string> never;
      for (const prover::Lemma& lemma : lemmas)
        never.push_back(write_conditions(lemma, algorithm.colors, algorithm.states));
      report["lemmas"].push_back({{"text", text}, {"never", never}});
    }
    for (const auto& [text, depth] : proof_wording::rank_sentences(*result.proof))
      report["ranks"].push_back({{"text", text}, {"depth", depth}});
    const TheoremText theorem(algorithm, options.family);
    report["theorem"] = theorem.sentence();
    report["setting"] = theorem.setting();
    report["glossary"] = proof_wording::glossary(*result.proof);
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

std::string proof_latex(const Proof& proof) {
  const proof_wording::NameStyle style = latex_name;
  // No page breaks inside a heading.
  constexpr double widest_name = 100;
  const bool is_short = latex_width(proof.algorithm.name) <= widest_name;
  // With that much stretch, TeX takes a loose line rather than one that is too long.
  std::string text = fmt::format(
      "% A proof by crayon; needs \\usepackage{{amsmath}}.\n\\begingroup\\emergencystretch=\\linewidth\n"
      "\\section{{Correctness{}}}\n\n{}\n",
      is_short ? " of " + escape_latex(proof.algorithm.name) : "", algorithm_latex(proof.algorithm));
  const TheoremText theorem(proof.algorithm, proof.family);
  text += fmt::format("{}\n\n\\paragraph{{Theorem.}} {}\n\n\\paragraph{{Proof.}}\n", theorem.setting(style),
                      escape_latex(theorem.sentence()));
  for (const std::string& entry : proof_wording::glossary(proof)) text += entry + "\n";
  if (has_lemmas(proof)) {
    text += std::string(lemmas_heading) + "\n\\begin{enumerate}\n";
    for (const prover::LemmaSentence& lemma : proof_wording::lemma_sentences(proof, style))
      text += "\\item " + lemma.text + "\n";
    text += "\\end{enumerate}\n";
  }
  // LaTeX's lists nest only four deep.
  text += fmt::format("{}\n\n{}\\par\\nopagebreak\n", conclusion_of(proof, style), ranks_heading);
  for (const auto& [sentence, depth] : proof_wording::rank_sentences(proof, style))
    text +=
        fmt::format("\\smallskip{{\\leftskip={}em\\noindent {}\\par}}\n", 2 + std::min(depth, 12), sentence);
  return text +
         "\\smallskip\\noindent These sentences put into words a certificate, which a separate checker has "
         "accepted.\n\\par\\endgroup\n";
}

}  // namespace crayon
