#include "support/system_memory.hpp"

#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include <algorithm>
#include <array>
#include <filesystem>
#include <fstream>
#include <limits>

#include "support/files.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

constexpr std::size_t unlimited = std::numeric_limits<std::size_t>::max();

std::size_t available_on_machine() {
  std::ifstream info("/proc/meminfo");
  for (std::string line; std::getline(info, line);) {
    const auto words = split(line);
    if (words.size() == 3 && words[0] == "MemAvailable:") return whole_number(words[1]).value_or(0) * 1024;
  }
  return static_cast<std::size_t>(::sysconf(_SC_PHYS_PAGES)) *
         static_cast<std::size_t>(::sysconf(_SC_PAGESIZE));
}

/// The limit may sit on any ancestor, as it does under Slurm.
std::size_t least_along(const std::filesystem::path& mount, std::filesystem::path group, const char* file) {
  std::size_t least = unlimited;
  for (group = group.relative_path();; group = group.parent_path()) {
    std::string value;
    std::ifstream(mount / group / file) >> value;
    least = std::min<std::size_t>(least, whole_number(value).value_or(unlimited));
    if (group.empty()) return least;
  }
}

std::size_t cgroup_limit() {
  std::size_t least = unlimited;
  std::ifstream groups("/proc/self/cgroup");
  for (std::string line; std::getline(groups, line);) {
    if (line.starts_with("0::"))
      least = std::min(least, least_along("/sys/fs/cgroup", line.substr(3), "memory.max"));
    if (const std::size_t at = line.find(":memory:"); at != std::string::npos) {
      least =
          std::min(least, least_along("/sys/fs/cgroup/memory", line.substr(at + 8), "memory.limit_in_bytes"));
    }
  }
  return least;
}

}  // namespace

std::optional<std::size_t> address_space_limit() {
  rlim_t least = RLIM_INFINITY;
  for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
    if (rlimit limit{}; ::getrlimit(resource, &limit) == 0) least = std::min(least, limit.rlim_cur);
  }
  return least == RLIM_INFINITY ? std::nullopt : std::optional<std::size_t>(least);
}

std::size_t usable_memory() {
  return std::min({available_on_machine(), cgroup_limit(), address_space_limit().value_or(unlimited)});
}

std::size_t resident_memory() {
#ifdef __wasm__
  constexpr std::size_t page_bytes = 1 << 16;
  return __builtin_wasm_memory_size(0) * page_bytes;
#endif
  // Kept open, since a solver asks often.
  static const Descriptor statistics(::open("/proc/self/statm", O_RDONLY | O_CLOEXEC));
  std::array<char, 128> text{};
  if (::pread(statistics.get(), text.data(), text.size() - 1, 0) > 0) {
    const std::uint64_t pages = whole_number(split(text.data()).at(1)).value_or(0);
    return pages * static_cast<std::size_t>(::sysconf(_SC_PAGESIZE));
  }
  rusage usage{};
  ::getrusage(RUSAGE_SELF, &usage);
#ifdef __APPLE__
  return static_cast<std::size_t>(usage.ru_maxrss);
#else
  return static_cast<std::size_t>(usage.ru_maxrss) * 1024;
#endif
}

void share_one_heap() {
#ifdef __GLIBC__
  ::mallopt(M_ARENA_MAX, 1);
#endif
}

}  // namespace crayon
