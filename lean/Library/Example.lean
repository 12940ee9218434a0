import Library.Counting

/-! Paths with up to three nodes show that a class has members. -/

def Graph.path (last : Fin 3) : Graph where
  size := last + 1
  edge u v := u.val + 1 == v.val || v.val + 1 == u.val
  symmetric := by revert last; decide
  loopless := by revert last; decide
  connected u v := by
    obtain rfl | edge | ⟨w, first, second⟩ :
        u = v ∨ (u.val + 1 == v.val || v.val + 1 == u.val) ∨ ∃ w : Fin (last + 1),
          (u.val + 1 == w.val || w.val + 1 == u.val) ∧ (w.val + 1 == v.val || v.val + 1 == w.val) := by
      revert last; decide
    · exact ⟨_, .single u⟩
    · exact ⟨_, .cons edge (.single v)⟩
    · exact ⟨_, .cons first (.cons second (.single v))⟩

theorem Graph.length_le_size {G : Graph} {l : List G.Node} (distinct : l.Nodup) : l.length ≤ G.size :=
  Nat.le_trans (le_count (P := fun _ => True) distinct (by simp)) count_le

theorem Graph.degree_le_size (G : Graph) (v : G.Node) : G.degree v ≤ G.size := G.degree_eq v ▸ count_le

theorem Graph.le_size {G : Graph} {size : Nat} (f : Nat → G.Node) (distinct : ∀ j < size, ∀ i < j, f i ≠ f j) :
    size ≤ G.size := by
  simpa using G.length_le_size (l := (List.range size).map f)
    (List.pairwise_iff_getElem.2 fun i j _ small less => by simpa using distinct j (by simpa using small) i less)
