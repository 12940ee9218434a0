#pragma once

#include <string>
#include <vector>

#include "algorithms/guard.hpp"
#include "algorithms/rule_tokens.hpp"

namespace crayon {

constexpr int max_guard_depth = 100;

Guard parse_guard(RuleTokens& tokens, const std::vector<std::string>& colors);
/// `keywords` are the other words that could stand here, for the suggestion.
int parse_color(RuleTokens& tokens, const std::vector<std::string>& colors,
                const std::vector<std::string>& keywords = {});
/// Whether the language needs this lower-case word, so that no color may have it as its name.
bool is_reserved(std::string_view word);

}  // namespace crayon
