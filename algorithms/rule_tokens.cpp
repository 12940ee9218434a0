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
// Only in guards. U+0338 is the stroke of a decomposed "∉".
constexpr auto set_symbols = std::to_array<Symbol>(
    {{"{", "{"}, {"}", "}"}, {"⊆", "⊆"}, {"⊈", "⊈"}, {"∀", "∀"}, {"∃", "∃"}, {"∅", "∅"}, {"\u0338", "/"}});
constexpr Symbol slash = {"/", "/"};
// A relation, and what it means with a stroke.
constexpr auto struck_relations = std::to_array<Symbol>({{"∈", "∉"}, {"=", "!="}, {"⊆", "⊈"}});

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

/// A slash inside a word is more likely part of a misspelt name.
const Symbol* set_symbol_at(std::string_view word, std::size_t at) {
  const bool is_at_edge = at == 0 || at + 1 == word.size();
  return word[at] == '/' && is_at_edge ? &slash : symbol_at(word.substr(at), set_symbols);
}

/// The token of the word that begins at `begin`: the longest color that ends at a symbol or with the word,
/// else a symbol, else all up to the next symbol.
Token piece_of(const Token& word, std::size_t begin, const std::vector<std::string>& colors) {
  const std::string_view rest = word.text.substr(begin);
  const auto ends_piece = [&](std::size_t length) {
    return length == rest.size() || set_symbol_at(word.text, begin + length) != nullptr;
  };
  std::size_t length = 0;
  for (const std::string& color : colors) {
    if (rest.starts_with(color) && ends_piece(color.size())) length = std::max(length, color.size());
  }
  if (const Symbol* symbol = set_symbol_at(word.text, begin); symbol != nullptr && length == 0)
    return {rest.substr(0, symbol->text.size()), std::string(symbol->meaning), word.offset + begin, false};
  while (!ends_piece(length)) ++length;
  return {rest.substr(0, length), lower_case(rest.substr(0, length)), word.offset + begin, true};
}

/// What the two mean together if one is a relation and the other a stroke, which a PDF gives in either order.
const Symbol* struck_relation(const Token& one, const Token& other) {
  if (one.is_word || other.is_word || (one.meaning != "/" && other.meaning != "/")) return nullptr;
  const std::string_view relation = one.meaning == "/" ? other.meaning : one.meaning;
  const auto found = std::ranges::find(struck_relations, relation, &Symbol::text);
  return found == struck_relations.end() ? nullptr : &*found;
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
    if (escape_controls(word) != word)
      throw error(tokens_.back(), "a control character in " + in_quotes(word));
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

void RuleTokens::find_set_symbols(const std::vector<std::string>& colors) {
  std::vector<Token> found(tokens_.begin(), tokens_.begin() + static_cast<std::ptrdiff_t>(next_));
  const auto add = [&](const Token& token) {
    const Symbol* relation = found.empty() ? nullptr : struck_relation(found.back(), token);
    if (relation == nullptr) return found.push_back(token);
    Token& joined = found.back();
    joined.text = line_.substr(joined.offset, token.offset + token.text.size() - joined.offset);
    joined.meaning = relation->meaning;
  };
  auto token = tokens_.begin() + static_cast<std::ptrdiff_t>(next_);
  for (; !token->text.empty() && token->meaning != "->"; ++token) {
    if (!token->is_word) add(*token);
    for (std::size_t at = 0; token->is_word && at < token->text.size();) {
      const Token piece = piece_of(*token, at, colors);
      add(piece);
      at += piece.text.size();
    }
  }
  found.insert(found.end(), token, tokens_.end());
  tokens_ = std::move(found);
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
