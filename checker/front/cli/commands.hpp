// The commands, described once for the parser, the manual page and the completion script.
#pragma once

#include <memory>

#include "checker/front/cli/outputs.hpp"
#include "checker/front/cli/resources.hpp"
#include "checker/front/cli/rule_input.hpp"
#include "checker/front/cli/terminal.hpp"
#include "support/threads.hpp"

namespace crayon {

struct Command {
  std::string name;
  std::string summary;
  std::vector<std::string> examples;
  std::vector<Option> options;
  /// Call once the options are set.
  std::function<ExitCode()> run;
};

/// A `Job` has a command's typed options as its fields, `declare` to list them, and `run`.
template <class Job>
Command command_of(std::string name, std::string summary, std::vector<std::string> examples) {
  const auto job = std::make_shared<Job>();
  OptionList options;
  job->declare(options);
  return {std::move(name), std::move(summary), std::move(examples), std::move(options.all), [job] {
            int threads = 0;
            if constexpr (requires { job->resources; }) threads = job->resources.settle_threads();
            ExitCode code = exit_incomplete;
            with_threads(threads, [&] { code = job->run(); });
            return code;
          }};
}

Command prove_command();
Command check_command();
Command hunt_command();
Command obstructions_command();
Command run_command();
Command replay_command();
Command graphs_command();
Command classify_command();
Command show_command();
Command merge_command();
Command reproduce_command();
Command search_command();
Command certify_command();
Command serve_command();

inline std::vector<Command> all_commands() {
  return {prove_command(),     check_command(),  hunt_command(),     obstructions_command(), run_command(),
          replay_command(),    graphs_command(), classify_command(), show_command(),         merge_command(),
          reproduce_command(), search_command(), certify_command(),  serve_command()};
}

}  // namespace crayon
