# Parts of two nauty releases often link, but nobody has tested what they then enumerate.

# The release that the first of these headers names, or nothing.
function(nauty_release_in result)
  set(${result} "" PARENT_SCOPE)
  foreach(header IN LISTS ARGN)
    if(EXISTS "${header}")
      file(STRINGS "${header}" lines REGEX "define NAUTYVERSION \"")
      string(REGEX MATCH "[0-9]+\\.[0-9]+[.0-9]*" release "${lines}")
      set(${result} "${release}" PARENT_SCOPE)
      return()
    endif()
  endforeach()
endfunction()

# geng.c names no release, so ask the source folder or the installation that it lies in.
function(require_matching_geng release)
  string(REPLACE "." "_" unpacked "nauty${release}")
  string(CONCAT remedy "Unpack the source of nauty ${release}, and name its geng.c to make or to CMake:\n"
    "  curl -fL https://pallini.di.uniroma1.it/${unpacked}.tar.gz | tar -xzf -\n"
    "  make CMAKE_FLAGS=-DNAUTY_GENG_SOURCE=\"$PWD/${unpacked}/geng.c\"\n")
  if(NOT EXISTS "${NAUTY_GENG_SOURCE}")
    message(FATAL_ERROR "nauty ${release} in ${NAUTY_INCLUDE_DIR} comes without geng.c. ${remedy}")
  endif()
  get_filename_component(source "${NAUTY_GENG_SOURCE}" REALPATH)
  get_filename_component(folder "${source}" DIRECTORY)
  set(installed "${folder}/../../include")
  nauty_release_in(geng_release "${folder}/nauty.h" "${folder}/nauty-h.in" "${installed}/nauty/nauty.h"
    "${installed}/${CMAKE_LIBRARY_ARCHITECTURE}/nauty/nauty.h" "${installed}/nauty.h")
  if(NOT geng_release)
    message(FATAL_ERROR "${source} has no nauty.h beside it that tells its release. ${remedy}")
  elseif(NOT geng_release STREQUAL release)
    message(FATAL_ERROR "${source} is from nauty ${geng_release}, but the headers in ${NAUTY_INCLUDE_DIR} are from "
      "nauty ${release}. ${remedy}")
  endif()
endfunction()

# nauty_check exits unless the caller is as new as the library, so it must pass for the headers and for nothing older.
function(require_matching_library release)
  if(CMAKE_CROSSCOMPILING AND NOT CMAKE_CROSSCOMPILING_EMULATOR)
    message(WARNING "Without an emulator, ${NAUTY_LIBRARY} cannot be asked whether it is nauty ${release}.")
    return()
  endif()
  set(probe "${PROJECT_BINARY_DIR}/nauty_probe.c")
  file(WRITE "${probe}"
    "#include <nauty.h>\nint main(void) { nauty_check(WORDSIZE, 1, 1, NAUTYVERSIONID - OLDER); return 0; }\n")
  foreach(older 0 2)
    try_run(nauty_status_${older} nauty_links "${PROJECT_BINARY_DIR}/nauty_probe" "${probe}"
      CMAKE_FLAGS "-DINCLUDE_DIRECTORIES=${NAUTY_INCLUDE_DIR}" LINK_LIBRARIES "${NAUTY_LIBRARY}"
      COMPILE_DEFINITIONS -DWORDSIZE=64 -DMAXN=WORDSIZE -DOLDER=${older} RUN_OUTPUT_VARIABLE ignored)
  endforeach()
  if(NOT nauty_links OR NOT nauty_status_0 EQUAL 0 OR nauty_status_2 EQUAL 0)
    message(FATAL_ERROR "${NAUTY_LIBRARY} is not the L1 library that goes with the headers of nauty ${release} in "
      "${NAUTY_INCLUDE_DIR}. Name that one with -DNAUTY_LIBRARY, or begin again in an empty build folder with "
      "-DCMAKE_PREFIX_PATH set to one installation.")
  endif()
endfunction()

function(require_one_nauty)
  nauty_release_in(release "${NAUTY_INCLUDE_DIR}/nauty.h")
  require_matching_geng("${release}")
  require_matching_library("${release}")
endfunction()
