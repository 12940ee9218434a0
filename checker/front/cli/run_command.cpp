#include <fmt/format.h>

#include <random>

#include "algorithms/rule_label.hpp"
#include "checker/check/bfs/walks.hpp"
#include "checker/front/cli/commands.hpp"
#include "checker/front/cli/graph_choice.hpp"
#include "checker/model/trace_json.hpp"
#include "checker/report/narration.hpp"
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
      fmt::print(stderr, "{}. {}\n", told + 1, printable(step_sentence(so_far, so_far.steps[told])));
    const Algorithm& algorithm = so_far.algorithm;
    const Rule& rule = algorithm.rules[action.rule];
    while (true) {
      const std::string question =
          fmt::format("On node {}, rule {} moves to a neighbor colored {}. Which one ({})? ",
                      so_far.named.name(so_far.current.configuration.position()), bare_label(rule),
                      algorithm.colors[rule.target], so_far.named.list(action.next));
      fmt::print(stderr, "{}", printable(question));
      const auto answer = answers.next();
      if (!answer) throw InputError("the input ended before the execution did");
      for (const int node : Members(action.next)) {
        if (so_far.named.name(node) == trim(*answer)) return node;
      }
      fmt::print(stderr, "{} is not one of those.\n", in_quotes(*answer));
    }
  };
}

struct RunJob {
  enum Kind { first, random, longest, ask };
  Text algorithm, start_name, trace;
  GraphChoice graphs;
  std::optional<Kind> kind;
  std::optional<std::uint64_t> seed;
  Resources resources;

  void declare(OptionList& options) {
    options.algorithm(algorithm);
    graphs.declare(options);
    options.text("--start", "V", "The start; default: the first node", start_name);
    options.choice("--adversary", "Who chooses among neighbors; default: first", kind,
                   {"first", "random", "longest", "ask"});
    options.number("--seed", "N", "For the random adversary; default: 0", seed, 0, ~std::uint64_t{0});
    options.text("--trace", "FILE", "Write the execution as a trace", trace);
    resources.declare_threads(options);
    resources.declare_memory(options);
  }

  ExitCode run() {
    if (kind == ask && (graphs.file == "-" || algorithm == "-"))
      throw InputError("--adversary ask needs standard input for your answers");
    prepare_output(trace, FileKind::other, {algorithm, graphs.file});
    const RuleTable table(read_algorithm(*algorithm));
    graphs.settle(table.algorithm().graph_class);
    const NamedGraph named = graphs.collect(1, "run plays one execution on one graph").front();
    const int start = start_name ? named.node_named(*start_name) : 0;

    Adversary adversary = [](const Execution&, const Action& action) { return lowest(action.next); };
    if (kind == random || (seed && !kind)) adversary = random_adversary(seed.value_or(0));
    if (kind == ask) adversary = asking_adversary();
    const Execution execution =
        kind == longest
            ? perform(table, named, start, longest_walk(table, named.graph, start, resources.limits()))
            : perform(table, named, start, adversary);
    if (trace != "-") print(render_text(execution));
    if (trace) print_or_write(trace, write_trace(execution));
    return execution.failure ? exit_no : exit_yes;
  }
};

}  // namespace

Command run_command() {
  return command_of<RunJob>("run", "Play one execution",
                            {"crayon run gen6 --edges '0-1 1-2 2-0' --adversary longest"});
}

}  // namespace crayon
