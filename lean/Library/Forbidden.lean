import Statement.Subgraphs
import Library.Degrees
import Library.Example

open Formula Term

/-- The first `size` variables are a copy of that graph. -/
def copyOf (induced : Bool) (size : Nat) (edges : List (Nat × Nat)) : Never :=
  (List.range size).flatMap fun j => (List.range j).flatMap fun i =>
    if (i, j) ∈ edges then [edge (i + 5) (j + 5)]
    else (same (i + 5) (j + 5)).not :: if induced then [(edge (i + 5) (j + 5)).not] else []

def cliqueAxioms : List Never := [[(same x y).not, (edge x y).not]]
def chordalAxioms : List Never := [copyOf true 4 (cycleEdges 3), copyOf true 5 (cycleEdges 4)]

section
variable {G : Graph} {induced : Bool} {size : Nat} {edges : List (Nat × Nat)}

theorem excludes_of_forbidden (h : ¬G.Contains induced size edges) : G.Excludes [copyOf induced size edges] := by
  simp only [Graph.Excludes, List.forall_mem_singleton, Scene.Excludes, copyOf, List.forall_mem_flatMap, List.mem_range]
  refine fun start σ _ vars all => h ⟨fun i => vars (i + 5), fun j small i less => ?_⟩
  have pair := all j small i less
  split at pair
  · have adjacent : G.edge (vars (i + 5)) (vars (j + 5)) := by simpa using pair
    simp [*, G.ne_of_edge adjacent]
  · cases induced <;> simp_all

/-- A shortest path between two nodes with no edge would begin with one. -/
theorem excludes_of_no_induced_path (h : ¬G.Contains true 3 [(0, 1), (1, 2)]) : G.Excludes cliqueAxioms := by
  have complete (u v : G.Node) : u = v ∨ G.edge u v := G.spreads (S := fun v => u = v ∨ G.edge u v) (.inl rfl) (fun v w second near => by
    rcases near with rfl | first
    · exact .inr second
    refine Classical.byContradiction fun apart => h ⟨([u, v, w].getD · u), ?_⟩
    have := G.ne_of_edge first
    have := G.ne_of_edge second
    simp only [Nat.forall_lt_succ_right]
    simp; grind) v
  simp [Graph.Excludes, Scene.Excludes, cliqueAxioms]
  exact fun _ _ _ _ => complete _ _

theorem excludes_of_chordal (h : ∀ last ≥ 3, ¬G.Contains true (last + 1) (cycleEdges last)) : G.Excludes chordalAxioms :=
  (excludes_of_forbidden (h 3 (by decide))).append (excludes_of_forbidden (h 4 (by decide)))

theorem lacks_larger (h : G.size < size) : ¬G.Contains induced size edges :=
  fun ⟨f, copy⟩ => Nat.not_le.2 h (G.le_size f fun j small i less => (copy j small i less).1)

theorem path_is_chordal (last : Fin 3) : ∀ other ≥ 3, ¬(Graph.path last).Contains true (other + 1) (cycleEdges other) :=
  fun _ _ => lacks_larger (by simp [Graph.path]; omega)
end
