// Everything that the kernel's templates use but do not define. A kernel file includes this before it turns
// on its instruction set, so no function that other files share is compiled with those instructions.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cassert>
#include <cstdint>
#include <cstring>
#include <deque>
#include <memory>
#include <queue>
#include <stdexcept>
#include <utility>
#include <vector>

#include "checker/check/lanes/lane_engine.hpp"
#include "checker/check/lanes/lane_key.hpp"
#include "generators/graph.hpp"

namespace crayon {

std::unique_ptr<LaneEngine> make_narrow_engine(const Limits& limits);
std::unique_ptr<LaneEngine> make_portable_engine(const Limits& limits);
std::unique_ptr<LaneEngine> make_avx2_engine(const Limits& limits);
std::unique_ptr<LaneEngine> make_avx512_engine(const Limits& limits);

}  // namespace crayon
