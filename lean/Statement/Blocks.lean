import Statement.Paths

/-- The nodes of `B` are connected, and stay so without any one of them. -/
def Graph.Inseparable (G : Graph) (B : G.Node → Prop) : Prop :=
  ∀ u v, B u → B v → G.Joins B u v ∧ ∀ w, u ≠ w → v ≠ w → G.Joins (fun x => B x ∧ x ≠ w) u v
/-- A block is a maximal such set. -/
def Graph.IsBlock (G : Graph) (B : G.Node → Prop) : Prop :=
  G.Inseparable B ∧ ∀ C, G.Inseparable C → (∀ v, B v → C v) → ∀ v, C v → B v
/-- No node of the block has three neighbors in it. So it is a node, an edge or a cycle. -/
def Graph.IsThin (G : Graph) (B : G.Node → Prop) : Prop :=
  ∀ v a b c, B v → (∀ u ∈ [a, b, c], B u ∧ G.edge v u) → a = b ∨ a = c ∨ b = c
def Graph.IsClique (G : Graph) (B : G.Node → Prop) : Prop := ∀ u v, B u → B v → u ≠ v → G.edge u v
def Graph.IsBiclique (G : Graph) (B : G.Node → Prop) : Prop :=
  ∃ side : G.Node → Bool, ∀ u v, B u → B v → G.edge u v = (side u != side v)
def Graph.HasTriangleIn (G : Graph) (B : G.Node → Prop) : Prop :=
  ∃ u v w, B u ∧ B v ∧ B w ∧ G.edge u v ∧ G.edge v w ∧ G.edge u w
