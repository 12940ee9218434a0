import Library.Formula

/-! What never happens in a state or a step, whatever the rules and the graph. -/

open Formula Term

/-- How many colors and states of memory a table has. -/
structure Sizes where
  colors : Nat
  memories : Nat

structure State.Fits {G : Graph} (σ : State G) (sizes : Sizes) : Prop where
  color : ∀ v, σ.color v < sizes.colors
  memory : σ.memory < sizes.memories

/-- The state after follows from the state before by some action. -/
structure Scene.IsStep {G : Graph} (S : Scene G) (sizes : Sizes) : Prop where
  sound : S.before.Sound S.start
  fits : ∀ m, (S.state m).Fits sizes
  follows : ∃ paint memory next, (next = S.before.position ∨ G.edge S.before.position next) ∧
    S.after = S.before.advance S.start paint memory next

theorem Scene.IsStep.sound_at {G : Graph} {S : Scene G} {sizes : Sizes} (h : S.IsStep sizes) :
    ∀ m, (S.state m).Sound S.start
  | false => h.sound
  | true => let ⟨_, _, _, near, follows⟩ := h.follows; by simpa [follows] using h.sound.advance _ _ near

/-- No state on this graph has any of them. -/
def Graph.Excludes (G : Graph) (axioms : List Never) : Prop :=
  ∀ start (σ : State G), σ.Sound start → ∀ never ∈ axioms, Scene.Excludes ⟨start, σ, σ⟩ never

theorem Graph.Excludes.append {G : Graph} {some more : List Never} (h : G.Excludes some) (h' : G.Excludes more) :
    G.Excludes (some ++ more) :=
  fun start σ sound never listed => (List.mem_append.1 listed).elim (h start σ sound never) (h' start σ sound never)

def orderAxioms (order : Varying) : List Never := [
  [relates order x x],
  [relates order x y, relates order y z, (relates order x z).not],
  [(same x y).not, (relates order x y).not, (relates order y x).not]]

def pastAxioms : List Never := [
  [edge x x],
  [(is .used x).not, (is (.color 0) x).not],
  [is .recent start],
  [is .recent x, (is .used x).not],
  [is .isOpen x, (is .isOpen y).not, (relates .precedes x y).not],
  [(is .isOpen start).not],
  [relates .precedes x start],
  [(is .isOpen agent).not],
  [is .isOpen x, relates .precedes agent x],
  [is .isOpen x, (is .used x).not, (same x agent).not],
  [relates .parent x y, (edge x y).not],
  [relates .parent x y, (relates .precedes x y).not],
  [relates .parent x y, (is .used x).not],
  [relates .parent x y, (is .used y).not, (same y agent).not],
  [relates .parent x y, relates .parent z y, (same x z).not],
  [relates .parent x y, is .isOpen y, relates .precedes x z, relates .precedes z y],
  [(is .used x).or (is .isOpen x), (same x start).not, (has x 1 (relates .parent y x)).not],
  [is .isOpen x, (same x agent).not, (has x 1 ((relates .parent x y).and (is .isOpen y))).not]]

/-- On which side of a node the others lie. The classes that restrict cycles need these. -/
def sideAxioms : List Never := [
  [is .used x, (is .used y).not, (behind x y).not],
  [(is .used x).or (is .isOpen x), relates .precedes x y, (behind x y).not],
  [behind x y, edge x z, (same y z).not, (behind z y).not],
  [is .isOpen x, relates .precedes y x, (relates .ahead x y).not],
  [behind x y, relates .ahead x y, relates .ahead z y, (behind z y).not]]

def stateAxioms : List Never := orderAxioms .older ++ orderAxioms .precedes ++ pastAxioms ++ sideAxioms

/-- Of these `k` relations, exactly one holds of the node. -/
def oneOf (relation : Nat → Varying) (k : Nat) (node : Term) : List Never :=
  (List.range k).map (fun c => (is (relation c) node).not) ::
    (List.range k).flatMap fun c => (List.range c).map fun d => [is (relation c) node, is (relation d) node]

def sizeAxioms (sizes : Sizes) : List Never := oneOf .color sizes.colors x ++ oneOf .memory sizes.memories start

/-- The one of these `k` relations that holds of the node is the same after the step. -/
def keeps (relation : Nat → Varying) (k : Nat) (node : Term) : Formula :=
  any ((List.range k).map fun c => (is (relation c) node).and (is (relation c) node true))

def defining (head body : Formula) : List Never := [[head, body.not], [head.not, body]]

def stepAxioms (colors : Nat) : List Never :=
  let keepsColor := keeps .color colors agent
  let joins := (same y next).and (is .isOpen y).not
  [[(same agent next).not, (edge agent next).not],
   [same agent next, (same previous previousAfter).not],
   [(same agent next).not, (same agent previousAfter).not]] ++
  defining (is .used x true) ((same x agent).or (is .used x)) ++
  defining (is .recent x true)
    (choose keepsColor (is .recent x) ((same agent start).not.and ((same x agent).or (is .recent x)))) ++
  defining (relates .older x y true)
    (choose keepsColor (relates .older x y) ((same x agent).not.and ((same y agent).or (relates .older x y)))) ++
  defining (is .isOpen x true) ((same x next).or ((is .isOpen x).and (relates .precedes x next))) ++
  defining (relates .parent x y true) (choose joins (same x agent) (relates .parent x y)) ++
  defining (relates .precedes x y true)
    (choose joins (is .isOpen x) ((relates .precedes x y).or ((same x next).and (is .isOpen y).not)))

def frameAxioms (colors : Nat) : List Never :=
  (List.range colors).flatMap fun c =>
    [[is (.color c) x, (same x agent).not, (is (.color c) x true).not],
     [is (.color c) x true, (same x agent).not, (is (.color c) x).not]]

section
variable {G : Graph} {S : Scene G} {sizes : Sizes}

theorem excludes_stateAxioms : G.Excludes stateAxioms := by
  refine .append (.append (.append ?_ ?_) ?_) ?_ <;> intro start σ h
  · have ⟨_, _, _⟩ := h.ages
    simp [orderAxioms, Scene.Excludes]; grind
  · have ⟨_, _, _⟩ := h.order
    simp [orderAxioms, Scene.Excludes]; grind
  · simp only [pastAxioms, List.forall_mem_cons]
    and_intros <;> simp [Scene.Excludes]
    · exact fun _ => G.loopless _
    · exact fun _ => h.fresh_color _
    · exact fun _ recent => (h.recent_used _ recent).2 rfl
    · exact fun _ recent => (h.recent_used _ recent).1
    · exact fun _ => h.way_first _ _
    · exact fun _ => h.way_begins.1
    · exact fun _ => h.way_begins.2 _
    · exact fun _ => h.way_ends.1
    · exact fun _ => h.way_ends.2 _
    · exact fun _ isOpen => (h.open_used _ isOpen).resolve_left
    · exact fun _ parent => (h.parent_edge _ _ parent).1
    · exact fun _ parent => (h.parent_edge _ _ parent).2.1
    · exact fun _ parent => (h.parent_edge _ _ parent).2.2.1
    · exact fun _ parent => (h.parent_edge _ _ parent).2.2.2.resolve_left
    · exact fun _ => h.parent_unique _ _ _
    · exact fun _ => h.parent_last _ _ _
    · exact fun _ => h.has_parent _
    · exact fun _ => h.has_child _
  · simp only [sideAxioms, List.forall_mem_cons]
    and_intros <;> simp [Scene.Excludes]
    · exact fun _ used fresh => (h.used_joined _ (.inl used)).mono (by grind)
    · exact fun _ => h.joins_start
    · exact fun _ joined edge differ => joined.cons (G.edge_symm edge) (Ne.symm differ)
    · exact fun _ => h.joins_agent
    · exact fun _ toStart toAgent other => (other.trans toAgent.symm).trans toStart

theorem excludes_oneOf {relation : Nat → Varying} {k : Nat} {node : Term} (value : (Term → G.Node) → Nat)
    (small : ∀ vars, value vars < k) (meaning : ∀ vars c, S.Holds vars (is (relation c) node) ↔ value vars = c) :
    ∀ never ∈ oneOf relation k node, S.Excludes never := by
  simp only [oneOf, List.forall_mem_cons, List.forall_mem_flatMap, List.forall_mem_map, List.mem_range, Scene.Excludes]
  exact ⟨fun vars none => none _ (small vars) ((meaning _ _).2 rfl), by grind⟩

theorem excludes_sizeAxioms (h : S.before.Fits sizes) : ∀ never ∈ sizeAxioms sizes, S.Excludes never :=
  List.forall_mem_append.2
    ⟨excludes_oneOf (fun vars => S.before.color (vars 5)) (fun _ => h.color _) (by simp),
     excludes_oneOf (fun _ => S.before.memory) (fun _ => h.memory) (by simp)⟩

theorem holds_keepsColor (h : S.before.Fits sizes) (vars : Term → G.Node) :
    S.Holds vars (keeps .color sizes.colors agent) ↔
      S.after.color S.before.position = S.before.color S.before.position := by
  have := h.color S.before.position
  simp only [keeps, Scene.holds_any, List.mem_map, List.mem_range]
  exact ⟨fun ⟨_, ⟨_, _, made⟩, holds⟩ => by subst made; simp at holds; grind,
    fun kept => ⟨_, ⟨_, this, rfl⟩, by simpa⟩⟩

theorem excludes_stepAxioms (h : S.IsStep sizes) :
    ∀ never ∈ stepAxioms sizes.colors ++ frameAxioms sizes.colors, S.Excludes never := by
  obtain ⟨paint, memory, next, near, follows⟩ := h.follows
  have keepsColor := holds_keepsColor (h.fits false)
  refine List.forall_mem_append.2 ⟨?_, ?_⟩
  · have irreflexive := h.sound.order.irreflexive
    have way_first := h.sound.way_first
    simp only [stepAxioms, defining, List.cons_append, List.nil_append, List.forall_mem_cons]
    and_intros <;> simp [Scene.Excludes, keepsColor, follows, State.advance] <;> grind (splits := 30)
  · simp only [frameAxioms, List.forall_mem_flatMap]
    simp [Scene.Excludes, follows, State.advance]
    grind
end
