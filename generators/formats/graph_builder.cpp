#include "generators/formats/graph_builder.hpp"

#include <algorithm>
#include <numeric>

#include "generators/formats/graph6.hpp"
#include "support/input_error.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

/// 7 for "7", "07" and "7.0".
std::optional<std::uint64_t> as_number(std::string_view name) {
  const std::size_t point = name.find('.');
  return point == std::string_view::npos || name.find_first_not_of('0', point + 1) == std::string_view::npos
             ? whole_number(name.substr(0, point))
             : std::nullopt;
}

}  // namespace

int GraphBuilder::add_node(std::string_view name) {
  constexpr std::size_t longest_name = 200;
  if (const auto known = std::ranges::find(names_, name); known != names_.end())
    return static_cast<int>(known - names_.begin());
  if (valid_utf8(name) != name)
    throw InputError("the name " + in_quotes(name) + " is not UTF-8 text; save the file as UTF-8");
  if (name.empty() || name.size() > longest_name || printable(name) != name) {
    throw InputError("the name " + in_quotes(name) +
                     " is empty, longer than 200 bytes, or has a control character");
  }
  if (names_.size() == max_nodes)
    throw InputError("more than 64 nodes are not supported; the 65th is " + in_quotes(name));
  for (const std::string& other : names_) {
    if (as_number(name) && as_number(name) == as_number(other))
      throw InputError(in_quotes(name) + " and " + in_quotes(other) + " spell one number in two ways");
  }
  names_.emplace_back(name);
  return static_cast<int>(names_.size()) - 1;
}

void GraphBuilder::add_edge(std::string_view a, std::string_view b) {
  if (a == b) throw InputError("a loop at node " + in_quotes(a) + ": graphs must be simple");
  const int first = add_node(a);
  graph_.add_edge(first, add_node(b));
}

NamedGraph GraphBuilder::build(std::size_t line) const {
  require_node_count(names_.size());
  const int nodes = static_cast<int>(names_.size());
  std::vector<int> order(nodes);
  std::iota(order.begin(), order.end(), 0);
  if (std::ranges::all_of(names_, [](const std::string& name) { return whole_number(name).has_value(); })) {
    std::ranges::sort(order, {}, [&](int node) { return whole_number(names_[node]); });
  }
  NamedGraph named{Graph(nodes), {}, line};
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

std::vector<std::string> split_at_dash(std::string_view word) {
  for (const std::string_view dash : {"--", "–", "-"}) {
    const std::size_t at = word.find(dash);
    if (at == std::string_view::npos) continue;
    const std::string_view second = word.substr(at + dash.size());
    if (second.starts_with('>'))
      throw InputError("a directed edge " + in_quotes(word) + ": graphs must be undirected");
    if (at == 0 || second.empty() || second.find(dash) != std::string_view::npos) break;
    return {std::string(word.substr(0, at)), std::string(second)};
  }
  return {std::string(word)};
}

void strip_brackets(std::string& first, std::string& last) {
  const auto unclosed = [](const std::string& word) {
    const auto count = [&](std::string_view marks) {
      return std::ranges::count_if(word,
                                   [&](char letter) { return marks.find(letter) != std::string_view::npos; });
    };
    return count("([{") - count(")]}");
  };
  if (unclosed(first) <= 0 || unclosed(last) >= 0) return;
  first.erase(0, first.find_first_not_of("([{"));
  last.erase(last.find_last_not_of(")]}") + 1);
}

NamedGraph parse_edges(std::string_view text) {
  const auto parts = split(text, " \t\r\n,;");
  std::vector<std::string> words(parts.begin(), parts.end());
  GraphBuilder builder;
  if (words.size() == 1 && whole_number(words[0])) builder.add_node(std::exchange(words, {})[0]);
  if (!words.empty()) strip_brackets(words.front(), words.back());
  for (const std::string& word : words) {
    std::vector<std::string> ends = split_at_dash(word);
    if (ends.size() != 2)
      throw InputError("expected an edge such as 0-1, found " + in_quotes(word) +
                       "; graph6 goes with --graph, and a file with --graphs");
    strip_brackets(ends[0], ends[1]);
    builder.add_edge(ends[0], ends[1]);
  }
  return builder.build(0);
}

}  // namespace crayon
