#include "tests/support/samples.hpp"

#include <numeric>

#include "algorithms/load_algorithm.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

Algorithm reparsed(const Algorithm& algorithm) { return algorithm_from_text(write_rule_file(algorithm)); }

Quantity random_quantity(Random& random, int colors) {
  const auto kind = static_cast<Quantity::Kind>(random.below(3));
  return {kind, static_cast<std::uint64_t>(random.below(kind == Quantity::Kind::count ? colors : 4))};
}

Guard random_guard(Random& random, int colors, bool with_counts, int depth = 2) {
  const int kind = depth == 0 ? 0 : random.below(with_counts ? 6 : 4);
  if (kind == 0) return Guard::present(random.below(colors));
  if (kind >= 4) {
    const Quantity left = random_quantity(random, colors);
    const auto relation = static_cast<Relation>(random.below(6));
    return Guard::comparison(left, relation, random_quantity(random, colors));
  }
  Guard first = random_guard(random, colors, with_counts, depth - 1);
  if (kind == 1) return Guard::negation(first);
  return Guard::combination(kind == 2 ? Guard::Kind::all_of : Guard::Kind::any_of,
                            {first, random_guard(random, colors, with_counts, depth - 1)});
}

Guard has_count(int color, Relation relation, int count) {
  return Guard::comparison({Quantity::Kind::count, static_cast<std::uint64_t>(color)}, relation,
                           {Quantity::Kind::number, static_cast<std::uint64_t>(count)});
}

int random_target(Random& random, int colors) {
  const int target = random.below(colors + 2);
  return target < colors ? target : target - colors + target_stay;
}

void rename_colors(Guard& guard, const std::vector<int>& place) {
  guard.color = place[guard.color];
  for (Quantity* side : {&guard.left, &guard.right}) {
    if (side->kind == Quantity::Kind::count) side->value = place[side->value];
  }
  for (Guard& operand : guard.operands) rename_colors(operand, place);
}

}  // namespace

Algorithm random_algorithm(Random& random, bool with_counts) {
  Algorithm algorithm{.name = "Random"};
  const int colors = 2 + random.below(3);
  for (int color = 0; color < colors; ++color) algorithm.colors.push_back("c" + std::to_string(color));
  for (int left = 2 + random.below(8); left > 0; --left) {
    Rule rule{"g" + std::to_string(left), random.below(colors + 1) - 1,
              random_guard(random, colors, with_counts), random.below(colors), random_target(random, colors)};
    if (rule.guard.kind == Guard::Kind::present)
      rule.target = rule.guard.color;  // so that executions get somewhere
    algorithm.rules.push_back(rule);
  }
  for (int own = 0; own < colors; ++own) {
    if (random.below(6) > 0)
      algorithm.rules.push_back({"else", own, {}, random.below(colors), random_target(random, colors)});
  }
  return reparsed(algorithm);
}

Algorithm huge_algorithm(Random& random, int rules, bool with_counts) {
  std::string text = "algorithm Huge\ncolors a b c d e f g h i j k l m n o p\n";
  const auto color = [&] { return std::string(1, static_cast<char>('a' + random.below(max_colors))); };
  for (; rules > 0; --rules) {
    text += "1:* if ";
    for (int literal = 0; literal < 10; ++literal) {
      text += literal == 0 ? "" : "∧";
      text += random.below(2) == 0 ? "¬" : "";
      text += with_counts && literal < 4 ? "count(" + color() + ")=2" : color();
    }
    text += "->" + color();
    text += "," + color() + "\n";
  }
  return algorithm_from_text(text);
}

Algorithm mutant_of(Algorithm algorithm, Random& random) {
  const int colors = algorithm.color_count();
  const auto rule = algorithm.rules.begin() + random.below(algorithm.rules.size());
  const Guard extra = random_guard(random, colors, random.below(4) == 0, 1);
  switch (random.below(algorithm.has_memory() ? 10 : 7)) {
    case 0: rule->paint = random.below(colors); break;
    case 1: rule->target = random_target(random, colors); break;
    case 2: rule->own = random.below(colors + 1) - 1; break;
    case 3: rule->guard = {}; break;
    case 4:
      rule->guard =
          rule->guard.always() ? extra : Guard::combination(Guard::Kind::all_of, {rule->guard, extra});
      break;
    case 5:
      rule->guard =
          rule->guard.always() ? extra : Guard::combination(Guard::Kind::any_of, {rule->guard, extra});
      break;
    case 6: algorithm.rules.erase(rule); break;
    case 7: rule->in_state = random.below(algorithm.state_count() + 1) - 1; break;
    default: rule->next_state = random.below(algorithm.state_count() + 1) - 1;
  }
  return reparsed(algorithm);
}

Algorithm with_rare_rule(Algorithm algorithm, Random& random) {
  const int colors = algorithm.color_count();
  Rule rule = algorithm.rules[random.below(algorithm.rules.size())];
  std::vector<Guard> conditions;
  if (!rule.guard.always() && random.below(2) == 0) conditions.push_back(rule.guard);
  for (int left = 1 + random.below(2); left > 0; --left) {
    // Colors that rules move to, so that dead ones mostly stay dead.
    const Rule& other = algorithm.rules[random.below(algorithm.rules.size())];
    const int color = other.moves() ? other.target : first_color;
    conditions.push_back(random.below(2) == 0
                             ? Guard::present(color)
                             : has_count(color, random.below(2) == 0 ? Relation::equal : Relation::at_least,
                                         1 + random.below(3)));
  }
  rule.guard = Guard::combination(Guard::Kind::all_of, conditions);
  const Rule& other = algorithm.rules[random.below(algorithm.rules.size())];
  if (random.below(3) > 0) rule.paint = random.below(2) == 0 ? other.paint : random.below(colors);
  if (random.below(3) > 0) rule.target = other.target;
  algorithm.rules.insert(algorithm.rules.begin(), rule);
  return reparsed(algorithm);
}

Algorithm with_memory(Algorithm algorithm, Random& random, int readers) {
  if (!algorithm.has_memory()) {
    algorithm.states = {"p", "q", "r", "s"};
    algorithm.states.resize(2 + random.below(3));
    for (Rule& rule : algorithm.rules) {
      if (random.below(2) == 0) rule.next_state = random.below(algorithm.state_count());
    }
  }
  for (int index = 0; index < std::min(readers, algorithm.rule_count()); ++index)
    algorithm.rules[index].in_state = random.below(algorithm.state_count());
  // Some rules count their firings.
  for (int left = random.below(3); left > 0 && algorithm.states[0] == "p"; --left) {
    const int index = random.below(algorithm.rules.size());
    Rule counting = algorithm.rules[index];
    if (counting.in_state != any_state) continue;
    counting.in_state = random.below(algorithm.state_count());
    counting.next_state = (counting.in_state + 1) % algorithm.state_count();
    algorithm.rules.insert(algorithm.rules.begin() + index, counting);
  }
  return reparsed(algorithm);
}

Algorithm spelled_out(const Algorithm& algorithm, int degree) {
  Algorithm spelled = algorithm;
  spelled.rules.clear();
  ColorCounts counts{};
  const auto spell = [&](const auto& self, int own, int color, int left) -> void {
    if (color < algorithm.color_count()) {
      for (counts[color] = 0; counts[color] <= left; ++counts[color])
        self(self, own, color + 1, left - counts[color]);
    } else if (const int index = algorithm.match(own, counts); index != no_rule) {
      Rule& rule = spelled.rules.emplace_back(algorithm.rules[index]);
      rule.own = own;
      rule.guard = {};
      for (int seen = 0; seen < color; ++seen)
        rule.guard.operands.push_back(has_count(seen, Relation::equal, counts[seen]));
    }
  };
  for (int own = 0; own < algorithm.color_count(); ++own) spell(spell, own, 0, degree);
  return reparsed(spelled);
}

Algorithm with_shuffled_colors(const Algorithm& algorithm, int extra, Random& random) {
  Algorithm shuffled = algorithm;
  std::vector<int> place(algorithm.colors.size() + extra);
  std::iota(place.begin(), place.end(), 0);
  for (std::size_t i = 2; i < place.size(); ++i) std::swap(place[i], place[1 + random.below(i)]);
  shuffled.colors.resize(place.size());
  for (std::size_t i = 0; i < place.size(); ++i)
    shuffled.colors[place[i]] =
        i < algorithm.colors.size() ? algorithm.colors[i] : "spare" + std::to_string(i);
  for (Rule& rule : shuffled.rules) {
    if (rule.own != any_color) rule.own = place[rule.own];
    if (rule.moves()) rule.target = place[rule.target];
    rule.paint = place[rule.paint];
    rename_colors(rule.guard, place);
  }
  return reparsed(shuffled);
}

std::vector<Algorithm> known_algorithms() {
  std::vector<Algorithm> algorithms;
  for (const std::string& name : bundled_names()) algorithms.push_back(load_algorithm(name));
  for (const std::string& path : files_in("tests/cases/rules")) algorithms.push_back(load_algorithm(path));
  return algorithms;
}

std::vector<Algorithm> untuned_algorithms() {
  std::vector<Algorithm> algorithms;
  for (const std::string& path : files_in("tests/cases/tables")) algorithms.push_back(load_algorithm(path));
  return algorithms;
}

std::vector<Algorithm> sample_algorithms(unsigned seed, int mutants_of_each, int random_ones) {
  Random random(seed);
  std::vector<Algorithm> algorithms = known_algorithms();
  const std::size_t known = algorithms.size();
  for (std::size_t index = 0; index < known; ++index) {
    for (int count = 0; count < mutants_of_each; ++count)
      algorithms.push_back(count % 4 == 3 ? with_rare_rule(algorithms[index], random)
                           : count % 4 == 2
                               ? with_memory(with_rare_rule(algorithms[index], random), random, 1)
                               : mutant_of(algorithms[index], random));
  }
  for (int count = 0; count < random_ones; ++count) {
    algorithms.push_back(random_algorithm(random, count % 3 == 0));
    if (count % 4 == 1) algorithms.back() = with_memory(algorithms.back(), random, 4);
  }
  for (std::size_t index = known; index < algorithms.size(); ++index) {
    algorithms[index].absent = static_cast<AbsentMode>(random.below(3));
    algorithms[index] = reparsed(algorithms[index]);
  }
  return algorithms;
}

int smallest_known_failure(const Algorithm& planted) {
  return std::stoi(planted.text.substr(planted.text.find(" on ") + 4));
}

Algorithm edited(const std::string& name, const std::string& from, const std::string& to) {
  std::string text = load_algorithm(name).text;
  return algorithm_from_text(text.replace(text.find(from), from.size(), to));
}

std::vector<InstructionSet> supported_instructions() {
  std::vector sets = {InstructionSet::narrow, InstructionSet::portable, InstructionSet::avx2,
                      InstructionSet::avx512};
  std::erase_if(sets, [](InstructionSet set) { return !is_supported(set); });
  return sets;
}

Graph rich_in_twins(Random& random, int nodes) {
  const Graph core = random_graph(random, 2 + random.below(2), 1);
  Graph graph(nodes);
  for (const auto& [a, b] : core.edges()) graph.add_edge(a, b);
  for (int node = core.size(); node < nodes; ++node) {
    const int twin = random.below(node);
    for (const int other : Members(graph.neighbors(twin) | (random.below(3) == 0 ? bit(twin) : 0)))
      graph.add_edge(node, other);
  }
  return graph;
}

Graph random_graph(Random& random, int nodes, int extra_edges) {
  Graph graph(nodes);
  for (int node = 1; node < nodes; ++node) graph.add_edge(node, random.below(node));
  for (; extra_edges > 0 && nodes > 1; --extra_edges) {
    const int node = 1 + random.below(nodes - 1);
    graph.add_edge(node, random.below(node));
  }
  return graph;
}

}  // namespace crayon::test
