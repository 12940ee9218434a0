#pragma once

#include <string>
#include <string_view>

#include "generators/formats/document.hpp"

namespace crayon {

struct LiteralToken {
  /// An `assignment` is a name with its "=", and a `call` a known function's name before its bracket.
  enum Kind { end, symbol, link, word, string, assignment, call };
  Kind kind = end;
  std::string text;
  std::size_t index = 0;  ///< of its line
};

/// The tokens of a bracketed literal, without comments.
class LiteralTokens {
 public:
  explicit LiteralTokens(const Document& document) : document_(document), rest_(document.text) { take(); }

  [[nodiscard]] const LiteralToken& peek() const { return next_; }
  LiteralToken take();
  /// Takes the next token if it is this symbol.
  bool accept(std::string_view symbol);

 private:
  std::string_view advance(std::size_t length);
  void skip_blanks();
  LiteralToken scan();
  LiteralToken scan_string();
  LiteralToken scan_word();

  const Document& document_;
  std::string_view rest_;
  std::size_t index_ = 0;
  std::string open_;  ///< the brackets round the present place
  LiteralToken next_;
};

}  // namespace crayon
