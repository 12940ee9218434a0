#include "checker/check/lanes/kernel.hpp"

namespace crayon {
namespace {

struct OneWord {
  using Type = std::uint64_t;
  static constexpr int words = 1;
  static bool any(Type word) { return word != 0; }
};

}  // namespace

std::unique_ptr<LaneEngine> make_narrow_engine(const Limits& limits) {
  return std::make_unique<LaneKernel<OneWord>>(limits);
}

}  // namespace crayon
