#include <cgraph.h>

#include <algorithm>
#include <cstring>
#include <memory>
#include <mutex>

#include "generators/formats/readers.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

using DotGraph = std::unique_ptr<Agraph_t, int (*)(Agraph_t*)>;

/// Gives cgraph a document line by line, and hears of each object that it makes: cgraph keeps no positions,
/// and a few words of DOT can ask for millions of edges. cgraph's parser is global, so one lives at a time.
class DotParser {
 public:
  struct Mention {
    std::size_t index;  ///< of a line at or just after it
    std::string one, other;
  };

  explicit DotParser(std::string_view text) : rest_(text) {
    active = this;
    ids_.map = map_name;
    ids_.idregister = made;
    io_.afread = feed;
    discipline_.id = &ids_;
    discipline_.io = &io_;
  }
  DotParser(const DotParser&) = delete;
  DotParser& operator=(const DotParser&) = delete;
  ~DotParser() {
    agseterrf(earlier_listener_);
    active = nullptr;
  }

  DotGraph next_graph() { return {agread(this, &discipline_), agclose}; }
  [[nodiscard]] std::size_t index() const { return lines_begun_ - 1; }

  std::vector<Mention> nodes, edges;
  std::string complaint;  ///< by cgraph
  std::string excess;     ///< the limit at which the text was cut off

 private:
  static constexpr std::size_t most_objects = 20000;
  static inline std::mutex mutex;
  static inline DotParser* active = nullptr;

  static int feed(void* /*channel*/, char* buffer, int size) {
    std::string_view& rest = active->rest_;
    if (!active->excess.empty() || rest.empty()) return 0;
    const std::string_view ahead = rest.substr(0, std::min(size, 256));
    const std::size_t length = std::min(ahead.find('\n'), ahead.size() - 1) + 1;
    std::memcpy(buffer, rest.data(), length);
    if (std::exchange(active->at_line_start_, rest[length - 1] == '\n')) ++active->lines_begun_;
    rest.remove_prefix(length);
    return static_cast<int>(length);
  }

  static long map_name(void* state, int kind, char* name, IDTYPE* id, int create) {
    return kind == AGEDGE && !active->excess.empty() ? 0 : AgIdDisc.map(state, kind, name, id, create);
  }

  static void made(void* /*state*/, int kind, void* object) {
    DotParser& parser = *active;
    if (kind == AGNODE) parser.nodes.push_back({parser.index(), agnameof(object)});
    if (kind == AGEDGE) {
      auto* edge = static_cast<Agedge_t*>(object);
      parser.edges.push_back({parser.index(), agnameof(agtail(edge)), agnameof(aghead(edge))});
    }
    int depth = 0;
    for (auto* graph = kind == AGRAPH ? static_cast<Agraph_t*>(object) : nullptr; graph != nullptr;
         graph = agparent(graph))
      ++depth;
    if (depth > 100) parser.excess = "subgraphs are nested more than 100 deep";
    if (parser.nodes.size() > max_nodes) parser.excess = "more than 64 nodes are not supported";
    if (++parser.objects_ > most_objects)
      parser.excess = "more than " + with_commas(most_objects) + " edges and subgraphs";
  }

  static int listen(char* message) {
    if (active->complaint.size() < 300) active->complaint += message;
    return 0;
  }

  std::scoped_lock<std::mutex> lock_{mutex};
  agusererrf earlier_listener_ = agseterrf(listen);
  Agiddisc_t ids_ = AgIdDisc;
  Agiodisc_t io_ = AgIoDisc;
  Agdisc_t discipline_ = AgDefaultDisc;
  std::string_view rest_;
  std::size_t lines_begun_ = 0;
  bool at_line_start_ = true;
  std::size_t objects_ = 0;
};

/// cgraph's scanner keeps what it has not used, and stays inside an open comment or string from one text to
/// the next. This line closes any of them, and the rest of it is then a comment.
void reset_scanner(std::string_view text) {
  std::string closing = "// */ // \" //";
  for (auto open = std::ranges::count(text, '<'); open > 0; --open) closing += " > //\n//";
  closing += '\n';
  for (int round = 0; round < 2; ++round) {
    for (DotParser parser(closing); parser.next_graph();) {
    }
  }
}

/// Without the line number, which counts from the document's beginning: "syntax error near ';'".
std::string cause_in(const std::string& complaint) {
  std::string text(trim(complaint.substr(0, complaint.find('\n'))));
  for (const std::string_view prefix : {"Error: ", "Warning: "}) {
    if (text.starts_with(prefix)) text.erase(0, prefix.size());
  }
  if (const std::size_t at = text.find(" in line "); at != std::string::npos)
    text.erase(at, text.find_first_not_of("0123456789", at + 9) - at);
  return printable(text);
}

/// Whether the text after a closing brace is only white space and comments.
bool is_only_comments(std::string_view text) {
  while (!(text = trim(text)).empty()) {
    const bool is_block = text.starts_with("/*");
    if (!is_block && !text.starts_with("//") && !text.starts_with('#')) return false;
    const std::size_t end = is_block ? text.find("*/", 2) : text.find('\n');
    if (end == std::string_view::npos) return !is_block;
    text.remove_prefix(end + (is_block ? 2 : 1));
  }
  return true;
}

/// cgraph stops at the brace that closes the graph, and its releases differ in what becomes of the rest. So
/// the text is cut at a brace, with a last statement before it. Nothing if the graph has ended earlier.
std::optional<NamedGraph> parse_dot(const Document& document, std::size_t brace, std::size_t& last_index) {
  std::string last_name = "\x01 the end of the file";
  const std::string text =
      document.text.substr(0, brace) + (brace == std::string::npos ? "" : " \"" + last_name + "\"=1 }\n");
  const auto lines = document.lines();
  DotParser parser(text);
  const DotGraph graph = parser.next_graph();
  last_index = std::min(parser.index(), lines.size() - 1);
  if (!parser.excess.empty()) throw document.error(last_index, parser.excess);
  if (!graph || !parser.complaint.empty()) {
    const bool is_at_end = parser.complaint.empty() || parser.complaint.find(" near ") == std::string::npos;
    throw document.error(last_index,
                         "not valid DOT: " + (is_at_end ? "it ends too early" : cause_in(parser.complaint)));
  }
  if (agget(graph.get(), last_name.data()) == nullptr) return std::nullopt;
  if (agisdirected(graph.get()) != 0) document.drop_direction(0, "a directed graph");

  const auto line_of = [&](const DotParser::Mention& mention) {
    std::size_t index = std::min(mention.index, lines.size() - 1);
    while (index > 0 && mention.index - index < 10 &&
           lines[index].find(mention.one) == std::string_view::npos)
      --index;
    return index;
  };
  GraphBuilder builder(document);
  std::ranges::sort(parser.nodes, {}, &DotParser::Mention::one);
  for (const auto& node : parser.nodes) builder.add_node(line_of(node), node.one);
  for (const auto& edge : parser.edges)
    builder.add_edge(edge.one == edge.other ? line_of(edge) : 0, edge.one, edge.other);
  return builder.build(0);
}

}  // namespace

Graphs read_dot(const Document& document) {
  const std::string_view text = document.text;
  std::size_t last_index = 0;
  const auto parse_up_to = [&](std::size_t brace) {
    try {
      std::optional<NamedGraph> graph = parse_dot(document, brace, last_index);
      if (!graph) reset_scanner(text);
      return graph;
    } catch (const InputError&) {
      reset_scanner(text);
      throw;
    }
  };
  // The text as it stands gives the errors. After that, a few of the last braces may be in comments.
  parse_up_to(std::string::npos);
  std::size_t end_index = last_index;
  std::size_t brace = text.size();
  for (int tries = 0; tries < 20 && (brace = text.substr(0, brace).rfind('}')) != std::string_view::npos;
       ++tries) {
    if (!is_only_comments(text.substr(brace + 1))) continue;
    if (std::optional<NamedGraph> graph = parse_up_to(brace)) return {std::move(*graph)};
  }
  const auto lines = document.lines();
  if (trim(lines[end_index]).ends_with('}') && end_index + 1 < lines.size()) {
    for (++end_index; end_index + 1 < lines.size() && is_only_comments(lines[end_index]);) ++end_index;
  }
  throw document.error(end_index, "text after the graph: a DOT file holds one graph");
}

}  // namespace crayon
