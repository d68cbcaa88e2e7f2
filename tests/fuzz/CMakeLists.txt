# With LCDKIT_SANITIZE=fuzzer-no-link,... these are libFuzzer programs (see tools/fuzz).
# Otherwise each replays the inputs kept in corpus/ as a test.
add_library(fuzz-shared STATIC shared/fuzz.c)
target_include_directories(fuzz-shared PUBLIC ..)
target_link_libraries(fuzz-shared PUBLIC lcdkit-cli lcdkit-push-static)

file(GLOB sources CONFIGURE_DEPENDS *.c)
foreach(source IN LISTS sources)
  get_filename_component(name ${source} NAME_WE)
  add_executable(fuzz-${name} ${source})
  target_link_libraries(fuzz-${name} PRIVATE fuzz-shared)
  if(LCDKIT_SANITIZE MATCHES fuzzer)
    target_link_options(fuzz-${name} PRIVATE -fsanitize=fuzzer)
  else()
    target_sources(fuzz-${name} PRIVATE shared/replay.c)
    file(GLOB inputs CONFIGURE_DEPENDS corpus/${name}/*)
    add_test(NAME replay-${name} COMMAND fuzz-${name} ${inputs})
  endif()
endforeach()
