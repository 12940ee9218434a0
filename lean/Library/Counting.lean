import Statement.Model

/-! Counts and sums over the nodes, and what else follows from their being finitely many. -/

section
variable {n : Nat} {P Q : Fin n → Prop}

open Classical in
noncomputable def members (P : Fin n → Prop) : List (Fin n) := (List.finRange n).filter (P ·)
noncomputable def count (P : Fin n → Prop) : Nat := (members P).length

@[simp] theorem mem_members {v : Fin n} : v ∈ members P ↔ P v := by simp [members]
theorem nodup_members : (members P).Nodup := (List.nodup_finRange n).filter _

theorem le_count {l : List (Fin n)} (distinct : l.Nodup) (all : ∀ v ∈ l, P v) : l.length ≤ count P :=
  distinct.length_le_of_subset fun v hv => mem_members.2 (all v hv)

theorem count_mono (h : ∀ v, P v → Q v) : count P ≤ count Q :=
  le_count nodup_members fun v hv => h v (mem_members.1 hv)

theorem count_lt (h : ∀ v, P v → Q v) {v : Fin n} (inQ : Q v) (notInP : ¬P v) : count P < count Q :=
  le_count (l := v :: members P) (by simp [notInP, nodup_members]) (by simpa [inQ] using h)

theorem count_le : count P ≤ n := by
  simpa [count] using (nodup_members (P := P)).length_le_of_subset fun v _ => List.mem_finRange v

@[simp] theorem one_le_count : 1 ≤ count P ↔ ∃ v, P v := by
  simp [count, Nat.succ_le_iff, List.length_pos_iff_exists_mem]

theorem two_of_count (h : 2 ≤ count P) : ∃ u v, P u ∧ P v ∧ u ≠ v := by
  have distinct := nodup_members (P := P)
  have all : ∀ v ∈ members P, P v := by simp
  unfold count at h
  match members P, h, distinct, all with
  | u :: v :: _, _, distinct, all => exact ⟨u, v, by grind⟩

theorem three_of_count (h : 3 ≤ count P) : ∃ u v w, P u ∧ P v ∧ P w ∧ u ≠ v ∧ u ≠ w ∧ v ≠ w := by
  have distinct := nodup_members (P := P)
  have all : ∀ v ∈ members P, P v := by simp
  unfold count at h
  match members P, h, distinct, all with
  | u :: v :: w :: _, _, distinct, all => exact ⟨u, v, w, by grind⟩

theorem exists_outside {l : List (Fin n)} (h : l.length < count P) : ∃ v, P v ∧ v ∉ l :=
  Classical.byContradiction fun none => Nat.not_le.2 h <|
    nodup_members.length_le_of_subset fun v member => by have := mem_members.1 member; grind

/-- A set that is not empty has a first member in any order. -/
theorem exists_first {R : Fin n → Fin n → Prop} (irreflexive : ∀ v, ¬R v v)
    (transitive : ∀ u v w, R u v → R v w → R u w) {v : Fin n} (member : P v) : ∃ u, P u ∧ ∀ w, P w → ¬R w u := by
  by_cases earlier : ∃ w, P w ∧ R w v
  · obtain ⟨w, hw, before⟩ := earlier
    have : count (R · w) < count (R · v) := count_lt (fun u h => transitive u w v h before) before (irreflexive w)
    exact exists_first irreflexive transitive hw
  · exact ⟨v, member, fun w hw before => earlier ⟨w, hw, before⟩⟩
termination_by count (R · v)

def sumOf (f : Fin n → Nat) : Nat := ((List.finRange n).map f).sum

open Classical in
/-- The weight if the fact holds, and else 0. -/
noncomputable def weightIf (fact : Prop) (weight : Nat) : Nat := if fact then weight else 0

theorem sumOf_mono {f g : Fin n → Nat} (h : ∀ v, f v ≤ g v) : sumOf f ≤ sumOf g := by
  unfold sumOf
  induction List.finRange n with
  | nil => simp
  | cons v _ ih => simpa using Nat.add_le_add (h v) ih

theorem sumOf_add (f g : Fin n → Nat) : sumOf (fun v => f v + g v) = sumOf f + sumOf g := by
  unfold sumOf
  induction List.finRange n with
  | nil => simp
  | cons v _ ih => simp only [List.map_cons, List.sum_cons]; omega

theorem sumOf_weightIf (weight : Nat) : sumOf (fun v => weightIf (P v) weight) = weight * count P := by
  unfold sumOf count members weightIf
  induction List.finRange n with
  | nil => simp
  | cons v _ ih => by_cases h : P v <;> simp [h, ih, Nat.mul_add, Nat.add_comm]

theorem sumOf_single (a : Fin n) (weight : Nat) : sumOf (fun v => weightIf (v = a) weight) = weight := by
  have most : count (· = a) ≤ 1 := nodup_members.length_le_of_subset (l₂ := [a]) fun v => by simp
  have least : 1 ≤ count (· = a) := by simp
  rw [sumOf_weightIf, Nat.le_antisymm most least, Nat.mul_one]

/-- If only the terms for `a` and `b` can rise, the sum rises by no more than they do. -/
theorem sumOf_le_but {f g : Fin n → Nat} (a b : Fin n) (h : ∀ v, v ≠ a → v ≠ b → g v ≤ f v) :
    sumOf g + f a + weightIf (b ≠ a) (f b) ≤ sumOf f + g a + weightIf (b ≠ a) (g b) := by
  have := sumOf_mono
    (f := fun v => g v + weightIf (v = a) (f a) + weightIf (v = b) (weightIf (b ≠ a) (f b)))
    (g := fun v => f v + weightIf (v = a) (g a) + weightIf (v = b) (weightIf (b ≠ a) (g b)))
    (by unfold weightIf; grind)
  simpa only [sumOf_add, sumOf_single] using this

variable {G : Graph}

theorem Graph.edge_symm {u v : G.Node} (h : G.edge u v) : G.edge v u := G.symmetric u v ▸ h
theorem Graph.ne_of_edge {u v : G.Node} (h : G.edge u v) : u ≠ v := fun same => by simp [same, G.loopless] at h
@[simp] theorem Graph.mem_neighbors {u v : G.Node} : v ∈ G.neighbors u ↔ G.edge u v := by simp [Graph.neighbors]

theorem Graph.degree_eq (v : G.Node) : G.degree v = count (G.edge v ·) := by
  simp [Graph.degree, Graph.neighbors, count, members]

theorem Graph.count_colors (v : G.Node) (color : G.Node → Color) (c : Color) :
    ((G.neighbors v).map color).count c = count fun u => G.edge v u ∧ color u = c := by
  simp only [List.count, Graph.neighbors, List.countP_map, List.countP_filter, count, members,
    ← List.countP_eq_length_filter]
  exact List.countP_congr (by simp [and_comm])
end
