#include "checker/front/web/entry.hpp"

#include <chrono>
#include <nlohmann/json.hpp>

#include "checker/front/workbench/questions/answer_lines.hpp"

namespace crayon {
namespace {

/// Half of what a worker can address. The rest is for what no engine accounts for, and for gaps in the heap.
constexpr std::size_t worker_memory = std::size_t{1} << 30;

/// With one thread, nothing can watch the work from outside. So whenever the work asks whether it is
/// cancelled, this listens to the page and tells it of the progress, if either is due.
class Errands {
 public:
  std::function<Progress(double)> describe;

  bool is_cancelled() {
    constexpr double seconds_between_looks = 0.01;
    const double seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - begin_).count();
    if (is_cancelled_ || seconds < last_look_ + seconds_between_looks) return is_cancelled_;
    last_look_ = seconds;
    if (describe && seconds >= last_report_ + seconds_between_reports) {
      last_report_ = seconds;
      crayon_send(progress_line(describe(seconds)).c_str());
    }
    is_cancelled_ = crayon_is_cancelled() != 0;
    return is_cancelled_;
  }

 private:
  std::chrono::steady_clock::time_point begin_ = std::chrono::steady_clock::now();
  double last_look_ = 0, last_report_ = 0;
  bool is_cancelled_ = false;
};

}  // namespace
}  // namespace crayon

void crayon_answer(const char* question, const char* request) {
  using namespace crayon;
  Errands errands;
  const Reply reply{
      .limits = {std::make_shared<MemoryBudget>(worker_memory), [&] { return errands.is_cancelled(); }},
      .send = [](const char* kind, const Json& content) { crayon_send(answer_line(kind, content).c_str()); },
      .show_progress = [&](std::function<Progress(double)> given) { errands.describe = std::move(given); }};
  const Work work = [&](const Reply& to) { prepare_answer(question, parse_shallow(request, "request"))(to); };
  crayon_send(last_line_after(work, reply).c_str());
}
