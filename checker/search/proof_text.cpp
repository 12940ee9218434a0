#include "checker/search/proof_text.hpp"

#include <utility>

#include "generators/formats/graph6.hpp"

namespace crayon {

void ProofText::define(const GameGraph& game) {
  for (; graphs_ < game.boards().size(); ++graphs_) define_graph(graphs_, game.boards()[graphs_]->graph);
  for (; observations_ < game.observations().size(); ++observations_)
    define_observation(observations_, game.observations()[observations_], game.family().counts_seen());
}

void ProofText::define_graph(std::size_t number, const Graph& graph) {
  add("\ng ", number);
  add(" " + to_graph6(graph));
}

void ProofText::define_observation(std::size_t number, const Observation& observation, int counts) {
  add("\no ", number);
  add(" ", observation.own);
  for (int color = 0; color < counts; ++color) add(" ", observation.counts[color]);
}

std::string ProofText::take() {
  return ("w " + std::to_string(writer_)).append(buffer_.data(), std::exchange(size_, 0)).append("\n");
}

}  // namespace crayon
