#pragma once

#include "checker/front/cli/terminal.hpp"
#include "checker/search/family/search_spec.hpp"

namespace crayon {

/// Where the result of a search goes.
struct SearchOutput {
  Text rules, certificate;

  void declare(OptionList& options);
  /// Throws now what writing would throw after a long run, and if a file is one of the `inputs`.
  void prepare(std::vector<Text> inputs) const;
  /// `remark` is a further line about an algorithm that was found, if not empty.
  [[nodiscard]] ExitCode report(const SearchSpec& spec, const SearchResult& result, const std::string& remark,
                                bool json = false) const;
};

}  // namespace crayon
