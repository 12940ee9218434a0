#include "algorithms/load_algorithm.hpp"
#include "checker/front/cli/commands.hpp"
#include "checker/front/cli/graph_choice.hpp"
#include "checker/report/algorithm_views.hpp"
#include "checker/report/appendix/life_cycle.hpp"
#include "support/table.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

std::string bundled_list() {
  Table table("lrrll");
  table.add({"name", "colors", "states", "class", "about"});
  for (const std::string& name : bundled_names()) {
    const Algorithm algorithm = load_algorithm(name);
    table.add({name, std::to_string(algorithm.color_count()),
               algorithm.has_memory() ? std::to_string(algorithm.state_count()) : "",
               name_of(algorithm.graph_class), std::string(trim(split(algorithm.text, "#\n").front()))});
  }
  return table.text();
}

struct ShowJob {
  enum Format { as_text, as_latex, as_promela, as_tikz, as_svg, as_dot };
  Text name, start;
  Format format = as_text;
  bool keeps_every_case = false;
  GraphChoice graphs;
  Resources resources;

  void declare(OptionList& options) {
    options.algorithm(name).required = false;
    options.choice("--format",
                   "promela needs graphs; the last three draw the colors' life cycle; default: text", format,
                   {"text", "latex", "promela", "tikz", "svg", "dot"});
    options.flag("--every-case", "In LaTeX, keep the cases that a proof shows unreachable", keeps_every_case);
    graphs.declare(options);
    options.text("--start", "V", "Start only from this node", start);
  }

  std::string promela(const Algorithm& algorithm) {
    constexpr std::size_t most_graphs = 300000;
    graphs.settle(algorithm.graph_class);
    std::vector<Instance> instances;
    for (const NamedGraph& named : graphs.collect(most_graphs, "SPIN could not take such a model"))
      instances.push_back({named, start ? bit(named.node_named(*start)) : named.graph.nodes()});
    if (!algorithm.lemmas.empty())
      note("the model leaves out the 'never' lines, so SPIN tests only the rules");
    return algorithm_promela(algorithm, instances);
  }

  std::string shown(const Algorithm& algorithm) {
    if (format == as_text) return algorithm_text(algorithm);
    if (format == as_promela) return promela(algorithm);
    if (format != as_latex) {
      const Diagram diagram = life_cycle(algorithm, resources.limits());
      return (format == as_tikz ? diagram_tikz : format == as_svg ? diagram_svg : diagram_dot)(diagram);
    }
    const std::optional<prover::Proof> proof =
        keeps_every_case ? std::nullopt : quick_proof(algorithm, resources.limits());
    return proof ? algorithm_latex(*proof) : algorithm_latex(algorithm);
  }

  ExitCode run() {
    if (keeps_every_case && format != as_latex) throw InputError("--every-case needs --format latex");
    if (format != as_promela && (graphs.is_given() || start))
      throw InputError("only --format promela takes graphs");
    if (!name) {
      if (format != as_text) throw InputError("name the algorithm to show in this format");
      print(bundled_list());
      return exit_yes;
    }
    print(shown(read_algorithm(*name)));
    return exit_yes;
  }
};

}  // namespace

Command show_command() {
  return command_of<ShowJob>("show", "List the bundled algorithms, or print one",
                             {"crayon show tf5 --format latex", "crayon show gen6 --format svg",
                              "crayon show gen6 --format promela --max-nodes 5"});
}

}  // namespace crayon
