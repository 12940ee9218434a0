// What a Lean file claims, and the statement that says so.
#pragma once

#include "checker/lean/class_parts.hpp"
#include "checker/lean/table.hpp"
#include "checker/trusted/proof/proof_checker.hpp"

namespace crayon::lean {

inline constexpr std::string_view end_of_statement = "-- End of the statement.\n";
constexpr int most_statement_lines = 150;

/// The table holds on the graphs of its class that have at most that degree, within the bound.
struct Claim {
  Claim(const Algorithm& algorithm, std::optional<int> most_neighbors, proof_checker::Polynomial bound);

  Algorithm algorithm;
  Table table;
  std::vector<PartInLean> parts;
  proof_checker::Polynomial bound;

  /// The files of lean/Library that its proof needs.
  [[nodiscard]] std::vector<std::string> modules() const;
  /// It defines `table`, `InClass`, `bound` and `Claim`, and has its last line.
  [[nodiscard]] std::string statement() const;
  /// From `argument.IsValid` to `main`, and a graph in the class.
  [[nodiscard]] std::string conclusion() const;
};

}  // namespace crayon::lean
