#include <fmt/format.h>

#include <set>

#include "checker/prover/sentences.hpp"
#include "support/bits.hpp"

namespace crayon::prover {
namespace {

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
    std::string name = style(rule.label);
    if (!has_all([&](const Rule& other) { return other.label == rule.label; })) {
      const bool color_tells =
          has_all([&](const Rule& other) { return other.label == rule.label && other.own == rule.own; });
      const bool paint_tells =
          has_all([&](const Rule& other) { return other.label == rule.label && other.paint == rule.paint; });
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
    const std::string opening = descent.depth == 0 ? "" : "between those, ";
    const bool says_loop = !descent.never_rises && descent.loop != descent.lowering;
    std::string text = opening + (says_loop ? "while only " + rules_of(descent.loop) + " fire, " : "") +
                       effect(descent, says_loop) + ".";
    text[0] = static_cast<char>(std::toupper(text[0]));
    return text;
  }

 private:
  [[nodiscard]] std::string rules_of(const std::vector<int>& phases) const {
    std::vector<int> rules;
    for (const int phase : phases) rules.push_back(phases_[phase].rule);
    return rules_text(algorithm_, rules, style_);
  }

  [[nodiscard]] std::string effect(const Descent& descent, bool says_loop) const {
    const std::string rules = rules_of(descent.lowering);
    const std::string s = rules.starts_with("rules") ? "" : "s";
    const std::string repeating =
        says_loop || descent.never_rises ? rules : "while only " + rules + " repeat" + s + ", each step";
    const std::string verb = repeating == rules ? s : "s";
    switch (descent.measure.kind) {
      case Measure::Kind::fresh: return fmt::format("{} use{} up a fresh node", repeating, verb);
      case Measure::Kind::younger:
        return fmt::format("{} move{} to a node that was painted later and repaint{} nothing{}", repeating,
                           verb, verb, says_loop ? ", and the other steps stay put" : "");
      case Measure::Kind::older:
        return fmt::format("{} move{} to a node that was painted earlier{}", repeating, verb,
                           says_loop ? ", and the other steps change nothing" : "");
      case Measure::Kind::outside: break;
    }
    std::vector<std::string> names;
    for (const int color : Members(descent.measure.colors)) names.push_back(style_(algorithm_.colors[color]));
    return fmt::format("{} add{} {}{} node, and none is {}", repeating, verb,
                       article_for(algorithm_.colors[lowest(descent.measure.colors)]), listed(names, "or"),
                       descent.never_rises ? "ever lost" : "lost");
  }

  const Algorithm& algorithm_;
  const std::vector<Phase>& phases_;
  const NameStyle& style_;
};

std::string closing_sentence(const Proof& proof, const NameStyle& style) {
  std::vector<std::string> watched;
  for (const Phase& phase : proof.ranking.phases) {
    for (const auto& [atom, is_true] : phase.conditions) {
      if (atom.kind != Atom::Kind::sees) continue;
      const std::string& color = proof.algorithm.colors[atom.mark];
      const std::string question =
          fmt::format(fmt::runtime(atom.node == Term::agent ? "whether the agent sees {}{} node"
                                                            : "whether the previous node has {}{} neighbor"),
                      article_for(color), style(color));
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
  sentences.push_back({sentences.empty() ? "No step can repeat." : closing_sentence(proof, style)});
  return sentences;
}

std::vector<std::string> glossary(const Proof& proof) {
  bool has_ages = false;
  bool has_fresh = false;
  bool has_previous = false;
  const auto note = [&](const std::vector<Literal>& literals) {
    for (const auto& [atom, is_true] : literals) {
      has_ages |= atom.kind == Atom::Kind::older || atom.kind == Atom::Kind::sees_older ||
                  atom.kind == Atom::Kind::sees_younger;
      has_fresh |= atom.mark == fresh_mark || atom.mark == used_mark;
      has_previous |= atom.mentions(Term::previous);
    }
  };
  for (const Lemma& lemma : proof.lemmas) note(lemma);
  for (const Phase& phase : proof.ranking.phases) note(phase.conditions);
  for (const Descent& descent : proof.ranking.descents) {
    has_fresh |= descent.measure.kind == Measure::Kind::fresh;
    has_ages |=
        descent.measure.kind == Measure::Kind::younger || descent.measure.kind == Measure::Kind::older;
  }
  std::vector<std::string> entries;
  if (has_ages)
    entries.emplace_back(
        "A node was painted when its color last changed; those that never changed come first, in any fixed "
        "order.");
  if (has_fresh)
    entries.emplace_back("A node is fresh until the agent has acted on it, and used from then on.");
  if (has_previous)
    entries.emplace_back(
        "The previous node is the one that the agent last moved from; at first it is the start.");
  return entries;
}

}  // namespace crayon::prover
