#include "checker/report/pictures/diagram.hpp"

#include <fmt/format.h>

#include <complex>

#include "checker/report/escape.hpp"
#include "checker/report/pictures/svg_text.hpp"
#include "checker/report/pictures/tikz_document.hpp"

namespace crayon {
namespace {

using Spot = std::complex<double>;

/// Where all parts of a diagram go, in layout units, with y downwards.
struct Drawing {
  static constexpr double radius = Layout::node_radius;
  static constexpr double margin = 0.7;

  /// A quadratic Bézier curve.
  struct Bend {
    Spot from, control, to;
  };
  struct Route {
    std::vector<Bend> bends;
    Spot label;
  };

  std::vector<Spot> nodes;
  std::vector<Route> routes;  ///< by arrow
  double width = 0, height = 0;

  explicit Drawing(const Diagram& diagram) {
    constexpr double stretch = 1.4;  // for the arrowheads and the labels
    Graph graph(static_cast<int>(diagram.nodes.size()));
    for (const Diagram::Arrow& arrow : diagram.arrows) {
      if (arrow.from != arrow.to) graph.add_edge(arrow.from, arrow.to);
    }
    const Layout layout = lay_out(graph);
    const bool is_turned = layout.height > layout.width;
    for (const auto [x, y] : layout.nodes)
      nodes.push_back(stretch * (is_turned ? Spot(y, x) : Spot(x, y)) + Spot(margin, margin));
    width = stretch * std::max(layout.width, layout.height) + 2 * margin;
    height = stretch * std::min(layout.width, layout.height) + 2 * margin;
    const auto first = std::ranges::find_if(diagram.nodes, &Diagram::Node::is_first) - diagram.nodes.begin();
    const bool is_mirrored = nodes.at(first).real() > width / 2;
    for (Spot& node : nodes) node.real(is_mirrored ? width - node.real() : node.real());
    for (const Diagram::Arrow& arrow : diagram.arrows) {
      const auto is_reverse = [&](const Diagram::Arrow& other) {
        return other.from == arrow.to && other.to == arrow.from;
      };
      routes.push_back(arrow.from == arrow.to ? loop_at(arrow.from, graph)
                                              : route(nodes[arrow.from], nodes[arrow.to],
                                                      std::ranges::any_of(diagram.arrows, is_reverse)));
    }
  }

 private:
  static Spot unit(Spot vector) { return std::abs(vector) < 1e-6 ? Spot(0, -1) : vector / std::abs(vector); }

  static Route route(Spot from, Spot to, bool has_reverse) {
    const Spot aside = unit(to - from) * Spot(0, -1);
    const Spot middle = (from + to) / 2.0;
    const Spot control = middle + aside * (has_reverse ? 0.25 : 0);
    return {{{from + radius * unit(control - from), control, to + 1.12 * radius * unit(control - to)}},
            control + aside * (has_reverse ? 0.1 : 0.16)};
  }

  /// It points away from the node's neighbors.
  [[nodiscard]] Route loop_at(int node, const Graph& graph) const {
    Spot away;
    for (const int neighbor : Members(graph.neighbors(node))) away += unit(nodes[node] - nodes[neighbor]);
    const auto at = [&](double outward, double sideways) {
      return nodes[node] + unit(away) * Spot(outward, sideways);
    };
    return {{{at(0.24, -0.12), at(0.58, -0.26), at(0.58, 0)}, {at(0.58, 0), at(0.58, 0.26), at(0.27, 0.13)}},
            at(0.72, 0)};
  }
};

std::string coordinates(Spot spot) { return fmt::format("({:.2f},{:.2f})", spot.real(), spot.imag()); }

}  // namespace

std::string diagram_dot(const Diagram& diagram) {
  std::string text = fmt::format(
      "digraph diagram {{\n  label=\"{}\";\n  rankdir=LR;\n  fontname=\"sans-serif\";\n"
      "  node [shape=circle, style=filled, fontname=\"sans-serif\"];\n  edge [fontname=\"sans-serif\"];\n",
      escape_dot(diagram.caption));
  for (int index = 0; const auto& [name, swatch, is_first] : diagram.nodes)
    text += fmt::format("  {} [label=\"{}\", fillcolor=\"#{}\", fontcolor=\"#{}\"{}];\n", index++,
                        escape_dot(name), swatch.fill, swatch.ink, is_first ? ", peripheries=2" : "");
  for (const auto& [from, to, label, is_dashed] : diagram.arrows)
    text += fmt::format("  {} -> {} [label=\"{}\"{}];\n", from, to, escape_dot(label),
                        is_dashed ? ", style=dashed" : "");
  return text + "}\n";
}

std::string diagram_svg(const Diagram& diagram) {
  constexpr double pixels = 100;
  const Drawing drawing(diagram);
  const double width = std::max(640.0, pixels * drawing.width);
  const auto point = [&](Spot spot) {
    return Point{pixels * (spot.real() - drawing.width / 2) + width / 2, pixels * spot.imag()};
  };
  const auto pair = [&](Spot spot) { return fmt::format("{:.0f} {:.0f}", point(spot).x, point(spot).y); };
  std::string body;
  for (std::size_t index = 0; index < diagram.arrows.size(); ++index) {
    const auto& [bends, label] = drawing.routes[index];
    body += fmt::format(R"(<path class="arrow{}" d="M{})", diagram.arrows[index].is_dashed ? " dashed" : "",
                        pair(bends[0].from));
    for (const Drawing::Bend& bend : bends) body += fmt::format("Q{} {}", pair(bend.control), pair(bend.to));
    body += "\"/>" + svg_line(legend_type, point(label + Spot(0, 0.05)), pixels, diagram.arrows[index].label);
  }
  for (std::size_t index = 0; const auto& [name, swatch, is_first] : diagram.nodes) {
    body += fmt::format(
        R"svg(<g transform="translate({})"><circle r="27" fill="#{}"/>{}<text y="5" fill="#{}" font-size="{:.1f}">{}</text></g>)svg"
        "\n",
        pair(drawing.nodes[index++]), swatch.fill, is_first ? R"(<circle r="30" fill="none"/>)" : "",
        swatch.ink, 14 * shrink_to_fit(name), escape_xml(name));
  }
  double bottom = pixels * drawing.height - 10;
  body += svg_paragraph(legend_type, width, bottom, diagram.caption);
  return fmt::format(
      R"svg(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {:.0f} {:.0f}"><rect width="100%" height="100%" fill="#fff"/><style>
text{{font-family:sans-serif;text-anchor:middle}}circle{{stroke:#000;stroke-width:1.5}}
.arrow{{fill:none;stroke:#000;stroke-width:1.5;marker-end:url(#head)}}.dashed{{stroke-dasharray:5 4}}
</style><marker id="head" markerUnits="userSpaceOnUse" markerWidth="12" markerHeight="10" refX="10" refY="5" orient="auto"><path d="M0 0L12 5L0 10z"/></marker>
{}</svg>
)svg",
      width, bottom + 18, body);
}

std::string diagram_tikz(const Diagram& diagram) {
  const Drawing drawing(diagram);
  std::string colors;
  std::string body;
  for (std::size_t index = 0; index < diagram.arrows.size(); ++index) {
    const auto& [bends, label] = drawing.routes[index];
    body += fmt::format("  \\draw[-stealth,thick{}] {}", diagram.arrows[index].is_dashed ? ",dashed" : "",
                        coordinates(bends[0].from));
    for (const auto& [from, control, to] : bends)
      body += fmt::format(" .. controls {} and {} .. {}", coordinates((from + 2.0 * control) / 3.0),
                          coordinates((to + 2.0 * control) / 3.0), coordinates(to));
    body += fmt::format(";\n  \\node at {} {{{}}};\n", coordinates(label),
                        escape_latex(diagram.arrows[index].label));
  }
  for (std::size_t index = 0; index < diagram.nodes.size(); ++index) {
    const auto& [name, swatch, is_first] = diagram.nodes[index];
    colors += fmt::format("\\definecolor{{crayon{}}}{{HTML}}{{{}}}%\n", index, swatch.fill);
    body += fmt::format(
        "  \\node[circle,draw,minimum size=8mm,fill=crayon{0}{1}] at {2} {{}}; \\node[text={3}] at {2} "
        "{{{4}}};\n",
        index, is_first ? ",double" : "", coordinates(drawing.nodes[index]),
        swatch.ink == "000000" ? "black" : "white", fitted_latex(name));
  }
  return tikz_document(colors, {drawing.width, drawing.height}, "", body, escape_latex(diagram.caption));
}

std::string diagram_picture(const Diagram& diagram) {
  const Drawing drawing(diagram);
  const double unit_cm = std::min({1.2, 11 / drawing.width, 9 / drawing.height});
  const auto curve = [](Spot from, Spot control, Spot to) {
    return "\\qbezier" + coordinates(from) + coordinates(control) + coordinates(to) + "\n";
  };
  std::string text = fmt::format(
      "\\begin{{center}}\\setlength{{\\unitlength}}{{{:.2f}cm}}\\scriptsize\n\\begin{{picture}}{}\n", unit_cm,
      coordinates({drawing.width, drawing.height}));
  for (const Drawing::Route& route : drawing.routes) {
    for (const auto& [from, control, to] : route.bends) text += curve(from, control, to);
    const Drawing::Bend& last = route.bends.back();
    for (const double angle : {-0.4, 0.4}) {
      const Spot barb = std::polar(0.12, std::arg(last.control - last.to) + angle);
      text += curve(last.to, last.to + barb / 2.0, last.to + barb);
    }
  }
  for (std::size_t index = 0; const auto& [name, swatch, is_first] : diagram.nodes) {
    const std::string put = "\\put" + coordinates(drawing.nodes[index++]);
    text += fmt::format("{0}{{\\circle{{0.5}}}}{1}{0}{{\\makebox(0,0){{{2}}}}}\n", put,
                        is_first ? put + "{\\circle{0.62}}" : "", latex_name(name));
  }
  return text + "\\end{picture}\n\\end{center}\n";
}

}  // namespace crayon
