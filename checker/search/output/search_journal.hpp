// The journal of a search. docs/formats.md has the format.
#pragma once

#include "checker/search/family/search_spec.hpp"
#include "checker/search/output/refutation_writer.hpp"
#include "support/journal_file.hpp"

namespace crayon {

/// What one shard has done.
struct ShardHistory {
  std::vector<CaseTree::Case> cases = {CaseTree::root};  ///< in the order that the journal numbers them
  /// The shard's part of the cases that all shards begin with; nothing until those are known.
  std::optional<std::vector<CaseTree::Case>> dealt;
  std::vector<Graph> graphs;  ///< that were in play
  std::optional<Algorithm> found;
  bool lacks_refutations = false;

  /// Makes the splits that all shards begin with, and takes this one's part of their cases.
  void deal(const std::vector<CaseTree::Split>& splits, Shard shard, CaseTree& tree);
  std::vector<CaseTree::Case> split(const CaseTree::Split& split, CaseTree& tree);
  [[nodiscard]] std::vector<CaseTree::Case> open_cases(const CaseTree& tree) const;
};

class SearchJournalReader {
 public:
  SearchJournalReader(ByteSource source, const std::string& path);

  /// Nothing if the file does not begin with an intact header.
  [[nodiscard]] const std::optional<SearchSpec>& spec() const { return spec_; }
  /// Throws InputError naming what differs, the shard's number aside if `any_shard`.
  void require_same_search(const SearchSpec& wanted, bool any_shard) const;
  /// Repeats the records in the tree, and copies the refutations if there is a certificate. If
  /// `needs_refutations`, a case that was refuted without one stays open.
  ShardHistory replay(CaseTree& tree, bool needs_refutations, CertificateWriter* certificate,
                      const Limits& limits);
  [[nodiscard]] const JournalRecords& records() const { return records_; }

 private:
  JournalRecords records_;
  std::optional<SearchSpec> spec_;
};

/// Each call appends one record, and throws LimitReached if the disk is full or failing.
class SearchJournal {
 public:
  /// Creates the file, or replays it. Refuses with an InputError, before changing anything, a file that is
  /// locked, damaged or from another search.
  SearchJournal(const std::string& path, const SearchSpec& spec, bool needs_refutations, CaseTree& tree,
                ShardHistory& history, const Limits& limits);

  void add_graph(const Graph& graph);
  void add_first_splits(const std::vector<CaseTree::Split>& splits);
  void add_split(const CaseTree::Split& split);
  void add_nogoods(const std::string& block);
  /// The block ends by keeping the case's nogood, or is empty.
  void add_refutation(CaseTree::Case refuted, const std::string& block);
  void add_found(const Algorithm& algorithm);

 private:
  void append(std::vector<std::string> fields);

  JournalFile file_;
  const TableFamily& family_;
  std::size_t lines_ = 0;
};

/// Whether this is a regular file that begins like the journal of a search.
bool is_search_journal(const std::string& path);

}  // namespace crayon
