// The words of a lemma, for its reader and its writer.
#pragma once

#include <array>
#include <string_view>

#include "algorithms/lemma.hpp"

namespace crayon::logic {

inline constexpr std::array<std::string_view, term_count> term_words = {"a", "s", "p", "x", "y", "z"};
/// By Atom::Kind.
inline constexpr auto kind_words = std::to_array<std::string_view>(
    {"is", "same", "edge", "older", "parent", "above", "sees", "total", "cyclic", "memory"});
/// By Link.
inline constexpr auto link_words = std::to_array<std::string_view>(
    {"sees_other", "sees_parent", "sees_child", "sees_above", "sees_older", "sees_younger", "sees"});

struct Adjective {
  std::string_view word;
  Trait trait;
};
/// One that says more comes before those that it implies.
inline constexpr auto adjectives = std::to_array<Adjective>({{"open", open_node},
                                                             {"left", left_node},
                                                             {"fresh", fresh_node},
                                                             {"used", used_node},
                                                             {"recent", recent_node},
                                                             {"stale", stale_node}});

/// The fewest that say what the trait does of a node's past.
std::vector<std::string> adjectives_of(Trait trait);

}  // namespace crayon::logic
