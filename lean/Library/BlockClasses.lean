import Statement.Blocks
import Library.Degrees
import Library.Example

open Formula Term

/-- Either puts `w` into the block of the triangle. -/
def besideTriangle (faults : Never) : List Never :=
  [triangle ++ [edge x w, edge y w] ++ faults, triangle ++ [edge x w, behind y x, behind w x] ++ faults]

def smallTriangleAxioms : List Never := besideTriangle [(same w y).not, (same w z).not]
def cactusAxioms : List Never := smallTriangleAxioms ++ [[hasBehind 3], [has x 3 ((edge x y).and (relates .ahead y x))]]
def cliqueTriangleAxioms : List Never :=
  besideTriangle [(same w y).not, (edge y w).not] ++ besideTriangle [(same w z).not, (edge z w).not]

section
variable {G : Graph} {B : G.Node → Prop} {t u v : G.Node}

theorem Graph.Inseparable.in_block {B : G.Node → Prop} (h : G.Inseparable B) : ∃ C, G.IsBlock C ∧ ∀ v, B v → C v := by
  by_cases larger : ∃ C v, G.Inseparable C ∧ (∀ v, B v → C v) ∧ C v ∧ ¬B v
  · obtain ⟨C, v, inseparable, contains, inC, notInB⟩ := larger
    have : count (¬C ·) < count (¬B ·) := count_lt (fun v outside inB => outside (contains v inB)) notInB (by simpa)
    obtain ⟨D, isBlock, containsC⟩ := inseparable.in_block
    exact ⟨D, isBlock, fun v inB => containsC v (contains v inB)⟩
  · exact ⟨B, ⟨h, fun C _ _ v _ => Classical.byContradiction fun _ => larger ⟨C, v, ‹_›, ‹_›, ‹_›, ‹_›⟩⟩, fun _ => id⟩
termination_by count (¬B ·)

/-- A path between two nodes of a block belongs to it: without any one node, each of its nodes still reaches one end. -/
theorem Graph.IsBlock.has_ear (h : G.IsBlock B) (hasT : B t) (hasU : B u) (edge : G.edge t v) (joined : G.Joins (· ≠ t) v u) :
    B v := by
  obtain ⟨ear, ⟨walk, distinct⟩, avoids⟩ := joined.path
  have reaches (S : G.Node → Prop) (mostly : ∀ a b, ¬S a → ¬S b → a = b) (a : G.Node) (inside : B a ∨ a ∈ ear) (kept : S a) :
      ∃ b, B b ∧ S b ∧ G.Joins (fun w => (B w ∨ w ∈ ear) ∧ S w) a b := by
    rcases inside with inB | on
    · exact ⟨a, inB, kept, .refl ⟨.inl inB, kept⟩⟩
    obtain ⟨left, right, rfl, toA, fromA⟩ := walk.split on
    by_cases whole : ∀ w ∈ a :: right, S w
    · exact ⟨u, hasU, whole u fromA.last_mem, _, fromA, by grind⟩
    obtain ⟨gone, onRight, isGone⟩ : ∃ w, w ∈ a :: right ∧ ¬S w := by grind
    have others (w : G.Node) (differ : w ≠ gone) : S w := Classical.byContradiction fun also => differ (mostly _ _ also isGone)
    have keepsT : S t := others t (avoids gone (by grind)).symm
    exact ⟨t, hasT, keepsT, .symm (.cons ⟨_, toA, fun w on => ⟨by grind, others w (by grind)⟩⟩ edge ⟨.inl hasT, keepsT⟩)⟩
  refine h.2 (fun w => B w ∨ w ∈ ear) (fun a b hasA hasB => ⟨?_, fun gone notA notB => ?_⟩) (fun _ => .inl) v (.inr walk.head_mem)
  · obtain ⟨a', inA, _, fromA⟩ := reaches (fun _ => True) (by simp) a hasA trivial
    obtain ⟨b', inB, _, fromB⟩ := reaches (fun _ => True) (by simp) b hasB trivial
    exact ((fromA.trans ((h.1 a' b' inA inB).1.mono (by grind))).trans fromB.symm).mono fun _ => And.left
  · obtain ⟨a', inA, keepsA, fromA⟩ := reaches (· ≠ gone) (by grind) a hasA notA
    obtain ⟨b', inB, keepsB, fromB⟩ := reaches (· ≠ gone) (by grind) b hasB notB
    exact (fromA.trans (((h.1 a' b' inA inB).2 gone keepsA keepsB).mono (by grind))).trans fromB.symm

/-- The neighbors of a node that are joined without it lie in one block. -/
theorem Graph.block_of_edge (edge : G.edge t u) :
    ∃ B, G.IsBlock B ∧ B t ∧ B u ∧ ∀ v, G.edge t v → G.Joins (· ≠ t) v u → B v := by
  have joins (S : G.Node → Prop) (a b : G.Node) (ha : a = t ∨ a = u) (hb : b = t ∨ b = u) (inA : S a) (inB : S b) : G.Joins S a b := by
    by_cases same : a = b
    · exact same ▸ .refl inA
    · exact (Graph.Joins.refl inB).cons (by grind [G.edge_symm edge]) inA
  have : G.Inseparable fun v => v = t ∨ v = u := fun a b ha hb =>
    ⟨joins _ a b ha hb ha hb, fun _ notA notB => joins _ a b ha hb ⟨ha, notA⟩ ⟨hb, notB⟩⟩
  obtain ⟨B, isBlock, contains⟩ := this.in_block
  exact ⟨B, isBlock, contains t (.inl rfl), contains u (.inr rfl), fun _ => isBlock.has_ear (contains t (.inl rfl)) (contains u (.inr rfl))⟩

theorem excludes_besideTriangle {faults : Never}
    (h : ∀ (S : Scene G) vars B, G.IsBlock B → B (vars 5) ∧ B (vars 6) ∧ B (vars 7) ∧ B (vars 8) →
      G.edge (vars 5) (vars 6) ∧ G.edge (vars 6) (vars 7) ∧ G.edge (vars 5) (vars 7) ∧ G.edge (vars 5) (vars 8) →
      ¬∀ f ∈ faults, S.Holds vars f) : G.Excludes (besideTriangle faults) := by
  intro start σ _ never listed vars all
  have ⟨xy, yz, xz, xw, joined, rest⟩ : G.edge (vars 5) (vars 6) ∧ G.edge (vars 6) (vars 7) ∧ G.edge (vars 5) (vars 7) ∧
      G.edge (vars 5) (vars 8) ∧ G.Joins (· ≠ vars 5) (vars 8) (vars 6) ∧ ∀ f ∈ faults, Scene.Holds ⟨start, σ, σ⟩ vars f := by
    simp only [besideTriangle, triangle, List.mem_cons, List.not_mem_nil, or_false] at listed
    rcases listed with rfl | rfl <;> simp only [List.cons_append, List.nil_append, List.forall_mem_cons] at all
    · have ⟨xy, yz, xz, xw, yw, rest⟩ := all
      exact ⟨xy, yz, xz, xw, (G.joins_in_triangle xy xw yw).symm, rest⟩
    · have ⟨xy, yz, xz, xw, fromY, fromW, rest⟩ := all
      exact ⟨xy, yz, xz, xw, Graph.Joins.trans fromW (Graph.Joins.symm fromY), rest⟩
  obtain ⟨B, isBlock, hasX, hasY, has⟩ := G.block_of_edge xy
  have hasZ := has _ xz (G.joins_in_triangle xy xz yz).symm
  exact h _ vars B isBlock ⟨hasX, hasY, hasZ, has _ xw joined⟩ ⟨xy, yz, xz, xw⟩ rest

theorem excludes_of_cycles_or_bicliques (h : ∀ B, G.IsBlock B → G.IsThin B ∨ G.IsBiclique B) : G.Excludes smallTriangleAxioms := by
  refine excludes_besideTriangle fun _ vars B isBlock ⟨x, y, z, w⟩ ⟨xy, yz, xz, xw⟩ => ?_
  rcases h B isBlock with thin | ⟨side, sides⟩
  · have := thin _ (vars 6) (vars 7) (vars 8) x (by simp [*])
    have := G.ne_of_edge yz
    simp; grind
  · rw [sides _ _ ‹_› ‹_›] at xy yz xz
    revert xy yz xz
    cases side (vars 5) <;> cases side (vars 6) <;> cases side (vars 7) <;> simp

theorem excludes_of_cactus (h : ∀ B, G.IsBlock B → G.IsThin B) : G.Excludes cactusAxioms := by
  have few (t s : G.Node) : (count fun v => G.edge t v ∧ G.Joins (· ≠ t) v s) < 3 := Nat.lt_of_not_le fun three => by
    obtain ⟨a, b, c, ⟨toA, fromA⟩, ⟨toB, fromB⟩, ⟨toC, fromC⟩, _⟩ := three_of_count three
    obtain ⟨B, isBlock, hasT, hasA, has⟩ := G.block_of_edge toA
    have hasB := has b toB (fromB.trans fromA.symm)
    have hasC := has c toC (fromC.trans fromA.symm)
    have := h B isBlock t a b c hasT (by simp [hasA, hasB, hasC, toA, toB, toC])
    grind
  exact (excludes_of_cycles_or_bicliques fun B isBlock => .inl (h B isBlock)).append (by simp [Graph.Excludes, Scene.Excludes, few])

theorem excludes_of_cliques_or_no_triangles (h : ∀ B, G.IsBlock B → G.IsClique B ∨ ¬G.HasTriangleIn B) :
    G.Excludes cliqueTriangleAxioms := by
  refine .append ?_ ?_ <;> refine excludes_besideTriangle fun _ vars B isBlock ⟨x, y, z, w⟩ ⟨xy, yz, xz, _⟩ => ?_
  all_goals
    have clique := (h B isBlock).resolve_right fun none => none ⟨_, _, _, x, y, z, xy, yz, xz⟩
    simpa using fun differ => clique _ _ ‹_› w (Ne.symm differ)

theorem path_is_thin (last : Fin 3) (B : (Graph.path last).Node → Prop) : (Graph.path last).IsThin B := by
  have few : ∀ last v a b c, (∀ u ∈ [a, b, c], (Graph.path last).edge v u) → a = b ∨ a = c ∨ b = c := by decide
  exact fun v a b c _ all => few last v a b c fun u listed => (all u listed).2

theorem path_has_no_triangle_in (last : Fin 3) (B : (Graph.path last).Node → Prop) : ¬(Graph.path last).HasTriangleIn B := by
  have none : ∀ last u v w, ¬((Graph.path last).edge u v ∧ (Graph.path last).edge v w ∧ (Graph.path last).edge u w) := by decide
  exact fun ⟨u, v, w, _, _, _, edges⟩ => none last u v w edges
end
