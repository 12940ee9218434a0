#include "generators/graph_class.hpp"

#include "support/input_error.hpp"
#include "support/text.hpp"

namespace crayon {

const std::vector<std::string>& class_names() {
  static const std::vector<std::string> names = {"connected",
                                                 "triangle-free",
                                                 "phi-free",
                                                 "subcubic",
                                                 "cactus",
                                                 "tree",
                                                 "tree-or-cycle",
                                                 "cycle-or-biclique-blocks",
                                                 "clique-or-triangle-free-blocks"};
  return names;
}

const std::string& name_of(GraphClass graph_class) {
  return class_names()[static_cast<std::size_t>(graph_class)];
}

GraphClass class_named(std::string_view name) {
  if (name == "φ-free") return GraphClass::phi_free;
  for (const GraphClass graph_class : all_classes) {
    if (name_of(graph_class) == lower_case(name)) return graph_class;
  }
  throw InputError("unknown class " + in_quotes(name) + suggestion(name, class_names()));
}

}  // namespace crayon
