// The oracle for searches by rule: it tries every filling with the reference checker.
#pragma once

#include <vector>

#include "checker/search/family/table_family.hpp"
#include "generators/graph.hpp"

namespace crayon::test {

bool holds_on_all(const Algorithm& algorithm, const std::vector<Graph>& graphs);
bool may_fill(const Rule& filled, const Rule& sketched, const TableFamily& family);
/// With every way to put in `count` more lines, from line `first` on.
bool some_extension_holds(const TableFamily& family, int count, int first, const std::vector<Graph>& graphs);

}  // namespace crayon::test
