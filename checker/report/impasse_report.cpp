#include "checker/report/impasse_report.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "checker/report/proof_sentences.hpp"
#include "support/table.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

constexpr std::array table_goals = {prover::Goal::has_action, prover::Goal::stops_on_start,
                                    prover::Goal::visits_all, prover::Goal::ends};
/// By prover::Status.
constexpr std::array status_names = {"incomplete", "proved", "violated"};
constexpr std::array status_words = {"not proved:", "proved:", "refuted:"};

std::string doubt_of(const Algorithm& algorithm, const prover::Impasse& impasse) {
  const int rule = impasse.obstacle ? impasse.obstacle->rule : no_rule;
  const std::string named = rule == no_rule ? "" : proof_wording::rules_text(algorithm, {rule});
  switch (impasse.goal) {
    case prover::Goal::has_action:
      return rule == no_rule ? "some rule always applies" : named + " always finds its target";
    case prover::Goal::stops_on_start: return named + " stops only on the start";
    case prover::Goal::visits_all: return named + " stops only when all nodes are visited";
    case prover::Goal::stated_lemmas: {
      const auto open =
          std::ranges::find_if(algorithm.lemmas,
                               [&](const logic::StatedLemma& stated) { return !impasse.proves(stated); }) -
          algorithm.lemmas.begin();
      const std::string lemma = fmt::format("the lemma on line {}", algorithm.lemmas.at(open).line);
      return impasse.obstacle.value().is_initial ? lemma + " holds at the beginning"
                                                 : named + " keeps " + lemma;
    }
    case prover::Goal::ends: break;
  }
  return proof_wording::rules_text(algorithm, {impasse.looping_rules.begin(), impasse.looping_rules.end()}) +
         " cannot repeat for ever";
}

prover::Status status_of(prover::Goal goal, const prover::Standing& standing) {
  return goal < standing.first_open_goal ? prover::Status::proved : prover::Status::open;
}

}  // namespace

std::string cutoff_text(const prover::Cutoff& cutoff) {
  using Kind = prover::Cutoff::Kind;
  switch (cutoff.kind) {
    case Kind::interruption: return "interrupted";
    case Kind::time: return "the time limit was reached";
    case Kind::rounds: return "the limit of " + counted(cutoff.rounds, "round") + " was reached";
    case Kind::memory: break;
  }
  return cutoff.shortage;
}

std::string goal_text(prover::Goal goal) {
  return std::array{"the agent is never stuck", "it stops only on the start",
                    "it stops only when all nodes are visited", "every execution ends",
                    "the stated lemmas hold"}[static_cast<int>(goal)];
}

std::string undecided_reason(const Algorithm& algorithm, const prover::ProveResult& result) {
  if (!result.impasse) return cutoff_text(result.cutoff) + " before any attempt at a proof had ended";
  const std::size_t left_out = result.impasse->atoms_left_out;
  const std::string lack_of_room = fmt::format("; it had room for {} conditions, and did without {} more",
                                               prover::Row::capacity, left_out);
  return fmt::format("{}, and the prover could not show that {}{}", cutoff_text(result.cutoff),
                     doubt_of(algorithm, *result.impasse), left_out > 0 ? lack_of_room : "");
}

std::string standing_text(const Algorithm& algorithm, const prover::Standing& standing) {
  Table table("ll");
  for (const prover::Goal goal : table_goals)
    table.add({status_words[static_cast<int>(status_of(goal, standing))], goal_text(goal)});
  for (std::size_t index = 0; const auto& [lemma, line] : algorithm.lemmas) {
    table.add({status_words[static_cast<int>(standing.lemmas.at(index++))],
               fmt::format("line {}, {}", line, printable(write_lemma(algorithm, lemma)))});
  }
  return table.text("  ");
}

void add_standing(nlohmann::ordered_json& report, const Algorithm& algorithm,
                  const prover::Standing& standing) {
  constexpr std::array goal_names = {"has-action", "stops-on-start", "visits-all", "ends"};
  for (const prover::Goal goal : table_goals) {
    report["goals"].push_back({{"goal", goal_names[static_cast<int>(goal)]},
                               {"text", goal_text(goal)},
                               {"verdict", status_names[static_cast<int>(status_of(goal, standing))]}});
  }
  report["stated_lemmas"] = nlohmann::ordered_json::array();
  for (std::size_t index = 0; const auto& [lemma, line] : algorithm.lemmas) {
    report["stated_lemmas"].push_back(
        {{"line", line},
         {"never", write_conditions(lemma, algorithm.colors, algorithm.states)},
         {"verdict", status_names[static_cast<int>(standing.lemmas.at(index++))]}});
  }
}

}  // namespace crayon
