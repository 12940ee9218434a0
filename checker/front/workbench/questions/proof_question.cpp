// The question that does what `prove` does.
#include <nlohmann/json.hpp>
#include <set>

#include "algorithms/lemma_words.hpp"
#include "checker/front/workbench/questions/questions.hpp"
#include "checker/front/workbench/questions/request.hpp"
#include "checker/report/appendix/proof_latex.hpp"
#include "checker/report/impasse_report.hpp"
#include "checker/report/obstacle_report.hpp"
#include "checker/report/pictures/scene.hpp"
#include "checker/report/proof_report.hpp"
#include "checker/report/theorem.hpp"

namespace crayon {
namespace {

/// A list of Mention of page/proof.js.
Json mentions_in(const std::vector<prover::Lemma>& lemmas) {
  const std::array<Json, logic::term_count> roles = {"agent", "start", "previous", nullptr, nullptr, nullptr};
  std::set<Json> mentions;
  for (const prover::Lemma& lemma : lemmas) {
    for (const auto& [atom, is_true] : lemma) {
      const Json role = atom.has_subject() ? roles[static_cast<int>(atom.node)] : Json();
      for (const Json& named : {role, atom.relates() ? roles[static_cast<int>(atom.other)] : Json()}) {
        if (!named.is_null()) mentions.insert(Json{{"role", named}});
      }
      const bool is_counted = atom.kind == logic::Atom::Kind::sees || atom.kind == logic::Atom::Kind::total;
      if (!is_counted && (atom.kind != logic::Atom::Kind::is || !role.is_null())) continue;
      // The page knows no parents, so it could not tell which neighbors are meant.
      if (atom.link < logic::Link::older) continue;
      Json mention = {{"colors", atom.trait.colors}, {"past", logic::adjectives_of(atom.trait)}};
      if (!role.is_null()) mention["beside"] = role;
      mentions.insert(std::move(mention));
    }
  }
  return mentions;
}

Json proof_json(const prover::Proof& proof, const std::string& certificate) {
  const TheoremText theorem(proof.algorithm, proof.family);
  Json answer = {{"theorem", theorem.sentence()},
                 {"setting", theorem.setting()},
                 {"glossary", proof_wording::glossary(proof)},
                 {"follows", proof_wording::RuleFlow(proof).lines(std::identity(), "→")},
                 {"bound", proof_wording::bound_sentence(proof.ranking.bound)},
                 {"certificate", certificate},
                 {"latex", proof_latex(proof, {})}};
  for (const proof_wording::Section& section : proof_wording::sections_of(proof)) {
    Json lemmas = Json::array();
    for (const proof_wording::NumberedLemma& lemma : section.lemmas)
      lemmas.push_back({{"number", lemma.number},
                        {"text", lemma.text},
                        {"grounds", lemma.grounds},
                        {"mentions", mentions_in(lemma.lemmas)}});
    answer["sections"].push_back({{"title", section.title}, {"text", section.argument}, {"lemmas", lemmas}});
  }
  for (const auto& [text, depth] : proof_wording::rank_sentences(proof))
    answer["ranks"].push_back({{"text", text}, {"depth", depth}});
  return answer;
}

Json situation_json(const Algorithm& algorithm, const prover::Obstacle& obstacle) {
  Json situation = obstacle_json(algorithm, obstacle);
  Graph graph(static_cast<int>(situation["nodes"].size()));
  for (int node = 0; node < graph.size(); ++node) {
    for (const int neighbor : situation["nodes"][node]["neighbors"]) graph.add_edge(node, neighbor);
  }
  NamedGraph named{graph};
  for (const int node : Members(graph.nodes())) named.names.push_back("v" + std::to_string(node));
  situation["figure"] = figure_json(named, lay_out(graph));
  situation["isInitial"] = obstacle.is_initial;
  situation["isByAge"] = (obstacle.means & prover::means::ages) != 0;
  situation["colors"] = colors_json(algorithm);
  return situation;
}

}  // namespace

Work ask_prove(const Json& request) {
  constexpr int an_hour = 3600;
  return [algorithm = algorithm_in(request),
          seconds = count_field(request, "seconds", an_hour)](const Reply& reply) {
    const prover::ProveOptions options{.family = algorithm.graph_class,
                                       .seconds = static_cast<double>(seconds),
                                       .limits = reply.limits,
                                       .commentary = proof_wording::commentary_on};
    reply.show_progress([progress = options.progress, seconds](double elapsed) {
      return Progress{describe_progress(*progress, elapsed), elapsed / seconds};
    });
    const prover::ProveResult result = prover::prove(algorithm, options);
    reply.show_progress(nullptr);
    reply.limits.poll();
    if (result.proof) return reply.send("proved", proof_json(*result.proof, result.certificate));
    if (result.counterexample) {
      const std::optional<Json> shown =
          attempt(reply, [&] { return counterexample_json(*result.counterexample); });
      return reply.send("refuted", {{"nodes", result.counterexample->named.graph.size()},
                                    {"counterexample", shown.value_or(Json())}});
    }
    const bool has_situation = result.impasse && result.impasse->obstacle;
    Json impasse = {
        {"reason", undecided_reason(algorithm, result)},
        {"situation", has_situation ? situation_json(algorithm, *result.impasse->obstacle) : Json()}};
    add_standing(impasse, algorithm, result.standing);
    reply.send("stuck", impasse);
  };
}

}  // namespace crayon
