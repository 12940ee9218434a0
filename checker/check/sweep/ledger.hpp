#pragma once

#include <map>
#include <optional>

#include "checker/check/sweep/failing_list.hpp"
#include "checker/check/sweep/findings.hpp"
#include "checker/check/sweep/sweep_spec.hpp"

namespace crayon {

/// How a stage is cut up. Journals agree on what a piece is if they agree on this.
struct StagePlan {
  std::uint64_t pieces = 0;
  std::uint64_t subtrees = 0;  ///< of the generation tree; 0 for supplied graphs
  bool operator==(const StagePlan&) const = default;
};

/// Collects the findings of pieces, which finish in any order, and adds them up in the order of the graphs.
class Ledger {
 public:
  /// It keeps no lists of failing graphs, and hands them to `failing`, if that is given.
  explicit Ledger(const SweepSpec& spec, FailingList* failing = nullptr);

  /// False if the stage has another plan already, or is not part of the sweep.
  [[nodiscard]] bool plan(int stage, const StagePlan& plan);
  /// False if the piece is there already, or is not part of the sweep.
  [[nodiscard]] bool add(PieceId piece, Findings findings);
  [[nodiscard]] bool is_planned(int stage) const { return stages_.at(stage).plan.has_value(); }
  [[nodiscard]] bool has(PieceId piece) const;
  /// Whether the stage is whole, and no execution in it fails or leaves a node in the first color.
  [[nodiscard]] bool holds_by_colors(int stage) const;
  [[nodiscard]] bool hiding_fell_short(int stage) const;
  /// The earliest piece with a failure that ends the sweep.
  [[nodiscard]] std::optional<PieceId> last_needed() const { return last_needed_; }

  struct Summary {
    Findings findings;
    std::set<int> finished_stages;  ///< all of their graphs were checked
    std::string gap;                ///< what is missing for a final result; empty if nothing is
  };
  [[nodiscard]] Summary summary() const;

 private:
  struct Stage {
    std::optional<StagePlan> plan;
    std::uint64_t next = 0;  ///< all earlier pieces are folded into `settled`, which keeps memory flat
    Findings settled;
    std::map<std::uint64_t, Findings> waiting;
  };

  [[nodiscard]] bool ends_sweep(const Findings& findings) const {
    return !keep_going_ && findings.first_failure;
  }
  [[nodiscard]] std::string gap_in(int nodes, const Stage& stage) const;

  Shard shard_;
  bool keep_going_;
  GraphFamily family_;
  FailingList* failing_;
  std::map<int, Stage> stages_;
  std::optional<PieceId> last_needed_;
};

}  // namespace crayon
