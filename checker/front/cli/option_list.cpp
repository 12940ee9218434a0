#include "checker/front/cli/option_list.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "algorithms/load_algorithm.hpp"
#include "support/input_error.hpp"
#include "support/text.hpp"

namespace crayon {

std::uint64_t parse_number(const std::string& option, const std::string& text, std::uint64_t least,
                           std::uint64_t most) {
  const auto number = whole_number(text);
  if (number && *number >= least && *number <= most) return *number;
  throw InputError(option + " needs a whole number from " + std::to_string(least) + " to " +
                   std::to_string(most) + ", not " + in_quotes(text));
}

std::size_t parse_choice(const std::string& option, const std::string& text,
                         const std::vector<std::string>& choices) {
  const auto found = std::ranges::find(choices, lower_case(text));
  if (found == choices.end())
    throw InputError("unknown " + option + " " + in_quotes(text) + suggestion(text, choices));
  return static_cast<std::size_t>(found - choices.begin());
}

std::optional<double> positive_decimal(const std::string& text) {
  char* end = nullptr;
  const double value = std::strtod(text.c_str(), &end);
  const bool is_decimal = *end == '\0' && text.find_first_not_of("0123456789.") == std::string::npos;
  return is_decimal && std::isfinite(value) && value > 0 ? std::optional(value) : std::nullopt;
}

Option& OptionList::parsed(std::string name, std::string value, std::string help,
                           std::function<void(const std::string&)> set) {
  return all.emplace_back(Option{std::move(name), std::move(value), std::move(help), std::move(set)});
}

Option& OptionList::flag(std::string name, std::string help, bool& field) {
  Option& option =
      parsed(std::move(name), "", std::move(help), [&field](const std::string&) { field = true; });
  option.takes = Option::Takes::nothing;
  return option;
}

Option& OptionList::text(std::string name, std::string value, std::string help, Text& field) {
  return parsed(std::move(name), std::move(value), std::move(help),
                [&field](const std::string& text) { field = text; });
}

Option& OptionList::texts(std::string name, std::string value, std::string help,
                          std::vector<std::string>& field) {
  Option& option = parsed(std::move(name), std::move(value), std::move(help),
                          [&field](const std::string& text) { field.push_back(text); });
  option.takes = Option::Takes::many;
  return option;
}

Option& OptionList::seconds(const std::string& name, std::string help, double& field) {
  return parsed(name, "SECONDS", std::move(help), [name, &field](const std::string& text) {
    const auto value = positive_decimal(text);
    if (!value) throw InputError(name + " needs a positive number of seconds, not " + in_quotes(text));
    field = *value;
  });
}

Option& OptionList::algorithm(Text& field) {
  Option& option = text("ALGO", "", "A bundled algorithm (see `crayon show`) or a rule file", field);
  option.completions = bundled_names();
  option.required = true;
  return option;
}

Option& OptionList::offering(const std::vector<std::string>& choices, Option& option) {
  option.value = join(choices, "|");
  option.completions = choices;
  return option;
}

}  // namespace crayon
