#include "support/text.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cctype>
#include <charconv>

#include "support/unicode.hpp"

namespace crayon {
namespace {

/// Insertions, deletions, substitutions and swaps of neighbors.
std::size_t edit_distance(const std::string& a, const std::string& b) {
  std::vector distance(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
  for (std::size_t i = 0; i <= a.size(); ++i) {
    for (std::size_t j = 0; j <= b.size(); ++j) {
      std::size_t& best = distance[i][j];
      best = std::max(i, j);
      if (i == 0 || j == 0) continue;
      best = std::min({distance[i - 1][j] + 1, distance[i][j - 1] + 1,
                       distance[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
        best = std::min(best, distance[i - 2][j - 2] + 1);
    }
  }
  return distance[a.size()][b.size()];
}

}  // namespace

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& letter : lower) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return lower;
}

std::string capitalized(std::string text) {
  if (!text.empty() && text[0] >= 'a' && text[0] <= 'z') text[0] = static_cast<char>(text[0] - 'a' + 'A');
  return text;
}

std::string_view trim(std::string_view text) {
  const auto blank = [](char letter) { return letter == ' ' || (letter >= '\t' && letter <= '\r'); };
  while (!text.empty() && blank(text.front())) text.remove_prefix(1);
  while (!text.empty() && blank(text.back())) text.remove_suffix(1);
  return text;
}

std::vector<std::string_view> split(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> parts;
  for (std::size_t begin = text.find_first_not_of(separators); begin != std::string_view::npos;) {
    const std::size_t end = text.find_first_of(separators, begin);
    parts.push_back(text.substr(begin, end - begin));
    begin = text.find_first_not_of(separators, end);
  }
  return parts;
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
  return fmt::to_string(fmt::join(parts, separator));
}

std::string paragraph(std::string_view text, const std::string& bullet) {
  constexpr std::size_t width = 100;
  std::string lines = bullet;
  std::size_t column = bullet.size();
  for (const std::string_view word : split(text, " ")) {
    const bool is_full = column > bullet.size() && column + 1 + count_characters(word) > width;
    if (column > bullet.size()) lines += is_full ? "\n" + std::string(bullet.size(), ' ') : " ";
    column = (is_full ? bullet.size() : column + 1) + count_characters(word);
    lines += word;
  }
  return lines + "\n";
}

std::optional<std::uint64_t> whole_number(std::string_view text) {
  std::uint64_t value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
  return value;
}

std::string with_commas(std::uint64_t number) {
  std::string digits = std::to_string(number);
  for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, 1, ',');
  return digits;
}

std::string counted(std::uint64_t number, std::string_view noun) {
  return with_commas(number).append(" ").append(noun).append(number == 1 ? "" : "s");
}

std::string describe_duration(double seconds) {
  if (seconds < 100) return fmt::format("{:.0f} s", seconds);
  if (seconds < 6000) return fmt::format("{:.0f} min", seconds / 60);
  return seconds < 200000 ? fmt::format("{:.1f} h", seconds / 3600)
                          : fmt::format("{:.0f} days", seconds / 86400);
}

std::string valid_utf8(std::string_view bytes) {
  std::string text;
  while (!bytes.empty()) {
    const Character first = first_character(bytes);
    text += first.is_valid ? bytes.substr(0, first.length) : replacement_character;
    bytes.remove_prefix(first.length);
  }
  return text;
}

std::size_t count_characters(std::string_view utf8) {
  std::size_t count = 0;
  for (; !utf8.empty(); ++count) utf8.remove_prefix(first_character(utf8).length);
  return count;
}

std::string printable(std::string_view text) { return escape_invisible(escape_controls(text)); }

std::string in_quotes(std::string_view text) {
  constexpr std::size_t longest = 60;
  return "'" + printable(text.substr(0, longest)) + (text.size() > longest ? "...'" : "'");
}

std::string shell_quote(std::string_view word) {
  const auto plain = [](char letter) {
    return std::isalnum(static_cast<unsigned char>(letter)) != 0 ||
           std::string_view("-_./:,+").find(letter) != std::string_view::npos;
  };
  if (!word.empty() && std::ranges::all_of(word, plain)) return std::string(word);
  std::string text = "'";
  while (!word.empty()) {
    const std::size_t hidden = invisible_at(word);
    if (hidden > 0) {
      // The command shows the character, and every shell still passes it on.
      const std::vector<unsigned char> bytes(word.begin(), word.begin() + hidden);
      text += fmt::format(R"sh('"$(printf '\{:o}')"')sh", fmt::join(bytes, "\\"));
    } else {
      text += word.front() == '\'' ? std::string_view("'\\''") : word.substr(0, 1);
    }
    word.remove_prefix(std::max<std::size_t>(hidden, 1));
  }
  return text + "'";
}

std::string shell_path(const std::string& path) {
  return shell_quote(path.starts_with('-') && path != "-" ? "./" + path : path);
}

std::string suggestion(std::string_view word, const std::vector<std::string>& candidates) {
  constexpr std::size_t longest = 64;
  const std::string typed = lower_case(word.substr(0, longest));
  const std::string* nearest = nullptr;
  std::size_t least = 2 + typed.size() / 4;
  for (const std::string& candidate : candidates) {
    const std::size_t distance = edit_distance(typed, lower_case(candidate.substr(0, longest)));
    if (distance < least) {
      least = distance;
      nearest = &candidate;
    }
  }
  if (nearest != nullptr) return "; did you mean " + in_quotes(*nearest) + "?";
  return "; expected one of: " + printable(join(candidates, ", "));
}

}  // namespace crayon
