import Library.Axioms

/-! All that a refutation may take for granted. -/

open Formula Term

/-- The orders in which a set of nodes has a first one. -/
inductive Order | oldest | youngest | topmost

/-- `y` comes before `x`. -/
def Order.formula : Order → Formula
  | .oldest => relates .older y x
  | .youngest => relates .older x y
  | .topmost => relates .precedes y x

inductive Fact
  /-- These three name one entry of a list of the theory. -/
  | lemma (index : Nat)
  | state (isAfter : Bool) (index : Nat)
  | step (index : Nat)
  | reflexive
  | congruentInX (f : Formula)
  | congruentInY (f : Formula)
  | enough (k : Nat) (body : Formula)
  | witnessFits (k place : Nat) (body : Formula)
  | witnessesDiffer (k place other : Nat) (body : Formula)
  | hasFirst (order : Order) (body : Formula)
  | exceedsIfMore (k : Nat) (larger smaller : Formula)
  | moreIfExceeds (k : Nat) (larger smaller : Formula)

structure Theory where
  sizes : Sizes
  ofClass : List Never
  /-- They hold before the step. -/
  lemmas : List Never

structure Theory.Admits (T : Theory) {G : Graph} (S : Scene G) : Prop where
  isStep : S.IsStep T.sizes
  ofClass : G.Excludes T.ofClass
  lemmas : ∀ never ∈ T.lemmas, (S.frozen false).Excludes never

def entry (list : List Never) (index : Nat) : Never := list.getD index [falsity]

/-- The variables from `y` on, as many as `k`, are different and satisfy the body. -/
def different (body : Formula) : Nat → Never
  | 0 => []
  | k + 1 => apply body x (k + 6) :: (List.range k).map (fun i => (same (i + 6) (k + 6)).not) ++ different body k

/-- The theory's axioms on one state. -/
def Theory.axioms (T : Theory) : List Never := (stateAxioms ++ T.ofClass) ++ sizeAxioms T.sizes

def Theory.never (T : Theory) : Fact → Never
  | .lemma index => (entry T.lemmas index).map (·.at false)
  | .state m index => (entry T.axioms index).map (·.at m)
  | .step index => entry (stepAxioms T.sizes.colors ++ frameAxioms T.sizes.colors) index
  | .reflexive => [(same x x).not]
  | .congruentInX f => [same x z, atom f x y, (atom f z y).not]
  | .congruentInY f => [same y z, atom f x y, (atom f x z).not]
  | .enough k body => (has x k body).not :: different body k
  | .witnessFits k place body =>
    cond (Nat.blt place k) [has x k body, atom (nth place body) x y, (apply body x y).not] [falsity]
  | .witnessesDiffer k place other body =>
    cond (Nat.blt other place && Nat.blt place k)
      [has x k body, atom (nth place body) x y, atom (nth other body) x z, same y z] [falsity]
  | .hasFirst order body =>
    [apply body start x, (has start 1 ((apply body start y).and (has y 1 (order.formula.and (apply body start y))).not)).not]
  | .exceedsIfMore k f g => [has x k f, (has x k g).not, (atom (exceeds f g) x start).not]
  | .moreIfExceeds k f g => [atom (exceeds f g) x start, cond (Nat.beq k 0) truth (has x k g), (has x (k + 1) f).not]

section
variable {G : Graph} {S : Scene G} {T : Theory}

theorem excludes_falsity : S.Excludes [falsity] := by simp [Scene.Excludes]

theorem excludes_entry {list : List Never} (h : ∀ never ∈ list, S.Excludes never) (index : Nat) :
    S.Excludes (entry list index) := by
  rw [entry, List.getD_eq_getElem?_getD]
  cases found : list[index]? with
  | none => exact excludes_falsity
  | some never => exact h never (List.mem_of_getElem? found)

theorem nodes_of_different {vars : Term → G.Node} {body : Formula} (k : Nat)
    (h : ∀ f ∈ different body k, S.Holds vars f) :
    let nodes := (List.range k).map fun i => vars (i + 6)
    nodes.Nodup ∧ ∀ v ∈ nodes, S.Holds (pair (vars 5) v) body := by
  induction k with
  | zero => simp
  | succ k ih =>
    simp only [different, List.forall_mem_append, List.forall_mem_cons, List.forall_mem_map] at h
    have ⟨distinct, satisfy⟩ := ih h.2
    have fits : S.Holds (pair (vars 5) (vars (k + 6))) body := h.1.1
    have isNew : ∀ i ∈ List.range k, vars (i + 6) ≠ vars (k + 6) := h.1.2
    simp only [List.range_succ, List.map_append, List.nodup_append]
    grind

theorem Theory.Admits.excludes (h : T.Admits S) (fact : Fact) : S.Excludes (T.never fact) := by
  cases fact with
  | «lemma» index => exact (S.excludes_at _ _).2 (excludes_entry h.lemmas index)
  | state m index =>
    exact (S.excludes_at _ _).2 (excludes_entry (List.forall_mem_append.2
      ⟨excludes_stateAxioms.append h.ofClass _ _ (h.isStep.sound_at m), excludes_sizeAxioms (h.isStep.fits m)⟩) index)
  | step index => exact excludes_entry (excludes_stepAxioms h.isStep) index
  | reflexive | congruentInX | congruentInY => simp +contextual [Theory.never, Scene.Excludes]
  | enough k body =>
    intro vars all
    have ⟨few, many⟩ := List.forall_mem_cons.1 all
    have ⟨distinct, satisfy⟩ := nodes_of_different k many
    exact few (by simpa using le_count distinct satisfy)
  | witnessFits k place body =>
    simp only [Theory.never, Bool.cond_eq_ite, Nat.blt_eq]
    split
    case isFalse => exact excludes_falsity
    simp [Scene.Excludes, count]
    intro vars enough isNth
    exact (mem_members (P := fun v => S.Holds (pair (vars 5) v) body)).1 (by grind)
  | witnessesDiffer k place other body =>
    simp only [Theory.never, Bool.cond_eq_ite, Bool.and_eq_true, Nat.blt_eq]
    split
    case isFalse => exact excludes_falsity
    simp [Scene.Excludes, count]
    intro vars enough one two
    have := List.pairwise_iff_getElem.1 (nodup_members (P := fun v => S.Holds (pair (vars 5) v) body)) other place
    grind
  | hasFirst order body =>
    have ages := h.isStep.sound.ages
    have way := h.isStep.sound.order
    simp only [Theory.never, Scene.Excludes, List.forall_mem_cons]
    rintro vars ⟨member, none, _⟩
    obtain ⟨u, inSet, first⟩ := exists_first (R := fun v u => S.Holds (pair u v) order.formula)
      (P := fun v => S.Holds (pair S.start v) body)
      (by cases order <;> simp [Order.formula, ages.irreflexive, way.irreflexive])
      (by have := ages.transitive; have := way.transitive; cases order <;> simp [Order.formula] <;> grind) member
    exact none (one_le_count.2 ⟨u, inSet, fun some => let ⟨v, before, member⟩ := one_le_count.1 some; first v member before⟩)
  | exceedsIfMore k f g => simp [Theory.never, Scene.Excludes]; omega
  | moreIfExceeds k f g => cases k <;> simp [Theory.never, Scene.Excludes, Nat.beq, -one_le_count] <;> omega
end
