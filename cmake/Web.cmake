# The workbench as one file: the engine in WebAssembly, and the page around it.
crayon_unit(crayon_stand_ins PLAIN checker/front/web/one_thread.cpp checker/front/web/no_dot.cpp)
crayon_unit(crayon_questions BARE checker/front/web/*.cpp checker/front/workbench/questions/*.cpp)
target_link_libraries(crayon_core PRIVATE crayon_stand_ins crayon_search crayon_search_text)

# The stack lies below all data, so that an overflow traps. With less than 2 GiB, no size or address is negative as an int.
# conda-forge's wasm-opt is too old for a link with more than -O1.
add_link_options(-O1 -sSTACK_SIZE=8MB -Wl,--stack-first -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2047MB)

# worker.js supplies the two imports of entry.hpp. Emscripten only wants to know their names.
file(CONFIGURE OUTPUT imports.js CONTENT "addToLibrary({send: () => {}, isCancelled: () => {}});")
add_executable(crayon_engine)
target_link_libraries(crayon_engine PRIVATE crayon_questions crayon_core)
target_link_options(crayon_engine PRIVATE --no-entry -sENVIRONMENT=worker -sFILESYSTEM=0 -sMODULARIZE -sEXPORT_NAME=startEngine
  --js-library=imports.js -sEXPORTED_FUNCTIONS=_crayon_answer,_free -sEXPORTED_RUNTIME_METHODS=UTF8ToString,stringToNewUTF8,HEAPU8)

set(CODEMIRROR_DIR "${CRAYON_WEB_SOURCES}/codemirror")
include("${CMAKE_CURRENT_LIST_DIR}/PageFiles.cmake")
set(styles ${player_styles} ${workbench_styles})
set(scripts ${player_scripts} ${workbench_scripts})
set(worker "${PROJECT_SOURCE_DIR}/checker/front/web/worker/worker.js")
set(licences "${CRAYON_WEB_SOURCES}/licences.txt")
set(assembler "${CMAKE_CURRENT_LIST_DIR}/AssemblePage.cmake")
add_custom_command(OUTPUT crayon.html VERBATIM
  DEPENDS crayon_engine ${workbench_markup} ${styles} ${scripts} "${worker}" "${licences}" "${assembler}"
  COMMAND "${CMAKE_COMMAND}" "-DMARKUP=${workbench_markup}" "-DSTYLES=${styles}" "-DSCRIPTS=${scripts}"
    "-DWORKER=crayon_engine.js;${worker}" -DENGINE=crayon_engine.wasm "-DLICENCES=${licences}" -DOUTPUT=crayon.html -P "${assembler}")
add_custom_target(crayon_page DEPENDS crayon.html)

if(CRAYON_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests/web)
endif()
