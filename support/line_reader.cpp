#include "support/line_reader.hpp"

#include <algorithm>
#include <utility>

#include "support/text.hpp"
#include "support/unicode.hpp"

namespace crayon {
namespace {

constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";

}  // namespace

LineReader::LineReader(ByteSource source, std::string name, std::size_t longest_line)
    : source_(std::move(source)), name_(std::move(name)), longest_line_(longest_line) {}

bool LineReader::refill() {
  if (ended_) return false;
  const std::string_view bytes = source_();
  ended_ = bytes.empty();
  undecoded_ += bytes;
  if (encoding_ == Encoding::unknown) {
    if (undecoded_.size() < 2 && !ended_) return true;
    encoding_ = Encoding::utf8;
    if (undecoded_.size() >= 2) {
      if (undecoded_.starts_with("\xFF\xFE") || undecoded_[1] == '\0') encoding_ = Encoding::utf16_little;
      if (undecoded_.starts_with("\xFE\xFF") || undecoded_[0] == '\0') encoding_ = Encoding::utf16_big;
    }
  }
  if (encoding_ == Encoding::utf8) {
    text_ += undecoded_;
    undecoded_.clear();
  } else {
    text_ += take_utf16(undecoded_, encoding_ == Encoding::utf16_big);
    if (ended_ && !undecoded_.empty())
      throw InputError(name_, line_number_ + 1, "the UTF-16 text ends in mid-character");
  }
  return true;
}

std::optional<std::string_view> LineReader::next() {
  if (std::exchange(repeat_, false)) return line_;
  std::size_t length = 0;
  while (true) {
    if (after_carriage_return_ && offset_ < text_.size()) {
      after_carriage_return_ = false;
      if (text_[offset_] == '\n') ++offset_;
    }
    const std::string_view ahead = std::string_view(text_).substr(offset_);
    const auto ends_line = [](char byte) { return byte == '\n' || byte == '\r' || byte == '\0'; };
    length = static_cast<std::size_t>(std::find_if(ahead.begin() + length, ahead.end(), ends_line) -
                                      ahead.begin());
    if (length > longest_line_) {
      throw InputError(name_, line_number_ + 1, "the line is longer than " + counted(longest_line_, "byte"));
    }
    if (length < ahead.size()) break;
    text_.erase(0, std::exchange(offset_, 0));
    if (refill()) continue;
    if (length == 0) return std::nullopt;
    text_ += '\n';
    ends_in_mid_line_ = true;
  }
  ++line_number_;
  const char ending = text_[offset_ + length];
  if (ending == '\0') throw error("a NUL byte: this is not UTF-8 or UTF-16 text");
  after_carriage_return_ = ending == '\r';
  line_ = std::string_view(text_).substr(offset_, length);
  offset_ += length + 1;
  // Not only on the first line: files get joined with cat.
  while (line_.starts_with(byte_order_mark)) line_.remove_prefix(byte_order_mark.size());
  return line_;
}

std::string LineReader::rest(std::size_t most_bytes) {
  std::string text;
  while (const auto line = next()) {
    text.append(*line) += '\n';
    if (text.size() > most_bytes) throw error("the file is larger than " + counted(most_bytes, "byte"));
  }
  return text;
}

}  // namespace crayon
