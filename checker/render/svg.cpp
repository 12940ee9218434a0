#include <fmt/core.h>

#include "checker/render/escape.hpp"
#include "checker/render/narration.hpp"
#include "checker/render/pictures.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

std::string line_between(const Layout& layout, int a, int b, std::string_view kind) {
  const Point from = layout.nodes[a];
  const Point to = layout.nodes[b];
  return fmt::format(R"(<line class="{}" x1="{:.0f}" y1="{:.0f}" x2="{:.0f}" y2="{:.0f}"/>)", kind,
                     svg_unit * from.x, svg_unit * from.y, svg_unit * to.x, svg_unit * to.y);
}

std::string label_place(Point side) {
  if (side.x == 0) return fmt::format(R"(y="{:.0f}")", 5 + 45 * side.y);
  return fmt::format(R"(x="{:.0f}" y="{:.0f}" style="text-anchor:{}")", 28 * side.x, 5 + 32 * side.y,
                     side.x > 0 ? "start" : "end");
}

}  // namespace

std::string svg_definitions() {
  return R"(<style>
svg text{font:14px sans-serif;text-anchor:middle}
.edge{stroke:#888;stroke-width:2}
.move{stroke:#000;stroke-width:4;marker-end:url(#arrow)}
.disc{stroke:#000;stroke-width:1.5}.unvisited .disc{stroke-dasharray:5 4}
.ring{fill:none}.agent .ring{stroke:#000;stroke-width:5}.choice .ring{stroke:#D55E00;stroke-width:4;stroke-dasharray:1 7;stroke-linecap:round}
svg .name{font-size:13px;fill:#333;paint-order:stroke;stroke:#fff;stroke-width:4}svg .start .name{font-weight:bold}
svg .caption{font-size:17px}
</style><marker id="arrow" markerUnits="userSpaceOnUse" markerWidth="52" markerHeight="18" refX="42" refY="9" orient="auto"><path d="M0 0L16 9L0 18z"/></marker>
)";
}

std::string svg_frame(const Execution& execution, const Layout& layout, const Frame& frame) {
  std::size_t longest_name = 5;
  for (const std::string& color : execution.algorithm.colors)
    longest_name = std::max(longest_name, count_characters(color));
  const std::string font = longest_name > 5 ? fmt::format(R"( style="font-size:{}px")",
                                                          std::max<std::size_t>(7, 80 / longest_name))
                                            : "";
  std::string svg;
  for (const auto& [a, b] : execution.named.graph.edges()) svg += line_between(layout, a, b, "edge");
  if (const auto destination = frame.destination())
    svg += line_between(layout, frame.agent(), *destination, "move");
  for (const int node : Members(execution.named.graph.nodes())) {
    const int color = frame.snapshot->configuration.color(node);
    svg += fmt::format(
        R"svg(<g class="node{}{}{}{}" transform="translate({:.0f} {:.0f})"><circle class="ring" r="33"/><circle class="disc" r="27" fill="#{}"/>)svg"
        R"svg(<text class="color" y="5" fill="#{}"{}>{}</text><text class="name" {}>{}</text></g>)svg"
        "\n",
        node == frame.agent() ? " agent" : "", node == execution.start ? " start" : "",
        contains(frame.snapshot->visited, node) ? "" : " unvisited",
        contains(frame.choices(), node) ? " choice" : "", svg_unit * layout.nodes[node].x,
        svg_unit * layout.nodes[node].y, swatch_of(color).fill, swatch_of(color).ink, font,
        escape_xml(execution.algorithm.colors[color]), label_place(caption_side(execution, layout, node)),
        escape_xml(node_caption(execution, node)));
  }
  return svg;
}

std::string render_svg(const Execution& execution) {
  const Layout layout = lay_out(execution.named.graph);
  const std::vector<Frame> frames = key_frames(execution);
  const Strip strip(layout, frames.size());
  const double width = std::max(900.0, svg_unit * strip.cell_width * static_cast<double>(strip.columns));
  const double height = svg_unit * strip.cell_height * static_cast<double>(strip.rows);
  std::string svg =
      fmt::format(
          R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {:.0f} {:.0f}"><rect width="100%" height="100%" fill="#fff"/>)",
          width, height + 60) +
      svg_definitions();
  const auto caption = [&](double x, double y, std::string_view text) {
    svg +=
        fmt::format("<text class=\"caption\" x=\"{:.0f}\" y=\"{:.0f}\">{}</text>\n", x, y, escape_xml(text));
  };
  for (std::size_t index = 0; index < frames.size(); ++index) {
    const Point origin = strip.origin(index);
    svg += fmt::format("<g transform=\"translate({:.0f} {:.0f})\">{}</g>\n", svg_unit * origin.x,
                       svg_unit * origin.y, svg_frame(execution, layout, frames[index]));
    caption(svg_unit * strip.caption(index).x, svg_unit * strip.caption(index).y + 15, frames[index].title);
    caption(svg_unit * strip.caption(index).x, svg_unit * strip.caption(index).y + 36, frames[index].caption);
  }
  caption(width / 2, height + 15, outcome_sentence(execution));
  svg += fmt::format("<text x=\"{:.0f}\" y=\"{:.0f}\">{}</text>\n", width / 2, height + 42,
                     escape_xml(frame_legend));
  return svg + "</svg>\n";
}

}  // namespace crayon
