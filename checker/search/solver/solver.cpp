#include "checker/search/solver/solver.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "support/text.hpp"

namespace crayon {
namespace {

/// A glimpse of everything, so that the choice is tried again.
constexpr PartialTable::Glimpse unseen{~std::uint64_t{0}};

}  // namespace

Solver::Solver(const TableFamily& family, const Limits& limits, RefutationText* refutation)
    : game_(family, limits), refutation_(refutation), nogood_memory_(limits) {
  if (refutation_ != nullptr) refutation_->forget_definitions();
}

void Solver::fit_game() {
  if (entries_.size() == game_.variables().size()) return;
  for (auto variable = static_cast<Id>(entries_.size()); variable < game_.variables().size(); ++variable) {
    entries_.push_back({.choices_left = game_.choices_of(variable).count});
  }
  status_.resize(game_.choices());
  reasons_.resize(game_.choices());
  glimpses_.resize(game_.choices(), unseen);
  nogoods_.fit(game_.choices());
}

void Solver::assume(const Assignments& assignments, std::span<const std::unique_ptr<Board>> boards) {
  while (game_.boards().size() < boards.size()) game_.add(*boards[game_.boards().size()]);
  assumptions_.clear();
  for (const auto& [variable, value] : assignments) {
    const auto [first, count] = game_.choices_of(game_.number_of(variable));
    Id choice = first;
    while (choice < first + count && game_.value_of(choice) != value) ++choice;
    if (choice == first + count) throw std::logic_error("an assumption is outside the family");
    assumptions_.push_back(choice);
  }
  restart();
}

void Solver::restart() {
  ++restarts_;
  take_back({0, 0});
  levels_.clear();
  table_.clear();
  while (table_.open_boards() < std::min(tuning_.boards_at_once, game_.boards().size()))
    table_.open_next_board();
  fit_game();
  if (nogoods_.size() >= tuning_.most_nogoods) nogoods_.keep_best(tuning_.most_nogoods / 2);
  for (std::size_t index = 0; index < assumptions_.size() && !conflict_; ++index) make(assumptions_[index]);
  for (const Id nogood : nogoods_.units()) {
    const Id choice = nogoods_.choices(nogood)[0];
    if (status_[choice] == 0) rule_out(choice, {nogood});
    if (status_[choice] == Nogoods::made && !conflict_) conflict_ = {.reason = {nogood}};
  }
}

void Solver::rule_out(Id choice, const Reason& reason) {
  assert(status_[choice] == 0);
  status_[choice] = Nogoods::ruled_out;
  reasons_[choice] = reason;
  ruled_out_.push_back(choice);
  const Id variable = game_.variable_of(choice);
  if (--entries_[variable].choices_left <= 1) narrowed_.push_back(variable);
}

std::optional<Solver::Reason> Solver::misfit(Id choice) {
  if (!is_ruling(choice) || new_lines_.admits(ruling_of(choice))) return std::nullopt;
  return Reason{.misfit = choice, .rulings = static_cast<std::uint32_t>(rulings_.size())};
}

void Solver::make(Id choice) {
  assert(status_[choice] == 0 && !conflict_);
  constexpr std::size_t deepest = 4000;
  if (trail_.size() == deepest)
    throw LimitReached("the limit of " + counted(deepest, "observation") + " in one table was reached");
  const Id variable = game_.variable_of(choice);
  const auto [first, count] = game_.choices_of(variable);
  for (Id rival = first; rival < first + count; ++rival) status_[rival] |= Nogoods::passed_over;
  status_[choice] = Nogoods::made;
  entries_[variable].last_choice = choice;
  entries_[variable].level = static_cast<Id>(levels_.size());
  entries_[variable].position = static_cast<Id>(trail_.size());
  trail_.push_back(choice);
  recent_[choices_made_++ % recent_.size()] = PartialTable::Glimpse::bit_of(variable);
  if (!table_.choose(choice)) conflict_ = {.reason = {.failure = table_.failure()}};
  if (is_ruling(choice)) {
    if (const std::optional<Reason> reason = misfit(choice)) conflict_ = {.reason = *reason};
    new_lines_.push(ruling_of(choice));
    rulings_.push_back(choice);
  }
  fit_game();
}

void Solver::take_back(Level level) {
  for (; trail_.size() > level.choices_before; trail_.pop_back()) {
    const auto [first, count] = game_.choices_of(game_.variable_of(trail_.back()));
    for (Id choice = first; choice < first + count; ++choice) status_[choice] &= Nogoods::ruled_out;
    table_.undo();
    if (!is_ruling(trail_.back())) continue;
    new_lines_.pop();
    rulings_.pop_back();
  }
  for (; ruled_out_.size() > level.ruled_out_before; ruled_out_.pop_back()) {
    status_[ruled_out_.back()] = 0;
    glimpses_[ruled_out_.back()] = unseen;
    ++entries_[game_.variable_of(ruled_out_.back())].choices_left;
  }
  propagated_ = std::min(propagated_, trail_.size());
  narrowed_.clear();
  conflict_.reset();
}

void Solver::back_to(std::size_t level) {
  if (level >= levels_.size()) return;
  take_back(levels_[level]);
  levels_.resize(level);
}

/// A choice that survived before is tried again only if new states wait, or a variable on its way has
/// changed.
void Solver::look_ahead(Id variable) {
  Entry& entry = entries_[variable];
  std::uint64_t changed = choices_made_ - entry.choices_made > recent_.size() ? ~std::uint64_t{0} : 0;
  for (std::uint64_t made = entry.choices_made; made < choices_made_ && ~changed != 0; ++made)
    changed |= recent_[made % recent_.size()];
  const bool has_new_states = table_.last_arrival(variable) > entry.table_clock;
  entry.choices_made = choices_made_;
  entry.table_clock = table_.clock();
  const auto [first, count] = game_.choices_of(variable);
  for (Id choice = first; choice < first + count; ++choice) {
    if (status_[choice] != 0) continue;
    if (const std::optional<Reason> reason = misfit(choice)) {
      rule_out(choice, *reason);
      continue;
    }
    PartialTable::Glimpse& glimpse = glimpses_[choice];
    const bool is_stale = has_new_states || (glimpse.variables & changed) != 0 || ~glimpse.variables == 0;
    if (is_stale && !table_.look_ahead(choice, glimpse)) rule_out(choice, {.failure = table_.failure()});
  }
  if (count == 1) narrowed_.push_back(variable);
  fit_game();
}

bool Solver::is_too_wide() {
  if (!width_ || !table_.is_wider_than(width_->executions, open_)) return false;
  conflict_ = {.reason = {.failure = table_.failure()}};
  return true;
}

/// The cheap steps come first: nogoods, then last choices, then looks ahead, and only then another board.
/// False on a conflict.
bool Solver::propagate() {
  while (!conflict_) {
    if (propagated_ < trail_.size()) {
      const Id violated = nogoods_.propagate(trail_[propagated_++], status_.data(),
                                             [this](Id choice, Id nogood) { rule_out(choice, {nogood}); });
      if (violated != nobody) conflict_ = {.reason = {violated}};
    } else if (!narrowed_.empty()) {
      const Id variable = narrowed_.back();
      narrowed_.pop_back();
      if (table_.choice_for(variable) != nobody) continue;
      if (entries_[variable].choices_left == 0) {
        conflict_ = {variable};
      } else {
        Id choice = game_.choices_of(variable).first;
        while (status_[choice] != 0) ++choice;
        make(choice);
      }
    } else {
      open_.clear();
      for (const Id variable : table_.met()) {
        if (table_.choice_for(variable) == nobody) open_.push_back(variable);
      }
      std::ranges::sort(open_, std::greater(), [this](Id variable) { return entries_[variable].activity; });
      for (std::size_t index = 0; index < open_.size() && narrowed_.empty(); ++index)
        look_ahead(open_[index]);
      if (open_.empty() && table_.open_boards() < game_.boards().size()) {
        if (!table_.open_next_board()) conflict_ = {.reason = {.failure = table_.failure()}};
        fit_game();
      } else if (narrowed_.empty() && !is_too_wide()) {
        return true;
      }
    }
  }
  return false;
}

Solver::Id Solver::best_to_decide() const {
  return std::ranges::max(open_, {}, [this](Id variable) {
    const Entry& entry = entries_[variable];
    constexpr double least_rewards = 0.1;  // so that the other factors count where there was no conflict
    const double activity = tuning_.follows_conflicts ? entry.activity : 0;
    return (least_rewards * reward_ + activity) * std::sqrt(table_.waiting_on(variable)) / entry.choices_left;
  });
}

void Solver::decide(const Preference& preference) {
  const auto [first, count] = game_.choices_of(best_to_decide());
  std::pair<double, Id> best(std::numeric_limits<double>::infinity(), nobody);
  for (Id choice = first; choice < first + count; ++choice) {
    if (status_[choice] == 0) best = std::min(best, {preference ? preference(choice) : 0, choice});
  }
  assert(best.second != nobody && propagated_ == trail_.size());
  levels_.push_back({trail_.size(), ruled_out_.size()});
  make(best.second);
}

Solver::Outcome Solver::run(std::uint64_t decisions, const Preference& preference) {
  while (true) {
    if (!propagate()) {
      if (!learn()) return Outcome::refuted;
      if (nogoods_.size() >= tuning_.most_nogoods) restart();
    } else if (open_.empty()) {
      return Outcome::found;
    } else if (decisions-- == 0) {
      return Outcome::open;
    } else {
      decide(preference);
    }
  }
}

Candidate Solver::candidate() const {
  Candidate found{game_.family().most_counted, game_.family().dead_color};
  for (const Id variable : table_.met())
    found.assignments.emplace_back(game_.variables()[variable], game_.value_of(table_.choice_for(variable)));
  std::ranges::sort(found.assignments);
  return found;
}

std::pair<Variable, std::vector<Value>> Solver::next_split() const {
  const Id variable = best_to_decide();
  const auto [first, count] = game_.choices_of(variable);
  std::vector<Value> values;
  for (Id choice = first; choice < first + count; ++choice) {
    if (status_[choice] == 0) values.push_back(game_.value_of(choice));
  }
  return {game_.variables()[variable], values};
}

}  // namespace crayon
