import Statement.Paths
import Library.Counting

/-! Walks can be turned round, joined, cut and made into paths. -/

section
variable {G : Graph} {u v w : G.Node} {l l' : List G.Node} {S T : G.Node → Prop}

theorem Walk.head_mem (h : Walk G.edge u l v) : u ∈ l := by cases h <;> simp
theorem Walk.last_mem (h : Walk G.edge u l v) : v ∈ l := by induction h <;> simp [*]

theorem Walk.snoc (h : Walk G.edge u l v) (edge : G.edge v w) : Walk G.edge u (l ++ [w]) w := by
  induction h with
  | single => exact .cons edge (.single w)
  | cons first _ ih => exact .cons first (ih edge)

theorem Walk.reverse (h : Walk G.edge u l v) : Walk G.edge v l.reverse u := by
  induction h with
  | single v => exact .single v
  | cons first _ ih => simpa using ih.snoc (G.edge_symm first)

theorem Walk.split (h : Walk G.edge u l v) (on : w ∈ l) :
    ∃ l₁ l₂, l = l₁ ++ w :: l₂ ∧ Walk G.edge u (l₁ ++ [w]) w ∧ Walk G.edge w (w :: l₂) v := by
  induction h with
  | single v => exact ⟨[], [], by simp_all [Walk.single]⟩
  | @cons u _ _ l first rest ih =>
    rcases List.mem_cons.1 on with rfl | on
    · exact ⟨[], l, rfl, .single w, .cons first rest⟩
    · obtain ⟨l₁, l₂, rfl, before, after⟩ := ih on
      exact ⟨u :: l₁, l₂, rfl, .cons first before, after⟩

namespace Graph.Joins

theorem refl (h : S v) : G.Joins S v v := ⟨[v], .single v, by simpa⟩
theorem left : G.Joins S u v → S u := fun ⟨_, walk, inside⟩ => inside u walk.head_mem
theorem symm : G.Joins S u v → G.Joins S v u := fun ⟨l, walk, inside⟩ => ⟨l.reverse, walk.reverse, by simpa⟩

theorem mono (h : G.Joins S u v) (subset : ∀ w, S w → T w) : G.Joins T u v :=
  let ⟨l, walk, inside⟩ := h
  ⟨l, walk, fun w on => subset w (inside w on)⟩

theorem cons (h : G.Joins S v w) (edge : G.edge u v) (inS : S u) : G.Joins S u w :=
  let ⟨l, walk, inside⟩ := h
  ⟨u :: l, .cons edge walk, by simpa [inS]⟩

theorem trans (first : G.Joins S u v) (second : G.Joins S v w) : G.Joins S u w := by
  obtain ⟨l, walk, inside⟩ := first
  induction walk with
  | single => exact second
  | cons edge _ ih => exact (ih second (by grind)).cons edge (by grind)

theorem path (h : G.Joins S u v) : ∃ l, G.IsPath u l v ∧ ∀ w ∈ l, S w := by
  obtain ⟨l, walk, inside⟩ := h
  induction walk with
  | single v => exact ⟨[v], ⟨.single v, by simp⟩, inside⟩
  | @cons u _ _ _ edge _ ih =>
    obtain ⟨p, ⟨walk, distinct⟩, within⟩ := ih (by grind)
    by_cases on : u ∈ p
    · obtain ⟨_, rest, rfl, _, after⟩ := walk.split on
      exact ⟨u :: rest, ⟨after, (List.nodup_append.1 distinct).2.1⟩, by grind⟩
    · exact ⟨u :: p, ⟨.cons edge walk, by simp [on, distinct]⟩, by grind⟩

/-- A walk can end where it first meets a set. -/
theorem first_in (h : G.Joins S u v) (ends : T v) : ∃ s, T s ∧ G.Joins (fun w => S w ∧ (T w → w = s)) u s := by
  obtain ⟨l, walk, inside⟩ := h
  induction walk with
  | single v => exact ⟨v, ends, refl (by grind)⟩
  | @cons u _ _ _ edge _ ih =>
    by_cases meets : T u
    · exact ⟨u, meets, refl (by grind)⟩
    · obtain ⟨s, inT, joined⟩ := ih ends (by grind)
      exact ⟨s, inT, joined.cons edge (by grind)⟩

end Graph.Joins

/-- What every edge passes on from one node holds of all nodes. -/
theorem Graph.spreads (start : S u) (passes : ∀ v w, G.edge v w → S v → S w) (v : G.Node) : S v := by
  obtain ⟨l, walk⟩ := G.connected u v
  induction walk with
  | single => exact start
  | cons edge _ ih => exact ih (passes _ _ edge start)

theorem Graph.joins_in_triangle {t : G.Node} (hu : G.edge t u) (hv : G.edge t v) (edge : G.edge u v) : G.Joins (· ≠ t) u v :=
  .cons (.refl (G.ne_of_edge hv).symm) edge (G.ne_of_edge hu).symm

/-- Two neighbors of `t` that are joined without it close a cycle. -/
theorem Graph.cycle_of_joins {t : G.Node} (hu : G.edge t u) (hv : G.edge t v) (differ : u ≠ v)
    (joined : G.Joins (· ≠ t) u v) : G.HasCycle := by
  obtain ⟨l, ⟨walk, distinct⟩, avoids⟩ := joined.path
  have : [u, v].length ≤ l.length :=
    List.Nodup.length_le_of_subset (by simpa) (by simp [walk.head_mem, walk.last_mem])
  exact ⟨t, t :: l, v, ⟨.cons hu walk, by grind⟩, by simpa, hv⟩
end
