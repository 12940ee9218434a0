#pragma once

#include <functional>
#include <future>
#include <string>
#include <string_view>
#include <thread>

#include "checker/front/cli/option_list.hpp"

namespace crayon {

enum ExitCode { exit_yes = 0, exit_no = 1, exit_bad_input = 2, exit_incomplete = 3 };

/// To standard output. Throws InputError if it cannot be written.
void print(std::string_view text);
void flush_output();
/// To the file, if one is named, else to standard output.
void print_or_write(const Text& path, std::string_view text);
/// A line on standard error.
void note(const std::string& text);
/// Warns if a file that this run had nothing to write to is there from before. `lack` is such as "no proof".
void note_if_stale(const Text& path, const std::string& lack);
/// In place of writing a list with gaps, which could pass for the whole.
void note_unfinished(const Text& path);

/// Keeps a line of standard error up to date while it lives, if that is a terminal.
class ProgressLine {
 public:
  /// `describe` runs on another thread, and gets the seconds since the start.
  explicit ProgressLine(std::function<std::string(double)> describe);
  ~ProgressLine();

 private:
  std::promise<void> done_;
  std::thread ticker_;
};

}  // namespace crayon
