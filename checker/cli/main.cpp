#include <CLI/CLI.hpp>
#include <csignal>

#include "checker/cli/command_table.hpp"
#include "generators/orbits.hpp"
#include "support/text.hpp"
#include "support/threads.hpp"
#include "support/version.hpp"

namespace crayon {
namespace {

void add_option(CLI::App& command, const Option& option, Arguments& arguments) {
  CLI::Option* added = nullptr;
  if (const auto* text = std::get_if<Arguments::Text Arguments::*>(&option.field)) {
    added = command.add_option_function<std::string>(
        option.name, [&arguments, field = *text](const std::string& value) { arguments.*field = value; },
        option.help);
  } else if (const auto* flag = std::get_if<bool Arguments::*>(&option.field)) {
    added = command.add_flag(option.name, arguments.**flag, option.help);
  } else {
    added = command.add_option(option.name, arguments.journals, option.help);
  }
  added->type_name(option.value)->required(option.required);
}

void describe_program(CLI::App& app, Arguments& arguments) {
  app.set_version_flag("--version", "crayon " + version() + " (nauty " + nauty_version() + ")");
  app.require_subcommand(1);
  app.get_formatter()->column_width(26);
  std::string examples = "Examples:";
  for (const Command& command : command_table()) {
    CLI::App* subcommand = app.add_subcommand(command.name, command.summary);
    for (const Option& option : command.options) add_option(*subcommand, option, arguments);
    subcommand->footer("Examples:\n  " + join(command.examples, "\n  "));
    examples += "\n  " + command.examples.front();
  }
  app.footer(examples + "\n\nExit status: 0 holds, 1 counterexample, 2 bad usage or input, 3 incomplete.");
}

/// CLI11 would only say that a subcommand is required.
void reject_unknown_command(const std::string& word) {
  std::vector<std::string> names;
  for (const Command& command : command_table()) names.push_back(command.name);
  if (!word.starts_with('-')) parse_choice("command", word, names);
}

int run_program(int argc, char** argv) {
  CLI::App app("crayon checks graph exploration by an oblivious agent that can only color nodes.", "crayon");
  Arguments arguments;
  describe_program(app, arguments);
  if (argc > 1) reject_unknown_command(argv[1]);
  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& request) {
    return app.exit(request);
  } catch (const CLI::ParseError& error) {
    throw InputError(printable(error.what()) + "; see crayon " +
                     (app.get_subcommands().empty() ? "" : app.get_subcommands().front()->get_name() + " ") +
                     "--help");
  }
  const Command& command =
      *std::ranges::find(command_table(), app.get_subcommands().front()->get_name(), &Command::name);
  ExitCode code = exit_incomplete;
  with_threads(
      arguments.threads ? static_cast<int>(parse_number("--threads", *arguments.threads, 1, 1024)) : 0,
      [&] { code = command.run(arguments); });
  flush_output();
  return code;
}

}  // namespace
}  // namespace crayon

int main(int argc, char** argv) {
  using namespace crayon;
  std::signal(SIGXFSZ, SIG_IGN);  // a file size limit is then a failed write, like a full disk
  try {
    return run_program(argc, argv);
  } catch (const InputError& error) {
    note(error.what());
    return exit_bad_input;
  } catch (const LimitReached& limit) {
    note(std::string("incomplete: ") + limit.what());
  } catch (const Cancelled&) {
    note("incomplete: interrupted");
  } catch (const std::bad_alloc&) {
    note("incomplete: the system has no more memory");
  } catch (const std::exception& error) {
    note(std::string("internal error, so there is no verdict: ") + error.what());
  }
  return exit_incomplete;
}
