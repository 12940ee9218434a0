#include "generators/formats/graph_builder.hpp"

#include <algorithm>
#include <cctype>
#include <numeric>

#include "generators/formats/graph6.hpp"
#include "support/text.hpp"
#include "support/unicode.hpp"

namespace crayon {
namespace {

/// 7 for "7", "07" and "7.0".
std::optional<std::uint64_t> as_number(std::string_view name) {
  const std::size_t point = name.find('.');
  return point == std::string_view::npos || name.find_first_not_of('0', point + 1) == std::string_view::npos
             ? whole_number(name.substr(0, point))
             : std::nullopt;
}

void require_count(const Document& document, std::size_t index, std::uint64_t nodes) {
  try {
    require_node_count(nodes);
  } catch (const InputError& error) {
    throw document.error(index, error.what());
  }
}

}  // namespace

int GraphBuilder::add_node(std::size_t index, std::string_view name) {
  constexpr std::size_t longest_name = 200;
  if (const auto known = std::ranges::find(names_, name); known != names_.end())
    return static_cast<int>(known - names_.begin());
  const auto refuse = [&](const std::string& before, const std::string& after) {
    throw document_->error(index, before + in_quotes(name) + after);
  };
  if (closed_) refuse("an edge ends at ", ", which is no node");
  if (valid_utf8(name).find(replacement_character) != std::string::npos)
    refuse("the name ", " is not UTF-8 text; save the file as UTF-8");
  if (name.empty() || name.size() > longest_name || escape_controls(name) != name)
    refuse("the name ", " is empty, longer than 200 bytes, or has a control character");
  if (names_.size() == max_nodes) refuse("more than 64 nodes are not supported; the 65th is ", "");
  for (const std::string& other : names_) {
    if (as_number(name) && as_number(name) == as_number(other))
      refuse("", " and " + in_quotes(other) + " spell one number in two ways");
    if (name == other + "." || other == std::string(name) + ".")
      refuse("", " and " + in_quotes(other) + " differ only by a full stop");
    if (visible_form(name) == visible_form(other))
      refuse("two names look like ",
             ", but differ in the encoding of an accent or by an invisible character");
    if (loose_form(name) == loose_form(other))
      document_->note(index, in_quotes(other) + " and " + in_quotes(name) + " are read as two nodes");
  }
  names_.emplace_back(name);
  return static_cast<int>(names_.size()) - 1;
}

void GraphBuilder::add_numbered_nodes(std::size_t index, std::uint64_t first, std::uint64_t count) {
  require_count(*document_, index, count);
  for (std::uint64_t node = 0; node < count; ++node) add_node(index, std::to_string(first + node));
}

bool GraphBuilder::add_edge(std::size_t index, std::string_view a, std::string_view b) {
  if (a == b) throw document_->error(index, "a loop at node " + in_quotes(a) + ": graphs must be simple");
  const int first = add_node(index, a);
  const int second = add_node(index, b);
  const bool is_new = !graph_.adjacent(first, second);
  graph_.add_edge(first, second);
  return is_new;
}

bool GraphBuilder::add_edge(std::size_t index, const LinkedEnds& edge) {
  if (edge.link->directed) document_->drop_direction(index, "a directed edge");
  for (const std::string& end : edge.ends) require_bare_name(index, end);
  return add_edge(index, edge.ends[0], edge.ends[1]);
}

void GraphBuilder::require_bare_name(std::size_t index, std::string_view word) const {
  if (std::ranges::count(names_, word) > 0) return;
  const bool has_arrow =
      word.find("->") != std::string_view::npos || word.find("<-") != std::string_view::npos;
  const bool is_symbol = !word.empty() && (word.find_first_not_of(".-=:|&<>") == std::string_view::npos ||
                                           word == "…" || word.ends_with(':') || word.ends_with('='));
  const auto parts = split(word);
  const bool has_spaced_link = parts.size() == 3 && parts[0].size() <= 3 && parts[2].size() <= 3 &&
                               (link_at(parts[1]) != nullptr || is_among(parts[1], "= => | ~"));
  if (has_arrow || has_spaced_link || is_symbol || is_number_list(word) ||
      std::ranges::count_if(word, is_opening_bracket) != std::ranges::count_if(word, is_closing_bracket)) {
    throw document_->error(index, "expected a node, found " + in_quotes(word) + "; such a name needs quotes");
  }
}

NamedGraph GraphBuilder::build(std::size_t index) const {
  require_count(*document_, index, names_.size());
  const int nodes = static_cast<int>(names_.size());
  // A list of two graphs has the shape of an edge.
  if (nodes > 1 && !document_->source.empty() && std::ranges::all_of(names_, [](const std::string& name) {
        return name.size() > 1 && is_graph6(name);
      })) {
    const std::string remark =
        in_quotes(names_[0]) +
        " and the other names look like graph6, which needs a line for each graph and nothing else";
    const auto may_be_word = [](const std::string& name) {
      return name.size() == 2 && std::isalpha(static_cast<unsigned char>(name[1])) != 0;
    };
    std::ranges::all_of(names_, may_be_word) ? document_->note(index, remark)
                                             : document_->doubt(index, remark);
  }
  std::vector<int> order(nodes);
  std::iota(order.begin(), order.end(), 0);
  if (std::ranges::all_of(names_, [](const std::string& name) { return whole_number(name).has_value(); })) {
    std::ranges::sort(order, {}, [&](int node) { return whole_number(names_[node]); });
  }
  NamedGraph named{Graph(nodes), {}, document_->first_line + index};
  bool named_by_numbers = true;
  for (int a = 0; a < nodes; ++a) {
    named.names.push_back(names_[order[a]]);
    named_by_numbers &= named.names.back() == std::to_string(a);
    for (int b = 0; b < a; ++b) {
      if (graph_.adjacent(order[a], order[b])) named.graph.add_edge(a, b);
    }
  }
  if (named_by_numbers) named.names.clear();
  return named;
}

}  // namespace crayon
