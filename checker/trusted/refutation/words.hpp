#pragma once

#include <algorithm>
#include <boost/crc.hpp>
#include <charconv>
#include <utility>

#include "checker/trusted/refutation/refutation_checker.hpp"

namespace crayon::refutation_checker {

/// The words of a stream.
class Words {
 public:
  explicit Words(const Bytes& bytes) : bytes_(bytes) {}

  /// Valid until the next call, and empty at the end.
  std::string_view next() {
    checksum_before_ = crc_.checksum();
    for (; has_more() && is_blank(chunk_.front()); chunk_.remove_prefix(1))
      line_ += chunk_.front() == '\n' ? 1 : 0;
    std::string_view word = take_letters();
    if (chunk_.empty()) {
      straddling_ = word;
      while (has_more() && !is_blank(chunk_.front()) && straddling_.size() <= longest_word)
        straddling_ += take_letters();
      word = straddling_;
    }
    if (std::exchange(is_first_, false) && word.starts_with("\uFEFF"))
      word.remove_prefix(3);  // editors add it
    crc_.process_bytes(word.data(), word.size());
    crc_.process_byte(' ');
    return word;
  }
  void expect(std::string_view word) {
    if (next() != word) throw unreadable("expected '" + std::string(word) + "'");
  }
  /// The index of the next word among these.
  int one_of(const std::vector<std::string>& choices) {
    const auto found = std::ranges::find(choices, next());
    if (found == choices.end()) throw unreadable("expected a word such as '" + choices.front() + "'");
    return static_cast<int>(found - choices.begin());
  }
  int number(int least, int most) { return number_in(next(), least, most); }
  [[nodiscard]] int number_in(std::string_view word, int least, int most) const {
    int value = 0;
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
    if (error == std::errc() && end == word.data() + word.size() && value >= least && value <= most)
      return value;
    throw unreadable("expected a number from " + std::to_string(least) + " to " + std::to_string(most));
  }
  /// The CRC-32 of all words before the last, each followed by a space.
  [[nodiscard]] std::uint32_t checksum_before() const { return checksum_before_; }
  [[nodiscard]] std::uint64_t line() const { return line_; }
  [[nodiscard]] Wrong wrong(const std::string& cause) const { return {line_, cause}; }
  [[nodiscard]] Unreadable unreadable(const std::string& cause) const {
    return {line_, has_ended_ ? "the file ends early, or with a wrong word: " + cause : cause};
  }

 private:
  static constexpr std::size_t longest_word = 1 << 20;

  static bool is_blank(char letter) {
    return letter == ' ' || letter == '\n' || letter == '\r' || letter == '\t';
  }
  bool has_more() {
    if (chunk_.empty() && !has_ended_) has_ended_ = (chunk_ = bytes_()).empty();
    return !has_ended_;
  }
  std::string_view take_letters() {
    std::size_t length = 0;
    while (length < chunk_.size() && !is_blank(chunk_[length])) ++length;
    const std::string_view letters = chunk_.substr(0, length);
    chunk_.remove_prefix(length);
    return letters;
  }

  const Bytes& bytes_;
  std::string_view chunk_;
  std::string straddling_;
  bool is_first_ = true;
  bool has_ended_ = false;
  std::uint64_t line_ = 1;
  boost::crc_32_type crc_;
  std::uint32_t checksum_before_ = 0;
};

}  // namespace crayon::refutation_checker
