import Library.State

/-! Formulas about one step. They are data, so that a short program can check a proof about them. -/

/-- A state, and the one after its step. -/
structure Scene (G : Graph) where
  start : G.Node
  before : State G
  after : State G

/-- A term names a node. From `x` on, they are variables. -/
abbrev Term : Type := Nat
namespace Term
abbrev agent : Term := 0
abbrev start : Term := 1
abbrev previous : Term := 2
abbrev next : Term := 3
abbrev previousAfter : Term := 4
abbrev x : Term := 5
abbrev y : Term := 6
abbrev z : Term := 7
abbrev w : Term := 8
end Term

/-- Of `x` and `y`, whatever the state. `behind`: without `y`, `x` is still joined to the start. -/
inductive Fixed | same | edge | behind | cyclic
  deriving BEq, ReflBEq, LawfulBEq

/-- Of `x` and `y` in one state. `ahead`: without `y`, `x` is still joined to the agent. -/
inductive Varying | color (c : Nat) | memory (q : Nat) | used | recent | isOpen | older | parent | precedes | ahead
  deriving BEq, ReflBEq, LawfulBEq

inductive Formula
  | truth
  | not (f : Formula)
  | and (f g : Formula)
  /-- `f`, with `u` for `x` and `v` for `y`. -/
  | apply (f : Formula) (u v : Term)
  /-- The same, but a refutation does not look inside. The other kinds occur only as such an `f`. -/
  | atom (f : Formula) (u v : Term)
  | fixed (relation : Fixed)
  | varying (relation : Varying) (isAfter : Bool)
  /-- So many `y` satisfy the body. -/
  | atLeast (k : Nat) (body : Formula)
  /-- `y` has this place among those. -/
  | nth (place : Nat) (body : Formula)
  /-- More satisfy the first body than the second. -/
  | exceeds (larger smaller : Formula)
  deriving BEq, ReflBEq, LawfulBEq

/-- Some formulas that never hold together. -/
abbrev Never : Type := List Formula

/-- Values for `x` and `y`. -/
def pair {α : Type} (u v : α) (t : Term) : α := cond (Nat.beq t 5) u v

namespace Scene
variable {G : Graph} (S : Scene G)

def state : Bool → State G
  | false => S.before
  | true => S.after

/-- One moment alone. -/
def frozen (isAfter : Bool) : Scene G := ⟨S.start, S.state isAfter, S.state isAfter⟩

def node (vars : Term → G.Node) : Term → G.Node
  | 0 => S.before.position
  | 1 => S.start
  | 2 => S.before.previous
  | 3 => S.after.position
  | 4 => S.after.previous
  | t => vars t

def Holds (vars : Term → G.Node) : Formula → Prop
  | .truth => True
  | .not f => ¬Holds vars f
  | .and f g => Holds vars f ∧ Holds vars g
  | .apply f u v | .atom f u v => Holds (pair (S.node vars u) (S.node vars v)) f
  | .fixed .same => vars 5 = vars 6
  | .fixed .edge => G.edge (vars 5) (vars 6)
  | .fixed .behind => G.Joins (· ≠ vars 6) (vars 5) S.start
  | .fixed .cyclic => G.HasCycle
  | .varying (.color c) m => (S.state m).color (vars 5) = c
  | .varying (.memory q) m => (S.state m).memory = q
  | .varying .used m => (S.state m).used (vars 5)
  | .varying .recent m => (S.state m).recent (vars 5)
  | .varying .isOpen m => (S.state m).isOpen (vars 5)
  | .varying .older m => (S.state m).older (vars 5) (vars 6)
  | .varying .parent m => (S.state m).parent (vars 5) (vars 6)
  | .varying .precedes m => (S.state m).precedes (vars 5) (vars 6)
  | .varying .ahead m => G.Joins (· ≠ vars 6) (vars 5) (S.state m).position
  | .atLeast k body => k ≤ count fun v => Holds (pair (vars 5) v) body
  | .nth place body => vars 6 = (members fun v => Holds (pair (vars 5) v) body).getD place S.start
  | .exceeds f g => (count fun v => Holds (pair (vars 5) v) g) < count fun v => Holds (pair (vars 5) v) f

def Excludes (never : Never) : Prop := ∀ vars, ¬∀ f ∈ never, S.Holds vars f

end Scene

def Term.at : Term → Bool → Term
  | 0, true | 3, true => 3
  | 2, true | 4, true => 4
  | 3, false => 0
  | 4, false => 2
  | t, _ => t

namespace Formula
open Term

/-- All of it about that one moment. -/
def «at» (m : Bool) : Formula → Formula
  | truth => truth
  | not f => not (f.at m)
  | and f g => and (f.at m) (g.at m)
  | apply f u v => apply (f.at m) (u.at m) (v.at m)
  | atom f u v => atom (f.at m) (u.at m) (v.at m)
  | fixed relation => fixed relation
  | varying relation _ => varying relation m
  | atLeast k body => atLeast k (body.at m)
  | nth place body => nth place (body.at m)
  | exceeds f g => exceeds (f.at m) (g.at m)

def falsity : Formula := not truth
def or (f g : Formula) : Formula := not (and (not f) (not g))
def choose (condition f g : Formula) : Formula := or (and condition f) (and (not condition) g)
def any : List Formula → Formula
  | [] => falsity
  | [f] => f
  | f :: rest => or f (any rest)

/-! An atom has the start in place of a node that it does not speak of. -/

def same (u v : Term) : Formula := atom (fixed .same) u v
def edge (u v : Term) : Formula := atom (fixed .edge) u v
def behind (u v : Term) : Formula := atom (fixed .behind) u v
def cyclic : Formula := atom (fixed .cyclic) start start
def is (relation : Varying) (u : Term) (isAfter : Bool := false) : Formula := atom (varying relation isAfter) u start
def relates (relation : Varying) (u v : Term) (isAfter : Bool := false) : Formula := atom (varying relation isAfter) u v
/-- At least `k` nodes `y` satisfy the body, with `u` for `x`. -/
def has (u : Term) (k : Nat) (body : Formula) : Formula := atom (atLeast k body) u start

end Formula

namespace Scene
open Formula
variable {G : Graph} (S : Scene G) (vars : Term → G.Node)

@[simp] theorem pair_x {α : Type} (u v : α) : pair u v 5 = u := rfl
@[simp] theorem pair_y {α : Type} (u v : α) : pair u v 6 = v := rfl
attribute [simp] Holds node state falsity same edge behind cyclic is relates has

@[simp] theorem holds_or (f g : Formula) : S.Holds vars (f.or g) ↔ S.Holds vars f ∨ S.Holds vars g := by
  simp only [Formula.or, Holds]; grind

@[simp] theorem holds_choose (c f g : Formula) :
    S.Holds vars (choose c f g) ↔ S.Holds vars c ∧ S.Holds vars f ∨ ¬S.Holds vars c ∧ S.Holds vars g := by
  simp [choose]

@[simp] theorem holds_any (l : List Formula) : S.Holds vars (any l) ↔ ∃ f ∈ l, S.Holds vars f := by
  fun_induction any l <;> simp [*]

theorem node_at (m : Bool) (t : Term) : S.node vars (t.at m) = (S.frozen m).node vars t := by
  match m, t with
  | false, 0 | false, 1 | false, 2 | false, 3 | false, 4 | false, _ + 5 => rfl
  | true, 0 | true, 1 | true, 2 | true, 3 | true, 4 | true, _ + 5 => rfl

@[simp] theorem holds_at (m : Bool) (f : Formula) : S.Holds vars (f.at m) ↔ (S.frozen m).Holds vars f := by
  induction f generalizing vars with
  | fixed relation => cases relation <;> rfl
  | varying relation was => cases relation <;> cases was <;> rfl
  | nth _ _ ih => simp only [Formula.at, Holds, ih]; rfl
  | _ => simp only [Formula.at, Holds, node_at, *]

theorem excludes_at (m : Bool) (never : Never) : S.Excludes (never.map (·.at m)) ↔ (S.frozen m).Excludes never := by
  simp only [Excludes, List.forall_mem_map, holds_at]

end Scene
