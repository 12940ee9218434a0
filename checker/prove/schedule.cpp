#include "checker/prove/schedule.hpp"

#include "checker/trusted/proof/proof_checker.hpp"

namespace crayon::prover {
namespace {

bool looks_at_younger_neighbors(const Algorithm& algorithm) {
  return std::ranges::any_of(algorithm.lemmas, [](const StatedLemma& stated) {
    return std::ranges::any_of(stated.lemma,
                               [](const Literal& literal) { return literal.atom.link == Link::younger; });
  });
}

/// The witnesses that the checker would need: one for each order and sort.
std::size_t extremes_for(Means used, std::size_t colors) {
  const std::size_t sorts = (colors << size_of(used & (means::tree | means::recency))) + 1;
  return sorts * std::ranges::count_if(means::orders, [&](Means order) { return (used & order) != 0; });
}

}  // namespace

std::vector<Task> round_for(const RuleTable& table, GraphFamily family, const Limits& limits) {
  using namespace means;
  constexpr Means by_age = ages | oldest | counts;
  const bool has_cycles = !family.graph_class.is_forest();
  std::vector<Task> tasks = {{by_age},
                             {by_age | previous},
                             {},
                             {by_age | previous | shapes, 1},
                             {tree | kin},
                             {tree | kin | topmost, has_cycles ? 1 : 0},
                             {tree | nearest, has_cycles ? 0 : 1},
                             {ages | youngest | sets | pairs | local, 2},
                             {ages | oldest | youngest | sets, 2},
                             {by_age | previous | shapes | pairs, 3},
                             {tree | nearest | pairs, 3}};
  // The words of an author's lemmas tell what kind of proof they are from.
  const Algorithm& algorithm = table.algorithm();
  const Means hinted =
      (means_of_lemmas(algorithm) & tree) | (looks_at_younger_neighbors(algorithm) ? youngest : 0);
  const bool jumps = is_seen_to_jump(table, family, limits);
  constexpr int delay = 2;
  for (Task& task : tasks) {
    if (!task.means) continue;
    if (hinted != 0) {
      task.lag = (*task.means & hinted) != 0 ? std::max(task.lag - delay, 0) : task.lag + delay;
    } else if (jumps && (*task.means & tree) != 0) {
      task.lag += delay;
    }
  }
  std::erase_if(tasks, [&](const Task& task) {
    return task.means && extremes_for(*task.means | means_of_lemmas(algorithm), algorithm.colors.size()) >
                             proof_checker::most_extremes;
  });
  return tasks;
}

AttemptPlan plan_for(Means means, int turn, std::uint64_t seed) {
  // Asking for evidence keeps out most lemmas that fit the samples by chance, but also some on rare rules.
  constexpr std::array<std::size_t, 3> evidence = {8, 8, 1};
  // With few counts to choose from, lemmas are longer.
  const std::int64_t effort = (means & means::counts) != 0 ? 500000 : 3000000;
  const Sampling sampling{.seed = seed + 0x9E3779B97F4A7C15U * turn,
                          .most_nodes = 12 + 2 * std::min(turn / 2, 4),
                          .steps = std::size_t{50000} << std::min((turn + 1) / 2, 4),
                          .evidence = evidence[turn % evidence.size()],
                          .effort = effort};
  return {means, sampling, std::uint64_t{1500} << std::min((turn + 1) / 2, 20)};
}

}  // namespace crayon::prover
