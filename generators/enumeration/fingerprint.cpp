#include "generators/enumeration/fingerprint.hpp"

#include "generators/enumeration/enumeration.hpp"
#include "support/journal_file.hpp"

namespace crayon {
namespace {

/// Small sizes whole, and the beginnings of larger ones. Stored journals rely on these very numbers.
std::string sample_of_enumeration() {
  constexpr int largest = 11;
  constexpr int most_of_a_size = 1000;
  std::string text;
  for (const GraphClass graph_class : original_classes) {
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
  }
  return text;
}

}  // namespace

const std::string& enumeration_fingerprint() {
  static const std::string fingerprint = digest_of(memory_source(sample_of_enumeration()));
  return fingerprint;
}

}  // namespace crayon
