// The sections on finding and proving tables.
#pragma once

#include "support/table.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {

inline const std::string nine_graphs =
    "search --colors 3 --graphs \"$PROJECT\"/tests/expected/three-color-graphs.g6 --certificate c";

Table search(const Workspace& workspace);
Table search_by_rule(const Workspace& workspace);
Table proofs(const Workspace& workspace);
/// These two take the tables that CRAYON_TABLES names, or else all that are bundled or in tests/cases/tables.
Table reach(const Workspace& workspace);
Table proofs_against_baseline(const Workspace& workspace);
/// Needs `make lean-library`.
Table proofs_in_lean(const Workspace& workspace);
Table proved_mutants(const Workspace& workspace);

}  // namespace crayon::test
