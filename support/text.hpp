// Small operations on text, and safe ways to show what users typed.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace crayon {

/// U+FFFD, which `valid_utf8` puts in place of bytes that are not text.
inline constexpr std::string_view replacement_character = "\xEF\xBF\xBD";

std::string lower_case(std::string_view text);
/// With its first letter in upper case, if that is ASCII.
std::string capitalized(std::string text);
std::string_view trim(std::string_view text);
/// The non-empty runs between any of the separators.
std::vector<std::string_view> split(std::string_view text, std::string_view separators = " \t");
std::string join(const std::vector<std::string>& parts, std::string_view separator);
/// Broken between words. The first line begins with the `bullet`, and the others with as many spaces.
std::string paragraph(std::string_view text, const std::string& bullet = "");
/// Digits only; nothing on overflow.
std::optional<std::uint64_t> whole_number(std::string_view text);
std::string with_commas(std::uint64_t number);
/// "1 graph", "11,117 graphs".
std::string counted(std::uint64_t number, std::string_view noun);
/// "40 s", "3 min".
std::string describe_duration(double seconds);

std::string valid_utf8(std::string_view bytes);
std::size_t count_characters(std::string_view utf8);
/// The text with control and invisible characters spelt out, so that it cannot steer a terminal.
std::string printable(std::string_view text);
/// A user's word for an error message: quoted, printable and short.
std::string in_quotes(std::string_view text);
std::string shell_quote(std::string_view word);
/// Also keeps a file name from being read as an option.
std::string shell_path(const std::string& path);
/// "; did you mean 'x'?" if a candidate is close, else the list of candidates.
std::string suggestion(std::string_view word, const std::vector<std::string>& candidates);

}  // namespace crayon
