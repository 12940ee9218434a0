// The checker of a search's refutation. It is this folder, and uses nothing else of crayon.
#pragma once

#include <cstdint>
#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace crayon::refutation_checker {

/// Why a text is not accepted.
struct Objection : std::runtime_error {
  Objection(std::uint64_t line, const std::string& cause)
      : runtime_error("line " + std::to_string(line) + ": " + cause) {}
};
/// It breaks the grammar of a certificate.
struct Unreadable : Objection {
  using Objection::Objection;
};
/// It is read, and does not bear out its claim.
struct Wrong : Objection {
  using Objection::Objection;
};
/// It asks for more than the checker can follow.
struct TooLarge : std::runtime_error {
  using std::runtime_error::runtime_error;
};
struct Interrupted : std::exception {};

/// No algorithm with so many colors, within these restrictions, explores all of the graphs.
struct Theorem {
  int colors = 0;
  int most_counted = 0;  ///< 63 if the agent sees all counts
  bool dead_color = false;
  bool no_repaint = false;
  bool per_rule = false;            ///< the tables are the sketch, with one value in each hole
  int new_rules = 0;                ///< and with up to so many short lines added
  int states = 1;                   ///< of the agent
  std::vector<std::string> sketch;  ///< as the checker understood it, in the lines of a rule file
  std::vector<std::string> graphs;
  std::uint64_t cases = 0;  ///< partial tables that were shown to fail
};

/// Gives the next bytes, valid until the next call; empty at the end.
using Bytes = std::function<std::string_view()>;
/// Calls `work` with 0 on this thread, and with another number on any others that it has. Waits for them all.
using OnEachThread = std::function<void(const std::function<void(std::size_t)>& work)>;

/// Returns what the certificate shows, or throws. docs/certificates.md has the format and the argument.
/// `is_cancelled` is asked from any thread.
Theorem certify(const Bytes& bytes, const std::function<bool()>& is_cancelled = {},
                const OnEachThread& on_each_thread = {});

}  // namespace crayon::refutation_checker
