// The logic of a refutation: its splits have all their cases, and it cites only nogoods that apply.
#include "checker/trusted/refutation/refutation_checker.hpp"

#include <cassert>
#include <limits>
#include <set>

#include "checker/trusted/refutation/exchanges.hpp"
#include "checker/trusted/refutation/failure_checks.hpp"
#include "checker/trusted/refutation/line_fitting.hpp"

namespace crayon::refutation_checker {
namespace {

constexpr int largest_number = std::numeric_limits<int>::max();

Graph read_graph6(std::string_view word, const Words& words) {
  const int nodes = word.empty() ? 0 : word[0] - '?';
  const bool well_formed =
      nodes >= 1 && nodes <= 62 && std::ssize(word) == 1 + (nodes * (nodes - 1) / 2 + 5) / 6 &&
      std::ranges::all_of(word, [](char letter) { return letter >= '?' && letter <= '~'; });
  if (!well_formed) throw words.unreadable("expected a graph of at most 62 nodes in graph6");
  Graph neighbors(nodes);
  for (int b = 1, position = 0; b < nodes; ++b) {
    for (int a = 0; a < b; ++a, ++position) {
      if (((word[1 + position / 6] - '?') >> (5 - position % 6) & 1) == 0) continue;
      neighbors[a].push_back(b);
      neighbors[b].push_back(a);
    }
  }
  std::set<int> component = {0};
  for (int round = 1; round < nodes; ++round) {
    for (const int node : std::set(component))
      component.insert(neighbors[node].begin(), neighbors[node].end());
  }
  if (std::ssize(component) != nodes) throw words.wrong("the graph is not connected");
  return neighbors;
}

/// A bit for each. Lines and views show none, since with them no color counts as unused anyway.
unsigned colors_shown(const Variable& variable) {
  const auto* seen = std::get_if<Observation>(&variable);
  if (seen == nullptr) return 0;
  unsigned shown = 1U << seen->own;
  for (int color = 0; color < std::ssize(seen->counts); ++color)
    shown |= seen->counts[color] > 0 ? 1U << color : 0;
  return shown;
}

/// A bit for the color, if any.
unsigned color_painted(const Value& value) {
  const auto* action = std::get_if<Action>(&value);
  return action != nullptr ? 1U << action->paint : 0;
}

/// Invariant: `table_` is the partial table at hand, and exactly its variables have a `chosen` value.
class Checker {
 public:
  Checker(Words& words, int format, const std::function<bool()>& is_cancelled)
      : words_(words), format_(format), is_cancelled_(is_cancelled) {}

  Theorem check(const OnEachThread& on_each_thread) {
    checks_.run(on_each_thread, [&] { read(); });
    return theorem_;
  }

 private:
  void read() {
    try {
      format_ == 1 ? check_tree() : check_statements();
      words_.expect("end");
      // The refutation stands without the checksum; it only tells a changed file from the one that was
      // written.
      const std::string checksum = std::to_string(words_.checksum_before());
      const std::string_view stated = words_.next();
      if (stated.empty()) throw words_.unreadable("expected a checksum");
      if (stated != checksum) throw words_.wrong("the checksum on the last line does not match");
      if (!words_.next().empty()) throw words_.unreadable("expected nothing after the checksum");
    } catch (const Objection&) {
      start_checks();  // which may object to an earlier line
      throw;
    }
    start_checks();
  }

  struct Known {
    Variable variable;
    int number;
    std::vector<Value> values;
    unsigned colors = 0;  ///< a bit for each that it shows
    int chosen = -1;      ///< the value that the table has for it
  };
  /// A variable and the index of its value.
  using Choice = std::pair<Known*, int>;
  /// No correct table has all these choices.
  using Nogood = std::vector<Choice>;
  /// What the numbers of one writer stand for at the moment.
  struct Definitions {
    std::unordered_map<int, const Graph*> graphs;
    std::unordered_map<int, Known*> variables;
    std::unordered_map<int, Nogood> nogoods;
  };

  template <class Map>
  const typename Map::mapped_type& defined(const Map& map, std::string_view number) const {
    const auto found = map.find(words_.number_in(number, 0, largest_number));
    if (found == map.end())
      throw words_.wrong("the number " + std::string(number) + " stands for nothing yet");
    return found->second;
  }

  void define_graph(int number) {
    const std::string graph6(words_.next());
    const auto [entry, is_new] = graphs_.try_emplace(graph6, read_graph6(graph6, words_));
    if (is_new) theorem_.graphs.push_back(graph6);
    writer_->graphs[number] = &entry->second;
  }

  Observation read_observation(int most_counted) {
    const int mode = words_.number(0, 16 * (family_.states() - 1) + family_.colors() - 1);
    Observation seen{.own = mode % 16, .state = mode / 16};
    if (seen.own >= family_.colors()) throw words_.unreadable("there is no such color");
    for (int color = 0; color < family_.colors(); ++color)
      seen.counts.push_back(words_.number(0, std::min(family_.most_seen(color), most_counted)));
    return seen;
  }

  Variable read_line_or_observation() {
    if (family_.is_per_rule()) return Line{words_.number(0, family_.lines() + family_.new_lines())};
    return read_observation(all_counts);
  }

  View read_view() {
    if (family_.new_lines() == 0) throw words_.unreadable("views go with new lines");
    const int line = words_.number(0, family_.lines());
    return {read_observation(1), line};
  }

  void define_variable(int number, const Variable& variable) {
    const int shared = numbers_(variable);
    const Known known{variable, shared, family_.values(variable), colors_shown(variable)};
    writer_->variables[number] = &known_.try_emplace(shared, known).first->second;
  }

  /// Format 1.
  void check_tree() {
    words_.expect("graphs");
    for (int number = 0, count = words_.number(1, 1000000); number < count; ++number) define_graph(number);
    words_.expect("observations");
    for (int number = 0, count = words_.number(1, 100000000); number < count; ++number)
      define_variable(number, read_line_or_observation());
    words_.expect("proof");
    check_case();
  }

  /// Up to the theorem, and that too.
  void check_statements() {
    enum Statement { nogood, writer, graph, variable, view, keep, theorem };
    while (true) {
      const auto statement = static_cast<Statement>(words_.one_of({"l", "w", "g", "o", "v", "k", "theorem"}));
      const int number = statement == keep || statement == theorem ? 0 : words_.number(0, largest_number);
      assert(table_.empty());
      switch (statement) {
        case nogood: check_nogood(number); break;
        case writer: writer_ = &writers_[number]; break;
        case graph: define_graph(number); break;
        case variable: define_variable(number, read_line_or_observation()); break;
        case view: define_variable(number, read_view()); break;
        case keep: kept_[static_cast<int>(kept_.size())] = defined(writer_->nogoods, words_.next()); break;
        case theorem: return check_case();
      }
    }
  }

  void check_nogood(int number) {
    for (std::string_view word = words_.next(); word != ":"; word = words_.next()) {
      const std::size_t dot = word.find('.');
      if (dot == std::string_view::npos)
        throw words_.unreadable("expected an assumption such as 7.2, or ':'");
      Known* const known = defined(writer_->variables, word.substr(0, dot));
      push(known, words_.number_in(word.substr(dot + 1), 0, static_cast<int>(known->values.size()) - 1));
    }
    check_case();
    writer_->nogoods[number] = table_;
    while (!table_.empty()) pop();
  }

  void push(Known* known, int value) {
    if (known->chosen >= 0) throw words_.wrong("this observation has an action already");
    if (table_.size() > 5000) throw TooLarge("the refutation is nested too deep");
    known->chosen = value;
    table_.emplace_back(known, value);
  }

  void pop() {
    assert(table_.back().first->chosen == table_.back().second);
    table_.back().first->chosen = -1;
    table_.pop_back();
    entries_sent_ = std::min(entries_sent_, table_.size());
  }

  /// Checks that no correct table agrees with the partial one.
  void check_case() {
    if (++cases_begun_ % 256 == 0) poll(is_cancelled_);
    const std::string_view word = words_.next();
    const char kind = word.empty() ? '0' : word.front();
    if (kind == 's' || (kind == 'u' && format_ > 1))
      return check_split(defined(writer_->variables, word.substr(1)), kind == 'u');
    ++theorem_.cases;
    if (word == "n") return check_misfit();
    if (kind != 'l' && kind != 'k') return check_failure(word);
    for (const auto& [known, value] : defined(kind == 'l' ? writer_->nogoods : kept_, word.substr(1))) {
      if (known->chosen != value) throw words_.wrong("the table lacks an assumption of " + std::string(word));
    }
  }

  void check_misfit() const {
    Rulings rulings;
    for (const auto& [known, value] : table_) {
      if (const auto* hand_over = std::get_if<HandOver>(&known->values[value]))
        rulings.emplace_back(&std::get<View>(known->variable), hand_over->line);
    }
    if (some_lines_fit(family_, rulings)) throw words_.wrong("there are new lines that fit these views");
  }

  /// A bit for each color that no exchange of colors may move here.
  [[nodiscard]] unsigned colors_in_use(const Known& next) const {
    unsigned used = family_.special_colors() | next.colors;
    for (const auto& [known, value] : table_) used |= known->colors | color_painted(known->values[value]);
    return used;
  }

  /// Whether an exchange that leaves the table and the line alone makes this value an earlier one.
  [[nodiscard]] bool has_earlier_image(const Known& known, int value) const {
    return std::ranges::any_of(exchanges_, [&](const Exchange& exchange) {
      const auto is_kept = [&](const Choice& choice) {
        const Value chosen = choice.first->values[choice.second];
        return exchange.keeps(choice.first->variable) && exchange(chosen) == chosen;
      };
      const auto end = known.values.begin() + value;
      return exchange.keeps(known.variable) && std::ranges::all_of(table_, is_kept) &&
             std::find(known.values.begin(), end, exchange(*end)) != end;
    });
  }

  void check_split(Known* known, bool up_to_symmetry) {
    unsigned paints = ~0U;
    if (format_ == 1) {
      const int least = static_cast<int>(std::bit_width(colors_in_use(*known))) + 1;
      const int tried = words_.number(1, family_.colors());
      if (tried < std::min(family_.colors(), least)) throw words_.wrong("this split skips a color");
      paints = (1U << tried) - 1;
    } else if (up_to_symmetry) {
      const unsigned used = colors_in_use(*known);
      paints = used | (used + 1);  // the first unused color stands for all
    }
    assert((paints & 1) != 0);  // so no stop is skipped
    for (int value = 0; value < std::ssize(known->values); ++value) {
      if ((color_painted(known->values[value]) & ~paints) != 0 ||
          (up_to_symmetry && has_earlier_image(*known, value)))
        continue;
      push(known, value);
      check_case();
      pop();
    }
  }

  void check_failure(std::string_view word) {
    constexpr std::size_t batch = 8192;
    const Graph* const graph = defined(writer_->graphs, word);
    if (table_.empty()) throw words_.wrong("an empty table fails nowhere");
    assert(entries_sent_ <= table_.size());
    for (std::size_t depth = std::min(entries_sent_, table_.size() - 1); depth < table_.size(); ++depth) {
      const auto [known, value] = table_[depth];
      steps_.push_back({static_cast<int>(depth), known->number, known->values[value],
                        depth + 1 == table_.size() ? graph : nullptr,
                        words_.number_in(word, 0, largest_number), words_.line()});
    }
    entries_sent_ = table_.size();
    if (steps_.size() >= batch) start_checks();
  }

  void start_checks() {
    entries_sent_ = 0;
    checks_.start(std::exchange(steps_, {}));
  }

  Words& words_;
  int format_;
  const std::function<bool()>& is_cancelled_;
  std::uint64_t cases_begun_ = 0;
  Theorem theorem_;
  Family family_{words_, format_, theorem_};
  std::vector<Exchange> exchanges_ = exchanges_of(family_);
  VariableNumbers numbers_;
  std::map<std::string, Graph> graphs_;
  std::map<int, Known> known_;
  std::map<int, Definitions> writers_;
  Definitions* writer_ = &writers_[0];
  std::unordered_map<int, Nogood> kept_;
  std::vector<Choice> table_;
  std::size_t entries_sent_ = 0;  ///< of the table, which the steps so far have built
  std::vector<FailureChecks::Step> steps_;
  FailureChecks checks_{family_, numbers_, is_cancelled_};
};

}  // namespace

Theorem certify(const Bytes& bytes, const std::function<bool()>& is_cancelled,
                const OnEachThread& on_each_thread) {
  Words words(bytes);
  const std::string format(words.next() == "crayon-certificate" ? words.next() : "");
  if (format != "1" && format != "2" && format != "3")
    throw Unreadable(1, "this is not a crayon certificate of format 1, 2 or 3");
  return Checker(words, format[0] - '0', is_cancelled).check(on_each_thread);
}

}  // namespace crayon::refutation_checker
