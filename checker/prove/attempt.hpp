// One try at a proof, with one vocabulary and one set of samples.
#pragma once

#include <variant>

#include "checker/prove/termination.hpp"

namespace crayon::prover {

/// Where an attempt got stuck. The goals before this one were shown.
struct Impasse {
  Goal goal = Goal::has_action;
  std::set<int> looping_rules;       ///< for `ends`
  std::optional<Obstacle> obstacle;  ///< of that goal, or for `stated_lemmas` of the first that is open
  std::size_t atoms_left_out = 0;    ///< of its vocabulary
  /// Of what was shown. Its algorithm states only the lemmas that are proved.
  Proof partial_proof;

  [[nodiscard]] bool proves(const StatedLemma& stated) const {
    return std::ranges::count(partial_proof.algorithm.lemmas, stated.lemma, &StatedLemma::lemma) > 0;
  }
  /// Higher is further.
  [[nodiscard]] auto progress() const { return std::pair(goal, partial_proof.algorithm.lemmas.size()); }
};

struct AttemptPlan {
  Means means = 0;
  Sampling sampling;
  std::uint64_t most_queries = 0;
  EventLog log;
  bool wants_outline = false;
};

/// The proof has not been through the checker yet. Throws Cancelled and LimitReached.
std::variant<Proof, Impasse> attempt_proof(const RuleTable& table, GraphFamily family,
                                           const AttemptPlan& plan, const Limits& limits);

}  // namespace crayon::prover
