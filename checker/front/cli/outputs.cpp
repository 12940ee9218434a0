#include "checker/front/cli/outputs.hpp"

#include <unistd.h>

#include <array>
#include <filesystem>

#include "algorithms/rule_parser.hpp"
#include "support/file_places.hpp"
#include "support/gzip.hpp"
#include "support/journal_file.hpp"
#include "support/line_reader.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

namespace fs = std::filesystem;

/// So that a file with a mistake further down is still known.
FileKind kind_by_first_line(const std::string& path) {
  constexpr std::size_t most_bytes = 100;
  try {
    LineReader lines(decompressed(file_source(path), path), path);
    while (const auto line = lines.next()) {
      const std::string_view beginning = trim(line->substr(0, line->find('#'))).substr(0, most_bytes);
      const std::vector<std::string_view> words = split(beginning);
      if (words.empty()) continue;
      const std::string first = lower_case(words[0]);
      if (words.size() > 1 &&
          (words[1].starts_with(sweep_journal_opening) || words[1] == search_journal_opening))
        return FileKind::journal;
      if (first == "crayon-certificate") return FileKind::search_certificate;
      if (first == "crayon-proof") return FileKind::proof_certificate;
      return begins_like_heading(words[0]) ? FileKind::rules : FileKind::other;
    }
  } catch (const InputError&) {  // NOLINT(bugprone-empty-catch): it is no text
  }
  return FileKind::other;
}

bool parses_as_rules(const std::string& path) {
  try {
    parse_rule_file(decompressed(file_source(path), path), path, true);
    return true;
  } catch (const InputError&) {
    return false;
  }
}

FileKind kind_of(const std::string& path) {
  if (const FileKind kind = kind_by_first_line(path); kind != FileKind::other) return kind;
  if (parses_as_rules(path)) return FileKind::rules;
  // A shard that has just begun has written nothing yet, and a draft of rules may begin with anything.
  for (const std::string& name : {path, behind_links(path)}) {
    if (name.ends_with(".journal")) return FileKind::journal;
    if (name.ends_with(".rules")) return FileKind::rules;
  }
  return FileKind::other;
}

/// Where a file would be made that is not there yet.
fs::path future_place(const std::string& path) {
  std::error_code ignored;
  return fs::weakly_canonical(fs::absolute(behind_links(path), ignored), ignored);
}

InputError in_use(const std::string& output) {
  return InputError(in_quotes(output) + " is in use by this command, and would be overwritten");
}

}  // namespace

void require_distinct(const Text& output, const Text& other) {
  if (!output || !other || *output == "-") return;
  std::error_code ignored;
  const std::string input = *other == "-" ? "/dev/stdin" : *other;
  const bool both_new = !fs::exists(*output, ignored) && future_place(*output) == future_place(input);
  if (both_new || (fs::is_regular_file(*output, ignored) && fs::equivalent(*output, input, ignored)))
    throw in_use(*output);
}

void require_same_kind(const std::string& output, FileKind kind) {
  if (std::error_code ignored; output == "-" || !fs::is_regular_file(output, ignored)) return;
  constexpr std::array names = {"", "a rule file", "a journal", "the certificate of a search",
                                "the certificate of a proof"};
  const FileKind found = kind_of(output);
  if (found == FileKind::other || found == kind) return;
  // A log may begin with anything, and loses nothing by growing. A journal would count as damaged.
  const std::optional<int> descriptor = descriptor_named(output);
  if (descriptor && appends_to(*descriptor, output) && found != FileKind::journal) return;
  throw InputError(in_quotes(output) + " is " + names[static_cast<int>(found)] +
                   ", and would be overwritten; name another file, or delete this one first");
}

void prepare_output(const Text& output, FileKind kind, const std::vector<Text>& others) {
  if (!output || *output == "-") return;
  require_writable(*output);
  for (const Text& other : others) require_distinct(output, other);
  const bool is_log = appends_to(STDOUT_FILENO, *output) || appends_to(STDERR_FILENO, *output);
  if (is_log && !descriptor_named(*output)) throw in_use(*output);
  require_same_kind(*output, kind);
}

}  // namespace crayon
