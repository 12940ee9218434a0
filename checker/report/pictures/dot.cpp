#include <fmt/format.h>

#include <map>

#include "checker/report/escape.hpp"
#include "checker/report/narration.hpp"
#include "checker/report/pictures/pictures.hpp"
#include "generators/formats/graph6.hpp"
#include "support/text.hpp"

namespace crayon {

std::string render_dot(const Execution& execution) {
  constexpr std::size_t most_steps_on_an_edge = 6;
  const Graph& graph = execution.named.graph;
  std::string text = fmt::format(
      "graph execution {{\n  label=\"{}\\ngraph6: {}\\nThe last configuration. Thick: the agent. Dashed: "
      "never visited. Edges show the steps that crossed them.\";\n"
      "  splines=true;\n  overlap=false;\n  fontname=\"sans-serif\";\n  node [shape=circle, "
      "fontname=\"sans-serif\"];\n  edge "
      "[fontname=\"sans-serif\", fontsize=10, len=1.8];\n",
      escape_dot(outcome_sentence(execution)), escape_dot(to_graph6(graph)));
  for (const int node : Members(graph.nodes())) {
    const int color = execution.current.configuration.color(node);
    text += fmt::format(
        "  {} [label=\"{}\\n{}\", style=\"filled{}\", fillcolor=\"#{}\", fontcolor=\"#{}\", penwidth={}];\n",
        node, escape_dot(execution.named.name(node) + (node == execution.start ? " (start)" : "")),
        escape_dot(execution.algorithm.colors[color]) +
            (node == execution.current.configuration.position() && execution.algorithm.has_memory()
                 ? "\\nstate: " + escape_dot(state_name(execution, execution.current))
                 : ""),
        contains(execution.current.visited, node) ? "" : ",dashed", swatch_of(color).fill,
        swatch_of(color).ink, node == execution.current.configuration.position() ? 4 : 1);
    if (const std::string terms = terms_for(execution, node); !terms.empty())
      text += fmt::format("  {} [xlabel=\"{}\", color=purple];\n", node, terms);
  }
  std::map<NodeSet, std::vector<std::string>> crossings;
  for (std::size_t index = 0; index < execution.steps.size(); ++index) {
    const Step& step = execution.steps[index];
    std::vector<std::string>& steps = crossings[bit(step.at()) | bit(step.next.value_or(step.at()))];
    if (steps.size() <= most_steps_on_an_edge)
      steps.push_back(steps.size() < most_steps_on_an_edge ? std::to_string(index + 1) : "...");
  }
  for (const auto& [a, b] : graph.edges()) {
    const std::vector<std::string>& steps = crossings[bit(a) | bit(b)];
    text += fmt::format("  {} -- {} [{}];\n", a, b,
                        steps.empty() ? "color=gray" : "penwidth=2, label=\" " + join(steps, ", ") + "\"");
  }
  return text + "}\n";
}

}  // namespace crayon
