#pragma once

#include "checker/check/lanes/mask_table.hpp"

namespace crayon {

/// The configurations that wait to be expanded, each for a numbered *turn*. Equal ones of one turn are
/// merged.
template <class Mask>
class Agenda {
 public:
  struct Taken {
    int turn;
    int times;                 ///< that this turn has been taken since `begin`
    MaskTable<Mask>& waiting;  ///< valid until the next is taken
  };

  explicit Agenda(MemoryLease& lease) : lease_(lease) {}

  /// Drops all that waits.
  void begin(std::size_t turns) {
    while (!is_empty()) take();
    if (turns > turns_.size()) turns_.resize(turns);
    for (const int turn : used_) turns_[turn].times = 0;
    used_.clear();
  }

  void add(int turn, const Convoy<Mask>& convoy) {
    if (turns_[turn].table == nullptr) [[unlikely]]
      open(turn);
    turns_[turn].table->add(convoy, lease_);
  }

  [[nodiscard]] bool is_empty() const { return due_.empty(); }
  /// All that waits for the lowest turn. More may then be added for that turn.
  Taken take() {
    if (taken_ != nullptr) spare_.push_back(taken_);
    const int number = due_.top();
    due_.pop();
    Turn& turn = turns_[number];
    taken_ = std::exchange(turn.table, nullptr);
    turn.last_size = static_cast<int>(taken_->size());
    if (turn.times == 0) used_.push_back(number);
    return {number, ++turn.times, *taken_};
  }

 private:
  struct Turn {
    MaskTable<Mask>* table = nullptr;
    int last_size = 0;
    int times = 0;
  };

  [[gnu::noinline]] void open(int turn) {
    if (spare_.empty()) spare_.push_back(&tables_.emplace_back());
    due_.push(turn);
    turns_[turn].table = spare_.back();
    spare_.pop_back();
    turns_[turn].table->clear(turns_[turn].last_size);
  }

  MemoryLease& lease_;
  std::vector<Turn> turns_;
  std::vector<int> used_;
  std::priority_queue<int, std::vector<int>, std::greater<>> due_;
  std::deque<MaskTable<Mask>> tables_;
  std::vector<MaskTable<Mask>*> spare_;
  MaskTable<Mask>* taken_ = nullptr;
};

}  // namespace crayon
