#pragma once

#include "checker/search/family/table_family.hpp"
#include "generators/graph.hpp"

namespace crayon::test {

/// Whether the family has a table for these graphs, by trying every paint and every target, `stay` and absent
/// colors too, wherever an execution needs an action. It uses the family's fields and none of the search's
/// arguments. Nothing if that takes more than `most_tables`.
std::optional<bool> some_table_explores(const TableFamily& family, const std::vector<Graph>& graphs,
                                        int most_tables);

}  // namespace crayon::test
