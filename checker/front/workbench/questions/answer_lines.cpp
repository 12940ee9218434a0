#include "checker/front/workbench/questions/answer_lines.hpp"

#include <nlohmann/json.hpp>

namespace crayon {

std::string answer_line(const char* kind, const Json& content) {
  return Json{{kind, content}}.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n";
}

std::string progress_line(const Progress& progress) {
  return answer_line("progress", {{"text", progress.text}, {"share", progress.share}});
}

std::string last_line_after(const Work& work, const Reply& reply) {
  try {
    work(reply);
    return answer_line("done", true);
  } catch (const InputError& error) {
    return answer_line("error", error.what());
  } catch (const LimitReached& limit) {
    return answer_line("error", limit.what());
  } catch (const Cancelled& cancelled) {
    return answer_line("error", cancelled.what());
  } catch (const std::bad_alloc&) {
    return answer_line("error", "the system has no more memory");
  } catch (const std::exception& error) {
    return answer_line("error", std::string("internal error, so there is no verdict: ") + error.what());
  }
}

}  // namespace crayon
