import Library.Degrees
import Library.Example

open Formula Term

def forestAxioms : List Never := [[cyclic.not, hasBehind 2], cyclic.not :: triangle]
def treeAxioms : List Never := forestAxioms ++ [[cyclic]]
def treeOrCycleAxioms : List Never := forestAxioms ++ [[cyclic, hasDegree 3], [cyclic, (hasDegree 2).not]]

section
variable {G : Graph}

theorem excludes_forestAxioms : G.Excludes forestAxioms := by
  intro start σ _
  simp only [forestAxioms, List.forall_mem_cons]
  and_intros <;> simp [Scene.Excludes, triangle]
  · intro vars acyclic
    refine Nat.lt_of_not_le fun two => ?_
    obtain ⟨u, v, ⟨toU, fromU⟩, ⟨toV, fromV⟩, differ⟩ := two_of_count two
    exact acyclic (G.cycle_of_joins toU toV differ (fromU.trans fromV.symm))
  · intro vars acyclic first second
    refine Bool.eq_false_iff.2 fun third => acyclic (G.cycle_of_joins first third (G.ne_of_edge second) ?_)
    exact G.joins_in_triangle first third second

theorem excludes_of_tree (h : ¬G.HasCycle) : G.Excludes treeAxioms :=
  excludes_forestAxioms.append (by simp [Graph.Excludes, Scene.Excludes, h])

theorem excludes_of_tree_or_cycle (h : ¬G.HasCycle ∨ ∀ v, G.degree v = 2) : G.Excludes treeOrCycleAxioms :=
  excludes_forestAxioms.append (by rcases h with h | h <;> simp [Graph.Excludes, Scene.Excludes, h])

theorem path_has_no_cycle (last : Fin 3) : ¬(Graph.path last).HasCycle := by
  rintro ⟨u, l, v, ⟨walk, distinct⟩, long, closes⟩
  have short : l.length ≤ last + 1 := Graph.length_le_size distinct
  have noTriangle : ∀ last u v w, ¬((Graph.path last).edge u v ∧ (Graph.path last).edge v w ∧ (Graph.path last).edge u w) := by
    decide
  match walk with
  | .single _ | .cons _ (.single _) => simp at long
  | .cons first (.cons second (.single _)) => exact noTriangle _ _ _ _ ⟨first, second, closes⟩
  | .cons _ (.cons _ (.cons _ rest)) => have := List.length_pos_of_mem rest.head_mem; simp at short; omega
end
