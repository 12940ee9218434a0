#include "checker/report/claims/plot.hpp"

#include <fmt/format.h>

#include <array>

#include "checker/report/escape.hpp"

namespace crayon {

std::string line_plot(const std::vector<Series>& lines, const std::string& x_title,
                      const std::string& y_title) {
  constexpr auto inks =
      std::to_array<std::string_view>({"0072B2", "D55E00", "009E73", "000000", "CC79A7", "E69F00", "332288",
                                       "882255", "56B4E9", "999933", "777777"});
  int most_x = 1;
  int most_y = 1;
  for (const Series& line : lines) {
    for (const auto& [x, y] : line.points) {
      most_x = std::max(most_x, x);
      most_y = std::max(most_y, y);
    }
  }
  const int y_step = 10 * (most_y / 100 + 1);
  most_y = (most_y / y_step + 1) * y_step;
  const auto left = [&](int x) { return 60 + 580 * x / most_x; };
  const auto top = [&](int y) { return 410 - 370 * y / most_y; };

  std::string svg = fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 740 460" font-family="sans-serif" font-size="13">)"
      R"(<rect width="100%" height="100%" fill="#fff"/><text x="20" y="22">{}</text><text x="330" y="450">{}</text>)"
      "\n",
      escape_xml(y_title), escape_xml(x_title));
  for (int y = 0; y <= most_y; y += y_step) {
    svg += fmt::format(
        "<path d=\"M60 {0}H640\" stroke=\"#ddd\"/><text x=\"52\" y=\"{0}\" dy=\"4\" "
        "text-anchor=\"end\">{1}</text>\n",
        top(y), y);
  }
  for (int x = 1; x <= most_x; ++x)
    svg += fmt::format("<text x=\"{}\" y=\"430\" text-anchor=\"middle\">{}</text>\n", left(x), x);
  std::map<std::pair<int, int>, int> labels_at;  // lines may end in the same point
  for (std::size_t index = 0; index < lines.size(); ++index) {
    if (lines[index].points.empty()) continue;
    const std::string_view ink = inks[index % inks.size()];
    const auto [last_x, last_y] = *lines[index].points.rbegin();
    const int earlier = labels_at[{last_x, last_y}]++;
    std::string points;
    for (const auto& [x, y] : lines[index].points) {
      points += fmt::format("{},{} ", left(x), top(y));
      svg += fmt::format(R"(<circle cx="{}" cy="{}" r="2.5" fill="#{}"/>)", left(x), top(y), ink);
    }
    svg += fmt::format("<polyline points=\"{}\" fill=\"none\" stroke=\"#{}\" stroke-width=\"2\"{}/>\n",
                       points, ink, earlier > 0 ? R"( stroke-dasharray="6 6")" : "");
    svg += fmt::format("<text x=\"{}\" y=\"{}\" fill=\"#{}\">{}</text>\n", left(last_x) - 16,
                       top(last_y) - 7 - 14 * earlier, ink, escape_xml(lines[index].name));
  }
  return svg + "</svg>\n";
}

}  // namespace crayon
