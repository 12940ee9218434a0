#include "checker/front/cli/failing_output.hpp"

#include "checker/front/cli/outputs.hpp"
#include "checker/front/cli/terminal.hpp"

namespace crayon {

void FailingOutput::declare(OptionList& options, const std::string& help) {
  options.text("--failing", "FILE", help, path);
}

FailingList* FailingOutput::prepare(const std::vector<Text>& others) {
  if (!path) return nullptr;
  if (path == "-") throw InputError("--failing needs a file");
  prepare_output(path, FileKind::other, others);
  return &list_.emplace();
}

void FailingOutput::write(const SweepResult& result) const {
  if (!list_) return;
  if (!result.shortfall.empty()) return note_unfinished(path);
  DraftFile file(path.value());
  list_->write([&](std::string_view lines) { file.append(lines); });
  file.commit();
}

}  // namespace crayon
