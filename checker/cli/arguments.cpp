#include "checker/cli/arguments.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <filesystem>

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

std::size_t parse_choice(const std::string& option, const Arguments::Text& text,
                         const std::vector<std::string>& choices) {
  if (!text) return 0;
  const auto found = std::ranges::find(choices, lower_case(*text));
  if (found == choices.end())
    throw InputError("unknown " + option + " " + in_quotes(*text) + suggestion(*text, choices));
  return static_cast<std::size_t>(found - choices.begin());
}

void require_distinct(const Arguments::Text& output, const Arguments::Text& other) {
  namespace fs = std::filesystem;
  if (!output || !other || *output == "-") return;
  std::error_code ignored;
  const bool both_new = !fs::exists(*output, ignored) && *output == *other;
  if (both_new || (fs::is_regular_file(*output, ignored) && fs::equivalent(*output, *other, ignored))) {
    throw InputError(in_quotes(*output) + " is in use by this command, and would be overwritten");
  }
}

std::optional<double> positive_decimal(std::string_view text) {
  double value = 0;
  const auto [end, error] =
      std::from_chars(text.data(), text.data() + text.size(), value, std::chars_format::fixed);
  if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(value) || value <= 0)
    return std::nullopt;
  return value;
}

std::size_t parse_memory_size(const std::string& text) {
  const std::size_t digits = std::min(text.find_first_not_of("0123456789."), text.size());
  const std::string unit = lower_case(trim(std::string_view(text).substr(digits)));
  const auto number = positive_decimal(text.substr(0, digits));
  double scale = 1;
  for (const std::string prefix : {"", "k", "m", "g", "t"}) {
    if (number && (unit == prefix || unit == prefix + "b" || (!prefix.empty() && unit == prefix + "ib")))
      return static_cast<std::size_t>(std::min(*number * scale, 1e18));
    scale *= 1024;
  }
  throw InputError("--max-memory needs a size such as 500M or 8G, not " + in_quotes(text));
}

}  // namespace crayon
