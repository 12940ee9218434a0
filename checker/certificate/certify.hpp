// The certificate checker. It is this header, certify.cpp and explorer.hpp, and uses nothing else of crayon.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace crayon::certificate {

/// The text is no certificate of a known format.
struct Unreadable : std::runtime_error {
  using std::runtime_error::runtime_error;
};
/// It is one, but does not prove its claim.
struct Wrong : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// No algorithm with so many colors explores all of the graphs.
struct Theorem {
  int colors = 0;
  bool sees_counts = false;
  std::vector<std::string> graphs;
  std::uint64_t cases = 0;  ///< partial tables that were shown to fail
};

/// Returns what the certificate proves, or throws. docs/search.md has the format and the argument.
Theorem certify(std::string_view text);

}  // namespace crayon::certificate
