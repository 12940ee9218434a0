// The claims of the paper, each with a test.
#pragma once

#include "checker/report/claims/claim.hpp"

namespace crayon {

struct Claim {
  std::string source;  ///< where it is stated
  std::string statement;
  std::string algorithm;  ///< names its files; the bundled name, if the claim is about one
  Range range;
  std::function<Evidence(Range, const Limits&)> test;
};

struct TestedClaim {
  Claim claim;
  Evidence evidence;
};

/// The claims of arXiv 2505.02789, and those about the other bundled algorithms. Each that is not proved has
/// a range that takes seconds, unless `most_nodes` sets one for all.
std::vector<Claim> paper_claims(std::optional<int> most_nodes);

/// A limit or an interrupt makes the evidence incomplete.
TestedClaim test_claim(const Claim& claim, const Limits& limits);

}  // namespace crayon
