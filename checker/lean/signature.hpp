// Numbers the symbols, the facts and the ground terms that all parts of a refutation share.
#pragma once

#include <deque>
#include <map>
#include <unordered_map>

#include "checker/lean/facts.hpp"

namespace crayon::lean {

/// A term with no variable of a fact in it: up to `term::z` one that the goal names, and from there on a
/// witness.
using GroundTerm = int;
constexpr GroundTerm first_witness = term::z + 1;

/// A fact, with a ground term for each variable from x on.
struct Instance {
  int fact = 0;
  std::vector<GroundTerm> terms;
  auto operator<=>(const Instance&) const = default;
};

class Signature {
 public:
  /// The node that an `nth` symbol names, with the center for x.
  struct Witness {
    int symbol = 0;
    GroundTerm center = 0;
    auto operator<=>(const Witness&) const = default;
  };

  int number_of(const Formula& symbol) {
    if (const auto seen = seen_.find(symbol.identity()); seen != seen_.end()) return seen->second.second;
    const auto [entry, is_new] =
        symbol_numbers_.try_emplace(symbol.text(), static_cast<int>(symbols_.size()));
    if (is_new) symbols_.push_back(symbol);
    seen_.try_emplace(symbol.identity(), symbol, entry->second);
    return entry->second;
  }
  /// The number of the same symbol about the state before the step.
  int before(const Formula& symbol) {
    const auto [entry, is_new] = numbers_before_.try_emplace(number_of(symbol));
    if (is_new) entry->second = number_of(symbol.at(false));
    return entry->second;
  }
  int number_of(Fact fact) {
    const auto [entry, is_new] = fact_numbers_.try_emplace(fact.text, static_cast<int>(facts_.size()));
    if (is_new) facts_.push_back(std::move(fact));
    return entry->second;
  }
  /// It is higher than that of the center.
  GroundTerm number_of(Witness witness) {
    const auto [entry, is_new] =
        witness_numbers_.try_emplace(witness, first_witness + static_cast<int>(witnesses_.size()));
    if (is_new) witnesses_.push_back(witness);
    return entry->second;
  }

  [[nodiscard]] const Formula& symbol(int number) const { return symbols_[number]; }
  [[nodiscard]] const Fact& fact(int number) const { return facts_[number]; }
  [[nodiscard]] Witness witness(GroundTerm number) const { return witnesses_[number - first_witness]; }

 private:
  std::deque<Formula> symbols_;
  std::deque<Fact> facts_;
  std::vector<Witness> witnesses_;
  std::map<std::string, int> symbol_numbers_, fact_numbers_;
  std::map<Witness, int> witness_numbers_;
  std::unordered_map<int, int> numbers_before_;
  /// Keeps each formula alive, so that no other gets its address.
  std::unordered_map<const Formula::Node*, std::pair<Formula, int>> seen_;
};

}  // namespace crayon::lean
