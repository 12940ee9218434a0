// Run by the build: writes the manual page and the bash completion from the commands.
#include <fmt/format.h>

#include "algorithms/load_algorithm.hpp"
#include "checker/front/cli/commands.hpp"
#include "generators/graph_class.hpp"
#include "support/files.hpp"
#include "support/text.hpp"
#include "support/version.hpp"

namespace crayon {
namespace {

std::string roff(std::string_view text) {
  std::string escaped = "\\&";
  for (const char letter : text)
    escaped += letter == '-' ? "\\-" : letter == '\'' ? "\\(aq" : letter == '`' ? "" : std::string(1, letter);
  return escaped;
}

std::string manual_page() {
  std::string page = R"(.TH CRAYON 1 "" "crayon )" + version() + R"("
.SH NAME
crayon \- model checker for graph exploration by an agent that can only color nodes
.SH SYNOPSIS
.B crayon
.I COMMAND
.RI [ ARGUMENT ]...
.SH DESCRIPTION
An oblivious agent sees its node's color and its neighbors' colors.
It repaints its node, then stays, stops, or moves to a neighbor of a named color, chosen by an adversary.
crayon decides whether a table of such rules visits every node and stops on its start, from every start and
against every adversary.
)";
  page += fmt::format(".PP\nBundled algorithms: {}.\n.PP\nClasses: {}.\n.SH COMMANDS\n",
                      join(bundled_names(), ", "), roff(join(class_names(), ", ")));
  for (const Command& command : all_commands()) {
    page += fmt::format(".SS crayon {}\n{}.\n", command.name, roff(command.summary));
    for (const Option& option : command.options)
      page += fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}\n", roff(option.name), roff(option.value),
                          roff(option.help));
    page += ".PP\n.EX\n";
    for (const std::string& example : command.examples) page += roff(example) + "\n";
    page += ".EE\n";
  }
  return page + R"(.SH EXIT STATUS
.TP
0
The algorithm holds, the execution succeeds, an algorithm is found, or the certificate is valid.
.TP
1
There is a counterexample, no algorithm exists, or the certificate is wrong.
.TP
2
Bad usage or input.
.TP
3
Incomplete or undecided: a limit, an interrupt or a missing shard.
.SH FILES
The bundled rule files and the cluster scripts are in share/crayon, and the full manual is in
share/doc/crayon, under the installation prefix.
)";
}

std::string completion_script() {
  std::string values;
  std::string options;
  std::vector<std::string> commands = {"--help", "--version"};
  for (const Command& command : all_commands()) {
    commands.push_back(command.name);
    std::string names = "--help";
    for (const Option& option : command.options) {
      for (const std::string_view name : split(option.name, ",")) {
        if (name.starts_with('-')) names.append(" ").append(name);
        if (option.value.empty()) continue;
        values +=
            fmt::format("    '{} {}') words='{}' ;;\n", command.name, name, join(option.completions, " "));
      }
    }
    options += fmt::format(
        "    {}' '*) if [[ $current == -* ]]; then words='{}'; else words='{}'; fi ;;\n", command.name, names,
        command.options.front().name == "ALGO" ? join(command.options.front().completions, " ") : "");
  }
  return fmt::format(R"(_crayon() {{
  local current=${{COMP_WORDS[COMP_CWORD]}} words='{}'
  if ((COMP_CWORD > 1)); then case "${{COMP_WORDS[1]}} ${{COMP_WORDS[COMP_CWORD - 1]}}" in
{}{}  esac; fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}}
complete -o default -F _crayon crayon
)",
                     join(commands, " "), values, options);
}

}  // namespace
}  // namespace crayon

int main() try {
  crayon::write_file("crayon.1", crayon::manual_page());
  crayon::write_file("crayon.bash", crayon::completion_script());
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
