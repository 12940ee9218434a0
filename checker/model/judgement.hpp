// What makes the end of an execution good.
#pragma once

#include <optional>

#include "checker/model/failure.hpp"
#include "generators/graph.hpp"

namespace crayon {

enum class Ending : std::uint8_t { none, stop, no_rule, absent_color };

/// Nothing if an execution that ends so, on the node `at`, is a success.
constexpr std::optional<Failure> judge(Ending ending, int at, int start, NodeSet unvisited) {
  if (ending != Ending::stop) return ending == Ending::no_rule ? Failure::no_rule : Failure::absent_color;
  if (unvisited != 0) return Failure::unvisited;
  return at == start ? std::nullopt : std::optional(Failure::wrong_stop);
}

}  // namespace crayon
