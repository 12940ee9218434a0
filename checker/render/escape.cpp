#include "checker/render/escape.hpp"

#include <fmt/format.h>

#include <array>

#include "support/text.hpp"
#include "support/unicode.hpp"

namespace crayon {
namespace {

std::string latex_ascii(char letter) {
  switch (letter) {
    case '\\': return "\\textbackslash{}";
    case '^': return "\\textasciicircum{}";
    case '~': return "\\textasciitilde{}";
    case '<': return "\\textless{}";
    case '>': return "\\textgreater{}";
    case '|': return "\\textbar{}";
    case '`': return "\\textasciigrave{}";
    case '"': return "\\texttt{\\char34}";
    default: break;
  }
  if (std::string_view("#$%&_{}").find(letter) != std::string_view::npos) return {'\\', letter};
  // Braces keep brackets from being read as an optional argument, and dashes from joining.
  if (std::string_view("[]-").find(letter) != std::string_view::npos) return {'{', letter, '}'};
  return {letter};
}

std::string latex_beyond_ascii(std::string_view character) {
  constexpr auto greek = std::to_array<std::string_view>(
      {"alpha", "beta",   "gamma",   "delta",  "epsilon", "zeta",      "eta",  "theta", "iota",
       "kappa", "lambda", "mu",      "nu",     "xi",      "mathit{o}", "pi",   "rho",   "varsigma",
       "sigma", "tau",    "upsilon", "varphi", "chi",     "psi",       "omega"});
  const auto code = static_cast<char32_t>(first_character(character).code);
  if (code >= U'α' && code <= U'ω') return fmt::format("\\ensuremath{{\\{}}}", greek[code - U'α']);
  if (code >= U'₀' && code <= U'₉') return fmt::format("\\ensuremath{{_{}}}", static_cast<int>(code - U'₀'));
  if (code == U'×') return "\\ensuremath{\\times}";
  const bool needs_other_font = std::u32string_view(U"ÐðÞþ").find(code) != std::u32string_view::npos;
  return code >= U'À' && code <= U'ÿ' && !needs_other_font ? std::string(character)
                                                           : "(" + code_point_name(character) + ")";
}

}  // namespace

std::string escape_xml(std::string_view text) {
  std::string escaped;
  for (const char letter : printable(text)) {
    const bool special = std::string_view("&<>\"'").find(letter) != std::string_view::npos;
    escaped += special ? fmt::format("&#{};", static_cast<int>(letter)) : std::string(1, letter);
  }
  return escaped;
}

std::string escape_dot(std::string_view text) {
  std::string escaped;
  for (const char letter : printable(text)) {
    if (letter == '"' || letter == '\\') escaped += '\\';
    escaped += letter;
    if (letter == '&') escaped += "amp;";  // Graphviz expands entities even in plain labels
  }
  return escaped;
}

std::string escape_latex(std::string_view text) {
  const std::string valid = printable(text);
  std::string escaped;
  for (std::size_t at = 0; at < valid.size();) {
    const std::size_t length = first_character(std::string_view(valid).substr(at)).length;
    escaped +=
        length == 1 ? latex_ascii(valid[at]) : latex_beyond_ascii(std::string_view(valid).substr(at, length));
    at += length;
  }
  return escaped;
}

}  // namespace crayon
