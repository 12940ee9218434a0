// Decides, if it can, whether a table holds on every graph of a class, of any size.
#pragma once

#include "checker/model/execution.hpp"
#include "checker/prove/attempt.hpp"
#include "checker/prove/proof_writer.hpp"

namespace crayon::prover {

/// Written by a running `prove`, for another thread to show.
struct ProofProgress {
  std::atomic<int> attempts = 0;     ///< that have ended without a proof
  std::atomic<int> swept_nodes = 0;  ///< it holds on all graphs with up to so many
  std::atomic<std::uint64_t> hunted_graphs = 0;
};

struct ProveOptions {
  GraphFamily family;
  std::optional<double> seconds;  ///< by default 60, or no limit if there is `most_rounds`
  std::uint64_t seed = 0;
  Limits limits;
  /// A budget of work. A round is some attempts at a proof and one look for a counterexample, and takes
  /// more effort than the last. If no other limit cuts in, the clock and the threads decide nothing.
  std::optional<int> most_rounds;
  /// Gives the comments of the certificate, which is then checked as it will be stored. Only with this
  /// does a proof get the outline by which it is put into words.
  std::function<Commentary(const Proof&)> commentary;
  /// Called on any thread, with the number of the attempt.
  std::function<void(int, const Event&)> log;
  std::shared_ptr<ProofProgress> progress = std::make_shared<ProofProgress>();
};

enum class Status { open, proved, refuted };

/// What the separate checker has accepted, be it only part of a proof, and which lemmas are refuted.
struct Standing {
  Goal first_open_goal = Goal::has_action;  ///< `stated_lemmas` if the table itself is proved
  std::vector<Status> lemmas;               ///< those that the algorithm states
};

/// What ended a run without a verdict.
struct Cutoff {
  enum class Kind { interruption, time, rounds, memory };
  Kind kind = Kind::interruption;
  int rounds = 0;        ///< that were allowed
  std::string shortage;  ///< of memory: the limit's own message
};

/// At most one of `proof` and `counterexample`.
struct ProveResult {
  /// The separate checker has accepted its `certificate`.
  std::optional<Proof> proof;
  std::string certificate;
  std::size_t obligations = 0;
  std::optional<Execution> counterexample;
  Standing standing;
  // With neither:
  Cutoff cutoff;
  std::optional<Impasse> impasse;  ///< of the attempt that came furthest, if any has ended
};

/// On all threads. Unless a limit cuts in, the proof depends on the seed only. Throws std::logic_error if the
/// checker rejects what the prover found.
ProveResult prove(const Algorithm& algorithm, const ProveOptions& options);

}  // namespace crayon::prover
