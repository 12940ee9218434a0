#pragma once

#include "checker/check/sweep/sweep_result.hpp"
#include "checker/front/cli/option_list.hpp"

namespace crayon {

/// The option --failing.
class FailingOutput {
 public:
  Text path;

  void declare(OptionList& options, const std::string& help);
  /// Null without the option. Refuses a path that is one of the `others`.
  FailingList* prepare(const std::vector<Text>& others);
  void write(const SweepResult& result) const;

 private:
  std::optional<FailingList> list_;
};

}  // namespace crayon
