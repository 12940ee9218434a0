import Statement.Paths

/-- It has a minor on the nodes 0 to `size` - 1, with an edge for each `i < j` that are `adjacent`. -/
def Graph.HasMinor (G : Graph) (size : Nat) (adjacent : Nat → Nat → Bool) : Prop :=
  ∃ part : Nat → G.Node → Prop, ∀ j < size,
    (∃ v, part j v ∧ ∀ u, part j u → G.Joins (part j) u v) ∧
    ∀ i < j, (∀ v, ¬(part i v ∧ part j v)) ∧ (adjacent i j → ∃ u v, part i u ∧ part j v ∧ G.edge u v)
def Graph.HasCliqueMinor (G : Graph) (size : Nat) : Prop := G.HasMinor size fun _ _ => true
def Graph.HasBicliqueMinor (G : Graph) (a b : Nat) : Prop := G.HasMinor (a + b) fun i j => i < a && a ≤ j
