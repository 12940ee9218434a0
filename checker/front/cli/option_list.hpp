#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace crayon {

using Text = std::optional<std::string>;

struct Option {
  std::string name;   ///< "--json", "-o,--output", or in capitals for a positional one
  std::string value;  ///< what the help calls it
  std::string help;
  /// Converts and stores what was typed. Throws InputError naming the option.
  std::function<void(const std::string&)> set;
  std::vector<std::string> completions;
  enum class Takes { nothing, one, many } takes = Takes::one;
  bool required = false;
};

std::uint64_t parse_number(const std::string& option, const std::string& text, std::uint64_t least,
                           std::uint64_t most);
/// The index of the text among the choices, in any letter case.
std::size_t parse_choice(const std::string& option, const std::string& text,
                         const std::vector<std::string>& choices);
/// A positive decimal number, or nothing.
std::optional<double> positive_decimal(const std::string& text);

/// The options of one command, each bound to a typed field. A field may be a std::optional of its type.
class OptionList {
 public:
  Option& parsed(std::string name, std::string value, std::string help,
                 std::function<void(const std::string&)> set);
  Option& flag(std::string name, std::string help, bool& field);
  Option& text(std::string name, std::string value, std::string help, Text& field);
  Option& texts(std::string name, std::string value, std::string help, std::vector<std::string>& field);
  Option& seconds(const std::string& name, std::string help, double& field);
  /// The positional ALGO.
  Option& algorithm(Text& field);

  template <class Field>
  Option& number(const std::string& name, const std::string& value, const std::string& help, Field& field,
                 std::uint64_t least, std::uint64_t most) {
    return parsed(name, value, help, [=, &field](const std::string& text) {
      assign(field, parse_number(name, text, least, most));
    });
  }

  /// The field is an enumeration in the order of the choices.
  template <class Field>
  Option& choice(const std::string& name, const std::string& help, Field& field,
                 const std::vector<std::string>& choices) {
    return offering(choices, parsed(name, "", help, [=, &field](const std::string& text) {
                      assign(field, parse_choice(name, text, choices));
                    }));
  }

  /// Shows the choices in the help, and completes them.
  static Option& offering(const std::vector<std::string>& choices, Option& option);

  std::vector<Option> all;

 private:
  template <class Value>
  static void assign(Value& field, std::uint64_t value) {
    field = static_cast<Value>(value);
  }
  template <class Value>
  static void assign(std::optional<Value>& field, std::uint64_t value) {
    field = static_cast<Value>(value);
  }
};

}  // namespace crayon
