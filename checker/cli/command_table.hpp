#pragma once

#include <string>
#include <variant>
#include <vector>

#include "checker/cli/commands.hpp"

namespace crayon {

struct Option {
  std::string name;  ///< "--json", "-o,--output", or in capitals for a positional one
  std::string value;
  std::string help;
  std::variant<Arguments::Text Arguments::*, bool Arguments::*, std::vector<std::string> Arguments::*> field;
  bool required = false;
};

struct Command {
  std::string name;
  std::string summary;
  ExitCode (*run)(const Arguments&);
  std::vector<Option> options;
  std::vector<std::string> examples;
};

/// The one description of the command line, for the parser, the manual page and the completion script.
const std::vector<Command>& command_table();

}  // namespace crayon
