import Statement.Paths

/-- Some subgraph is φ-shaped, by Definition 2 of arXiv 2505.02789: three different paths between `s` and `t`
that share no other node, and an edge from `t` to a node `u` on none of them. -/
def Graph.HasPhi (G : Graph) : Prop :=
  ∃ s t u p₁ p₂ p₃, s ≠ t ∧ G.edge t u ∧ (∀ p ∈ [p₁, p₂, p₃], G.IsPath t p s ∧ u ∉ p) ∧
    [p₁, p₂, p₃].Pairwise fun p q => p ≠ q ∧ ∀ v ∈ p, v ∈ q → v = s ∨ v = t
