// Append-only files of records, a line each with its checksum, that survive a crash at any moment.
#pragma once

#include <chrono>
#include <optional>

#include "support/files.hpp"
#include "support/input_error.hpp"

namespace crayon {

/// How the first record begins.
inline constexpr std::string_view sweep_journal_opening = "{\"crayon-journal\"";
inline constexpr std::string_view search_journal_opening = "crayon-search-journal";

/// The record's line in a journal. The record has no line break.
std::string sealed(std::string_view record);
/// The record of a line without its break, if the checksum matches.
std::optional<std::string_view> unsealed(std::string_view line);
/// The SHA-256 of a text or of a file, by which a journal knows its graphs again.
std::string digest_of(const ByteSource& bytes);

/// Streams the records. A last one that is torn counts as never written; any other damage is an InputError.
class JournalRecords {
 public:
  /// `remedy` tells the user what to do about a damaged line.
  JournalRecords(ByteSource source, const std::string& path, std::string remedy);

  /// The first record, if it is intact and begins so. Another file is not read far, as it may be huge.
  std::optional<std::string_view> header(std::string_view beginning);
  /// Valid until the next call.
  std::optional<std::string_view> next();
  /// Whether the file holds just a part of this first line, as after a crash while it was being created.
  [[nodiscard]] bool is_torn_from(std::string_view line) const {
    return buffer_.size() < line.size() && line.starts_with(buffer_);
  }
  /// After `header` gave nothing: whether the file is empty, or ends inside the first record of any journal.
  [[nodiscard]] bool is_unbegun() const;
  [[nodiscard]] std::size_t intact_bytes() const { return intact_bytes_; }
  [[nodiscard]] std::size_t line() const { return line_; }
  [[nodiscard]] InputError error(const std::string& cause) const { return {path_, line_, cause}; }

 private:
  bool read_more();
  std::optional<std::string_view> peek_line();

  ByteSource source_;
  std::string path_, remedy_, buffer_;
  std::size_t offset_ = 0, intact_bytes_ = 0, line_ = 0;
};

/// A journal that is open for writing, and locked meanwhile.
class JournalFile {
 public:
  /// Creates the file if need be, and changes nothing else. Throws InputError.
  explicit JournalFile(const std::string& path);
  ~JournalFile();

  /// Has a `Reader` take the header, and `replay(reader)` check it and take the records. Then it cuts off a
  /// torn last record, or begins an empty file with `first_line`. Returns the number of lines. Any other file
  /// is refused unchanged, as no journal of this `job`.
  template <class Reader, class Replay>
  std::size_t resume(const std::string& first_line, const std::string& job, const Replay& replay) {
    // Through our own descriptor: on SMB mounts the lock bars every other.
    Reader reader(descriptor_source(file_.get(), path_), path_);
    if (reader.records().line() > 0) replay(reader);
    return continue_after(reader.records(), first_line, job);
  }
  /// Takes a sealed line. These throw LimitReached if the disk is full or failing.
  void append(std::string_view line);
  void sync();

 private:
  std::size_t continue_after(const JournalRecords& records, const std::string& first_line,
                             const std::string& job);

  std::string path_;
  Descriptor file_;
  std::string failure_;
  std::chrono::steady_clock::time_point last_sync_;
};

}  // namespace crayon
