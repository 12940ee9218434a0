/-- `Walk edge u l v`: the list `l` runs from `u` to `v` along edges, and has both ends. -/
inductive Walk {V : Type} (edge : V → V → Bool) : V → List V → V → Prop
  | single (v : V) : Walk edge v [v] v
  | cons {u v w : V} {l : List V} : edge u v → Walk edge v l w → Walk edge u (u :: l) w

/-- A finite simple connected graph, on the nodes 0 to `size` - 1. -/
structure Graph where
  size : Nat
  edge : Fin size → Fin size → Bool
  symmetric : ∀ u v, edge u v = edge v u
  loopless : ∀ v, edge v v = false
  connected : ∀ u v, ∃ l, Walk edge u l v
abbrev Graph.Node (G : Graph) : Type := Fin G.size
def Graph.neighbors (G : Graph) (v : G.Node) : List G.Node := (List.finRange G.size).filter (G.edge v)
def Graph.degree (G : Graph) (v : G.Node) : Nat := (G.neighbors v).length

/-- Colors, and the states of the agent's memory, are numbers. The initial ones are 0. -/
abbrev Color : Type := Nat
abbrev Memory : Type := Nat
inductive Target | move (c : Color) | stay | stop
structure Action where
  paint : Color
  target : Target
  memory : Memory
/-- What a move to a color that no neighbor has does. -/
inductive Absent | stop | fail | stay
structure Algorithm where
  /-- From the color of the agent's node, its memory and its neighbors' colors:
  for each rule, whether it matches and what it does. -/
  rules : Color → Memory → List Color → List (Bool × Action)
  absent : Absent

structure Configuration (G : Graph) where
  position : G.Node
  color : G.Node → Color
  memory : Memory
  stopped : Bool

/-- All that one action can lead to; the adversary picks among them. The first rule that matches applies. -/
def step (A : Algorithm) (G : Graph) (γ : Configuration G) : List (Configuration G) :=
  let here := γ.position
  match γ.stopped, (A.rules (γ.color here) γ.memory ((G.neighbors here).map γ.color)).find? (·.1) with
  | false, some (_, action) =>
    let goTo (v : G.Node) (stopped : Bool) : Configuration G :=
      ⟨v, fun u => if u = here then action.paint else γ.color u, action.memory, stopped⟩
    match action.target with
    | .stay => [goTo here false]
    | .stop => [goTo here true]
    | .move c =>
      match (G.neighbors here).filter (γ.color · == c), A.absent with
      | [], .stay => [goTo here false]
      | [], .stop => [goTo here true]
      | choices, _ => choices.map (goTo · false)
  | _, _ => []

/-- Take any execution `γ 0`, ..., `γ t` from any start `s`. It has at most `bound` actions. It can go on
unless it has stopped, and if it has, the agent is on `s` and has stood on every node. -/
def Explores (A : Algorithm) (G : Graph) (bound : Nat) : Prop :=
  ∀ (s : G.Node) (γ : Nat → Configuration G) (t : Nat),
    γ 0 = ⟨s, fun _ => 0, 0, false⟩ → (∀ i < t, γ (i + 1) ∈ step A G (γ i)) →
      t ≤ bound ∧
      ((γ t).stopped = false → step A G (γ t) ≠ []) ∧
      ((γ t).stopped = true → (γ t).position = s ∧ ∀ v, ∃ i ≤ t, (γ i).position = v)
