#include "checker/front/cli/resources.hpp"

#include <algorithm>
#include <csignal>

#include "checker/front/cli/terminal.hpp"
#include "support/text.hpp"
#include "support/threads.hpp"

namespace crayon {
namespace {

std::atomic<bool> interrupted = false;

/// "500M", "1.5GiB" or bytes.
std::size_t parse_memory_size(const std::string& text) {
  const std::size_t digits = std::min(text.find_first_not_of("0123456789."), text.size());
  const std::string unit = lower_case(trim(std::string_view(text).substr(digits)));
  const auto number = positive_decimal(text.substr(0, digits));
  double scale = 1;
  for (const std::string prefix : {"", "k", "m", "g", "t"}) {
    if (number && (unit == prefix || unit == prefix + "b" || (!prefix.empty() && unit == prefix + "ib")))
      return static_cast<std::size_t>(std::min(*number * scale, 1e18));
    scale *= 1024;
  }
  throw InputError("--max-memory needs a size such as 500M or 8G, not " + in_quotes(text));
}

}  // namespace

void Resources::declare_threads(OptionList& options) {
  options.number("--threads", "N", "Threads to use; default: one per core", threads, 1, 1024);
}

void Resources::declare_memory(OptionList& options, const std::string& by_default) {
  options.parsed("--max-memory", "SIZE", "Such as 500M or 8G; default: " + by_default,
                 [this](const std::string& text) { memory = parse_memory_size(text); });
}

int Resources::settle_threads() {
  const int wanted = threads > 0 ? threads : thread_count();
  threads = affordable_threads(wanted);
  if (threads < wanted)
    note("the limits on this process leave room for " + counted(threads, "thread") + ", not " +
         std::to_string(wanted));
  return threads;
}

Limits Resources::limits() const {
  for (const int signal : {SIGINT, SIGTERM}) std::signal(signal, [](int) { interrupted = true; });
  return {std::make_shared<MemoryBudget>(memory ? *memory : default_memory_limit()),
          [] { return interrupted.load(std::memory_order_relaxed); }};
}

}  // namespace crayon
