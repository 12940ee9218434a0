#include "checker/check/lanes/kernel_prelude.hpp"

#ifdef __x86_64__
#include <immintrin.h>

#ifdef __clang__
#pragma clang attribute push(__attribute__((target("avx512f,avx2,bmi,bmi2"))), apply_to = function)
#else
#pragma GCC push_options
#pragma GCC target("avx512f,avx2,bmi,bmi2")
#endif

#include "checker/check/lanes/kernel.hpp"

namespace crayon {
namespace {

struct Avx512 {
  using Type = __m512i;
  static constexpr int words = lane_count / 64;
  static bool any(Type vector) { return _mm512_test_epi64_mask(vector, vector) != 0; }
};

}  // namespace
}  // namespace crayon

#ifdef __clang__
#pragma clang attribute pop
#else
#pragma GCC pop_options
#endif

std::unique_ptr<crayon::LaneEngine> crayon::make_avx512_engine(const Limits& limits) {
  return std::make_unique<LaneKernel<Avx512>>(limits);
}
#endif
