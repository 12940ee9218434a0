import Statement.Model

/-- A path is a walk that repeats no node. -/
def Graph.IsPath (G : Graph) (u : G.Node) (l : List G.Node) (v : G.Node) : Prop := Walk G.edge u l v ∧ l.Nodup
def Graph.HasCycle (G : Graph) : Prop := ∃ u l v, G.IsPath u l v ∧ 3 ≤ l.length ∧ G.edge u v
/-- Some walk from `u` to `v` has only nodes of the set `S`. -/
def Graph.Joins (G : Graph) (S : G.Node → Prop) (u v : G.Node) : Prop := ∃ l, Walk G.edge u l v ∧ ∀ w ∈ l, S w
