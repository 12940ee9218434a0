#include "checker/report/pictures/layout.hpp"

#include <algorithm>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/kamada_kawai_spring_layout.hpp>
#include <boost/graph/topology.hpp>
#include <complex>
#include <numbers>
#include <numeric>
#include <random>

namespace crayon {
namespace {

using Place = std::complex<double>;
using Places = std::vector<Place>;

/// From the middle of a node to an edge that passes it.
constexpr double clearance = 1.4 * Layout::node_radius;

Places on_circle(int nodes, unsigned shuffle_seed) {
  Places places;
  for (int node = 0; node < nodes; ++node)
    places.push_back(std::polar(nodes / 4.0, 2 * std::numbers::pi * node / nodes));
  std::minstd_rand random(shuffle_seed);  // std::shuffle differs between libraries
  for (int node = 1; node < nodes && shuffle_seed != 0; ++node)
    std::swap(places[node], places[random() % (node + 1)]);
  return places;
}

/// The node of the highest degree in the middle, and the others round it.
Places round_a_hub(const Graph& graph) {
  int hub = 0;
  while (graph.degree(hub) < graph.largest_degree()) ++hub;
  Places places = on_circle(graph.size() - 1, 0);
  places.insert(places.begin() + hub, Place());
  return places;
}

Places relax(const Graph& graph, Places places) {
  using Plane = boost::square_topology<>;
  boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                        boost::property<boost::edge_weight_t, double>>
      springs(graph.size());
  for (const auto& [a, b] : graph.edges()) boost::add_edge(a, b, 1.0, springs);
  std::vector<Plane::point_type> points(graph.size());
  for (int node = 0; node < graph.size(); ++node) {
    points[node][0] = places[node].real();
    points[node][1] = places[node].imag();
  }
  // Boost's own tolerance need not ever be met.
  int moves_left = 400 * graph.size();
  const auto done = [&](double force, std::size_t, const auto&, bool) {
    return --moves_left <= 0 || !(force > 1e-3);
  };
  boost::kamada_kawai_spring_layout(
      springs, boost::make_iterator_property_map(points.begin(), boost::get(boost::vertex_index, springs)),
      boost::get(boost::edge_weight, springs), Plane(), boost::edge_length(1.0), done);
  for (int node = 0; node < graph.size(); ++node) places[node] = {points[node][0], points[node][1]};
  return places;
}

/// From the nearest point of the edge to the node.
Place off_edge(Place node, Place a, Place b) {
  return node - a - std::clamp(((node - a) * std::conj(b - a)).real() / std::norm(b - a), 0.0, 1.0) * (b - a);
}

/// Calls `visit(node, a, b)` for each node and each edge that does not end in it.
template <class Visit>
void for_each_bystander(const Graph& graph, const Visit& visit) {
  for (const auto& [a, b] : graph.edges()) {
    for (const int node : Members(graph.nodes() & ~bit(a) & ~bit(b))) visit(node, a, b);
  }
}

/// Springs may leave a node nearly on another or on an edge, and the scale of the whole picture follows the
/// closest.
Places spread(const Graph& graph, Places places) {
  constexpr double room = 0.85;
  // In a large dense graph every place is on some edge.
  const bool has_space = graph.edges().size() <= 200;
  for (int round = 0; round < 60; ++round) {
    for (std::size_t a = 0; a < places.size(); ++a) {
      for (std::size_t b = 0; b < a; ++b) {
        const Place apart = places[a] - places[b];
        if (std::norm(apart) >= room * room) continue;
        const Place push = std::polar((room - std::abs(apart)) / 4, std::arg(apart));
        places[a] += push;
        places[b] -= push;
      }
    }
    if (!has_space) continue;
    for_each_bystander(graph, [&](int node, int a, int b) {
      const Place off = off_edge(places[node], places[a], places[b]);
      if (std::norm(off) >= clearance * clearance) return;
      const double direction =
          std::norm(off) > 1e-12 ? std::arg(off) : std::arg(places[b] - places[a]) + std::numbers::pi / 2;
      const Place push = std::polar((clearance - std::abs(off)) / 4, direction);
      places[node] += push;
      places[a] -= push / 2.0;
      places[b] -= push / 2.0;
    });
  }
  return places;
}

/// Turns the long axis level, and scales so that the closest nodes are one apart.
Places normalized(Places places) {
  const Place center =
      std::accumulate(places.begin(), places.end(), Place()) / static_cast<double>(places.size());
  Place axis;
  double closest = std::numeric_limits<double>::infinity();
  for (std::size_t a = 0; a < places.size(); ++a) {
    axis += (places[a] - center) * (places[a] - center);
    for (std::size_t b = 0; b < a; ++b) closest = std::min(closest, std::abs(places[a] - places[b]));
  }
  const double angle =
      std::abs(axis) < 0.05 ? std::arg(places[0] - center) + std::numbers::pi / 2 : std::arg(axis) / 2;
  for (Place& place : places) place = (place - center) * std::polar(1.0, -angle) / closest;
  return places;
}

/// Enlarges the picture until no edge touches a node, unless the nodes would then be too small to read.
Places cleared(const Graph& graph, Places places) {
  constexpr double widest = 30;
  double nearest = clearance;
  for_each_bystander(graph, [&](int node, int a, int b) {
    nearest = std::min(nearest, std::abs(off_edge(places[node], places[a], places[b])));
  });
  const double factor = std::max(1.0, 1.25 * Layout::node_radius / nearest);
  if (std::ranges::any_of(places, [&](Place place) { return !(factor * std::abs(place) <= widest / 2); }))
    return places;
  for (Place& place : places) place *= factor;
  return places;
}

double side(Place from, Place to, Place point) { return ((point - from) * std::conj(to - from)).imag(); }

/// Lower is clearer. An edge through another node misleads more than a crossing does. NaN for a failed
/// layout.
double clutter(const Graph& graph, const Places& at) {
  const auto edges = graph.edges();
  double score = 0;
  for (const auto& [a, b] : edges) {
    score += 2 * std::abs(at[a] - at[b]) / static_cast<double>(edges.size());
    for (const auto& [c, d] : edges) {
      if (side(at[a], at[b], at[c]) * side(at[a], at[b], at[d]) < -1e-9 &&
          side(at[c], at[d], at[a]) * side(at[c], at[d], at[b]) < -1e-9)
        score += 0.5;
    }
  }
  for_each_bystander(graph, [&](int node, int a, int b) {
    if (std::abs(off_edge(at[node], at[a], at[b])) < 1.2 * Layout::node_radius) score += 1000;
  });
  return score;
}

}  // namespace

Layout lay_out(const Graph& graph) {
  if (graph.size() == 1) return {{Point()}};
  Places best = cleared(graph, normalized(on_circle(graph.size(), 0)));
  double least = clutter(graph, best);
  const auto consider = [&](const Places& rough) {
    const Places places = cleared(graph, normalized(rough));
    if (const double score = clutter(graph, places); score < least - 0.01) {
      least = score;
      best = places;
    }
  };
  for (unsigned attempt = 0; attempt < 16 && graph.connected(); ++attempt)
    consider(spread(graph, relax(graph, on_circle(graph.size(), attempt * 7919))));
  consider(round_a_hub(graph));
  std::vector<Point> points;
  for (const Place place : best) points.push_back({place.real(), place.imag()});
  return layout_at(points);
}

Layout layout_at(const std::vector<Point>& places) {
  const Point corner{std::ranges::min(places, {}, &Point::x).x, std::ranges::min(places, {}, &Point::y).y};
  Layout layout;
  for (const Point place : places) {
    layout.nodes.push_back(
        {std::round(100 * (place.x - corner.x)) / 100, std::round(100 * (place.y - corner.y)) / 100});
    layout.width = std::max(layout.width, layout.nodes.back().x);
    layout.height = std::max(layout.height, layout.nodes.back().y);
  }
  return layout;
}

}  // namespace crayon
