#pragma once

#include "algorithms/lemma.hpp"
#include "algorithms/rule_tokens.hpp"

namespace crayon {

constexpr std::size_t max_lemmas = 1000;
constexpr std::size_t max_conditions = 64;

/// The conditions after `never`, up to the end of the line.
logic::Lemma parse_lemma(RuleTokens& tokens, const std::vector<std::string>& colors,
                         const std::vector<std::string>& states);
/// The same from a text of its own. Throws InputError.
logic::Lemma lemma_from_text(std::string_view conditions, const std::vector<std::string>& colors = {},
                             const std::vector<std::string>& states = {});

}  // namespace crayon
