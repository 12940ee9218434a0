#include "checker/render/search_report.hpp"

#include <fmt/core.h>

#include "support/text.hpp"

namespace crayon {

std::string describe_sight(bool sees_counts) {
  return sees_counts ? "observing counts, the paper's model"
                     : "observing presence only, which is weaker than the paper's model";
}

std::string no_algorithm(int colors, bool sees_counts, const std::vector<std::string>& graph6) {
  return fmt::format(
      "No algorithm with {} colors ({}) explores {}:\n  {}\n{}", colors, describe_sight(sees_counts),
      graph6.size() == 1 ? "this graph" : fmt::format("all of these {} graphs", graph6.size()),
      join(graph6, " "),
      sees_counts ? "" : "This is no lower bound for the paper's model, in which the agent sees counts.\n");
}

}  // namespace crayon
