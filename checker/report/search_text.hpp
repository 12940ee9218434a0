// The words in which a search reports, apart from those that `certify` shares.
#pragma once

#include "checker/report/search_report.hpp"
#include "checker/search/family/search_options.hpp"
#include "checker/search/family/search_spec.hpp"
#include "generators/graph_family.hpp"

namespace crayon {

SearchTerms terms_of(const TableFamily& family);
/// For `SearchSpec::scope`: "the 31 connected graphs with up to 5 nodes".
std::string enumerated_scope(std::size_t graphs, GraphFamily family, int fewest_nodes, int most_nodes);
std::string whole_scope(GraphFamily family);
std::string describe_progress(const SearchProgress& progress, double seconds);
/// A line of the log.
std::string describe(const search_event::Any& event);

std::string describe(const Outlook& outlook, GraphFamily family);
/// What is said of a table that was found. The `remark` comes last, unless it is empty.
std::vector<std::string> found_sentences(const SearchSpec& spec, const std::string& remark);
/// If there is a table to show, this is its rule file, with the rest and the `remark` as comments.
std::string search_text(const SearchSpec& spec, const SearchResult& result, const std::string& remark);
/// For `SearchSpec::outdated_comments`: the lines of a sketch that are such comments.
std::vector<std::size_t> search_comments_in(const Sketch& sketch);

}  // namespace crayon
