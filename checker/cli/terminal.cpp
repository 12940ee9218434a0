#include "checker/cli/terminal.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <condition_variable>
#include <csignal>
#include <filesystem>

#include "support/files.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

std::atomic<bool> interrupted = false;
std::atomic<bool> progress_is_shown = false;
constexpr std::string_view erase_line = "\r\x1b[K";

void write_error_stream(std::string_view text) { write_all(STDERR_FILENO, text); }

}  // namespace

void print(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size())
    throw InputError(system_failure("standard output", "cannot write"));
}

void flush_output() {
  if (std::fflush(stdout) != 0) throw InputError(system_failure("standard output", "cannot write"));
}

void print_or_write(const Arguments::Text& path, std::string_view text) {
  if (path && *path != "-") return write_file(*path, text);
  print(text);
}

void note(const std::string& text) {
  write_error_stream(fmt::format("{}crayon: {}\n", progress_is_shown ? erase_line : "", text));
}

void note_if_stale(const Arguments::Text& path, const std::string& lack) {
  if (std::error_code ignored; path && *path != "-" && std::filesystem::is_regular_file(*path, ignored))
    note(printable(*path) + " is not from this run, which has " + lack + " to write; it is left as it was");
}

std::string describe_duration(double seconds) {
  if (seconds < 100) return fmt::format("{:.0f} s", seconds);
  if (seconds < 6000) return fmt::format("{:.0f} min", seconds / 60);
  return seconds < 200000 ? fmt::format("{:.1f} h", seconds / 3600)
                          : fmt::format("{:.0f} days", seconds / 86400);
}

Limits limits_from(const Arguments& arguments) {
  const std::size_t bytes =
      arguments.max_memory ? parse_memory_size(*arguments.max_memory) : default_memory_limit();
  for (const int signal : {SIGINT, SIGTERM}) std::signal(signal, [](int) { interrupted = true; });
  return {std::make_shared<MemoryBudget>(bytes), [] { return interrupted.load(std::memory_order_relaxed); }};
}

ProgressLine::ProgressLine(std::function<std::string(double)> describe) {
  if (::isatty(STDERR_FILENO) == 0) return;
  ticker_ = std::jthread([describe = std::move(describe)](const std::stop_token& stop) {
    const auto begin = std::chrono::steady_clock::now();
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any sleeper;
    while (!sleeper.wait_for(lock, stop, std::chrono::milliseconds(250),
                             [&] { return stop.stop_requested(); })) {
      progress_is_shown = true;
      const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - begin;
      write_error_stream(fmt::format("{}{:.79}", erase_line, describe(elapsed.count())));
    }
    if (progress_is_shown.exchange(false)) write_error_stream(erase_line);
  });
}

}  // namespace crayon
