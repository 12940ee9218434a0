#pragma once

#include "checker/check/sweep/journal_format.hpp"
#include "support/journal_file.hpp"

namespace crayon {

/// Reads the journal of a sweep.
class JournalReader {
 public:
  JournalReader(const ByteSource& source, const std::string& path);

  /// Nothing if the file does not begin with an intact header.
  [[nodiscard]] const std::optional<JournalHeader>& header() const { return header_; }
  /// Adds the records to each ledger.
  void load_into(const std::vector<Ledger*>& ledgers, bool distrust_first_release);
  [[nodiscard]] const JournalRecords& records() const { return records_; }

 private:
  [[nodiscard]] JournalRecord parse(std::string_view record) const;

  std::string path_;
  JournalRecords records_;
  std::optional<JournalHeader> header_;
};

/// Throws InputError naming what differs.
void require_same_sweep(const std::string& path, const JournalHeader& found, const JournalHeader& wanted);

/// An append-only record of finished pieces, locked while it is open.
class Journal {
 public:
  /// Creates the file, or adds what it holds to the ledger. Refuses with an InputError, before changing
  /// anything, a file that is locked, damaged or from another sweep.
  Journal(const std::string& path, const SweepSpec& spec, Ledger& ledger);

  /// These throw LimitReached if the disk is full or failing.
  void append(const JournalRecord& record) { file_.append(write_record(record)); }
  void sync() { file_.sync(); }

 private:
  JournalFile file_;
};

}  // namespace crayon
