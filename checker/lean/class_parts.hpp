// Each part of a class: its definition, and what the files of lean/Library prove from that.
#pragma once

#include "checker/lean/formula.hpp"
#include "generators/graph_class.hpp"

namespace crayon::lean {

/// All its strings but the name are Lean.
struct PartInLean {
  std::string module;      ///< that has its theorems
  std::string definition;  ///< of `G`
  std::vector<Never> axioms;
  std::string axioms_text;
  std::string excludes;  ///< takes the definition to `G.Excludes` those axioms
  std::string example;   ///< proves the definition for a path with at most `example_nodes` nodes
  int example_nodes = 3;
  std::string name;
};

PartInLean in_lean(const ClassPart& part);

}  // namespace crayon::lean
