#include "checker/front/cli/terminal.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <atomic>
#include <filesystem>

#include "support/file_places.hpp"
#include "support/files.hpp"
#include "support/input_error.hpp"
#include "support/text.hpp"
#include "support/threads.hpp"
#include "support/unicode.hpp"

namespace crayon {
namespace {

std::atomic<bool> progress_is_shown = false;
constexpr std::string_view erase_line = "\r\x1b[K";

void write_error_stream(std::string_view text) { write_all(STDERR_FILENO, escape_invisible(text)); }

}  // namespace

void print(std::string_view text) {
  const std::string shown = escape_invisible(text);
  if (std::fwrite(shown.data(), 1, shown.size(), stdout) != shown.size())
    throw InputError(system_failure("standard output", "cannot write"));
}

void flush_output() {
  if (std::fflush(stdout) != 0) throw InputError(system_failure("standard output", "cannot write"));
}

void print_or_write(const Text& path, std::string_view text) {
  if (path && *path != "-") return write_file(*path, text);
  print(text);
}

void note(const std::string& text) {
  write_error_stream(fmt::format("{}crayon: {}\n", progress_is_shown ? erase_line : "", text));
}

void note_if_stale(const Text& path, const std::string& lack) {
  if (!path || *path == "-" || descriptor_named(*path)) return;
  if (std::error_code ignored; std::filesystem::is_regular_file(*path, ignored))
    note(printable(*path) + " is not from this run, which has " + lack + " to write; it is left as it was");
}

void note_unfinished(const Text& path) {
  if (path) note(printable(*path) + " was not written, since the check is unfinished");
  note_if_stale(path, "no whole list");
}

ProgressLine::ProgressLine(std::function<std::string(double)> describe) {
  if (::isatty(STDERR_FILENO) == 0) return;
  if (affordable_threads(2) < 2) return;
  ticker_ = std::thread([describe = std::move(describe), done = done_.get_future()] {
    const auto begin = std::chrono::steady_clock::now();
    while (done.wait_for(std::chrono::milliseconds(250)) == std::future_status::timeout) {
      progress_is_shown = true;
      const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - begin;
      write_error_stream(fmt::format("{}{:.79}", erase_line, describe(elapsed.count())));
    }
    if (progress_is_shown.exchange(false)) write_error_stream(erase_line);
  });
}

ProgressLine::~ProgressLine() {
  done_.set_value();
  if (ticker_.joinable()) ticker_.join();
}

}  // namespace crayon
