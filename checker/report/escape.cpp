#include "checker/report/escape.hpp"

#include <fmt/format.h>

#include <array>
#include <vector>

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

constexpr std::string_view break_in_word = "\\allowbreak{}";

std::string latex_character(std::string_view character) {
  return character.size() == 1 ? latex_ascii(character[0]) : latex_beyond_ascii(character);
}

/// In em, rounded up from Computer Modern Sans.
double character_width(std::string_view character) {
  if (character.size() > 1) return latex_beyond_ascii(character).starts_with('(') ? 6 : 1;
  const char letter = character[0];
  if (std::string_view(" fijlrt.,:;!'-()[]|").find(letter) != std::string_view::npos) return 0.4;
  const bool is_small = (letter >= 'a' && letter <= 'z') || (letter >= '0' && letter <= '9');
  return is_small && letter != 'm' && letter != 'w' ? 0.53 : 1;
}

std::vector<std::string> characters_of(std::string_view text) {
  const std::string valid = escape_controls(text);
  std::vector<std::string> characters;
  for (std::string_view rest = valid; !rest.empty(); rest.remove_prefix(characters.back().size()))
    characters.emplace_back(rest.substr(0, first_character(rest).length));
  return characters;
}

/// Escaped, and cut wherever a word, or without `spaces_break` the text, grows too wide for a narrow column.
std::vector<std::string> latex_pieces(std::string_view text, bool spaces_break) {
  constexpr double widest = 15;
  std::vector<std::string> pieces(1);
  double width = 0;
  for (const std::string& character : characters_of(text)) {
    width = spaces_break && character == " " ? 0 : width + character_width(character);
    if (width > widest) {
      pieces.emplace_back();
      width = character_width(character);
    }
    pieces.back() += latex_character(character);
  }
  return pieces;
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

std::string escape_latex(std::string_view text) { return join(latex_pieces(text, true), break_in_word); }

std::string escape_latex_command(std::string_view text) {
  std::string escaped;
  for (const char letter : escape_latex(text))
    escaped += letter == '\'' ? "{\\char13}" : std::string(1, letter);
  return escaped;
}

std::string latex_name(std::string_view text) {
  // In math mode, no line breaks inside \textsf.
  std::vector<std::string> pieces = latex_pieces(text, false);
  for (std::string& piece : pieces) piece = fmt::format("\\textsf{{{}}}", piece);
  return join(pieces, break_in_word);
}

double latex_width(std::string_view text) {
  double width = 0;
  for (const std::string& character : characters_of(text)) width += character_width(character);
  return width;
}

}  // namespace crayon
