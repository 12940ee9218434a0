#include "checker/cli/commands.hpp"
#include "checker/cli/graph_choice.hpp"
#include "checker/model/load_algorithm.hpp"
#include "checker/render/algorithm_views.hpp"
#include "support/table.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

std::string bundled_list() {
  Table table("lrll");
  table.add({"name", "colors", "class", "about"});
  for (const std::string& name : bundled_names()) {
    const Algorithm algorithm = load_algorithm(name);
    table.add({name, std::to_string(algorithm.color_count()), algorithm.graph_class,
               std::string(trim(split(algorithm.text, "#\n").front()))});
  }
  return table.text();
}

std::string promela(const Algorithm& algorithm, const Arguments& arguments) {
  constexpr std::size_t most_graphs = 300000;
  std::vector<Instance> instances;
  for (const NamedGraph& named : GraphChoice(arguments, class_named(algorithm.graph_class))
                                     .collect(most_graphs, "SPIN could not take such a model")) {
    instances.push_back(
        {named, arguments.start ? bit(named.node_named(*arguments.start)) : named.graph.nodes()});
  }
  return algorithm_promela(algorithm, instances);
}

}  // namespace

ExitCode show_command(const Arguments& arguments) {
  enum Format { as_text, as_latex, as_promela };
  const auto format =
      static_cast<Format>(parse_choice("--format", arguments.format, {"text", "latex", "promela"}));
  if (format != as_promela && (GraphChoice::is_given(arguments) || arguments.graph_class || arguments.start))
    throw InputError("only --format promela takes graphs");
  if (!arguments.algorithm) {
    if (format != as_text) throw InputError("name the algorithm to show in this format");
    print(bundled_list());
    return exit_yes;
  }
  const Algorithm algorithm = load_algorithm(*arguments.algorithm);
  print(format == as_text    ? algorithm_text(algorithm)
        : format == as_latex ? algorithm_latex(algorithm)
                             : promela(algorithm, arguments));
  return exit_yes;
}

}  // namespace crayon
