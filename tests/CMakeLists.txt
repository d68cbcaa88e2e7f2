if(NOT LCDKIT_PUSH)
  message(FATAL_ERROR "The tests need LCDKIT_PUSH=ON")
endif()
pkg_check_modules(CRITERION REQUIRED IMPORTED_TARGET criterion)
add_compile_definitions(SOURCE_DIR="${PROJECT_SOURCE_DIR}")

file(GLOB unit_sources CONFIGURE_DEPENDS unit/*.c support/*.c)
add_executable(unit-tests ${unit_sources})
target_include_directories(unit-tests PRIVATE .)
target_link_libraries(unit-tests PRIVATE lcdkit-push-static PkgConfig::CRITERION)
add_test(NAME unit COMMAND unit-tests)

add_subdirectory(fuzz)
