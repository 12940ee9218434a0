#include "support/journal_file.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sha2.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#include <utility>

#include "support/file_places.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

constexpr std::size_t checksum_width = 9;

std::string checksum(std::string_view text) {
  return fmt::format("{:08x} ", crc32_z(0, reinterpret_cast<const Bytef*>(text.data()), text.size()));
}

}  // namespace

std::string sealed(std::string_view record) { return checksum(record).append(record).append("\n"); }

std::optional<std::string_view> unsealed(std::string_view line) {
  if (line.size() <= checksum_width || !line.starts_with(checksum(line.substr(checksum_width))))
    return std::nullopt;
  return line.substr(checksum_width);
}

std::string digest_of(const ByteSource& bytes) {
  SHA2_CTX context;
  SHA256Init(&context);
  for (std::string_view chunk = bytes(); !chunk.empty(); chunk = bytes()) {
    SHA256Update(&context, reinterpret_cast<const std::uint8_t*>(chunk.data()), chunk.size());
  }
  std::array<char, SHA256_DIGEST_STRING_LENGTH> digits{};
  return SHA256End(&context, digits.data());
}

JournalRecords::JournalRecords(ByteSource source, const std::string& path, std::string remedy)
    : source_(std::move(source)), path_(printable(path)), remedy_(std::move(remedy)) {}

bool JournalRecords::read_more() {
  buffer_.erase(0, std::exchange(offset_, 0));
  const std::string_view chunk = source_();
  buffer_ += chunk;
  return !chunk.empty();
}

std::optional<std::string_view> JournalRecords::peek_line() {
  for (std::size_t scanned = 0;;) {
    if (const std::size_t end = buffer_.find('\n', offset_ + scanned); end != std::string::npos)
      return std::string_view(buffer_).substr(offset_, end - offset_);
    scanned = buffer_.size() - offset_;
    if (!read_more()) return std::nullopt;
  }
}

std::optional<std::string_view> JournalRecords::header(std::string_view beginning) {
  while (buffer_.size() < checksum_width + beginning.size()) {
    if (!read_more()) return std::nullopt;
  }
  if (buffer_.compare(checksum_width, beginning.size(), beginning) != 0) return std::nullopt;
  const std::optional<std::string_view> first = peek_line();
  return first && unsealed(*first) ? next() : std::nullopt;
}

bool JournalRecords::is_unbegun() const {
  const std::string_view text = buffer_;
  const std::string_view record = text.substr(std::min(text.size(), checksum_width));
  const auto may_begin = [&](std::string_view opening) {
    return opening.starts_with(record.substr(0, opening.size()));
  };
  return text.substr(0, checksum_width).find_first_not_of("0123456789abcdef ") == std::string_view::npos &&
         (may_begin(sweep_journal_opening) || may_begin(search_journal_opening)) &&
         text.find('\n') == std::string_view::npos;
}

std::optional<std::string_view> JournalRecords::next() {
  const std::optional<std::string_view> text = peek_line();
  if (!text) return std::nullopt;
  offset_ += text->size() + 1;
  const std::optional<std::string_view> record = unsealed(*text);
  if (!record && offset_ == buffer_.size() && !read_more()) return std::nullopt;
  ++line_;
  if (!record) throw error("the journal is damaged: this record's checksum is wrong; " + remedy_);
  intact_bytes_ += text->size() + 1;
  return record;
}

JournalFile::JournalFile(const std::string& path)
    : path_(path), file_(::open(path.c_str(), O_RDWR | O_CREAT | O_APPEND | O_CLOEXEC, 0666)) {
  if (file_.get() < 0) throw InputError(system_failure(path, "cannot open the journal"));
  if (struct stat status{}; ::fstat(file_.get(), &status) != 0 || !S_ISREG(status.st_mode)) {
    throw InputError(printable(path) + ": a journal must be a regular file");
  }
  refuse_read_only(path);
  if (::flock(file_.get(), LOCK_EX | LOCK_NB) != 0) {
    throw InputError(errno == EWOULDBLOCK ? printable(path) + ": the journal is in use by another process"
                                          : system_failure(path, "cannot lock the journal"));
  }
  sync_folder_of(path);
}

JournalFile::~JournalFile() { ::fsync(file_.get()); }

std::size_t JournalFile::continue_after(const JournalRecords& records, const std::string& first_line,
                                        const std::string& job) {
  const bool is_new = records.line() == 0;
  if (is_new && !records.is_torn_from(first_line))
    throw InputError(printable(path_), 1, "this is not a journal of this " + job);
  if (::ftruncate(file_.get(), static_cast<off_t>(records.intact_bytes())) != 0)
    throw InputError(system_failure(path_, "cannot write the journal"));
  if (is_new) append(first_line);
  return is_new ? 1 : records.line();
}

void JournalFile::append(std::string_view line) {
  // Nothing may follow a record that was cut short, or it would not be the last.
  if (failure_.empty() && !write_all(file_.get(), line))
    failure_ = system_failure(path_, "cannot write the journal");
  if (!failure_.empty()) throw LimitReached(failure_);
  // A written record survives kill -9 at once. Syncing is against power cuts, and too slow for each record.
  if (std::chrono::steady_clock::now() - last_sync_ > std::chrono::seconds(5)) sync();
}

void JournalFile::sync() {
  last_sync_ = std::chrono::steady_clock::now();
  if (::fsync(file_.get()) != 0) throw LimitReached(system_failure(path_, "cannot write the journal"));
}

}  // namespace crayon
