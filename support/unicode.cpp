#include "support/unicode.hpp"

#include <fmt/format.h>
#include <iconv.h>
#include <utf8proc.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <memory>

#include "support/input_error.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

const utf8proc_uint8_t* bytes_of(std::string_view text) {
  return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

std::string mapped(std::string_view text, int options) {
  utf8proc_uint8_t* bytes = nullptr;
  const auto length =
      utf8proc_map(bytes_of(text), std::ssize(text), &bytes, static_cast<utf8proc_option_t>(options));
  const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> owner(bytes, std::free);
  if (length == UTF8PROC_ERROR_NOMEM) throw std::bad_alloc();
  return length < 0 ? std::string(text) : std::string(reinterpret_cast<const char*>(bytes), length);
}

std::string json_escape(std::int32_t code) {
  constexpr std::int32_t first_pair = 0x10000;
  if (code < first_pair) return fmt::format("\\u{:04x}", code);
  const std::int32_t beyond = code - first_pair;
  return json_escape(0xD800 + (beyond >> 10)) + json_escape(0xDC00 + (beyond & 0x3FF));
}

}  // namespace

Character first_character(std::string_view bytes) {
  utf8proc_int32_t code = 0;
  const auto length = utf8proc_iterate(bytes_of(bytes), std::ssize(bytes), &code);
  return length > 0 ? Character{code, static_cast<std::size_t>(length), true} : Character{};
}

std::string take_utf16(std::string& bytes, bool is_big_endian) {
  iconv_t opened = iconv_open("UTF-8", is_big_endian ? "UTF-16BE" : "UTF-16LE");
  if (reinterpret_cast<std::intptr_t>(opened) == -1)
    throw InputError("this system cannot read UTF-16; save the file as UTF-8");
  const std::unique_ptr<std::remove_pointer_t<iconv_t>, int (*)(iconv_t)> converter(opened, iconv_close);
  std::string text(2 * bytes.size(), '\0');
  char* from = bytes.data();
  char* to = text.data();
  std::size_t unread = bytes.size();
  std::size_t room = text.size();
  while (iconv(opened, &from, &unread, &to, &room) == static_cast<std::size_t>(-1) && errno == EILSEQ) {
    *to++ = '\xFF';
    --room;
    from += 2;
    unread -= 2;
  }
  bytes.erase(0, bytes.size() - unread);
  text.resize(text.size() - room);
  return text;
}

std::string visible_form(std::string_view text) { return mapped(text, UTF8PROC_COMPOSE | UTF8PROC_IGNORE); }

std::string loose_form(std::string_view text) {
  std::string form = mapped(
      text, UTF8PROC_COMPOSE | UTF8PROC_IGNORE | UTF8PROC_COMPAT | UTF8PROC_CASEFOLD | UTF8PROC_STRIPMARK);
  std::erase(form, ' ');
  return form;
}

std::size_t space_at(std::string_view text) {
  const auto [code, length, is_valid] = first_character(text);
  return code == '\t' || code == 0x200B || utf8proc_category(code) == UTF8PROC_CATEGORY_ZS ? length : 0;
}

std::size_t odd_line_break_at(std::string_view text) {
  const auto [code, length, is_valid] = first_character(text);
  const bool is_separator = code >= 0x1C && code <= 0x1E;
  return code == '\v' || code == '\f' || is_separator || code == 0x85 || code == 0x2028 || code == 0x2029
             ? length
             : 0;
}

std::size_t invisible_at(std::string_view text) {
  if (text.empty() || static_cast<unsigned char>(text[0]) < 0x80) return 0;
  const auto [code, length, is_valid] = first_character(text);
  // A variation selector only picks the shape of the character before it, as in many emoji.
  if (!is_valid || (code >= 0xFE00 && code <= 0xFE0F)) return 0;
  const utf8proc_category_t category = utf8proc_category(code);
  const bool steers = category == UTF8PROC_CATEGORY_CC || category == UTF8PROC_CATEGORY_CF ||
                      category == UTF8PROC_CATEGORY_ZL || category == UTF8PROC_CATEGORY_ZP;
  return steers || utf8proc_get_property(code)->ignorable != 0 ? length : 0;
}

std::string escape_invisible(std::string_view bytes) {
  std::string shown;
  while (!bytes.empty()) {
    const std::size_t length = invisible_at(bytes);
    if (length == 0) {
      shown += bytes.front();
    } else {
      shown += json_escape(first_character(bytes).code);
    }
    bytes.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return shown;
}

std::string escape_controls(std::string_view bytes) {
  std::string shown;
  for (const char letter : valid_utf8(bytes)) {
    const auto byte = static_cast<unsigned char>(letter);
    if (byte < 0x20 || byte == 0x7F) {
      shown += fmt::format("\\x{:02x}", byte);
    } else {
      shown += letter;
    }
  }
  return shown;
}

bool has_letter_or_digit(std::string_view text) {
  for (; !text.empty(); text.remove_prefix(first_character(text).length)) {
    const char group = utf8proc_category_string(first_character(text).code)[0];
    if (group == 'L' || group == 'N') return true;
  }
  return false;
}

std::string code_point_name(std::string_view text) {
  return fmt::format("U+{:04X}", first_character(text).code);
}

}  // namespace crayon
