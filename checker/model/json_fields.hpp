// Reads JSON that anyone may have written. Each function throws an InputError that names the field.
#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>
#include <vector>

namespace crayon {

using Json = nlohmann::ordered_json;

/// `what` the text should be, for errors.
Json parse_shallow(const std::string& text, const std::string& what);
/// A value, in a few words.
std::string shown(const Json& value);

const Json& field(const Json& object, const char* name);
std::string text_field(const Json& object, const char* name);
bool flag_field(const Json& object, const char* name);
const Json& list_field(const Json& object, const char* name, std::size_t longest);
/// A whole number below `size`.
std::size_t index_field(const Json& object, const char* name, std::size_t size);
/// The same for a value inside the field `name`.
std::size_t index_in(const Json& value, const char* name, std::size_t size);
/// A whole number from 1 to `most`.
int count_field(const Json& object, const char* name, int most);
/// "names": a different one for each node.
std::vector<std::string> names_field(const Json& object, int nodes);

}  // namespace crayon
