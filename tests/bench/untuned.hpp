// The sections on sweeps of tables that were written with no regard for the reductions.
#pragma once

#include "support/table.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {

Table untuned_sweeps(const Workspace& workspace);
Table memory_by_threads(const Workspace& workspace);
Table untuned_against_baseline(const Workspace& workspace);

}  // namespace crayon::test
