import Library.Axioms

/-! A table as data, and formulas that say what it does. -/

open Formula Term

inductive Quantity | number (n : Nat) | count (c : Color) | degree
inductive Comparison | equal | unequal | less | atMost | greater | atLeast

inductive Guard
  | always
  | own (c : Color)
  | memory (q : Memory)
  | present (c : Color)
  | compares (left : Quantity) (how : Comparison) (right : Quantity)
  | not (g : Guard)
  | and (g h : Guard)
  | or (g h : Guard)

structure Line where
  guard : Guard
  paint : Color
  target : Target
  /-- Nothing to keep it. -/
  memory : Option Memory

structure Table where
  sizes : Sizes
  lines : List Line
  absent : Absent

def Quantity.value (M : List Color) : Quantity → Nat
  | .number n => n
  | .count c => M.count c
  | .degree => M.length

def Comparison.test (a b : Nat) : Comparison → Bool
  | .equal => a == b
  | .unequal => a != b
  | .less => a < b
  | .atMost => a ≤ b
  | .greater => a > b
  | .atLeast => a ≥ b

def Guard.test (own : Color) (q : Memory) (M : List Color) : Guard → Bool
  | .always => true
  | .own c => own == c
  | .memory state => q == state
  | .present c => M.contains c
  | .compares left how right => how.test (left.value M) (right.value M)
  | .not g => !g.test own q M
  | .and g h => g.test own q M && h.test own q M
  | .or g h => g.test own q M || h.test own q M

def Table.algorithm (table : Table) : Algorithm where
  rules own q M := table.lines.map fun line => (line.guard.test own q M, ⟨line.paint, line.target, line.memory.getD q⟩)
  absent := table.absent

def neighborIn (c : Color) : Formula := (edge x y).and (is (.color c) y)
def sees (c : Color) : Formula := has agent 1 (neighborIn c)

/-- The nodes `y` that it counts. -/
def Quantity.counted : Quantity → Formula
  | .number _ => falsity
  | .count c => neighborIn c
  | .degree => edge x y

def Quantity.exceeds : Quantity → Quantity → Formula
  | .number a, .number b => if b < a then truth else falsity
  | .number 0, _ => falsity
  | .number (a + 1), smaller => (has agent (a + 1) smaller.counted).not
  | larger, .number b => has agent (b + 1) larger.counted
  | _, .degree => falsity
  | .degree, .count c => has agent 1 ((edge x y).and (is (.color c) y).not)
  | .count c, .count d => if c = d then falsity else atom (.exceeds (neighborIn c) (neighborIn d)) agent start

def Guard.formula : Guard → Formula
  | .always => truth
  | .own c => is (.color c) agent
  | .memory q => is (.memory q) start
  | .present c => sees c
  | .compares left .equal right => ((left.exceeds right).or (right.exceeds left)).not
  | .compares left .unequal right => (left.exceeds right).or (right.exceeds left)
  | .compares left .less right => right.exceeds left
  | .compares left .atMost right => (left.exceeds right).not
  | .compares left .greater right => left.exceeds right
  | .compares left .atLeast right => (right.exceeds left).not
  | .not g => g.formula.not
  | .and g h => g.formula.and h.formula
  | .or g h => g.formula.or h.formula

/-- Some line matches, and the first that does has the property. -/
def firing (property : Line → Formula) : List Line → Formula
  | [] => falsity
  | line :: rest => choose line.guard.formula (property line) (firing property rest)

def Line.goesOn (absent : Absent) (line : Line) : Formula :=
  match line.target, absent with
  | .stop, _ => falsity
  | .stay, _ | .move _, .stay => truth
  | .move c, _ => sees c

def Line.stops (absent : Absent) (line : Line) : Formula :=
  match line.target, absent with
  | .stop, _ => truth
  | .move c, .stop => (sees c).not
  | _, _ => falsity

/-- It leaves the agent on `next`. -/
def Line.leadsOn (absent : Absent) (line : Line) : Formula :=
  match line.target, absent with
  | .stop, _ => falsity
  | .stay, _ => same agent next
  | .move c, .stay => (apply (neighborIn c) agent next).or ((sees c).not.and (same agent next))
  | .move c, _ => apply (neighborIn c) agent next

def Line.setsMemory (memories : Nat) (line : Line) : Formula :=
  match line.memory with
  | some q => is (.memory q) start true
  | none => if memories = 1 then truth else keeps .memory memories start

namespace Table
variable (table : Table)

def goesOn : Formula := firing (Line.goesOn table.absent) table.lines
def stops : Formula := firing (Line.stops table.absent) table.lines
/-- The step is an action of the table, and no stop. -/
def takesStep : Formula :=
  firing (fun line => (is (.color line.paint) agent true).and
    ((line.leadsOn table.absent).and (line.setsMemory table.sizes.memories))) table.lines

/-- The line with this index is the first that matches. -/
def fires (index : Nat) : Formula :=
  (table.lines.take index).foldr (fun line => line.guard.formula.not.and) ((table.lines[index]?.map (·.guard.formula)).getD falsity)

def fits : Bool :=
  0 < table.sizes.colors && 0 < table.sizes.memories &&
    table.lines.all fun line => line.paint < table.sizes.colors && line.memory.getD 0 < table.sizes.memories

end Table

section
variable {G : Graph} {S : Scene G} {vars : Term → G.Node} {table : Table}

def State.seen (σ : State G) : List Color := (G.neighbors σ.position).map σ.color
def State.matches (σ : State G) (line : Line) : Bool := line.guard.test (σ.color σ.position) σ.memory σ.seen
def State.configuration (σ : State G) : Configuration G := ⟨σ.position, σ.color, σ.memory, false⟩

@[simp] theorem holds_sees {c : Color} :
    S.Holds vars (sees c) ↔ ∃ v, G.edge S.before.position v ∧ S.before.color v = c := by simp [sees, neighborIn]

theorem holds_exceeds (a b : Quantity) :
    S.Holds vars (a.exceeds b) ↔ b.value S.before.seen < a.value S.before.seen := by
  have degree : S.before.seen.length = count (G.edge S.before.position ·) := by simpa [State.seen, Graph.degree] using G.degree_eq _
  have colored := G.count_colors S.before.position S.before.color
  have within (c : Color) := count_mono (P := fun u => G.edge S.before.position u ∧ S.before.color u = c) fun _ h => h.1
  rw [← State.seen] at colored
  match a, b with
  | .number a, .number b => by_cases less : b < a <;> simp [Quantity.exceeds, Quantity.value, less]
  | .count c, .count d => by_cases alike : c = d <;> simp [Quantity.exceeds, Quantity.value, neighborIn, colored, alike]
  | .degree, .count c =>
    simp [Quantity.exceeds, Quantity.value, degree, colored]
    refine ⟨fun ⟨v, edge, other⟩ => count_lt (fun _ h => h.1) edge (by simp [other]), fun less => ?_⟩
    exact Classical.byContradiction fun none => Nat.not_le.2 less (count_mono (by grind))
  | .number 0, .count _ | .number 0, .degree | .number (_ + 1), .count _ | .number (_ + 1), .degree
  | .count _, .number _ | .degree, .number _ | .count _, .degree | .degree, .degree =>
    simp [Quantity.exceeds, Quantity.value, Quantity.counted, neighborIn, degree, colored, within, Nat.succ_le_iff,
      Nat.lt_succ_iff, -one_le_count]

theorem holds_guard (g : Guard) :
    S.Holds vars g.formula ↔ g.test (S.before.color S.before.position) S.before.memory S.before.seen := by
  induction g with
  | compares left how right => cases how <;> simp [Guard.formula, Guard.test, Comparison.test, holds_exceeds] <;> omega
  | present c => simp [Guard.formula, Guard.test, State.seen]
  | _ => simp [Guard.formula, Guard.test, *]

theorem holds_firing (property : Line → Formula) (lines : List Line) :
    S.Holds vars (firing property lines) ↔ ∃ line, lines.find? S.before.matches = some line ∧ S.Holds vars (property line) := by
  induction lines with
  | nil => simp [firing]
  | cons line rest ih =>
    have guard : S.Holds vars line.guard.formula ↔ S.before.matches line := holds_guard _
    cases found : S.before.matches line <;> simp [firing, guard, found, ih]

theorem find_rule (σ : State G) :
    (table.algorithm.rules (σ.color σ.position) σ.memory ((G.neighbors σ.position).map σ.color)).find? (·.1) =
      (table.lines.find? σ.matches).map fun line => (σ.matches line, ⟨line.paint, line.target, line.memory.getD σ.memory⟩) :=
  List.find?_map ..

theorem choices_eq_nil {σ : State G} {c : Color} :
    (G.neighbors σ.position).filter (σ.color · == c) = [] ↔ ¬∃ v, G.edge σ.position v ∧ σ.color v = c := by simp

/-- The formulas say what `step` does: that it has some action, ... -/
theorem step_ne_nil (h : S.Holds vars table.goesOn ∨ S.Holds vars table.stops) :
    step table.algorithm G S.before.configuration ≠ [] := by
  simp only [Table.goesOn, Table.stops, holds_firing, ← exists_or, ← and_or_left] at h
  obtain ⟨⟨_, paint, target, memory⟩, found, h⟩ := h
  simp only [step, State.configuration, find_rule, found, Option.map_some]
  rw [show table.algorithm.absent = table.absent from rfl]
  cases target with
  | stay | stop => simp
  | move c =>
    have := @choices_eq_nil G S.before c
    cases absent : table.absent <;> simp [Line.goesOn, Line.stops, absent] at h <;> simp only <;> split <;> simp_all

/-- ... and which. -/
theorem of_step {start : G.Node} {σ : State G} {γ : Configuration G} (tableFits : table.fits) (fits : σ.Fits table.sizes)
    (h : γ ∈ step table.algorithm G σ.configuration) :
    (γ.stopped ∧ γ.position = σ.position ∧ ∀ after vars, Scene.Holds ⟨start, σ, after⟩ vars table.stops) ∨
    ∃ paint memory next, let σ' := σ.advance start paint memory next
      γ = σ'.configuration ∧ σ'.Fits table.sizes ∧ (next = σ.position ∨ G.edge σ.position next) ∧
      (∀ vars, Scene.Holds ⟨start, σ, σ'⟩ vars table.takesStep) ∧ ∀ vars, Scene.Holds ⟨start, σ, σ⟩ vars table.goesOn := by
  simp only [step, State.configuration, find_rule] at h
  cases found : table.lines.find? σ.matches with
  | none => simp [found] at h
  | some line =>
    have small : line.paint < table.sizes.colors ∧ line.memory.getD σ.memory < table.sizes.memories := by
      simp only [Table.fits, Bool.and_eq_true, List.all_eq_true, decide_eq_true_eq] at tableFits
      have := tableFits.2 line (List.mem_of_find?_eq_some found)
      cases memory : line.memory <;> simp_all [fits.memory]
    have stillFits (next : G.Node) : (σ.advance start line.paint (line.memory.getD σ.memory) next).Fits table.sizes :=
      ⟨fun v => by have := fits.color v; simp only [State.advance]; split <;> simp [*], small.2⟩
    have setsMemory (next : G.Node) (vars : Term → G.Node) :
        Scene.Holds ⟨start, σ, σ.advance start line.paint (line.memory.getD σ.memory) next⟩ vars
          (line.setsMemory table.sizes.memories) := by
      unfold Line.setsMemory
      cases line.memory with
      | some q => simp [State.advance]
      | none =>
        simp only
        split
        · trivial
        · exact (Scene.holds_any ..).2 ⟨_, List.mem_map.2 ⟨_, List.mem_range.2 fits.memory, rfl⟩, by simp [State.advance]⟩
    have outcome : (γ.stopped ∧ γ.position = σ.position ∧
          ∀ after vars, Scene.Holds ⟨start, σ, after⟩ vars (line.stops table.absent)) ∨
        let σ' := σ.advance start line.paint (line.memory.getD σ.memory) γ.position
        γ = σ'.configuration ∧ (γ.position = σ.position ∨ G.edge σ.position γ.position) ∧
        (∀ vars, Scene.Holds ⟨start, σ, σ'⟩ vars (line.leadsOn table.absent)) ∧
        ∀ vars, Scene.Holds ⟨start, σ, σ⟩ vars (line.goesOn table.absent) := by
      simp only [found, Option.map_some] at h
      rw [show table.algorithm.absent = table.absent from rfl] at h
      unfold Line.stops Line.leadsOn Line.goesOn
      cases target : line.target with simp only [target] at h
      | stay | stop => simp [List.mem_singleton.1 h, State.advance, State.configuration] <;> rfl
      | move c =>
        split at h
        case h_3 =>
          obtain ⟨v, choice, rfl⟩ := List.mem_map.1 h
          have : G.edge σ.position v ∧ σ.color v = c := by simpa using choice
          have sees : ∃ v, G.edge σ.position v ∧ σ.color v = c := ⟨v, this⟩
          cases table.absent <;> simp [State.advance, State.configuration, neighborIn, this, sees] <;> rfl
        all_goals
          rename_i none absent
          simp [List.mem_singleton.1 h, absent, State.advance, State.configuration, choices_eq_nil.1 none] <;> rfl
    simp only [Table.stops, Table.takesStep, Table.goesOn, holds_firing, found, Option.some.injEq, exists_eq_left']
    refine outcome.imp id fun ⟨same, near, leads, goesOn⟩ => ⟨_, _, _, same, stillFits _, near, fun vars => ?_, goesOn⟩
    exact ⟨by simp [State.advance], leads vars, setsMemory _ vars⟩
end
