#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "support/files.hpp"
#include "support/input_error.hpp"

namespace crayon {

/// Streams the lines of a text as UTF-8, whatever its byte-order mark and line endings, UTF-16 too.
class LineReader {
 public:
  LineReader(ByteSource source, std::string name, std::size_t longest_line = std::size_t{1} << 24);

  /// The next line without its ending, valid until the next call.
  std::optional<std::string_view> next();
  /// Makes `next` give the last line again.
  void unread() { repeat_ = true; }
  /// All remaining lines, each ending in '\n'. Refuses more than `most_bytes`.
  std::string rest(std::size_t most_bytes);

  [[nodiscard]] std::size_t line_number() const { return line_number_; }
  /// Whether the last line has been read, and had no ending.
  [[nodiscard]] bool ends_in_mid_line() const { return ends_in_mid_line_; }
  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] InputError error(const std::string& cause) const { return {name_, line_number_, cause}; }

 private:
  enum class Encoding { unknown, utf8, utf16_little, utf16_big };

  bool refill();

  ByteSource source_;
  std::string name_;
  std::size_t longest_line_;
  Encoding encoding_ = Encoding::unknown;
  std::string undecoded_;
  std::string text_;
  std::size_t offset_ = 0;
  std::string_view line_;
  std::size_t line_number_ = 0;
  bool after_carriage_return_ = false;
  bool repeat_ = false;
  bool ended_ = false;
  bool ends_in_mid_line_ = false;
};

}  // namespace crayon
