#include "generators/formats/document.hpp"

namespace crayon {

std::vector<std::string_view> Document::lines() const {
  std::vector<std::string_view> all;
  for (std::string_view rest = text; !rest.empty(); rest.remove_prefix(all.back().size() + 1))
    all.push_back(rest.substr(0, rest.find('\n')));
  return all;
}

InputError Document::error(std::size_t index, const std::string& cause) const {
  return source.empty() ? InputError(cause) : InputError(source, first_line + index, cause);
}

void Document::drop_direction(std::size_t index, const std::string& what) const {
  if (!options.undirected)
    throw error(index, what + ": graphs must be undirected; --undirected takes directed edges as plain ones");
}

void Document::doubt(std::size_t index, const std::string& cause) const {
  if (!options.format) throw error(index, cause);
}

bool is_comment(std::string_view text) {
  return (text.starts_with('#') && !is_error_value(text)) || text.starts_with('%') || text.starts_with("//");
}

bool is_error_value(std::string_view text) {
  if (!text.starts_with('#')) return false;
  const std::string_view cell = text.substr(0, text.substr(0, 24).find_first_of(" \t,;\n"));
  if (cell == "#NV" || (cell.starts_with("#N/") && cell.size() == 4)) return true;
  // Spreadsheets translate the others, but keep the capitals and the symbol.
  return cell.size() > 4 && cell.size() < 24 && (cell.ends_with('!') || cell.ends_with('?')) &&
         cell.find_first_of("abcdefghijklmnopqrstuvwxyz") == std::string_view::npos;
}

}  // namespace crayon
