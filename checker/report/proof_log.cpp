#include "checker/report/proof_log.hpp"

#include <fmt/format.h>

#include "checker/report/impasse_report.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

struct EventWording {
  const Algorithm& algorithm;

  std::string operator()(const prover::Sampled& event) const {
    const prover::Vocabulary& vocabulary = event.vocabulary;
    std::vector<std::string> names;
    for (const int index : Members(vocabulary.means)) names.emplace_back(prover::means::names[index]);
    return fmt::format(
        "uses {}; {}{}; {} in the samples", join(names, ", "), counted(vocabulary.atoms.size(), "condition"),
        vocabulary.left_out > 0 ? fmt::format(", and no room for {} more", vocabulary.left_out) : "",
        counted(event.rows, "combination"));
  }
  std::string operator()(const prover::LemmaGuessed& event) const {
    return "guesses: " + write_lemma(algorithm, event.lemma);
  }
  std::string operator()(const prover::LemmaGivenUp& event) const {
    return "gives up: " + write_lemma(algorithm, event.lemma);
  }
  std::string operator()(const prover::GoalTackled& event) const {
    return fmt::format("{} that {}, after {} to the solver", event.is_shown ? "shows" : "cannot show",
                       goal_text(event.goal), counted(event.queries, "call"));
  }
};

}  // namespace

std::string describe_event(const Algorithm& algorithm, int attempt, const prover::Event& event) {
  return fmt::format("attempt {}: {}", attempt, printable(std::visit(EventWording{algorithm}, event)));
}

}  // namespace crayon
