#pragma once

#include "checker/check/lanes/kernel_prelude.hpp"

namespace crayon {

/// Lanes by a key of one word, such as a configuration, in the order of first adding.
template <class Mask>
class MaskTable {
 public:
  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] std::uint64_t key(std::size_t index) const { return keys_[index]; }
  [[nodiscard]] const Mask& lanes(std::size_t index) const { return lanes_[index]; }

  /// Null if the key is not there.
  [[nodiscard]] const Mask* find(std::uint64_t key) {
    const std::uint32_t slot = size_ == 0 ? 0 : slot_of(key);
    return slot == 0 ? nullptr : &lanes_[slot - 1];
  }

  void add(std::uint64_t key, const Mask& lanes, MemoryLease& lease) {
    if (size_ == capacity_) [[unlikely]]
      grow(lease);
    std::uint32_t& slot = slot_of(key);
    if (slot != 0) {
      lanes_[slot - 1] |= lanes;
      return;
    }
    keys_[size_] = key;
    lanes_[size_] = lanes;
    slot = ++size_;
  }

  void clear() {
    if (size_ > 0) expected_ = size_;
    size_ = capacity_ = 0;
  }

 private:
  static constexpr std::size_t slots_per_entry = 4;

  /// A slot holds an index plus one, or 0.
  std::uint32_t& slot_of(std::uint64_t key) {
    const std::size_t last = slots_per_entry * capacity_ - 1;
    std::size_t index = (key ^ key >> 31) * 0x9E3779B97F4A7C15U >> 34 & last;
    while (slots_[index] != 0 && keys_[slots_[index] - 1] != key) index = (index + 1) & last;
    return slots_[index];
  }

  /// Each filling starts with a table for no more than the last one: staying in the cache is worth rehashing.
  [[gnu::noinline]] void grow(MemoryLease& lease) {
    const std::uint32_t capacity = std::max({16U, std::bit_floor(expected_), 2 * capacity_});
    if (capacity > keys_.size()) {
      lease.grow_by((capacity - keys_.size()) *
                    (sizeof(std::uint64_t) + sizeof(Mask) + slots_per_entry * sizeof(std::uint32_t)));
      keys_.resize(capacity);
      lanes_.resize(capacity);
    }
    slots_.assign(slots_per_entry * capacity, 0);
    capacity_ = capacity;
    for (std::uint32_t index = 0; index < size_; ++index) slot_of(keys_[index]) = index + 1;
  }

  std::vector<std::uint32_t> slots_;
  std::vector<std::uint64_t> keys_;
  std::vector<Mask> lanes_;
  std::uint32_t size_ = 0;
  std::uint32_t capacity_ = 0;
  std::uint32_t expected_ = 0;
};

}  // namespace crayon
