// `make faults` takes long, so this tells at once when an edit has outdated one of its faults.
#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {

TEST_CASE("each fault that make faults injects still fits its source file") {
  for (const auto& row : read_rows("tests/cases/faults.tsv")) {
    INFO(row.at(0));
    REQUIRE(row.size() == 5);
    CHECK(has(read_file(project_path(row[1])), row[2]));
  }
}

}  // namespace crayon::test
