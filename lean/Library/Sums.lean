import Library.Table

/-! The sums of weights in a rank, and formulas that bound what a step adds to them. -/

open Formula Term

structure Weights where
  byColor : List Nat
  /-- Each set has the nodes `y` that satisfy its formula. -/
  bySet : List (Nat × Formula)
  /-- Then only the hub's neighbors count, and only by color. -/
  isAroundHub : Bool
  deriving BEq, ReflBEq, LawfulBEq

/-- What is known of the steps from a phase. The hub is the agent's node, or else a neighbor of this color. -/
structure Setting where
  ownColors : List Color
  paint : Color
  hub : Option Color

def Weights.ofColor (weights : Weights) (c : Color) : Nat := weights.byColor.getD c 0

def Weights.heaviest (weights : Weights) : Nat :=
  weights.byColor.foldr max 0 + (weights.bySet.map (·.1)).sum

/-- Something with a weight, which may be there before the step, and after it. -/
structure Item where
  weight : Nat
  before : Formula
  after : Formula

/-- Of each set, whether the agent's node is in it, and whether the next is if that is another. -/
def itemsOf (sets : List (Nat × Formula)) : List Item :=
  sets.flatMap fun (weight, set) =>
    [⟨weight, apply (set.at false) start agent, apply (set.at true) start agent⟩,
     ⟨weight, (same agent next).not.and (apply (set.at false) start next),
      (same agent next).not.and (apply (set.at true) start next)⟩]

/-- The agent's color and the items add no more than `credit - debt`. -/
def addsAtMost (weights : Weights) (setting : Setting) (credit debt : Nat) : List Item → Formula
  | [] => (is (.color setting.paint) agent true).and (any
    ((setting.ownColors.filter fun own => weights.ofColor setting.paint + debt ≤ weights.ofColor own + credit).map
      fun own => is (.color own) agent))
  | ⟨weight, before, after⟩ :: rest =>
    any [(before.and after.not).and (addsAtMost weights setting (credit + weight) debt rest),
         (before.or after.not).and (addsAtMost weights setting credit debt rest),
         addsAtMost weights setting credit (debt + weight) rest]

/-- No set gains a node other than the agent's and the next. -/
def gainsNoFarNode : List (Nat × Formula) → Formula
  | [] => truth
  | (_, set) :: rest =>
    (has start 1 (((same y agent).not.and (same y next).not).and ((set.at true).and (set.at false).not))).not.and
      (gainsNoFarNode rest)

/-- The sum is at most `credit - debt` higher after the step, where the hub is `nextHub`. -/
def risesAtMost (weights : Weights) (setting : Setting) (nextHub : Option Color) (credit debt : Nat) : Formula :=
  let isLevel := if debt ≤ credit then truth else falsity
  match weights.isAroundHub, setting.hub, nextHub with
  | false, _, _ => (gainsNoFarNode weights.bySet).and (addsAtMost weights setting credit debt (itemsOf weights.bySet))
  | true, none, none => isLevel.and (same agent next)
  | true, none, some c =>
    isLevel.and (((same agent next).not.and (is (.color c) agent true)).and ((has agent 2 (neighborIn c)).at true).not)
  | true, some c, none => (apply (neighborIn c) agent next).and (addsAtMost weights setting credit debt [])
  | true, some _, some _ => falsity

section
variable {G : Graph} {S : Scene G} {vars : Term → G.Node} {weights : Weights} {setting : Setting} {sizes : Sizes}

noncomputable def Weights.around (weights : Weights) (σ : State G) (hub : G.Node) : Nat :=
  sumOf fun v => weightIf (G.edge hub v) (weights.ofColor (σ.color v))

noncomputable def sumOfSets (S : Scene G) (sets : List (Nat × Formula)) : Nat :=
  (sets.map fun (weight, set) => weight * count fun v => S.Holds (pair S.start v) set).sum

/-- In the state before. Of several possible hubs, that with the greatest sum counts. -/
noncomputable def Weights.sum (weights : Weights) (hub : Option Color) (S : Scene G) : Nat :=
  let σ := S.before
  match weights.isAroundHub, hub with
  | false, _ => sumOf (fun v => weights.ofColor (σ.color v)) + sumOfSets S weights.bySet
  | true, none => weights.around σ σ.position
  | true, some c => ((members fun v => G.edge σ.position v ∧ σ.color v = c).map (weights.around σ)).foldr max 0

theorem foldr_max_le {l : List Nat} {k : Nat} : l.foldr max 0 ≤ k ↔ ∀ a ∈ l, a ≤ k := by
  induction l <;> simp [Nat.max_le, *]

theorem Weights.ofColor_le (c : Color) : weights.ofColor c ≤ weights.byColor.foldr max 0 := by
  have := foldr_max_le.1 (Nat.le_refl (weights.byColor.foldr max 0))
  rw [ofColor, List.getD_eq_getElem?_getD]
  cases found : weights.byColor[c]? with
  | none => exact Nat.zero_le _
  | some weight => exact this weight (List.mem_of_getElem? found)

theorem Weights.sum_le {Δ : Nat} (degrees : ∀ v, G.degree v ≤ Δ) (hub : Option Color) :
    weights.sum hub S ≤ weights.heaviest * if weights.isAroundHub then Δ else G.size := by
  have among (P : G.Node → Prop) : (sumOf fun v => weightIf (P v) (weights.ofColor (S.before.color v))) ≤
      weights.byColor.foldr max 0 * count P :=
    sumOf_weightIf (P := P) _ ▸ sumOf_mono fun v => by unfold weightIf; split <;> simp [Weights.ofColor_le]
  have around (v : G.Node) : weights.around S.before v ≤ weights.heaviest * Δ :=
    Nat.le_trans (among _) (Nat.mul_le_mul (Nat.le_add_right ..) (G.degree_eq v ▸ degrees v))
  have sets : sumOfSets S weights.bySet ≤ (weights.bySet.map (·.1)).sum * G.size := by
    unfold sumOfSets
    induction weights.bySet with
    | nil => simp
    | cons _ _ ih => simpa [Nat.add_mul] using Nat.add_le_add (Nat.mul_le_mul_left _ count_le) ih
  unfold Weights.sum
  cases weights.isAroundHub with
  | false =>
    have colors := Nat.le_trans (among fun _ => True) (Nat.mul_le_mul_left _ count_le)
    simpa [heaviest, Nat.add_mul, weightIf] using Nat.add_le_add colors sets
  | true => cases hub <;> simp [foldr_max_le, around]; exact fun _ _ _ _ same => same ▸ around _

noncomputable def weightOf (S : Scene G) (vars : Term → G.Node) (side : Item → Formula) (items : List Item) : Nat :=
  (items.map fun item => weightIf (S.Holds vars (side item)) item.weight).sum

theorem of_addsAtMost {credit debt : Nat} {items : List Item} (h : S.Holds vars (addsAtMost weights setting credit debt items)) :
    weights.ofColor (S.after.color S.before.position) + weightOf S vars Item.after items + debt ≤
      weights.ofColor (S.before.color S.before.position) + weightOf S vars Item.before items + credit := by
  induction items generalizing credit debt with
  | nil =>
    obtain ⟨_, listed, own⟩ := (Scene.holds_any ..).1 h.2
    obtain ⟨c, fits, rfl⟩ := List.mem_map.1 listed
    have paint : S.after.color S.before.position = setting.paint := h.1
    have own : S.before.color S.before.position = c := own
    simpa [weightOf, paint, own] using (List.mem_filter.1 fits).2
  | cons item rest ih =>
    simp only [addsAtMost, any, Scene.holds_or, Scene.Holds] at h
    simp only [weightOf, List.map_cons, List.sum_cons] at ih ⊢
    rcases h with ⟨_, h⟩ | ⟨_, h⟩ | h <;> have := ih h <;> grind [weightIf]

theorem sumOfSets_le {sets : List (Nat × Formula)} (h : S.Holds vars (gainsNoFarNode sets)) :
    sumOfSets (S.frozen true) sets + weightOf S vars Item.before (itemsOf sets) ≤
      sumOfSets (S.frozen false) sets + weightOf S vars Item.after (itemsOf sets) := by
  induction sets with
  | nil => simp [sumOfSets, weightOf, itemsOf]
  | cons first rest ih =>
    obtain ⟨weight, set⟩ := first
    have far := h.1
    simp at far
    have own := sumOf_le_but S.before.position S.after.position
      (f := fun v => weightIf ((S.frozen false).Holds (pair S.start v) set) weight)
      (g := fun v => weightIf ((S.frozen true).Holds (pair S.start v) set) weight) (by grind [weightIf])
    have others := ih h.2
    simp only [sumOf_weightIf] at own
    simp [sumOfSets, weightOf, itemsOf, show ∀ m, (S.frozen m).start = S.start from fun _ => rfl] at others ⊢
    grind [weightIf]

theorem of_risesAtMost {nextHub : Option Color} {credit debt : Nat} (isStep : S.IsStep sizes)
    (h : S.Holds vars (risesAtMost weights setting nextHub credit debt)) :
    weights.sum nextHub (S.frozen true) + debt ≤ weights.sum setting.hub (S.frozen false) + credit := by
  obtain ⟨paint, memory, next, near, follows⟩ := isStep.follows
  have frame (v : G.Node) (other : v ≠ S.before.position) : S.after.color v = S.before.color v := by
    simp [follows, State.advance, other]
  have onlyOwn (P : G.Node → Prop) := sumOf_le_but S.before.position S.before.position
    (f := fun v => weightIf (P v) (weights.ofColor (S.before.color v)))
    (g := fun v => weightIf (P v) (weights.ofColor (S.after.color v))) fun v other _ => by simp [frame v other]
  have sameAround : weights.around S.after S.before.position ≤ weights.around S.before S.before.position := by
    simpa [Weights.around, weightIf, G.loopless] using onlyOwn (G.edge S.before.position ·)
  have isLevel (h : S.Holds vars (if debt ≤ credit then truth else falsity)) : debt ≤ credit := by
    split at h <;> simp_all only [falsity, Scene.Holds, not_true]
  simp only [risesAtMost] at h
  unfold Weights.sum
  split at h
  case h_1 whole =>
    have colors := onlyOwn fun _ => True
    have sets := sumOfSets_le h.1
    have own := of_addsAtMost h.2
    simp only [whole, show (S.frozen true).before = S.after from rfl, show (S.frozen false).before = S.before from rfl]
    simp [weightIf] at colors
    omega
  case h_2 around hub =>
    have stays : S.before.position = S.after.position := h.2
    simpa [around, hub, Scene.frozen, ← stays] using Nat.add_le_add sameAround (isLevel h.1)
  case h_3 c around hub =>
    simp only [around, hub]
    refine Nat.add_le_add (foldr_max_le.2 (List.forall_mem_map.2 fun v way => ?_)) (isLevel h.1)
    have way : G.edge S.after.position v ∧ S.after.color v = c := mem_members.1 way
    have moves : S.before.position ≠ S.after.position := h.2.1.1
    have back : G.edge S.after.position S.before.position := G.edge_symm (by grind [State.advance])
    obtain rfl : v = S.before.position := Classical.byContradiction fun other => h.2.2 <| (S.holds_at ..).2 <|
      le_count (l := [v, S.before.position]) (by simpa) (by simp [neighborIn, Scene.frozen, way, back]; exact h.2.1.2)
    exact sameAround
  case h_4 c around hub =>
    have way : G.edge S.before.position S.after.position ∧ S.before.color S.after.position = c := h.1
    have greatest := foldr_max_le.1 (Nat.le_refl _) _ (List.mem_map_of_mem (f := weights.around S.before)
      (mem_members (P := fun v => G.edge S.before.position v ∧ S.before.color v = c).2 way))
    have colors := onlyOwn (G.edge S.after.position ·)
    have own := of_addsAtMost h.2
    simp only [around, hub, Scene.frozen, Scene.state]
    rw [← Weights.around, ← Weights.around] at colors
    simp [weightIf, G.edge_symm way.1, weightOf] at colors own
    omega
  case h_5 => simp at h
end
