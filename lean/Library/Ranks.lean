import Library.Sums
import Library.Polynomial

/-! A rank is read as one number, whose parts are like digits. -/

open Formula Term

inductive Part
  /-- A constant: the room that the ranks with lower constants take. -/
  | level (base : Polynomial)
  /-- Each unit of the sum is worth as much as the later parts can ever be. -/
  | sum (weights : Weights) (offset : Nat) (worth : Polynomial)

structure Phase where
  condition : Formula
  setting : Setting
  rank : List Part
  /-- The places of the phases that may follow it. -/
  successors : List Nat

/-- More than its value can be. -/
def room : List Part → Polynomial
  | [] => .one
  | .level base :: rest => base.add (room rest)
  | .sum weights offset worth :: _ =>
    (((bif weights.isAroundHub then worth.timesDegree else .horner 0 worth .zero).scale weights.heaviest).add
      (worth.scale (offset + 1)))

def hasRoom : List Part → Bool
  | [] => true
  | .level _ :: rest => hasRoom rest
  | .sum _ _ worth :: rest => (room rest).isAtMost worth && hasRoom rest

/-- The step leads from the first rank to the second, which is lower. -/
def lowers (setting : Setting) (nextHub : Option Color) : List Part → List Part → Formula
  | .level base :: rest, .level base' :: rest' =>
    if (base'.add (room rest')).isAtMost base then truth
    else if base'.isAtMost base then lowers setting nextHub rest rest' else falsity
  | .sum weights offset worth :: rest, .sum weights' offset' worth' :: rest' =>
    if weights == weights' && worth == worth' then
      (risesAtMost weights setting nextHub offset (offset' + 1)).or
        ((risesAtMost weights setting nextHub offset offset').and (lowers setting nextHub rest rest'))
    else falsity
  | _, _ => falsity

section
variable {G : Graph} {S : Scene G} {Δ : Nat}

noncomputable def valueOf (hub : Option Color) (S : Scene G) (Δ : Nat) : List Part → Nat
  | [] => 0
  | .level base :: rest => base.value G.size Δ + valueOf hub S Δ rest
  | .sum weights offset worth :: rest => (weights.sum hub S + offset) * worth.value G.size Δ + valueOf hub S Δ rest

theorem valueOf_lt {rank : List Part} (degrees : ∀ v, G.degree v ≤ Δ) (h : hasRoom rank) (hub : Option Color) (S : Scene G) :
    valueOf hub S Δ rank < (room rank).value G.size Δ := by
  fun_induction hasRoom rank with
  | case1 => simp [valueOf, room]
  | case2 base rest ih => simpa [valueOf, room] using ih h
  | case3 weights offset worth rest ih =>
    have ⟨fits, restHasRoom⟩ := Bool.and_eq_true_iff.1 h
    have small := Nat.lt_of_lt_of_le (ih restHasRoom) (Polynomial.value_le fits)
    have sum := Nat.mul_le_mul_right (worth.value G.size Δ) (weights.sum_le (S := S) degrees hub)
    simp only [valueOf, room]
    cases around : weights.isAroundHub <;> simp [around, Polynomial.value] at sum ⊢ <;> grind

theorem of_lowers {sizes : Sizes} {vars : Term → G.Node} {setting : Setting} {nextHub : Option Color} {rank rank' : List Part}
    (degrees : ∀ v, G.degree v ≤ Δ) (isStep : S.IsStep sizes) (fits : hasRoom rank')
    (h : S.Holds vars (lowers setting nextHub rank rank')) :
    valueOf nextHub (S.frozen true) Δ rank' < valueOf setting.hub (S.frozen false) Δ rank := by
  fun_induction lowers setting nextHub rank rank' with
  | case1 base rest base' rest' isBelow =>
    have below := Polynomial.value_le (n := G.size) (Δ := Δ) isBelow
    have := valueOf_lt (rank := rest') degrees fits nextHub (S.frozen true)
    simp only [Polynomial.value_add, valueOf] at below ⊢
    omega
  | case2 base rest base' rest' _ isLevel ih => exact Nat.add_lt_add_of_le_of_lt (Polynomial.value_le isLevel) (ih fits h)
  | case4 weights offset worth rest weights' offset' worth' rest' alike ih =>
    obtain ⟨rfl, rfl⟩ : weights = weights' ∧ worth = worth' := by simpa using alike
    have ⟨enough, restHasRoom⟩ := Bool.and_eq_true_iff.1 fits
    simp only [valueOf]
    rcases (S.holds_or ..).1 h with falls | ⟨level, later⟩
    · have small := Nat.lt_of_lt_of_le (valueOf_lt degrees restHasRoom nextHub (S.frozen true)) (Polynomial.value_le enough)
      have := Nat.mul_le_mul_right (worth.value G.size Δ) (of_risesAtMost isStep falls)
      grind
    · exact Nat.add_lt_add_of_le_of_lt (Nat.mul_le_mul_right _ (of_risesAtMost isStep level)) (ih restHasRoom later)
  | _ => exact absurd trivial h
end
