// A heap that is full, which only WebAssembly's two gigabytes make cheap to bring about.
#include <set>

#include "algorithms/load_algorithm.hpp"
#include "checker/check/sweep/sweep.hpp"
#include "tests/support/catch.hpp"

namespace crayon::test {
namespace {

/// Takes all of the heap but about so many bytes, and touches none of it.
class Hoard {
 public:
  explicit Hoard(std::size_t spared) {
    const Block spare(std::malloc(spared), std::free);
    for (std::size_t bytes = std::size_t{1} << 30; bytes >= 4096; bytes /= 2) {
      while (void* block = std::malloc(bytes)) blocks_.at(count_++) = block;
    }
  }
  Hoard(const Hoard&) = delete;
  Hoard& operator=(const Hoard&) = delete;
  ~Hoard() { std::ranges::for_each(blocks_, std::free); }

 private:
  using Block = std::unique_ptr<void, void (*)(void*)>;
  std::array<void*, 4096> blocks_{};
  std::size_t count_ = 0;
};

/// "no memory" if the work says so by an exception.
std::string outcome_with(std::size_t bytes, const std::function<std::string()>& work) {
  try {
    const Hoard hoard(bytes);
    return work();
  } catch (const std::bad_alloc&) {
    return "no memory";
  } catch (const LimitReached&) {
    return "no memory";
  }
}

}  // namespace

TEST_CASE("a sweep that fills the heap is incomplete, and never passes a wrong table") {
  const Algorithm pf5 = load_algorithm("pf5");
  std::set<std::string> outcomes;
  for (std::size_t bytes = 1 << 16; bytes <= 1 << 26; bytes += bytes / 4) {
    outcomes.insert(outcome_with(bytes, [&]() -> std::string {
      const Verdict verdict = sweep(all_graphs(pf5, GraphClass::connected, 7)).verdict();
      return verdict == Verdict::incomplete ? "no memory" : std::string(name_of(verdict));
    }));
  }
  CHECK(outcomes == std::set<std::string>{"no memory", "violated"});
}

}  // namespace crayon::test
