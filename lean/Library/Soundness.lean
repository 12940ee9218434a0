import Library.Refutation

/-! What a refutation denies does not happen. -/

namespace Refutation
variable {G : Graph} (R : Refutation) (S : Scene G) (vars : Term → G.Node)

/-- The node of each term. -/
noncomputable def node (term : Nat) : G.Node :=
  match R.witness term with
  | some (place, body, u) =>
    if u < term then (members fun v => S.Holds (pair (node u) v) body).getD place S.start else S.start
  | none => S.node (fun t => vars (t / 2)) term

def GateHolds (index : Nat) : Prop :=
  match R.gate index with
  | .truth => True
  | .and left right =>
    if left / 2 < index ∧ right / 2 < index then
      (GateHolds (left / 2) ↔ left % 2 = 0) ∧ (GateHolds (right / 2) ↔ right % 2 = 0)
    else True
  | .atom symbol u v => S.Holds (pair (R.node S vars u) (R.node S vars v)) (R.symbols.get symbol)

def Holds (literal : Nat) : Prop := R.GateHolds S vars (literal / 2) ↔ literal % 2 = 0
def Satisfies (clause : List Nat) : Prop := ∃ literal ∈ clause, R.Holds S vars literal

variable {R S vars}

theorem rec_eq_ite {α : Type} (condition : Bool) (no yes : α) : (condition.rec no yes : α) = if condition then yes else no := by
  cases condition <;> rfl

theorem holds_negation {literal : Nat} : R.Holds S vars (negation literal) ↔ ¬R.Holds S vars literal := by
  have half : negation literal / 2 = literal / 2 := by simp [negation, Nat.xor_div_two]
  have sign : negation literal % 2 = 1 ↔ ¬literal % 2 = 1 := by simp [negation]
  simp only [Holds, half]
  grind

theorem node_of_named {t : Nat} (h : t < 5 ∨ t % 2 = 0) : R.node S vars t = S.node (fun t => vars (t / 2)) t := by
  have : ¬(5 ≤ t ∧ Nat.mod t 2 = 1) := fun ⟨_, (_ : t % 2 = 1)⟩ => by omega
  have : R.witness t = none := by unfold witness; grind [Nat.ble_eq, Nat.beq_eq]
  rw [node, this]

theorem node_substitute (terms : Nat → Nat) (t : Nat) :
    R.node S vars (substitute terms t) = S.node (fun t => R.node S vars (terms t)) t := by
  match t with
  | 0 | 1 | 2 | 3 | 4 => exact node_of_named (.inl (of_decide_eq_true rfl))
  | _ + 5 => rfl

theorem gateHolds_and {index left right : Nat} (h : R.gate index = .and left right) :
    R.GateHolds S vars index ↔ R.Holds S vars left ∧ R.Holds S vars right := by
  have : left / 2 < index ∧ right / 2 < index := by
    simp only [gate, given_eq, rec_eq_ite, Bool.and_eq_true, Nat.blt_eq] at h
    split at h
    · cases h
    · split at h <;> cases h; assumption
  rw [GateHolds, h]
  simp [this, Holds]

theorem gateHolds_of_isAtom {f : Formula} {u v index : Nat} (h : R.isAtom f u v index) :
    R.GateHolds S vars index ↔ S.Holds (pair (R.node S vars u) (R.node S vars v)) f := by
  rw [GateHolds]
  unfold isAtom at h
  generalize R.gate index = gate at h
  cases gate with
  | truth | and => cases h
  | atom symbol one other =>
    simp only [given_eq, Bool.and_eq_true, Bool.or_eq_true, Nat.beq_eq, beq_iff_eq] at h
    simp only [← h.1]
    rcases h.2 with ⟨rfl, rfl⟩ | ⟨⟨symmetric, rfl⟩, rfl⟩
    · rfl
    · unfold isSymmetric at symmetric
      split at symmetric
      · exact eq_comm
      · exact ⟨G.edge_symm, G.edge_symm⟩
      · cases symmetric

theorem holds_of_even {literal : Nat} {test : Nat → Bool} (h : Nat.beq (Nat.mod literal 2) 0 && given (Nat.div literal 2) test) :
    test (literal / 2) ∧ (R.Holds S vars literal ↔ R.GateHolds S vars (literal / 2)) := by
  simp only [given_eq, Bool.and_eq_true, Nat.beq_eq] at h
  exact ⟨h.2, iff_of_eq (by rw [Holds, eq_true (show literal % 2 = 0 from h.1), iff_true])⟩

theorem holds_of_expresses (isTruth : R.gate 0 matches .truth) {f : Formula} {terms : Nat → Nat} {literal : Nat}
    (h : R.expresses f terms literal) : R.Holds S vars literal ↔ S.Holds (fun t => R.node S vars (terms t)) f := by
  induction f generalizing terms literal with
  | not f ih => rw [Scene.Holds, ← ih (literal := negation literal) h, holds_negation, Classical.not_not]
  | apply f u v ih =>
    rw [ih (terms := pair (substitute terms u) (substitute terms v)) h, Scene.Holds, ← node_substitute, ← node_substitute]
    exact iff_of_eq (congrArg (S.Holds · f) (funext fun t => by unfold pair; cases Nat.beq t 5 <;> rfl))
  | truth =>
    obtain rfl := Nat.eq_of_beq_eq_true h
    rw [Holds, GateHolds]
    split at isTruth <;> simp_all only [Nat.zero_div, Scene.Holds, Bool.false_eq_true]
  | and f g ihf ihg =>
    have ⟨parts, same⟩ := holds_of_even (R := R) (S := S) (vars := vars) h
    cases found : R.gate (literal / 2) with simp only [found, Bool.and_eq_true, Bool.false_eq_true] at parts
    | and left right => rw [same, gateHolds_and found, ihf ((given_eq ..).symm.trans parts.1), ihg ((given_eq ..).symm.trans parts.2), Scene.Holds]
  | atom f u v _ =>
    have ⟨isAtom, same⟩ := holds_of_even (R := R) (S := S) (vars := vars) h
    rw [same, gateHolds_of_isAtom isAtom, Scene.Holds, ← node_substitute, ← node_substitute]
  | _ => cases h

theorem holds_of_denies (isTruth : R.gate 0 matches .truth) {never : Never} {terms : Nat → Nat} {clause : List Nat}
    (h : R.denies terms never clause) :
    (∀ literal ∈ clause.take never.length, ¬R.Holds S vars literal) ↔
      ∀ f ∈ never, S.Holds (fun t => R.node S vars (terms t)) f := by
  induction never generalizing clause with
  | nil => exact ⟨fun _ => nofun, fun _ => nofun⟩
  | cons f never ih =>
    cases clause with
    | nil => cases h
    | cons literal clause =>
      have ⟨first, rest⟩ := Bool.and_eq_true_iff.1 h
      simp only [List.length_cons, List.take_succ_cons, List.forall_mem_cons, ih rest,
        ← holds_of_expresses isTruth (given_eq .. ▸ first), holds_negation]

theorem testBit_with (bits one literal : Nat) :
    (Nat.lor bits (Nat.shiftLeft 1 one)).testBit literal ↔ bits.testBit literal ∨ literal = one := by
  change (bits ||| 1 <<< one).testBit literal ↔ _
  simp [Nat.one_shiftLeft, Nat.testBit_two_pow, eq_comm (a := one)]

theorem testBit_bitsOf (clause : List Nat) (literal : Nat) : (bitsOf clause).testBit literal ↔ literal ∈ clause := by
  induction clause with
  | nil => simp [bitsOf]
  | cons _ _ ih => exact (testBit_with ..).trans (by rw [List.mem_cons, or_comm, ← ih]; rfl)

theorem conflict_of_propagates {index areFalse : Nat} {hints : List Nat}
    (earlier : ∀ hint < index, R.Satisfies S vars (R.clause hint)) (h : R.propagates index hints areFalse) :
    ¬∀ literal, areFalse.testBit literal → ¬R.Holds S vars literal := by
  induction hints generalizing areFalse with
  | nil => cases h
  | cons hint hints ih =>
    intro allFalse
    simp only [propagates, given_eq, Bool.and_eq_true, Bool.or_eq_true, Nat.blt_eq, Nat.beq_eq] at h
    obtain ⟨isEarlier, within, rest⟩ := h
    obtain ⟨literal, member, holds⟩ := earlier _ isEarlier
    have isAllowed : (Nat.lor areFalse (Nat.shiftLeft 1 (digit hint 1))).testBit literal :=
      within ▸ (Nat.testBit_or ..).trans (Bool.or_eq_true_iff.2 (.inl ((testBit_bitsOf _ _).2 member)))
    rcases rest with conflict | rest
    · exact allFalse literal (conflict ▸ isAllowed) holds
    obtain rfl := ((testBit_with _ _ _).1 isAllowed).resolve_left fun isFalse => allFalse _ isFalse holds
    exact ih (by simpa only [propagates, given_eq] using rest) fun other isFalse =>
      ((testBit_with _ _ _).1 isFalse).elim (allFalse other) fun same => same ▸ fun negated => holds_negation.1 negated holds

theorem satisfies_of_defines {index : Nat} {clause : List Nat} (h : R.defines index clause) : R.Satisfies S vars clause := by
  have own : R.Holds S vars (Nat.mul 2 index) ↔ R.GateHolds S vars index := by simp [Holds]
  simp only [defines, Bool.or_eq_true] at h
  rcases h with both | h
  · simp only [Bool.and_eq_true, testBit_bitsOf] at both
    by_cases holds : R.Holds S vars (Nat.mul 2 index)
    · exact ⟨_, both.1, holds⟩
    · exact ⟨_, both.2, holds_negation.2 holds⟩
  split at h
  case h_1 isTruth => exact ⟨_, (testBit_bitsOf _ _).1 h, by rw [own, GateHolds, isTruth]; trivial⟩
  case h_2 left right isAnd =>
    rw [gateHolds_and isAnd] at own
    simp only [Bool.cond_eq_ite, Bool.ite_eq_true_distrib, Bool.and_eq_true, Bool.or_eq_true, testBit_bitsOf] at h
    have := @holds_negation G R S vars
    unfold Satisfies
    grind
  case h_3 symbol u v isAtom =>
    simp only [Bool.and_eq_true, testBit_bitsOf, Nat.beq_eq] at h
    obtain ⟨⟨member, listed⟩, isWitness⟩ := h
    refine ⟨_, member, ?_⟩
    rw [own, GateHolds, isAtom]
    simp only [witness, listed, isAtom] at isWitness
    split at isWitness
    case h_2 => cases isWitness
    rename_i place body isNth
    have ordered : (5 ≤ v ∧ v.mod 2 = 1) ∧ u < v := by simpa [Bool.cond_eq_ite] using isWitness
    simp only [isNth, Scene.Holds, Scene.pair_x, Scene.pair_y]
    rw [node]
    simp [witness, listed, isAtom, isNth, Bool.cond_eq_ite, ordered]

theorem satisfies_of_justified {T : Theory} {size : Nat} (isTruth : R.gate 0 matches .truth) (admits : T.Admits S)
    (h : R.IsJustifiedBelow T size) (index : Nat) (small : index < size) : R.Satisfies S vars (R.clause index) := by
  induction index using Nat.strongRecOn with | _ index ih
  have justified := h index small
  refine Classical.byContradiction fun none => ?_
  simp only [isJustified, given_eq, Bool.cond_eq_ite] at justified
  split at justified
  · exact admits.excludes _ _ ((holds_of_denies (vars := vars) isTruth justified).1
      fun literal member holds => none ⟨literal, List.mem_of_mem_take member, holds⟩)
  split at justified
  · exact none (satisfies_of_defines justified)
  · exact conflict_of_propagates (fun hint earlier => ih hint earlier (by omega)) justified
      fun literal isFalse holds => none ⟨literal, (testBit_bitsOf _ _).1 isFalse, holds⟩

end Refutation

/-- No step that the theory admits has any of the goals. -/
def Theory.Refutes (T : Theory) (goals : List Never) : Prop :=
  ∀ {G : Graph} {S : Scene G}, T.Admits S → ∀ goal ∈ goals, S.Excludes goal

theorem Scene.holds_congr {G : Graph} (S : Scene G) {vars vars' : Term → G.Node} (h : ∀ t, vars (t + 5) = vars' (t + 5))
    (f : Formula) : S.Holds vars f ↔ S.Holds vars' f := by
  have sameNode : ∀ t, S.node vars t = S.node vars' t
    | 0 | 1 | 2 | 3 | 4 => rfl
    | t + 5 => h t
  have x : vars 5 = vars' 5 := h 0
  have y : vars 6 = vars' 6 := h 1
  induction f with
  | fixed relation | varying relation => cases relation <;> simp only [Holds, x, y]
  | _ => simp only [Holds, *]

theorem Refutation.IsJustifiedBelow.refutes {R : Refutation} {T : Theory} {size : Nat} {goals : List Never}
    (h : R.IsJustifiedBelow T size) (met : (R.gate 0 matches .truth) && R.meets size goals) : T.Refutes goals := by
  intro G S admits goal listed vars all
  simp only [Refutation.meets, Bool.and_eq_true, beq_iff_eq, List.all_eq_true, Nat.blt_eq] at met
  obtain ⟨isTruth, sameLength, denied⟩ := met
  obtain ⟨place, small, rfl⟩ := List.getElem_of_mem listed
  have ⟨⟨early, whole⟩, denies⟩ := denied (goals[place], R.goals[place])
    (List.mem_iff_getElem.2 ⟨place, by simp; omega, by simp⟩)
  obtain ⟨literal, member, holds⟩ := Refutation.satisfies_of_justified (vars := vars) isTruth admits h _ early
  have named (t : Nat) : R.node S vars (Nat.mul 2 (t + 5)) = vars (t + 5) :=
    (Refutation.node_of_named (t := 2 * t + 10) (by omega)).trans (congrArg vars (show (2 * t + 10) / 2 = t + 5 by omega))
  exact (Refutation.holds_of_denies isTruth denies).2 (fun f part => (S.holds_congr named f).2 (all f part)) literal
    (by rwa [← whole, List.take_length]) holds
