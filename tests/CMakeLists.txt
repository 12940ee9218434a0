find_package(Catch2 REQUIRED)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(crayon_test_support STATIC ${support_sources})
target_link_libraries(crayon_test_support PUBLIC crayon_core)
target_compile_definitions(crayon_test_support PRIVATE
  CRAYON_SOURCE_DIR="${PROJECT_SOURCE_DIR}" CRAYON_BINARY_DIR="$<TARGET_FILE_DIR:crayon>")
add_dependencies(crayon_test_support crayon)

file(GLOB test_sources CONFIGURE_DEPENDS *_test.cpp)
add_executable(crayon_tests ${test_sources})
target_link_libraries(crayon_tests PRIVATE crayon_test_support Catch2::Catch2WithMain)
# Optimizing assertions takes longer than running them.
target_compile_options(crayon_tests PRIVATE -O0)
include(Catch)
catch_discover_tests(crayon_tests PROPERTIES TIMEOUT 900)

add_executable(crayon_bench bench/bench.cpp)
target_link_libraries(crayon_bench PRIVATE crayon_test_support)

# Compiled by every build so that it cannot rot; `make fuzz` links it with libFuzzer.
add_library(crayon_fuzz_target OBJECT fuzz/fuzzer.cpp)
target_link_libraries(crayon_fuzz_target PUBLIC crayon_core)
add_executable(crayon_fuzz EXCLUDE_FROM_ALL)
target_link_libraries(crayon_fuzz PRIVATE crayon_fuzz_target -fsanitize=fuzzer)

add_executable(crayon_example ../examples/count_states.cpp)
target_link_libraries(crayon_example PRIVATE crayon::crayon)
