// What single words of a graph file look like.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace crayon {

/// "3", "-0.5", "1e-3", or "0,5" as some spreadsheets write it.
std::optional<double> number_in(std::string_view word);
inline bool is_number(std::string_view word) { return number_in(word).has_value(); }
/// Two or more numbers, and nothing else but separators.
bool is_number_list(std::string_view text);
bool is_opening_bracket(char letter);
bool is_closing_bracket(char letter);
/// Whether the word is in a list that spaces separate, in any letter case.
bool is_among(std::string_view word, std::string_view list);

/// A symbol between the ends of an edge.
struct Link {
  std::string_view symbol;
  bool directed = false;
  bool may_be_in_name = false;
};
/// The link that the text begins with, or null.
const Link* link_at(std::string_view text);

/// An edge in one word: "a-b", "a--b", "a<->b", "a->b".
struct LinkedEnds {
  std::array<std::string, 2> ends;
  const Link* link;
};
std::optional<LinkedEnds> split_at_link(std::string_view word);
/// Whether it can hardly be a name: "0-1", "a-b", "v1-v2" or "x<->y", but not "node-1" or "New-York".
bool is_plainly_an_edge(std::string_view word);

}  // namespace crayon
