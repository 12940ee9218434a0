cmake_minimum_required(VERSION 3.21)
project(crayon VERSION 1.1.0 LANGUAGES C CXX
  DESCRIPTION "Exhaustive model checker for graph exploration by an agent that can only color nodes")

option(CRAYON_BUILD_TESTS "Build the tests and the benchmark" ${PROJECT_IS_TOP_LEVEL})
option(CRAYON_WARNINGS_AS_ERRORS "Fail on compiler warnings" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# The program and the shared library are made of the same objects.
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)

# Designated initializers leave fields at their defaults on purpose.
add_compile_options(-Wall -Wextra -Wpedantic -Wno-missing-field-initializers)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  add_compile_options(-Wno-restrict)  # GCC bug 105329: false alarms on any "text" + std::string
  # Likewise, inside the edge iterators of Boost.Graph.
  set_source_files_properties(checker/render/layout.cpp PROPERTIES COMPILE_OPTIONS -Wno-maybe-uninitialized)
endif()
if(CRAYON_WARNINGS_AS_ERRORS)
  add_compile_options(-Werror)
endif()
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  add_compile_options(-O2)  # a parent project with no build type still gets a fast checker
endif()

find_package(Boost 1.74 CONFIG REQUIRED)
find_package(TBB REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(EXPAT REQUIRED)
find_package(ZLIB REQUIRED)
find_path(CGRAPH_INCLUDE_DIR cgraph.h PATH_SUFFIXES graphviz REQUIRED)
find_library(CGRAPH_LIBRARY cgraph REQUIRED)
find_library(MD_LIBRARY md REQUIRED)
include(cmake/Nauty.cmake)
include(cmake/EmbedFiles.cmake)

file(GLOB rule_files CONFIGURE_DEPENDS algorithms/*.rules)
crayon_embed_files("${PROJECT_BINARY_DIR}/bundled_rules.cpp" bundled_rule_files ${rule_files})
crayon_embed_files("${PROJECT_BINARY_DIR}/page_files.cpp" page_files
  "${PROJECT_SOURCE_DIR}/checker/render/page/style.css" "${PROJECT_SOURCE_DIR}/checker/render/page/player.js")

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS
  support/*.cpp algorithms/*.cpp generators/*.cpp generators/*.c checker/*.cpp)
file(GLOB cli_sources CONFIGURE_DEPENDS checker/cli/*.cpp)
list(REMOVE_ITEM core_sources ${cli_sources})

add_library(crayon_core STATIC EXCLUDE_FROM_ALL ${core_sources} "${NAUTY_GENG_SOURCE}"
  "${PROJECT_BINARY_DIR}/bundled_rules.cpp" "${PROJECT_BINARY_DIR}/page_files.cpp")
target_include_directories(crayon_core PUBLIC "${PROJECT_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}/checker/api")
target_link_libraries(crayon_core PUBLIC crayon_nauty Boost::headers TBB::tbb fmt::fmt nlohmann_json::nlohmann_json "${MD_LIBRARY}"
  EXPAT::EXPAT ZLIB::ZLIB "${CGRAPH_LIBRARY}")
target_include_directories(crayon_core SYSTEM PRIVATE "${CGRAPH_INCLUDE_DIR}")
set_source_files_properties(support/version.cpp PROPERTIES COMPILE_DEFINITIONS CRAYON_VERSION="${PROJECT_VERSION}")

# What other projects link. It exports checker/api/crayon/crayon.hpp and nothing else of ours.
add_library(crayon_library SHARED checker/api/crayon.cpp)
add_library(crayon::crayon ALIAS crayon_library)
set_target_properties(crayon_library PROPERTIES
  OUTPUT_NAME crayon EXPORT_NAME crayon VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
target_include_directories(crayon_library PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/checker/api>")
target_compile_features(crayon_library PUBLIC cxx_std_17)
target_link_libraries(crayon_library PRIVATE crayon_core)

if(PROJECT_IS_TOP_LEVEL OR CRAYON_BUILD_TESTS)
  find_package(CLI11 REQUIRED)
  list(FILTER cli_sources EXCLUDE REGEX "main\\.cpp$")
  add_library(crayon_cli STATIC ${cli_sources})
  target_link_libraries(crayon_cli PUBLIC crayon_core)
  add_executable(crayon checker/cli/main.cpp)
  target_link_libraries(crayon PRIVATE crayon_cli CLI11::CLI11)
  include(cmake/Install.cmake)
endif()

if(CRAYON_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
