#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>

namespace crayon {

/// Bad usage or input: something that the user can mend.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
  InputError(const std::string& source, std::size_t line, const std::string& cause)
      : runtime_error(source + ":" + std::to_string(line) + ": " + cause), line(line) {}
  InputError(const std::string& source, std::size_t line, std::size_t column, const std::string& cause)
      : runtime_error(source + ":" + std::to_string(line) + ":" + std::to_string(column) + ": " + cause),
        line(line),
        column(column) {}

  std::size_t line = 0, column = 0;  ///< from 1, in characters; 0 where the error names none
};

/// Work was abandoned on request, so it has no result.
class Cancelled : public std::runtime_error {
 public:
  Cancelled() : runtime_error("interrupted") {}
};

}  // namespace crayon
