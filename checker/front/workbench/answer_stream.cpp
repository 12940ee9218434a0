#include "checker/front/workbench/answer_stream.hpp"

#include <future>

#include "checker/front/workbench/questions/answer_lines.hpp"

namespace crayon {

void stream_answers(const Work& work, const Limits& limits,
                    const std::function<bool(std::string_view)>& write) {
  std::mutex mutex;
  std::atomic<bool> is_unheard = false;
  std::function<Progress(double)> describe;
  const auto write_line = [&](const std::string& line) {
    if (!is_unheard && !write(line)) is_unheard = true;
  };
  const Reply reply{
      .limits = {limits.memory,
                 [&] { return is_unheard.load(std::memory_order_relaxed) || limits.is_cancelled(); }},
      .send =
          [&](const char* kind, const Json& content) {
            const std::scoped_lock lock(mutex);
            write_line(answer_line(kind, content));
          },
      .show_progress =
          [&](std::function<Progress(double)> given) {
            const std::scoped_lock lock(mutex);
            describe = std::move(given);
          }};
  const auto begin = std::chrono::steady_clock::now();
  auto last_line = std::async(std::launch::async, [&] { return last_line_after(work, reply); });
  double last_report = 0;
  while (last_line.wait_for(std::chrono::milliseconds(25)) == std::future_status::timeout) {
    const std::scoped_lock lock(mutex);
    const double seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - begin).count();
    const bool is_due = describe && seconds >= last_report + seconds_between_reports;
    if (is_due) last_report = seconds;
    write_line(is_due ? progress_line(describe(seconds)) : "\n");
  }
  write_line(last_line.get());
}

}  // namespace crayon
