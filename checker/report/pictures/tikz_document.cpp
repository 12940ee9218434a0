#include "checker/report/pictures/tikz_document.hpp"

#include <fmt/format.h>

#include "checker/report/escape.hpp"
#include "checker/report/pictures/frames.hpp"

namespace crayon {
namespace {

constexpr double centimeters_per_unit = 1.5;

}  // namespace

double tikz_scale(Point size) {
  return std::min({1.0, 12 / (centimeters_per_unit * size.x), 16 / (centimeters_per_unit * size.y)});
}

std::string tikz_document(const std::string& colors, Point size, const std::string& styles,
                          const std::string& body, const std::string& caption) {
  return fmt::format(
      "\\documentclass{{article}}\n\\usepackage{{tikz}}\n\\pagestyle{{empty}}\n\\begin{{document}}\n"
      "% To use it in a paper, copy this figure; it needs only tikz.\n\\begin{{figure}}[h]\n\\centering\n{0}"
      "\\begin{{tikzpicture}}[x={1}cm,y=-{1}cm,scale={2:.3f},transform "
      "shape,font=\\sffamily\\scriptsize{3}]\n"
      "{4}\\end{{tikzpicture}}\n\\caption{{{5}}}\n\\end{{figure}}\n\\end{{document}}\n",
      colors, centimeters_per_unit, tikz_scale(size), styles, body, caption);
}

std::string fitted_latex(const std::string& words) {
  const double factor = shrink_to_fit(words);
  return factor < 1 ? fmt::format("\\scalebox{{{:.2f}}}{{{}}}", factor, escape_latex(words))
                    : "{" + escape_latex(words) + "}";
}

}  // namespace crayon
