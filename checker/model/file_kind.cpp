#include "checker/model/file_kind.hpp"

#include "algorithms/rule_parser.hpp"
#include "support/gzip.hpp"
#include "support/journal_file.hpp"
#include "support/line_reader.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

/// So that a file with a mistake further down is still known.
FileKind kind_by_first_line(const std::function<ByteSource()>& open, const std::string& name) {
  constexpr std::size_t most_bytes = 100;
  try {
    LineReader lines(decompressed(open(), name), name);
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

bool parses_as_rules(const std::function<ByteSource()>& open, const std::string& name) {
  try {
    parse_rule_file(decompressed(open(), name), name, true);
    return true;
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

FileKind kind_by_ending(std::string_view name) {
  if (name.ends_with(".journal")) return FileKind::journal;
  return name.ends_with(".rules") ? FileKind::rules : FileKind::other;
}

FileKind kind_of_file(const std::function<ByteSource()>& open, const std::string& name) {
  if (const FileKind kind = kind_by_first_line(open, name); kind != FileKind::other) return kind;
  // A shard that has just begun has written nothing yet, and a draft of rules may begin with anything.
  return parses_as_rules(open, name) ? FileKind::rules : kind_by_ending(name);
}

}  // namespace crayon
