#pragma once

#include "checker/lanes/kernel_prelude.hpp"

namespace crayon {

/// Configurations that wait to be expanded, each with the lanes that have reached it.
template <class Mask>
class PendingSet {
 public:
  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] LaneKey key(std::size_t index) const { return keys_[index]; }
  [[nodiscard]] const Mask& lanes(std::size_t index) const { return lanes_[index]; }

  void add(LaneKey key, const Mask& lanes, MemoryLease& lease) {
    if (size_ == capacity_) [[unlikely]]
      grow(lease);
    std::uint32_t& slot = find(key);
    if (slot != 0) {
      lanes_[slot - 1] |= lanes;
      return;
    }
    keys_[size_] = key;
    lanes_[size_] = lanes;
    slot = ++size_;
  }

  void clear() { size_ = capacity_ = 0; }

 private:
  static constexpr std::size_t slots_per_entry = 4;

  /// A slot holds an index plus one, or 0.
  std::uint32_t& find(LaneKey key) {
    const std::size_t last = slots_per_entry * capacity_ - 1;
    std::size_t index = (key.word ^ key.word >> 31) * 0x9E3779B97F4A7C15U >> 34 & last;
    while (slots_[index] != 0 && keys_[slots_[index] - 1].word != key.word) index = (index + 1) & last;
    return slots_[index];
  }

  /// Each filling starts with a small table again: staying in the cache is worth the rehashing.
  [[gnu::noinline]] void grow(MemoryLease& lease) {
    const std::uint32_t capacity = std::max<std::uint32_t>(64, (capacity_ < 4096 ? 4 : 2) * capacity_);
    if (capacity > keys_.size()) {
      lease.grow_by((capacity - keys_.size()) *
                    (sizeof(LaneKey) + sizeof(Mask) + slots_per_entry * sizeof(std::uint32_t)));
      keys_.resize(capacity);
      lanes_.resize(capacity);
    }
    slots_.assign(slots_per_entry * capacity, 0);
    capacity_ = capacity;
    for (std::uint32_t index = 0; index < size_; ++index) find(keys_[index]) = index + 1;
  }

  std::vector<std::uint32_t> slots_;
  std::vector<LaneKey> keys_;
  std::vector<Mask> lanes_;
  std::uint32_t size_ = 0;
  std::uint32_t capacity_ = 0;
};

}  // namespace crayon
