#include <unistd.h>

#include <CLI/CLI.hpp>
#include <csignal>

#include "checker/front/cli/commands.hpp"
#include "generators/orbits.hpp"
#include "support/files.hpp"
#include "support/text.hpp"
#include "support/version.hpp"

namespace crayon {
namespace {

/// What was typed. It is converted after parsing, so that --help works whatever else is there.
using Typed = std::vector<std::pair<const Option*, std::string>>;

void add_option(CLI::App& command, const Option& option, Typed& typed) {
  const auto keep = [&](const std::string& text) { typed.emplace_back(&option, text); };
  CLI::Option* added = nullptr;
  if (option.takes == Option::Takes::nothing) {
    added = command.add_flag_callback(
        option.name, [keep] { keep(""); }, option.help);
  } else if (option.takes == Option::Takes::one) {
    added = command.add_option_function<std::string>(option.name, keep, option.help);
  } else {
    added = command.add_option_function<std::vector<std::string>>(
        option.name, [keep](const auto& texts) { std::ranges::for_each(texts, keep); }, option.help);
  }
  added->type_name(option.value)->required(option.required);
}

void describe_program(CLI::App& app, const std::vector<Command>& commands, Typed& typed) {
  app.set_version_flag("--version", "crayon " + version() + " (nauty " + nauty_version() + ")");
  app.require_subcommand(1);
  app.get_formatter()->column_width(26);
  std::string examples = "Examples:";
  for (const Command& command : commands) {
    CLI::App* subcommand = app.add_subcommand(command.name, command.summary);
    for (const Option& option : command.options) add_option(*subcommand, option, typed);
    subcommand->footer("Examples:\n  " + join(command.examples, "\n  "));
    examples += "\n  " + command.examples.front();
  }
  app.footer(examples + "\n\nExit status: 0 holds, 1 counterexample, 2 bad usage or input, 3 incomplete.");
}

/// CLI11 would only say that a subcommand is required.
void reject_unknown_command(const std::vector<Command>& commands, const std::string& word) {
  std::vector<std::string> names;
  for (const Command& command : commands) names.push_back(command.name);
  // By its spelling, this would be taken for "certify".
  if (lower_case(word).starts_with("verif") || lower_case(word) == "test")
    throw InputError("unknown command " + in_quotes(word) + "; did you mean 'check'?");
  if (!word.starts_with('-')) parse_choice("command", word, names);
}

/// "help check" means "check --help".
std::vector<std::string> words_typed(int argc, char** argv) {
  std::vector<std::string> words(argv + 1, argv + argc);
  if (!words.empty() && words.front() == "help") {
    std::erase(words, "help");
    words.emplace_back("--help");
  }
  return words;
}

/// For what is thrown where nothing can catch it: in oneTBB's own threads, or in a destructor.
[[noreturn]] void end_without_verdict() {
  std::string_view cause = "internal error, so there is no verdict\n";
  try {
    if (const std::exception_ptr error = std::current_exception()) std::rethrow_exception(error);
  } catch (const std::bad_alloc&) {
    cause = "incomplete: the system has no more memory\n";
  } catch (const std::exception& error) {
    if (std::string_view(error.what()).starts_with("pthread_create"))
      cause = "incomplete: the system allows no more threads; try fewer with --threads\n";
  }
  write_all(STDERR_FILENO, "crayon: ");
  write_all(STDERR_FILENO, cause);
  std::_Exit(exit_incomplete);
}

int run_program(int argc, char** argv) {
  CLI::App app("crayon checks graph exploration by an oblivious agent that can only color nodes.", "crayon");
  const std::vector<Command> commands = all_commands();
  Typed typed;
  describe_program(app, commands, typed);
  const std::vector<std::string> words = words_typed(argc, argv);
  if (!words.empty()) reject_unknown_command(commands, words.front());
  try {
    app.parse(std::vector(words.rbegin(), words.rend()));
  } catch (const CLI::Success& request) {
    return app.exit(request);
  } catch (const CLI::ParseError& error) {
    throw InputError(printable(error.what()) + "; see crayon " +
                     (app.get_subcommands().empty() ? "" : app.get_subcommands().front()->get_name() + " ") +
                     "--help");
  }
  const Command& command =
      *std::ranges::find(commands, app.get_subcommands().front()->get_name(), &Command::name);
  for (const auto& [option, text] : typed) option->set(text);
  const ExitCode code = command.run();
  flush_output();
  return code;
}

}  // namespace
}  // namespace crayon

int main(int argc, char** argv) {
  using namespace crayon;
  std::signal(SIGXFSZ, SIG_IGN);  // a file size limit is then a failed write, like a full disk
  std::set_terminate(end_without_verdict);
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
