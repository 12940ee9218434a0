#include <fmt/core.h>

#include "checker/certificate/certify.hpp"
#include "checker/cli/commands.hpp"
#include "checker/render/search_report.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

struct CertifyJob {
  Text path;

  void declare(OptionList& options) {
    options.text("CERTIFICATE", "", "A file that search wrote", path).required = true;
  }

  ExitCode run() {
    const std::string source = source_name(*path);
    std::string text;
    const ByteSource bytes = file_source(*path);
    // Some other file may be huge, so stop as soon as that shows.
    for (std::string_view chunk = bytes(); !chunk.empty() && (text.size() < 64 || text.find("crayon") < 64);
         chunk = bytes())
      text += chunk;
    if (text.starts_with("\uFEFF")) text.erase(0, 3);
    try {
      const certificate::Theorem theorem = certificate::certify(text);
      print(fmt::format("valid: all {} fail.\n{}", counted(theorem.cases, "case"),
                        no_algorithm(theorem.colors, theorem.sees_counts, theorem.graphs)));
      return exit_yes;
    } catch (const certificate::Unreadable& error) {
      throw InputError(source + ": " + error.what());
    } catch (const certificate::Wrong& error) {
      print("wrong: " + source + ": " + printable(error.what()) + ".\n");
      return exit_no;
    }
  }
};

}  // namespace

Command certify_command() {
  return command_of<CertifyJob>("certify", "Check a certificate that no algorithm exists",
                                {"crayon certify two.cert"});
}

}  // namespace crayon
