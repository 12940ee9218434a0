# The files of the workbench's page, in order. They follow those of the player. Needs CODEMIRROR_DIR.
set(page "${PROJECT_SOURCE_DIR}/checker/front/workbench/page")
set(workbench_markup "${page}/workbench.html")
set(workbench_styles "${CODEMIRROR_DIR}/lib/codemirror.css" "${page}/workbench.css")
set(workbench_scripts server pool engine notice storage editor kept situation proof verdict figure zoom canvas classes starts
  offer adversary steps stage paste further sheet file opening drafts address exports standalone main)
list(TRANSFORM workbench_scripts REPLACE ".+" "${page}/\\0.js")
list(PREPEND workbench_scripts "${CODEMIRROR_DIR}/lib/codemirror.js")
