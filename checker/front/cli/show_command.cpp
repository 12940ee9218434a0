#include "algorithms/load_algorithm.hpp"
#include "checker/front/cli/commands.hpp"
#include "checker/front/cli/graph_choice.hpp"
#include "checker/report/algorithm_views.hpp"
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
  enum Format { as_text, as_latex, as_promela };
  Text name, start;
  Format format = as_text;
  GraphChoice graphs;

  void declare(OptionList& options) {
    options.algorithm(name).required = false;
    options.choice("--format", "promela needs graphs; default: text", format, {"text", "latex", "promela"});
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

  ExitCode run() {
    if (format != as_promela && (graphs.is_given() || start))
      throw InputError("only --format promela takes graphs");
    if (!name) {
      if (format != as_text) throw InputError("name the algorithm to show in this format");
      print(bundled_list());
      return exit_yes;
    }
    const Algorithm algorithm = read_algorithm(*name);
    print(format == as_text    ? algorithm_text(algorithm)
          : format == as_latex ? algorithm_latex(algorithm)
                               : promela(algorithm));
    return exit_yes;
  }
};

}  // namespace

Command show_command() {
  return command_of<ShowJob>(
      "show", "List the bundled algorithms, or print one",
      {"crayon show tf5 --format latex", "crayon show gen6 --format promela --max-nodes 5"});
}

}  // namespace crayon
