// The parts that every engine builds on.
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <numeric>

#include "algorithms/load_algorithm.hpp"
#include "checker/model/playout.hpp"
#include "checker/search/solver/partial_table.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "generators/orbits.hpp"
#include "support/text.hpp"
#include "support/unicode.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/samples.hpp"

namespace crayon::test {

TEST_CASE("a playout ends at the first configuration that comes up again") {
  // It paints a path, and then goes to and fro on its last two nodes.
  const RuleTable table(algorithm_from_text("algorithm Loop\ncolors a b\n1: * if a -> b, a\n2: * -> b, b\n"));
  const auto highest = [](const Configuration&, const Action& action) {
    return 63 - std::countl_zero(action.next);
  };
  Playout<5> playout;
  for (const int nodes : {3, 64, 5, 64}) {
    const auto result = playout.play(table, grid(1, nodes), 0, 1000, {}, highest);
    CHECK(result.failure == Failure::never_stops);
    CHECK(std::pair(result.loop_from, playout.history().size()) ==
          std::pair<std::size_t, std::size_t>(nodes, nodes + 3));
  }
  CHECK(!playout.play(table, grid(1, 64), 0, 65, {}, highest).has_ended);
}

TEST_CASE("nauty's automorphisms are those that trying every permutation finds") {
  for (const Graph& graph : graphs_up_to(GraphClass::connected, 6)) {
    std::vector<std::vector<int>> expected;
    std::vector<int> images(graph.size());
    std::iota(images.begin(), images.end(), 0);
    const auto is_kept = [&](std::pair<int, int> edge) {
      return graph.adjacent(images[edge.first], images[edge.second]);
    };
    do {
      if (std::ranges::all_of(graph.edges(), is_kept)) expected.push_back(images);
    } while (std::next_permutation(images.begin(), images.end()));
    auto found = automorphisms(graph, 720);
    std::sort(found.begin() + 1, found.end());
    REQUIRE(found == expected);
  }
  CHECK(automorphisms(complete_split(64, 0, true), 100).size() == 100);
}

TEST_CASE("UTF-16 may be cut anywhere, and half a pair is no text") {
  using namespace std::string_literals;
  std::string bytes = "a\0\x3D\xD8\x8D"s;
  CHECK(take_utf16(bytes, false) == "a");
  bytes += "\xDD\x3D\xD8z\0"s;
  CHECK(valid_utf8(take_utf16(bytes, false)) == "\U0001F58D\uFFFDz");
  CHECK(bytes.empty());
  for (const std::string bad : {"\xC0\x80", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xE2\x82"})
    CHECK(count_characters(valid_utf8(bad)) == bad.size());
}

TEST_CASE("assertions are on in the tests") {
  const pid_t child = fork();
  if (child == 0) {
    std::signal(SIGABRT, [](int) { _exit(7); });
    close(STDERR_FILENO);
    const TableFamily family;
    const Board board(grid(1, 2));
    GameGraph game(family, {});
    game.add(board);
    PartialTable table(game);
    table.clear();
    table.choose(0);
    table.choose(0);
    _exit(0);
  }
  int status = 0;
  waitpid(child, &status, 0);
  CHECK((WIFEXITED(status) && WEXITSTATUS(status) == 7));
}

}  // namespace crayon::test
