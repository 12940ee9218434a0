import Library.Walks

/-! A state is a configuration with some facts about its past. crayon's manual defines their words. -/

structure State (G : Graph) where
  position : G.Node
  previous : G.Node
  color : G.Node → Color
  memory : Memory
  used : G.Node → Prop
  recent : G.Node → Prop
  /-- It is on the way: the agent's walk with its loops cut out. -/
  isOpen : G.Node → Prop
  older : G.Node → G.Node → Prop
  parent : G.Node → G.Node → Prop
  /-- An order that has the way first, and each parent before its children. -/
  precedes : G.Node → G.Node → Prop

namespace State
variable {G : Graph}

def initial (start : G.Node) : State G where
  position := start
  previous := start
  color _ := 0
  memory := 0
  used _ := False
  recent _ := False
  isOpen v := v = start
  older u v := u < v
  parent _ _ := False
  precedes u v := v ≠ start ∧ (u = start ∨ u < v)

/-- The agent paints its node, and then stands on `next`. -/
def advance (σ : State G) (start : G.Node) (paint : Color) (memory : Memory) (next : G.Node) : State G where
  position := next
  previous := if next = σ.position then σ.previous else σ.position
  color v := if v = σ.position then paint else σ.color v
  memory := memory
  used v := v = σ.position ∨ σ.used v
  recent v := if paint = σ.color σ.position then σ.recent v else σ.position ≠ start ∧ (v = σ.position ∨ σ.recent v)
  isOpen v := v = next ∨ σ.isOpen v ∧ σ.precedes v next
  older u v := if paint = σ.color σ.position then σ.older u v else u ≠ σ.position ∧ (v = σ.position ∨ σ.older u v)
  parent u v := v = next ∧ ¬σ.isOpen v ∧ u = σ.position ∨ ¬(v = next ∧ ¬σ.isOpen v) ∧ σ.parent u v
  precedes u v :=
    σ.precedes u v ∧ (v ≠ next ∨ σ.isOpen u ∨ σ.isOpen v) ∨ u = next ∧ v ≠ next ∧ ¬σ.isOpen v

structure IsOrder (R : G.Node → G.Node → Prop) : Prop where
  irreflexive : ∀ v, ¬R v v
  transitive : ∀ u v w, R u v → R v w → R u w
  total : ∀ u v, u ≠ v → R u v ∨ R v u

/-- What is true of the past in every execution, whatever the rules. -/
structure Sound (σ : State G) (start : G.Node) : Prop where
  ages : IsOrder σ.older
  order : IsOrder σ.precedes
  fresh_color : ∀ v, ¬σ.used v → σ.color v = 0
  recent_used : ∀ v, σ.recent v → σ.used v ∧ v ≠ start
  way_first : ∀ u v, σ.isOpen u → ¬σ.isOpen v → σ.precedes u v
  way_begins : σ.isOpen start ∧ ∀ v, ¬σ.precedes v start
  way_ends : σ.isOpen σ.position ∧ ∀ v, σ.isOpen v → ¬σ.precedes σ.position v
  open_used : ∀ v, σ.isOpen v → σ.used v ∨ v = σ.position
  parent_edge : ∀ u v, σ.parent u v → G.edge u v ∧ σ.precedes u v ∧ σ.used u ∧ (σ.used v ∨ v = σ.position)
  parent_unique : ∀ u v w, σ.parent u w → σ.parent v w → u = v
  parent_last : ∀ u v w, σ.parent u w → σ.isOpen w → σ.precedes u v → ¬σ.precedes v w
  has_parent : ∀ v, σ.used v ∨ σ.isOpen v → v ≠ start → ∃ u, σ.parent u v
  has_child : ∀ u, σ.isOpen u → u ≠ σ.position → ∃ v, σ.parent u v ∧ σ.isOpen v
  used_joined : ∀ v, σ.used v ∨ v = σ.position → G.Joins (fun w => σ.used w ∨ w = v) v start

theorem sound_initial (start : G.Node) : (initial start).Sound start := by
  constructor <;> simp only [initial]
  case ages | order => constructor <;> grind
  case used_joined => simpa using .refl rfl
  all_goals grind

theorem Sound.advance {σ : State G} {start next : G.Node} (h : σ.Sound start) (paint : Color) (memory : Memory)
    (near : next = σ.position ∨ G.edge σ.position next) : (σ.advance start paint memory next).Sound start := by
  have ⟨irreflexive, transitive, total⟩ := h.order
  have way_first := h.way_first
  have way_ends := h.way_ends
  constructor <;> simp only [State.advance]
  case ages => have ⟨_, _, _⟩ := h.ages; clear irreflexive transitive total way_first way_ends; constructor <;> grind
  case order => constructor <;> grind (splits := 40)
  case fresh_color => have := h.fresh_color; grind
  case recent_used => have := h.recent_used; grind
  case way_first => grind
  case way_begins => have := h.way_begins; grind
  case way_ends => grind
  case open_used => have := h.open_used; grind
  case parent_edge => have := h.parent_edge; grind
  case parent_unique => have := h.parent_unique; grind
  case parent_last => have := h.parent_last; have := h.parent_edge; grind (splits := 40)
  case has_parent =>
    intro v stoodOn notStart
    by_cases joins : v = next ∧ ¬σ.isOpen v
    · exact ⟨σ.position, by grind⟩
    · obtain ⟨u, _⟩ := h.has_parent v (by grind) notStart
      exact ⟨u, by grind⟩
  case has_child =>
    intro u isOpen notNext
    by_cases isLast : u = σ.position
    · exact ⟨next, by grind⟩
    · obtain ⟨v, child, _⟩ := h.has_child u (by grind) isLast
      have := h.parent_last u next v child
      exact ⟨v, by grind⟩
  case used_joined =>
    intro v stoodOn
    by_cases old : σ.used v ∨ v = σ.position
    · exact (h.used_joined v old).mono (by grind)
    · refine Graph.Joins.cons ((h.used_joined _ (.inr rfl)).mono ?_) (G.edge_symm ?_) (.inr rfl) <;> grind

/-- The parents lead from a node that was stood on to the start, past no later node. -/
theorem Sound.joins_start {σ : State G} {start v t : G.Node} (h : σ.Sound start) (stoodOn : σ.used v ∨ σ.isOpen v)
    (before : σ.precedes v t) : G.Joins (· ≠ t) v start := by
  have ⟨irreflexive, transitive, _⟩ := h.order
  refine Classical.byContradiction fun apart => ?_
  obtain ⟨w, ⟨stoodOn, before, apart⟩, first⟩ := exists_first irreflexive transitive
    (P := fun w => (σ.used w ∨ σ.isOpen w) ∧ σ.precedes w t ∧ ¬G.Joins (· ≠ t) w start) ⟨stoodOn, before, apart⟩
  have other : w ≠ t := fun same => irreflexive t (same ▸ before)
  obtain ⟨u, parent⟩ := h.has_parent w stoodOn fun same => apart (same ▸ .refl other)
  have ⟨edge, earlier, used, _⟩ := h.parent_edge u w parent
  exact first u ⟨.inl used, transitive _ _ _ earlier before, fun joined => apart (joined.cons (G.edge_symm edge) other)⟩
    earlier

/-- The way leads from an open node to the agent, past no earlier node. -/
theorem Sound.joins_agent {σ : State G} {start v t : G.Node} (h : σ.Sound start) (isOpen : σ.isOpen v)
    (after : σ.precedes t v) : G.Joins (· ≠ t) v σ.position := by
  have ⟨irreflexive, transitive, _⟩ := h.order
  refine Classical.byContradiction fun apart => ?_
  obtain ⟨w, ⟨isOpen, after, apart⟩, last⟩ :=
    exists_first (R := fun u v => σ.precedes v u) irreflexive (fun u v w first second => transitive w v u second first)
      (P := fun w => σ.isOpen w ∧ σ.precedes t w ∧ ¬G.Joins (· ≠ t) w σ.position) ⟨isOpen, after, apart⟩
  have other : w ≠ t := fun same => irreflexive t (same ▸ after)
  obtain ⟨u, child, childIsOpen⟩ := h.has_child w isOpen fun same => apart (same ▸ .refl other)
  have ⟨edge, later, _⟩ := h.parent_edge w u child
  exact last u ⟨childIsOpen, transitive _ _ _ after later, fun joined => apart (joined.cons edge other)⟩ later

end State
