#include "algorithms/rule_tokens.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "support/text.hpp"

namespace crayon {
namespace {

struct Symbol {
  std::string_view text, meaning;
};

// A symbol comes before any that it starts with. An empty meaning is white space.
constexpr auto symbols = std::to_array<Symbol>(
    {{" ", ""},      {"\t", ""},   {"\u00A0", ""}, {"\u2009", ""}, {"\u202F", ""}, {"\u3000", ""},
     {"\u200B", ""}, {"->", "->"}, {"→", "->"},    {"⟶", "->"},    {"∧", "and"},   {"∨", "or"},
     {"¬", "not"},   {"!=", "!="}, {"≠", "!="},    {"<=", "<="},   {"≤", "<="},    {">=", ">="},
     {"≥", ">="},    {"==", "="},  {"=", "="},     {"<", "<"},     {">", ">"},     {"(", "("},
     {")", ")"},     {",", ","},   {":", ":"},     {"*", "*"}});

const Symbol* symbol_at(std::string_view text) {
  const auto* found = std::ranges::find_if(symbols, [&](const Symbol& symbol) {
    return text[0] == symbol.text[0] && text.starts_with(symbol.text);
  });
  return found == symbols.end() ? nullptr : found;
}

}  // namespace

RuleTokens::RuleTokens(std::string_view line, std::string source, std::size_t line_number)
    : line_(line.substr(0, line.find('#'))), source_(std::move(source)), line_number_(line_number) {
  for (std::size_t at = 0; at < line_.size();) {
    if (const Symbol* symbol = symbol_at(line_.substr(at))) {
      if (!symbol->meaning.empty())
        tokens_.push_back({line_.substr(at, symbol->text.size()), std::string(symbol->meaning), at, false});
      at += symbol->text.size();
      continue;
    }
    const std::size_t begin = at;
    while (at < line_.size() && symbol_at(line_.substr(at)) == nullptr) ++at;
    const std::string_view word = line_.substr(begin, at - begin);
    tokens_.push_back({word, lower_case(word), begin, true});
    if (word.find(replacement_character) != std::string_view::npos)
      throw error(tokens_.back(), "this is not UTF-8 text; save the file as UTF-8");
    if (printable(word) != word) throw error(tokens_.back(), "a control character in " + in_quotes(word));
  }
  tokens_.push_back({.offset = tokens_.empty() ? 0 : tokens_.back().offset + tokens_.back().text.size()});
}

const Token& RuleTokens::peek(std::size_t ahead) const {
  return tokens_[std::min(next_ + ahead, tokens_.size() - 1)];
}

const Token& RuleTokens::take() {
  const Token& token = peek();
  if (!at_end()) ++next_;
  return token;
}

bool RuleTokens::accept(std::string_view meaning) {
  if (peek().meaning != meaning) return false;
  take();
  return true;
}

void RuleTokens::expect(std::string_view meaning) {
  if (!accept(meaning)) throw unexpected(in_quotes(meaning));
}

void RuleTokens::expect_end() const {
  if (!at_end()) throw unexpected("the end of the line");
}

std::string_view RuleTokens::take_text_until(std::string_view meaning) {
  const std::size_t begin = peek().offset;
  std::size_t end = begin;
  while (!at_end() && peek().meaning != meaning) {
    const Token& token = take();
    end = token.offset + token.text.size();
  }
  return line_.substr(begin, end - begin);
}

bool RuleTokens::has(std::string_view meaning) const {
  return std::ranges::any_of(tokens_, [&](const Token& token) { return token.meaning == meaning; });
}

InputError RuleTokens::error(const Token& at, const std::string& cause) const {
  return {source_, line_number_, count_characters(line_.substr(0, at.offset)) + 1, cause};
}

InputError RuleTokens::unexpected(const std::string& what) const {
  return error(peek(),
               "expected " + what + ", found " + (at_end() ? "the end of the line" : in_quotes(peek().text)));
}

}  // namespace crayon
