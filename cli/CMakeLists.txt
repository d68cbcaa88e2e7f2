file(GLOB common_sources CONFIGURE_DEPENDS common/*.c)
add_library(cli-common STATIC ${common_sources})
target_include_directories(cli-common PUBLIC .)
target_link_libraries(cli-common PUBLIC lcdkit-static PRIVATE strict)

# The commands link the archives, so they start quickly and run from any folder.
function(add_command name library)
  file(GLOB sources CONFIGURE_DEPENDS ${name}/*.c)
  add_executable(${name} ${sources})
  target_link_libraries(${name} PRIVATE cli-common ${library} strict)
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endfunction()

add_command(lcdconv lcdkit-static)
if(LCDKIT_PUSH)
  add_command(lcdpush lcdkit-push-static)
endif()
