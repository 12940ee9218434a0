// Checks a proof for every size. It is this folder and CaDiCaL, and uses nothing else of crayon.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace crayon::proof_checker {

/// Why a text is not accepted.
struct Objection : std::runtime_error {
  Objection(int line, const std::string& cause)
      : runtime_error("line " + std::to_string(line) + ": " + cause) {}
};
/// It breaks the grammar of a proof, or a limit.
struct Unreadable : Objection {
  using Objection::Objection;
};
/// What a proof shows, in the order in which it is checked.
enum class Goal { lemmas, has_action, stops_on_start, visits_all, ends };
/// It is read, and does not prove its claim.
struct Wrong : Objection {
  Wrong(int line, const std::string& cause, Goal unmet = Goal::lemmas)
      : Objection(line, cause), unmet(unmet) {}
  Goal unmet;  ///< all goals before it are met
};
struct Interrupted : std::exception {};

constexpr std::size_t most_bytes = std::size_t{16} << 20;
/// The formula grows with the fourth power of its witnesses.
constexpr std::size_t most_extremes = 50;

/// The parts of a rule, each in the words that the checker took for it.
struct RuleText {
  int line = 0;
  std::string label, subject, guard, effect;
};

/// A sum of terms c·n^i·Δ^j, for a graph with n nodes and maximum degree Δ. It has c > 0 at (i, j).
using Polynomial = std::map<std::pair<int, int>, std::uint64_t>;
constexpr std::uint64_t largest_coefficient = 1000000000000000;

/// "8nΔ + 2n² + 5".
std::string text_of(const Polynomial& polynomial);
/// The same with another sign for Δ, and other superscripts.
std::string spelled(const Polynomial& polynomial, const std::string& delta,
                    const std::function<std::string(int)>& superscript);

/// The table holds on every graph of the class, within the bound on the degree. It begins with all nodes in
/// the first color, and the agent in the first state.
struct Theorem {
  std::string name;
  std::vector<std::string> colors, states;
  std::string graph_class;
  std::optional<int> max_degree;
  std::string absent;
  std::vector<RuleText> rules;
  /// The `never` lines that follow the rules. They hold before every action, as do all others.
  std::vector<std::string> stated_lemmas;
  /// The lines of the certificate that say all this, in their places, so that notes on them can name lines.
  std::string rule_file;
  /// No execution has more actions. Nothing if none is stated, and the ranks give only one that is too large
  /// to hold.
  std::optional<Polynomial> bound;
  std::size_t lemmas = 0;
  std::size_t obligations = 0;
};

/// Whether its first word says that the text is a proof.
bool begins_a_proof(std::string_view text);

/// Returns what the certificate proves, or throws. docs/proofs.md has the format and the argument.
Theorem check(std::string_view certificate, const std::function<bool()>& is_cancelled = {});

/// Writes the obligations as an SMT-LIB script, whether or not they hold. Throws if the text cannot be read.
void write_smtlib(std::string_view certificate, const std::function<void(std::string_view)>& write,
                  const std::function<bool()>& is_cancelled = {});

}  // namespace crayon::proof_checker
