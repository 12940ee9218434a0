// Questions on the graph that is on the stage.
#include <nlohmann/json.hpp>

#include "checker/check/bfs/bfs_checker.hpp"
#include "checker/check/reductions/probe.hpp"
#include "checker/check/sweep/sweep_result.hpp"
#include "checker/front/workbench/questions/questions.hpp"
#include "checker/front/workbench/questions/request.hpp"
#include "checker/report/pictures/classification.hpp"
#include "checker/report/pictures/scene.hpp"
#include "generators/formats/class_reader.hpp"
#include "generators/formats/graph6.hpp"
#include "generators/formats/graph_reader.hpp"
#include "generators/membership.hpp"
#include "generators/named_graphs.hpp"
#include "generators/orbits.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

/// Reads all of the stream, so that no fault in it goes unmentioned.
NamedGraph nth_graph(const GraphStream& stream, const ReadOptions& options, int wanted) {
  std::optional<NamedGraph> chosen;
  int graphs = 0;
  while (std::optional<NamedGraph> graph = stream()) {
    if (++graphs == wanted) chosen = std::move(graph);
  }
  if (!chosen) throw InputError("the text has only " + counted(graphs, "graph"));
  if (graphs > 1) options.note("this is graph " + with_commas(wanted) + " of " + with_commas(graphs));
  return *chosen;
}

/// "0-1-2 1-3" as "0-1 1-2 1-3". Nothing unless the text is only such walks, and one has several edges.
std::optional<std::string> edges_of_walks(const std::string& text) {
  std::string edges;
  bool has_walk = false;
  for (const std::string_view word : split(text, " ,\t\r\n")) {
    const std::vector<std::string_view> nodes = split(word, "-");
    const auto is_plain = [](unsigned char letter) { return std::isalnum(letter) != 0 || letter == '-'; };
    if (nodes.size() < 2 || std::ranges::count(word, '-') + 1 != std::ssize(nodes) ||
        !std::ranges::all_of(word, is_plain))
      return std::nullopt;
    has_walk |= nodes.size() > 2;
    for (std::size_t at = 1; at < nodes.size(); ++at)
      edges.append(nodes[at - 1]).append("-").append(nodes[at]).append(" ");
  }
  return has_walk ? std::optional(edges) : std::nullopt;
}

NamedGraph pasted_graph(const std::string& text, const ReadOptions& options, int wanted) {
  // Pasted text seldom ends its last line, which in a file would be worth a note. UTF-16 has NULs.
  const bool is_utf8 = text.find('\0') == std::string::npos;
  const GraphStream stream = read_graphs(memory_source(is_utf8 ? text + "\n" : text), "text", options);
  if (options.format || wanted > 1) return nth_graph(stream, options, wanted);
  const std::optional<Graph> called = graph_called(trim(text));
  const std::optional<std::string> walks = edges_of_walks(text);
  if (!called && !walks) return nth_graph(stream, options, wanted);
  NamedGraph named = called ? NamedGraph{*called} : parse_edges(*walks, options.undirected);
  options.note(std::string(called ? "read as the name of a graph: " : "read as walks: ") +
               counted(named.graph.size(), "node") + ", " + counted(named.graph.edges().size(), "edge"));
  return named;
}

ReadOptions read_options_in(const Json& request) {
  ReadOptions options{.undirected = flag_field(request, "undirected")};
  const std::string format = text_field(request, "format");
  if (format.empty()) return options;
  const auto found = std::ranges::find(input_format_names, format);
  if (found == input_format_names.end()) throw InputError("there is no format " + in_quotes(format));
  options.format = static_cast<InputFormat>(found - input_format_names.begin());
  return options;
}

/// The nodes and edges to light, and what to call some of the nodes.
Json witness_drawing(const Witness& witness, const Graph& graph) {
  Graph lit(graph.size());
  NodeSet nodes = witness.nodes;
  Json roles = Json::array();
  if (const PhiShape& shape = witness.shape; witness.kind == Witness::Kind::phi_shape) {
    lit.add_edge(shape.t, shape.u);
    for (const std::vector<int>& path : shape.paths) {
      for (std::size_t index = 1; index < path.size(); ++index) lit.add_edge(path[index - 1], path[index]);
    }
    nodes = reachable(lit.rows(), shape.s, graph.nodes());
    roles = {{shape.s, "s"}, {shape.t, "t"}, {shape.u, "u"}};
  } else if (witness.edges.size() > 0) {
    lit = witness.edges;
  } else {
    const int ends_needed = witness.kind == Witness::Kind::node ? 1 : 2;
    for (const auto& [a, b] : graph.edges()) {
      if (size_of(nodes & (bit(a) | bit(b))) >= ends_needed) lit.add_edge(a, b);
    }
  }
  return {{"nodes", nodes_json(nodes)},
          {"edges", lit.edges()},
          {"roles", roles},
          {"isComponent", witness.kind == Witness::Kind::component}};
}

}  // namespace

void send_first_graph(const Reply& reply, ByteSource bytes, const std::string& source) {
  const ReadOptions options{.note = [&](const std::string& note) { reply.send("note", note); }};
  const GraphStream all = read_graphs(std::move(bytes), source, options);
  const GraphStream heeding_limits = [&] {
    reply.limits.poll();
    return all();
  };
  const NamedGraph named = nth_graph(heeding_limits, options, 1);
  reply.send("figure", figure_json(named, lay_out(named.graph)));
}

Work ask_read_graph(const Json& request) {
  return [text = text_field(request, "text"), given = read_options_in(request),
          wanted = count_field(request, "index", 10000000)](const Reply& reply) {
    ReadOptions options = given;
    options.note = [&](const std::string& note) {
      reply.send("note", note.starts_with("text: ") ? note.substr(6) : note);
    };
    const NamedGraph named = pasted_graph(text, options, wanted);
    reply.send("figure", figure_json(named, lay_out(named.graph)));
  };
}

Work ask_layout(const Json& request) {
  return [named = graph_in(request)](const Reply& reply) {
    reply.send("figure", figure_json(named, lay_out(named.graph)));
  };
}

Work ask_classes(const Json& request) {
  layout_in(request);  // The page asks this first of a figure that it cannot trust.
  const GraphClass own =
      request.contains("graphClass") ? class_named(text_field(request, "graphClass")) : GraphClass();
  return [named = graph_in(request), own](const Reply& reply) {
    Json classes;
    for (const GraphClass graph_class : classes_to_tell(own)) {
      if (graph_class.parts().size() > 1) continue;
      Json entry = {{"name", name_of(graph_class)}, {"witness", Json()}};
      if (const std::optional<Witness> witness = find_witness(graph_class, named.graph)) {
        entry["witness"] = witness_drawing(*witness, named.graph);
        entry["witness"]["text"] = describe(*witness, named);
      }
      classes.push_back(entry);
    }
    reply.send("classes", {{"graph6", to_graph6(named.graph)}, {"classes", classes}});
  };
}

Work ask_starts(const Json& request) {
  return [algorithm = algorithm_in(request), graph = connected_graph_in(request).graph](const Reply& reply) {
    constexpr double seconds = 60;
    constexpr int probes = 8;
    const Limits limits = reply.within(seconds);
    const RuleTable table(algorithm);
    ReducedRulesCache reduced(table, {});
    const std::vector<int> leaders = orbit_leaders(graph);
    for (const int start : Members(graph.nodes())) {
      NodeSet orbit = 0;
      for (const int node : Members(graph.nodes())) orbit |= leaders[node] == start ? bit(node) : 0;
      if (orbit == 0) continue;
      Verdict verdict = Verdict::incomplete;
      std::string reason;
      try {
        const bool fails = probe_finds_failure(table, graph, bit(start), probes, limits) ||
                           BfsChecker(table, limits, &reduced).failing_start(graph, bit(start));
        verdict = fails ? Verdict::violated : Verdict::holds;
      } catch (const LimitReached& limit) {
        reason = limit.what();
      } catch (const Cancelled&) {
        reply.limits.poll();
        reason = "the time limit of " + describe_duration(seconds) + " was reached";
      }
      reply.send("starts", {{"nodes", nodes_json(orbit)}, {"verdict", name_of(verdict)}, {"reason", reason}});
    }
  };
}

}  // namespace crayon
