#include "checker/front/workbench/answer_stream.hpp"

#include <future>
#include <nlohmann/json.hpp>

namespace crayon {
namespace {

/// The message of what the work throws.
std::optional<std::string> trouble_of(const Work& work, const Reply& reply) {
  try {
    work(reply);
    return std::nullopt;
  } catch (const InputError& error) {
    return error.what();
  } catch (const LimitReached& limit) {
    return limit.what();
  } catch (const Cancelled& cancelled) {
    return cancelled.what();
  } catch (const std::bad_alloc&) {
    return "the system has no more memory";
  } catch (const std::exception& error) {
    return std::string("internal error, so there is no verdict: ") + error.what();
  }
}

}  // namespace

void stream_answers(const Work& work, const Limits& limits,
                    const std::function<bool(std::string_view)>& write) {
  std::mutex mutex;
  std::atomic<bool> is_unheard = false;
  std::function<Progress(double)> describe;
  const auto write_line = [&](const std::string& line) {
    if (!is_unheard && !write(line + "\n")) is_unheard = true;
  };
  const auto line_of = [](const char* kind, const Json& content) {
    return Json{{kind, content}}.dump(-1, ' ', false, Json::error_handler_t::replace);
  };
  const Reply reply{
      .limits = {limits.memory,
                 [&] { return is_unheard.load(std::memory_order_relaxed) || limits.is_cancelled(); }},
      .send =
          [&](const char* kind, const Json& content) {
            const std::scoped_lock lock(mutex);
            write_line(line_of(kind, content));
          },
      .show_progress =
          [&](std::function<Progress(double)> given) {
            const std::scoped_lock lock(mutex);
            describe = std::move(given);
          }};
  const auto begin = std::chrono::steady_clock::now();
  auto trouble = std::async(std::launch::async, [&] { return trouble_of(work, reply); });
  constexpr int ticks_between_reports = 8;
  for (int tick = 1; trouble.wait_for(std::chrono::milliseconds(25)) == std::future_status::timeout; ++tick) {
    const std::scoped_lock lock(mutex);
    if (!describe || tick % ticks_between_reports != 0) {
      write_line("");
      continue;
    }
    const Progress progress =
        describe(std::chrono::duration<double>(std::chrono::steady_clock::now() - begin).count());
    write_line(line_of("progress", {{"text", progress.text}, {"share", progress.share}}));
  }
  const std::optional<std::string> message = trouble.get();
  write_line(message ? line_of("error", *message) : line_of("done", true));
}

}  // namespace crayon
