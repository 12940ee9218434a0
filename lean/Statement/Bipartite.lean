import Statement.Model

def Graph.IsBipartite (G : Graph) : Prop := ∃ side : G.Node → Bool, ∀ u v, G.edge u v → side u ≠ side v
