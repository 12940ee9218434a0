// The words of one line of a certificate.
#pragma once

#include <algorithm>
#include <charconv>

#include "checker/trusted/proof/proof_checker.hpp"

namespace crayon::proof_checker {

/// Each of `(),:` is a word by itself, and `#` starts a comment.
class Line {
 public:
  Line(std::string_view whole, int number) : number(number), text(whole.substr(0, whole.find('#'))) {
    // Where an editor shows these as line breaks, a reader would see another text than is checked.
    for (const std::string_view odd :
         {"\r", "\v", "\f", "\x1c", "\x1d", "\x1e", "\xC2\x85", "\u2028", "\u2029"}) {
      if (const std::size_t at = whole.find(odd);
          at != std::string_view::npos && at + odd.size() < whole.size())
        throw Unreadable(number, "only some editors show a line break inside this line");
    }
    for (std::size_t at = 0; (at = text.find_first_not_of(" \t\r", at)) != std::string_view::npos;) {
      const std::size_t end = std::min(text.find_first_of(" \t\r(),:", at), text.size());
      at += words_.emplace_back(text.substr(at, std::max<std::size_t>(end - at, 1))).size();
    }
  }

  int number;
  std::string_view text;

  [[nodiscard]] bool has(std::string_view word) const { return std::ranges::count(words_, word) > 0; }
  /// Empty at the end.
  [[nodiscard]] std::string_view peek(std::size_t ahead = 0) const {
    return next_ + ahead < words_.size() ? words_[next_ + ahead] : "";
  }
  std::string_view take() {
    const std::string_view word = peek();
    ++next_;
    return word;
  }
  bool accept(std::string_view word) {
    const bool is_next = peek() == word;
    if (is_next) ++next_;
    return is_next;
  }
  void expect(std::string_view word) {
    if (!accept(word)) throw expected(word.empty() ? "the end of the line" : "'" + std::string(word) + "'");
  }
  /// The index of the next word among these.
  int one_of(const std::vector<std::string>& choices, const std::string& what) {
    const auto found = std::ranges::find(choices, peek());
    if (found == choices.end()) throw expected(what);
    take();
    return static_cast<int>(found - choices.begin());
  }
  template <class Number>
  Number whole_number(Number least, Number most) {
    const std::string_view word = peek();
    Number value = 0;
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
    if (error != std::errc() || end != word.data() + word.size() || word[0] == '-' || value < least ||
        value > most)
      throw expected("a number from " + std::to_string(least) + " to " + std::to_string(most));
    take();
    return value;
  }
  [[nodiscard]] std::size_t words_taken() const { return next_; }
  /// The words taken after the first so many, with one space where the line has any.
  [[nodiscard]] std::string taken_since(std::size_t first) const {
    std::string taken;
    for (std::size_t index = first; index < std::min(next_, words_.size()); ++index) {
      const bool follows_space =
          index > first && words_[index - 1].data() + words_[index - 1].size() != words_[index].data();
      taken.append(follows_space ? " " : "").append(words_[index]);
    }
    return taken;
  }
  [[nodiscard]] Unreadable expected(const std::string& what) const {
    return {number, "expected " + what +
                        (peek().empty() ? "" : ", found '" + std::string(peek().substr(0, 40)) + "'")};
  }

 private:
  std::vector<std::string_view> words_;
  std::size_t next_ = 0;
};

}  // namespace crayon::proof_checker
