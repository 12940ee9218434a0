#include "generators/formats/literal_tokens.hpp"

#include <algorithm>
#include <utility>

#include "generators/formats/words.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

bool is_blank(char letter) { return trim(std::string_view(&letter, 1)).empty(); }

bool is_function(std::string_view word) {
  return is_among(
      word.substr(word.rfind('.') + 1),
      "graph digraph edgeview outedgeview edgedataview adjacencyview adjacencygraph array matrix list "
      "set frozenset int32 int64 float64 edge undirectededge directededge");
}

}  // namespace

LiteralToken LiteralTokens::take() { return std::exchange(next_, scan()); }

bool LiteralTokens::accept(std::string_view symbol) {
  if (next_.kind != LiteralToken::symbol || next_.text != symbol) return false;
  take();
  return true;
}

std::string_view LiteralTokens::advance(std::size_t length) {
  const std::string_view taken = rest_.substr(0, length);
  rest_.remove_prefix(taken.size());
  index_ += std::ranges::count(taken, '\n');
  return taken;
}

void LiteralTokens::skip_blanks() {
  while (!rest_.empty()) {
    if (is_comment(rest_)) {
      advance(rest_.find('\n'));
    } else if (rest_.starts_with("(*")) {
      const std::size_t close = rest_.find("*)", 2);
      if (close == std::string_view::npos) throw document_.error(index_, "a comment is not closed");
      advance(close + 2);
    } else if (is_blank(rest_[0])) {
      advance(1);
    } else {
      return;
    }
  }
}

LiteralToken LiteralTokens::scan() {
  const std::size_t last_index = index_;
  skip_blanks();
  if (rest_.empty()) return {LiteralToken::end, "", last_index};
  const std::size_t index = index_;
  if (rest_.starts_with("\\{") || rest_.starts_with("\\}")) advance(1);  // LaTeX
  const char first = rest_[0];
  if (is_opening_bracket(first)) open_ += first;
  if (is_closing_bracket(first) && !open_.empty()) open_.pop_back();
  if (is_opening_bracket(first) || is_closing_bracket(first) ||
      std::string_view(",;:=").find(first) != std::string_view::npos || (first == '.' && open_.empty()))
    return {LiteralToken::symbol, std::string(advance(1)), index};
  // A dash before a word is a sign.
  if (const Link* link = link_at(rest_); link != nullptr && (link->symbol != "-" || is_blank(rest_[1])))
    return {LiteralToken::link, std::string(advance(link->symbol.size())), index};
  return first == '"' || first == '\'' ? scan_string() : scan_word();
}

LiteralToken LiteralTokens::scan_string() {
  LiteralToken token{LiteralToken::string, "", index_};
  std::size_t at = 1;
  for (; rest_[at] != rest_[0]; ++at) {
    if (rest_[at] == '\n') throw document_.error(index_, "a quote is not closed");
    // Other escapes stay as they are written, which keeps names apart.
    if (rest_[at] == '\\' && (rest_[at + 1] == rest_[0] || rest_[at + 1] == '\\')) ++at;
    token.text += rest_[at];
  }
  advance(at + 1);
  return token;
}

LiteralToken LiteralTokens::scan_word() {
  std::size_t length = 0;
  for (int depth = 0; rest_[length] != '\n'; ++length) {
    const std::string_view ahead = rest_.substr(length);
    const Link* link = link_at(ahead);
    if (is_opening_bracket(ahead[0])) {
      if (depth++ == 0 && length < 32 && is_function(rest_.substr(0, length)))
        return {LiteralToken::call, std::string(advance(length)), index_};
    } else if (depth > 0) {
      depth -= is_closing_bracket(ahead[0]) ? 1 : 0;
    } else if (is_blank(ahead[0]) || is_closing_bracket(ahead[0]) || ahead[0] == ',' || ahead[0] == ';' ||
               ahead.starts_with("\\}") || (ahead[0] == '=' && open_.empty()) ||
               (ahead[0] == ':' && (open_.ends_with('{') || ahead.starts_with(":="))) ||
               (link != nullptr && !link->may_be_in_name)) {
      break;
    }
  }
  LiteralToken token{LiteralToken::word, std::string(advance(length)), index_};
  const std::string_view after = rest_.substr(rest_.find_first_not_of(" \t"));
  if (open_.empty() && (after.starts_with('=') || after.starts_with(":="))) {
    advance(rest_.find('=') + 1);
    token.kind = LiteralToken::assignment;
  }
  return token;
}

}  // namespace crayon
