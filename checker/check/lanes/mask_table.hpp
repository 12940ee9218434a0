#pragma once

#include "checker/check/lanes/convoy.hpp"

namespace crayon {

/// The lanes of configurations in one mode, in the order of first adding.
template <class Mask>
class MaskTable {
 public:
  [[nodiscard]] std::size_t size() const { return size_; }
  /// As many entries as fit, from the `first` on. They are not copied.
  [[nodiscard]] Convoy<Mask> convoy(std::size_t first) {
    const auto count = static_cast<int>(std::min<std::size_t>(convoy_size, size_ - first));
    return {&keys_[first + 1], &lanes_[first + 1], first_bits(count)};
  }

  /// Looks up keys for as long as the table does not change. It must not be empty.
  class Reader {
   public:
    explicit Reader(MaskTable& table)
        : slots_(table.slots_.data()),
          keys_(table.keys_.data()),
          lanes_(table.lanes_.data()),
          last_(table.slots_.size() - 1) {}
    /// None, if the key is not there.
    [[nodiscard]] const Mask& lanes_of(LaneKey key) const { return lanes_[slot_of(key)]; }

    /// A lookup waits for each of its loads, so in a large table it pays to ask for those of many at once.
    void prefetch(const LaneKey* keys, std::uint64_t places) const {
      constexpr std::size_t cached_slots = 4096;
      if (last_ < cached_slots) return;
      PerPlace<const std::uint32_t*> slots;
      for (const int place : Members(places)) {
        slots[place] = &slots_[first_slot(keys[place])];
        __builtin_prefetch(slots[place]);
      }
      for (const int place : Members(places)) {
        __builtin_prefetch(&keys_[*slots[place]]);
        __builtin_prefetch(&lanes_[*slots[place]]);
      }
    }

   private:
    friend MaskTable;

    [[nodiscard]] std::size_t first_slot(LaneKey key) const {
      return (key.word ^ key.word >> 31) * 0x9E3779B97F4A7C15U >> 34 & last_;
    }
    /// A slot holds the number of an entry. Entry 0, that of the free slots, has no lanes, and the key that
    /// is sought.
    [[nodiscard]] std::uint32_t& slot_of(LaneKey key) const {
      std::size_t index = first_slot(key);
      keys_[0] = key;
      while (keys_[slots_[index]] != key) index = (index + 1) & last_;
      return slots_[index];
    }

    std::uint32_t* slots_;
    LaneKey* keys_;
    Mask* lanes_;
    std::size_t last_;
  };

  /// Whether a key is new is hard to predict, so both cases take the same instructions.
  void add(const Convoy<Mask> more, MemoryLease& lease) {
    if (size_ + size_of(more.members) > capacity_) [[unlikely]]
      grow(lease);
    const Reader reader(*this);
    reader.prefetch(more.keys, more.members);
    std::uint32_t size = size_;
    for (const int place : Members(more.members)) {
      const LaneKey key = more.keys[place];
      std::uint32_t& slot = reader.slot_of(key);
      const std::uint32_t found = slot;
      const auto is_new = static_cast<std::uint32_t>(found == 0);
      size += is_new;
      const std::uint32_t entry = found + is_new * size;
      slot = entry;
      reader.keys_[entry] = key;
      reader.lanes_[entry] = reader.lanes_[found] | more.lanes[place];
    }
    size_ = size;
  }

  /// A filling starts with a table for no more than is `expected`: staying in the cache is worth rehashing.
  void clear(std::size_t expected) {
    expected_ = static_cast<std::uint32_t>(expected);
    size_ = capacity_ = 0;
  }
  void clear() { clear(size_ > 0 ? size_ : expected_); }

 private:
  static constexpr std::size_t slots_per_entry = 4;
  static constexpr std::size_t entry_bytes =
      sizeof(LaneKey) + sizeof(Mask) + slots_per_entry * sizeof(std::uint32_t);

  /// Makes room for another convoy.
  [[gnu::noinline]] void grow(MemoryLease& lease) {
    const std::uint32_t capacity =
        std::max({std::uint32_t{convoy_size}, std::bit_ceil(expected_), 2 * capacity_});
    // Tables are used in turn, and not each may keep the room that the largest filling took.
    constexpr std::uint32_t worth_freeing = 8192;
    if (size_ == 0 && allocated_ > std::max(8 * capacity, worth_freeing)) {
      lease.shrink_by(allocated_ * entry_bytes);
      *this = {};
    }
    if (capacity > allocated_) {
      lease.grow_by((capacity - allocated_) * entry_bytes);
      keys_.resize(capacity + 1);
      lanes_.resize(capacity + 1);
      lanes_[0] = Mask::none();
      allocated_ = capacity;
    }
    slots_.assign(slots_per_entry * capacity, 0);
    capacity_ = capacity;
    const Reader reader(*this);
    for (std::uint32_t entry = 1; entry <= size_; ++entry) reader.slot_of(keys_[entry]) = entry;
  }

  std::vector<std::uint32_t> slots_;
  std::vector<LaneKey> keys_;
  std::vector<Mask> lanes_;
  std::uint32_t size_ = 0;
  std::uint32_t capacity_ = 0;
  std::uint32_t allocated_ = 0;
  std::uint32_t expected_ = 0;
};

}  // namespace crayon
