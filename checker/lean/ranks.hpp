// The ranks of a certificate as in lean/Library/Ranks.lean, where each is read as one number.
#pragma once

#include <span>

#include "checker/lean/formula.hpp"
#include "checker/trusted/proof/argument.hpp"

namespace crayon::lean {

/// In Lean.
std::string polynomial_text(const proof_checker::Polynomial& polynomial);

class Ranks {
 public:
  Ranks(const proof_checker::Argument& argument, std::vector<std::vector<int>> own_colors);

  /// The phase's `Setting` and its rank, in Lean.
  [[nodiscard]] std::string text_of(int phase) const;
  /// The step leads from the one's rank to the other's, which is lower.
  [[nodiscard]] Formula lowers(int phase, int successor, std::size_t place = 0) const;

 private:
  struct Part {
    std::optional<proof_checker::Sum> sum;  ///< nothing for a level
    int offset = 0;
    proof_checker::Polynomial polynomial;  ///< the base of a level, or the worth of a sum
  };
  /// Something with a weight, which may be there before the step, and after it.
  struct Item {
    int weight = 0;
    Formula before, after;
  };

  void add_parts(const std::vector<int>& phases, std::size_t place);
  [[nodiscard]] std::string weights_text(const proof_checker::Sum& sum) const;
  [[nodiscard]] std::optional<int> hub_of(int phase) const;
  [[nodiscard]] proof_checker::Polynomial room(int phase, std::size_t place) const;
  [[nodiscard]] Formula adds_at_most(const proof_checker::Sum& sum, int phase, int allowance,
                                     std::span<const Item> items) const;
  [[nodiscard]] Formula rises_at_most(const proof_checker::Sum& sum, int phase, int successor,
                                      int allowance) const;

  const proof_checker::Argument& argument_;
  std::vector<std::vector<int>> own_colors_;  ///< by rule
  std::vector<std::vector<Part>> parts_;      ///< by phase
};

}  // namespace crayon::lean
