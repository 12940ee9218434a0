// States the obligations in first-order logic. Colors go by their numbers, and the author's words are only in
// comments, which they cannot end: a Line has no line break.
#include <fmt/format.h>

#include <bit>
#include <set>

#include "checker/trusted/proof/obligations.hpp"

namespace crayon::proof_checker {
namespace {

constexpr std::string_view options = R"(
; The options are cvc5's.
(set-option :incremental true)
(set-option :full-saturate-quant true)
(set-logic ALL)

)";

constexpr std::string_view model_axioms = R"(
; A simple graph.
(declare-sort Node 0)
(declare-fun edge (Node Node) Bool)
(assert (forall ((u Node) (v Node)) (=> (edge u v) (and (edge v u) (distinct u v)))))
(declare-const cyclic Bool)

; A state: the agent's node a, the start s, the node p that the agent came from, and the colors.
(declare-const a Node)
(declare-const s Node)
(declare-const p Node)
(declare-fun color (Node) Color)
; A node is fresh until the agent has acted on it, and so long it has the first color.
(declare-fun fresh (Node) Bool)
(assert (forall ((u Node)) (=> (fresh u) (= (color u) c0))))
; The nodes are ordered by when they last changed color; at the beginning, in any way.
(declare-fun older (Node Node) Bool)
(assert (forall ((u Node) (v Node)) (ite (= u v) (not (older u v)) (xor (older u v) (older v u)))))
(assert (forall ((t Node) (u Node) (v Node)) (=> (and (older t u) (older u v)) (older t v))))

; A step gives a the color `paint`, and leaves the agent on `next`.
(declare-const paint Color)
(declare-const next Node)
(define-fun a_after () Node next)
(define-fun p_after () Node (ite (= next a) p a))
(define-fun color_after ((u Node)) Color (ite (= u a) paint (color u)))
(define-fun fresh_after ((u Node)) Bool (and (distinct u a) (fresh u)))
(define-fun older_after ((u Node) (v Node)) Bool
  (ite (= paint (color a)) (older u v) (and (distinct u a) (or (= v a) (older u v)))))

; Any nodes; a fault may need them.
(declare-const x Node)
(declare-const y Node)
)";

constexpr std::string_view tree_model = R"(
; The way is the agent's walk with its loops cut out, and its nodes are open. A node's parent is the one from
; which it last joined the way. Some order of the nodes has the way first, and each parent before its children.
(declare-fun open (Node) Bool)
(declare-fun parent (Node Node) Bool)
(declare-fun precedes (Node Node) Bool)
(assert (forall ((u Node) (v Node)) (ite (= u v) (not (precedes u v)) (xor (precedes u v) (precedes v u)))))
(assert (forall ((t Node) (u Node) (v Node)) (=> (and (precedes t u) (precedes u v)) (precedes t v))))
(assert (forall ((u Node) (v Node)) (=> (and (open u) (not (open v))) (precedes u v))))
(assert (forall ((u Node) (v Node)) (=> (parent u v) (and (edge u v) (precedes u v)))))
(define-fun above ((u Node) (v Node)) Bool (and (open u) (precedes u v)))

; If `next` is open, a step cuts off the way after it. Otherwise `next` joins the way.
(define-fun joins ((u Node)) Bool (and (= u next) (not (open u))))
(define-fun open_after ((u Node)) Bool (or (joins u) (and (open u) (not (above next u)))))
(define-fun parent_after ((u Node) (v Node)) Bool (ite (joins v) (= u a) (parent u v)))
(define-fun above_after ((u Node) (v Node)) Bool
  (ite (joins u) (not (open_after v)) (and (open_after u) (above u v))))
)";

constexpr std::string_view recency_model = R"(
; A node is recent if its color has changed since that of the start last did.
(declare-fun recent (Node) Bool)
(define-fun recent_after ((u Node)) Bool
  (ite (= paint (color a)) (recent u) (and (distinct a s) (or (= u a) (recent u)))))
)";

std::string suffix_of(Moment moment) { return moment == Moment::after ? "_after" : ""; }

std::string name_of(Node node, Moment moment) {
  const std::string name = std::vector{"a", "s", "p", "next", "x", "y", "z", "w"}[static_cast<int>(node)];
  return node == Node::agent || node == Node::previous ? name + suffix_of(moment) : name;
}

/// With the neutral element for no parts, and without the operator for one.
std::string applied(const std::string& connective, const std::vector<std::string>& parts) {
  if (parts.size() < 2) return !parts.empty() ? parts[0] : connective == "and" ? "true" : "false";
  std::string text = "(" + connective;
  for (const std::string& part : parts) text += " " + part;
  return text + ")";
}

std::string negated(const std::string& fact) { return "(not " + fact + ")"; }

std::string has_the_trait(const std::string& node, Trait trait, Moment moment, int colors) {
  const auto of_node = [&](std::string_view name) {
    return fmt::format("({}{} {})", name, suffix_of(moment), node);
  };
  std::vector<std::string> facts;
  for (int color = 0; color < colors; ++color) {
    if (trait.allows(color)) facts.push_back(fmt::format("(= {} c{})", of_node("color"), color));
  }
  facts = std::ssize(facts) == colors ? std::vector<std::string>() : std::vector{applied("or", facts)};
  const std::map<Flag, std::string> flags = {
      {used, negated(of_node("fresh"))}, {open, of_node("open")}, {recent, of_node("recent")}};
  for (const auto& [flag, has_flag] : flags) {
    if ((trait.with & flag) != 0) facts.push_back(has_flag);
    if ((trait.without & flag) != 0) facts.push_back(flag == used ? of_node("fresh") : negated(has_flag));
  }
  return applied("and", facts);
}

std::vector<std::string> is_linked(const std::string& node, Link link, const std::string& center,
                                   Moment moment) {
  const auto relation = [&](std::string_view name, const std::string& one, const std::string& other) {
    return fmt::format("({}{} {} {})", name, suffix_of(moment), one, other);
  };
  const std::string is_near = fmt::format("(edge {} {})", center, node);
  const std::string is_parent = relation("parent", node, center);
  const std::string is_child = relation("parent", center, node);
  const std::string is_above = relation("above", node, center);
  switch (link) {
    case Link::any: return {is_near};
    case Link::older: return {is_near, relation("older", node, center)};
    case Link::younger: return {is_near, relation("older", center, node)};
    case Link::parent: return {is_parent};
    case Link::child: return {is_child};
    case Link::above: return {is_near, is_above, negated(is_parent)};
    case Link::other: return {is_near, negated(is_above), negated(is_parent), negated(is_child)};
  }
  throw std::logic_error("a link of no kind");
}

/// For `sees` and `total`.
std::string some_nodes(const Formula& atom, int colors) {
  std::string declarations;
  std::vector<std::string> names;
  std::vector<std::string> facts;
  for (int index = 1; index <= atom.number; ++index) {
    const std::string& node = names.emplace_back("v" + std::to_string(index));
    declarations += fmt::format("({} Node)", node);
    if (atom.kind == Formula::Kind::sees)
      std::ranges::copy(is_linked(node, atom.link, name_of(atom.node, atom.moment), atom.moment),
                        std::back_inserter(facts));
    facts.push_back(has_the_trait(node, atom.trait, atom.moment, colors));
  }
  if (atom.number > 1) facts.push_back(applied("distinct", names));
  return fmt::format("(exists ({}) {})", declarations, applied("and", facts));
}

std::string axiom_against(const Forbidden& graph) {
  std::string declarations;
  std::vector<std::string> names;
  std::vector<std::string> facts;
  for (int one = 0; one < graph.size(); ++one) {
    declarations += fmt::format("({} Node)", names.emplace_back("v" + std::to_string(one)));
    for (int other = 0; other < one; ++other) {
      const std::string is_edge = fmt::format("(edge v{} v{})", other, one);
      if (graph.is_edge[one][other] || graph.is_induced)
        facts.push_back(graph.is_edge[one][other] ? is_edge : negated(is_edge));
    }
  }
  facts.push_back(applied("distinct", names));
  return fmt::format("; No graph of the class has {}{}.\n(assert (forall ({}) {}))\n",
                     graph.is_induced ? "an induced " : "a subgraph ", graph.name, declarations,
                     negated(applied("and", facts)));
}

std::string number_of(Amount amount, Moment moment) {
  if (amount.is_constant) return std::to_string(amount.value);
  const auto colors = static_cast<unsigned>(amount.value);
  return (colors == all_colors ? "degree" : "count_c" + std::to_string(std::countr_zero(colors))) +
         suffix_of(moment);
}

/// "c0 is init, c1 is fin".
std::string key_to(const std::vector<std::string>& names, char letter) {
  std::string key;
  for (std::size_t index = 0; index < names.size(); ++index)
    key += fmt::format("{}{}{} is {}", index > 0 ? ", " : "", letter, index, names[index]);
  return key;
}

/// The comment that says what the answers prove.
std::string heading_of(const Argument& argument, std::size_t questions) {
  const Theorem& theorem = argument.theorem;
  std::string text = fmt::format(
      "; Expect {} answers. If every one is unsat, the table below holds on every graph{} of the class "
      "'{}':\n"
      "; from every start and against every adversary, the agent visits all nodes and stops on the start.\n"
      "; Graphs are finite, simple and connected. At first all nodes have the color c0{}.\n;\n"
      "; algorithm {}\n; colors: {}\n",
      questions, theorem.max_degree ? fmt::format(" of degree at most {}", *theorem.max_degree) : "",
      theorem.graph_class, theorem.states.empty() ? "" : ", and the agent the state q0", theorem.name,
      key_to(theorem.colors, 'c'));
  if (!theorem.states.empty()) text += "; states: " + key_to(theorem.states, 'q') + "\n";
  text += "; absent " + theorem.absent + "\n;\n; The rules, after their lines in the certificate:\n";
  for (const auto& [line, label, subject, guard, effect] : theorem.rules)
    text += fmt::format("; {:5}  {}: {}{}{} -> {}\n", line, label, subject, guard.empty() ? "" : " if ",
                        guard, effect);
  for (const std::string& lemma : theorem.stated_lemmas) text += ";        " + lemma + "\n";
  text += ";\n; The ranks. Their constants were compared as this script was written, and are not in it.\n";
  for (const Phase& phase : argument.phases) text += fmt::format("; {:5}  {}\n", phase.line, phase.text);
  if (theorem.bound) text += "; The script does not check the bound on the number of actions.\n";
  return text;
}

class Script {
 public:
  Script(const Argument& argument, const Obligations& obligations,
         const std::function<void(std::string_view)>& write)
      : argument_(argument), obligations_(obligations), write_(write) {}

  void write_all() {
    write_model();
    if (!argument_.axioms.empty())
      write_("\n; What never happens on any graph, and then on those of the class.\n");
    for (const Prohibition& axiom : argument_.axioms) write_("(assert " + closed(axiom) + ")\n");
    for (const Forbidden& graph : argument_.forbidden) write_(axiom_against(graph));
    for (const Rule& rule : argument_.rules) declare_numbers(rule.matches);
    write_("\n; The rules, the ranks and the lemmas, named after their lines in the certificate.\n");
    for (const auto& [name, formula] : obligations_.definitions)
      write_(fmt::format("(define-fun {} () Bool {})\n", name, text_of(formula)));
    std::string lemmas;
    for (const Prohibition& lemma : argument_.lemmas) {
      write_(fmt::format("(define-fun lemma_{} () Bool {})\n", lemma.line, closed(lemma)));
      lemmas += " lemma_" + std::to_string(lemma.line);
    }
    write_("(define-fun lemmas () Bool (and true true" + lemmas + "))\n");
    obligations_.for_each([&](const Obligation& obligation) {
      for (const auto& [line, text, formula] : obligation.faults) {
        write_(fmt::format(
            "\n; Refute, for line {}: {}.\n(push 1)\n{}(assert {})\n(assert {})\n(check-sat)\n(pop 1)\n",
            line, text, obligation.assumes_lemmas ? "(assert lemmas)\n" : "", text_of(obligation.premise),
            text_of(formula)));
      }
    });
  }

 private:
  void write_model() {
    std::string colors;
    for (int color = 0; color < argument_.colors(); ++color) colors += fmt::format("(c{})", color);
    write_(std::string(options) + "(declare-datatypes ((Color 0)) ((" + colors + ")))\n");
    std::string states;
    for (int state = 0; state < argument_.states(); ++state) states += fmt::format("(q{})", state);
    if (!states.empty())
      write_("\n; The agent's state, before and after a step.\n(declare-datatypes ((State 0)) ((" + states +
             ")))\n(declare-const memory State)\n(declare-const memory_after State)\n");
    write_(model_axioms);
    if (argument_.has_z()) write_("(declare-const z Node)\n");
    if ((argument_.flags & open) != 0) write_(tree_model);
    if ((argument_.flags & recent) != 0) write_(recency_model);
    for (const Extreme extreme : argument_.extremes) write_extremes(extreme);
  }

  void write_extremes(Extreme extreme) {
    const auto index = static_cast<int>(extreme);
    const std::string word = std::array{"oldest", "youngest", "topmost", "nearest"}.at(index);
    write_("\n; The graph is finite, so one node is the " + word +
           " in each of these sets, unless it is empty.\n");
    for (int number = 0; const Sort sort : argument_.sorts()) {
      const std::string name = word + "_" + std::to_string(number++);
      const Trait exactly = trait_of(sort, argument_.flags);
      const std::array beats = {"(older u " + name + ")", "(older " + name + " u)",
                                "(precedes u " + name + ")", "(and (edge a u) (not (edge a " + name + ")))"};
      write_(fmt::format(
          "(define-fun set_of_{0} ((u Node)) Bool (and (distinct u a) (distinct u s) {1}))\n"
          "(declare-const {0} Node)\n"
          "(assert (forall ((u Node)) (=> (set_of_{0} u) (and (set_of_{0} {0}) (not {2})))))\n",
          name, has_the_trait("u", exactly, Moment::before, argument_.colors()), beats.at(index)));
    }
  }

  /// Comparisons of two counts, or with a large constant, need the counts as integers.
  void declare_numbers(const Formula& formula) {
    for (const Formula& part : formula.parts) declare_numbers(part);
    for (const Amount amount : {formula.larger, formula.smaller}) {
      if (amount.is_constant || !declared_.insert(amount.value).second) continue;
      for (const Moment moment : {Moment::before, Moment::after}) {
        write_number(number_of(amount, moment),
                     fmt::format("(and (edge {} u) {})", name_of(Node::agent, moment),
                                 has_the_trait("u", {static_cast<unsigned>(amount.value)}, moment,
                                               argument_.colors())));
      }
    }
  }

  void write_number(const std::string& name, const std::string& is_counted) {
    write_(fmt::format(R"(
; The neighbors that {0} counts are numbered from 0, without gaps.
(declare-const {0} Int)
(declare-fun node_of_{0} (Int) Node)
(declare-fun place_in_{0} (Node) Int)
(define-fun is_in_{0} ((u Node)) Bool {1})
(define-fun has_place_in_{0} ((i Int)) Bool
  (=> (and (<= 0 i) (< i {0})) (and (is_in_{0} (node_of_{0} i)) (= (place_in_{0} (node_of_{0} i)) i))))
(assert (<= 0 {0}))
(assert (forall ((u Node)) (=> (is_in_{0} u) (and (<= 0 (place_in_{0} u)) (< (place_in_{0} u) {0}) (= (node_of_{0} (place_in_{0} u)) u)))))
; This holds for every i, but stated so it defeats cvc5. Saying less can only cost an "unsat".
(assert (and (has_place_in_{0} 0) (has_place_in_{0} 1)))
)",
                       name, is_counted));
  }

  [[nodiscard]] std::string closed(const Prohibition& prohibition) const {
    std::string variables;
    for (const Node node : {Node::x, Node::y, Node::z, Node::w}) {
      if (prohibition.never.mentions(node)) variables += "(" + name_of(node, Moment::before) + " Node)";
    }
    const std::string body = text_of(!prohibition.never);
    return variables.empty() ? body : "(forall (" + variables + ") " + body + ")";
  }

  [[nodiscard]] std::string text_of(const Formula& formula) const {
    const Moment moment = formula.moment;
    const std::string one = name_of(formula.node, moment);
    const std::string both = " " + one + " " + name_of(formula.other, moment) + ")";
    std::string parts;
    for (const Formula& part : formula.parts)
      parts +=
          formula.kind == Formula::Kind::at_least ? " (ite " + text_of(part) + " 1 0)" : " " + text_of(part);
    switch (formula.kind) {
      case Formula::Kind::all: return parts.empty() ? "true" : "(and" + parts + ")";
      case Formula::Kind::any: return parts.empty() ? "false" : "(or" + parts + ")";
      case Formula::Kind::negation: return "(not" + parts + ")";
      case Formula::Kind::at_least: return fmt::format("(>= (+ 0{}) {})", parts, formula.number);
      case Formula::Kind::defined: return obligations_.definitions[formula.number].name;
      case Formula::Kind::paints: return fmt::format("(= paint c{})", formula.number);
      case Formula::Kind::cyclic: return "cyclic";
      case Formula::Kind::memory: return fmt::format("(= memory{} q{})", suffix_of(moment), formula.number);
      case Formula::Kind::is: return has_the_trait(one, formula.trait, moment, argument_.colors());
      case Formula::Kind::same: return "(=" + both;
      case Formula::Kind::edge: return "(edge" + both;
      case Formula::Kind::older: return "(older" + suffix_of(moment) + both;
      case Formula::Kind::parent: return "(parent" + suffix_of(moment) + both;
      case Formula::Kind::above: return "(above" + suffix_of(moment) + both;
      case Formula::Kind::exceeds:
        return fmt::format("(> {} {})", number_of(formula.larger, moment),
                           number_of(formula.smaller, moment));
      case Formula::Kind::sees:
      case Formula::Kind::total: return some_nodes(formula, argument_.colors());
    }
    throw std::logic_error("a formula of no kind");
  }

  const Argument& argument_;
  const Obligations& obligations_;
  const std::function<void(std::string_view)>& write_;
  std::set<int> declared_;
};

}  // namespace

void write_smtlib(std::string_view certificate, const std::function<void(std::string_view)>& write,
                  const std::function<bool()>& is_cancelled) {
  const Argument argument = read_argument(certificate);
  const Obligations obligations(argument, is_cancelled);
  std::size_t questions = 0;
  obligations.for_each([&](const Obligation& obligation) { questions += obligation.faults.size(); });
  write(heading_of(argument, questions));
  Script(argument, obligations, write).write_all();
}

}  // namespace crayon::proof_checker
