#pragma once

#include <bit>
#include <cstring>

#include "checker/check/bfs/bfs.hpp"
#include "support/relaxed.hpp"
#include "support/threads.hpp"

namespace crayon {

/// What the sequential and the parallel BFS share: one action, and the table of known configurations.
template <int Words>
struct Expansion {
  using Key = PackedConfiguration<Words>;
  /// An episode that would have more exits than this is not skipped.
  static constexpr std::size_t most_successors = 4 * max_degree;
  /// The top bit of a slot is kept for the parallel BFS.
  static constexpr std::size_t most_states = (std::size_t{1} << 31) - 2;

  StateSpace& space;
  const RuleTable& table;
  const Graph& graph;
  int start;
  const BfsOptions& options;

  [[nodiscard]] Key initial() const {
    Key first;
    for (int node = 0; node < graph.size() && options.origin; ++node)
      first.paint(node, options.origin->color(node));
    first.move_to(options.origin ? options.origin->position() : start);
    if (options.origin) first.remember(options.origin->state());
    return first;
  }
  [[nodiscard]] bool has_gone_far_enough() const {
    if (options.extent != Extent::until_return)
      return options.extent == Extent::until_failure && space.first_failure;
    return space.expanded() > 0 && std::ranges::count(space.successors(space.expanded() - 1), 0) > 0;
  }
  [[nodiscard]] bool is_wide() const {
    return size() - space.expanded() >= options.parallel_width && options.extent != Extent::until_return;
  }

  [[nodiscard]] Key key(std::size_t id) const {
    Key loaded;
    std::memcpy(loaded.words.data(), &space.keys[id * Words], sizeof(Key));
    return loaded;
  }
  void store(std::size_t id, const Key& value) const {
    std::memcpy(&space.keys[id * Words], value.words.data(), sizeof(Key));
  }
  [[nodiscard]] std::size_t size() const { return space.keys.size() / Words; }
  [[nodiscard]] std::size_t home_slot(const Key& value) const {
    return value.hash() & (space.slots.size() - 1);
  }
  [[nodiscard]] std::size_t next_slot(std::size_t slot) const {
    return (slot + 1) & (space.slots.size() - 1);
  }

  StateId find_or_add(const Key& wanted) const {
    std::size_t slot = home_slot(wanted);
    for (; space.slots[slot] != 0; slot = next_slot(slot)) {
      if (key(space.slots[slot] - 1) == wanted) return space.slots[slot] - 1;
    }
    const auto id = static_cast<StateId>(size());
    space.keys.resize(space.keys.size() + Words);
    store(id, wanted);
    space.slots[slot] = id + 1;
    return id;
  }

  enum class Outcome { fine, doubtful, failure };

  /// Performs the action of configuration `id` and gives each successor to `emit`.
  template <class Emit>
  Outcome expand(StateId id, const Emit& emit) const {
    if (table.is_time_to_poll(id)) space.limits.poll();
    Key current = key(id);
    const Action action = act(table, graph, current);
    if (action.ending == Ending::no_rule) return Outcome::failure;
    const Relaxed fired(space.fired[action.rule]);
    if (fired.load() == 0) fired.store(1);
    current.enter_mode(action.mode);
    if (action.ending != Ending::none) return end(action.ending, current);
    if (options.detours && action.next != bit(current.position())) {
      const int target = current.color(lowest(action.next));
      if (options.rules->may_detour(action.mode, target)) {
        if (const Detours::Skip skip = options.detours().from(graph, current, target);
            skip.episode != nullptr && skip.successors() <= most_successors)
          return leave_episode(current, skip, emit);
      }
    }
    for (const int node : Members(options.twins.firsts(action.next))) {
      current.move_to(node);
      emit(options.sorts_twins ? options.twins.sorted(current) : current);
    }
    return Outcome::fine;
  }

  /// Call in the order of `id`.
  void record(StateId id, Outcome outcome) const {
    if (outcome == Outcome::doubtful) space.doubtful_stops.push_back(id);
    if (outcome == Outcome::failure && !space.first_failure) space.first_failure = id;
  }

  /// Keeps the table at most half full even if all of `more` successors are new.
  void make_room(std::size_t more) const {
    if (size() + more > most_states || space.targets.size() + more > 2 * most_states) {
      throw LimitReached("the limit of 2^31 configurations from one start was reached");
    }
    if (2 * (size() + more) > space.slots.size()) rehash(std::bit_ceil(2 * (size() + more)));
  }

 private:
  /// The BFS does not know which nodes were visited, only that those in other colors than the first were.
  [[nodiscard]] Outcome end(Ending ending, const Key& last) const {
    const int at = last.position();
    const NodeSet unpainted = last.colored(first_color, graph.nodes() & ~bit(at));
    if (!judge(ending, at, start, unpainted)) return Outcome::fine;
    return table.may_paint_first_color() && !judge(ending, at, start, 0) ? Outcome::doubtful
                                                                         : Outcome::failure;
  }

  template <class Emit>
  Outcome leave_episode(const Key& begun, const Detours::Skip& skip, const Emit& emit) const {
    Outcome worst = Outcome::fine;
    for (const DetourExit& exit : skip.episode->exits) {
      Key left = begun;
      left.enter_mode(exit.center);
      if (exit.kind == DetourExit::stops) {
        worst = std::max(worst, end(Ending::stop, left));
        continue;
      }
      for (const int node : Members(options.twins.firsts(skip.members[exit.kind]))) {
        Key next = left;
        next.paint(node, exit.color);
        next.move_to(node);
        emit(next);
      }
    }
    return worst;
  }

  void rehash(std::size_t slots) const {
    constexpr std::size_t run = 1 << 16;
    space.slots.resize(slots);
    parallel_for_each((slots + run - 1) / run, [&](std::size_t part) {
      std::fill_n(&space.slots[part * run], std::min(run, slots), 0);
    });
    parallel_for_each((size() + run - 1) / run, [&](std::size_t part) {
      space.limits.poll();
      const std::size_t last = std::min(size(), (part + 1) * run);
      for (std::size_t id = part * run; id < last; ++id) {
        if (id + 16 < last) __builtin_prefetch(&space.slots[home_slot(key(id + 16))], 1);
        for (std::size_t slot = home_slot(key(id));; slot = next_slot(slot)) {
          std::uint32_t empty = 0;
          if (Relaxed(space.slots[slot]).compare_exchange(empty, static_cast<std::uint32_t>(id + 1))) break;
        }
      }
    });
  }
};

}  // namespace crayon
