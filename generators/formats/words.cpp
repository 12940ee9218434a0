#include "generators/formats/words.hpp"

#include <algorithm>
#include <cctype>
#include <cstdlib>

#include "support/text.hpp"

namespace crayon {
namespace {

// A symbol comes before any that it starts with. Mathematica copies its own as private characters.
constexpr auto links = std::to_array<Link>({{"<->"},
                                            {"<-->"},
                                            {"<=>"},
                                            {"↔"},
                                            {"\\[UndirectedEdge]"},
                                            {"\uF3D4"},
                                            {"-->", true},
                                            {"->", true},
                                            {"→", true},
                                            {"<-", true},
                                            {"←", true},
                                            {"---", false, true},
                                            {"\\[DirectedEdge]", true},
                                            {"\uF3D5", true},
                                            {"--", false, true},
                                            {"–", false, true},
                                            {"—", false, true},
                                            {"-", false, true}});

}  // namespace

std::optional<double> number_in(std::string_view word) {
  if (word.empty() || word.find_first_not_of("0123456789+-.,eE") != std::string_view::npos)
    return std::nullopt;
  std::string digits(word);
  std::ranges::replace(digits, ',', '.');
  char* end = nullptr;
  const double value = std::strtod(digits.c_str(), &end);
  return *end == '\0' ? std::optional(value) : std::nullopt;
}

bool is_number_list(std::string_view text) {
  const auto parts = split(text, " \t,;");
  return parts.size() > 1 && std::ranges::all_of(parts, is_number);
}

bool is_opening_bracket(char letter) { return letter == '(' || letter == '[' || letter == '{'; }
bool is_closing_bracket(char letter) { return letter == ')' || letter == ']' || letter == '}'; }

bool is_among(std::string_view word, std::string_view list) {
  return !word.empty() && word.find(' ') == std::string_view::npos &&
         (" " + std::string(list) + " ").find(" " + lower_case(word) + " ") != std::string::npos;
}

const Link* link_at(std::string_view text) {
  for (const Link& link : links) {
    if (text.starts_with(link.symbol)) return &link;
  }
  return nullptr;
}

std::optional<LinkedEnds> split_at_link(std::string_view word) {
  for (const Link& link : links) {
    const std::size_t at = word.find(link.symbol);
    if (at == std::string_view::npos) continue;
    const std::string_view second = word.substr(at + link.symbol.size());
    if (at == 0 || second.empty() || second.find(link.symbol) != std::string_view::npos) break;
    return LinkedEnds{{std::string(trim(word.substr(0, at))), std::string(trim(second))}, &link};
  }
  return std::nullopt;
}

bool is_plainly_an_edge(std::string_view word) {
  const auto is_integer = [](const std::string& end) { return whole_number(end).has_value(); };
  const auto is_symbol = [&](const std::string& end) {
    return std::isalpha(static_cast<unsigned char>(end[0])) != 0 &&
           (end.size() == 1 || is_integer(end.substr(1)));
  };
  const auto edge = split_at_link(word);
  return edge && (!edge->link->may_be_in_name || std::ranges::all_of(edge->ends, is_integer) ||
                  std::ranges::all_of(edge->ends, is_symbol));
}

}  // namespace crayon
