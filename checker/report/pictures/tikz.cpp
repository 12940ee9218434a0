#include <fmt/format.h>

#include "checker/report/escape.hpp"
#include "checker/report/narration.hpp"
#include "checker/report/pictures/pictures.hpp"
#include "generators/formats/graph6.hpp"

namespace crayon {
namespace {

std::string tikz_frame(const Execution& execution, const Layout& layout, const Frame& frame, Point origin) {
  std::string text = fmt::format("\\begin{{scope}}[shift={{({:.2f},{:.2f})}}]\n", origin.x, origin.y);
  const auto shape = [&](int node) { return node == execution.start ? ",start" : ""; };
  const auto fitted = [](const std::string& words) {
    const double factor = shrink_to_fit(words);
    return factor < 1 ? fmt::format("\\scalebox{{{:.2f}}}{{{}}}", factor, escape_latex(words))
                      : "{" + escape_latex(words) + "}";
  };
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
        swatch_of(color).ink == "000000" ? "black" : "white", fitted(execution.named.name(node)),
        fitted(execution.algorithm.colors[color]));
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

std::string render_tikz(const Execution& execution, const Layout& layout) {
  const std::vector<Frame> frames = key_frames(execution);
  const Strip strip(layout, frames.size());
  const double width = strip.cell_width * static_cast<double>(strip.columns);
  const double height = strip.cell_height * static_cast<double>(strip.rows);
  constexpr double unit_cm = 1.5;
  const double scale = std::min({1.0, 12 / (unit_cm * width), 16 / (unit_cm * height)});

  std::string text =
      "\\documentclass{article}\n\\usepackage{tikz}\n\\pagestyle{empty}\n\\begin{document}\n% To use it in a "
      "paper, copy this figure; it needs only tikz.\n\\begin{figure}[h]\n\\centering\n";
  for (int color = 0; color < execution.algorithm.color_count(); ++color)
    text += fmt::format("\\definecolor{{crayon{}}}{{HTML}}{{{}}}%\n", color, swatch_of(color).fill);
  text += fmt::format(
      "\\begin{{tikzpicture}}[x={0}cm,y=-{0}cm,scale={1:.3f},transform shape,font=\\sffamily\\scriptsize,\n",
      unit_cm, scale);
  text += fmt::format(
      "  spot/.style={{circle,minimum size=8mm,inner sep=0pt}},\n"
      "  agent/.style={{circle,draw,line width={0:.2f}pt,minimum size=9.6mm}},\n"
      "  choice/.style={{circle,draw=red!60!orange,line width={0:.2f}pt,dotted,minimum size=9.6mm}},\n"
      "  move/.style={{-stealth,line width={0:.2f}pt}},\n"
      "  start/.style={{rectangle,rounded corners={0:.2f}pt}}]\n",
      2 * scale);
  for (std::size_t index = 0; index < frames.size(); ++index) {
    text += tikz_frame(execution, layout, frames[index], strip.origin(index));
    text += fmt::format("\\node[below,align=center,font=\\sffamily] at ({:.2f},{:.2f}) {{{}\\\\{{}}{}}};\n",
                        strip.caption(index).x, strip.caption(index).y - 0.1,
                        escape_latex(frames[index].title), escape_latex(frames[index].caption));
  }
  return text + fmt::format(
                    "\\end{{tikzpicture}}\n\\caption{{{} The graph is \\texttt{{{}}} in graph6. "
                    "{}}}\n\\end{{figure}}\n\\end{{document}}\n",
                    escape_latex(outcome_sentence(execution)), escape_latex(to_graph6(execution.named.graph)),
                    escape_latex(frame_legend(execution)));
}

}  // namespace crayon
