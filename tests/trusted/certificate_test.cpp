#include <boost/crc.hpp>

#include "algorithms/load_algorithm.hpp"
#include "checker/search/search.hpp"
#include "checker/trusted/refutation/refutation_checker.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "support/files.hpp"
#include "support/text.hpp"
#include "support/threads.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

/// With a checksum that matches, so that only the refutation can give a change away.
std::string with_checksum(const std::string& body) {
  boost::crc_32_type crc;
  for (const std::string_view word : split(body, " \n"))
    crc.process_bytes((std::string(word) + " ").data(), word.size() + 1);
  return body + "\nend " + std::to_string(crc.checksum()) + "\n";
}

std::string resealed(std::string text, const std::string& from, const std::string& to) {
  text.replace(text.find(from), from.size(), to);
  return with_checksum(text.substr(0, text.rfind("\nend ")));
}

/// Empty if it is valid.
std::string objection(const std::string& text) {
  try {
    refutation_checker::certify(memory_source(text), {},
                                [](const auto& work) { parallel_for_each(3, work); });
    return "";
  } catch (const std::runtime_error& error) {
    return error.what();
  }
}

std::string refutation_for(const TableFamily& family, int most_nodes) {
  const Workspace workspace;
  search_algorithm(graphs_up_to(GraphClass::connected, most_nodes), {family},
                   {.certificate = workspace.path("c")});
  return workspace.read("c");
}

/// One edge has an algorithm with two colors, so whatever follows this must be refused.
const std::string on_one_edge =
    "crayon-certificate 2\ncolors 2\nobserve 63\ndead-color no\nno-repaint no\nsketch no\ng 0 A_\no 0 0 1 "
    "0\no 1 0 0 1\n";

}  // namespace

TEST_CASE("a truncated or altered certificate is rejected") {
  for (const std::string& good :
       {refutation_for({2}, 4), read_file(project_path("tests/stored/certificate-1.txt"))}) {
    REQUIRE(objection(good).empty());
    REQUIRE(objection(resealed(good, "colors", "colors")).empty());
    for (std::size_t at = 0; at + 1 < good.size(); ++at) {
      REQUIRE(!objection(good.substr(0, at)).empty());
      std::string altered = good;
      altered[at] ^= 1;
      REQUIRE(!objection(altered).empty());
    }
    CHECK(!objection(resealed(good, "Bw", "B?")).empty());
    CHECK(!objection(resealed(good, "colors 2", "colors 3")).empty());
  }
}

TEST_CASE("a search's certificate that breaks the grammar is unreadable, and not wrong") {
  const std::string good = refutation_for({2}, 4);
  for (const std::string& text :
       {good.substr(0, good.rfind("end")), good.substr(0, good.rfind(' ')), good + "more",
        resealed(good, "observe", "obsreve"), resealed(good, "colors 2", "colors two")})
    CHECK_THROWS_AS(refutation_checker::certify(memory_source(text)), refutation_checker::Unreadable);
  CHECK_THROWS_AS(refutation_checker::certify(memory_source(with_checksum(on_one_edge + "theorem u0 0 0 0"))),
                  refutation_checker::Wrong);
  CHECK_THROWS_AS(refutation_checker::certify(memory_source(good), [] { return true; }),
                  refutation_checker::Interrupted);
}

TEST_CASE("a certificate reads the same however its stream is cut") {
  const std::string text = refutation_for({3, 1, true}, 4);
  std::size_t at = 0;
  const auto bytewise = [&] {
    return at < text.size() ? std::string_view(text).substr(at++, 1) : std::string_view();
  };
  CHECK(refutation_checker::certify(bytewise).cases ==
        refutation_checker::certify(memory_source(text)).cases);
}

TEST_CASE("a refutation for a family is none for a wider one") {
  // Four colors do explore the graphs up to five nodes.
  const std::string dead = refutation_for({4, 1, true}, 5);
  REQUIRE(objection(dead).empty());
  CHECK(!objection(resealed(dead, "dead-color yes", "dead-color no")).empty());
  CHECK(!objection(resealed(dead, "observe 1", "observe 2")).empty());
  const std::string plain = refutation_for({.colors = 3, .no_repaint = true}, 5);
  CHECK(!objection(resealed(plain, "no-repaint yes", "no-repaint no")).empty());

  // This sketch can be filled if its first line may stop on the single node.
  const std::string by_rule = refutation_for(
      {.sketch = sketch_from_text(
           "algorithm S\ncolors a b\nabsent fail\n1: a if not b -> b, a\n2: a -> *, *\n3: b -> *, *"),
       .per_rule = true},
      2);
  REQUIRE(objection(by_rule).empty());
  CHECK(!objection(resealed(by_rule, "per-rule yes", "per-rule no")).empty());
  CHECK(!objection(resealed(by_rule, "absent fail", "absent stop")).empty());

  CHECK(!objection(resealed(by_rule, "new-rules 0", "new-rules 1")).empty());
  // No one guard has just views 0 and 1 in common.
  const std::string two_views =
      "crayon-certificate 3\ncolors 2\nobserve 63\ndead-color no\nno-repaint no\nper-rule yes\nnew-rules "
      "1\nsketch yes\nnames a b\n"
      "absent stop\nrules 0\ng 0 A_\nv 0 0 0 1 0\nv 1 0 0 0 1\nv 2 0 1 1 1\n";
  for (const std::string rulings : {"0.0 1.0", "0.1 1.0", "0.1 2.1 1.0"})
    CHECK_HAS(objection(with_checksum(two_views + "l 1 " + rulings + " : n\ntheorem l1")),
              "there are new lines that fit");
  CHECK_HAS(objection(with_checksum(two_views + "l 1 0.1 1.1 : n\ntheorem l1")), "lacks an assumption");

  const Sketch sketch =
      sketch_from_text("algorithm S\ncolors a b c\nmy rule: a if a or not (b and count(c) > 2) -> *, stop");
  const std::string sketched = refutation_for({.colors = 3, .sketch = sketch}, 2);
  CHECK(refutation_checker::certify(memory_source(sketched)).sketch ==
        std::vector<std::string>{"colors a b c", "absent stop",
                                 "my_rule: a if a or not (b and (count(c) > 2)) -> *, stop"});
  CHECK(!objection(resealed(sketched, "* stop", "* *")).empty());
  CHECK_HAS(objection(resealed(sketched, "observe 63", "observe 2")), "counts further than the agent");
  CHECK_HAS(objection(resealed(sketched, "dead-color no", "dead-color yes")), "asks for the dead color");
  // No name or label can make the sketch look like another.
  for (const std::string names : {"a b a", "a b STOP", "a b not(a)", "a b ¬a"})
    CHECK(refutation_checker::certify(memory_source(resealed(sketched, "a b c", names))).sketch[0] ==
          "colors color0 color1 color2");
  CHECK(refutation_checker::certify(memory_source(resealed(sketched, "my_rule", "r:a->a,stop#")))
            .sketch[2]
            .starts_with("rule1: a if"));
}

TEST_CASE("a certificate may not skip a color, or claim a failure that is none") {
  const std::string first =
      "crayon-certificate 1\ncolors 2\nobserve counts\ngraphs 1\nA_\nobservations 1\n0 1 0\nproof\n";
  CHECK(objection(with_checksum(first + "s0 1 0 0")) == "line 9: this split skips a color");
  CHECK(objection(with_checksum(first + "s0 2 0 0 0")) == "line 9: the table does not fail on graph 0");
  CHECK(objection(with_checksum("crayon-certificate 1\ncolors 1\nobserve counts\ngraphs 1\nA_\nobservations "
                                "1\n0 1\nproof\ns0 1 0 0"))
            .empty());
  CHECK(objection(with_checksum(on_one_edge + "theorem u0 0 0 0")) ==
        "line 10: the table does not fail on graph 0");
  CHECK_HAS(objection(with_checksum(on_one_edge + "theorem u0 0 0")), "expected a number");
  CHECK_HAS(objection(with_checksum(on_one_edge + "theorem 0")), "an empty table");

  // Painting b leads to a loop, but painting c does not, and the sketch tells the two apart.
  const std::string named =
      "crayon-certificate 2\ncolors 3\nobserve 63\ndead-color no\nno-repaint no\nsketch yes\nnames a b "
      "c\nabsent stop\nrules 1\n"
      "1 0 0 stay has 1\ng 0 A_\no 0 0 1 0 0\no 1 0 0 1 0\ntheorem u0 0 0 s1 0";
  CHECK_HAS(objection(with_checksum(named)), "expected a number");
  CHECK_HAS(objection(with_checksum(named + " 0")), "does not fail");
}

TEST_CASE("a nogood counts only once it is derived, and only where its assumptions hold") {
  CHECK_HAS(objection(with_checksum(on_one_edge + "l 1 : l1\ntheorem l1")), "stands for nothing yet");
  CHECK_HAS(objection(with_checksum(on_one_edge + "l 1 0.2 : 0\ntheorem s0 0 0 l1")), "does not fail");
  CHECK_HAS(objection(with_checksum(on_one_edge + "l 1 0.0 : 0\ntheorem s0 l1 0 l1")), "lacks an assumption");
  CHECK_HAS(objection(with_checksum(on_one_edge + "l 1 0.0 : 0\nk 1\ntheorem k0")), "lacks an assumption");
  CHECK_HAS(objection(with_checksum(on_one_edge + "l 1 0.2 0.0 : 0\ntheorem s0 0 0 l1")),
            "has an action already");
  // A number that is given a new meaning does not change the nogoods that used it.
  CHECK_HAS(objection(with_checksum(on_one_edge + "l 1 0.0 : 0\no 0 0 0 1\nl 2 0.0 : l1\ntheorem l2")),
            "lacks an assumption");
}

}  // namespace crayon::test
