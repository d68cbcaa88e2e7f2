execute_process(COMMAND em-config EMSCRIPTEN_ROOT OUTPUT_VARIABLE emscripten
                OUTPUT_STRIP_TRAILING_WHITESPACE)
include(${emscripten}/cmake/Modules/Platform/Emscripten.cmake)

# emcc takes longer to start than clang takes for most files. So emcc only links, and clang is
# called with the flags that emcc would give it.
if(NOT LCDKIT_WASM_CLANG)
  execute_process(COMMAND emcc -v -E -xc /dev/null OUTPUT_QUIET ERROR_VARIABLE emcc_log)
  string(REGEX MATCH "\"([^\"]*clang[^\"]*)\"" clang "${emcc_log}")
  string(REPLACE "++" "" clang "${CMAKE_MATCH_1}")
  execute_process(COMMAND emcc --cflags OUTPUT_VARIABLE flags OUTPUT_STRIP_TRAILING_WHITESPACE)
  set(LCDKIT_WASM_CLANG "${clang} ${flags}" CACHE INTERNAL "")
endif()
set(CMAKE_TRY_COMPILE_PLATFORM_VARIABLES LCDKIT_WASM_CLANG)
set(CMAKE_C_COMPILE_OBJECT "${LCDKIT_WASM_CLANG} <DEFINES> <INCLUDES> <FLAGS> -o <OBJECT> -c <SOURCE>")
