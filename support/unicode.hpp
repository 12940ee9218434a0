// What Unicode says about users' text, through utf8proc and iconv. A `text` is valid UTF-8.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace crayon {

struct Character {
  std::int32_t code = 0;
  std::size_t length = 1;
  bool is_valid = false;
};
Character first_character(std::string_view bytes);
/// Takes the whole characters from the front of the bytes, and gives them in UTF-8. Half of a surrogate pair
/// gives a byte that is not.
std::string take_utf16(std::string& bytes, bool is_big_endian);

/// The same for texts that look the same: accents are composed, and invisible characters left out.
std::string visible_form(std::string_view text);
/// The same for texts that may be meant the same: case, accents, widths and spaces do not count either.
std::string loose_form(std::string_view text);

/// The length of the character at the front if it is a space of any width, else 0.
std::size_t space_at(std::string_view text);
/// The same for a character that ends a line in some editors only, such as U+2028.
std::size_t odd_line_break_at(std::string_view text);
/// The same for a character beyond ASCII that has no shape, or that steers the text around it, such as
/// U+202E.
std::size_t invisible_at(std::string_view text);
/// With such characters spelt as in JSON, "\u202e", so JSON keeps its value. All other bytes stay as they
/// are.
std::string escape_invisible(std::string_view bytes);
/// Valid UTF-8, with the control characters of ASCII spelt as "\x1b".
std::string escape_controls(std::string_view bytes);
bool has_letter_or_digit(std::string_view text);
/// "U+2028", for the character at the front.
std::string code_point_name(std::string_view text);

}  // namespace crayon
