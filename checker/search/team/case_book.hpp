#pragma once

#include <deque>
#include <mutex>

#include "checker/search/family/search_options.hpp"
#include "checker/search/output/search_journal.hpp"
#include "checker/search/solver/solver.hpp"

namespace crayon {

/// The cases of one shard: who works on which, and what became of them. It writes that into the journal, or
/// else into the certificate. The calls that name a worker or a case may come from any thread.
class CaseBook {
 public:
  using Case = CaseTree::Case;
  struct Task {
    Case which;
    Assignments assignments;
    bool has_symmetry;  ///< a split would leave out some of its cases
  };

  /// Replays the journal, if there is one. All shards must give the same first boards.
  CaseBook(const SearchSpec& spec, const SearchOptions& options,
           std::span<const std::unique_ptr<Board>> first_boards);

  /// The worker's latest open case, or else another's oldest. It must be given back, split or refuted.
  std::optional<Task> take(std::size_t worker);
  void give_back(std::size_t worker, Case which);
  void split(std::size_t worker, Case which, const Variable& variable, const std::vector<Value>& live);
  /// `depth` of its assignments were enough. The block ends by keeping the nogood, if refutations are wanted.
  void refute(Case which, std::size_t depth, const std::string& block);
  void add_nogoods(const std::string& block);
  [[nodiscard]] bool is_refuted(Case which) const;
  /// No case is open or in work.
  [[nodiscard]] bool is_done() const;

  [[nodiscard]] bool wants_refutations() const { return wants_refutations_; }
  [[nodiscard]] const ShardHistory& history() const { return history_; }
  void add_graph(const Graph& graph);
  void add_found(const Algorithm& algorithm);
  /// Once the root is refuted. Closes the journal. No limit applies, since the search is over.
  void write_certificate();

 private:
  [[nodiscard]] std::vector<CaseTree::Split> first_splits(
      std::span<const std::unique_ptr<Board>> boards) const;

  const SearchSpec& spec_;
  const SearchOptions& options_;
  bool wants_refutations_;
  CaseTree tree_;
  ShardHistory history_;
  std::optional<SearchJournal> journal_;
  std::optional<CertificateWriter> certificate_;
  mutable std::mutex mutex_;
  std::vector<std::deque<Case>> open_;  ///< by worker
  std::size_t in_work_ = 0;
};

}  // namespace crayon
