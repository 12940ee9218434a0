#include "checker/front/workbench/rule_file.hpp"

#include <algorithm>
#include <filesystem>

#include "algorithms/load_algorithm.hpp"
#include "algorithms/rule_parser.hpp"
#include "support/file_places.hpp"
#include "support/journal_file.hpp"
#include "support/line_reader.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

std::string version_of(const std::optional<std::string>& bytes) {
  return bytes ? digest_of(memory_source(*bytes)) : "";
}

InputError too_large(const std::string& path) {
  return InputError(printable(path) + ": a rule file has at most " + counted(max_rule_file_bytes, "byte"));
}

}  // namespace

RuleFile::RuleFile(const std::optional<std::string>& name_or_path) {
  if (!name_or_path) return;
  if (std::ranges::count(bundled_names(), lower_case(*name_or_path)) > 0) {
    bundled_ = lower_case(*name_or_path);
    return;
  }
  if (name_or_path == "-") throw InputError("serve needs a file, not standard input");
  path_ = name_or_path;
  if (read().version.empty()) require_writable(*path_);
}

std::string RuleFile::place() const { return place_of(path_.value()); }

std::optional<std::string> RuleFile::bytes() const {
  if (!path_) throw InputError("no file was named; start `crayon serve RULE_FILE` to save to one");
  std::error_code ignored;
  const std::filesystem::file_status status = std::filesystem::status(*path_, ignored);
  if (status.type() == std::filesystem::file_type::not_found) return std::nullopt;
  if (std::filesystem::exists(status) && !std::filesystem::is_regular_file(status))
    throw InputError(printable(*path_) + ": not a regular file");
  std::string all;
  const ByteSource source = file_source(*path_);
  for (std::string_view more; !(more = source()).empty();) {
    // UTF-16 takes twice the room.
    if (all.append(more).size() > 2 * max_rule_file_bytes + 2) throw too_large(*path_);
  }
  return all;
}

RuleFile::Contents RuleFile::read() const {
  const std::optional<std::string> found = bytes();
  const std::string text =
      LineReader(memory_source(found.value_or("")), printable(*path_), max_rule_file_bytes)
          .rest(max_rule_file_bytes);
  return {valid_utf8(text), version_of(found), valid_utf8(text) != text};
}

std::optional<std::string> RuleFile::save(const std::string& text, const std::string& version) {
  const std::scoped_lock lock(saving_);
  const std::optional<std::string> old = bytes();
  if (version_of(old) != version) return std::nullopt;
  if (text.size() > max_rule_file_bytes) throw too_large(*path_);
  if (text.find('\0') != std::string::npos)
    throw InputError("the rules have a NUL character, which no rule file may");
  const bool keeps_returns = old && old->find("\r\n") != std::string::npos;
  std::string written;
  for (const char letter : text) {
    if (letter == '\n' && keeps_returns) written += '\r';
    written += letter;
  }
  write_file(*path_, written);
  return version_of(written);
}

}  // namespace crayon
