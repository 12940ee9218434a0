#pragma once

#include <chrono>

#include "checker/sweep/journal_format.hpp"
#include "support/files.hpp"

namespace crayon {

/// Reads a journal. A last record that is torn counts as never written; any other damage is an InputError.
class JournalReader {
 public:
  JournalReader(const ByteSource& source, const std::string& path);

  /// Nothing if the file does not begin with an intact header.
  [[nodiscard]] const std::optional<JournalHeader>& header() const { return header_; }
  /// Adds the records to the ledger. Returns the length of the intact part of the file.
  std::size_t load_into(Ledger& ledger, bool distrust_first_release);
  /// Whether the file holds just a part of this first line, as after a crash while it was being created.
  [[nodiscard]] bool is_torn_from(std::string_view line) const {
    return bytes_.size() < line.size() && line.starts_with(bytes_);
  }

 private:
  std::optional<JournalRecord> next();

  std::string path_;
  std::string bytes_;
  std::size_t offset_ = 0;
  std::size_t line_ = 0;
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
  void append(const JournalRecord& record);
  void sync();

 private:
  std::string path_;
  Descriptor file_;
  std::string failure_;
  std::chrono::steady_clock::time_point last_sync_;
};

/// The SHA-256 of a text or of a file, by which a journal knows its supplied graphs again.
std::string digest_of(const ByteSource& bytes);

}  // namespace crayon
