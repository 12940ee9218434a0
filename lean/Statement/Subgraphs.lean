import Statement.Model

/-- It has a subgraph, or an induced one, that is the graph with these edges on the nodes 0 to `size` - 1. -/
def Graph.Contains (G : Graph) (induced : Bool) (size : Nat) (edges : List (Nat × Nat)) : Prop :=
  ∃ f : Nat → G.Node, ∀ j < size, ∀ i < j,
    f i ≠ f j ∧ if (i, j) ∈ edges then G.edge (f i) (f j) else induced → !G.edge (f i) (f j)
/-- The edges of the cycle on the nodes 0 to `last`, each with its lower end first. -/
def cycleEdges (last : Nat) : List (Nat × Nat) := (0, last) :: (List.range last).map fun i => (i, i + 1)
