import Library.Facts

/-!
A refutation is a list of clauses. Each defines a gate, is an instance of a fact, or follows from earlier ones by unit
propagation. Gate `g` has the literals `2 * g` and, negated, `2 * g + 1`.

The kernel runs this checker. So it calls recursors and the kernel's own operations on numbers directly, and its data is
packed into numbers. Nothing rests on how: a table is just some function from numbers to numbers.
-/

noncomputable section

/-- The kernel puts off all work, and remembers each result. This makes it work out the number first, so that it knows
the same call when it meets it again. -/
def given {α : Type} (number : Nat) (go : Nat → α) : α := number.rec (go 0) fun less _ => go less.succ

@[simp] theorem given_eq {α : Type} (number : Nat) (go : Nat → α) : given number go = go number := by cases number <;> rfl

inductive Tree (α : Type) | leaf (value : α) | node (even odd : Tree α)

def Tree.get {α : Type} (tree : Tree α) : Nat → α :=
  tree.rec (fun value _ => value) fun _ _ even odd index => (Nat.beq (Nat.mod index 2) 0).rec (odd (Nat.div index 2)) (even (Nat.div index 2))

/-- Each leaf has 32 rows, after the 33 places where they begin and end. -/
def row (table : Tree Nat) (index : Nat) : Nat :=
  given (Nat.div index 32) fun leaf =>
    let page := table.get leaf
    let places := Nat.shiftRight page (Nat.mul 24 (Nat.mod index 32))
    Nat.shiftRight (Nat.mod page (Nat.shiftLeft 1 (Nat.mod (Nat.div places 0x1000000) 0x1000000))) (Nat.mod places 0x1000000)

/-- In base 2^20, from the lowest. -/
def digit (number place : Nat) : Nat := Nat.mod (Nat.shiftRight number (Nat.mul 20 place)) 0x100000

/-- Without the highest, which is 1 and marks the end. -/
def digits (base : Nat) : Nat → List Nat :=
  Nat.rec (motive := fun _ => Nat → List Nat) (fun _ => [])
    (fun _ more number => (Nat.ble number 1).rec (Nat.mod number base :: given (Nat.div number base) more) []) 100000

def negation (literal : Nat) : Nat := Nat.xor literal 1

inductive Gate | truth | and (left right : Nat) | atom (symbol u v : Nat)

structure Refutation where
  /-- What the atoms apply to their terms. -/
  symbols : Tree Formula
  facts : Tree Fact
  gates : Tree Nat
  /-- The odd terms from 5 on are witnesses. For each, by its half, the gate that says which. -/
  terms : Tree Nat
  clauses : Tree Nat
  /-- For each clause, the kind of its reason, and then that reason's numbers. -/
  reasons : Tree Nat
  /-- For each goal, the clause that denies it. -/
  goals : List Nat

namespace Refutation
variable (R : Refutation)

def gate (index : Nat) : Gate :=
  given (row R.gates index) fun packed =>
    (Nat.beq (digit packed 0) 1).rec
      ((Nat.blt (Nat.div (digit packed 1) 2) index && Nat.blt (Nat.div (digit packed 2) 2) index).rec .truth
        (.and (digit packed 1) (digit packed 2)))
      (.atom (digit packed 1) (digit packed 2) (digit packed 3))

/-- If the term is a witness: which one, among the nodes that satisfy what, with which term for `x`. -/
def witness (term : Nat) : Option (Nat × Formula × Nat) :=
  match R.gate (row R.terms (Nat.div term 2)) with
  | .atom symbol u _ =>
    match R.symbols.get symbol with
    | .nth place body => cond (Nat.ble 5 term && Nat.beq (Nat.mod term 2) 1 && Nat.blt u term) (some (place, body, u)) none
    | _ => none
  | _ => none

def clause (index : Nat) : List Nat := given (row R.clauses index) (digits 0x100000)

def substitute (terms : Nat → Nat) (t : Nat) : Nat := (Nat.ble t 4).rec (terms t) t

def isSymmetric : Formula → Bool
  | .fixed .same | .fixed .edge => true
  | _ => false

def isAtom (f : Formula) (u v index : Nat) : Bool :=
  (R.gate index).rec false (fun _ _ => false) fun symbol one other =>
    (given symbol fun symbol => f == R.symbols.get symbol) &&
      (Nat.beq one u && Nat.beq other v || isSymmetric f && Nat.beq one v && Nat.beq other u)

/-- Whether the literal stands for the formula, with these terms for its variables. -/
def expresses (formula : Formula) : (terms : Nat → Nat) → (literal : Nat) → Bool :=
  formula.rec
    (truth := fun _ literal => Nat.beq literal 0)
    (not := fun _ inner terms literal => inner terms (negation literal))
    (and := fun _ _ first second terms literal => Nat.beq (Nat.mod literal 2) 0 &&
      given (Nat.div literal 2) fun index =>
        (R.gate index).rec false (fun left right => given left (first terms) && given right (second terms)) fun _ _ _ => false)
    (apply := fun _ u v inner terms => inner (pair (substitute terms u) (substitute terms v)))
    (atom := fun f u v _ terms literal => Nat.beq (Nat.mod literal 2) 0 &&
      given (Nat.div literal 2) (R.isAtom f (substitute terms u) (substitute terms v)))
    (fixed := fun _ _ _ => false) (varying := fun _ _ _ _ => false) (atLeast := fun _ _ _ _ _ => false)
    (nth := fun _ _ _ _ _ => false) (exceeds := fun _ _ _ _ _ _ => false)

/-- Whether the first literals of the clause are the negations of the formulas. -/
def denies (terms : Nat → Nat) (never : Never) : (clause : List Nat) → Bool :=
  never.rec (fun _ => true) fun f _ rest clause =>
    clause.rec false fun literal others _ => given (negation literal) (R.expresses f terms) && rest others

/-- A set of literals is a number, with a bit for each. -/
def bitsOf (clause : List Nat) : Nat := clause.rec 0 fun literal _ bits => Nat.lor bits (Nat.shiftLeft 1 literal)

/-- Whether the hints lead in turn from the false literals to a conflict. Each has two digits: a clause before `index`, and
the only one of its literals that need not be false yet. -/
def propagates (index : Nat) (hints : List Nat) : (areFalse : Nat) → Bool :=
  hints.rec (fun _ => false) fun hint _ more areFalse =>
    given (digit hint 0) fun earlier => given (digit hint 1) fun unit => given (Nat.lor areFalse (Nat.shiftLeft 1 unit)) fun allowed =>
      Nat.blt earlier index && (Nat.beq (Nat.lor (bitsOf (R.clause earlier)) allowed) allowed &&
        (Nat.beq allowed areFalse || given (Nat.lor areFalse (Nat.shiftLeft 1 (negation unit))) more))

/-- Whether the clause has both literals of the gate, or is part of what defines it or the witness that it names. -/
def defines (index : Nat) (clause : List Nat) : Bool :=
  let has := (bitsOf clause).testBit
  has (Nat.mul 2 index) && has (negation (Nat.mul 2 index)) ||
  match R.gate index with
  | .truth => has (Nat.mul 2 index)
  | .and left right =>
    cond (has (Nat.mul 2 index)) (has (negation left) && has (negation right))
      (has (negation (Nat.mul 2 index)) && (has left || has right))
  | .atom _ _ v => has (Nat.mul 2 index) && Nat.beq (row R.terms (Nat.div v 2)) index && (R.witness v).isSome

def isJustified (T : Theory) (index : Nat) : Bool :=
  given (row R.reasons index) fun reason =>
  cond (Nat.beq (digit reason 0) 1)
    (given (digit reason 1) fun fact => R.denies (fun t => digit reason (Nat.sub t 3)) (T.never (R.facts.get fact)) (R.clause index))
    (cond (Nat.beq (digit reason 0) 2) (given (digit reason 1) fun gate => R.defines gate (R.clause index))
      (R.propagates index (digits 0x10000000000 (Nat.div reason 0x100000)) (bitsOf (R.clause index))))

/-- So many clauses, from the first on. They are taken in halves, to keep the kernel's stack low. -/
def areJustified (T : Theory) (first : Nat) : (halvings : Nat) → Bool
  | 0 => given first (R.isJustified T)
  | halvings + 1 => areJustified T first halvings && areJustified T (Nat.add first (Nat.pow 2 halvings)) halvings

def IsJustifiedBelow (T : Theory) (size : Nat) : Prop := ∀ index < size, R.isJustified T index

theorem IsJustifiedBelow.zero {T : Theory} : R.IsJustifiedBelow T 0 := nofun

theorem IsJustifiedBelow.extend {R : Refutation} {T : Theory} {size : Nat} (h : R.IsJustifiedBelow T size) (halvings : Nat)
    (more : R.areJustified T size halvings) : R.IsJustifiedBelow T (size + 2 ^ halvings) := by
  induction halvings generalizing size with
  | zero => exact fun index small => (Nat.lt_succ_iff_lt_or_eq.1 small).elim (h index) (· ▸ by simpa [areJustified] using more)
  | succ halvings ih =>
    have ⟨first, second⟩ := Bool.and_eq_true_iff.1 more
    simpa [Nat.pow_succ, Nat.mul_two, Nat.add_assoc] using ih (ih h first) second

/-- Whether a clause before `size` denies each goal, and says no more. A variable has twice its number as its term. -/
def meets (size : Nat) (goals : List Never) : Bool :=
  goals.length == R.goals.length && (goals.zip R.goals).all fun (goal, index) =>
    Nat.blt index size && (R.clause index).length == goal.length && R.denies (Nat.mul 2) goal (R.clause index)

end Refutation
end
