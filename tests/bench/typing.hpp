// How soon the workbench answers, by the page's own clock.
#pragma once

#include "support/table.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {

Table served_workbench(const Workspace& workspace);
/// crayon.html, opened from disk.
Table standalone_workbench(const Workspace& workspace);

}  // namespace crayon::test
