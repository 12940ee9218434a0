// Words a theorem with all that it depends on.
#pragma once

#include <optional>

#include "checker/report/proof_sentences.hpp"
#include "checker/trusted/proof/proof_checker.hpp"

namespace crayon {

/// That a table holds on a class, for graphs of any size.
class TheoremText {
 public:
  TheoremText(const Algorithm& algorithm, GraphFamily family);
  /// Takes every fact from the checker.
  explicit TheoremText(const proof_checker::Theorem& checked);

  /// How an execution begins, what a move to an absent color does if one may occur, and what "holds" means.
  [[nodiscard]] std::string setting(const proof_wording::NameStyle& style = std::identity()) const;
  /// "Gen6 holds on every connected graph, of any size."
  [[nodiscard]] std::string sentence() const;

 private:
  std::string name_, first_color_;
  std::optional<std::string> first_state_, absent_;
  GraphFamily family_;
};

/// What a sentence that the table holds must add, to be true in the paper's model; mostly nothing.
std::string absent_proviso(const Algorithm& algorithm);

/// The table that the checker proved correct, as a rule file.
std::string checked_table(const proof_checker::Theorem& checked);

}  // namespace crayon
