import Statement.Bipartite
import Library.Forbidden

def bipartiteAxioms : List Never := [triangle, copyOf false 5 (cycleEdges 4)]

theorem excludes_of_bipartite {G : Graph} (h : G.IsBipartite) : G.Excludes bipartiteAxioms := by
  obtain ⟨side, sides⟩ := h
  refine .append (some := [triangle]) ?_ (excludes_of_forbidden fun ⟨f, copy⟩ => ?_)
  · simp [Graph.Excludes, Scene.Excludes, triangle]
    intro _ _ _ vars
    have := And.intro (sides (vars 5) (vars 6)) <| And.intro (sides (vars 6) (vars 7)) (sides (vars 5) (vars 7))
    clear sides
    revert this
    cases side (vars 5) <;> cases side (vars 6) <;> cases side (vars 7) <;> simp +contextual
  · have along (i j : Nat) (h : j < 5 ∧ i < j ∧ (i, j) ∈ cycleEdges 4 := by decide) : side (f i) ≠ side (f j) :=
      sides _ _ (by simpa [h.2.2] using (copy j h.1 i h.2.1).2)
    have := And.intro (along 0 1) <| And.intro (along 1 2) <| And.intro (along 2 3) <| And.intro (along 3 4) (along 0 4)
    revert this
    cases side (f 0) <;> cases side (f 1) <;> cases side (f 2) <;> cases side (f 3) <;> cases side (f 4) <;> decide

theorem path_is_bipartite (last : Fin 3) : (Graph.path last).IsBipartite := ⟨fun v => v.val == 1, by revert last; decide⟩
