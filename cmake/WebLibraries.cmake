# Compiles the libraries to WebAssembly, as the target crayon_libraries. scripts/build-web.sh has unpacked Debian's source
# packages in CRAYON_WEB_SOURCES, beside a folder `include` with the headers that need no compiling.
set(sources "${CRAYON_WEB_SOURCES}")
if(NOT EXISTS "${sources}/include")
  message(FATAL_ERROR "CRAYON_WEB_SOURCES names no sources; `make web` fetches them.")
endif()
add_compile_options(-msimd128 -fwasm-exceptions "-ffile-prefix-map=${PROJECT_SOURCE_DIR}/=")
add_link_options(-fwasm-exceptions)
add_library(crayon_libraries INTERFACE)

# `headers` is the folder of those that we include. The other arguments are patterns for its sources.
function(crayon_web_library name headers)
  list(TRANSFORM ARGN PREPEND "${sources}/${name}/")
  file(GLOB files ${ARGN})
  list(FILTER files EXCLUDE REGEX "/(cadical|mobical)\\.cpp$")  # programs
  add_library(${name} STATIC EXCLUDE_FROM_ALL ${files})
  target_include_directories(${name} SYSTEM PUBLIC "${headers}")
  target_include_directories(${name} PRIVATE "${PROJECT_BINARY_DIR}/configured" "${sources}/include")
  target_compile_options(${name} PRIVATE -w)
  set_target_properties(${name} PROPERTIES CXX_STANDARD 17 CXX_EXTENSIONS ON)
  target_link_libraries(crayon_libraries INTERFACE ${name})
endfunction()

# What their own build systems would find out.
file(CONFIGURE OUTPUT configured/config.h CONTENT "#include <endian.h>\n#define HAVE_UNISTD_H 1\n")
file(CONFIGURE OUTPUT configured/expat_config.h CONTENT "#define BYTEORDER 1234\n#define XML_CONTEXT_BYTES 1024\n#define XML_DTD 1
#define XML_GE 1\n#define XML_NS\n#define XML_POOR_ENTROPY\n")

crayon_web_library(nauty "${sources}/include/nauty" nauty.c nautil.c naugraph.c naurng.c schreier.c gtools.c naugroup.c)
target_compile_definitions(nauty PUBLIC "$<$<COMPILE_LANGUAGE:C>:WORDSIZE=64;MAXN=WORDSIZE>")
set(NAUTY_GENG_SOURCE "${sources}/nauty/geng.c")
crayon_web_library(cadical "${sources}/cadical/src" src/*.cpp)
target_compile_definitions(cadical PRIVATE NBUILD QUIET)
set_target_properties(cadical PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
# These have names that other files have too.
set_source_files_properties("${sources}/cadical/src/internal.cpp" "${sources}/cadical/src/lookahead.cpp"
  "${sources}/cadical/src/lratbuilder.cpp" PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
crayon_web_library(expat "${sources}/expat/expat/lib" expat/lib/xmlparse.c expat/lib/xmlrole.c expat/lib/xmltok.c)
crayon_web_library(zlib "${sources}/zlib" adler32.c crc32.c deflate.c inf*.c trees.c zutil.c compress.c uncompr.c)
crayon_web_library(utf8proc "${sources}/utf8proc" utf8proc.c)
crayon_web_library(libmd "${sources}/libmd/include" src/sha2.c src/sha256hl.c)
target_include_directories(crayon_libraries SYSTEM INTERFACE "${sources}/include")
target_compile_definitions(crayon_libraries INTERFACE FMT_HEADER_ONLY)
