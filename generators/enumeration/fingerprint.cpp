#include "generators/enumeration/fingerprint.hpp"

#include "generators/enumeration/enumeration.hpp"
#include "support/journal_file.hpp"

namespace crayon {
namespace {

/// Small sizes whole, and the beginnings of larger ones. Stored journals rely on these very numbers.
std::string sample_of(GraphClass graph_class) {
  constexpr int largest = 11;
  constexpr int most_of_a_size = 1000;
  std::string text;
  for (int nodes = 1; nodes <= largest; ++nodes) {
    int taken = 0;
    try {
      for_each_graph(graph_class, nodes, [&](Adjacency rows) {
        for (const NodeSet row : rows) text.append(std::to_string(row)) += ' ';
        if (++taken == most_of_a_size) throw Cancelled();
      });
    } catch (const Cancelled&) {
      text += "...";
    }
    text += '\n';
  }
  return text;
}

}  // namespace

std::string enumeration_fingerprint(GraphClass graph_class) {
  static const std::string originals = [] {
    std::string text;
    for (const GraphClass original : original_classes) text += sample_of(original);
    return digest_of(memory_source(text));
  }();
  // Another class may use switches of geng that those do not.
  return graph_class.is_original() ? originals : digest_of(memory_source(originals + sample_of(graph_class)));
}

}  // namespace crayon
