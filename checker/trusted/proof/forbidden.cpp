#include "checker/trusted/proof/forbidden.hpp"

#include <map>

namespace crayon::proof_checker {
namespace {

constexpr int most_forbidden_nodes = 10;

/// Asks `joins` about each pair of nodes, the lower first, in the order of graph6.
Matrix matrix_of(int nodes, const std::function<bool(int, int)>& joins) {
  Matrix is_edge(nodes, std::vector<bool>(nodes));
  for (int high = 1; high < nodes; ++high) {
    for (int low = 0; low < high; ++low) is_edge[low][high] = is_edge[high][low] = joins(low, high);
  }
  return is_edge;
}

/// A letter for the number of nodes, and then six pairs to a letter. Empty for any other word.
Matrix from_graph6(std::string_view word) {
  constexpr int zero = '?';
  const int nodes = word[0] - zero;
  const auto is_letter = [](char letter) { return letter >= zero && letter <= '~'; };
  if (!std::ranges::all_of(word, is_letter) || std::ssize(word) != 1 + (nodes * (nodes - 1) / 2 + 5) / 6)
    return {};
  return matrix_of(nodes, [&](int low, int high) {
    const int pair = high * (high - 1) / 2 + low;
    return ((word[1 + pair / 6] - zero) >> (5 - pair % 6) & 1) != 0;
  });
}

/// Empty if the words name no graph.
Matrix read_matrix(Line& line) {
  const std::map<std::string_view, std::string_view> graph6_of = {
      {"claw", "Cs"}, {"paw", "C{"}, {"diamond", "C}"}};
  const std::string_view word = line.take();
  if (graph6_of.contains(word)) return from_graph6(graph6_of.at(word));
  // graph6 has no digits.
  if (word.size() < 2 || word[1] < '0' || word[1] > '9') return from_graph6(word);
  Line number(word.substr(1), line.number);
  const int nodes = number.whole_number(1, most_forbidden_nodes);
  if (word[0] == 'K' && line.accept(",")) {
    const int others = line.whole_number(1, most_forbidden_nodes);
    return matrix_of(nodes + others, [&](int low, int high) { return low < nodes && high >= nodes; });
  }
  if (word[0] == 'K') return matrix_of(nodes, [](int, int) { return true; });
  if (word[0] == 'P') return matrix_of(nodes, [](int low, int high) { return high == low + 1; });
  if (word[0] != 'C' || nodes < 3) return {};
  return matrix_of(nodes, [&](int low, int high) { return high == low + 1 || high == low + nodes - 1; });
}

/// Each of the `places` so far is -1 or a node of the host, and those are a copy of their part of the graph.
bool complete_copy(const Forbidden& forbidden, const Matrix& host, std::vector<int>& places,
                   const std::function<void()>& poll) {
  poll();
  // Next comes a node beside a placed one, if there is any, since that has few places.
  int node = -1;
  for (int one = 0; one < forbidden.size(); ++one) {
    for (int other = 0; other < forbidden.size() && places[one] < 0; ++other) {
      if (node < 0 || (places[other] >= 0 && forbidden.is_edge[one][other])) node = one;
    }
  }
  if (node < 0) return true;
  for (int place = 0; place < std::ssize(host); ++place) {
    bool fits = true;
    for (int other = 0; other < forbidden.size() && fits; ++other) {
      if (places[other] < 0) continue;
      const bool matters = forbidden.is_induced || forbidden.is_edge[node][other];
      fits = places[other] != place &&
             (!matters || host[place][places[other]] == forbidden.is_edge[node][other]);
    }
    if (!fits) continue;
    places[node] = place;
    if (complete_copy(forbidden, host, places, poll)) return true;
    places[node] = -1;
  }
  return false;
}

}  // namespace

bool Forbidden::is_star() const {
  std::vector<std::ptrdiff_t> degrees;
  for (const std::vector<bool>& row : is_edge) degrees.push_back(std::count(row.begin(), row.end(), true));
  std::ranges::sort(degrees);
  return degrees.back() == size() - 1 && degrees[size() - 2] == 1;
}

std::optional<std::vector<int>> Forbidden::copy_in(const Matrix& host,
                                                   const std::function<void()>& poll) const {
  std::vector<int> places(size(), -1);
  return complete_copy(*this, host, places, poll) ? std::optional(places) : std::nullopt;
}

Forbidden read_forbidden(Line& line) {
  const bool is_induced = line.accept("induced");
  const Unreadable refusal = line.expected("a graph with 2 to 10 nodes");
  if (line.peek().empty()) throw Unreadable(refusal);
  const std::size_t first = line.words_taken();
  const Matrix is_edge = read_matrix(line);
  if (is_edge.size() < 2 || is_edge.size() > most_forbidden_nodes) throw Unreadable(refusal);
  return {line.taken_since(first), is_edge, is_induced};
}

}  // namespace crayon::proof_checker
