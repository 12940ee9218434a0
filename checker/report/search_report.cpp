#include "checker/report/search_report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "algorithms/guard.hpp"
#include "support/text.hpp"

namespace crayon {

bool SearchTerms::sketch_restricts() const {
  // After `colors` and `absent` come the rules. A hole may stop or stay, so `absent` alone takes nothing
  // away.
  return sketch.size() > 2 && !std::all_of(sketch.begin() + 2, sketch.end(), [](const std::string& rule) {
           return rule.ends_with(" -> *, *");
         });
}

bool SearchTerms::is_restricted() const {
  return most_counted < max_degree || dead_color || no_repaint || sketch_restricts() || per_rule;
}

std::string SearchTerms::text() const {
  if (!is_restricted()) return "observing counts, the paper's model";
  std::vector<std::string> parts = {most_counted == 1 ? "observing presence only"
                                    : most_counted < max_degree
                                        ? fmt::format("observing counts up to {}", most_counted)
                                        : "observing counts"};
  if (states > 1) parts.push_back(fmt::format("with {} states of memory", states));
  if (dead_color) parts.emplace_back("with a dead color");
  if (no_repaint)
    parts.emplace_back(per_rule ? "with the first color painted only by lines for that color"
                                : "with no repainting to the first color");
  if (per_rule || sketch_restricts())
    parts.emplace_back(per_rule ? "with one action for each line of the sketch" : "agreeing with the sketch");
  if (new_rules > 0) parts.push_back("and up to " + counted(new_rules, "new line"));
  return join(parts, ", ") + (parts.size() == 1 ? ", which is weaker than the paper's model" : "");
}

std::string no_algorithm(const SearchTerms& terms, const std::vector<std::string>& graph6) {
  std::string text =
      fmt::format("No algorithm with {} colors ({}) explores {}:\n  {}\n", terms.colors, terms.text(),
                  graph6.size() == 1 ? "this graph" : fmt::format("all of these {} graphs", graph6.size()),
                  join(graph6, " "));
  if (!terms.sketch.empty())
    text += terms.dead_color ? "The sketch, whose last color is the dead one:\n" : "The sketch:\n";
  for (const std::string& line : terms.sketch) text += "  " + printable(line) + "\n";
  if (terms.new_rules > 0)
    text +=
        "A new line may stand anywhere. It is for one color or for *, and asks that one color is present "
        "or\nabsent, or that two such conditions both hold.\n";
  if (terms.new_rules > 0 && terms.states > 1)
    text += "It is for one state or for all, and may change the state.\n";
  if (terms.is_restricted())
    text += "This is no lower bound for the paper's model, which has none of these restrictions.\n";
  return text;
}

std::string search_json(const SearchTerms& terms, const std::string& verdict, double refuted_share,
                        const std::vector<std::string>& graph6, const std::string& rules) {
  using Object = nlohmann::ordered_json;
  return Object{{"format", 1},
                {"verdict", verdict},
                {"colors", terms.colors},
                {"observe", terms.most_counted},
                {"dead_color", terms.dead_color},
                {"no_repaint", terms.no_repaint},
                {"sketch", terms.sketch.empty() ? Object() : Object(terms.sketch)},
                {"per_rule", terms.per_rule},
                {"new_rules", terms.new_rules},
                {"refuted_share", verdict == "none" ? 1 : refuted_share},
                {"graphs", graph6},
                {"rules", rules.empty() ? Object() : Object(rules)}}
             .dump() +
         "\n";
}

std::string describe_share(double share) {
  const double percent = 100 * share;
  if (percent > 0 && percent < 1e-9) return "less than 0.000000001%";
  const int decimals =
      percent <= 0 || percent >= 1 ? 1 : 1 - static_cast<int>(std::floor(std::log10(percent)));
  const double scale = std::pow(10, decimals);
  return fmt::format("{:.{}f}%", std::min(std::floor(percent * scale + 1e-6) / scale, 99.9), decimals);
}

}  // namespace crayon
