#include "checker/report/proof_sections.hpp"

#include <fmt/format.h>

#include "algorithms/rule_label.hpp"
#include "support/bits.hpp"
#include "support/text.hpp"

namespace crayon::proof_wording {
namespace {

using namespace prover;

constexpr std::array table_goals = {Goal::has_action, Goal::stops_on_start, Goal::visits_all, Goal::ends};

/// Whether it says something of every node, and nothing of the agent or of the whole graph.
bool is_structural(const Lemma& lemma) {
  return std::ranges::all_of(lemma, [](const Literal& literal) {
    return literal.atom.has_subject() && literal.atom.node >= Term::x &&
           !literal.atom.mentions(Term::agent) && !literal.atom.mentions(Term::previous);
  });
}

class Arrangement {
 public:
  Arrangement(const Proof& proof, const NameStyle& style)
      : proof_(proof), style_(style), sentences_(lemma_sentences(proof, style)), numbers_(sentences_.size()) {
    const std::vector<Lemma> lemmas = proof.all_lemmas();
    for (const Lemma& lemma : lemmas) {
      const std::size_t index = sentence_of_.size();
      const auto says_it = [&](const LemmaSentence& sentence) {
        return !sentence.is_stated && std::ranges::count(sentence.lemmas, lemma) > 0;
      };
      const bool is_stated = index < proof.algorithm.lemmas.size();
      sentence_of_.push_back(static_cast<int>(
          is_stated ? index : std::ranges::find_if(sentences_, says_it) - sentences_.begin()));
    }
    grounds_.resize(sentences_.size());
    for (std::size_t lemma = 0; lemma < lemmas.size(); ++lemma)
      include(grounds_[sentence_of_[lemma]], proof.outline.lemmas.at(lemma));
    for (const Goal goal : table_goals) include(goal_grounds_[goal], proof.outline.goals.at(goal));
  }

  std::vector<Section> sections() {
    const std::vector<int> main = main_sentences();
    std::map<Goal, std::vector<int>> by_goal = sentences_by_goal();
    int count = 0;
    for (const int sentence : main) numbers_[sentence] = ++count;
    for (auto& [goal, sentences] : by_goal) {
      std::erase_if(sentences, [&](int sentence) { return numbers_[sentence] > 0; });
      for (const int sentence : sentences) numbers_[sentence] = ++count;
    }
    std::vector<Section> sections;
    if (!sentences_.empty()) {
      sections.push_back({std::nullopt, "The main lemmas",
                          "Every lemma holds at the beginning. If all hold before an action that is no stop, "
                          "they hold after it, and so in every "
                          "execution. For most actions a lemma needs only itself; its brackets name the "
                          "other rules, and all that it needs for them.",
                          numbered(main)});
    }
    const std::map<Goal, std::string> titles = {{Goal::has_action, "The agent is never stuck"},
                                                {Goal::stops_on_start, "It comes home"},
                                                {Goal::visits_all, "It visits all nodes"},
                                                {Goal::ends, "Every execution ends"}};
    for (const Goal goal : table_goals)
      sections.push_back({goal, titles.at(goal), argument_for(goal), numbered(by_goal[goal])});
    return sections;
  }

 private:
  /// The grounds of a sentence are those of all its lemmas, and cite sentences.
  void include(Grounds& whole, const Grounds& part) const {
    const auto add = [](std::vector<int>& list, int entry) {
      if (std::ranges::count(list, entry) == 0) list.push_back(entry);
    };
    for (const int lemma : part.lemmas) add(whole.lemmas, sentence_of_[lemma]);
    for (const int rule : part.rules) add(whole.rules, rule);
    for (const auto& [order, colors] : part.witnesses) whole.witnesses[order] |= colors;
    whole.uses_class = whole.uses_class || part.uses_class;
  }

  /// The author's, and the few that the goals and the other lemmas lean on most: first structural ones.
  [[nodiscard]] std::vector<int> main_sentences() const {
    constexpr std::size_t few = 4;
    constexpr std::size_t for_one_more = 8;  // lemmas in all
    constexpr std::size_t most_others = 2;
    constexpr int for_goal = 10;
    std::vector<int> weights(sentences_.size());
    for (const Grounds& grounds : grounds_) {
      for (const int cited : grounds.lemmas) ++weights[cited];
    }
    for (const auto& [goal, grounds] : goal_grounds_) {
      for (const int cited : grounds.lemmas)
        weights[cited] += is_structural(sentences_[cited].lemmas[0]) ? for_goal : 1;
    }
    std::vector<int> main(sentences_.size());
    std::iota(main.begin(), main.end(), 0);
    const auto merit = [&](int index) {
      const LemmaSentence& sentence = sentences_[index];
      return sentence.is_stated ? std::pair(2, 0)
                                : std::pair(is_structural(sentence.lemmas[0]) ? 1 : 0, weights[index]);
    };
    std::ranges::stable_sort(main, std::greater(), merit);
    const std::size_t stated = proof_.algorithm.lemmas.size();
    const auto worthy = static_cast<std::size_t>(
        std::ranges::count_if(main, [&](int index) { return merit(index).first > 0; }));
    const std::size_t leading = std::min(worthy, std::max(stated, few));
    main.erase(main.begin() + static_cast<int>(leading), main.begin() + static_cast<int>(worthy));
    const std::size_t others = std::min(sentences_.size() / for_one_more, most_others);
    main.resize(std::min(main.size(), std::max<std::size_t>(leading + others, 1)));
    return main;
  }

  /// Each goes to the goal that is nearest to it, by what cites what. Those that only the author's lemmas
  /// need go last.
  [[nodiscard]] std::map<Goal, std::vector<int>> sentences_by_goal() const {
    std::map<Goal, std::vector<int>> by_goal;
    std::vector<std::pair<int, Goal>> queue;
    std::vector<bool> is_placed(sentences_.size());
    const auto place = [&](int sentence, Goal goal) {
      if (is_placed[sentence]) return;
      is_placed[sentence] = true;
      by_goal[goal].push_back(sentence);
      queue.emplace_back(sentence, goal);
    };
    for (const auto& [goal, grounds] : goal_grounds_) {
      for (const int cited : grounds.lemmas) place(cited, goal);
    }
    for (std::size_t head = 0; head < queue.size(); ++head) {
      for (const int cited : grounds_[queue[head].first].lemmas) place(cited, queue[head].second);
    }
    for (int sentence = 0; sentence < std::ssize(sentences_); ++sentence) place(sentence, Goal::ends);
    return by_goal;
  }

  [[nodiscard]] std::vector<int> numbers_of(const Grounds& grounds, int but = 0) const {
    std::vector<int> numbers;
    for (const int sentence : grounds.lemmas) numbers.push_back(numbers_[sentence]);
    std::erase(numbers, but);
    std::ranges::sort(numbers);
    return numbers;
  }

  /// "lemmas 2 and 5 and the class"; empty if there is none of those.
  [[nodiscard]] std::string cited(const Grounds& grounds, int but = 0) const {
    std::vector<std::string> numbers;
    for (const int number : numbers_of(grounds, but)) numbers.push_back(std::to_string(number));
    const std::string lemmas =
        numbers.empty() ? "" : (numbers.size() == 1 ? "lemma " : "lemmas ") + listed(numbers);
    return !grounds.uses_class ? lemmas : lemmas.empty() ? "the class" : "the class, with " + lemmas;
  }

  /// "Take the oldest path node, if any, the agent's and the start aside. "
  [[nodiscard]] std::string witnesses_taken(const Grounds& grounds) const {
    std::vector<std::string> witnesses;
    for (const auto& [order, colors] : grounds.witnesses) {
      std::vector<std::string> names;
      for (const int color : Members(colors)) names.push_back(color_word(proof_.algorithm, color, style_));
      const std::string nodes =
          names.size() == 1 ? names[0] + " node" : "node in each of the colors " + listed(names);
      witnesses.push_back(order == means::nearest
                              ? "a nearest " + nodes + " to the agent"
                              : fmt::format("the {} {}", means::names[lowest(order)], nodes));
    }
    return witnesses.empty() ? "" : "Take " + listed(witnesses) + ", the agent's and the start aside. ";
  }

  [[nodiscard]] std::vector<NumberedLemma> numbered(const std::vector<int>& sentences) const {
    std::vector<NumberedLemma> lemmas;
    for (const int index : sentences) {
      const Grounds& grounds = grounds_[index];
      NumberedLemma& lemma = lemmas.emplace_back(
          NumberedLemma{sentences_[index], numbers_[index], numbers_of(grounds, numbers_[index])});
      if (grounds.rules.empty()) continue;
      const std::string others = cited(grounds, lemma.number);
      const bool needs_own_cases = std::ranges::count(grounds.lemmas, index) > 0;
      const std::string by = !others.empty()   ? ": by " + others
                             : needs_own_cases ? ": by its other cases"
                                               : "";
      lemma.grounds =
          fmt::format("[{}]", trim(capitalized(rules_text(proof_.algorithm, grounds.rules, style_)) + by +
                                   ". " + witnesses_taken(grounds)));
    }
    return lemmas;
  }

  [[nodiscard]] std::string argument_for(Goal goal) const {
    const Algorithm& algorithm = proof_.algorithm;
    const Grounds& grounds = goal_grounds_.at(goal);
    const auto so = [&](const std::string& claim) {
      return witnesses_taken(grounds) +
             (cited(grounds).empty() ? "By the rules alone, " : "By " + cited(grounds) + ", ") + claim;
    };
    if (goal == Goal::has_action)
      return so(algorithm.absent == AbsentMode::fail ? "some rule always applies, and finds its target."
                                                     : "some rule always applies.");
    if (goal == Goal::stops_on_start) return so("the agent stops on no node but the start.");
    if (goal == Goal::ends) return so("the steps are as the list at the end of this proof counts them.");
    const std::string unvisited =
        proof_.unvisited == in_color(first_color) ? color_word(algorithm, first_color, style_) : "fresh";
    return fmt::format(
        "A node that was never visited is {0}. Suppose that at a stop some node is {0}, other than the "
        "agent's. "
        "The graph is connected, so an edge leads to such a node from the agent's node or from one that is "
        "not {0}. {1}",
        unvisited, so("there is no such edge."));
  }

  const Proof& proof_;
  const NameStyle& style_;
  std::vector<LemmaSentence> sentences_;
  std::vector<int> sentence_of_;  ///< by lemma
  std::vector<int> numbers_;      ///< by sentence, from 1
  std::vector<Grounds> grounds_;  ///< by sentence
  std::map<Goal, Grounds> goal_grounds_;
};

}  // namespace

std::vector<Section> sections_of(const Proof& proof, const NameStyle& style) {
  return Arrangement(proof, style).sections();
}

RuleFlow::RuleFlow(const Proof& proof) {
  const auto place_of = [&](int rule) {
    const std::string label = bare_label(proof.algorithm.rules[rule]);
    if (std::ranges::count(labels, label) == 0) labels.push_back(label);
    return static_cast<int>(std::ranges::find(labels, label) - labels.begin());
  };
  for (const auto& [rule, firing] : proof.successions.firings) place_of(rule);
  for (const int rule : proof.successions.first_rules) first.insert(place_of(rule));
  for (const auto& [rule, firing] : proof.successions.firings) {
    for (const int next : firing.next_rules) follows.emplace(place_of(rule), place_of(next));
  }
}

std::vector<std::string> RuleFlow::lines(const NameStyle& style, const std::string& arrow) const {
  std::vector<std::vector<std::string>> next(labels.size());
  for (const auto& [from, to] : follows) next[from].push_back(style(labels[to]));
  std::vector<std::string> firsts;
  for (const int place : first) firsts.push_back(style(labels[place]));
  std::vector<std::string> lines = {"(begin) " + arrow + " " + join(firsts, ", ")};
  for (std::size_t place = 0; place < labels.size(); ++place)
    lines.push_back(fmt::format("{} {} {}", style(labels[place]), arrow,
                                next[place].empty() ? "(end)" : join(next[place], ", ")));
  return lines;
}

Commentary commentary_on(const Proof& proof) {
  Commentary commentary{glossary(proof)};
  for (const Section& section : sections_of(proof)) {
    for (const NumberedLemma& lemma : section.lemmas)
      commentary.lemmas.push_back(
          {fmt::format("{}. {}", lemma.number, lemma.text), lemma.lemmas, lemma.is_stated});
  }
  for (const auto& [sentence, depth] : rank_sentences(proof))
    commentary.ranks.push_back(std::string(2 * depth, ' ') + sentence);
  return commentary;
}

}  // namespace crayon::proof_wording
