import Std.Data.HashSet
import Statement.Model

/-! Runs the statement's `step` on one graph, for the tests to hold against the reference checker. -/

/-- The tests give only simple connected graphs, each node's neighbors as bits. -/
unsafe def graphOf (rows : List Nat) : Graph := ⟨rows.length, fun u v => rows[u].testBit v, lcProof, lcProof, lcProof⟩

/-- The number of configurations before a stop, the failures, and without those the most actions. -/
def explore (A : Algorithm) (G : Graph) (start : G.Node) : String := Id.run do
  let key (γ : Configuration G) := (γ.position.val, (List.finRange G.size).map γ.color, γ.memory)
  let mut seen : Std.HashSet (Nat × List Color × Memory) := {}
  let mut level : List (Configuration G × Nat) := [(⟨start, fun _ => 0, 0, false⟩, 0)]
  let mut (actions, isStuck, leavesOut, strays) := (0, false, false, false)
  let mut visits : Std.HashSet ((Nat × List Color × Memory) × Nat) := {}
  -- An execution with more actions than there are states repeats one.
  while !level.isEmpty && actions ≤ visits.size do
    let mut next := []
    let mut listed : Std.HashSet ((Nat × List Color × Memory) × Nat) := {}
    for (γ, before) in level do
      let visited := before ||| 1 <<< γ.position.val
      seen := seen.insert (key γ)
      visits := visits.insert (key γ, visited)
      isStuck := isStuck || (step A G γ).isEmpty
      for after in step A G γ do
        if after.stopped then
          isStuck := isStuck || !(step A G after).isEmpty
          leavesOut := leavesOut || visited + 1 != 2 ^ G.size
          strays := strays || visited + 1 == 2 ^ G.size && after.position != start
        else if !listed.contains (key after, visited) then
          listed := listed.insert (key after, visited)
          let colors := (key after).2.1
          next := ({ after with color := (colors.getD · 0) }, visited) :: next
    level := next
    actions := actions + 1
  let failures := [(!level.isEmpty, "never-stops"), (isStuck, "stuck"), (leavesOut, "unvisited"), (strays, "wrong-stop")].filter (·.1)
  return s!"{seen.size} {if failures.isEmpty then toString actions else " ".intercalate (failures.map (·.2))}"
