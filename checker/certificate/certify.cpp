#include "checker/certificate/certify.hpp"

#include <boost/crc.hpp>
#include <charconv>
#include <set>

#include "checker/certificate/explorer.hpp"

namespace crayon::certificate {
namespace {

constexpr std::string_view blanks = " \t\r\n";

class Words {
 public:
  explicit Words(std::string_view text) : text_(text) {}

  /// Empty at the end.
  std::string_view next() {
    while (at_ < text_.size() && text_[at_] <= ' ' && blanks.find(text_[at_]) != std::string_view::npos)
      ++at_;
    const std::size_t begin = at_;
    while (at_ < text_.size() && (text_[at_] > ' ' || blanks.find(text_[at_]) == std::string_view::npos))
      ++at_;
    return text_.substr(begin, at_ - begin);
  }
  void expect(std::string_view word) {
    if (next() != word) throw wrong("expected '" + std::string(word) + "'");
  }
  int number(int least, int most) { return number_in(next(), least, most); }
  [[nodiscard]] int number_in(std::string_view word, int least, int most) const {
    int value = 0;
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
    if (error == std::errc() && end == word.data() + word.size() && value >= least && value <= most)
      return value;
    throw wrong("expected a number from " + std::to_string(least) + " to " + std::to_string(most));
  }
  [[nodiscard]] Wrong wrong(const std::string& cause) const {
    return Wrong{"line " + std::to_string(1 + std::count(text_.begin(), text_.begin() + at_, '\n')) + ": " +
                 cause};
  }

 private:
  std::string_view text_;
  std::size_t at_ = 0;
};

std::vector<std::vector<int>> read_graph6(std::string_view word, const Words& words) {
  const int nodes = word.empty() ? 0 : word[0] - '?';
  const bool well_formed =
      nodes >= 1 && nodes <= 62 && std::ssize(word) == 1 + (nodes * (nodes - 1) / 2 + 5) / 6 &&
      std::ranges::all_of(word, [](char letter) { return letter >= '?' && letter <= '~'; });
  if (!well_formed) throw words.wrong("expected a graph of at most 62 nodes in graph6");
  std::vector<std::vector<int>> neighbors(nodes);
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

class Checker {
 public:
  explicit Checker(std::string_view text) : words_(text) {}

  Theorem check() {
    if (words_.next() != "crayon-certificate" || words_.next() != "1")
      throw Unreadable("line 1: this is not a crayon certificate of format 1");
    words_.expect("colors");
    theorem_.colors = table_.colors = words_.number(1, 16);
    words_.expect("observe");
    const std::string_view mode = words_.next();
    if (mode != "counts" && mode != "presence") throw words_.wrong("expected 'counts' or 'presence'");
    theorem_.sees_counts = table_.sees_counts = mode == "counts";
    words_.expect("graphs");
    for (int left = words_.number(1, 1000000); left > 0; --left) {
      theorem_.graphs.emplace_back(words_.next());
      explorers_.emplace_back(read_graph6(theorem_.graphs.back(), words_), table_);
    }
    words_.expect("observations");
    for (int left = words_.number(1, 100000000); left > 0; --left) {
      Observation observation = {words_.number(0, table_.colors - 1)};
      for (int color = 0; color < table_.colors; ++color)
        observation.push_back(words_.number(0, table_.sees_counts ? 61 : 1));
      observations_.emplace_back(observation, table_.entry(observation));
    }
    words_.expect("proof");
    check_split(words_.next(), 0, 0);
    words_.expect("end");
    return theorem_;
  }

 private:
  /// Checks that no table that agrees with the partial one explores all graphs, whatever it does on one more
  /// observation. `highest` is the highest color that the partial table mentions.
  void check_split(std::string_view word, int highest, int depth) {
    if (!word.starts_with('s')) throw words_.wrong("expected a case split");
    if (depth > 5000) throw Unreadable("the proof is nested too deep");
    const auto& [observation, entry] =
        observations_[words_.number_in(word.substr(1), 0, static_cast<int>(observations_.size()) - 1)];
    if (*entry != undecided) throw words_.wrong("this observation has an action already");
    for (int color = 0; color < table_.colors; ++color) {
      if (observation[0] == color || observation[1 + color] > 0) highest = std::max(highest, color);
    }
    // Colors above `highest` are interchangeable, so the first of them stands for all.
    const int paints = words_.number(std::min(table_.colors, highest + 2), table_.colors);
    check_case(entry, stop, highest, depth);
    for (int paint = 0; paint < paints; ++paint) {
      for (int target = 0; target < table_.colors; ++target) {
        if (observation[1 + target] > 0)
          check_case(entry, 1 + paint * table_.colors + target, std::max(highest, paint), depth);
      }
    }
    *entry = undecided;
  }

  /// A case is the number of a graph on which the table now fails, or a further split.
  void check_case(int* entry, int action, int highest, int depth) {
    *entry = action;
    const std::string_view word = words_.next();
    if (!word.starts_with('s')) {
      Explorer& explorer = explorers_[words_.number_in(word, 0, static_cast<int>(explorers_.size()) - 1)];
      const std::size_t mark = explorer.mark();
      if (!explorer.fails_after(entry))
        throw words_.wrong("the table does not fail on graph " + std::string(word));
      explorer.undo(mark);
      ++theorem_.cases;
      return;
    }
    const std::size_t first_mark = marks_.size();
    for (Explorer& explorer : explorers_) {
      marks_.push_back(explorer.mark());
      if (explorer.fails_after(entry)) throw words_.wrong("a case is split although it has failed already");
    }
    check_split(word, highest, depth + 1);
    for (std::size_t i = 0; i < explorers_.size(); ++i) explorers_[i].undo(marks_[first_mark + i]);
    marks_.resize(first_mark);
  }

  Words words_;
  Theorem theorem_;
  PartialTable table_;
  std::deque<Explorer> explorers_;
  std::vector<std::pair<Observation, int*>> observations_;
  std::vector<std::size_t> marks_;
};

/// The proof stands without the checksum; it only tells a changed file from the one that was written.
void check_checksum(std::string_view text) {
  const std::size_t end = text.rfind("\nend ");
  if (end == std::string_view::npos) throw Wrong("the last line is missing");
  boost::crc_32_type crc;
  Words body(text.substr(0, end));
  for (std::string_view word = body.next(); !word.empty(); word = body.next()) {
    crc.process_bytes(word.data(), word.size());
    crc.process_byte(' ');
  }
  Words trailer(text.substr(end + 5));
  if (trailer.next() != std::to_string(crc.checksum()) || !trailer.next().empty())
    throw Wrong("the checksum on the last line does not match");
}

}  // namespace

Theorem certify(std::string_view text) {
  Theorem theorem = Checker(text).check();
  check_checksum(text);
  return theorem;
}

}  // namespace crayon::certificate
