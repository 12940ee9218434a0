// What the solver learns from a conflict, and how it writes that into the refutation.
#include <algorithm>
#include <cassert>

#include "checker/search/solver/solver.hpp"

namespace crayon {
namespace {

constexpr double reward_share_in_nogood = 0.3;  ///< a variable that is resolved away gets the whole reward
constexpr double reward_growth = 1.03;          ///< with each conflict, so that older ones fade
constexpr double largest_reward = 1e100;        ///< before all activities are scaled down
constexpr std::size_t bytes_per_nogood = 64, bytes_per_choice = 8;

}  // namespace

template <class Visit>
void Solver::for_each_culprit(const Reason& reason, const Visit& visit) {
  if (reason.misfit != nobody) {
    visit(game_.variable_of(reason.misfit));
    for (const std::size_t position : new_lines_.objections_to(ruling_of(reason.misfit), reason.rulings))
      visit(game_.variable_of(rulings_[position]));
    return;
  }
  if (reason.nogood == nobody) return table_.for_each_culprit(reason.failure, visit);
  for (const Id choice : nogoods_.choices(reason.nogood)) visit(game_.variable_of(choice));
}

template <class Visit>
void Solver::for_each_culprit_of_rivals(Id variable, const Visit& visit) {
  const auto [first, count] = game_.choices_of(variable);
  for (Id choice = first; choice < first + count; ++choice) {
    if (status_[choice] != Nogoods::made) for_each_culprit(reasons_[choice], visit);
  }
}

/// Learns the nogood of the first unique implication point (first UIP). It begins with the *culprits*, the
/// choices that the conflict rests on. While the latest two are of one level, the latest was propagated, and
/// is replaced by the culprits of its rivals' being ruled out. The one left of the highest level is the first
/// UIP. The solver jumps back to the level of the next culprit, where the nogood rules the UIP out. On level
/// 0 it goes on until only assumptions are left, and returns false.
///
/// Invariant: all culprits are on the trail, and no correct table has them all. Each replacement is one split
/// in the certificate.
bool Solver::learn() {
  ++conflicts_;
  table_.forget_walks();
  culprits_.clear();
  resolved_.clear();
  const auto blame = [this](Id variable) {
    if (std::exchange(entries_[variable].blamed_in, conflicts_) == conflicts_) return;
    assert(table_.choice_for(variable) != nobody);
    assert(resolved_.empty() || entries_[variable].position < entries_[resolved_.back()].position);
    culprits_.push_back(variable);
  };
  if (const Id exhausted = conflict_->exhausted; exhausted == nobody) {
    for_each_culprit(conflict_->reason, blame);
  } else {
    entries_[exhausted].blamed_in = conflicts_;
    entries_[exhausted].activity += reward_;
    for_each_culprit_of_rivals(exhausted, blame);
  }
  const auto position = [this](Id variable) { return entries_[variable].position; };
  const auto bring_latest_to = [&](std::size_t place) {
    if (place < culprits_.size())
      std::iter_swap(culprits_.begin() + place,
                     std::ranges::max_element(culprits_.begin() + place, culprits_.end(), {}, position));
  };
  const auto level_at = [&](std::size_t place) {
    return place < culprits_.size() ? entries_[culprits_[place]].level : 0;
  };
  while (true) {
    bring_latest_to(0);
    bring_latest_to(1);
    if (level_at(0) > level_at(1) || culprits_.empty() || position(culprits_[0]) < assumptions_.size()) break;
    assert(entries_[culprits_[0]].choices_left == 1);
    resolved_.push_back(std::exchange(culprits_[0], culprits_.back()));
    culprits_.pop_back();
    entries_[resolved_.back()].activity += reward_;
    for_each_culprit_of_rivals(resolved_.back(), blame);
  }

  learned_.clear();
  std::uint64_t levels = 0;
  for (const Id variable : culprits_) {
    learned_.push_back(table_.choice_for(variable));
    levels |= bit(static_cast<int>(entries_[variable].level % 64));
    entries_[variable].activity += reward_share_in_nogood * reward_;
  }
  reward_ *= reward_growth;
  if (reward_ > largest_reward) {
    for (Entry& entry : entries_) entry.activity /= reward_;
    reward_ = 1;
  }

  if (level_at(0) == 0) {
    assumptions_needed_ = culprits_.empty() ? 0 : position(culprits_[0]) + 1;
    write_nogood(final_nogood);
    return false;
  }
  const Id nogood = nogoods_.add(learned_, size_of(levels));
  nogood_memory_.grow_to(nogoods_.size() * (bytes_per_nogood + bytes_per_choice * learned_.size()));
  write_nogood(nogood + 1);
  back_to(level_at(1));
  assert(std::all_of(learned_.begin() + 1, learned_.end(),
                     [this](Id choice) { return status_[choice] == Nogoods::made; }));
  rule_out(learned_[0], {nogood});
  return true;
}

void Solver::write_reason(const Reason& reason) {
  if (reason.misfit != nobody)
    refutation_->no_lines_fit();
  else if (reason.nogood == nobody)
    refutation_->fails_on(reason.failure.graph);
  else
    refutation_->cite_nogood(reason.nogood + 1);
}

/// The earliest of so many resolved choices is a split with one case left, which holds the rest.
void Solver::write_steps(std::size_t count) {
  const Id variable = count > 0 ? resolved_[count - 1] : conflict_->exhausted;
  if (variable == nobody) return write_reason(conflict_->reason);
  refutation_->split(variable);
  const auto [first, choices] = game_.choices_of(variable);
  for (Id choice = first; choice < first + choices; ++choice) {
    if (status_[choice] == Nogoods::made)
      write_steps(count - 1);
    else
      write_reason(reasons_[choice]);
  }
}

void Solver::write_nogood(Id number) {
  if (refutation_ == nullptr) return;
  refutation_->define(game_);
  refutation_->begin_nogood(number);
  for (const Id choice : learned_) {
    const Id variable = game_.variable_of(choice);
    refutation_->assume(variable, choice - game_.choices_of(variable).first);
  }
  refutation_->end_assumptions();
  write_steps(resolved_.size());
}

}  // namespace crayon
