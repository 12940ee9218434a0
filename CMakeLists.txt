cmake_minimum_required(VERSION 3.21)
project(crayon VERSION 1.3.0 LANGUAGES C CXX
  DESCRIPTION "Exhaustive model checker for graph exploration by an agent that can only color nodes")

option(CRAYON_BUILD_TESTS "Build the tests and the benchmark" ${PROJECT_IS_TOP_LEVEL})
option(CRAYON_UNITY "Compile each folder as one unit, which reads heavy headers once" ON)
option(CRAYON_WARNINGS_AS_ERRORS "Fail on compiler warnings" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT EMSCRIPTEN)
  set(CMAKE_POSITION_INDEPENDENT_CODE ON)  # the program and the shared library are made of the same objects
endif()
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)

# Designated initializers leave fields at their defaults on purpose.
add_compile_options(-Wall -Wextra -Wpedantic -Wno-missing-field-initializers)
add_compile_options(-Werror=switch)  # a new kind of condition must not slip past the trusted checkers
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  add_compile_options(-Wno-restrict)  # GCC bug 105329: false alarms on any "text" + std::string
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  add_compile_options(-Wno-maybe-uninitialized)  # false alarms inside the edge iterators of Boost.Graph
endif()
if(CMAKE_CXX_COMPILER_ID MATCHES "Clang")
  add_compile_options(-Wno-deprecated-declarations)  # raised inside libstdc++ 12's own stable_sort
endif()
if(CRAYON_WARNINGS_AS_ERRORS)
  add_compile_options(-Werror)
endif()
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  add_compile_options(-O2 -DNDEBUG)  # a parent project with no build type still gets a fast checker
endif()

if(EMSCRIPTEN)
  include(cmake/WebLibraries.cmake)
else()
  include(cmake/Libraries.cmake)
endif()
include(cmake/EmbedFiles.cmake)
include(cmake/Units.cmake)

add_library(crayon_dependencies INTERFACE)
target_include_directories(crayon_dependencies INTERFACE "${PROJECT_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}/checker/front/api")
target_compile_definitions(crayon_dependencies INTERFACE CRAYON_VERSION="${PROJECT_VERSION}"
  BOOST_NO_CXX98_FUNCTION_BASE=)  # Boost 1.74 would use what libc++ has dropped
target_link_libraries(crayon_dependencies INTERFACE crayon_libraries)

if(EMSCRIPTEN)
  crayon_leave_out(support/threads.cpp generators/formats/dot.cpp)  # checker/front/web has their stand-ins
endif()
# Reports that only the program needs, taken first so that they stay out of the shared library.
crayon_unit(crayon_claims PLAIN checker/report/claims/*.cpp)
crayon_unit(crayon_search_text PLAIN checker/report/search_text.cpp)
crayon_unit(crayon_lemmas FAST checker/model/lemma_*.cpp checker/model/age_demands.cpp checker/check/bfs/lemma_bfs.cpp)
crayon_unit(crayon_reports PLAIN checker/report/*.cpp checker/report/pictures/*.cpp checker/report/appendix/*.cpp checker/model/*.cpp
  checker/front/api/*.cpp checker/check/sweep/journal*.cpp)
crayon_unit(crayon_formats PLAIN generators/formats/*.cpp)
crayon_unit(crayon_engines FAST checker/check/reductions/*.cpp checker/check/bfs/*.cpp checker/check/lanes/lane_*.cpp
  checker/check/hunt/*.cpp checker/check/sweep/*.cpp checker/check/obstructions/*.cpp)
crayon_unit(crayon_prover FAST checker/prove/*.cpp)
# A trusted checker shares its unit with nothing.
crayon_unit(crayon_proof_checker PLAIN checker/trusted/proof/*.cpp)
crayon_unit(crayon_refutation_checker FAST checker/trusted/refutation/*.cpp)
crayon_unit(crayon_basics FAST support/*.cpp algorithms/*.cpp generators/*.cpp generators/enumeration/*.cpp)
# Each kernel turns on its own instructions, so it must be compiled alone.
crayon_unit(crayon_kernels FAST checker/check/lanes/kernel_*.cpp)
set_target_properties(crayon_kernels PROPERTIES UNITY_BUILD OFF)
add_library(crayon_core STATIC EXCLUDE_FROM_ALL generators/nauty_bridge.c "${NAUTY_GENG_SOURCE}")
set(geng_hooks GENG_MAIN=crayon_geng_main OUTPROC=crayon_geng_output PREPRUNE=crayon_geng_preprune
  PRUNE=crayon_geng_prune calloc=crayon_geng_calloc)
set_source_files_properties("${NAUTY_GENG_SOURCE}" PROPERTIES
  COMPILE_OPTIONS "-w;-fno-sanitize=all" COMPILE_DEFINITIONS "${geng_hooks}")
file(GLOB rule_files CONFIGURE_DEPENDS algorithms/*.rules)
crayon_embed_files(crayon_core bundled_rule_files ${rule_files})
set(page "${PROJECT_SOURCE_DIR}/checker/report/pictures/page")
set(player_styles "${page}/player.css")
set(player_scripts "${page}/dom.js" "${page}/drawing.js" "${page}/player.js")
crayon_embed_files(crayon_core player_styles ${player_styles})
crayon_embed_files(crayon_core player_scripts ${player_scripts})
crayon_embed_files(crayon_core replay_files "${page}/replay.css" "${page}/replay.js")
target_link_libraries(crayon_core PUBLIC crayon_dependencies PRIVATE crayon_reports crayon_formats crayon_engines crayon_basics
  crayon_kernels crayon_lemmas crayon_prover crayon_proof_checker)

crayon_unit(crayon_search FAST checker/search/*.cpp checker/search/*/*.cpp)
if(EMSCRIPTEN)
  include(cmake/Web.cmake)
  return()
endif()

# What other projects link. It exports checker/front/api/crayon/crayon.hpp and nothing else of ours.
add_library(crayon_library SHARED $<TARGET_OBJECTS:crayon_reports>)
add_library(crayon::crayon ALIAS crayon_library)
set_target_properties(crayon_library PROPERTIES
  OUTPUT_NAME crayon EXPORT_NAME crayon VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
target_include_directories(crayon_library PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/checker/front/api>")
target_compile_features(crayon_library PUBLIC cxx_std_17)
target_link_libraries(crayon_library PRIVATE crayon_core)

if(PROJECT_IS_TOP_LEVEL OR CRAYON_BUILD_TESTS)
  find_package(CLI11 REQUIRED)
  crayon_unit(crayon_main BARE checker/front/cli/main.cpp)
  target_link_libraries(crayon_main PRIVATE CLI11::CLI11)
  crayon_unit(crayon_describe_main BARE checker/front/cli/describe_main.cpp)
  crayon_unit(crayon_lean FAST checker/lean/*.cpp)
  crayon_unit(crayon_commands BARE checker/front/cli/*.cpp)
  include(cmake/Workbench.cmake)
  target_compile_definitions(crayon_commands PRIVATE CRAYON_HAS_WORKBENCH=${has_workbench})
  add_library(crayon_cli STATIC EXCLUDE_FROM_ALL $<TARGET_OBJECTS:crayon_commands>)
  target_link_libraries(crayon_cli PUBLIC crayon_core PRIVATE crayon_search crayon_refutation_checker crayon_claims
    crayon_search_text crayon_workbench crayon_lean)
  file(GLOB lean_files CONFIGURE_DEPENDS lean/Statement/*.lean lean/Library/*.lean)
  crayon_embed_files(crayon_cli lean_files ${lean_files})
  add_executable(crayon $<TARGET_OBJECTS:crayon_main>)
  target_link_libraries(crayon PRIVATE crayon_cli)
  include(cmake/Install.cmake)
endif()

if(CRAYON_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
