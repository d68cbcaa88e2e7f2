file(GLOB common_sources CONFIGURE_DEPENDS common/*.c)
add_library(lcdkit-cli STATIC ${common_sources})
target_include_directories(lcdkit-cli PUBLIC .)
target_link_libraries(lcdkit-cli PUBLIC lcdkit-static PRIVATE lcdkit-strict)

# The commands link the archives, so they start quickly and run from any folder.
function(lcdkit_add_command name library)
  file(GLOB sources CONFIGURE_DEPENDS ${name}/*.c)
  add_executable(${name} ${sources})
  target_link_libraries(${name} PRIVATE lcdkit-cli ${library} lcdkit-strict)
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endfunction()

lcdkit_add_command(lcdconv lcdkit-static)
if(WIN32)
  target_link_options(lcdconv PRIVATE -static -s -pthread LINKER:--stack,8388608,--gc-sections)
elseif(EMSCRIPTEN)
  # For Node, so that the tests can compare its bytes with those of other systems. -O1 skips the
  # slow shrinking of a file that is never handed out.
  target_link_options(lcdconv PRIVATE -O1 -sNODERAWFS -sSINGLE_FILE -sALLOW_MEMORY_GROWTH -sEXIT_RUNTIME)
endif()
if(LCDKIT_PUSH)
  lcdkit_add_command(lcdpush lcdkit-push-static)
endif()
