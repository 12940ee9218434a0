#include "checker/report/pictures/sheet.hpp"

#include <fmt/format.h>

#include "checker/report/escape.hpp"
#include "checker/report/obstruction_report.hpp"
#include "checker/report/pictures/svg_text.hpp"
#include "generators/formats/class_reader.hpp"

namespace crayon {
namespace {

constexpr std::size_t sheet_columns = 4;
/// In units of a cell's width.
constexpr double cell_height = 1.1, drawing_size = 0.7;
constexpr std::string_view sheet_legend =
    "Under each graph are its name or its graph6, and how the table fails from the square node.";

/// An obstruction at its place on a sheet.
struct Cell {
  Cell(const Execution& execution, std::size_t index, std::size_t all) : execution(execution) {
    const std::size_t row = index / sheet_columns;
    const std::size_t in_row = std::min(sheet_columns, all - row * sheet_columns);
    const Point middle{
        static_cast<double>(index % sheet_columns) + static_cast<double>(1 + sheet_columns - in_row) / 2,
        static_cast<double>(row) * cell_height + 0.1 + drawing_size / 2};
    const Layout layout = lay_out(execution.named.graph);
    // The smallest graphs do not fill their cells.
    const double scale = drawing_size / std::max({layout.width, layout.height, 2.0});
    for (const Point node : layout.nodes)
      nodes.push_back(
          {middle.x + scale * (node.x - layout.width / 2), middle.y + scale * (node.y - layout.height / 2)});
    caption = {middle.x, middle.y + drawing_size / 2 + 0.14};
  }

  const Execution& execution;
  std::vector<Point> nodes;
  Point caption;
};

std::string svg_of(const Cell& cell, double unit) {
  constexpr double radius = 5.5;
  const Graph& graph = cell.execution.named.graph;
  std::string svg;
  for (const auto& [a, b] : graph.edges()) {
    svg += fmt::format(R"(<line x1="{:.1f}" y1="{:.1f}" x2="{:.1f}" y2="{:.1f}"/>)", unit * cell.nodes[a].x,
                       unit * cell.nodes[a].y, unit * cell.nodes[b].x, unit * cell.nodes[b].y);
  }
  for (const int node : Members(graph.nodes())) {
    const bool is_start = node == cell.execution.start;
    svg += fmt::format(
        R"(<rect class="node" x="{0:.1f}" y="{1:.1f}" width="{2}" height="{2}" rx="{3}" fill="#{4}"/>)",
        unit * cell.nodes[node].x - radius, unit * cell.nodes[node].y - radius, 2 * radius,
        is_start ? 0 : radius, is_start ? "fff" : "000");
  }
  const Point at{unit * cell.caption.x, unit * cell.caption.y};
  return "<g class=\"obstruction\">" + svg + svg_line(caption_type, at, unit, usual_name_of(graph)) +
         svg_line(legend_type, {at.x, at.y + 18}, unit, name_of(cell.execution.failure.value())) + "</g>\n";
}

std::string tikz_of(const Cell& cell) {
  const Graph& graph = cell.execution.named.graph;
  std::string text;
  for (const int node : Members(graph.nodes())) {
    text += fmt::format("\\node[{}] (v{}) at ({:.3f},{:.3f}) {{}};\n",
                        node == cell.execution.start ? "start" : "dot", node, cell.nodes[node].x,
                        cell.nodes[node].y);
  }
  text += "\\draw";
  for (const auto& [a, b] : graph.edges()) text += fmt::format(" (v{}) -- (v{})", a, b);
  return text +
         fmt::format(
             ";\n\\node[align=center,font=\\footnotesize] at ({:.3f},{:.3f}) {{\\texttt{{{}}}\\\\{}}};\n",
             cell.caption.x, cell.caption.y + 0.03, escape_latex(usual_name_of(graph)),
             name_of(cell.execution.failure.value()));
}

}  // namespace

std::string sheet_svg(const Obstructions& obstructions) {
  constexpr double unit = 200, width = unit * sheet_columns;
  const std::vector<Execution>& all = obstructions.found;
  std::string body;
  for (std::size_t index = 0; index < all.size(); ++index)
    body += svg_of({all[index], index, all.size()}, unit);
  const std::size_t rows = (all.size() + sheet_columns - 1) / sheet_columns;
  double bottom = unit * cell_height * static_cast<double>(rows) + 10;
  body += svg_paragraph(legend_type, width, bottom, obstructions_summary(obstructions));
  if (!all.empty()) body += svg_paragraph(legend_type, width, bottom, std::string(sheet_legend));
  return fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {:.0f} {:.0f}"><rect width="100%" height="100%" fill="#fff"/>
<style>text{{font-family:serif;text-anchor:middle}}line,.node{{stroke:#000;stroke-width:1.5}}.caption{{font-family:monospace}}</style>
{}</svg>
)",
      width, bottom + 15, body);
}

std::string sheet_html(const Obstructions& obstructions) {
  return fmt::format(R"(<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>{0}</title></head>
<body style="max-width: 55rem; margin: 1rem auto"><h1>{0}</h1>
{1}</body></html>
)",
                     escape_xml("The obstructions of " + obstructions.spec.algorithm.name),
                     sheet_svg(obstructions));
}

std::string sheet_tikz(const Obstructions& obstructions) {
  constexpr std::size_t on_a_page = 4 * sheet_columns;
  const std::vector<Execution>& all = obstructions.found;
  std::string text =
      "\\documentclass{article}\n\\usepackage{tikz}\n\\pagestyle{empty}\n\\begin{document}\n"
      "% To use it in a paper, copy the figures; they need only tikz.\n";
  if (all.empty()) text += escape_latex(obstructions_summary(obstructions)) + "\n";
  for (std::size_t first = 0; first < all.size(); first += on_a_page) {
    const std::size_t count = std::min(on_a_page, all.size() - first);
    text +=
        "\\begin{figure}[ht]\n\\centering\n\\begin{tikzpicture}[x=3cm,y=-3cm,semithick,\n"
        "  dot/.style={circle,fill,inner sep=0pt,minimum size=5pt},start/.style={draw,inner sep=0pt,minimum "
        "size=5pt}]\n";
    for (std::size_t index = 0; index < count; ++index) text += tikz_of({all[first + index], index, count});
    const std::string caption = first == 0
                                    ? obstructions_summary(obstructions) + " " + std::string(sheet_legend)
                                    : "Further obstructions.";
    text += "\\end{tikzpicture}\n\\caption{" + escape_latex(caption) + "}\n\\end{figure}\n\\clearpage\n";
  }
  return text + "\\end{document}\n";
}

}  // namespace crayon
