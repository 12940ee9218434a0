import Library.Ranks
import Library.Soundness

/-! From a table's lemmas and ranks, and the refutation of all that would go against them, to the theorem. -/

open Formula Term

structure Argument where
  table : Table
  ofClass : List Never
  lemmas : List Never
  /-- At a stop no node but the agent's has the first color; or else, none is fresh. -/
  repaintsAll : Bool
  phases : List Phase
  bound : Polynomial

namespace Argument
variable (A : Argument)

def isInitial : Never :=
  [same agent start, same previous start, is (.memory 0) start, (has start 1 (is .used y)).not]

def openingTheory : Theory := ⟨A.table.sizes, A.ofClass, []⟩
def openingGoals : List Never := A.lemmas.map fun never => isInitial ++ never.map (·.at false)

def isLeftOut (u : Term) : Formula := (same u agent).not.and (bif A.repaintsAll then is (.color 0) u else (is .used u).not)

/-- The step leads from the phase to one with a lower rank. -/
def descends (phase : Phase) : Formula :=
  any ((phase.successors.filterMap (A.phases[·]?)).map fun successor =>
    (successor.condition.at true).and (lowers phase.setting successor.setting.hub phase.rank successor.rank))

def theory : Theory := ⟨A.table.sizes, A.ofClass, A.lemmas⟩
def stepGoals : List Never :=
  A.lemmas.map (fun never => A.table.takesStep :: never.map (·.at true)) ++
    A.phases.map fun phase => [A.table.takesStep, phase.condition.at false, A.table.goesOn.at true, (A.descends phase).not]
def goals : List Never :=
  [A.table.goesOn.not, A.table.stops.not] ::
  [A.table.stops, (same agent start).not] ::
  [A.table.stops, edge x y, A.isLeftOut x, (A.isLeftOut y).not] ::
  (A.table.goesOn :: (any (A.phases.map (·.condition.at false))).not :: isInitial) ::
  A.stepGoals

def fits : Bool :=
  A.table.fits && Polynomial.one.isAtMost A.bound &&
    A.phases.all fun phase => hasRoom phase.rank && ((room phase.rank).add .one).isAtMost A.bound

structure IsValid : Prop where
  fits : A.fits
  ofOpening : A.openingTheory.Refutes A.openingGoals
  ofSteps : A.theory.Refutes A.goals

variable {A} {G : Graph} {s : G.Node} {σ : State G} {Δ t : Nat}

/-- What holds after `t` actions. -/
structure Invariant (A : Argument) (s : G.Node) (σ : State G) (Δ t : Nat) : Prop where
  sound : σ.Sound s
  fits : σ.Fits A.table.sizes
  lemmas : ∀ never ∈ A.lemmas, Scene.Excludes ⟨s, σ, σ⟩ never
  inTime : t < A.bound.value G.size Δ
  ranked : Scene.Holds ⟨s, σ, σ⟩ (fun _ => s) A.table.goesOn → ∃ phase ∈ A.phases,
    Scene.Holds ⟨s, σ, σ⟩ (fun _ => s) phase.condition ∧
    t + valueOf phase.setting.hub ⟨s, σ, σ⟩ Δ phase.rank + 1 < A.bound.value G.size Δ

/-- A step that changes no color, for what is said of one state. -/
def idle (s : G.Node) (σ : State G) : Scene G := ⟨s, σ, σ.advance s (σ.color σ.position) σ.memory σ.position⟩

theorem isStep_idle {sizes : Sizes} (sound : σ.Sound s) (fits : σ.Fits sizes) : (idle s σ).IsStep sizes := by
  refine ⟨sound, ?_, _, _, _, .inl rfl, rfl⟩
  rintro (_ | _)
  · exact fits
  · exact ⟨fun v => by simp only [idle, Scene.state, State.advance]; split <;> exact fits.color _, fits.memory⟩

theorem holds_goesOn_before (S : Scene G) (vars vars' : Term → G.Node) :
    S.Holds vars A.table.goesOn ↔ (S.frozen false).Holds vars' A.table.goesOn := by
  simp only [Table.goesOn, holds_firing]
  refine exists_congr fun line => and_congr_right fun _ => ?_
  unfold Line.goesOn
  split <;> simp [Scene.frozen]

theorem invariant_initial (valid : A.IsValid) (inClass : G.Excludes A.ofClass) (degrees : ∀ v, G.degree v ≤ Δ) :
    A.Invariant s (.initial s) Δ 0 := by
  have all := valid.fits
  simp only [fits, Table.fits, Bool.and_eq_true, decide_eq_true_eq, List.all_eq_true] at all
  have fits : (State.initial s).Fits A.table.sizes := ⟨fun _ => all.1.1.1.1, all.1.1.1.2⟩
  have isStep := isStep_idle (State.sound_initial s) fits
  have begins (vars : Term → G.Node) : ∀ f ∈ isInitial, (idle s (.initial s)).Holds vars f := by
    simp [isInitial, idle, State.initial]
  have lemmas : ∀ never ∈ A.lemmas, ((idle s (.initial s)).frozen false).Excludes never := fun never listed =>
    (Scene.excludes_at ..).1 fun vars holds => valid.ofOpening ⟨isStep, inClass, nofun⟩ _ (List.mem_map_of_mem listed) vars
      (List.forall_mem_append.2 ⟨begins vars, holds⟩)
  refine ⟨State.sound_initial s, fits, lemmas, Nat.lt_of_lt_of_le (by simp) (Polynomial.value_le all.1.2), fun goesOn => ?_⟩
  have hasPhase := valid.ofSteps ⟨isStep, inClass, lemmas⟩ _ (.tail _ (.tail _ (.tail _ (.head _)))) fun _ => s
  simp only [List.forall_mem_cons, (holds_goesOn_before (idle s (.initial s)) _ _).2 goesOn, eq_true (begins _), Scene.Holds,
    true_and, and_true, Classical.not_not, Scene.holds_any, List.mem_map] at hasPhase
  obtain ⟨_, ⟨phase, listed, rfl⟩, holds⟩ := hasPhase
  have small := valueOf_lt degrees (all.2 phase listed).1 phase.setting.hub ⟨s, .initial s, .initial s⟩
  have enough := Polynomial.value_le (n := G.size) (Δ := Δ) (all.2 phase listed).2
  exact ⟨phase, listed, (Scene.holds_at ..).1 holds, by simp at enough; omega⟩

theorem Invariant.admits (h : A.Invariant s σ Δ t) (inClass : G.Excludes A.ofClass) : A.theory.Admits (idle s σ) :=
  ⟨isStep_idle h.sound h.fits, inClass, h.lemmas⟩

theorem Invariant.advance {σ' : State G} (h : A.Invariant s σ Δ t) (valid : A.IsValid) (inClass : G.Excludes A.ofClass)
    (degrees : ∀ v, G.degree v ≤ Δ) (isStep : Scene.IsStep ⟨s, σ, σ'⟩ A.table.sizes)
    (takes : ∀ vars, Scene.Holds ⟨s, σ, σ'⟩ vars A.table.takesStep)
    (goesOn : Scene.Holds ⟨s, σ, σ⟩ (fun _ => s) A.table.goesOn) : A.Invariant s σ' Δ (t + 1) := by
  have refuted (goal : Never) (listed : goal ∈ A.stepGoals) :=
    valid.ofSteps ⟨isStep, inClass, h.lemmas⟩ goal (.tail _ (.tail _ (.tail _ (.tail _ listed))))
  obtain ⟨phase, listed, isIn, early⟩ := h.ranked goesOn
  refine ⟨isStep.sound_at true, isStep.fits true, fun never listed => ?_, by omega, fun goesOnAfter => ?_⟩
  · exact (Scene.excludes_at ⟨s, σ, σ'⟩ true _).1 fun vars holds =>
      refuted _ (List.mem_append_left _ (List.mem_map_of_mem listed)) vars (List.forall_mem_cons.2 ⟨takes vars, holds⟩)
  have descends := refuted _ (List.mem_append_right _ (List.mem_map_of_mem listed)) fun _ => s
  simp [Argument.descends, takes, Scene.frozen, isIn, goesOnAfter] at descends
  obtain ⟨_, successor, place, _, found, rfl, isInAfter, lower⟩ := descends
  have isListed := List.mem_of_getElem? found
  have hasRoom := (Bool.and_eq_true_iff.1 (List.all_eq_true.1 (Bool.and_eq_true_iff.1 valid.fits).2 _ isListed)).1
  have falls := of_lowers degrees isStep hasRoom lower
  exact ⟨successor, isListed, (Scene.holds_at ..).1 isInAfter, by simp only [Scene.frozen, Scene.state] at falls; omega⟩

/-- The graph is connected, so some edge would lead from a node that is not left out to one that is. -/
theorem Invariant.at_stop (h : A.Invariant s σ Δ t) (valid : A.IsValid) (inClass : G.Excludes A.ofClass)
    (stops : ∀ vars, (idle s σ).Holds vars A.table.stops) : σ.position = s ∧ ∀ v, v = σ.position ∨ σ.used v := by
  have home := valid.ofSteps (h.admits inClass) _ (.tail _ (.head _)) fun _ => s
  have border (u v : G.Node) := valid.ofSteps (h.admits inClass) _ (.tail _ (.tail _ (.head _))) (pair v u)
  simp only [List.forall_mem_cons, stops, true_and] at home border
  refine ⟨by simpa [idle] using home, fun v => ?_⟩
  have := G.spreads (S := fun v => ¬(idle s σ).Holds (pair v v) (A.isLeftOut x)) (u := σ.position)
    (by simp [isLeftOut, idle]) (fun u v edge => by
      have := border u v
      cases mode : A.repaintsAll <;> simp [isLeftOut, idle, mode, G.edge_symm edge] at this ⊢ <;> grind) v
  have fresh := h.sound.fresh_color v
  cases mode : A.repaintsAll <;> simp [isLeftOut, idle, mode] at this <;> grind

theorem IsValid.explores (valid : A.IsValid) (inClass : G.Excludes A.ofClass) (degrees : ∀ v, G.degree v ≤ Δ) :
    Explores A.table.algorithm G (A.bound.value G.size Δ) := by
  intro s γ t begins steps
  have tableFits : A.table.fits := (Bool.and_eq_true_iff.1 (Bool.and_eq_true_iff.1 valid.fits).1).1
  have reached : (∃ σ, γ t = σ.configuration ∧ A.Invariant s σ Δ t ∧ ∀ v, σ.used v → ∃ i < t, (γ i).position = v) ∨
      (γ t).stopped ∧ t ≤ A.bound.value G.size Δ ∧ (γ t).position = s ∧ ∀ v, ∃ i ≤ t, (γ i).position = v := by
    induction t with
    | zero => exact .inl ⟨.initial s, begins, invariant_initial valid inClass degrees, nofun⟩
    | succ t ih =>
      have last := steps t (by omega)
      obtain ⟨σ, current, invariant, visited⟩ | ⟨stopped, _⟩ := ih fun i _ => steps i (by omega)
      case inr => simp [step, stopped] at last
      have stoodOn (v : G.Node) (h : v = σ.position ∨ σ.used v) : ∃ i < t + 1, (γ i).position = v :=
        h.elim (fun here => ⟨t, by omega, by rw [current, here]; rfl⟩) fun used => (visited v used).imp (by grind)
      obtain ⟨stopped, stays, stops⟩ | ⟨paint, memory, next, same, fits, near, takes, goesOn⟩ :=
        of_step (start := s) tableFits invariant.fits (current ▸ last)
      · have ⟨home, all⟩ := invariant.at_stop valid inClass (stops _)
        exact .inr ⟨stopped, invariant.inTime, stays.trans home, fun v => (stoodOn v (all v)).imp (by grind)⟩
      · refine .inl ⟨_, same, invariant.advance valid inClass degrees ⟨invariant.sound, ?_, _, _, _, near, rfl⟩ takes (goesOn _), stoodOn⟩
        rintro (_ | _)
        · exact invariant.fits
        · exact fits
  obtain ⟨σ, current, invariant, _⟩ | ⟨stopped, inTime, done⟩ := reached
  · have acts := valid.ofSteps (invariant.admits inClass) _ (.head _) fun _ => s
    rw [current]
    exact ⟨Nat.le_of_lt invariant.inTime,
      fun _ => step_ne_nil (S := idle s σ) (vars := fun _ => s) (Classical.byContradiction fun none => acts (by simpa using none)), nofun⟩
  · exact ⟨inTime, by simp [stopped], fun _ => done⟩

end Argument
