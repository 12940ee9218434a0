#include <fmt/format.h>

#include <filesystem>

#include "checker/front/cli/commands.hpp"
#include "checker/lean/lean_file.hpp"
#include "checker/prove/proof_writer.hpp"
#include "checker/report/proof_report.hpp"
#include "checker/report/search_report.hpp"
#include "checker/trusted/refutation/refutation_checker.hpp"
#include "support/gzip.hpp"
#include "support/text.hpp"
#include "support/threads.hpp"
#include "support/watch.hpp"

namespace crayon {
namespace {

std::string printable_lines(std::string_view text) {
  std::string shown;
  for (std::size_t end = 0; (end = text.find('\n')) != std::string_view::npos; text.remove_prefix(end + 1))
    shown += printable(text.substr(0, end)) + "\n";
  return shown + printable(text);
}

struct CertifyJob {
  using StopTest = std::function<bool()>;

  Text path, smtlib, lean;
  double seconds = std::numeric_limits<double>::infinity();
  Resources resources;
  bool has_script = false, has_lean = false;

  void declare(OptionList& options) {
    options.text("CERTIFICATE", "", "A file that prove or search wrote", path).required = true;
    options.text("--smtlib", "FILE", "Also write a proof's obligations in first-order logic", smtlib);
    options.text("--lean", "FILE", "Also write a valid proof as a theorem for Lean 4", lean);
    options.seconds("--time-limit", "Give up after this time; default: never", seconds);
    resources.declare_threads(options);
    resources.declare_memory(options);
  }

  [[nodiscard]] std::string check_search(const ByteSource& bytes, const StopTest& must_stop) const {
    if (smtlib || lean)
      throw InputError(fmt::format("{} needs a certificate that prove wrote, and {} is none",
                                   smtlib ? "--smtlib" : "--lean", source_name(*path)));
    const auto on_each_thread = [](const auto& work) { parallel_for_each(thread_count(), work); };
    const refutation_checker::Theorem theorem = refutation_checker::certify(bytes, must_stop, on_each_thread);
    return fmt::format(
        "valid: all {} fail.\n{}", counted(theorem.cases, "case"),
        no_algorithm({theorem.colors, theorem.most_counted, theorem.dead_color, theorem.no_repaint,
                      theorem.sketch, theorem.per_rule, theorem.new_rules, theorem.states},
                     theorem.graphs));
  }

  void write_script(const std::string& proof, const StopTest& must_stop) {
    DraftFile script(*smtlib);
    const auto append = [&](std::string_view part) {
      if (must_stop()) throw Cancelled();
      script.append(printable_lines(part));
    };
    proof_checker::write_smtlib(proof, append, must_stop);
    script.commit();
    has_script = true;
  }

  void write_lean(const std::string& proof, const proof_checker::Theorem& theorem,
                  const StopTest& must_stop) {
    const std::string source = source_name(*path);
    try {
      write_file(*lean, lean::lean_file(proof, theorem, prover::second_reading(theorem, source),
                                        {.cancelled = must_stop})
                            .text());
      has_lean = true;
    } catch (const LimitReached& error) {
      throw LimitReached(source + " is valid, but cannot be exported to Lean: " + error.what());
    }
  }

  std::string check_proof(const ByteSource& bytes, const StopTest& must_stop) {
    std::string proof;
    for (std::string_view chunk; proof.size() <= proof_checker::most_bytes && !(chunk = bytes()).empty();)
      proof += chunk;
    if (smtlib) write_script(proof, must_stop);
    const proof_checker::Theorem theorem = proof_checker::check(proof, must_stop);
    for (const std::string& doubt : doubts_about(theorem, source_name(*path))) note(doubt);
    if (lean) write_lean(proof, theorem, must_stop);
    return certified_text(theorem);
  }

  std::string check(const StopTest& must_stop) {
    std::error_code has_no_size;
    const std::uintmax_t size = std::filesystem::file_size(*path, has_no_size);
    std::atomic<std::uint64_t> read = 0;
    const ProgressLine line([&](double elapsed) {
      return fmt::format(
          "{}: {} MB read{}", describe_duration(elapsed), with_commas(read >> 20),
          has_no_size ? ""
                      : ", " + describe_share(static_cast<double>(read) / static_cast<double>(size + 1)));
    });
    const auto counted_bytes = [&read, bytes = file_source(*path, must_stop)] {
      const std::string_view chunk = bytes();
      read += chunk.size();
      return chunk;
    };
    const ByteSource rest = decompressed(counted_bytes, source_name(*path));
    std::string head;
    for (std::string_view chunk; head.size() < 4096 && !(chunk = rest()).empty();) head += chunk;
    const ByteSource bytes = [&, is_first = true]() mutable {
      if (must_stop()) throw Cancelled();
      return std::exchange(is_first, false) ? std::string_view(head) : rest();
    };
    return proof_checker::begins_a_proof(head) ? check_proof(bytes, must_stop)
                                               : check_search(bytes, must_stop);
  }

  ExitCode run() {
    const std::string source = source_name(*path);
    if (smtlib == "-") throw InputError("--smtlib needs a file");
    if (lean == "-") throw InputError("--lean needs a file");
    prepare_output(smtlib, FileKind::other, {path});
    prepare_output(lean, FileKind::other, {path, smtlib});
    Watch watch(resources.limits(), seconds);
    const auto wrong = [&](const std::exception& error) {
      print("wrong: " + source + ": " + printable(error.what()) + ".\n");
      return exit_no;
    };
    const auto unreadable = [&](const std::exception& error) {
      return InputError(source + ": " + printable(error.what()));
    };
    try {
      try {
        print(check([&] { return watch.must_stop(); }));
        return exit_yes;
      } catch (...) {
        if (!has_script) note_if_stale(smtlib, "no script");
        if (!has_lean) note_if_stale(lean, "no theorem for Lean");
        throw;
      }
    } catch (const refutation_checker::Wrong& error) {
      return wrong(error);
    } catch (const proof_checker::Wrong& error) {
      return wrong(error);
    } catch (const refutation_checker::Unreadable& error) {
      throw unreadable(error);
    } catch (const refutation_checker::TooLarge& error) {
      throw unreadable(error);
    } catch (const proof_checker::Unreadable& error) {
      throw unreadable(error);
    } catch (const refutation_checker::Interrupted&) {
      throw watch.limit();
    } catch (const proof_checker::Interrupted&) {
      throw watch.limit();
    } catch (const Cancelled&) {
      throw watch.limit();
    }
  }
};

}  // namespace

Command certify_command() {
  return command_of<CertifyJob>("certify",
                                "Check a certificate: a proof for every size, or that no algorithm exists",
                                {"crayon certify gen6.proof --smtlib gen6.smt2",
                                 "crayon certify gen6.proof --lean Gen6.lean", "crayon certify two.cert"});
}

}  // namespace crayon
