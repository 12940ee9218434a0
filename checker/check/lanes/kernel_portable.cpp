#include "checker/check/lanes/kernel.hpp"

namespace crayon {
namespace {

/// The compiler maps these to SSE2, NEON or plain words.
struct Portable {
  using Type = std::uint64_t __attribute__((vector_size(16)));
  static constexpr int words = lane_count / 128;  // a whole group would take half of all registers
  static bool any(Type vector) { return (vector[0] | vector[1]) != 0; }
};

}  // namespace

std::unique_ptr<LaneEngine> make_portable_engine(const Limits& limits) {
  return std::make_unique<LaneKernel<Portable>>(limits);
}

}  // namespace crayon
