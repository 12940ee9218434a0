// An idea for an algorithm, with details left open.
#pragma once

#include <algorithm>

#include "algorithms/algorithm.hpp"

namespace crayon {

struct Sketch {
  /// Its rules may have holes, so no engine may run it.
  Algorithm outline;
  std::string source;          ///< its name in errors
  std::size_t class_line = 0;  ///< 0 if it names no class
};

inline bool has_hole(const Rule& rule) {
  return rule.paint == hole || rule.target == hole || rule.next_state == hole;
}
inline bool is_sketch(const Algorithm& outline) {
  return outline.rules.empty() || std::ranges::any_of(outline.rules, has_hole);
}

}  // namespace crayon
