#include "checker/lean/modules.hpp"

#include <algorithm>
#include <set>
#include <stdexcept>

#include "support/embedded_file.hpp"
#include "support/text.hpp"

namespace crayon {

std::span<const EmbeddedFile> lean_files();

namespace lean {
namespace {

void add_module(std::string_view module, Folder wanted, std::set<std::string_view>& added,
                std::string& text) {
  if (!added.insert(module).second) return;
  const auto file = std::ranges::find(lean_files(), module.substr(module.find('.') + 1), &EmbeddedFile::name);
  if (file == lean_files().end()) throw std::logic_error("lean/ has no " + std::string(module));
  std::string_view rest = file->text;
  for (constexpr std::string_view word = "import "; rest.starts_with(word);
       rest.remove_prefix(rest.find('\n') + 1))
    add_module(rest.substr(word.size(), rest.find('\n') - word.size()), wanted, added, text);
  if (module.starts_with("Statement.") != (wanted == Folder::statement)) return;
  if (rest.starts_with('\n')) rest.remove_prefix(1);
  // A section ends what the file opens.
  text += wanted == Folder::statement ? std::string(rest) : "section\n" + std::string(rest) + "end\n\n";
}

}  // namespace

std::string text_of(Folder folder, const std::vector<std::string>& modules) {
  std::vector<std::string> names;
  for (const std::string& module : modules) names.push_back("Library." + module);
  std::set<std::string_view> added;
  std::string text;
  for (const std::string& name : names) add_module(name, folder, added, text);
  return text + "\n";
}

}  // namespace lean
}  // namespace crayon
