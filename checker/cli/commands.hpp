#pragma once

#include "checker/cli/terminal.hpp"

namespace crayon {

ExitCode check_command(const Arguments& arguments);
ExitCode merge_command(const Arguments& arguments);
ExitCode run_command(const Arguments& arguments);
ExitCode replay_command(const Arguments& arguments);
ExitCode graphs_command(const Arguments& arguments);
ExitCode classify_command(const Arguments& arguments);
ExitCode show_command(const Arguments& arguments);
ExitCode reproduce_command(const Arguments& arguments);
ExitCode search_command(const Arguments& arguments);
ExitCode certify_command(const Arguments& arguments);

}  // namespace crayon
