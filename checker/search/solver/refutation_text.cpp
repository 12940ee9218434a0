#include "checker/search/solver/refutation_text.hpp"

#include <utility>

#include "generators/formats/graph6.hpp"

namespace crayon {

void RefutationText::define(const GameGraph& game) {
  for (; graphs_ < game.boards().size(); ++graphs_) define_graph(graphs_, game.boards()[graphs_]->graph);
  for (; observations_ < game.observations().size(); ++observations_)
    define_observation(observations_, game.observations()[observations_], game.family());
}

void RefutationText::define_graph(std::size_t number, const Graph& graph) {
  add("\ng ", number);
  add(" " + to_graph6(graph));
}

void RefutationText::define_observation(std::size_t number, const Observation& observation,
                                        const TableFamily& family) {
  add(observation.is_view() ? "\nv " : "\no ", number);
  for (const int part : family.numbers_of(observation)) add(" ", part);
}

std::string RefutationText::take() {
  return ("w " + std::to_string(writer_)).append(buffer_.data(), std::exchange(size_, 0)).append("\n");
}

}  // namespace crayon
