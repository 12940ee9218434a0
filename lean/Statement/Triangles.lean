import Statement.Model

def Graph.HasTriangle (G : Graph) : Prop := ∃ u v w, G.edge u v ∧ G.edge v w ∧ G.edge u w
