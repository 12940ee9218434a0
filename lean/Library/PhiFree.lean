import Statement.Phi
import Library.Degrees
import Library.Example

def phiAxioms : List Never := [[hasBehind 3, hasDegree 4]]

section
variable {G : Graph} {s t : G.Node}

/-- Three neighbors of `t` lie in one component of the graph without it. -/
def Graph.HasThreeTogether (G : Graph) (t : G.Node) : Prop := ∃ s, 3 ≤ count fun v => G.edge t v ∧ G.Joins (· ≠ t) v s

/-- The list `p` is a path from `v`, a neighbor of `t`, to `s`, and does not pass `t`. -/
structure Graph.IsSpoke (G : Graph) (t v : G.Node) (p : List G.Node) (s : G.Node) : Prop where
  edge : G.edge t v
  path : G.IsPath v p s
  avoids : t ∉ p

theorem hasPhi_of_spokes {u a b c : G.Node} {p q r : List G.Node} (first : G.IsSpoke t a p s) (second : G.IsSpoke t b q s)
    (third : G.IsSpoke t c r s) (toU : G.edge t u) (off : ∀ l ∈ [p, q, r], u ∉ l) (differ : a ≠ b ∧ a ≠ c ∧ b ≠ c)
    (apart : (∀ v ∈ p, v ∈ q → v = s) ∧ (∀ v ∈ p, v ∈ r → v = s) ∧ ∀ v ∈ q, v ∈ r → v = s) : G.HasPhi := by
  have extend {v : G.Node} {l : List G.Node} (h : G.IsSpoke t v l s) (off : u ∉ l) : G.IsPath t (t :: l) s ∧ u ∉ t :: l :=
    ⟨⟨.cons h.edge h.path.1, List.nodup_cons.2 ⟨h.avoids, h.path.2⟩⟩, by simp [off, (G.ne_of_edge toU).symm]⟩
  have pair {v w : G.Node} {l l' : List G.Node} (h : G.IsSpoke t v l s) (h' : G.IsSpoke t w l' s) (differ : v ≠ w)
      (apart : ∀ x ∈ l, x ∈ l' → x = s) : t :: l ≠ t :: l' ∧ ∀ x ∈ t :: l, x ∈ t :: l' → x = s ∨ x = t := by
    refine ⟨fun same => differ ?_, fun x on on' => ?_⟩
    · obtain rfl : l = l' := List.tail_eq_of_cons_eq same
      cases h.path.1 <;> cases h'.path.1 <;> rfl
    · by_cases isT : x = t
      · exact .inr isT
      · exact .inl (apart x (List.mem_of_ne_of_mem isT on) (List.mem_of_ne_of_mem isT on'))
  simp only [List.forall_mem_cons] at off
  refine ⟨s, t, u, t :: p, t :: q, t :: r, fun same => first.avoids (same ▸ first.path.1.last_mem), toU, ?_, ?_⟩
  · simp only [List.forall_mem_cons]
    exact ⟨extend first off.1, extend second off.2.1, extend third off.2.2.1, nofun⟩
  · refine .cons ?_ (List.pairwise_pair.2 (pair second third differ.2.2 apart.2.2))
    exact List.forall_mem_cons.2 ⟨pair first second differ.1 apart.1, List.forall_mem_singleton.2 (pair first third differ.2.1 apart.2.1)⟩

/-- A path joins two neighbors of `t`, and a branch leads to it from a third. A fourth lies on neither. -/
theorem hasPhi_of_branch {u a b c : G.Node} {base branch : List G.Node} (spoke : G.IsSpoke t a base b) (toB : G.edge t b)
    (third : G.IsSpoke t c branch s) (meets : s ∈ base) (share : ∀ v ∈ branch, v ∈ base → v = s) (toU : G.edge t u)
    (off : u ∉ base ∧ u ∉ branch) (differ : a ≠ b ∧ a ≠ c ∧ b ≠ c) : G.HasPhi := by
  obtain ⟨toA, ⟨walk, distinct⟩, avoids⟩ := spoke
  obtain ⟨left, right, rfl, fromA, toEnd⟩ := walk.split meets
  have ⟨inLeft, inRight, apart⟩ := List.nodup_append.1 distinct
  refine hasPhi_of_spokes ⟨toA, ⟨fromA, ?_⟩, ?_⟩ ⟨toB, ⟨toEnd.reverse, (List.reverse_perm _).nodup_iff.2 inRight⟩, ?_⟩ third toU ?_ differ ?_
  all_goals clear third fromA toEnd walk toA toB toU distinct differ inRight
  · exact List.nodup_append.2 ⟨inLeft, by simp, by grind⟩
  all_goals grind

/-- The paths are cut so that they have just three neighbors of `t`. -/
theorem hasPhi_of_three (large : 4 ≤ G.degree t) (three : G.HasThreeTogether t) : G.HasPhi := by
  obtain ⟨root, three⟩ := three
  obtain ⟨a, other, ⟨toA, fromA⟩, ⟨toOther, fromOther⟩, differ⟩ := two_of_count (Nat.le_of_succ_le three)
  obtain ⟨b, ⟨toB, notA⟩, joined⟩ := (fromA.trans fromOther.symm).first_in (T := fun v => G.edge t v ∧ v ≠ a) ⟨toOther, differ.symm⟩
  obtain ⟨base, isPath, onBase⟩ := joined.path
  have offBase (v : G.Node) (edge : G.edge t v) (notA : v ≠ a) (notB : v ≠ b) : v ∉ base := fun on => notB ((onBase v on).2 ⟨edge, notA⟩)
  obtain ⟨third, ⟨toThird, fromThird⟩, isNew⟩ := exists_outside (l := [a, b]) three
  simp only [List.mem_cons, not_or] at isNew
  obtain ⟨s, meets, joined⟩ := (fromThird.trans fromA.symm).first_in (T := (· ∈ base)) isPath.1.head_mem
  obtain ⟨c, ⟨toC, isOff⟩, joined⟩ :=
    joined.symm.first_in (T := fun v => G.edge t v ∧ v ∉ base) ⟨toThird, offBase _ toThird isNew.1 isNew.2.1⟩
  obtain ⟨branch, isBranch, onBranch⟩ := joined.symm.path
  obtain ⟨u, toU, isFourth⟩ := exists_outside (l := [a, b, c]) (P := (G.edge t ·)) (G.degree_eq t ▸ large)
  simp only [List.mem_cons, not_or] at isFourth
  have off := offBase u toU isFourth.1 isFourth.2.1
  exact hasPhi_of_branch ⟨toA, isPath, fun on => (onBase t on).1 rfl⟩ toB ⟨toC, isBranch, fun on => (onBranch t on).1.1 rfl⟩ meets
    (fun v on => (onBranch v on).1.2) toU ⟨off, fun on => isFourth.2.2.1 ((onBranch u on).2 ⟨toU, off⟩)⟩
    ⟨notA.symm, fun same => isOff (same ▸ isPath.1.head_mem), fun same => isOff (same ▸ isPath.1.last_mem)⟩

theorem three_of_hasPhi (h : G.HasPhi) : ∃ t, 4 ≤ G.degree t ∧ G.HasThreeTogether t := by
  obtain ⟨s, t, u, p₁, p₂, p₃, differ, toU, paths, apart⟩ := h
  have second (p : List G.Node) (h : G.IsPath t p s ∧ u ∉ p) :
      ∃ v, (G.edge t v ∧ G.Joins (· ≠ t) v s) ∧ v ∈ p ∧ v ≠ t ∧ v ≠ u ∧ (v = s → p = [t, s]) := by
    obtain ⟨⟨walk, distinct⟩, avoids⟩ := h
    cases walk with
    | single => exact absurd rfl differ
    | @cons _ v _ l edge rest =>
      have := rest.head_mem
      refine ⟨v, ⟨edge, l, rest, by grind⟩, by grind, by grind, by grind, ?_⟩
      cases rest with
      | single => simp
      | cons _ more => have := more.last_mem; grind
  obtain ⟨a, ha, _⟩ := second p₁ (paths _ (by simp))
  obtain ⟨b, hb, _⟩ := second p₂ (paths _ (by simp))
  obtain ⟨c, hc, _⟩ := second p₃ (paths _ (by simp))
  have distinct : [u, a, b, c].Nodup := by
    clear second paths
    simp only [List.pairwise_cons, List.forall_mem_cons] at apart
    grind
  exact ⟨t, G.degree_eq t ▸ le_count distinct (by simp [toU, ha.1, hb.1, hc.1]),
    s, le_count (List.nodup_cons.1 distinct).2 (by simp only [List.forall_mem_cons]; exact ⟨ha, hb, hc, nofun⟩)⟩

/-- Lemma 2 of arXiv 2505.02789. -/
theorem phi_free_iff : ¬G.HasPhi ↔ ∀ t, 4 ≤ G.degree t → ¬G.HasThreeTogether t :=
  ⟨fun free _ large three => free (hasPhi_of_three large three),
   fun none phi => let ⟨t, large, three⟩ := three_of_hasPhi phi; none t large three⟩

theorem excludes_of_phi_free (h : ¬G.HasPhi) : G.Excludes phiAxioms := by
  simp only [phiAxioms, Graph.Excludes, Scene.Excludes, List.forall_mem_cons, holds_hasDegree, holds_hasBehind]
  exact fun start _ _ => ⟨fun _ ⟨three, large, _⟩ => phi_free_iff.1 h _ large ⟨start, three⟩, nofun⟩

theorem path_is_phi_free (last : Fin 3) : ¬(Graph.path last).HasPhi :=
  phi_free_iff.2 fun t large => absurd (Nat.le_trans large (Graph.degree_le_size _ t)) (by simp [Graph.path])
end
