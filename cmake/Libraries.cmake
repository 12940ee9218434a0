# Finds the installed libraries, as the target crayon_libraries.
find_package(Boost 1.74 CONFIG REQUIRED)
find_package(TBB REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(EXPAT REQUIRED)
find_package(ZLIB REQUIRED)
find_package(Iconv REQUIRED)
find_path(CGRAPH_INCLUDE_DIR cgraph.h PATH_SUFFIXES graphviz REQUIRED)
find_library(CGRAPH_LIBRARY cgraph REQUIRED)
find_path(MD_INCLUDE_DIR sha2.h REQUIRED)
find_library(MD_LIBRARY md REQUIRED)
find_path(UTF8PROC_INCLUDE_DIR utf8proc.h REQUIRED)
find_library(UTF8PROC_LIBRARY utf8proc REQUIRED)
find_path(CADICAL_INCLUDE_DIR cadical.hpp REQUIRED)
find_library(CADICAL_LIBRARY cadical REQUIRED)
include(cmake/Nauty.cmake)

add_library(crayon_libraries INTERFACE)
target_include_directories(crayon_libraries SYSTEM INTERFACE "${CGRAPH_INCLUDE_DIR}" "${MD_INCLUDE_DIR}"
  "${UTF8PROC_INCLUDE_DIR}" "${CADICAL_INCLUDE_DIR}")
target_link_libraries(crayon_libraries INTERFACE crayon_nauty Boost::headers TBB::tbb fmt::fmt
  nlohmann_json::nlohmann_json EXPAT::EXPAT ZLIB::ZLIB Iconv::Iconv "${CGRAPH_LIBRARY}" "${MD_LIBRARY}" "${UTF8PROC_LIBRARY}"
  "${CADICAL_LIBRARY}")
