# Tests of the engines, linked with the very objects that go into the page, and run by Node.js. Sizes have 32 bits there.
set(CATCH_BUILD_STATIC_LIBRARY ON CACHE BOOL "")
add_subdirectory("${CRAYON_WEB_SOURCES}/catch2" catch2 EXCLUDE_FROM_ALL)
target_compile_options(Catch2WithMain PRIVATE -w -O0)

set(checks expected_test agreement_test lanes_test induction_test marks_test)
list(TRANSFORM checks REPLACE ".+" "../check/\\0.cpp" OUTPUT_VARIABLE check_files)
crayon_unit(crayon_web_support PLAIN ../support/reference.cpp ../support/samples.cpp ../support/histories.cpp ../support/workspace.cpp
  ../support/all_tables.cpp ../support/proved_claims.cpp)
target_compile_definitions(crayon_web_support PRIVATE CRAYON_SOURCE_DIR="${PROJECT_SOURCE_DIR}" CRAYON_BINARY_DIR="${PROJECT_BINARY_DIR}")
crayon_unit(crayon_web_cases BARE ${check_files} ../prove/prover_test.cpp ../trusted/proof_checker_test.cpp
  ../search/search_test.cpp memory_test.cpp)
target_link_libraries(crayon_web_cases PRIVATE Catch2::Catch2)
target_compile_options(crayon_web_cases PRIVATE -O0 -Wno-c2y-extensions -isystem "${CRAYON_WEB_SOURCES}/catch2/single_include")
add_executable(crayon_web_tests EXCLUDE_FROM_ALL system_calls.cpp)
# The linker keeps the first copy of an inline function, so the unoptimized cases come last.
target_link_libraries(crayon_web_tests PRIVATE crayon_engines crayon_search crayon_prover crayon_lemmas crayon_basics
  crayon_refutation_checker crayon_proof_checker crayon_web_support crayon_web_cases crayon_core Catch2::Catch2WithMain)
target_link_options(crayon_web_tests PRIVATE -sENVIRONMENT=node -sNODERAWFS -sEXIT_RUNTIME)

# The other tests of these files start programs, or take too long with one thread. A pattern that matches nothing fails.
foreach(tests
    "[#expected_test]~[slow]" "[#agreement_test]" "[#lanes_test]~[long]" "[#induction_test]~[long]" "[#marks_test]~[long]" "[#memory_test]"
    "[forgeries]~[tools]" "the stored proof and*" "a damaged proof*" "a proof fits no mutant*"
    "the paper's three theorems*" "no wrong table among dozens*"
    "two colors are too few*" "four colors with a dead one*" "searches in sketches and families agree*")
  add_test(NAME "in WebAssembly: ${tests}" COMMAND crayon_web_tests --filenames-as-tags "${tests}")
  set_tests_properties("in WebAssembly: ${tests}" PROPERTIES TIMEOUT 1800 PASS_REGULAR_EXPRESSION "All tests passed")
endforeach()
