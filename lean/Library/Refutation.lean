import Library.Facts

/-!
A refutation is a list of clauses. Each defines a gate, is an instance of a fact, or follows from earlier ones by unit
propagation. Gate `g` has the literals `2 * g` and, negated, `2 * g + 1`.

The kernel runs this checker, so it uses the kernel's own operations on numbers, and its data is packed into numbers.
Nothing rests on how: a table is just some function from numbers to numbers.
-/

inductive Tree (α : Type) | leaf (value : α) | node (even odd : Tree α)

def Tree.get {α : Type} : Tree α → Nat → α
  | .leaf value, _ => value
  | .node even odd, index => cond (Nat.beq (Nat.mod index 2) 0) (even.get (Nat.div index 2)) (odd.get (Nat.div index 2))

/-- Each leaf has 32 rows, after the 33 places where they begin and end. -/
def row (table : Tree Nat) (index : Nat) : Nat :=
  let page := table.get (Nat.div index 32)
  let places := Nat.shiftRight page (Nat.mul 24 (Nat.mod index 32))
  Nat.shiftRight (Nat.mod page (Nat.shiftLeft 1 (Nat.mod (Nat.div places 0x1000000) 0x1000000))) (Nat.mod places 0x1000000)

/-- In base 2^20, from the lowest. -/
def digit (number place : Nat) : Nat := Nat.mod (Nat.shiftRight number (Nat.mul 20 place)) 0x100000

/-- Without the highest, which is 1 and marks the end. -/
def digitsUpTo : Nat → Nat → List Nat
  | 0, _ => []
  | most + 1, number =>
    cond (Nat.ble number 1) [] (Nat.mod number 0x100000 :: digitsUpTo most (Nat.div number 0x100000))
def digits (number : Nat) : List Nat := digitsUpTo 100000 number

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
  let packed := row R.gates index
  cond (Nat.beq (digit packed 0) 1) (.atom (digit packed 1) (digit packed 2) (digit packed 3))
    (cond (Nat.blt (Nat.div (digit packed 1) 2) index && Nat.blt (Nat.div (digit packed 2) 2) index)
      (.and (digit packed 1) (digit packed 2)) .truth)

/-- If the term is a witness: which one, among the nodes that satisfy what, with which term for `x`. -/
def witness (term : Nat) : Option (Nat × Formula × Nat) :=
  match R.gate (row R.terms (Nat.div term 2)) with
  | .atom symbol u _ =>
    match R.symbols.get symbol with
    | .nth place body => cond (Nat.ble 5 term && Nat.beq (Nat.mod term 2) 1 && Nat.blt u term) (some (place, body, u)) none
    | _ => none
  | _ => none

def clause (index : Nat) : List Nat := digits (row R.clauses index)

def substitute (terms : Nat → Nat) (t : Nat) : Nat := cond (Nat.ble t 4) t (terms t)

def isSymmetric : Formula → Bool
  | .fixed .same | .fixed .edge => true
  | _ => false

/-- Whether the literal stands for the formula, with these terms for its variables. -/
def expresses : Formula → (Nat → Nat) → Nat → Bool
  | .not f, terms, literal => expresses f terms (negation literal)
  | .apply f u v, terms, literal => expresses f (pair (substitute terms u) (substitute terms v)) literal
  | .truth, _, literal => Nat.beq literal 0
  | .and f g, terms, literal => Nat.beq (Nat.mod literal 2) 0 &&
    match R.gate (Nat.div literal 2) with
    | .and left right => expresses f terms left && expresses g terms right
    | _ => false
  | .atom f u v, terms, literal => Nat.beq (Nat.mod literal 2) 0 &&
    match R.gate (Nat.div literal 2) with
    | .atom symbol one other => f == R.symbols.get symbol &&
      (Nat.beq one (substitute terms u) && Nat.beq other (substitute terms v) ||
       isSymmetric f && Nat.beq one (substitute terms v) && Nat.beq other (substitute terms u))
    | _ => false
  | _, _, _ => false

/-- Whether the literals are the negations of the formulas. -/
def denies (terms : Nat → Nat) : Never → List Nat → Bool
  | [], _ => true
  | f :: never, literal :: clause => R.expresses f terms (negation literal) && denies terms never clause
  | _, [] => false

/-- Whether the clauses, each before `index`, lead in turn from the false literals, as bits, to a conflict. -/
def propagates (index : Nat) : List Nat → Nat → Bool
  | [], _ => false
  | hint :: hints, areFalse => Nat.blt hint index &&
    match (R.clause hint).filter fun literal => !areFalse.testBit literal with
    | [] => true
    | unit :: others =>
      others.all (Nat.beq unit) && propagates index hints (Nat.lor areFalse (Nat.shiftLeft 1 (negation unit)))

def bitsOf : List Nat → Nat
  | [] => 0
  | literal :: clause => Nat.lor (bitsOf clause) (Nat.shiftLeft 1 literal)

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
  let reason := row R.reasons index
  cond (Nat.beq (digit reason 0) 1)
    (R.denies (fun t => digit reason (Nat.sub t 3)) (T.never (R.facts.get (digit reason 1))) (R.clause index))
    (cond (Nat.beq (digit reason 0) 2) (R.defines (digit reason 1) (R.clause index))
      (R.propagates index (digits (Nat.div reason 0x100000)) (bitsOf (R.clause index))))

/-- So many clauses, from the first on. They are taken in halves, to keep the kernel's stack low. -/
def areJustified (T : Theory) (first : Nat) : (halvings : Nat) → Bool
  | 0 => R.isJustified T first
  | halvings + 1 => areJustified T first halvings && areJustified T (Nat.add first (Nat.pow 2 halvings)) halvings

def IsJustifiedBelow (T : Theory) (size : Nat) : Prop := ∀ index < size, R.isJustified T index

theorem IsJustifiedBelow.zero {T : Theory} : R.IsJustifiedBelow T 0 := nofun

theorem IsJustifiedBelow.extend {R : Refutation} {T : Theory} {size : Nat} (h : R.IsJustifiedBelow T size) (halvings : Nat)
    (more : R.areJustified T size halvings) : R.IsJustifiedBelow T (size + 2 ^ halvings) := by
  induction halvings generalizing size with
  | zero => exact fun index small => (Nat.lt_succ_iff_lt_or_eq.1 small).elim (h index) (· ▸ more)
  | succ halvings ih =>
    have ⟨first, second⟩ := Bool.and_eq_true_iff.1 more
    simpa [Nat.pow_succ, Nat.mul_two, Nat.add_assoc] using ih (ih h first) second

/-- Whether a clause before `size` denies each goal, and says no more. A variable has twice its number as its term. -/
def meets (size : Nat) (goals : List Never) : Bool :=
  goals.length == R.goals.length && (goals.zip R.goals).all fun (goal, index) =>
    Nat.blt index size && (R.clause index).length == goal.length && R.denies (Nat.mul 2) goal (R.clause index)

end Refutation
