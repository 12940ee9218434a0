#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <cctype>

#include "algorithms/rule_label.hpp"
#include "checker/report/algorithm_views.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

/// Sets of nodes are arrays of Promela's signed shorts.
constexpr int word_bits = 15;
/// SPIN limits a block of C to 64 KB.
constexpr std::size_t table_part = 8192;

/// For comments, which a user's text must not close.
std::string harmless(std::string text) {
  std::ranges::replace_if(
      text, [](char letter) { return std::isalnum(static_cast<unsigned char>(letter)) == 0; }, '_');
  return text;
}

class PromelaWriter {
 public:
  PromelaWriter(const Algorithm& algorithm, const std::vector<Instance>& instances)
      : algorithm_(algorithm), instances_(instances) {
    for (const Instance& instance : instances) nodes_ = std::max(nodes_, instance.named.graph.size());
    words_ = (nodes_ + word_bits - 1) / word_bits;
  }

  [[nodiscard]] std::string model() const {
    std::string colors;
    for (int color = 0; color < algorithm_.color_count(); ++color)
      colors += fmt::format(" {}={}", color, harmless(algorithm_.colors[color]));
    for (int state = 0; state < std::ssize(algorithm_.states); ++state)
      colors +=
          fmt::format("{} {}={}", state == 0 ? ". States:" : "", state, harmless(algorithm_.states[state]));
    return fmt::format(R"(/* {} on {}. Colors:{}
 *   spin -a model.pml && gcc -O2 -DNOREDUCE -o pan pan.c && ./pan -a
 * "errors: 0" after a complete run means that it holds. An acceptance cycle is an execution that never
 * stops; every other failure is an assertion. */
{}
#define STAY {}
#define STOP {}
#define HAS(set, node) ((set[(node) / {}] >> ((node) % {})) & 1)
#define SEES(color) ((seen >> color) & 1)
#define DO(paint, next) c[at] = paint; target = next
int g; short visited[{}], row[{}]; byte c[{}], at, start, target{};
hidden int seen; hidden byte degree; hidden byte count[{}];

)",
                       harmless(algorithm_.name), counted(instances_.size(), "graph"), colors, table(),
                       target_stay, target_stop, word_bits, word_bits, words_, words_, nodes_,
                       algorithm_.has_memory() ? ", memory" : "", max_colors) +
           action() + process();
  }

 private:
  /// For each graph: the neighbors of each node, then all nodes, then the starts.
  [[nodiscard]] std::string table() const {
    std::vector<NodeSet> entries;
    for (const Instance& instance : instances_) {
      const Graph& graph = instance.named.graph;
      for (int index = 0; index < nodes_ + 2; ++index) {
        const NodeSet set = index < graph.size() ? graph.neighbors(index)
                            : index == nodes_    ? graph.nodes()
                            : index > nodes_     ? instance.starts
                                                 : 0;
        for (int word = 0; word < words_; ++word)
          entries.push_back(set >> (word * word_bits) & first_bits(word_bits));
      }
    }
    std::string text;
    std::string parts;
    for (std::size_t begin = 0; begin < entries.size(); begin += table_part) {
      text += fmt::format("c_code {{ static const short part{}[] = {{", begin / table_part);
      for (std::size_t i = begin; i < std::min(entries.size(), begin + table_part); ++i)
        text += fmt::format("{}{},", i % 16 == 0 ? "\n" : "", entries[i]);
      text += "\n}; }\n";
      parts += fmt::format("part{},\n", begin / table_part);
    }
    return text + fmt::format(
                      "c_code {{ static const short* const parts[] = {{\n{}}};\n"
                      "static short entry(long graph, int index, int word) {{ long i = (graph * {} + index) "
                      "* {} + word; return parts[i / {}][i % {}]; }}\n}}\n",
                      parts, nodes_ + 2, words_, table_part, table_part);
  }

  [[nodiscard]] std::string load_row(const std::string& index) const {
    std::string text = "c_code { ";
    for (int word = 0; word < words_; ++word)
      text += fmt::format("now.row[{0}] = entry(now.g, {1}, {0}); ", word, index);
    return text + "}";
  }

  [[nodiscard]] std::string rules_for(int mode, const GuardSyntax& syntax) const {
    std::string text;
    std::string closing;
    for (const Rule& rule : algorithm_.rules) {
      if (!rule.applies_to(mode)) continue;
      const std::string effect =
          fmt::format("DO({}, {}){} /* rule {} */", rule.paint,
                      rule.moves()                 ? std::to_string(rule.target)
                      : rule.target == target_stay ? "STAY"
                                                   : "STOP",
                      rule.next_state == same_state ? "" : fmt::format("; memory = {}", rule.next_state),
                      harmless(bare_label(rule)));
      if (rule.guard.always()) return text.append(effect).append(closing);
      text += fmt::format("if :: ({}) -> {} :: else ->\n       ", write_guard(rule.guard, syntax), effect);
      closing += " fi";
    }
    return text + "assert(false) /* no rule */" + closing;
  }

  [[nodiscard]] std::string action() const {
    GuardSyntax syntax{.degree = "degree",
                       .negation = "!",
                       .conjunction = " && ",
                       .disjunction = " || ",
                       .relations = {" == ", " != ", " < ", " <= ", " > ", " >= "}};
    for (int color = 0; color < algorithm_.color_count(); ++color) {
      syntax.present.push_back(fmt::format("SEES({})", color));
      syntax.absent.push_back(fmt::format("!SEES({})", color));
      syntax.count.push_back(fmt::format("count[{}]", color));
    }
    std::string text = "inline act() {\n  " + load_row("now.at") + ";\n  seen = 0;\n";
    for (int node = 0; node < nodes_; ++node)
      text += fmt::format("  seen = seen | (HAS(row, {0}) << c[{0}]);\n", node);
    if (std::ranges::any_of(algorithm_.rules, &Guard::has_comparison, &Rule::guard)) {
      text += "  degree = 0;\n";
      for (const std::string& count : syntax.count) text += "  " + count + " = 0;\n";
      for (int node = 0; node < nodes_; ++node)
        text += fmt::format(
            "  degree = degree + HAS(row, {0}); count[c[{0}]] = count[c[{0}]] + HAS(row, {0});\n", node);
    }
    text += "  if\n";
    for (const int mode : Members(algorithm_.modes())) {
      text += fmt::format("  :: c[at] == {}{} ->\n       {}\n", color_in(mode),
                          algorithm_.has_memory() ? fmt::format(" && memory == {}", state_in(mode)) : "",
                          rules_for(mode, syntax));
    }
    constexpr std::array<std::string_view, 3> if_absent = {"target = STOP", "assert(false)", "target = STAY"};
    return text +
           fmt::format("  fi;\n  if :: target < STAY && !SEES(target) -> {} :: else fi;\n  skip\n}}\n\n",
                       if_absent[static_cast<int>(algorithm_.absent)]);
  }

  [[nodiscard]] std::string process() const {
    std::string text = "active proctype agent() {\n  atomic {\n";
    for (std::size_t power = 1; power < instances_.size(); power *= 2)
      text += fmt::format("    if :: g = g | {} :: skip fi;\n", power);
    text += fmt::format("    if :: g >= {} -> goto done :: else fi;\n    {};\n    if\n", instances_.size(),
                        load_row(std::to_string(nodes_ + 1)));
    for (int node = 0; node < nodes_; ++node)
      text += fmt::format("    :: HAS(row, {0}) -> start = {0}; visited[{1}] = {2}\n", node, node / word_bits,
                          bit(node % word_bits));
    text += "    fi;\n    at = start; target = STAY\n  }\naccept_running:\n  do\n";
    for (int node = 0; node < nodes_; ++node) {
      text += fmt::format(
          "  :: d_step {{ HAS(row, {0}) && c[{0}] == target -> at = {0}; visited[{1}] = visited[{1}] | {2}; "
          "act() }}\n",
          node, node / word_bits, bit(node % word_bits));
    }
    text += fmt::format(
        "  :: d_step {{ target == STAY -> act() }}\n  :: atomic {{ target == STOP -> {}; assert(at == start",
        load_row(std::to_string(nodes_)));
    for (int word = 0; word < words_; ++word) text += fmt::format(" && visited[{0}] == row[{0}]", word);
    return text + ") }; break\n  od;\ndone:\n  skip\n}\n";
  }

  const Algorithm& algorithm_;
  const std::vector<Instance>& instances_;
  int nodes_ = 1;
  int words_ = 1;
};

}  // namespace

std::string algorithm_promela(const Algorithm& algorithm, const std::vector<Instance>& instances) {
  const std::string omission =
      algorithm.lemmas.empty() ? "" : "/* This model does not test the lemmas of the rule file. */\n";
  return omission + PromelaWriter(algorithm, instances).model();
}

}  // namespace crayon
