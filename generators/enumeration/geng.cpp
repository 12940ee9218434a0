#include "generators/enumeration/geng.hpp"

#include <exception>

#include "generators/nauty_bridge.h"
#include "support/limits.hpp"

namespace crayon {
namespace {

struct Run {
  const GengVisitor& visitor;
  std::exception_ptr error;
};

/// Exceptions must not cross geng's C frames: keep the first, then prune everything.
template <class Question>
int prune_unless(void* context, const Question& question) noexcept {
  Run& run = *static_cast<Run*>(context);
  if (run.error) return 1;
  try {
    return question(run.visitor) ? 0 : 1;
  } catch (...) {
    run.error = std::current_exception();
    return 1;
  }
}

int reject_candidate(void* context, const NodeSet* rows, int nodes) {
  return prune_unless(context,
                      [&](const GengVisitor& visitor) { return visitor.admits(Adjacency(rows, nodes)); });
}

int skip_subtree(void* context, const NodeSet* rows, int nodes) {
  return prune_unless(context, [&](const GengVisitor& visitor) {
    return !visitor.descends || visitor.descends(Adjacency(rows, nodes));
  });
}

void output(void* context, const NodeSet* rows, int nodes) {
  prune_unless(context, [&](const GengVisitor& visitor) {
    visitor.output(Adjacency(rows, nodes));
    return true;
  });
}

}  // namespace

void run_geng(std::vector<std::string> arguments, const GengVisitor& visitor) {
  arguments.insert(arguments.begin(), {"geng", "-q"});
  std::vector<char*> argv;
  for (std::string& argument : arguments) argv.push_back(argument.data());
  argv.push_back(nullptr);
  Run run{visitor, nullptr};
  const CrayonGengHooks hooks{&run, visitor.admits ? reject_candidate : nullptr, skip_subtree, output};
  if (crayon_geng_run(static_cast<int>(arguments.size()), argv.data(), &hooks) == 0)
    throw LimitReached("the system has no memory for geng's tables");
  if (run.error) std::rethrow_exception(run.error);
}

}  // namespace crayon
