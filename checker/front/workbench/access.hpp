// Who may talk to the server.
#pragma once

#include <optional>
#include <string>

namespace crayon {

/// 128 bits from the system, in hexadecimal.
std::string random_token();

struct Visitor {
  std::string host;
  std::optional<std::string> origin;
  std::string token;
};

/// Why the visitor is refused, if so. Any port is welcome in the host, since a tunnel may begin at another.
std::optional<std::string> refusal_of(const Visitor& visitor, const std::string& token);

}  // namespace crayon
