// Lists as the trees and the tables of lean/Library/Refutation.lean.
#pragma once

#include <string>
#include <vector>

namespace crayon::lean {

/// The digits of a number, from the lowest.
using Row = std::vector<int>;

/// An empty list gets one leaf with the `filler`.
std::string tree_text(const std::vector<std::string>& leaves, const std::string& filler);
/// Throws LimitReached if a digit or a row is too large.
std::string table_text(const std::vector<Row>& rows);

}  // namespace crayon::lean
