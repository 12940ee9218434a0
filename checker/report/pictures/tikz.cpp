#include <fmt/format.h>

#include "checker/report/escape.hpp"
#include "checker/report/narration.hpp"
#include "checker/report/pictures/pictures.hpp"
#include "checker/report/pictures/tikz_document.hpp"
#include "generators/formats/graph6.hpp"

namespace crayon {
namespace {

std::string tikz_frame(const Execution& execution, const Layout& layout, const Frame& frame, Point origin) {
  std::string text = fmt::format("\\begin{{scope}}[shift={{({:.2f},{:.2f})}}]\n", origin.x, origin.y);
  const auto shape = [&](int node) { return node == execution.start ? ",start" : ""; };
  const NodeSet nodes = execution.named.graph.nodes();
  for (const int node : Members(nodes))
    text += fmt::format("  \\node[spot{}] (v{}) at ({:.2f},{:.2f}) {{}};\n", shape(node), node,
                        layout.nodes[node].x, layout.nodes[node].y);
  for (const auto& [a, b] : execution.named.graph.edges())
    text += fmt::format("  \\draw[gray] (v{}) -- (v{});\n", a, b);
  if (const auto destination = frame.destination())
    text += fmt::format("  \\draw[move] (v{}) -- (v{});\n", frame.agent(), *destination);
  for (const int node : Members(nodes)) {
    const int color = frame.snapshot->configuration.color(node);
    text += fmt::format(
        "  \\node[spot{1},draw,fill=crayon{2}{3}] at (v{0}) {{}}; "
        "\\node[align=center,text={4}] at (v{0}) {{\\textbf{{{5}}}\\\\[-1pt]{6}}};\n",
        node, shape(node), color, contains(frame.snapshot->visited, node) ? "" : ",densely dashed",
        swatch_of(color).ink == "000000" ? "black" : "white", fitted_latex(execution.named.name(node)),
        fitted_latex(execution.algorithm.colors[color]));
  }
  text += fmt::format("  \\node[agent{}] at (v{}) {{}};\n", shape(frame.agent()), frame.agent());
  for (const int node : Members(frame.choices()))
    text += fmt::format("  \\node[choice{}] at (v{}) {{}};\n", shape(node), node);
  for (const int node : Members(frame.step == nullptr ? nodes : 0)) {
    if (const std::string terms = terms_for(execution, node); !terms.empty())
      text += fmt::format("  \\node[text=violet,yshift=-6.5mm] at (v{}) {{${}$}};\n", node, terms);
  }
  if (execution.algorithm.has_memory())
    text += fmt::format(
        "  \\node[fill=black,text=white,rounded corners=2pt,inner sep=1.5pt,yshift=6mm] at (v{}) {{{}}};\n",
        frame.agent(), escape_latex(state_name(execution, *frame.snapshot)));
  return text + "\\end{scope}\n";
}

}  // namespace

std::string frames_tikz(const Execution& execution, const Layout& layout, const std::vector<Frame>& frames) {
  const Strip strip(layout, frames.size());
  const Point size{strip.cell_width * static_cast<double>(strip.columns),
                   strip.cell_height * static_cast<double>(strip.rows)};
  std::string colors;
  for (int color = 0; color < execution.algorithm.color_count(); ++color)
    colors += fmt::format("\\definecolor{{crayon{}}}{{HTML}}{{{}}}%\n", color, swatch_of(color).fill);
  const std::string styles = fmt::format(
      ",\n  spot/.style={{circle,minimum size=8mm,inner sep=0pt}},\n"
      "  agent/.style={{circle,draw,line width={0:.2f}pt,minimum size=9.6mm}},\n"
      "  choice/.style={{circle,draw=red!60!orange,line width={0:.2f}pt,dotted,minimum size=9.6mm}},\n"
      "  move/.style={{-stealth,line width={0:.2f}pt}},\n"
      "  start/.style={{rectangle,rounded corners={0:.2f}pt}}",
      2 * tikz_scale(size));
  std::string text;
  for (std::size_t index = 0; index < frames.size(); ++index) {
    text += tikz_frame(execution, layout, frames[index], strip.origin(index));
    text += fmt::format("\\node[below,align=center,font=\\sffamily] at ({:.2f},{:.2f}) {{{}\\\\{{}}{}}};\n",
                        strip.caption(index).x, strip.caption(index).y - 0.1,
                        escape_latex(frames[index].title), escape_latex(frames[index].caption));
  }
  return tikz_document(
      colors, size, styles, text,
      fmt::format("{} The graph is \\texttt{{{}}} in graph6. {}", escape_latex(outcome_sentence(execution)),
                  escape_latex(to_graph6(execution.named.graph)), escape_latex(frame_legend(execution))));
}

std::string render_tikz(const Execution& execution, const Layout& layout) {
  return frames_tikz(execution, layout, key_frames(execution));
}

}  // namespace crayon
