#include <fmt/format.h>

#include "checker/prove/ranking.hpp"
#include "checker/report/proof_sentences.hpp"
#include "support/bits.hpp"
#include "support/text.hpp"

namespace crayon::proof_wording {
namespace {

using namespace prover;

/// What tells the phases of one rule apart, besides their color.
std::vector<std::string> watched_facts(const Proof& proof, const NameStyle& style) {
  std::vector<std::string> watched;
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
  return watched;
}

/// A, B and so on, from the outermost loop in.
std::string name_of_count(const Descent& descent) {
  constexpr int letters = 26;
  return static_cast<char>('A' + descent.depth % letters) + std::string(descent.depth / letters, '\'');
}

class RankWording {
 public:
  RankWording(const Proof& proof, const Style& style)
      : algorithm_(proof.algorithm), ranking_(proof.ranking), style_(style) {}

  /// Says all that happens among these phases, to which the descents from `next_` on with this depth belong.
  /// Each sentence begins with the `proviso`.
  void describe(std::vector<int> phases, int depth, const std::string& proviso) {
    const auto is_due = [&](std::size_t index) {
      return index < ranking_.descents.size() && ranking_.descents[index].depth >= depth;
    };
    std::map<int, std::vector<std::string>> loops_by_level;
    for (std::size_t index = next_; is_due(index); ++index) {
      const Descent& descent = ranking_.descents[index];
      std::erase_if(phases, [&](int phase) { return std::ranges::count(descent.loop, phase) > 0; });
      if (descent.depth == depth)
        loops_by_level[ranking_.ranks[descent.loop[0]].levels[depth]].push_back("the loop of " +
                                                                                steps_of(descent.loop));
    }
    std::map<int, std::vector<int>> by_level;
    for (const int phase : phases) by_level[ranking_.ranks[phase].levels[depth]].push_back(phase);
    if (!phases.empty()) {
      const std::string steps = steps_of(phases);
      const bool is_one = steps.starts_with("rule ");
      add(fmt::format("{}{} {} on no cycle, and {} at most {}{}.", proviso, steps, is_one ? "is" : "are",
                      is_one ? "takes" : "take", counted(by_level.size(), "step"), is_one ? "" : " in all"),
          depth);
    }
    while (is_due(next_)) describe_loop(ranking_.descents[next_++], proviso);
    for (auto& [level, rivals] : loops_by_level) {
      if (by_level.contains(level)) rivals.push_back(steps_of(by_level[level]));
      if (rivals.size() > 1)
        add("none of these can lead to another, so only the longest counts: " + join(rivals, "; ") + ".",
            depth);
    }
  }

  std::vector<RankSentence> sentences;

 private:
  void add(const std::string& text, int depth) { sentences.push_back({capitalized(text), depth}); }

  void describe_loop(const Descent& descent, const std::string& proviso) {
    const auto first = std::ssize(sentences);
    add(proviso + sentence(descent), descent.depth);
    std::vector<int> rest = descent.loop;
    if (descent.always_lowers)
      std::erase_if(rest, [&](int phase) { return std::ranges::count(descent.lowering, phase) > 0; });
    describe(rest, descent.depth + 1, "until " + name_of_count(descent) + " falls, ");
    std::vector<const Rank*> ranks;
    for (const int phase : descent.loop) ranks.push_back(&ranking_.ranks[phase]);
    const std::string steps = style_.formula(values_of(ranks, descent.depth));
    if (rest.empty()) {
      sentences.back().text += " So that loop has at most " + steps + " steps.";
    } else {
      add(fmt::format("so {} keeps a value for at most {} steps, the one that lowers it included, and its "
                      "loop has at most {}.",
                      name_of_count(descent), style_.formula(values_of(ranks, descent.depth + 1)), steps),
          descent.depth + 1);
    }
    const auto account = sentences.begin() + first;
    const auto original = std::search(sentences.begin(), account, account, sentences.end());
    if (original == account) return;
    const auto after_original = (original - sentences.begin()) + (sentences.end() - account);
    sentences.erase(account, sentences.end());
    sentences.insert(
        sentences.begin() + after_original,
        {"Other cases of " + steps_of(descent.loop) + " form one more such loop.", descent.depth});
  }

  [[nodiscard]] std::string sentence(const Descent& descent) const {
    const std::string loop = steps_of(descent.loop);
    const bool is_steady = descent.always_lowers && descent.lowering.size() == descent.loop.size();
    const std::string lowering = (descent.always_lowers ? "" : "some steps of ") + steps_of(descent.lowering);
    const std::string fall = is_steady ? "Each step of the loop lowers it"
                                       : fmt::format("No step of the loop raises it, and {} {} it", lowering,
                                                     lowering.starts_with("rule ") ? "lowers" : "lower");
    std::map<int, std::vector<int>, std::greater<>> by_offset;
    for (const int phase : descent.loop)
      by_offset[ranking_.ranks[phase].offsets[descent.depth]].push_back(phase);
    const Measure& measure = descent.measure;
    Polynomial highest = {{measure.is_around_hub ? std::pair(0, 1) : std::pair(1, 0), measure.heaviest()}};
    if (by_offset.begin()->first > 0) highest[{0, 0}] = by_offset.begin()->first;
    std::vector<std::string> allowances;
    for (const auto& [offset, phases] : by_offset) {
      if (offset > 0)
        allowances.push_back(fmt::format("{} if the next step is by {}", offset, steps_of(phases)));
    }
    return fmt::format(
        "{} {} a loop{}. Let {} count {}.{} {}; it is at most {}.", loop,
        loop.starts_with("rule ") ? "forms" : "form",
        measure.is_around_hub ? ", in which the agent goes to and fro between one node and its neighbors"
                              : "",
        name_of_count(descent), counted_nodes(measure),
        allowances.empty() ? "" : " Add " + join(allowances, "; ") + ".", fall, style_.formula(highest));
  }

  /// "the init nodes", or "2 for each init node and 1 for each open node".
  [[nodiscard]] std::string counted_nodes(const Measure& measure) const {
    constexpr std::array<const char*, past_set_count> past_sets = {"node{0} that {1} not left",
                                                                   "stale node{0}",
                                                                   "node{0} off the way",
                                                                   "open node{0}",
                                                                   "node{0} younger than the agent's",
                                                                   "node{0} older than the agent's",
                                                                   "fresh node{0}"};
    const auto terms = [&](bool is_plural) {
      std::vector<std::pair<int, std::string>> weighted;
      const std::string head = measure.is_around_hub
                                   ? (is_plural ? "neighbors of that node" : "neighbor of that node")
                               : is_plural ? "nodes"
                                           : "node";
      for (const auto& [weight, colors] : measure.colors_by_weight())
        weighted.emplace_back(weight, nodes_with(algorithm_, in_colors(colors), head, style_.name));
      for (int set = 0; set < past_set_count; ++set) {
        if (measure.by_past[set] > 0)
          weighted.emplace_back(
              measure.by_past[set],
              fmt::format(fmt::runtime(past_sets[set]), is_plural ? "s" : "", is_plural ? "are" : "is"));
      }
      return weighted;
    };
    if (measure.heaviest() == 1) return "the " + terms(true)[0].second;
    std::vector<std::string> parts;
    for (const auto& [weight, node] : terms(false))
      parts.push_back(fmt::format("{} for each {}", weight, node));
    return listed(parts);
  }

  /// "rules 1, 2 (in part) and 3 (on a new node)".
  [[nodiscard]] std::string steps_of(const std::vector<int>& phases) const {
    std::map<int, ColorSet> meant;
    std::map<int, ColorSet> left_out;
    for (int index = 0; index < std::ssize(ranking_.phases); ++index) {
      const Phase& phase = ranking_.phases[index];
      (std::ranges::count(phases, index) > 0 ? meant : left_out)[phase.rule] |= phase.own_colors(algorithm_);
    }
    std::set<int> whole;
    std::vector<std::string> partial;
    for (const auto& [rule, colors] : meant) {
      if (!left_out.contains(rule)) {
        whole.insert(rule);
        continue;
      }
      const bool colors_tell = (left_out[rule] & colors) == 0;
      partial.push_back(rule_names(algorithm_, {rule}, style_.name).front() +
                        (colors_tell
                             ? " (on " + a_node_with(algorithm_, in_colors(colors), "node", style_.name) + ")"
                             : " (in part)"));
    }
    std::vector<std::string> names = rule_names(algorithm_, whole, style_.name);
    names.insert(names.end(), partial.begin(), partial.end());
    return (names.size() == 1 ? "rule " : "rules ") + listed(names);
  }

  const Algorithm& algorithm_;
  const Ranking& ranking_;
  const Style& style_;
  std::size_t next_ = 0;
};

}  // namespace

std::vector<RankSentence> rank_sentences(const Proof& proof, const Style& style) {
  RankWording wording(proof, style);
  if (const std::vector<std::string> watched = watched_facts(proof, style.name); !watched.empty())
    wording.sentences.push_back({"Tell the steps of each rule apart into cases, by " + listed(watched) +
                                 ". A rule is meant in part if only some of its cases are."});
  std::vector<int> phases(proof.ranking.phases.size());
  std::iota(phases.begin(), phases.end(), 0);
  wording.describe(phases, 0, "");
  std::vector<int> stopping;
  std::vector<int> idle;
  for (int rule = 0; rule < proof.algorithm.rule_count(); ++rule) {
    const bool has_phase = std::ranges::count(proof.ranking.phases, rule, &Phase::rule) > 0;
    if (!has_phase) (proof.successions.firings.contains(rule) ? stopping : idle).push_back(rule);
  }
  for (const auto& [rules, of_one, of_many] :
       {std::tuple(stopping, " can only be the last action.", " can only be the last action."),
        {idle, " never fires.", " never fire."}}) {
    const std::string named = rules.empty() ? "" : rules_text(proof.algorithm, rules, style.name);
    if (!named.empty())
      wording.sentences.push_back({capitalized(named) + (named.starts_with("rule ") ? of_one : of_many)});
  }
  wording.sentences.push_back(
      {"With the last action, that adds up to at most " + style.formula(proof.ranking.bound) + "."});
  return std::move(wording.sentences);
}

std::string bound_sentence(const Polynomial& bound, const Style& style) {
  const bool has_degree = std::ranges::any_of(bound, [](const auto& term) { return term.first.second > 0; });
  return fmt::format("No execution has more than {} {}, on a graph with {} nodes{}.", style.formula(bound),
                     bound == Polynomial{{{0, 0}, 1}} ? "action" : "actions", style.formula({{{1, 0}, 1}}),
                     has_degree ? " and maximum degree " + style.formula({{{0, 1}, 1}}) : "");
}

}  // namespace crayon::proof_wording
