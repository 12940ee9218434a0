#include "generators/graph_family.hpp"

#include "support/text.hpp"

namespace crayon {

std::string members_in_words(std::string_view class_name, std::optional<int> most_neighbors, bool is_plural) {
  std::vector<std::string> adjectives;
  std::vector<std::string> absent;
  const std::vector<std::string_view> words = split(class_name);
  for (auto word = words.begin(); word != words.end(); ++word) {
    if (*word == "max-degree") {
      const auto bound = static_cast<int>(whole_number(*++word).value());
      most_neighbors = std::min(bound, most_neighbors.value_or(bound));
    } else if (*word == "no") {
      const bool is_induced = *++word == "induced";
      if (is_induced) ++word;
      const bool is_noun = *word == "claw" || *word == "paw" || *word == "diamond";
      absent.push_back((is_induced ? "an induced " : is_noun ? "a " : "") + std::string(*word));
    } else if (*word != "and") {
      adjectives.emplace_back(*word);
    }
  }
  std::string text =
      (adjectives.empty() ? "connected" : join(adjectives, " ")) + (is_plural ? " graphs" : " graph");
  if (most_neighbors) text += " of degree at most " + std::to_string(*most_neighbors);
  for (std::size_t index = 0; index < absent.size(); ++index)
    text += (index == 0 ? " without " : index + 1 < absent.size() ? ", " : " or ") + absent[index];
  return text;
}

std::string GraphFamily::members(bool is_plural) const {
  return members_in_words(graph_class.name(), is_bounded() ? std::optional(most_neighbors) : std::nullopt,
                          is_plural);
}

std::string GraphFamily::counted(std::uint64_t graphs) const {
  return with_commas(graphs) + " " + members(graphs != 1);
}

}  // namespace crayon
