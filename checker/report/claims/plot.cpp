#include "checker/report/claims/plot.hpp"

#include <fmt/format.h>

#include <array>

#include "checker/report/escape.hpp"

namespace crayon {
namespace {

constexpr int panel_width = 240, panel_height = 200, panels_in_a_row = 4, legend_height = 36;
constexpr std::array strokes = {R"(stroke="#D55E00" stroke-dasharray="6 4")", R"(stroke="#0072B2")",
                                R"(stroke="#009E73" stroke-dasharray="2 3")"};

std::string panel_svg(const Panel& panel, const std::string& x_title) {
  int most_x = 1;
  int most_y = 1;
  for (const Series& line : panel.lines) {
    for (const auto& [x, y] : line) {
      most_x = std::max(most_x, x);
      most_y = std::max(most_y, y);
    }
  }
  constexpr int y_steps = 4;
  const int y_step = 5 * (most_y / (5 * y_steps) + 1);
  const auto left = [&](int x) { return 44 + 180 * x / most_x; };
  const auto top = [&](int y) { return 160 - 130 * y / (y_steps * y_step); };
  std::string svg =
      fmt::format(R"(<text x="44" y="18">{}</text><text x="134" y="190" text-anchor="middle">{}</text>)",
                  escape_xml(panel.title), escape_xml(x_title));
  for (int y = 0; y <= y_steps * y_step; y += y_step)
    svg += fmt::format(
        R"(<path d="M44 {0}H224" stroke="#ddd"/><text x="38" y="{0}" dy="4" text-anchor="end">{1}</text>)",
        top(y), y);
  for (int x = 2; x <= most_x; x += 2)
    svg += fmt::format(R"(<text x="{}" y="175" text-anchor="middle">{}</text>)", left(x), x);
  for (std::size_t index = 0; index < panel.lines.size(); ++index) {
    std::string points;
    for (const auto& [x, y] : panel.lines[index]) points += fmt::format("{},{} ", left(x), top(y));
    if (!points.empty())
      svg += fmt::format("\n<polyline points=\"{}\" fill=\"none\" stroke-width=\"2\" {}/>", points,
                         strokes.at(index));
  }
  return svg;
}

}  // namespace

std::string line_plots(const std::vector<Panel>& panels, const std::vector<std::string>& legend,
                       const std::string& x_title) {
  const std::size_t rows = (panels.size() + panels_in_a_row - 1) / panels_in_a_row;
  std::string svg = fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {} {}" font-family="sans-serif" font-size="12"><rect width="100%" height="100%" fill="#fff"/>)"
      "\n",
      panels_in_a_row * panel_width, legend_height + rows * panel_height);
  for (std::size_t index = 0; index < legend.size(); ++index)
    svg += fmt::format("<path d=\"M{} 16h30\" stroke-width=\"2\" {}/><text x=\"{}\" y=\"20\">{}</text>\n",
                       44 + index * panel_width, strokes.at(index), 80 + index * panel_width,
                       escape_xml(legend[index]));
  for (std::size_t index = 0; index < panels.size(); ++index)
    svg += fmt::format("<g transform=\"translate({} {})\">{}</g>\n", index % panels_in_a_row * panel_width,
                       legend_height + index / panels_in_a_row * panel_height,
                       panel_svg(panels[index], x_title));
  return svg + "</svg>\n";
}

}  // namespace crayon
