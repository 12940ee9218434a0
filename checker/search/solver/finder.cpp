#include "checker/search/solver/finder.hpp"

#include <cmath>
#include <random>

namespace crayon {
namespace {

// What speaks for a move. Good tables finish nodes early, treat similar observations alike and seldom go back
// to earlier colors. Each of the last three counts in half of the attempts.
constexpr double for_advice = 100, for_last_color = 3, for_agreement = 2, for_chance = 2;
constexpr double for_progress = 0.5, for_habit = 1, for_later_colors = 2;
/// What is left of the similarity of two observations by each color that only one of them shows.
constexpr double similarity_per_difference = 0.25;

const Observation& observation_of(Solver::Id choice, const GameGraph& game) {
  return std::get<Observation>(game.variables()[game.variable_of(choice)]);
}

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
    const Observation& other = observation_of(choice, game);
    if (other.own != observation.own || std::get<Move>(game.value_of(choice)) != move) continue;
    double similarity = 1;
    for (int color = 0; color < game.family().colors; ++color)
      similarity *=
          (other.counts[color] > 0) == (observation.counts[color] > 0) ? 1 : similarity_per_difference;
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
  // Attempts come in pairs with one guide, and the second of each has a wider family.
  const std::uint64_t pair = number / 2;
  const bool is_widened = number % 2 != 0;
  const std::size_t wider = std::min<std::size_t>(is_widened ? 1 + random() % 2 : 0, trials_.size() - 1);
  Trial& trial = trials_[wider];
  if (!trial.solver || trial.solver->is_bloated()) trial.solver.emplace(trial.family, limits_, nullptr);
  Solver& solver = *trial.solver;
  const std::size_t turn = pair % (guides.size() + 1);
  const Algorithm* guide = turn < guides.size() ? &guides[turn] : nullptr;
  const std::uint64_t round = pair / (guides.size() + 1);
  // The first attempts follow their guides faithfully; later ones disregard some of the advice.
  constexpr std::array doubts = {0.0, 0.1, 0.2, 0.3};
  const double doubt = round == 0 ? 0 : doubts[random() % doubts.size()];
  std::uniform_real_distribution<double> noise;
  const auto sometimes = [&](double weight) { return random() % 2 == 0 ? weight : 0; };
  const double progress = sometimes(for_progress);
  const double habit = sometimes(for_habit);
  const double later_colors = sometimes(for_later_colors);
  const auto preference = [&](Solver::Id choice) {
    const Observation& observation = observation_of(choice, solver.game());
    const Move move = std::get<Move>(solver.game().value_of(choice));
    if (guide != nullptr && advises(*guide, observation, move) && noise(random) >= doubt) return -for_advice;
    const double appeal = (move.paint == trial.family.colors - 1 ? for_last_color : 0) +
                          for_agreement * std::sqrt(agreement(solver, observation, move)) +
                          progress * std::log1p(solver.new_states_after(choice)) +
                          (solver.was_made_last(choice) ? habit : 0) +
                          (move.paint >= observation.own ? later_colors : 0);
    return for_chance * noise(random) - appeal;
  };
  // A guide may be right all the way, and must then have the time to get there.
  constexpr std::uint64_t stretch = 32;
  constexpr std::uint64_t faithful_stretches = 64;
  constexpr std::uint64_t other_stretches = 4;
  std::uint64_t stretches =
      (guide != nullptr && round == 0 ? faithful_stretches : other_stretches) * luby(round + 1);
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
