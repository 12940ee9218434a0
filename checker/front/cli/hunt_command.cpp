#include "checker/front/cli/commands.hpp"
#include "checker/front/cli/graph_choice.hpp"
#include "checker/front/cli/verdict_output.hpp"
#include "checker/report/hunt_report.hpp"

namespace crayon {
namespace {

struct HuntJob {
  Text name;
  GraphChoice graphs;
  HuntOptions hunting;
  double seconds = 30;
  VerdictOutput output;
  Resources resources;

  void declare(OptionList& options) {
    options.algorithm(name);
    graphs.declare_family(options);
    options.number("--max-nodes", "N", "The largest graphs to try; default: 64", hunting.most_nodes, 1,
                   max_nodes);
    options.seconds("--time-limit", "Give up after this time; default: 30", seconds);
    options.number("--seed", "N", "On one thread, the same seed repeats a hunt; default: 0", hunting.seed, 0,
                   ~std::uint64_t{0});
    output.declare(options);
    resources.declare_threads(options);
    resources.declare_memory(options);
  }

  ExitCode run() {
    const Algorithm algorithm = read_algorithm(*name);
    prepare_output(output.trace, FileKind::other, {name});
    hunting.family = {graphs.named_class.value_or(algorithm.graph_class), graphs.family.most_neighbors};
    hunting.allow(seconds, resources.limits());
    const HuntResult result = [&] {
      const ProgressLine line([&](double elapsed) { return describe_progress(*hunting.progress, elapsed); });
      return hunt(algorithm, hunting);
    }();
    print((output.json ? hunt_json : hunt_text)(algorithm, hunting, result));
    output.hand_over(result.counterexample, name);
    return result.counterexample ? exit_no : exit_incomplete;
  }
};

}  // namespace

Command hunt_command() {
  return command_of<HuntJob>(
      "hunt", "Look for a counterexample on graphs with up to 64 nodes",
      {"crayon hunt my.rules", "crayon hunt pf5 --class connected --time-limit 5 --trace pf5.json"});
}

}  // namespace crayon
