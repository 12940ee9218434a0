// What Unicode says about users' text, through utf8proc. All text here is valid UTF-8.
#pragma once

#include <string>
#include <string_view>

namespace crayon {

/// The same for texts that look the same: accents are composed, and invisible characters left out.
std::string visible_form(std::string_view text);
/// The same for texts that may be meant the same: case, accents, widths and spaces do not count either.
std::string loose_form(std::string_view text);

/// The length of the character at the front if it is a space of any width, else 0.
std::size_t space_at(std::string_view text);
/// The same for a character that ends a line in some editors only, such as U+2028.
std::size_t odd_line_break_at(std::string_view text);
bool has_letter_or_digit(std::string_view text);
/// "U+2028", for the character at the front.
std::string code_point_name(std::string_view text);

}  // namespace crayon
