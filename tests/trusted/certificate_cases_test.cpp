// What the certificate checker demands of a refutation: real failures, and every case of a split.
#include <fmt/format.h>

#include <boost/crc.hpp>

#include "algorithms/load_algorithm.hpp"
#include "checker/trusted/refutation/refutation_checker.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "generators/formats/graph6.hpp"
#include "support/files.hpp"
#include "support/text.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/reference.hpp"
#include "tests/support/samples.hpp"

namespace crayon::test {
namespace {

/// One table, as a rule file and as the beginning of a certificate whose sketch has no holes.
struct TableTwice {
  std::string rules, heading;
};

/// Depth-first traversal of trees, with some parts drawn at random.
TableTwice nearly_depth_first(Random& random) {
  constexpr int stop = 4;
  const std::array names = {"a", "b", "c", "stay", "stop"};
  const std::array codes = {"0", "1", "2", "stay", "stop"};
  const char* const absent = std::array{"stop", "fail", "stay"}[random.below(3)];
  TableTwice table{
      fmt::format("algorithm A\ncolors a b c\nabsent {}\n", absent),
      fmt::format("crayon-certificate 3 colors 3 observe 63 dead-color no no-repaint no per-rule yes "
                  "new-rules 0 sketch yes names a b c absent {} rules 4\n",
                  absent)};
  const auto add = [&](int own, int seen, int paint, int target) {
    if (random.below(6) == 0) paint = random.below(3);
    if (random.below(4) == 0) target = random.below(5);
    table.rules +=
        fmt::format("{}: {}{} -> {}, {}\n", std::ranges::count(table.rules, '\n'), own < 0 ? "*" : names[own],
                    seen < 0 ? "" : std::string(" if ") + names[seen], names[paint], names[target]);
    table.heading += fmt::format("r {} {} {} {}\n", own < 0 ? "*" : codes[own], paint, codes[target],
                                 seen < 0 ? "and 0" : std::string("has ") + codes[seen]);
  };
  add(-1, 0, 1, 0);
  add(-1, 1, 2, 1);
  add(2, -1, 2, stop);
  add(-1, -1, 2, random.below(2) == 0 ? stop : 1);
  return table;
}

/// To a certificate that lacks only its checksum. Empty if it is valid.
std::string objection_to_body(const std::string& body) {
  boost::crc_32_type crc;
  for (const std::string_view word : split(body, " \n"))
    crc.process_bytes((std::string(word) + " ").data(), word.size() + 1);
  const std::string text = fmt::format("{}\nend {}\n", body, crc.checksum());
  try {
    refutation_checker::certify(memory_source(text));
    return "";
  } catch (const std::runtime_error& error) {
    return error.what();
  }
}

/// Whether the checker accepts that the table fails on the graph. Each split has one case.
bool is_certified_to_fail(const TableTwice& table, const Graph& graph) {
  const std::string objection = objection_to_body(table.heading + "g 0 " + to_graph6(graph) +
                                                  "\no 0 0 o 1 1 o 2 2 o 3 3\ntheorem s0 s1 s2 s3 0");
  if (!objection.empty()) CHECK_HAS(objection, "the table does not fail");
  return objection.empty();
}

/// The text ends in the split of nogood 1, whose assumptions fail on graph 0 already. With the right number
/// of cases the checker gets as far as the theorem, which lacks those assumptions.
int cases_demanded(std::string text) {
  for (int cases = 1; cases < 10; ++cases) {
    text += " 0";
    if (has(objection_to_body(text + "\ntheorem l1"), "lacks an assumption")) return cases;
  }
  return 0;
}

}  // namespace

TEST_CASE("a certificate's split skips only colors that the table has not painted") {
  const std::string heading =
      "crayon-certificate 2 colors 4 observe 63 dead-color no no-repaint no sketch no\n"
      "g 0 A_ o 0 0 1 0 0 0 o 1 0 2 0 0 0 o 2 0 3 0 0 0\n";
  // To stop, and to paint each used color or the first unused one.
  CHECK(cases_demanded(heading + "l 1 0.0 1.1 : u2") == 3);
  CHECK(cases_demanded(heading + "l 1 0.0 1.2 : u2") == 4);
}

TEST_CASE("a certificate's split skips the image of a case only if the exchange keeps the sketch") {
  const std::string heading =
      "crayon-certificate 3 colors 3 observe 63 dead-color no no-repaint no per-rule yes new-rules 0 "
      "sketch yes names a b c absent stop rules ";
  const std::string lines = "r 0 0 stop has 0\nr 0 * stay and 0\n";
  const std::string nogood = "g 0 A_ o 0 0 o 1 1\nl 1 0.0 : u1";
  CHECK(cases_demanded(heading + "2\n" + lines + nogood) == 2);
  CHECK(cases_demanded(heading + "3\n" + lines + "r 1 1 stop and 0\n" + nogood) == 3);
}

TEST_CASE("a certificate may claim a failure exactly where the reference checker finds one") {
  Random random(9);
  const std::vector<Graph> graphs = graphs_up_to(GraphClass::connected, 4);
  std::array<int, 2> verdicts{};
  for (int round = 0; round < 200; ++round) {
    const TableTwice table = nearly_depth_first(random);
    const Algorithm algorithm = algorithm_from_text(table.rules);
    for (const Graph& graph : graphs) {
      INFO(table.rules << to_graph6(graph));
      const bool holds = explores(algorithm, graph);
      REQUIRE(is_certified_to_fail(table, graph) == !holds);
      ++verdicts[holds ? 1 : 0];
    }
  }
  CHECK(std::min(verdicts[0], verdicts[1]) > 200);
}

}  // namespace crayon::test
