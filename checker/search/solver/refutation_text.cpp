#include "checker/search/solver/refutation_text.hpp"

#include <utility>

#include "generators/formats/graph6.hpp"

namespace crayon {

void RefutationText::define(const GameGraph& game) {
  for (; graphs_ < game.boards().size(); ++graphs_) define_graph(graphs_, game.boards()[graphs_]->graph);
  for (; variables_ < game.variables().size(); ++variables_)
    define_variable(variables_, game.variables()[variables_], game.family());
}

void RefutationText::define_graph(std::size_t number, const Graph& graph) {
  add("\ng ", number);
  add(" " + to_graph6(graph));
}

void RefutationText::define_variable(std::size_t number, const Variable& variable,
                                     const TableFamily& family) {
  add(std::holds_alternative<View>(variable) ? "\nv " : "\no ", number);
  for (const int part : family.numbers_of(variable)) add(" ", part);
}

std::string RefutationText::take() {
  return ("w " + std::to_string(writer_)).append(buffer_.data(), std::exchange(size_, 0)).append("\n");
}

}  // namespace crayon
