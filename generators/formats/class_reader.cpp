#include "generators/formats/class_reader.hpp"

#include <algorithm>
#include <map>

#include "generators/formats/graph6.hpp"
#include "generators/named_graphs.hpp"
#include "support/text.hpp"
#include "support/unicode.hpp"

namespace crayon {
namespace {

const std::map<std::string, std::string> graph6_by_word = {{"claw", "CF"}, {"paw", "CN"}, {"diamond", "C^"}};

std::string with_capital_letter(std::string_view name) {
  std::string plain;
  for (const char letter : name) {
    if (std::isdigit(static_cast<unsigned char>(letter)) != 0 || letter == ',') plain += letter;
  }
  return static_cast<char>(std::toupper(static_cast<unsigned char>(name[0]))) + plain;
}

class ClassReader {
 public:
  explicit ClassReader(std::string_view text) : text_(text) { take(); }

  GraphClass read() {
    std::vector<ClassPart> parts;
    do {
      if (parts.size() == max_class_parts)
        throw error("a class has at most " + counted(max_class_parts, "part"));
      parts.push_back(read_part());
    } while (accept("and") || accept("∧"));
    if (!word_.empty()) throw unexpected("'and' or the end of the class");
    return GraphClass(std::move(parts));
  }

 private:
  /// Gives the present word, and goes on to the next.
  std::string_view take() {
    while (const std::size_t space = space_at(text_.substr(end_))) end_ += space;
    begin_ = end_;
    while (end_ < text_.size() && space_at(text_.substr(end_)) == 0) ++end_;
    return std::exchange(word_, text_.substr(begin_, end_ - begin_));
  }
  bool accept(std::string_view keyword) {
    const bool is_next = lower_case(word_) == keyword;
    if (is_next) take();
    return is_next;
  }
  [[nodiscard]] ClassError error(const std::string& cause) const { return {cause, begin_}; }
  [[nodiscard]] ClassError unexpected(const std::string& what) const {
    return error("expected " + what + ", found " + (word_.empty() ? "nothing more" : in_quotes(word_)));
  }

  ClassPart read_part() {
    if (accept("no")) return read_forbidden(accept("induced"));
    if (accept("max-degree")) {
      const std::optional<std::uint64_t> most = whole_number(word_);
      if (!most || *most >= max_nodes)
        throw unexpected("a degree from 0 to " + std::to_string(max_nodes - 1));
      take();
      return degree_part(static_cast<int>(*most));
    }
    if (accept("φ-free")) return GraphClass(GraphClass::phi_free).parts()[0];
    for (const GraphClass graph_class : all_classes) {
      if (accept(graph_class.name())) return graph_class.parts()[0];
    }
    if (word_.empty())
      throw unexpected("one of: " + join(class_names(), ", ") + ", max-degree D, no H, no induced H");
    const std::string hint = suggestion(word_, class_names());
    if (word_.ends_with("-free") && !hint.ends_with('?'))
      throw error("unknown class " + in_quotes(word_) +
                  "; to forbid a graph, write as in 'no C4' or 'no induced claw'");
    throw error("unknown class " + in_quotes(word_) +
                (hint.ends_with('?') ? hint : hint + ", max-degree D, no H, no induced H"));
  }

  /// Every name that it gives is one that the proof checker knows too.
  [[nodiscard]] std::pair<Graph, std::string> graph_and_name() const {
    if (const auto known = graph6_by_word.find(lower_case(word_)); known != graph6_by_word.end())
      return {parse_graph6(known->second), known->first};
    if (const std::optional<Graph> called = graph_called(word_)) {
      const bool has_letter_and_number =
          std::string_view("kcp").find(lower_case(word_)[0]) != std::string_view::npos &&
          word_.find_first_of("0123456789") != std::string_view::npos;
      return {*called, has_letter_and_number ? with_capital_letter(word_) : to_graph6(*called)};
    }
    if (word_.empty() || !is_graph6(word_))
      throw unexpected("a graph such as K4, K2,3, C5, P4, claw, paw or diamond, or graph6");
    const Graph graph = parse_graph6(word_);
    return {graph, to_graph6(graph)};
  }

  ClassPart read_forbidden(bool is_induced) {
    std::pair<Graph, std::string> found;
    try {
      found = graph_and_name();
    } catch (const InputError& cause) {
      throw error(cause.what());
    }
    const auto& [graph, name] = found;
    if (graph.size() < 2 || graph.size() > max_forbidden_nodes)
      throw error("a forbidden graph has 2 to " + counted(max_forbidden_nodes, "node") + ", and " +
                  in_quotes(word_) + " has " + std::to_string(graph.size()));
    if (!graph.connected())
      throw error("a forbidden graph must be connected, and " + in_quotes(word_) + " is not");
    take();
    return part_without({graph, is_induced}, name);
  }

  std::string_view text_, word_;
  std::size_t begin_ = 0, end_ = 0;  ///< of the word
};

}  // namespace

GraphClass class_named(std::string_view name) { return ClassReader(name).read(); }

std::string usual_name_of(const Graph& graph) {
  for (const auto& [word, graph6] : graph6_by_word) {
    if (are_isomorphic(graph, parse_graph6(graph6))) return word;
  }
  const std::string nodes = std::to_string(graph.size());
  std::vector<std::string> names = {"K" + nodes, "P" + nodes};
  if (graph.size() > 3) names.push_back("C" + nodes);
  for (int side = 1; 2 * side <= graph.size(); ++side)
    names.push_back("K" + std::to_string(side) + "," + std::to_string(graph.size() - side));
  const auto found = std::ranges::find_if(
      names, [&](const std::string& name) { return are_isomorphic(graph, graph_called(name).value()); });
  return found == names.end() ? to_graph6(graph) : *found;
}

}  // namespace crayon
