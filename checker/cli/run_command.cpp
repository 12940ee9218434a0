#include <fmt/core.h>

#include <random>

#include "checker/cli/commands.hpp"
#include "checker/cli/graph_choice.hpp"
#include "checker/model/load_algorithm.hpp"
#include "checker/render/narration.hpp"
#include "checker/trace/trace_json.hpp"
#include "support/line_reader.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

Adversary random_adversary(std::uint64_t seed) {
  return [random = std::mt19937_64(seed)](const Execution&, const Action& action) mutable {
    return action.pick(random());
  };
}

Adversary asking_adversary() {
  return [answers = LineReader(file_source("-"), "standard input"), told = std::size_t{0}](
             const Execution& so_far, const Action& action) mutable {
    for (; told < so_far.steps.size(); ++told)
      fmt::print(stderr, "{}. {}\n", told + 1, step_sentence(so_far, so_far.steps[told]));
    const Algorithm& algorithm = so_far.algorithm;
    const Rule& rule = algorithm.rules[action.rule];
    while (true) {
      fmt::print(stderr, "On node {}, rule {} moves to a neighbor colored {}. Which one ({})? ",
                 so_far.named.name(so_far.current.configuration.position()), rule.label,
                 algorithm.colors[rule.target], so_far.named.list(action.next));
      const auto answer = answers.next();
      if (!answer) throw InputError("the input ended before the execution did");
      for (const int node : Members(action.next)) {
        if (so_far.named.name(node) == trim(*answer)) return node;
      }
      fmt::print(stderr, "{} is not one of those.\n", in_quotes(*answer));
    }
  };
}

}  // namespace

ExitCode run_command(const Arguments& arguments) {
  enum Kind { first, random, longest, ask };
  const auto kind = static_cast<Kind>(
      parse_choice("--adversary", arguments.adversary, {"first", "random", "longest", "ask"}));
  if (kind == ask && (arguments.graphs == "-" || arguments.algorithm == "-"))
    throw InputError("--adversary ask needs standard input for your answers");
  if (arguments.trace) require_writable(*arguments.trace);
  for (const Arguments::Text& input : {arguments.algorithm, arguments.graphs})
    require_distinct(arguments.trace, input);
  const std::uint64_t seed = parse_number("--seed", arguments.seed.value_or("0"), 0, ~std::uint64_t{0});
  const RuleTable table(load_algorithm(*arguments.algorithm));
  const NamedGraph named = GraphChoice(arguments, class_named(table.algorithm().graph_class))
                               .collect(1, "run plays one execution on one graph")
                               .front();
  const int start = arguments.start ? named.node_named(*arguments.start) : 0;

  Adversary adversary = [](const Execution&, const Action& action) { return lowest(action.next); };
  if (kind == random || (arguments.seed && !arguments.adversary)) adversary = random_adversary(seed);
  if (kind == ask) adversary = asking_adversary();
  const Execution execution =
      kind == longest
          ? perform(table, named, start, longest_walk(table, named.graph, start, limits_from(arguments)))
          : perform(table, named, start, adversary);
  if (arguments.trace != "-") print(render_text(execution));
  if (arguments.trace) print_or_write(arguments.trace, write_trace(execution));
  return execution.failure ? exit_no : exit_yes;
}

}  // namespace crayon
