#include "checker/front/workbench/questions/request.hpp"

#include <nlohmann/json.hpp>

#include "algorithms/load_algorithm.hpp"
#include "generators/formats/graph6.hpp"
#include "support/input_error.hpp"

namespace crayon {
namespace {

int nodes_in(const Json& figure) {
  const std::size_t nodes = list_field(figure, "names", max_nodes).size();
  require_node_count(nodes);
  return static_cast<int>(nodes);
}

bool is_pair(const Json& value) { return value.is_array() && value.size() == 2; }

}  // namespace

Algorithm algorithm_in(const Json& request) {
  const Algorithm outline = sketch_in(request).outline;
  // Parsed again for the error, which names the first hole.
  return std::ranges::any_of(outline.rules, has_hole) ? algorithm_from_text(outline.text) : outline;
}

Sketch sketch_in(const Json& request) { return sketch_from_text(text_field(request, "rules"), "rules"); }

NamedGraph graph_in(const Json& request) {
  const Json& figure = field(request, "figure");
  const int nodes = nodes_in(figure);
  NamedGraph named{Graph(nodes), names_field(figure, nodes)};
  if (std::ranges::all_of(named.names, [&](const std::string& name) {
        return name == std::to_string(&name - named.names.data());
      }))
    named.names.clear();
  for (const Json& edge : list_field(figure, "edges", max_nodes * max_degree / 2)) {
    if (!is_pair(edge) || edge[0] == edge[1])
      throw InputError("\"edges\" must list pairs of different nodes");
    named.graph.add_edge(static_cast<int>(index_in(edge[0], "edges", nodes)),
                         static_cast<int>(index_in(edge[1], "edges", nodes)));
  }
  return named;
}

NamedGraph connected_graph_in(const Json& request) {
  NamedGraph named = graph_in(request);
  if (!named.graph.connected()) throw InputError("the graph is not connected");
  return named;
}

Game game_in(const Json& request, const Algorithm& algorithm) {
  Game game{algorithm, graph_in(request)};
  game.start = static_cast<int>(index_field(request, "start", game.named.graph.size()));
  for (const Json& choice : list_field(request, "choices", max_actions))
    game.choices.push_back(static_cast<int>(index_in(choice, "choices", max_nodes)));
  return game;
}

Game game_in(const Json& request) {
  const Algorithm algorithm = algorithm_in(request);
  connected_graph_in(request);
  return game_in(request, algorithm);
}

Layout layout_in(const Json& request) {
  constexpr double farthest = 1000;
  const auto is_near = [](const Json& value) {
    return value.is_number() && std::abs(value.get<double>()) <= farthest;
  };
  const Json& figure = field(request, "figure");
  std::vector<Point> places;
  for (const Json& place : list_field(figure, "places", max_nodes)) {
    if (!is_pair(place) || !is_near(place[0]) || !is_near(place[1]))
      throw InputError("\"places\" must list pairs of numbers from -1000 to 1000");
    places.push_back({place[0], place[1]});
  }
  if (std::ssize(places) != nodes_in(figure)) throw InputError("\"places\" must list a place for each node");
  return layout_at(places);
}

}  // namespace crayon
