# geng is compiled from the source that the nauty package installs, with our callbacks.
# It and the library must agree on the word size: one 64-bit word per row is the "L1" variant.
find_path(NAUTY_INCLUDE_DIR nauty.h PATH_SUFFIXES nauty REQUIRED)
find_path(NAUTY_TOOLS_INCLUDE_DIR gtools.h HINTS "${NAUTY_INCLUDE_DIR}" PATH_SUFFIXES nauty REQUIRED)
find_path(NAUTY_GROUP_INCLUDE_DIR naugroup.h HINTS "${NAUTY_INCLUDE_DIR}" PATH_SUFFIXES nauty REQUIRED)
find_library(NAUTY_LIBRARY NAMES nautyTL1 nautyL1 NAMES_PER_DIR REQUIRED)
find_file(NAUTY_GENG_SOURCE geng.c HINTS "${NAUTY_INCLUDE_DIR}" PATH_SUFFIXES share/nauty DOC "nauty's geng.c")
include("${CMAKE_CURRENT_LIST_DIR}/NautyMatch.cmake")
require_one_nauty()

add_library(crayon_nauty INTERFACE)
target_include_directories(crayon_nauty SYSTEM INTERFACE
  "${NAUTY_INCLUDE_DIR}" "${NAUTY_TOOLS_INCLUDE_DIR}" "${NAUTY_GROUP_INCLUDE_DIR}")
target_compile_definitions(crayon_nauty INTERFACE "$<$<COMPILE_LANGUAGE:C>:WORDSIZE=64;MAXN=WORDSIZE>")
target_link_libraries(crayon_nauty INTERFACE "${NAUTY_LIBRARY}")
