#include "support/limits.hpp"

#include <chrono>

#include "support/system_memory.hpp"
#include "support/text.hpp"

namespace crayon {

void MemoryBudget::charge(std::size_t bytes) {
  if (whole_) whole_->charge(bytes);
  if (used_.fetch_add(bytes) + bytes <= limit_) return;
  refund(bytes);
  const std::string size = limit_ >= (1 << 20) ? with_commas(limit_ >> 20) + " MiB" : counted(limit_, "byte");
  throw LimitReached("the memory limit of " + size + " was reached");
}

Limits Limits::within(double seconds) const {
  return {memory, [outer = *this, begin = std::chrono::steady_clock::now(), seconds] {
            return outer.is_cancelled() ||
                   std::chrono::steady_clock::now() - begin > std::chrono::duration<double>(seconds);
          }};
}

std::size_t default_memory_limit() { return usable_memory() / 4 * 3; }

}  // namespace crayon
