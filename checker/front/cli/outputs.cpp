#include "checker/front/cli/outputs.hpp"

#include <unistd.h>

#include <array>
#include <filesystem>

#include "support/file_places.hpp"
#include "support/files.hpp"
#include "support/input_error.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

namespace fs = std::filesystem;

FileKind kind_of(const std::string& path) {
  const FileKind kind = kind_of_file([&] { return file_source(path); }, path);
  return kind == FileKind::other ? kind_by_ending(behind_links(path)) : kind;
}

InputError in_use(const std::string& output) {
  return InputError(in_quotes(output) + " is in use by this command, and would be overwritten");
}

}  // namespace

void require_distinct(const Text& output, const Text& other) {
  if (!output || !other || *output == "-") return;
  std::error_code ignored;
  const std::string input = *other == "-" ? "/dev/stdin" : *other;
  const bool both_new = !fs::exists(*output, ignored) && place_of(*output) == place_of(input);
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
