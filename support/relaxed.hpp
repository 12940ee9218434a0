#pragma once

namespace crayon {

/// Atomic access, in relaxed order, to a plain integer that threads share for a while. Unlike the standard's
/// atomic references, these builtins are in libc++ 18 and Xcode 15 too.
template <class Integer>
class Relaxed {
  static_assert(__atomic_always_lock_free(sizeof(Integer), nullptr));

 public:
  explicit Relaxed(Integer& shared) : shared_(&shared) {}

  [[nodiscard]] Integer load() const { return __atomic_load_n(shared_, __ATOMIC_RELAXED); }
  void store(Integer value) const { __atomic_store_n(shared_, value, __ATOMIC_RELAXED); }
  [[nodiscard]] Integer fetch_sub(Integer amount) const {
    return __atomic_fetch_sub(shared_, amount, __ATOMIC_RELAXED);
  }
  /// If it fails, `expected` gets the value that is there.
  [[nodiscard]] bool compare_exchange(Integer& expected, Integer wanted) const {
    return __atomic_compare_exchange_n(shared_, &expected, wanted, false, __ATOMIC_RELAXED, __ATOMIC_RELAXED);
  }

 private:
  Integer* shared_;
};

}  // namespace crayon
