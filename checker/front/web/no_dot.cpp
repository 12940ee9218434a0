// Stands in for generators/formats/dot.cpp, which needs Graphviz.
#include "generators/formats/readers.hpp"

namespace crayon {

Graphs read_dot(const Document& document) {
  throw document.error(0,
                       "this page does not read DOT, as the installed crayon does; give the edges, graph6 or "
                       "GraphML");
}

}  // namespace crayon
