#include "checker/search/finder.hpp"

#include <cmath>
#include <random>

namespace crayon {
namespace {

/// 1 1 2 1 1 2 4 1 ..., the restart lengths of Luby, Sinclair and Zuckerman; `index` counts from 1.
std::uint64_t luby(std::uint64_t index) {
  while (!std::has_single_bit(index + 1)) index -= std::bit_floor(index) - 1;
  return (index + 1) / 2;
}

/// What the guide does on an observation once its stays are over.
std::optional<Move> advice(const Algorithm& guide, Observation observation) {
  for (int stays = 0; stays <= guide.color_count(); ++stays) {
    const int index = guide.match(observation.own, observation.counts);
    if (index == no_rule) break;
    const Rule& rule = guide.rules[index];
    if (rule.target != target_stay)
      return rule.moves() && observation.counts[rule.target] > 0 ? Move{rule.paint, rule.target} : Move();
    observation.own = rule.paint;
  }
  return std::nullopt;
}

}  // namespace

Finder::Finder(const Puzzle& puzzle, Sight sight, const std::vector<Algorithm>& guides, const Limits& limits)
    : puzzle_(puzzle), sight_(sight), guides_(guides), limits_(limits) {}

Backtracker& Finder::backtracker_for(Sight sight) {
  constexpr std::size_t most_states = 1000000;
  std::optional<Backtracker>& backtracker = backtrackers_[static_cast<int>(sight)];
  if (!backtracker || backtracker->table().game().states() > most_states)
    backtracker.emplace(puzzle_, sight, limits_);
  return *backtracker;
}

std::optional<Candidate> Finder::attempt(std::uint64_t number, const std::function<bool()>& go_on) {
  std::mt19937_64 random(number);
  // A table that sees less is also one that sees more, and it is shorter and quicker to find.
  const int sharper = number % 2 == 0 ? 0 : 1 + static_cast<int>(random() % 2);
  const auto sight = static_cast<Sight>(std::max(weakest_sight_ - sharper, static_cast<int>(sight_)));
  const std::size_t turn = number / 2 % (guides_.size() + 1);
  const Algorithm* guide = turn < guides_.size() ? &guides_[turn] : nullptr;
  const std::uint64_t round = number / 2 / (guides_.size() + 1);
  // The first searches follow their guides faithfully; later ones disregard some of the advice.
  const double doubt = round == 0 ? 0 : static_cast<double>(random() % 4) / 10;
  std::uniform_real_distribution<double> noise;
  // Good tables finish nodes early, treat similar observations alike and seldom go back to earlier colors.
  const auto sometimes = [&](double weight) { return random() % 2 == 0 ? weight : 0; };
  const double for_progress = sometimes(0.5);
  const double for_habit = sometimes(1);
  const double for_later_colors = sometimes(2);
  const auto preference = [&](const Prospect& prospect) {
    if (guide != nullptr && advice(*guide, prospect.observation) == prospect.move && noise(random) >= doubt)
      return -100.0;
    const double appeal = (prospect.move.paint == puzzle_.colors - 1 ? 3 : 0) +
                          2 * std::sqrt(prospect.agreement) + for_progress * std::log1p(prospect.new_states) +
                          (prospect.tried_last ? for_habit : 0) +
                          (prospect.move.paint >= prospect.observation.own ? for_later_colors : 0);
    return 2 * noise(random) - appeal;
  };
  // A guide may be right all the way, and must then have the time to get there.
  std::uint64_t splits_left = (guide != nullptr && round == 0 ? 2048 : 128) * luby(round + 1);
  Backtracker& backtracker = backtracker_for(sight);
  backtracker.restart({});
  Answer answer =
      backtracker.search({.go_on = [&] { return splits_left-- > 0 && go_on(); },
                          .preference = preference,
                          .all_paints = guide != nullptr || sight == Sight::presence_without_last});
  if (answer.kind == Answer::Kind::refuted)
    weakest_sight_ = std::min(weakest_sight_, static_cast<int>(sight) - 1);
  return answer.kind == Answer::Kind::found ? std::optional(std::move(answer.candidate)) : std::nullopt;
}

}  // namespace crayon
