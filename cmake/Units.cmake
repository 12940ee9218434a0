add_custom_target(crayon_units)

# Keeps these files out of the units that follow.
function(crayon_leave_out)
  list(TRANSFORM ARGN PREPEND "${PROJECT_SOURCE_DIR}/")
  set_property(GLOBAL APPEND PROPERTY crayon_taken_sources ${ARGN})
endfunction()

# Makes an object library of the files that match and are in none yet. With CRAYON_UNITY they are compiled as
# one unit: most of a small file's time goes into the headers that all of them read.
# EFFORT is FAST for code that decides how long a run takes, PLAIN for the rest, and BARE for what runs once.
function(crayon_unit name effort)
  file(GLOB sources CONFIGURE_DEPENDS ${ARGN})
  get_property(taken GLOBAL PROPERTY crayon_taken_sources)
  list(REMOVE_ITEM sources ${taken} "")
  set_property(GLOBAL APPEND PROPERTY crayon_taken_sources ${sources})
  add_library(${name} OBJECT EXCLUDE_FROM_ALL ${sources})
  add_dependencies(crayon_units ${name})
  set_target_properties(${name} PROPERTIES UNITY_BUILD ${CRAYON_UNITY} UNITY_BUILD_BATCH_SIZE 0)
  target_link_libraries(${name} PRIVATE crayon_dependencies)
  set(flag_FAST -O3)
  set(flag_PLAIN -O1)
  set(flag_BARE $<IF:$<BOOL:${EMSCRIPTEN}>,-O1,-O0>)  # a page pays for every byte of code
  target_compile_options(${name} PRIVATE "$<$<CONFIG:Release>:${flag_${effort}}>")
endfunction()

# Links a second build of these sources into the target, with their assertions on. Its objects come before the
# libraries, so the linker takes nothing of the first.
function(crayon_link_with_assertions target)
  foreach(unit ${ARGN})
    get_target_property(sources ${unit} SOURCES)
    get_target_property(is_unity ${unit} UNITY_BUILD)
    add_library(${unit}_asserting OBJECT EXCLUDE_FROM_ALL ${sources})
    set_target_properties(${unit}_asserting PROPERTIES UNITY_BUILD ${is_unity} UNITY_BUILD_BATCH_SIZE 0)
    target_link_libraries(${unit}_asserting PRIVATE crayon_dependencies)
    target_compile_options(${unit}_asserting PRIVATE -UNDEBUG -O2)
    target_link_libraries(${target} PRIVATE ${unit}_asserting)
  endforeach()
endfunction()
