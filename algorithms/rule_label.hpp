#pragma once

#include <string>

#include "algorithms/algorithm.hpp"

namespace crayon {

/// What follows the word "rule" in a sentence: "4" for the labels "4", "Rule 4", "rule_4" and "(Rule 4)".
std::string bare_label(const Rule& rule);

}  // namespace crayon
