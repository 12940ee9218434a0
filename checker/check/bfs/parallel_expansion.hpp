#pragma once

#include <cassert>
#include <deque>

#include "checker/check/bfs/expansion.hpp"

namespace crayon {

/// Expands a slice of the queue on all threads, with the very numbering that one thread would give. The slice
/// is cut into blocks, and goes through four stages, each of which ends in a wait for all threads:
///
/// 1. `generate` lists each block's successors. An edge's *ticket* is its block and its place there, so
/// tickets are in
///    the order in which one thread would meet the edges.
/// 2. `claim_slots` enters the tickets into the hash table. Invariant: a slot, once taken, stands for one
///    configuration, and its ticket only falls. Numbers are lower than all tickets, so a known configuration
///    keeps its slot. No key is written in this stage, which is why relaxed atomics are enough.
/// 3. `find_winners` reads which ticket was the lowest for each new configuration, and counts each block's.
/// 4. `publish` numbers the winners in ticket order, and leaves no ticket in the table.
template <int Words>
class ParallelExpansion {
 public:
  static constexpr std::size_t block_size = 256;
  static constexpr std::size_t widest_slice = 128 * block_size;

  explicit ParallelExpansion(const Expansion<Words>& expansion)
      : expansion_(expansion), space_(expansion.space) {}

  void expand_slice() {
    space_.limits.poll();
    const StateId begin = space_.expanded();
    const auto end = static_cast<StateId>(std::min(expansion_.size(), begin + widest_slice));
    const std::size_t blocks = (end - begin + block_size - 1) / block_size;
    while (blocks_.size() < blocks) blocks_.emplace_back(space_.limits);
    space_.first_edge.resize(std::size_t{end} + 1);
    parallel_for_each(blocks,
                      [&](std::size_t index) { generate(blocks_[index], begin + index * block_size, end); });

    std::size_t edges = space_.targets.size();
    for (std::size_t index = 0; index < blocks; ++index) {
      Block& block = blocks_[index];
      for (const auto& [id, outcome] : block.endings) expansion_.record(id, outcome);
      block.first_edge = edges;
      edges += block.successors.size();
    }
    expansion_.make_room(edges - space_.targets.size());
    space_.targets.resize(edges);
    parallel_for_each(blocks, [&](std::size_t index) { claim_slots(index); });
    parallel_for_each(blocks, [&](std::size_t index) { find_winners(index); });

    std::size_t states = expansion_.size();
    for (std::size_t index = 0; index < blocks; ++index) {
      blocks_[index].first_state = states;
      states += blocks_[index].winners;
    }
    space_.keys.resize(states * Words);
    parallel_for_each(blocks, [&](std::size_t index) { publish(index); });
    assert(std::all_of(blocks_.begin(), blocks_.begin() + blocks,
                       [&](const Block& block) { return is_published(block); }));
  }

 private:
  using Key = PackedConfiguration<Words>;
  using Outcome = typename Expansion<Words>::Outcome;
  static constexpr std::uint32_t ticket_flag = 1U << 31;
  static constexpr int edge_bits = 16;
  static_assert(block_size * Expansion<Words>::most_successors < bit(edge_bits));

  struct Claim {
    std::uint32_t slot;
    std::uint32_t holder;  ///< what the slot holds: a number plus one, or a ticket
    std::uint32_t place;   ///< among the block's winners
  };
  struct alignas(64) Block {
    explicit Block(const Limits& limits) : successors(limits), claims(limits) {}
    FlatArray<Key> successors;
    FlatArray<Claim> claims;
    std::vector<std::pair<StateId, Outcome>> endings;
    std::size_t begin = 0, end = 0, first_edge = 0, first_state = 0;
    std::uint32_t winners = 0;
  };

  static std::uint32_t ticket(std::size_t block, std::size_t edge) {
    return static_cast<std::uint32_t>(ticket_flag | block << edge_bits | edge);
  }
  [[nodiscard]] const Block& block_of(std::uint32_t held) const {
    return blocks_[(held & ~ticket_flag) >> edge_bits];
  }
  static std::size_t edge_of(std::uint32_t held) { return held & first_bits(edge_bits); }

  void generate(Block& block, std::size_t begin, std::size_t slice_end) {
    block.begin = begin;
    block.end = std::min(slice_end, begin + block_size);
    block.successors.resize(0);
    block.endings.clear();
    for (auto id = static_cast<StateId>(begin); id < block.end; ++id) {
      const Outcome outcome =
          expansion_.expand(id, [&](const Key& next) { block.successors.push_back(next); });
      if (outcome != Outcome::fine) block.endings.emplace_back(id, outcome);
      space_.first_edge[id + 1] = static_cast<std::uint32_t>(block.successors.size());
    }
    block.claims.resize(block.successors.size());
  }

  [[nodiscard]] Claim claim_slot(const Key& wanted, std::uint32_t own_ticket) const {
    for (std::size_t slot = expansion_.home_slot(wanted);; slot = expansion_.next_slot(slot)) {
      const Relaxed entry(space_.slots[slot]);
      std::uint32_t held = entry.load();
      if (held == 0 && entry.compare_exchange(held, own_ticket)) {
        return {static_cast<std::uint32_t>(slot), own_ticket, 0};
      }
      if (!((held >= ticket_flag ? block_of(held).successors[edge_of(held)] : expansion_.key(held - 1)) ==
            wanted))
        continue;
      while (held > own_ticket && !entry.compare_exchange(held, own_ticket)) {
      }
      return {static_cast<std::uint32_t>(slot), held, 0};
    }
  }

  void claim_slots(std::size_t index) {
    Block& block = blocks_[index];
    const std::size_t edges = block.successors.size();
    for (std::size_t edge = 0; edge < edges; ++edge) {
      if (edge + 12 < edges)
        __builtin_prefetch(&space_.slots[expansion_.home_slot(block.successors[edge + 12])], 1);
      block.claims[edge] = claim_slot(block.successors[edge], ticket(index, edge));
    }
  }

  void find_winners(std::size_t index) {
    Block& block = blocks_[index];
    block.winners = 0;
    for (std::size_t edge = 0; edge < block.claims.size(); ++edge) {
      Claim& claim = block.claims[edge];
      if (claim.holder >= ticket_flag) claim.holder = space_.slots[claim.slot];
      assert(claim.holder != 0 && claim.holder <= ticket(index, edge));
      claim.place = block.winners;
      if (claim.holder == ticket(index, edge)) ++block.winners;
    }
  }

  void publish(std::size_t index) {
    const Block& block = blocks_[index];
    for (std::size_t id = block.begin; id < block.end; ++id)
      space_.first_edge[id + 1] += static_cast<std::uint32_t>(block.first_edge);
    for (std::size_t edge = 0; edge < block.claims.size(); ++edge) {
      const Claim& claim = block.claims[edge];
      std::size_t id = claim.holder - 1;
      if (claim.holder >= ticket_flag)
        id = block_of(claim.holder).first_state + block_of(claim.holder).claims[edge_of(claim.holder)].place;
      space_.targets[block.first_edge + edge] = static_cast<StateId>(id);
      if (claim.holder != ticket(index, edge)) continue;
      expansion_.store(id, block.successors[edge]);
      space_.slots[claim.slot] = static_cast<std::uint32_t>(id + 1);
    }
  }

  /// Each edge leads to the number of its successor, which is also in its slot.
  [[nodiscard]] bool is_published(const Block& block) const {
    for (std::size_t edge = 0; edge < block.claims.size(); ++edge) {
      const StateId target = space_.targets[block.first_edge + edge];
      if (!(expansion_.key(target) == block.successors[edge]) ||
          space_.slots[block.claims[edge].slot] != target + 1)
        return false;
    }
    return true;
  }

  Expansion<Words> expansion_;
  StateSpace& space_;
  std::deque<Block> blocks_;
};

}  // namespace crayon
