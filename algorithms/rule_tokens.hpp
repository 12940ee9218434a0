#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "support/input_error.hpp"

namespace crayon {

struct Token {
  std::string_view text;  ///< as typed; empty at the end of the line
  /// Keywords in lower case, and symbols in their ASCII spelling: "→" means "->", "∧" means "and".
  std::string meaning;
  std::size_t offset = 0;
  bool is_word = false;
};

/// The tokens of one line of a rule file, without its comment, and errors that point into it.
class RuleTokens {
 public:
  /// `colors` are those declared so far.
  RuleTokens(std::string_view line, std::string source, std::size_t line_number,
             const std::vector<std::string>& colors);

  [[nodiscard]] const Token& peek(std::size_t ahead = 0) const;
  const Token& take();
  /// Takes the next token if it has this meaning.
  bool accept(std::string_view meaning);
  void expect(std::string_view meaning);
  void expect_end() const;
  [[nodiscard]] bool at_end() const { return peek().text.empty(); }
  /// Takes the tokens before the first with this meaning, or all, and gives their text as typed.
  std::string_view take_text_until(std::string_view meaning);
  /// Cuts the words before the arrow that are no colors at the symbols of sets, such as "{" and "⊆", and
  /// joins a relation with the stroke that negates it. Names may hold those symbols, so this is for guards
  /// only. References to tokens become invalid.
  void find_set_symbols(const std::vector<std::string>& colors);
  [[nodiscard]] bool has(std::string_view meaning) const;
  [[nodiscard]] std::size_t line_number() const { return line_number_; }
  [[nodiscard]] std::size_t column_of(const Token& token) const;

  [[nodiscard]] InputError error(const Token& at, const std::string& cause) const;
  /// "expected WHAT, found" the next token.
  [[nodiscard]] InputError unexpected(const std::string& what) const;

 private:
  std::string_view line_;
  std::string source_;
  std::size_t line_number_;
  std::vector<Token> tokens_;
  std::size_t next_ = 0;
};

}  // namespace crayon
