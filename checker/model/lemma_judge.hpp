// Tells whether a state breaks a lemma of the rule file.
#pragma once

#include "checker/model/breach.hpp"
#include "checker/model/lemma_state.hpp"
#include "support/limits.hpp"

namespace crayon {

class LemmaJudge {
 public:
  explicit LemmaJudge(const Algorithm& algorithm);

  [[nodiscard]] bool has_lemmas() const { return !lemmas_.empty(); }
  /// What the states must have been advanced with.
  [[nodiscard]] const Recall& recall() const { return recall_; }
  /// Of the first lemma that the state breaks for some order of its untouched nodes. It names the lowest x, y
  /// and z, but prefers those for which the order does not matter. Throws Cancelled, if given `limits`.
  [[nodiscard]] std::optional<Breach> breach_in(const Graph& graph, const LemmaState& state,
                                                const Limits* limits = nullptr) const;

 private:
  class Trial;
  static constexpr int variable_count = 3;
  /// A lemma's conditions, sorted by when they can be decided.
  struct SortedLemma {
    logic::Lemma without_variables;
    /// By variable: those that mention no other, and those that relate it to an earlier one.
    std::array<logic::Lemma, variable_count> alone, with_earlier;
    logic::Lemma on_ages;  ///< once more, since the order of the untouched nodes must suit them all at once
    std::array<bool, logic::term_count> mentions{};
  };

  Recall recall_;
  std::vector<SortedLemma> lemmas_;
};

}  // namespace crayon
