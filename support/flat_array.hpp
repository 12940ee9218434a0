#pragma once

#include <algorithm>
#include <cstdlib>
#include <type_traits>

#include "support/limits.hpp"

namespace crayon {

/// A vector of plain values that is charged to the memory budget. It grows by realloc, which remaps large
/// blocks instead of copying them, and it leaves new elements uninitialized.
template <class Value>
class FlatArray {
  static_assert(std::is_trivially_copyable_v<Value>);

 public:
  explicit FlatArray(const Limits& limits) : lease_(limits) {}
  FlatArray(const FlatArray&) = delete;
  FlatArray& operator=(const FlatArray&) = delete;
  ~FlatArray() { std::free(values_); }

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] Value* begin() { return values_; }
  [[nodiscard]] Value* end() { return values_ + size_; }
  [[nodiscard]] const Value* begin() const { return values_; }
  [[nodiscard]] const Value* end() const { return values_ + size_; }
  Value& operator[](std::size_t index) { return values_[index]; }
  const Value& operator[](std::size_t index) const { return values_[index]; }

  void resize(std::size_t size) {
    if (size > capacity_) [[unlikely]]
      reserve(std::max({size, capacity_ + capacity_ / 4, std::size_t{256}}));
    size_ = size;
  }
  void assign(std::size_t size, Value value) {
    resize(size);
    std::fill(begin(), end(), value);
  }
  void push_back(Value value) {
    resize(size_ + 1);
    values_[size_ - 1] = value;
  }

 private:
  [[gnu::noinline]] void reserve(std::size_t capacity) {
    lease_.grow_to(capacity * sizeof(Value));
    void* grown = std::realloc(values_, capacity * sizeof(Value));
    if (grown == nullptr) throw LimitReached("the system has no more memory");
    values_ = static_cast<Value*>(grown);
    capacity_ = capacity;
  }

  MemoryLease lease_;
  Value* values_ = nullptr;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
};

}  // namespace crayon
