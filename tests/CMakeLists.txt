find_package(Catch2 REQUIRED)

crayon_unit(crayon_test_support PLAIN support/*.cpp)
target_compile_definitions(crayon_test_support PRIVATE
  CRAYON_SOURCE_DIR="${PROJECT_SOURCE_DIR}" CRAYON_BINARY_DIR="${PROJECT_BINARY_DIR}")

# Optimizing assertions takes longer than running them.
set(test_folders algorithms generators model check prove search trusted lean report front project)
list(TRANSFORM test_folders APPEND /*_test.cpp OUTPUT_VARIABLE test_cases)
crayon_unit(crayon_test_cases BARE ${test_cases})
target_link_libraries(crayon_test_cases PRIVATE Catch2::Catch2)
if(CMAKE_CXX_COMPILER_ID MATCHES "Clang")
  target_compile_options(crayon_test_cases PRIVATE -Wno-unknown-warning-option -Wno-c2y-extensions)  # Catch2's __COUNTER__
endif()
add_executable(crayon_tests)
add_dependencies(crayon_tests crayon)
if(NOT CMAKE_BUILD_TYPE MATCHES "^(None|Debug)$")
  crayon_link_with_assertions(crayon_tests crayon_engines crayon_kernels crayon_lemmas crayon_search crayon_prover
    crayon_proof_checker crayon_refutation_checker)
endif()
# The linker keeps the first copy of an inline function, so the unoptimized cases come last.
target_link_libraries(crayon_tests PRIVATE crayon_basics crayon_lean crayon_reports crayon_formats crayon_test_support
  crayon_test_cases crayon_cli Catch2::Catch2WithMain)
# The tests take each instruction set that the processor has. This shows the others as skipped.
foreach(set avx2 avx512)
  add_test(NAME "the ${set} lanes are tested on this processor" COMMAND crayon check gen6 --max-nodes 6 --engine ${set})
  set_tests_properties("the ${set} lanes are tested on this processor" PROPERTIES LABELS quick SKIP_REGULAR_EXPRESSION "this processor has no")
endforeach()
include(Catch)
catch_discover_tests(crayon_tests TEST_SPEC "~[long]~[tools]~[slow]~[lean]" PROPERTIES TIMEOUT 900 LABELS quick)
catch_discover_tests(crayon_tests TEST_SPEC "[long],[tools]" PROPERTIES TIMEOUT 1800 LABELS long)
catch_discover_tests(crayon_tests TEST_SPEC "[lean]~[slow]" PROPERTIES TIMEOUT 1800 LABELS lean)

# These need cpp-httplib, as `crayon serve` does.
if(has_workbench)
  crayon_unit(crayon_browser_cases BARE browser/*_test.cpp)
  crayon_unit(crayon_browser_support BARE browser/*.cpp)
  target_link_libraries(crayon_browser_support PRIVATE httplib::httplib)
  target_link_libraries(crayon_browser_cases PRIVATE Catch2::Catch2 httplib::httplib)
  target_compile_options(crayon_browser_cases PRIVATE $<TARGET_PROPERTY:crayon_test_cases,COMPILE_OPTIONS>)
  add_executable(crayon_browser_tests)
  target_link_libraries(crayon_browser_tests PRIVATE
    crayon_browser_cases crayon_browser_support crayon_test_support crayon_core Catch2::Catch2WithMain)
  add_dependencies(crayon_browser_tests crayon)
  catch_discover_tests(crayon_browser_tests TEST_SPEC "~[standalone]" PROPERTIES TIMEOUT 600 LABELS long)
  # These need crayon.html, which `make test-web` puts beside the program.
  catch_discover_tests(crayon_browser_tests TEST_SPEC "~[served]" TEST_PREFIX "standalone/"
    PROPERTIES TIMEOUT 600 LABELS web ENVIRONMENT CRAYON_STANDALONE=chromium)
  catch_discover_tests(crayon_browser_tests TEST_SPEC "[firefox]" TEST_PREFIX "firefox/"
    PROPERTIES TIMEOUT 600 LABELS web ENVIRONMENT CRAYON_STANDALONE=firefox)

  crayon_unit(crayon_bench_main BARE bench/*.cpp)
  add_executable(crayon_bench)
  target_link_libraries(crayon_bench PRIVATE crayon_bench_main crayon_browser_support crayon_test_support crayon_core)
  add_dependencies(crayon_bench crayon)
else()
  add_test(NAME "crayon serve is built" COMMAND crayon serve --no-browser)
  set_tests_properties("crayon serve is built" PROPERTIES LABELS long)
endif()

# Compiled by every full build so that it cannot rot; `make fuzz` links it with libFuzzer.
add_library(crayon_fuzz_target OBJECT fuzz/fuzzer.cpp)
target_link_libraries(crayon_fuzz_target PUBLIC crayon_core)
add_executable(crayon_fuzz EXCLUDE_FROM_ALL)
target_link_libraries(crayon_fuzz PRIVATE crayon_fuzz_target -fsanitize=fuzzer)

add_executable(crayon_example ../examples/count_states.cpp)
target_link_libraries(crayon_example PRIVATE crayon::crayon)
