/-! Polynomials in the number of nodes and the maximum degree. -/

/-- `horner c p q` is `c + n * p + Δ * q`. -/
inductive Polynomial | zero | horner (constant : Nat) (byNodes byDegree : Polynomial)
  deriving DecidableEq

namespace Polynomial

def value (n Δ : Nat) : Polynomial → Nat
  | zero => 0
  | horner c p q => c + n * p.value n Δ + Δ * q.value n Δ

def one : Polynomial := horner 1 zero zero

def add : Polynomial → Polynomial → Polynomial
  | zero, p | p, zero => p
  | horner c p q, horner c' p' q' => horner (c + c') (p.add p') (q.add q')

def scale (k : Nat) : Polynomial → Polynomial
  | zero => zero
  | horner c p q => horner (k * c) (p.scale k) (q.scale k)

/-- It keeps the factors `n` in front, so that equal terms have one place. -/
def timesDegree : Polynomial → Polynomial
  | zero => zero
  | horner c p q => horner 0 p.timesDegree (horner c zero q)

/-- Term by term. -/
def isAtMost : Polynomial → Polynomial → Bool
  | zero, _ => true
  | horner c p q, zero => c == 0 && p.isAtMost zero && q.isAtMost zero
  | horner c p q, horner c' p' q' => c ≤ c' && p.isAtMost p' && q.isAtMost q'

/-- The sum of these terms `c * n ^ i * Δ ^ j`. -/
def ofTerms : List (Nat × Nat × Nat) → Polynomial
  | [] => zero
  | (c, i, j) :: rest => (i.repeat (horner 0 · zero) (j.repeat (horner 0 zero) (horner c zero zero))).add (ofTerms rest)

variable {n Δ : Nat}

@[simp] theorem value_one : one.value n Δ = 1 := by simp [one, value]

@[simp] theorem value_add (p q : Polynomial) : (p.add q).value n Δ = p.value n Δ + q.value n Δ := by
  fun_induction add p q <;> simp only [value, *] <;> grind

@[simp] theorem value_scale (k : Nat) (p : Polynomial) : (p.scale k).value n Δ = k * p.value n Δ := by
  induction p <;> simp only [scale, value, *] <;> grind

@[simp] theorem value_timesDegree (p : Polynomial) : p.timesDegree.value n Δ = Δ * p.value n Δ := by
  induction p <;> simp only [timesDegree, value, *] <;> grind

theorem value_le {p q : Polynomial} (h : p.isAtMost q) : p.value n Δ ≤ q.value n Δ := by
  fun_induction isAtMost p q with
  | case1 => simp [value]
  | case2 c p q ihp ihq => simp_all [value]
  | case3 c p q c' p' q' ihp ihq =>
    simp only [Bool.and_eq_true, decide_eq_true_eq] at h
    exact Nat.add_le_add (Nat.add_le_add h.1.1 (Nat.mul_le_mul_left _ (ihp h.1.2))) (Nat.mul_le_mul_left _ (ihq h.2))

theorem value_ofTerms (terms : List (Nat × Nat × Nat)) :
    (ofTerms terms).value n Δ = (terms.map fun (c, i, j) => c * n ^ i * Δ ^ j).sum := by
  have byDegree (c j : Nat) : (j.repeat (horner 0 zero) (horner c zero zero)).value n Δ = c * Δ ^ j := by
    induction j <;> simp only [Nat.repeat, value, *] <;> grind
  have byNodes (p : Polynomial) (i : Nat) : (i.repeat (horner 0 · zero) p).value n Δ = n ^ i * p.value n Δ := by
    induction i <;> simp only [Nat.repeat, value, *] <;> grind
  induction terms with
  | nil => rfl
  | cons term rest ih => simp only [ofTerms, value_add, ih, byNodes, byDegree, List.map_cons, List.sum_cons]; grind

end Polynomial
