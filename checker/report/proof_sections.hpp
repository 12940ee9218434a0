// Arranges a proof as a paper would: the main lemmas, and then a section for each goal.
#pragma once

#include "checker/report/proof_sentences.hpp"

namespace crayon::proof_wording {

struct NumberedLemma : LemmaSentence {
  int number = 0;
  std::vector<int> needs;  ///< the numbers of other lemmas
  std::string grounds;     ///< "[Rule 6: by 2 and 5.]"; empty if every action keeps it unaided
};

struct Section {
  std::optional<prover::Goal> goal;  ///< nothing for the main lemmas
  std::string title, argument;
  /// Those that the argument cites come first, and then those that they need.
  std::vector<NumberedLemma> lemmas;
};

/// Each lemma is in one section. The last is on why every execution ends, and the ranks go on from it.
std::vector<Section> sections_of(const Proof& proof, const NameStyle& style = std::identity());

/// The rules that can fire, by their labels.
struct RuleFlow {
  std::vector<std::string> labels;
  std::set<int> first;
  std::set<std::pair<int, int>> follows;

  explicit RuleFlow(const Proof& proof);
  /// "4 -> 1, 2", for each label.
  [[nodiscard]] std::vector<std::string> lines(const NameStyle& style = std::identity(),
                                               const std::string& arrow = "->") const;
};

/// All the sentences, for a certificate.
prover::Commentary commentary_on(const Proof& proof);

}  // namespace crayon::proof_wording
