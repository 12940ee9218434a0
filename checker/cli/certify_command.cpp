#include <fmt/format.h>

#include <filesystem>

#include "checker/certificate/certify.hpp"
#include "checker/cli/commands.hpp"
#include "checker/render/search_report.hpp"
#include "support/gzip.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

struct CertifyJob {
  Text path;
  Resources resources;

  void declare(OptionList& options) {
    options.text("CERTIFICATE", "", "A file that search wrote", path).required = true;
    resources.declare_threads(options);
  }

  [[nodiscard]] certificate::Theorem check() const {
    std::error_code has_no_size;
    const std::uintmax_t size = std::filesystem::file_size(*path, has_no_size);
    std::atomic<std::uint64_t> read = 0;
    const ProgressLine line([&](double elapsed) {
      return fmt::format(
          "{}: {} MB read{}", describe_duration(elapsed), with_commas(read >> 20),
          has_no_size ? ""
                      : ", " + describe_share(static_cast<double>(read) / static_cast<double>(size + 1)));
    });
    const auto counted_bytes = [&read, bytes = file_source(*path)] {
      const std::string_view chunk = bytes();
      read += chunk.size();
      return chunk;
    };
    return certificate::certify(decompressed(counted_bytes, source_name(*path)));
  }

  ExitCode run() {
    const std::string source = source_name(*path);
    try {
      const certificate::Theorem theorem = check();
      print(fmt::format("valid: all {} fail.\n{}", counted(theorem.cases, "case"),
                        no_algorithm({theorem.colors, theorem.most_counted, theorem.dead_color,
                                      theorem.no_repaint, theorem.sketch},
                                     theorem.graphs)));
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
