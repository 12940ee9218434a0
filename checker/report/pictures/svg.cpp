#include <fmt/format.h>

#include "checker/report/escape.hpp"
#include "checker/report/narration.hpp"
#include "checker/report/pictures/pictures.hpp"
#include "checker/report/pictures/svg_text.hpp"

namespace crayon {
namespace {

/// Pixels to a layout unit.
constexpr double svg_unit = 100;

std::string line_between(const Layout& layout, int a, int b, std::string_view kind) {
  const Point from = layout.nodes[a];
  const Point to = layout.nodes[b];
  return fmt::format(R"(<line class="{}" x1="{:.0f}" y1="{:.0f}" x2="{:.0f}" y2="{:.0f}"/>)", kind,
                     svg_unit * from.x, svg_unit * from.y, svg_unit * to.x, svg_unit * to.y);
}

constexpr std::string_view svg_definitions = R"(<style>
text{font-family:sans-serif;text-anchor:middle}
.edge{stroke:#888;stroke-width:2}
.move{stroke:#000;stroke-width:4;marker-end:url(#arrow)}
.disc{stroke:#000;stroke-width:1.5}.unvisited .disc{stroke-dasharray:5 4}
.ring{fill:none}.agent .ring{stroke:#000;stroke-width:5}.choice .ring{stroke:#D55E00;stroke-width:4;stroke-dasharray:1 7;stroke-linecap:round}
.name{font-weight:bold}
</style><marker id="arrow" markerUnits="userSpaceOnUse" markerWidth="52" markerHeight="18" refX="48" refY="9" orient="auto"><path d="M0 0L16 9L0 18z"/></marker>
)";

std::string svg_node(const Execution& execution, const Frame& frame, int node) {
  const int color = frame.snapshot->configuration.color(node);
  const auto outline = [&](std::string_view kind, int radius, const std::string& fill) {
    return fmt::format(R"(<rect class="{0}" x="-{1}" y="-{1}" width="{2}" height="{2}" rx="{3}"{4}/>)", kind,
                       radius, 2 * radius, node == execution.start ? radius - 17 : radius, fill);
  };
  const auto line = [&](std::string_view kind, int y, const std::string& text) {
    return fmt::format(R"(<text class="{}" y="{}" fill="#{}" font-size="{:.1f}">{}</text>)", kind, y,
                       swatch_of(color).ink, 14 * shrink_to_fit(text), escape_xml(text));
  };
  const std::string terms = frame.step == nullptr ? terms_for(execution, node) : "";
  const std::string label =
      terms.empty()
          ? ""
          : R"(<text y="52" fill="#8A2BB0" font-size="19" font-style="italic" font-weight="bold">)" + terms +
                "</text>";
  return label + outline("ring", 33, "") +
         outline("disc", 27, fmt::format(R"( fill="#{}")", swatch_of(color).fill)) +
         line("name", -4, execution.named.name(node)) + line("color", 12, execution.algorithm.colors[color]);
}

std::string state_tag(const std::string& state, Point agent) {
  return fmt::format(
      R"svg(<g class="state" transform="translate({:.0f} {:.0f})"><rect x="-33" y="-10" width="66" height="20" rx="10"/><text y="4" fill="#fff" font-size="{:.1f}">{}</text></g>)svg",
      svg_unit * agent.x, svg_unit * agent.y - 41, std::min(13.0, 19 * shrink_to_fit(state)),
      escape_xml(state));
}

std::string svg_frame(const Execution& execution, const Layout& layout, const Frame& frame) {
  std::string svg;
  for (const auto& [a, b] : execution.named.graph.edges()) svg += line_between(layout, a, b, "edge");
  if (const auto destination = frame.destination())
    svg += line_between(layout, frame.agent(), *destination, "move");
  for (const int node : Members(execution.named.graph.nodes())) {
    svg += fmt::format("<g class=\"node{}{}{}\" transform=\"translate({:.0f} {:.0f})\">{}</g>\n",
                       node == frame.agent() ? " agent" : "",
                       contains(frame.snapshot->visited, node) ? "" : " unvisited",
                       contains(frame.choices(), node) ? " choice" : "", svg_unit * layout.nodes[node].x,
                       svg_unit * layout.nodes[node].y, svg_node(execution, frame, node));
  }
  if (execution.algorithm.has_memory())
    svg += state_tag(state_name(execution, *frame.snapshot), layout.nodes[frame.agent()]);
  return svg;
}

}  // namespace

std::string render_svg(const Execution& execution, const Layout& layout) {
  return frames_svg(execution, layout, key_frames(execution));
}

std::string frames_svg(const Execution& execution, const Layout& layout, const std::vector<Frame>& frames) {
  const Strip strip(layout, frames.size());
  const double cell_width = svg_unit * strip.cell_width;
  const double width = std::max(960.0, cell_width * static_cast<double>(strip.columns));
  std::string body;
  for (std::size_t index = 0; index < frames.size(); ++index) {
    const Point origin = strip.origin(index);
    body += fmt::format("<g transform=\"translate({:.0f} {:.0f})\">{}</g>\n", svg_unit * origin.x,
                        svg_unit * origin.y, svg_frame(execution, layout, frames[index]));
    const Point top{svg_unit * strip.caption(index).x, svg_unit * strip.caption(index).y};
    body += svg_line(caption_type, {top.x, top.y + 15}, cell_width, frames[index].title);
    body += svg_line(caption_type, {top.x, top.y + 36}, cell_width, frames[index].caption);
  }
  double bottom = svg_unit * strip.cell_height * static_cast<double>(strip.rows) - 10;
  body += svg_paragraph(caption_type, width, bottom, outcome_sentence(execution));
  body += svg_paragraph(legend_type, width, bottom, frame_legend(execution));
  return fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {:.0f} {:.0f}"><rect width="100%" height="100%" fill="#fff"/>{}{}</svg>)"
      "\n",
      width, bottom + 18, svg_definitions, body);
}

}  // namespace crayon
