import Statement.Triangles
import Library.Degrees
import Library.Example

theorem excludes_of_no_triangle {G : Graph} (h : ¬G.HasTriangle) : G.Excludes [triangle] := by
  simp [Graph.Excludes, Scene.Excludes, triangle]
  grind [Graph.HasTriangle]

theorem path_has_no_triangle : ∀ last, ¬(Graph.path last).HasTriangle := by unfold Graph.HasTriangle; decide
