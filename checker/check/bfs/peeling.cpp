#include "checker/check/bfs/peeling.hpp"

#include <array>
#include <atomic>

#include "support/relaxed.hpp"
#include "support/threads.hpp"

namespace crayon {
namespace {

constexpr std::size_t run = 512;

void count_incoming(const StateSpace& space, FlatArray<std::uint32_t>& incoming, bool parallel) {
  incoming.assign(space.size(), 0);
  if (!parallel) {
    for (const StateId target : space.targets) ++incoming[target];
    return;
  }
  // Each thread counts for a range of targets: reading every edge again costs less than atomics would.
  const auto parts = static_cast<std::size_t>(std::min(thread_count(), 8));
  const std::size_t share = (incoming.size() + parts - 1) / parts;
  parallel_for_each(parts, [&](std::size_t part) {
    for (const StateId target : space.targets) {
      if (target - part * share < share) ++incoming[target];
    }
  });
}

/// Removes order[begin, end) and appends those that it frees. Returns the new end of the order.
std::size_t peel_in_parallel(const StateSpace& space, Peeling& peeling, std::size_t begin, std::size_t end) {
  std::atomic<std::size_t> filled = end;
  parallel_for_each((end - begin + run - 1) / run, [&](std::size_t part) {
    std::vector<StateId> freed;
    freed.reserve(2 * run);
    for (std::size_t i = begin + part * run; i < std::min(end, begin + (part + 1) * run); ++i) {
      for (const StateId next : space.successors(peeling.order[i])) {
        const Relaxed count(peeling.incoming[next]);
        // The last edge in has no rival, and most configurations have just one.
        if (count.load() != 1 && count.fetch_sub(1) != 1) continue;
        count.store(0);
        freed.push_back(next);
      }
    }
    std::ranges::copy(freed, peeling.order.begin() + filled.fetch_add(freed.size()));
  });
  return filled;
}

}  // namespace

void Peeling::peel(const StateSpace& space, std::size_t parallel_width) {
  const bool parallel = space.size() >= 16 * parallel_width && thread_count() > 1;
  count_incoming(space, incoming, parallel);
  order.resize(space.size());
  order[0] = 0;
  std::size_t filled = incoming[0] == 0 ? 1 : 0;
  waves = 0;
  for (std::size_t begin = 0; begin < filled; ++waves) {
    const std::size_t end = filled;
    if (end - begin >= run) space.limits.poll();
    if (parallel && end - begin >= parallel_width) {
      filled = peel_in_parallel(space, *this, begin, end);
    } else {
      for (std::size_t i = begin; i < end; ++i) {
        for (const StateId next : space.successors(order[i])) {
          if (--incoming[next] == 0) order[filled++] = next;
        }
      }
    }
    begin = end;
  }
  order.resize(filled);
}

int most_moves(const StateSpace& space, const Peeling& peeling) {
  FlatArray<int> moves_to(space.limits);
  moves_to.assign(space.size(), 0);
  int most = 0;
  for (const StateId id : peeling.order) {
    most = std::max(most, moves_to[id]);
    for (const StateId next : space.successors(id))
      moves_to[next] =
          std::max(moves_to[next], moves_to[id] + (space.position(next) != space.position(id) ? 1 : 0));
  }
  return most;
}

NodeSet missable_nodes(const StateSpace& space, const Peeling& peeling) {
  if (space.doubtful_stops.size() == 0) return 0;
  if (!peeling.acyclic()) return first_bits(space.nodes);
  FlatArray<NodeSet> always_visited(space.limits);
  always_visited.assign(space.size(), ~NodeSet{0});
  always_visited[0] = 0;
  for (const StateId id : peeling.order) {
    always_visited[id] |= bit(space.position(id));
    for (const StateId next : space.successors(id)) always_visited[next] &= always_visited[id];
  }
  NodeSet missable = 0;
  for (const StateId stop : space.doubtful_stops) missable |= first_bits(space.nodes) & ~always_visited[stop];
  return missable;
}

}  // namespace crayon
