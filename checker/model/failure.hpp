#pragma once

#include <array>
#include <string>
#include <string_view>

namespace crayon {

enum class Failure { unvisited, wrong_stop, never_stops, no_rule, absent_color, broken_lemma };

inline constexpr std::array<std::string_view, 6> failure_names = {
    "unvisited", "wrong-stop", "never-stops", "no-rule", "absent-color", "broken-lemma"};

inline std::string name_of(Failure failure) {
  return std::string(failure_names[static_cast<std::size_t>(failure)]);
}

}  // namespace crayon
