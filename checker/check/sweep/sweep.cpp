#include "checker/check/sweep/sweep.hpp"

#include "checker/check/sweep/running_sweep.hpp"
#include "generators/enumeration/census.hpp"

namespace crayon {

SweepResult sweep(const SweepSpec& spec, const SweepOptions& options, const GraphStream& supplied) {
  if (const auto refusal = too_many_graphs(spec.family, spec.most_nodes))
    return {.spec = spec, .shortfall = *refusal};
  if (spec.enumerates() && spec.start) {
    try {
      static_cast<void>(NamedGraph{Graph(spec.fewest_nodes)}.node_named(*spec.start));
    } catch (const InputError& error) {
      throw InputError(std::string("--start must exist at every size, but at the smallest ") + error.what());
    }
  }
  RunningSweep run(spec, options);
  if (spec.enumerates()) {
    for (PieceId first{spec.fewest_nodes, 0}; first.stage <= spec.most_nodes && !run.is_moot(first);
         ++first.stage) {
      run.attempt(first, [&] { sweep_size(run, first.stage); });
      if (options.size_done) run.announce(first.stage);
    }
  } else {
    sweep_stream(run, supplied);
  }
  return run.finish();
}

SweepSpec all_graphs(Algorithm algorithm, GraphFamily family, int most_nodes) {
  return {.algorithm = std::move(algorithm), .family = family, .fewest_nodes = 1, .most_nodes = most_nodes};
}

}  // namespace crayon
