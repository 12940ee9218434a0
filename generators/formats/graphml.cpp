#include <expat.h>

#include <algorithm>
#include <exception>
#include <memory>
#include <set>

#include "generators/formats/readers.hpp"
#include "support/text.hpp"

// Recent releases of expat prefer 64-bit positions, which older ones lack and a document of 4 MiB does not
// need.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"

namespace crayon {
namespace {

/// Follows the elements of the structure, and passes over all that is inside any other.
class GraphmlReader {
 public:
  GraphmlReader(const Document& document, const char* encoding)
      : document_(document), parser_(XML_ParserCreate(encoding), XML_ParserFree), builder_(document) {
    if (!parser_) throw std::bad_alloc();
  }

  Graphs read(std::string_view text) {
    text_ = text;
    XML_SetUserData(parser_.get(), this);
    XML_SetElementHandler(
        parser_.get(),
        [](void* self, const char* name, const char** attributes) {
          guarded(self, [&](GraphmlReader& reader) { reader.open(name, attributes); });
        },
        [](void* self, const char*) { guarded(self, [](GraphmlReader& reader) { reader.close(); }); });
    // expat would pass over an external entity, and the nodes in it.
    XML_SetEntityDeclHandler(parser_.get(),
                             [](void* self, const char* name, int, const char* value, auto...) {
                               guarded(self, [&](GraphmlReader& reader) {
                                 if (value == nullptr)
                                   throw reader.error("external entities are not supported");
                                 reader.entities_.insert(name);
                               });
                             });
    // Where there is an external DTD, it also passes over entities that it does not know.
    XML_SetSkippedEntityHandler(parser_.get(), [](void* self, const char* name, int) {
      guarded(self, [&](GraphmlReader& reader) {
        if (!reader.is_in_data()) throw reader.unknown_entity(name);
      });
    });
    const bool parsed =
        XML_Parse(parser_.get(), text.data(), static_cast<int>(text.size()), 1) == XML_STATUS_OK;
    if (trouble_) std::rethrow_exception(trouble_);
    if (!parsed)
      throw error(std::string("not valid XML: ") + XML_ErrorString(XML_GetErrorCode(parser_.get())));
    if (root_ != "graphml")
      throw document_.error(0, "this XML is not one GraphML document, but " + in_quotes(root_));
    return graphs_;
  }

 private:
  struct Edge {
    std::size_t index;
    std::string source, target;
  };

  /// Exceptions must not cross expat's C frames.
  template <class Work>
  static void guarded(void* self, const Work& work) noexcept {
    GraphmlReader& reader = *static_cast<GraphmlReader*>(self);
    try {
      if (!reader.trouble_) work(reader);
    } catch (...) {
      reader.trouble_ = std::current_exception();
      XML_StopParser(reader.parser_.get(), XML_FALSE);
    }
  }

  [[nodiscard]] std::size_t index() const { return XML_GetCurrentLineNumber(parser_.get()) - 1; }
  [[nodiscard]] InputError error(const std::string& cause) const { return document_.error(index(), cause); }

  [[nodiscard]] InputError unknown_entity(std::string_view name) const {
    return error("the entity " + in_quotes(name) + " is not defined in this file");
  }
  [[nodiscard]] bool is_in_data() const { return !path_.empty() && path_.back() == "data"; }

  /// In an attribute, expat drops an unknown entity without a call.
  void require_known_entities() const {
    const std::string_view tag =
        text_.substr(XML_GetCurrentByteIndex(parser_.get()), XML_GetCurrentByteCount(parser_.get()));
    for (std::size_t at = tag.find('&'); at != std::string_view::npos; at = tag.find('&', at + 1)) {
      const std::string name(tag.substr(at + 1, tag.find(';', at) - at - 1));
      if (!name.starts_with('#') && !entities_.contains(name)) throw unknown_entity(name);
    }
  }

  void open(const std::string& name, const char** attributes) {
    constexpr std::size_t deepest = 100;
    if (path_.size() == deepest) throw error("the XML is nested more than 100 deep");
    const auto value = [&](std::string_view key, const char* otherwise = nullptr) -> std::string {
      for (const char** pair = attributes; *pair != nullptr; pair += 2) {
        if (key == pair[0]) return pair[1];
      }
      if (otherwise == nullptr) throw error("this " + name + " has no " + std::string(key));
      return otherwise;
    };
    const std::string parent = path_.empty() ? "" : path_.back();
    if (path_.empty()) root_ = name;
    const bool is_structure = (path_.empty() && name == "graphml") ||
                              (parent == "graphml" && name == "graph") ||
                              (parent == "graph" && (name == "node" || name == "edge"));
    const bool is_data = parent == "data" || is_among(name, "data key desc port");
    path_.push_back(is_structure ? name : is_data ? "data" : "");
    if (is_structure) require_known_entities();
    if (!is_structure) {
      if (!is_data && root_ == "graphml") require_harmless(name);
    } else if (name == "graph") {
      graph_index_ = index();
      directed_ = value("edgedefault", "undirected") != "undirected";
    } else if (name == "node") {
      builder_.add_node(index(), value("id"));
      if (!ids_.insert(value("id")).second) throw error("two nodes have the id " + in_quotes(value("id")));
    } else if (name == "edge") {
      const std::string directed = value("directed", "");
      if (directed.empty() ? directed_ : !is_among(directed, "false 0"))
        document_.drop_direction(directed.empty() ? graph_index_ : index(), "a directed graph");
      edges_.push_back({index(), value("source"), value("target")});
    }
  }

  void require_harmless(const std::string& name) {
    if (name == "hyperedge") throw error("a hyperedge: graphs must be simple");
    if (name == "graph") throw error("nested graphs are not supported");
    if (is_among(name.substr(name.find(':') + 1),
                 "graphml graph node edge edges nodes locator include link arc vertex"))
      throw error("the element " + in_quotes(name) + " cannot be read here");
    if (!std::exchange(has_noted_, true))
      document_.note(index(), "the element " + in_quotes(name) + " is not GraphML, and is ignored");
  }

  void close() {
    if (path_.back() == "graph") {
      builder_.close_nodes();
      for (const Edge& edge : std::exchange(edges_, {}))
        builder_.add_edge(edge.index, edge.source, edge.target);
      graphs_.push_back(std::exchange(builder_, GraphBuilder(document_)).build(graph_index_));
      ids_.clear();
    }
    path_.pop_back();
  }

  const Document& document_;
  std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser_;
  std::exception_ptr trouble_;
  std::string_view text_;
  std::set<std::string> entities_ = {"amp", "lt", "gt", "quot", "apos"};
  bool has_noted_ = false;
  std::string root_;
  std::vector<std::string> path_;  ///< the open elements; "data" within data, and "" for unknown ones
  Graphs graphs_;
  // Of the open graph. An edge may come before its nodes.
  GraphBuilder builder_;
  std::set<std::string> ids_;
  std::vector<Edge> edges_;
  std::size_t graph_index_ = 0;
  bool directed_ = false;
};

}  // namespace

Graphs read_graphml(const Document& document) {
  // The text is UTF-8 by now whatever it declares, unless it is in a code page.
  const std::string text = valid_utf8(document.text);
  const std::vector<std::string_view> declared =
      split(std::string_view(text).substr(0, text.find("?>")).substr(0, 200), " \t\n=\"'");
  const bool is_latin1 = text != document.text && std::ranges::any_of(declared, [](std::string_view word) {
                           return word.ends_with("8859-1") || is_among(word, "latin1 latin-1");
                         });
  return GraphmlReader(document, is_latin1 ? "ISO-8859-1" : "UTF-8")
      .read(trim(is_latin1 ? document.text : text));
}

}  // namespace crayon

#pragma GCC diagnostic pop
