#include "checker/sweep/journal.hpp"

#include <fcntl.h>
#include <sha2.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "generators/orbits.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

constexpr std::string_view twice = "this record is there twice, or is not part of the sweep";

}  // namespace

JournalReader::JournalReader(const ByteSource& source, const std::string& path) : path_(printable(path)) {
  for (std::string_view chunk = source(); !chunk.empty(); chunk = source()) {
    bytes_ += chunk;
    if (bytes_.size() > 64 && bytes_.find("{\"crayon-journal\"") > 64)
      return;  // some other file, perhaps a huge one
  }
  if (!checksum_matches(std::string_view(bytes_).substr(0, bytes_.find('\n')))) return;
  if (auto record = next(); record && std::holds_alternative<JournalHeader>(*record))
    header_ = std::get<JournalHeader>(std::move(*record));
}

std::optional<JournalRecord> JournalReader::next() {
  const std::size_t end = bytes_.find('\n', offset_);
  if (end == std::string::npos) return std::nullopt;
  const std::string_view line = std::string_view(bytes_).substr(offset_, end - offset_);
  ++line_;
  if (!checksum_matches(line)) {
    if (end + 1 == bytes_.size()) return std::nullopt;
    throw InputError(path_, line_,
                     "the journal is damaged: this record's checksum is wrong; delete the line to have its "
                     "piece checked again");
  }
  offset_ = end + 1;
  try {
    return parse_record(line);
  } catch (const InputError& error) {
    throw InputError(path_, line_, error.what());
  }
}

std::size_t JournalReader::load_into(Ledger& ledger, bool distrust_first_release) {
  // A piece that was checked again replaces its old record, which may come at any distance before it.
  std::map<PieceId, std::pair<std::size_t, Findings>> old_pieces;
  const auto add = [&](std::size_t line, PieceId piece, Findings findings) {
    if (!ledger.add(piece, std::move(findings))) throw InputError(path_, line, std::string(twice));
  };
  while (auto record = next()) {
    auto* piece = std::get_if<PieceRecord>(&*record);
    if (const auto* plan = std::get_if<PlanRecord>(&*record)) {
      if (!ledger.plan(plan->stage, plan->plan))
        throw InputError(path_, line_, "the graphs are cut into other pieces than elsewhere");
    } else if (piece == nullptr) {
      throw InputError(path_, line_, std::string(twice));
    } else if (piece->piece.stage == supplied_stage && piece->findings.checked_by.contains(first_release)) {
      if (!old_pieces.try_emplace(piece->piece, line_, std::move(piece->findings)).second)
        throw InputError(path_, line_, std::string(twice));
    } else {
      old_pieces.erase(piece->piece);
      add(line_, piece->piece, std::move(piece->findings));
    }
  }
  for (auto& [piece, old] : old_pieces) {
    if (!distrust_first_release) add(old.first, piece, std::move(old.second));
  }
  return offset_;
}

void require_same_sweep(const std::string& path, const JournalHeader& found, const JournalHeader& wanted) {
  if (const auto fields = differences(found, wanted); !fields.empty()) {
    throw InputError(printable(path), 1,
                     "the journal is from another sweep; it differs in: " + join(fields, ", "));
  }
}

Journal::Journal(const std::string& path, const SweepSpec& spec, Ledger& ledger)
    : path_(path), file_(::open(path.c_str(), O_RDWR | O_CREAT | O_APPEND | O_CLOEXEC, 0666)) {
  if (file_.get() < 0) throw InputError(system_failure(path, "cannot open the journal"));
  if (struct stat status{}; ::fstat(file_.get(), &status) != 0 || !S_ISREG(status.st_mode)) {
    throw InputError(printable(path) + ": a journal must be a regular file");
  }
  if (::flock(file_.get(), LOCK_EX | LOCK_NB) != 0) {
    throw InputError(errno == EWOULDBLOCK ? printable(path) + ": the journal is in use by another process"
                                          : system_failure(path, "cannot lock the journal"));
  }
  const JournalHeader wanted{spec, nauty_version()};
  // On SMB mounts the lock bars every other descriptor, our own too.
  JournalReader reader(descriptor_source(file_.get(), path), path);
  std::size_t intact = 0;
  if (reader.header()) {
    require_same_sweep(path, *reader.header(), wanted);
    intact = reader.load_into(ledger, spec.first_release_may_misread);
  } else if (!reader.is_torn_from(write_record(wanted))) {
    throw InputError(printable(path), 1, "this is not a journal of this sweep");
  }
  if (::ftruncate(file_.get(), static_cast<off_t>(intact)) != 0)
    throw InputError(system_failure(path, "cannot write the journal"));
  if (intact == 0) append(wanted);
}

void Journal::append(const JournalRecord& record) {
  // Nothing may follow a record that was cut short, or it would not be the last.
  if (failure_.empty() && !write_all(file_.get(), write_record(record)))
    failure_ = system_failure(path_, "cannot write the journal");
  if (!failure_.empty()) throw LimitReached(failure_);
  // A written record survives kill -9 at once. Syncing is against power cuts, and too slow for each record.
  if (std::chrono::steady_clock::now() - last_sync_ > std::chrono::seconds(5)) sync();
}

void Journal::sync() {
  last_sync_ = std::chrono::steady_clock::now();
  if (::fsync(file_.get()) != 0) throw LimitReached(system_failure(path_, "cannot write the journal"));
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

}  // namespace crayon
