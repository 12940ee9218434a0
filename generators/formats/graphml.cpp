#include <boost/graph/graphml.hpp>
#include <boost/property_tree/xml_parser.hpp>
#include <sstream>

#include "generators/formats/markup.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

using Tree = boost::property_tree::ptree;

/// Receives the structure from Boost's reader and ignores all attributes, whatever their types.
class StructureOnly final : public boost::mutate_graph {
 public:
  std::size_t nodes = 0;
  std::vector<std::pair<std::size_t, std::size_t>> edges;

  [[nodiscard]] bool is_directed() const override { return false; }
  boost::any do_add_vertex() override { return nodes++; }
  std::pair<boost::any, bool> do_add_edge(boost::any source, boost::any target) override {
    edges.emplace_back(boost::any_cast<std::size_t>(source), boost::any_cast<std::size_t>(target));
    return {edges.size(), true};
  }
  void set_graph_property(const std::string& /*name*/, const std::string& /*value*/,
                          const std::string& /*type*/) override {}
  void set_vertex_property(const std::string& /*name*/, boost::any /*node*/, const std::string& /*value*/,
                           const std::string& /*type*/) override {}
  void set_edge_property(const std::string& /*name*/, boost::any /*edge*/, const std::string& /*value*/,
                         const std::string& /*type*/) override {}
};

void refuse_deep_nesting(const Document& document) {
  const std::string& text = document.text;
  int depth = 0;
  std::size_t line = 0;
  for (std::size_t at = 0; at + 1 < text.size(); ++at) {
    const std::string_view pair = std::string_view(text).substr(at, 2);
    if (text[at] == '\n') ++line;
    if (pair == "</" || pair == "/>") {
      depth = std::max(0, depth - 1);
    } else if (text[at] == '<' && pair != "<!" && pair != "<?" && ++depth > max_markup_depth) {
      throw document.error(line, "the XML is nested more than " + std::to_string(max_markup_depth) + " deep");
    }
  }
}

/// Boost's reader drops the ids, and skips hyperedges silently.
std::vector<std::string> node_ids(const Document& document, const Tree& graph) {
  std::vector<std::string> ids;
  for (const auto& [tag, element] : graph) {
    if (tag == "hyperedge")
      throw document.error(line_mentioning(document, "hyperedge"), "a hyperedge: graphs must be simple");
    if (tag != "node") continue;
    const auto id = element.get<std::string>("<xmlattr>.id");
    if (element.count("graph") > 0)
      throw document.error(line_mentioning(document, id), "nested graphs are not supported");
    if (ids.size() <= max_nodes && std::ranges::count(ids, id) > 0)
      throw document.error(line_mentioning(document, id), "two nodes have the id " + in_quotes(id));
    ids.push_back(id);
  }
  for (const auto& [tag, element] : graph) {
    if (tag != "edge" || ids.size() > max_nodes) continue;
    for (const char* end : {"<xmlattr>.source", "<xmlattr>.target"}) {
      const auto id = element.get<std::string>(end);
      if (std::ranges::count(ids, id) == 0)
        throw document.error(line_mentioning(document, id),
                             "an edge ends at " + in_quotes(id) + ", which is no node");
    }
  }
  return ids;
}

std::vector<NamedGraph> parse_graphml(const Document& document) {
  Tree tree;
  std::istringstream xml(document.text);
  boost::property_tree::read_xml(xml, tree);
  if (tree.count("graphml") != 1) throw document.error(0, "this XML is not one GraphML document");
  Tree& root = tree.get_child("graphml");
  std::vector<NamedGraph> graphs;
  for (const auto& [tag, element] : root) {
    if (tag != "graph") continue;
    MarkupGraph found{node_ids(document, element), {}};
    // Each graph on its own, so that a file of many is not parsed again for each.
    Tree single;
    single.add_child("graphml.graph", element);
    std::stringstream text;
    boost::property_tree::write_xml(text, single);
    StructureOnly structure;
    boost::read_graphml(text, structure, 0);
    if (structure.nodes != found.names.size())
      throw document.error(0, "the nodes of the graph cannot be told apart");
    found.edges = std::move(structure.edges);
    graphs.push_back(build_markup_graph(document, found));
  }
  if (graphs.empty()) throw document.error(0, "the file has no graph");
  return graphs;
}

}  // namespace

std::vector<NamedGraph> read_graphml(const Document& document) {
  refuse_deep_nesting(document);
  try {
    return parse_graphml(document);
  } catch (const InputError&) {
    throw;
  } catch (const boost::directed_graph_error&) {
    throw document.error(line_mentioning(document, "directed"),
                         "a directed graph: graphs must be undirected");
  } catch (const boost::property_tree::xml_parser_error& error) {
    throw document.error(std::max<std::size_t>(error.line(), 1) - 1,
                         "not valid XML: " + printable(error.message()));
  } catch (const std::exception& error) {
    throw document.error(0, "not valid GraphML: " + printable(error.what()));
  }
}

}  // namespace crayon
