#include <algorithm>
#include <set>

#include "generators/formats/readers.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

using Kind = Literal::Kind;

constexpr std::string_view edge_keys = "e e(g) edges links";
constexpr std::string_view node_keys = "v v(g) nodes vertices";

const Literal* value_under(const Literal& dict, std::string_view keys) {
  for (std::size_t at = 0; dict.kind == Kind::dict && at < dict.items.size(); at += 2) {
    if (is_among(dict.items[at].text, keys)) return &dict.items[at + 1];
  }
  return nullptr;
}

/// Textbooks write an edge as "ab", "12" or "v1v2".
bool may_be_two_names(const Literal& item) {
  const std::string& text = item.text;
  if (item.kind != Kind::word || text.size() < 2) return false;
  if (text.size() == 2) return is_number(text.substr(0, 1)) == is_number(text.substr(1));
  return is_number(text.substr(1, 1)) && !is_number(text.substr(0, 1)) &&
         text.find(text[0], 1) != std::string::npos && !split_at_link(text);
}

class PairReader {
 public:
  PairReader(const Document& document, GraphBuilder& builder) : document_(document), builder_(builder) {}

  void read(const Literal& literal) {
    if (literal.kind == Kind::dict) return read_parts(literal);
    const bool is_one_pair =
        literal.kind != Kind::list ||
        (!literal.text.empty() && !literal.items.empty() && literal.items[0].is_atom() &&
         !(literal.items[0].kind == Kind::word && is_plainly_an_edge(literal.items[0].text)) &&
         (literal.text == "(" || !std::ranges::all_of(literal.items, [](const Literal& item) {
            return item.kind == Kind::word && split_at_link(item.text);
          })));
    if (is_one_pair) return read_edge(literal, false);
    for (const Literal& item : literal.items) read_edge(item, !literal.text.empty());
  }

 private:
  /// {"nodes": [...], "edges": [...]}, or "V = ..." and "E = ...".
  void read_parts(const Literal& dict) {
    std::set<std::string> seen;
    for (std::size_t at = 0; at < dict.items.size(); at += 2) {
      const Literal& key = dict.items[at];
      const std::string part = is_among(key.text, edge_keys)   ? "edges"
                               : is_among(key.text, node_keys) ? "nodes"
                                                               : key.text;
      if (!is_among(part, "edges nodes directed multigraph graph name") || !seen.insert(part).second)
        throw document_.error(key.index,
                              "expected the nodes and the edges once each, found " + in_quotes(key.name()));
      if (part == "directed" && !is_among(dict.items[at + 1].text, "false"))
        document_.drop_direction(key.index, "a directed graph");
    }
    const Literal* edges = value_under(dict, edge_keys);
    if (edges == nullptr || edges->kind != Kind::list)
      throw document_.error(dict.index, "expected a list of edges");
    if (const Literal* nodes = value_under(dict, node_keys)) {
      if (nodes->kind != Kind::list) throw document_.error(nodes->index, "expected a list of nodes");
      for (const Literal& node : nodes->items) {
        const Literal* id = value_under(node, "id");
        builder_.add_node(node.index, name_of(id != nullptr ? *id : node));
      }
      builder_.close_nodes();
    }
    read(*edges);
  }

  [[nodiscard]] std::string name_of(const Literal& node) const {
    if (!node.is_atom() && !node.is_tuple())
      throw document_.error(node.index, "expected a node, found " + node.name());
    if (node.kind == Kind::word) builder_.require_bare_name(node.index, node.text);
    if (node.kind == Kind::word && is_among(node.text, "none null nan"))
      document_.doubt(node.index, in_quotes(node.text) + " looks like a missing value, not a node");
    return node.name();
  }

  void add(const Literal& one, const Literal& two) {
    const std::string first = name_of(one);
    builder_.add_edge(one.index, first, name_of(two));
  }

  /// Tuples are nodes only `in_list`: elsewhere "((0, 1), (1, 2))" is a list of two edges.
  void read_edge(const Literal& edge, bool in_list) {
    const std::vector<Literal>& items = edge.items;
    if (edge.kind == Kind::link) {
      if (link_at(edge.text)->directed) document_.drop_direction(edge.index, "a directed edge");
      return add(items[0], items[1]);
    }
    if (const auto ends = edge.is_atom() ? split_at_link(edge.text) : std::nullopt) {
      builder_.add_edge(edge.index, *ends);
      return;
    }
    const Literal* source = value_under(edge, "source from u");
    const Literal* target = value_under(edge, "target to v");
    if (source != nullptr && target != nullptr) return add(*source, *target);
    if (edge.kind == Kind::list && items.size() == 1 && items[0].kind != Kind::list)
      return read_edge(items[0], false);
    const bool has_ends = edge.kind == Kind::list && items.size() >= 2 &&
                          ((items[0].is_atom() && items[1].is_atom()) || (in_list && edge.text == "("));
    if (!has_ends || items.size() > 3) {
      throw document_.error(
          edge.index, "expected an edge such as (0, 1) or 0-1, found " +
                          (edge.is_atom() ? in_quotes(edge.text) : printable(edge.name().substr(0, 60))));
    }
    if (items.size() == 3) require_label(items[2], items[0]);
    add(items[0], items[1]);
  }

  void require_label(const Literal& label, const Literal& node) const {
    const bool is_fraction = is_number(label.text) && label.text.find('.') != std::string::npos;
    const bool is_empty = label.kind == Kind::list
                              ? label.items.empty()
                              : label.kind == Kind::word && is_among(label.text, "none null");
    const bool differs_from_nodes =
        label.is_atom() && label.kind != node.kind && (label.kind == Kind::string || is_number(label.text));
    if (label.kind == Kind::dict || is_fraction || is_empty || differs_from_nodes) return;
    if (!label.is_atom())
      throw document_.error(label.index, "expected the label of an edge, found " + label.name());
    document_.doubt(label.index, "cannot tell whether " + in_quotes(label.text) +
                                     " is a label or a third node; --input-format edges takes it as a label");
  }

  const Document& document_;
  GraphBuilder& builder_;
};

}  // namespace

bool names_its_edges(const Literal& literal) {
  // The dict may as well be an adjacency list with a node called "e".
  const Literal* edges = value_under(literal, edge_keys);
  return value_under(literal, "edges links") != nullptr ||
         (edges != nullptr && !edges->items.empty() && !edges->items[0].is_atom()) ||
         (literal.kind == Kind::dict && literal.text.empty());
}

void add_pairs(const Document& document, const Literal& pairs, GraphBuilder& builder) {
  PairReader(document, builder).read(pairs);
}

Graphs read_pair_list(const Document& document) {
  GraphBuilder builder(document);
  const Literal pairs = parse_literal(document);
  add_pairs(document, pairs, builder);
  if (pairs.kind == Kind::list && pairs.text == "{" && pairs.items.size() == 2 &&
      std::ranges::all_of(pairs.items, may_be_two_names))
    document.doubt(pairs.index, "cannot tell one edge from a set of two; write each edge as {a, b} or a-b");
  return {builder.build(0)};
}

}  // namespace crayon
