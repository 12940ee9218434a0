#include "algorithms/rule_tokens.hpp"

#include <algorithm>
#include <array>
#include <span>
#include <utility>

#include "support/text.hpp"
#include "support/unicode.hpp"

namespace crayon {
namespace {

struct Symbol {
  std::string_view text, meaning;
};

// A symbol comes before any that it starts with.
constexpr auto symbols =
    std::to_array<Symbol>({{"->", "->"}, {"=>", "->"}, {"→", "->"}, {"⟶", "->"},  {"∧", "and"}, {"∨", "or"},
                           {"¬", "not"}, {"!=", "!="}, {"≠", "!="}, {"<=", "<="}, {"≤", "<="},  {">=", ">="},
                           {"≥", ">="},  {"==", "="},  {"=", "="},  {"<", "<"},   {">", ">"},   {"(", "("},
                           {")", ")"},   {",", ","},   {":", ":"},  {"*", "*"}});
// A color's name may hold these, so they are symbols only in other words.
constexpr auto weak_symbols =
    std::to_array<Symbol>({{"∈", "∈"}, {"∉", "∉"}, {"⇒", "->"}, {"⟹", "->"}, {"↦", "->"}});

const Symbol* symbol_at(std::string_view text, std::span<const Symbol> among) {
  const auto found = std::ranges::find_if(among, [&](const Symbol& symbol) {
    return text[0] == symbol.text[0] && text.starts_with(symbol.text);
  });
  return found == among.end() ? nullptr : &*found;
}

std::string_view word_at(std::string_view text, std::span<const Symbol> ending) {
  std::size_t length = 0;
  while (length < text.size() && space_at(text.substr(length)) == 0 &&
         symbol_at(text.substr(length), ending) == nullptr)
    ++length;
  return text.substr(0, length);
}

}  // namespace

RuleTokens::RuleTokens(std::string_view line, std::string source, std::size_t line_number,
                       const std::vector<std::string>& colors)
    : line_(line.substr(0, line.find('#'))), source_(std::move(source)), line_number_(line_number) {
  std::size_t word_end = 0;  // of the word that weak symbols are cutting up
  for (std::size_t at = 0; at < line_.size();) {
    const std::string_view rest = line_.substr(at);
    if (const std::size_t space = space_at(rest)) {
      at += space;
      continue;
    }
    if (at >= word_end) word_end = at + word_at(rest, symbols).size();
    std::string_view word = rest.substr(0, word_end - at);
    if (!colors.empty() && std::ranges::count(colors, word) == 0) word = word_at(word, weak_symbols);
    if (word.empty()) {
      const Symbol& symbol = *(at == word_end ? symbol_at(rest, symbols) : symbol_at(rest, weak_symbols));
      tokens_.push_back({rest.substr(0, symbol.text.size()), std::string(symbol.meaning), at, false});
    } else {
      tokens_.push_back({word, lower_case(word), at, true});
    }
    at += tokens_.back().text.size();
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
  return {source_, line_number_, column_of(at), cause};
}

std::size_t RuleTokens::column_of(const Token& token) const {
  return count_characters(line_.substr(0, token.offset)) + 1;
}

InputError RuleTokens::unexpected(const std::string& what) const {
  return error(peek(),
               "expected " + what + ", found " + (at_end() ? "the end of the line" : in_quotes(peek().text)));
}

}  // namespace crayon
