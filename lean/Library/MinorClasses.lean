import Statement.Minors
import Library.Forbidden

def edgesOf (size : Nat) (adjacent : Nat → Nat → Bool) : List (Nat × Nat) :=
  (List.range size).flatMap fun j => ((List.range j).filter (adjacent · j)).map (·, j)

def minorAxioms (clique a b : Nat) : List Never :=
  [copyOf false clique (edgesOf clique fun _ _ => true), copyOf false (a + b) (edgesOf (a + b) fun i j => i < a && a ≤ j)]

section
variable {G : Graph} {size : Nat} {adjacent : Nat → Nat → Bool}

/-- A subgraph is a minor. -/
theorem excludes_of_no_minor (h : ¬G.HasMinor size adjacent) : G.Excludes [copyOf false size (edgesOf size adjacent)] := by
  refine excludes_of_forbidden fun ⟨f, copy⟩ => h ⟨fun i v => v = f i, fun j small =>
    ⟨⟨f j, rfl, by rintro _ rfl; exact .refl rfl⟩, fun i less => ?_⟩⟩
  have ⟨differ, edge⟩ := copy j small i less
  refine ⟨by grind, fun isAdjacent => ⟨_, _, rfl, rfl, ?_⟩⟩
  have listed : (i, j) ∈ edgesOf size adjacent := by simp [edgesOf]; exact ⟨j, small, i, ⟨less, isAdjacent⟩, rfl, rfl⟩
  simpa [listed] using edge

theorem excludes_of_no_minors {clique a b : Nat} (h : ¬G.HasCliqueMinor clique ∧ ¬G.HasBicliqueMinor a b) :
    G.Excludes (minorAxioms clique a b) :=
  (excludes_of_no_minor h.1).append (excludes_of_no_minor h.2)

theorem lacks_larger_minor (h : G.size < size) : ¬G.HasMinor size adjacent := by
  rintro ⟨part, minor⟩
  have member (j : Nat) : ∃ v, j < size → part j v := by
    obtain ⟨first, _⟩ := (minor 0 (by omega)).1
    by_cases small : j < size
    · exact (minor j small).1.imp fun _ h _ => h.1
    · exact ⟨first, (absurd · small)⟩
  refine Nat.not_le.2 h (G.le_size (fun j => (member j).choose) fun j small i less same => ?_)
  exact ((minor j small).2 i less).1 _ ⟨same ▸ (member i).choose_spec (by omega), (member j).choose_spec small⟩
end
