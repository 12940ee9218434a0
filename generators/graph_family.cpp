#include "generators/graph_family.hpp"

#include "support/text.hpp"

namespace crayon {

std::string GraphFamily::members(bool is_plural) const {
  std::vector<std::string> adjectives;
  std::vector<std::string> absent;
  std::optional<int> degree = is_bounded() ? std::optional(most_neighbors) : std::nullopt;
  for (const ClassPart& part : graph_class.parts()) {
    if (part.kind == ClassPart::Kind::word) {
      adjectives.push_back(part.name);
    } else if (part.kind == ClassPart::Kind::degree) {
      degree = std::min(part.conditions.most_neighbors, degree.value_or(unbounded));
    } else {
      // Each says how it is meant, or a reader would carry "induced" from one over to the next.
      absent.push_back(part.conditions.forbidden.value().is_induced() ? "an induced " + part.forbidden_name
                                                                      : "a subgraph " + part.forbidden_name);
    }
  }
  std::string text =
      (adjectives.empty() ? "connected" : join(adjectives, " ")) + (is_plural ? " graphs" : " graph");
  if (degree) text += " of degree at most " + std::to_string(*degree);
  for (std::size_t index = 0; index < absent.size(); ++index)
    text += (index == 0 ? " without " : index + 1 < absent.size() ? ", " : " or ") + absent[index];
  return text;
}

std::string GraphFamily::counted(std::uint64_t graphs) const {
  return with_commas(graphs) + " " + members(graphs != 1);
}

}  // namespace crayon
