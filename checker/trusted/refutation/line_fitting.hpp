#pragma once

#include "checker/trusted/refutation/family.hpp"

namespace crayon::refutation_checker {

/// Views, each with the line that is to fire there.
using Rulings = std::vector<std::pair<const View*, int>>;

/// Whether the new lines have places, own colors and guards with which every view goes to its line.
bool some_lines_fit(const Family& family, const Rulings& rulings);

}  // namespace crayon::refutation_checker
