#include "checker/cli/outputs.hpp"

#include <array>
#include <filesystem>

#include "support/gzip.hpp"
#include "support/journal_file.hpp"
#include "support/line_reader.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

namespace fs = std::filesystem;

/// By its first line with content, so that a file with a mistake further down is still known.
FileKind kind_of(const std::string& path) {
  try {
    LineReader lines(decompressed(file_source(path), path), path);
    while (const auto line = lines.next()) {
      const std::vector<std::string_view> words =
          split(line->substr(0, std::min<std::size_t>(line->find('#'), 100)));
      if (words.empty()) continue;
      const std::string first = lower_case(words[0]);
      if (words.size() > 1 && (words[1].starts_with(sweep_journal_mark) || words[1] == search_journal_mark))
        return FileKind::journal;
      if (first == "crayon-certificate") return FileKind::search_certificate;
      if (first == "crayon-proof") return FileKind::proof_certificate;
      if (first == "algorithm" || first == "colors" || first == "colours" || first == "class" ||
          first == "absent")
        return FileKind::rules;
      break;
    }
  } catch (const InputError&) {  // NOLINT(bugprone-empty-catch): it is no text, so only its name can tell
  }
  // A shard that has just begun has written nothing yet, and a draft of rules may begin with anything.
  if (path.ends_with(".journal")) return FileKind::journal;
  return path.ends_with(".rules") ? FileKind::rules : FileKind::other;
}

}  // namespace

void require_distinct(const Text& output, const Text& other) {
  if (!output || !other || *output == "-") return;
  std::error_code ignored;
  const fs::path input = *other == "-" ? "/dev/stdin" : *other;
  const bool both_new =
      !fs::exists(*output, ignored) && fs::weakly_canonical(fs::absolute(*output, ignored), ignored) ==
                                           fs::weakly_canonical(fs::absolute(input, ignored), ignored);
  if (both_new || (fs::is_regular_file(*output, ignored) && fs::equivalent(*output, input, ignored))) {
    throw InputError(in_quotes(*output) + " is in use by this command, and would be overwritten");
  }
}

void require_same_kind(const std::string& output, FileKind kind) {
  if (std::error_code ignored; output == "-" || !fs::is_regular_file(output, ignored)) return;
  constexpr std::array names = {"", "a rule file", "a journal", "the certificate of a search",
                                "the certificate of a proof"};
  if (const FileKind found = kind_of(output); found != FileKind::other && found != kind)
    throw InputError(in_quotes(output) + " is " + names[static_cast<int>(found)] +
                     ", and would be overwritten; name another file, or delete this one first");
}

void prepare_output(const Text& output, FileKind kind, const std::vector<Text>& others) {
  if (!output || *output == "-") return;
  require_writable(*output);
  for (const Text& other : others) require_distinct(output, other);
  require_same_kind(*output, kind);
}

}  // namespace crayon
