#include "checker/report/proof_log.hpp"

#include <fmt/format.h>

#include "checker/prove/proof_writer.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

struct EventWording {
  const Algorithm& algorithm;

  std::string operator()(const prover::Sampled& event) const {
    constexpr std::array names = {"colors", "previous", "shapes", "pairs"};
    const prover::Vocabulary& vocabulary = event.vocabulary;
    return fmt::format(
        "vocabulary '{}' of {}{}; {} in the samples", names[static_cast<int>(vocabulary.richness)],
        counted(vocabulary.atoms.size(), "condition"),
        vocabulary.left_out > 0 ? fmt::format(", and no room for {} more", vocabulary.left_out) : "",
        counted(event.rows, "combination"));
  }
  std::string operator()(const prover::LemmaGuessed& event) const {
    return "guesses: never " + prover::write_conditions(algorithm, event.lemma);
  }
  std::string operator()(const prover::LemmaGivenUp& event) const {
    return "gives up: never " + prover::write_conditions(algorithm, event.lemma);
  }
  std::string operator()(const prover::GoalTackled& event) const {
    constexpr std::array goals = {"the agent is never stuck", "it stops only on the start",
                                  "it visits all nodes", "every execution ends"};
    return fmt::format("{} that {}, after {} to the solver", event.is_shown ? "shows" : "cannot show",
                       goals[static_cast<int>(event.goal)], counted(event.queries, "call"));
  }
};

}  // namespace

std::string describe_event(const Algorithm& algorithm, int attempt, const prover::Event& event) {
  return fmt::format("attempt {}: {}", attempt, printable(std::visit(EventWording{algorithm}, event)));
}

}  // namespace crayon
