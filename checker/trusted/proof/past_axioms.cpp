// The open nodes are a path from s to a, the *way*. Each has the one before it as its parent.
#include "checker/trusted/proof/axioms.hpp"

namespace crayon::proof_checker {

Axioms axioms_of_past() {
  return {// Only the start and the nodes that were never stood on have no parent.
          "sees_parent(x, *, 2)", "sees_parent(s, *)", "is(x, <used>), not same(x, s), not sees_parent(x, *)",
          "is(x, <fresh>), not same(x, a), sees_parent(x, *)", "sees_parent(x, <fresh>)",
          "is(x, <fresh>), sees_child(x, *)", "sees_child(x, <fresh>), not parent(x, a)",
          // The way.
          "not is(s, <open>)", "not is(a, <open>)", "is(x, <open> <fresh>), not same(x, a)",
          "is(x, <open>), not same(x, s), not sees_parent(x, <open>)",
          "is(x, <open>), not same(x, a), not sees_child(x, <open>)", "sees_child(x, <open>, 2)",
          "not is(x, <open>), sees_child(x, <open>)", "parent(x, y), is(y, <open>), above(x, z), above(z, y)",
          // Its ends.
          "above(x, s)", "above(a, x), is(x, <open>)", "sees_above(s, *)", "sees_child(a, <open>)",
          "sees_other(a, <open>)", "parent(s, x), is(x, <open>), sees_above(x, *)",
          "parent(x, a), sees_other(x, <open>)", "same(a, s), total(<open>, 2)",
          "parent(s, a), total(<open>, 3)",
          // Every open node is above every other node.
          "not is(x, <open>), sees_other(x, <open>)",
          // A recent node was painted after the start.
          "is(s, <recent>)", "is(x, <recent> <fresh>)"};
}

}  // namespace crayon::proof_checker
