#include "checker/report/pictures/svg_text.hpp"

#include <fmt/format.h>

#include "checker/report/escape.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

/// On the wide side, since the reader's fonts are unknown.
double width_of(std::string_view text, Lettering type) {
  double ems = 0;
  for (const unsigned char byte : text) {
    const bool is_continuation = (byte & 0xC0) == 0x80;
    const bool is_narrow = std::islower(byte) != 0 || std::isdigit(byte) != 0 || byte == ' ';
    if (!is_continuation) ems += is_narrow && byte != 'm' && byte != 'w' ? 0.6 : 1;
  }
  return ems * type.size;
}

/// Only a line of one word can be wider.
std::vector<std::string> lines_within(double width, Lettering type, const std::string& text) {
  std::vector<std::string> lines;
  for (const std::string_view word : split(text)) {
    const std::string longer = lines.empty() ? "" : lines.back() + " " + std::string(word);
    if (!lines.empty() && width_of(longer, type) <= width) {
      lines.back() = longer;
    } else {
      lines.emplace_back(word);
    }
  }
  return lines;
}

}  // namespace

std::string svg_line(Lettering type, Point middle, double width, const std::string& text) {
  const double size = type.size * width / std::max(width, width_of(text, type));
  return fmt::format("<text class=\"{}\" x=\"{:.0f}\" y=\"{:.0f}\" font-size=\"{:.1f}\">{}</text>\n",
                     type.kind, middle.x, middle.y, size, escape_xml(text));
}

std::string svg_paragraph(Lettering type, double width, double& bottom, const std::string& text) {
  std::string svg;
  for (const std::string& line : lines_within(width, type, text)) {
    bottom += 1.5 * type.size;
    svg += svg_line(type, {width / 2, bottom}, width, line);
  }
  return svg;
}

}  // namespace crayon
