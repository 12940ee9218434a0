#include "algorithms/rule_label.hpp"

#include <algorithm>

#include "support/text.hpp"
#include "support/unicode.hpp"

namespace crayon {
namespace {

std::string_view without_brackets(std::string_view text) {
  for (const std::string_view pair : {"()", "[]"}) {
    const bool encloses = text.starts_with(pair[0]) && text.find_first_of(pair, 1) == text.size() - 1;
    if (encloses && text.ends_with(pair[1])) return trim(text.substr(1, text.size() - 2));
  }
  return text;
}

}  // namespace

std::string bare_label(const Rule& rule) {
  std::string_view rest = without_brackets(rule.label);
  const std::string lower = lower_case(rest);
  if (!lower.starts_with("rule")) return rule.label;
  rest.remove_prefix(std::string_view(lower.starts_with("rules") ? "rules" : "rule").size());
  const std::size_t word_end = rest.size();
  while (!rest.empty() && (space_at(rest) > 0 || rest.find_first_of("_-.~") == 0))
    rest.remove_prefix(std::max<std::size_t>(space_at(rest), 1));
  // "ruler" is another word.
  const bool word_has_ended = rest.size() < word_end || rest.find_first_of("0123456789") == 0;
  return word_has_ended && !rest.empty() ? std::string(rest) : rule.label;
}

}  // namespace crayon
