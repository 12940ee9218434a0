// Checks a proof for every size. It is this folder and CaDiCaL, and uses nothing else of crayon.
#pragma once

#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace crayon::proof_checker {

/// The text is no proof of a known format.
struct Unreadable : std::runtime_error {
  using std::runtime_error::runtime_error;
};
/// It is one, but does not prove its claim.
struct Wrong : std::runtime_error {
  Wrong(int line, const std::string& cause) : runtime_error("line " + std::to_string(line) + ": " + cause) {}
};
struct Interrupted : std::exception {};

/// The table holds on every graph of the class, within the bound on the degree.
struct Theorem {
  /// The lines of the certificate that make a rule file, in their places.
  std::string rule_file;
  std::vector<std::string> colors, states;
  std::size_t rules = 0;
  int max_degree = -1;  ///< -1 for none
  std::size_t lemmas = 0;
  std::size_t obligations = 0;
};

/// Whether its first word says that the text is a proof.
bool begins_a_proof(std::string_view text);

/// Returns what the certificate proves, or throws. docs/proofs.md has the format and the argument.
Theorem check(std::string_view certificate, const std::function<bool()>& is_cancelled = {});

/// Writes the obligations as an SMT-LIB script, whether or not they hold. Throws if the text cannot be read.
void write_smtlib(std::string_view certificate, const std::function<void(std::string_view)>& write);

}  // namespace crayon::proof_checker
