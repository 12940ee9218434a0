#include "checker/search/solver/finder.hpp"

#include <cmath>
#include <random>

namespace crayon {
namespace {

/// 1 1 2 1 1 2 4 1 ..., the restart lengths of Luby, Sinclair and Zuckerman; `index` counts from 1.
std::uint64_t luby(std::uint64_t index) {
  while (!std::has_single_bit(index + 1)) index -= std::bit_floor(index) - 1;
  return (index + 1) / 2;
}

/// Whether the guide does this on the observation, at once or when its stays are over.
bool advises(const Algorithm& guide, Observation observation, Move move) {
  for (int stays = 0; stays <= guide.color_count(); ++stays) {
    const int index = guide.match(observation.own, observation.counts);
    if (index == no_rule) break;
    const Rule& rule = guide.rules[index];
    if (rule.target != target_stay)
      return move ==
             (rule.moves() && observation.counts[rule.target] > 0 ? Move{rule.paint, rule.target} : Move());
    if (move == Move{rule.paint, target_stay}) return true;
    observation.own = rule.paint;
  }
  return false;
}

/// How many similar observations have this move, weighted by similarity.
double agreement(const Solver& solver, const Observation& observation, Move move) {
  const GameGraph& game = solver.game();
  double total = 0;
  for (const Solver::Id choice : solver.trail()) {
    const Observation& other = game.observations()[game.observation_of(choice)];
    if (other.own != observation.own || game.move_of(choice) != move) continue;
    double similarity = 1;
    for (int color = 0; color < game.family().colors; ++color)
      similarity *= (other.counts[color] > 0) == (observation.counts[color] > 0) ? 1 : 0.25;
    total += similarity;
  }
  return total;
}

}  // namespace

// A table that sees less is also one that sees more, and it is shorter and quicker to find. Like `fin` in the
// known algorithms, its last color may well be dead.
Finder::Finder(const TableFamily& family, Limits limits) : limits_(std::move(limits)) {
  TableFamily narrower = family;
  trials_.emplace_front().family = family;
  if (std::exchange(narrower.most_counted, 1) > 1 && !narrower.contradiction())
    trials_.emplace_front().family = narrower;
  if (!std::exchange(narrower.dead_color, true) && !narrower.contradiction())
    trials_.emplace_front().family = narrower;
}

std::optional<Candidate> Finder::attempt(std::uint64_t number, std::uint64_t seed,
                                         std::span<const std::unique_ptr<Board>> boards,
                                         const std::vector<Algorithm>& guides,
                                         const std::function<bool(std::uint64_t)>& go_on) {
  std::mt19937_64 random(number + (seed << 32));
  const std::size_t wider = std::min<std::size_t>(number % 2 == 0 ? 0 : 1 + random() % 2, trials_.size() - 1);
  Trial& trial = trials_[wider];
  if (!trial.solver || trial.solver->is_bloated()) trial.solver.emplace(trial.family, limits_, nullptr);
  Solver& solver = *trial.solver;
  const std::size_t turn = number / 2 % (guides.size() + 1);
  const Algorithm* guide = turn < guides.size() ? &guides[turn] : nullptr;
  const std::uint64_t round = number / 2 / (guides.size() + 1);
  // The first searches follow their guides faithfully; later ones disregard some of the advice.
  const double doubt = round == 0 ? 0 : static_cast<double>(random() % 4) / 10;
  std::uniform_real_distribution<double> noise;
  // Good tables finish nodes early, treat similar observations alike and seldom go back to earlier colors.
  const auto sometimes = [&](double weight) { return random() % 2 == 0 ? weight : 0; };
  const double for_progress = sometimes(0.5);
  const double for_habit = sometimes(1);
  const double for_later_colors = sometimes(2);
  const auto preference = [&](Solver::Id choice) {
    const Observation& observation = solver.game().observations()[solver.game().observation_of(choice)];
    const Move move = solver.game().move_of(choice);
    if (guide != nullptr && advises(*guide, observation, move) && noise(random) >= doubt) return -100.0;
    const double appeal = (move.paint == trial.family.colors - 1 ? 3 : 0) +
                          2 * std::sqrt(agreement(solver, observation, move)) +
                          for_progress * std::log1p(solver.new_states_after(choice)) +
                          (solver.was_made_last(choice) ? for_habit : 0) +
                          (move.paint >= observation.own ? for_later_colors : 0);
    return 2 * noise(random) - appeal;
  };
  // A guide may be right all the way, and must then have the time to get there.
  constexpr std::uint64_t stretch = 32;
  std::uint64_t stretches = (guide != nullptr && round == 0 ? 64 : 4) * luby(round + 1);
  solver.assume({}, boards);
  Solver::Outcome outcome = Solver::Outcome::open;
  while (outcome == Solver::Outcome::open && stretches-- > 0 && go_on(stretch))
    outcome = solver.run(stretch, preference);
  if (outcome == Solver::Outcome::found) return solver.candidate();
  for (std::size_t refuted = 0; outcome == Solver::Outcome::refuted && refuted <= wider && is_hopeful();
       ++refuted)
    trials_.pop_front();
  return std::nullopt;
}

}  // namespace crayon
