import Library.Axioms

/-! Each file on a class says what never happens on its graphs. This one has the words that they share. -/

open Formula Term

def hasDegree (least : Nat) : Formula := has x least (edge x y)
/-- Without `x`, so many of its neighbors are still joined to the start. -/
def hasBehind (least : Nat) : Formula := has x least ((edge x y).and (behind y x))
def triangle : Never := [edge x y, edge y z, edge x z]

section
variable {G : Graph} {S : Scene G} {vars : Term → G.Node}

@[simp] theorem holds_hasDegree {least : Nat} : S.Holds vars (hasDegree least) ↔ least ≤ G.degree (vars 5) := by
  simp [hasDegree, G.degree_eq, -one_le_count]

@[simp] theorem holds_hasBehind {least : Nat} :
    S.Holds vars (hasBehind least) ↔ least ≤ count fun v => G.edge (vars 5) v ∧ G.Joins (· ≠ vars 5) v S.start := Iff.rfl

theorem excludes_nothing : G.Excludes [] := fun _ _ _ _ => nofun

theorem excludes_of_degrees {most : Nat} (h : ∀ v, G.degree v ≤ most) : G.Excludes [[hasDegree (most + 1)]] := by
  simp [Graph.Excludes, Scene.Excludes, Nat.lt_succ_iff, h]
end
