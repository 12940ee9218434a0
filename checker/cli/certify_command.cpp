#include <fmt/format.h>

#include <filesystem>

#include "algorithms/load_algorithm.hpp"
#include "checker/certificate/certify.hpp"
#include "checker/cli/commands.hpp"
#include "checker/proof_checker/proof_checker.hpp"
#include "checker/render/proof_report.hpp"
#include "checker/render/search_report.hpp"
#include "support/gzip.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

struct CertifyJob {
  Text path, smtlib;
  Resources resources;

  void declare(OptionList& options) {
    options.text("CERTIFICATE", "", "A file that prove or search wrote", path).required = true;
    options.text("--smtlib", "FILE", "Also write a proof's obligations in first-order logic", smtlib);
    resources.declare_threads(options);
  }

  [[nodiscard]] std::string check_search(const ByteSource& bytes) const {
    if (smtlib)
      throw InputError("--smtlib needs a certificate that prove wrote, and " + source_name(*path) +
                       " is none");
    const certificate::Theorem theorem = certificate::certify(bytes);
    return fmt::format(
        "valid: all {} fail.\n{}", counted(theorem.cases, "case"),
        no_algorithm({theorem.colors, theorem.most_counted, theorem.dead_color, theorem.no_repaint,
                      theorem.sketch, theorem.per_rule, theorem.new_rules, theorem.states},
                     theorem.graphs));
  }

  [[nodiscard]] std::string check_proof(const ByteSource& bytes) const {
    const std::string source = source_name(*path);
    std::string text;
    for (std::string_view chunk; !(chunk = bytes()).empty();) {
      if (text.append(chunk).size() > std::size_t{16} << 20)
        throw InputError(source + ": a proof has at most 16 MiB");
    }
    const Limits limits = resources.limits();
    if (smtlib) {
      DraftFile script(*smtlib);
      proof_checker::write_smtlib(text, [&](std::string_view part) {
        limits.poll();
        script.append(part);
      });
      script.commit();
    }
    const proof_checker::Theorem theorem = proof_checker::check(text, limits.cancelled);
    // The checker's grammar is the plain part of the rule language. This makes sure that it saw the same
    // table.
    const Algorithm algorithm = algorithm_from_text(theorem.rule_file, source);
    if (algorithm.colors != theorem.colors || algorithm.states != theorem.states ||
        algorithm.rules.size() != theorem.rules)
      throw InputError(source + ": the rules are not written plainly, and could be read in two ways");
    note_doubts(algorithm, source);
    const GraphFamily family(algorithm.graph_class,
                             theorem.max_degree < 0 ? GraphFamily::unbounded : theorem.max_degree);
    return fmt::format("{}\nvalid: all {} are met.\n{}\n", write_rule_file(algorithm),
                       counted(theorem.obligations, "obligation"), theorem_sentence(algorithm.name, family));
  }

  [[nodiscard]] std::string check() const {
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
    const ByteSource rest = decompressed(counted_bytes, source_name(*path));
    std::string head;
    for (std::string_view chunk; head.size() < 4096 && !(chunk = rest()).empty();) head += chunk;
    const ByteSource bytes = [&, is_first = true]() mutable {
      return std::exchange(is_first, false) ? std::string_view(head) : rest();
    };
    return proof_checker::begins_a_proof(head) ? check_proof(bytes) : check_search(bytes);
  }

  ExitCode run() {
    const std::string source = source_name(*path);
    if (smtlib == "-") throw InputError("--smtlib needs a file");
    prepare_output(smtlib, FileKind::other, {path});
    const auto wrong = [&](const std::exception& error) {
      print("wrong: " + source + ": " + printable(error.what()) + ".\n");
      return exit_no;
    };
    try {
      print(check());
      return exit_yes;
    } catch (const certificate::Unreadable& error) {
      throw InputError(source + ": " + error.what());
    } catch (const proof_checker::Unreadable& error) {
      throw InputError(source + ": " + error.what());
    } catch (const certificate::Wrong& error) {
      return wrong(error);
    } catch (const proof_checker::Wrong& error) {
      return wrong(error);
    } catch (const proof_checker::Interrupted&) {
      throw Cancelled();
    }
  }
};

}  // namespace

Command certify_command() {
  return command_of<CertifyJob>("certify",
                                "Check a certificate: a proof for every size, or that no algorithm exists",
                                {"crayon certify gen6.proof --smtlib gen6.smt2", "crayon certify two.cert"});
}

}  // namespace crayon
