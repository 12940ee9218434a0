#pragma once

#include <functional>

#include "checker/check/sweep/sweep_result.hpp"
#include "checker/trusted/proof/proof_checker.hpp"
#include "crayon/crayon.hpp"

namespace crayon {

/// All graphs of a class up to a size.
struct Range {
  GraphClass graph_class = GraphClass::connected;
  int most_nodes = 0;  ///< 0 for every size
};

/// What testing a claim on a range showed.
struct Evidence {
  Verdict verdict = Verdict::incomplete;
  std::uint64_t graphs = 0;
  std::optional<std::uint64_t> configurations;  ///< not for claims about graphs alone
  std::string finding;                 ///< the counterexample, or the example that the claim promises
  std::optional<Execution> execution;  ///< behind the finding
  std::string certificate;             ///< of a proof for every size
  std::string sketch, refutation;      ///< the tables that a search ruled out, and its certificate
  std::optional<proof_checker::Polynomial> bound;  ///< of that proof
  std::map<int, SizeTally> worst_cases;            ///< by size
  std::map<int, std::pair<std::uint64_t, std::uint64_t>>
      outside;  ///< by size: explored, and all, outside the class
};

/// Says what is wrong, if anything.
using Fault = std::optional<std::string>;

/// Tests every graph in the range, on all threads. The test adds to the count of configurations.
Evidence on_every_graph(Range range, const Limits& limits,
                        const std::function<Fault(const Graph&, std::uint64_t&)>& test);

/// Tests every configuration reachable from every start, through the library's public hook.
using StateTest = std::function<Fault(const State&)>;
Evidence on_every_state(const Model& model, Range range, const Limits& limits, const StateTest& test);

}  // namespace crayon
