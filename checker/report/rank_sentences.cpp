#include <fmt/format.h>

#include <map>
#include <set>

#include "algorithms/rule_label.hpp"
#include "checker/report/proof_sentences.hpp"
#include "support/bits.hpp"

namespace crayon::proof_wording {
namespace {

using namespace prover;

/// Lines that share a label are told apart by their color or their paint, or else quoted.
std::vector<std::string> names_of(const Algorithm& algorithm, const std::set<int>& rules,
                                  const NameStyle& style) {
  const auto has_all = [&](const auto& is_alike) {
    for (int other = 0; other < algorithm.rule_count(); ++other) {
      if (!rules.contains(other) && is_alike(algorithm.rules[other])) return false;
    }
    return true;
  };
  std::vector<std::string> names;
  for (const int index : rules) {
    const Rule& rule = algorithm.rules[index];
    const std::string label = bare_label(rule);
    std::string name = style(label);
    if (!has_all([&](const Rule& other) { return bare_label(other) == label; })) {
      const bool color_tells =
          has_all([&](const Rule& other) { return bare_label(other) == label && other.own == rule.own; });
      const bool paint_tells =
          has_all([&](const Rule& other) { return bare_label(other) == label && other.paint == rule.paint; });
      name += color_tells   ? " for " + style(algorithm.own_name(rule))
              : paint_tells ? " with the paint " + style(algorithm.colors[rule.paint])
                            : " (" + style(write_rule(algorithm, rule)) + ")";
    }
    if (std::ranges::count(names, name) == 0) names.push_back(name);
  }
  return names;
}

class DescentWording {
 public:
  DescentWording(const Proof& proof, const NameStyle& style)
      : algorithm_(proof.algorithm), phases_(proof.ranking.phases), style_(style) {}

  [[nodiscard]] std::string sentence(const Descent& descent) const {
    // What a step does to the colors depends on its rule and its node alone. The other measures may depend on
    // more.
    const bool is_exact =
        descent.measure.kind == Measure::Kind::outside && descent.measure.trait.flags() == 0;
    const std::string loop =
        (is_exact || !is_watched(descent.loop) ? "" : "certain steps of ") + steps_of(descent.loop);
    const bool has_others = descent.loop != descent.lowering || !descent.always_lowers;
    std::string subject =
        (descent.always_lowers && (is_exact || !is_watched(descent.lowering)) ? "" : "some steps of ") +
        steps_of(descent.lowering);
    if (descent.has_offsets) return balance_sentence(descent, loop);
    std::string text = descent.depth == 0 ? "" : "between those, ";
    if (!descent.never_rises)
      text += "while only " + loop + (loop.starts_with("rule ") ? " fires, " : " fire, ");
    if (!descent.never_rises && !has_others) subject = "each step";
    text += subject + " " +
            effect(descent, subject.starts_with("rule ") || subject == "each step" ? "s" : "", has_others) +
            ".";
    text[0] = static_cast<char>(std::toupper(text[0]));
    return text;
  }

 private:
  [[nodiscard]] std::string balance_sentence(const Descent& descent, const std::string& loop) const {
    const bool shrinks = descent.measure.kind != Measure::Kind::outside;
    const Trait trait = !shrinks                                      ? descent.measure.trait
                        : descent.measure.kind == Measure::Kind::open ? open_node
                                                                      : fresh_node;
    return fmt::format(
        "{} only {} {}, count the {}, with an allowance for the step that comes next. No step {} that "
        "number, and "
        "some steps of {} {} it.",
        descent.depth == 0 ? "While" : "Between those, while", loop,
        loop.starts_with("rule ") ? "fires" : "fire", nodes_with(algorithm_, trait, "nodes", style_),
        shrinks ? "raises" : "lowers", steps_of(descent.lowering), shrinks ? "lower" : "raise");
  }

  [[nodiscard]] bool is_watched(const std::vector<int>& phases) const {
    const auto watches = [](const Literal& literal) { return literal.atom.kind != Atom::Kind::is; };
    return std::ranges::any_of(
        phases, [&](int phase) { return std::ranges::any_of(phases_[phase].conditions, watches); });
  }

  /// A phase of a rule for any color begins with its color.
  [[nodiscard]] ColorSet own_color(const Phase& phase) const {
    const int own = algorithm_.rules[phase.rule].own;
    return own == any_color ? phase.conditions.front().atom.trait.colors : bit(own);
  }

  [[nodiscard]] std::string node_with(Trait trait) const {
    return a_node_with(algorithm_, trait, "node", style_);
  }

  /// "rules 1 and 3 (on a new node)".
  [[nodiscard]] std::string steps_of(const std::vector<int>& phases) const {
    std::map<int, ColorSet> meant;
    std::map<int, ColorSet> possible;
    for (const int phase : phases) meant[phases_[phase].rule] |= own_color(phases_[phase]);
    for (const Phase& phase : phases_) possible[phase.rule] |= own_color(phase);
    std::set<int> whole;
    std::vector<std::string> partial;
    for (const auto& [rule, colors] : meant) {
      if (colors == possible[rule]) {
        whole.insert(rule);
      } else {
        partial.push_back(names_of(algorithm_, {rule}, style_).front() + " (on " +
                          node_with(in_colors(colors)) + ")");
      }
    }
    std::vector<std::string> names = names_of(algorithm_, whole, style_);
    names.insert(names.end(), partial.begin(), partial.end());
    return (names.size() == 1 ? "rule " : "rules ") + listed(names);
  }

  [[nodiscard]] std::string effect(const Descent& descent, const std::string& s, bool has_others) const {
    switch (descent.measure.kind) {
      case Measure::Kind::fresh: return fmt::format("use{} up a fresh node", s);
      case Measure::Kind::open: return fmt::format("shorten{} the way, and no step lengthens it", s);
      case Measure::Kind::younger:
        return fmt::format("move{0} to a node that was painted later and repaint{0} nothing{1}", s,
                           has_others ? ", and the other steps stay put" : "");
      case Measure::Kind::older:
        return fmt::format("move{} to a node that was painted earlier{}", s,
                           has_others ? ", and the other steps change nothing" : "");
      case Measure::Kind::outside: break;
    }
    return fmt::format("add{} {}, and none is {}", s, node_with(descent.measure.trait),
                       descent.never_rises ? "ever lost" : "lost");
  }

  const Algorithm& algorithm_;
  const std::vector<Phase>& phases_;
  const NameStyle& style_;
};

std::string closing_sentence(const Proof& proof, const NameStyle& style) {
  std::vector<std::string> watched;
  const auto takes_any_color = [&](const Phase& phase) {
    return proof.algorithm.rules[phase.rule].own == any_color;
  };
  if (std::ranges::any_of(proof.ranking.phases, takes_any_color))
    watched.emplace_back("the color that they act on");
  for (const Phase& phase : proof.ranking.phases) {
    for (const auto& [atom, is_true] : phase.conditions) {
      const std::string memory = "the agent's state";
      if (atom.kind == Atom::Kind::memory && std::ranges::count(watched, memory) == 0)
        watched.push_back(memory);
      if (atom.kind != Atom::Kind::sees && atom.kind != Atom::Kind::total) continue;
      const bool is_of_previous = atom.mentions(Term::previous);
      const std::string node =
          a_node_with(proof.algorithm, atom.trait, is_of_previous ? "neighbor" : "node", style);
      const std::string question = (atom.kind == Atom::Kind::total ? "whether there is "
                                    : is_of_previous               ? "whether the previous node has "
                                                                   : "whether the agent sees ") +
                                   node;
      if (std::ranges::count(watched, question) == 0) watched.push_back(question);
    }
  }
  return "By the lemmas, no other steps can follow each other in a circle" +
         (watched.empty() ? "." : ", if those of one rule are told apart by " + listed(watched) + ".");
}

}  // namespace

std::string rules_text(const Algorithm& algorithm, const std::vector<int>& rules, const NameStyle& style) {
  const std::vector<std::string> names = names_of(algorithm, {rules.begin(), rules.end()}, style);
  return (names.size() == 1 ? "rule " : "rules ") + listed(names);
}

std::vector<RankSentence> rank_sentences(const Proof& proof, const NameStyle& style) {
  std::vector<RankSentence> sentences;
  for (const Descent& descent : proof.ranking.descents)
    sentences.push_back({DescentWording(proof, style).sentence(descent), descent.depth});
  // Loops that differ only in what the closing sentence names read the same.
  for (std::size_t index = sentences.size(); index-- > 0;) {
    const bool has_parts =
        index + 1 < sentences.size() && sentences[index + 1].depth > sentences[index].depth;
    const auto is_same = [&](const RankSentence& other) { return other.text == sentences[index].text; };
    if (!has_parts && std::any_of(sentences.begin(), sentences.begin() + index, is_same))
      sentences.erase(sentences.begin() + index);
  }
  sentences.push_back({sentences.empty() ? "No step can repeat." : closing_sentence(proof, style)});
  return sentences;
}

std::vector<std::string> glossary(const Proof& proof) {
  std::vector<Atom> atoms;
  const auto note = [&](const std::vector<Literal>& literals) {
    for (const Literal& literal : literals) atoms.push_back(literal.atom);
  };
  for (const StatedLemma& stated : proof.algorithm.lemmas) note(stated.lemma);
  for (const Lemma& lemma : proof.lemmas) note(lemma);
  for (const Phase& phase : proof.ranking.phases) note(phase.conditions);
  for (const Descent& descent : proof.ranking.descents) {
    // By Measure::Kind, an atom with the same words.
    const std::array<Atom, 5> alike = {Atom::total(descent.measure.trait),
                                       Atom::total(fresh_node),
                                       Atom::total(open_node),
                                       {Atom::Kind::older},
                                       {Atom::Kind::older}};
    atoms.push_back(alike[static_cast<int>(descent.measure.kind)]);
  }
  const auto has = [&](const auto& is_meant) { return std::ranges::any_of(atoms, is_meant); };
  const auto has_flag = [&](Flags flag) {
    return has([&](const Atom& atom) { return (atom.trait.flags() & flag) != 0; });
  };
  std::vector<std::string> entries;
  if (has(std::mem_fn(&Atom::needs_ages)))
    entries.emplace_back(
        "A node was painted when its color last changed; those that never changed come first, in any fixed "
        "order.");
  if (has_flag(is_used))
    entries.emplace_back("A node is fresh until the agent has acted on it, and used from then on.");
  if (has(std::mem_fn(&Atom::needs_tree)))
    entries.emplace_back(
        "The way is the agent's walk from the start with its loops cut out. Its nodes are open, and those "
        "that "
        "have dropped out of it are left. A node's parent is the one from which it last joined the way.");
  if (has([](const Atom& atom) {
        return atom.kind == Atom::Kind::above || atom.link == Link::above || atom.link == Link::other;
      }))
    entries.emplace_back(
        "An open node is above the later nodes of the way, and above all nodes off it. A side neighbor of a "
        "node "
        "is not above it, and is neither its parent nor its child.");
  if (has_flag(is_recent))
    entries.emplace_back(
        "A node is recent if its color has changed since that of the start last did, and else stale.");
  if (has([](const Atom& atom) { return atom.mentions(Term::previous); }))
    entries.emplace_back(
        "The previous node is the one that the agent last moved from; at first it is the start.");
  return entries;
}

Commentary commentary_on(const Proof& proof) {
  Commentary commentary{glossary(proof), lemma_sentences(proof)};
  for (const auto& [sentence, depth] : rank_sentences(proof))
    commentary.ranks.push_back(std::string(2 * depth, ' ') + sentence);
  return commentary;
}

}  // namespace crayon::proof_wording
