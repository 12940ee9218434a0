#include "checker/check/bfs/lemma_bfs.hpp"

#include "checker/model/action.hpp"

namespace crayon {

std::uint32_t& LemmaBfs::slot_for(std::string_view state) {
  for (std::size_t place = std::hash<std::string_view>()(state);; ++place) {
    std::uint32_t& slot = slots_[place & (slots_.size() - 1)];
    if (slot == 0 || stored(slot - 1) == state) return slot;
  }
}

/// Keeps the table at most half full.
void LemmaBfs::make_room() {
  if (2 * size() < slots_.size()) return;
  if (size() >= std::size_t{1} << 31)
    throw LimitReached("the limit of 2^31 states from one start was reached");
  slots_.assign(2 * slots_.size(), 0);
  for (std::size_t id = 0; id < size(); ++id) {
    if (id % 65536 == 0) limits_.poll();
    slot_for(stored(id)) = static_cast<std::uint32_t>(id + 1);
  }
}

bool LemmaBfs::add_if_new(std::string_view state, std::size_t predecessor) {
  make_room();
  std::uint32_t& slot = slot_for(state);
  if (slot != 0) return false;
  states_.resize(states_.size() + width_);
  std::ranges::copy(state, states_.end() - width_);
  predecessors_.push_back(static_cast<std::uint32_t>(predecessor));
  slot = static_cast<std::uint32_t>(size());
  return true;
}

Walk LemmaBfs::walk_to_last() const {
  Walk walk{.breaks_lemma = true};
  LemmaState state(0);
  for (std::size_t id = size() - 1;; id = predecessors_[id]) {
    state.load(stored(id));
    walk.nodes.push_back(state.agent);
    if (id == 0) break;
  }
  std::ranges::reverse(walk.nodes);
  return walk;
}

std::optional<Walk> LemmaBfs::shortest_breach(const Graph& graph, const LemmaState& from,
                                              std::size_t most_actions) {
  if (!judge_.has_lemmas()) return std::nullopt;
  const int nodes = graph.size();
  // Successive spaces are alike in size, so starting from the last one's saves most rehashing.
  slots_.assign(std::bit_ceil(std::clamp<std::size_t>(2 * size(), 256, 1 << 18)), 0);
  width_ = LemmaState::size_for(nodes);
  states_.resize(0);
  predecessors_.resize(0);
  const auto is_new_breach = [&](const LemmaState& state, std::size_t predecessor) {
    return add_if_new(state.bytes(nodes), predecessor) && judge_.breach_in(graph, state, &limits_);
  };
  if (is_new_breach(from, 0)) return walk_to_last();

  // Invariant: the states from `id` to `level_end` take exactly `actions` to reach, and none so far breaks a
  // lemma.
  LemmaState state = from;
  for (std::size_t actions = 0, id = 0; actions < most_actions && id < size(); ++actions) {
    for (const std::size_t level_end = size(); id < level_end; ++id) {
      if (id % 64 == 0 || table_.is_time_to_poll(id)) limits_.poll();
      state.load(stored(id));
      const Action action = act(table_, graph, state.configuration(nodes));
      for (const int next : Members(action.next)) {
        state.load(stored(id));
        state.advance(judge_.recall(), nodes, action.mode, next);
        if (is_new_breach(state, id)) return walk_to_last();
      }
    }
  }
  return std::nullopt;
}

}  // namespace crayon
