#include "checker/front/workbench/access.hpp"

#include <fmt/format.h>

#include <random>

#include "support/text.hpp"

namespace crayon {
namespace {

/// Another name that leads here is how a foreign page would get past the browser's own checks.
bool is_loopback(std::string_view host) {
  if (const std::size_t colon = host.rfind(':');
      colon != std::string_view::npos && whole_number(host.substr(colon + 1)))
    host = host.substr(0, colon);
  return host == "127.0.0.1" || lower_case(host) == "localhost" || host == "[::1]";
}

/// Takes as long wherever the first difference is.
bool is_same_secret(std::string_view given, std::string_view secret) {
  if (given.size() != secret.size()) return false;
  int difference = 0;
  for (std::size_t index = 0; index < secret.size(); ++index) difference |= given[index] ^ secret[index];
  return difference == 0;
}

}  // namespace

std::string random_token() {
  std::random_device source("/dev/urandom");
  return fmt::format("{:08x}{:08x}{:08x}{:08x}", source(), source(), source(), source());
}

std::optional<std::string> refusal_of(const Visitor& visitor, const std::string& token) {
  if (!is_loopback(visitor.host)) return "the Host must be 127.0.0.1 or localhost";
  if (visitor.origin && *visitor.origin != "http://" + visitor.host)
    return "requests from another Origin are refused";
  if (!is_same_secret(visitor.token, token))
    return "the token is missing or wrong; open the address that `crayon serve` printed";
  return std::nullopt;
}

}  // namespace crayon
