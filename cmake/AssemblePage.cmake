# Run with -P. Writes OUTPUT: MARKUP with STYLES and SCRIPTS in their places, as the server does, and with what the page
# needs when there is no server: the ENGINE, the scripts of its WORKER, and the LICENCES.
set(most_bytes 8000000)

function(read_all result)
  set(all "")
  foreach(path IN LISTS ARGN)
    file(READ "${path}" text)
    if(text MATCHES "</script|</style|<!--")
      message(FATAL_ERROR "${path} has ${CMAKE_MATCH_0}, which would end its element in the page.")
    endif()
    string(APPEND all "${text}")
  endforeach()
  set(${result} "${all}" PARENT_SCOPE)
endfunction()

read_all(style ${STYLES})
read_all(script ${SCRIPTS})
read_all(worker ${WORKER})
execute_process(COMMAND gzip -9nc "${ENGINE}" COMMAND base64 OUTPUT_VARIABLE engine COMMAND_ERROR_IS_FATAL ANY)
file(READ "${LICENCES}" licences)
string(REPLACE "&" "&amp;" licences "${licences}")
string(REPLACE "<" "&lt;" licences "${licences}")

set(nonce "")
set(policy [[<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval'; worker-src blob:; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'">]])
set(standalone "<script id=\"sent\" type=\"text/plain\"></script>
<pre id=\"licences\" hidden>${licences}</pre>
<script id=\"worker\" type=\"text/plain\">${worker}</script>
<script id=\"engine\" type=\"text/plain\">${engine}</script>")

file(READ "${MARKUP}" page)
string(REGEX REPLACE "{([a-z]+)}" "@\\1@" page "${page}")
string(CONFIGURE "${page}" page @ONLY)
string(LENGTH "${page}" bytes)
if(bytes GREATER most_bytes)
  message(FATAL_ERROR "The page has ${bytes} bytes. Beyond ${most_bytes} it is too large to send by mail.")
endif()
file(WRITE "${OUTPUT}" "${page}")
