#pragma once

#include <string>
#include <vector>

namespace crayon {

std::string describe_sight(bool sees_counts);
/// The statement that `search` and `certify` both make.
std::string no_algorithm(int colors, bool sees_counts, const std::vector<std::string>& graph6);

}  // namespace crayon
