#include "checker/model/json_fields.hpp"

#include <nlohmann/json.hpp>

#include "support/input_error.hpp"
#include "support/text.hpp"
#include "support/unicode.hpp"

namespace crayon {
namespace {

InputError misfit(const char* name, const std::string& wanted, const Json& value) {
  return InputError(std::string("\"") + name + "\" must be " + wanted + ", not " + shown(value));
}

/// The parser could tell through a callback, but with one it takes quadratic time on a list of objects.
std::ptrdiff_t nesting_of(std::string_view json) {
  std::ptrdiff_t depth = 0;
  std::ptrdiff_t deepest = 0;
  bool in_string = false;
  for (std::size_t at = 0; at < json.size(); ++at) {
    const char letter = json[at];
    if (letter == '\\') ++at;
    if (letter == '"') in_string = !in_string;
    if (!in_string && (letter == '[' || letter == '{')) deepest = std::max(deepest, ++depth);
    if (!in_string && (letter == ']' || letter == '}')) --depth;
  }
  return deepest;
}

}  // namespace

Json parse_shallow(const std::string& text, const std::string& what) {
  // Copying or comparing a deeply nested value would overflow the stack.
  if (nesting_of(text) > 32) throw InputError("the JSON is nested too deep for a " + what);
  try {
    return Json::parse(text);
  } catch (const Json::exception& error) {
    const std::string_view message = error.what();
    throw InputError("not a " + what + ": " + printable(message.substr(message.find("] ") + 2, 200)));
  }
}

std::string shown(const Json& value) {
  if (value.is_structured()) return value.is_array() ? "a list" : "an object";
  return value.is_string() ? in_quotes(value.get<std::string>()) : value.dump();
}

const Json& field(const Json& object, const char* name) {
  if (!object.is_object() || !object.contains(name))
    throw InputError(std::string("the field \"") + name + "\" is missing");
  return object[name];
}

std::string text_field(const Json& object, const char* name) {
  const Json& value = field(object, name);
  if (!value.is_string()) throw misfit(name, "a string", value);
  return value;
}

bool flag_field(const Json& object, const char* name) {
  const Json& value = field(object, name);
  if (!value.is_boolean()) throw misfit(name, "true or false", value);
  return value;
}

const Json& list_field(const Json& object, const char* name, std::size_t longest) {
  const Json& value = field(object, name);
  if (!value.is_array()) throw misfit(name, "a list", value);
  if (value.size() > longest)
    throw InputError(std::string("\"") + name + "\" must be a list of at most " + with_commas(longest));
  return value;
}

std::size_t index_in(const Json& value, const char* name, std::size_t size) {
  if (!value.is_number_unsigned() || value.get<std::uint64_t>() >= size)
    throw misfit(name, "a whole number below " + std::to_string(size), value);
  return value;
}

std::size_t index_field(const Json& object, const char* name, std::size_t size) {
  return index_in(field(object, name), name, size);
}

int count_field(const Json& object, const char* name, int most) {
  const Json& value = field(object, name);
  if (value.is_number_unsigned() && value >= 1 && value <= most) return value;
  throw misfit(name, "a whole number from 1 to " + std::to_string(most), value);
}

std::vector<std::string> names_field(const Json& object, int nodes) {
  const Json& given = field(object, "names");
  if (!given.is_array() || std::ssize(given) != nodes)
    throw InputError("\"names\" must list a name for each node");
  std::vector<std::string> names;
  for (const Json& name : given) {
    if (!name.is_string()) throw InputError("\"names\" must list strings, not " + shown(name));
    names.push_back(escape_controls(name.get<std::string>()));
    if (std::ranges::count(names, names.back()) > 1) throw InputError("two nodes are called " + shown(name));
  }
  return names;
}

}  // namespace crayon
