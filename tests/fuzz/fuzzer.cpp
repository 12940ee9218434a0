#include "tests/fuzz/targets.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  crayon::test::fuzz_parsers(std::string(data, data + size));
  return 0;
}
