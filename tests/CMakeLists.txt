if(NOT LCDKIT_PUSH)
  message(FATAL_ERROR "The tests need LCDKIT_PUSH=ON")
endif()
find_package(PkgConfig REQUIRED)
pkg_check_modules(CRITERION REQUIRED IMPORTED_TARGET criterion)
add_compile_definitions(SOURCE_DIR="${PROJECT_SOURCE_DIR}")

file(GLOB unit_sources CONFIGURE_DEPENDS unit/*.c support/*.c)
add_executable(unit-tests ${unit_sources})
target_include_directories(unit-tests PRIVATE .)
target_link_libraries(unit-tests PRIVATE lcdkit-push-static PkgConfig::CRITERION)
add_test(NAME unit COMMAND unit-tests --color=never)

add_subdirectory(fuzz)

add_library(fake-usb MODULE usb/fake_libusb.c usb/bench.c)
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  target_sources(fake-usb PRIVATE i2c/fake_i2c_dev.c usb/fake_clock.c)
  set_source_files_properties(i2c/fake_i2c_dev.c usb/fake_clock.c
                              PROPERTIES COMPILE_DEFINITIONS _DEFAULT_SOURCE)
endif()
target_include_directories(fake-usb PRIVATE .)
target_link_libraries(fake-usb PRIVATE lcdkit-push-static)
if(NOT APPLE)
  target_link_options(fake-usb PRIVATE LINKER:--exclude-libs,ALL)
endif()

pkg_check_modules(FREETYPE REQUIRED IMPORTED_TARGET freetype2)
add_executable(freetype-dump commands/freetype_dump.c)
target_link_libraries(freetype-dump PRIVATE PkgConfig::FREETYPE)

pkg_check_modules(SIMAVR QUIET IMPORTED_TARGET simavr)
if(SIMAVR_FOUND)
  add_executable(run-avr firmware/run_avr.c firmware/glass.c)
  target_link_libraries(run-avr PRIVATE lcdkit-push-static PkgConfig::SIMAVR)
  add_executable(run-sketch firmware/run_sketch.c firmware/glass.c)
  target_link_libraries(run-sketch PRIVATE lcdkit-push-static PkgConfig::SIMAVR)
  add_executable(avr-cost bench/avr_cost.c)
  target_link_libraries(avr-cost PRIVATE PkgConfig::SIMAVR)
endif()

# Its own copy of lib/dots takes the place of the one in the library.
file(GLOB ablate_sources CONFIGURE_DEPENDS ablate/*.c ../lib/dots/*.c ../cli/lcdconv/*.c)
add_executable(lcdconv-ablate ${ablate_sources})
target_compile_definitions(lcdconv-ablate PRIVATE LCDKIT_ABLATE)
target_link_libraries(lcdconv-ablate PRIVATE lcdkit-cli)

add_executable(frame-cost bench/frame_cost.c)
target_link_libraries(frame-cost PRIVATE lcdkit-push-static)

# The system's own Python comes first, since that is the one with the distribution's Pillow.
find_program(PYTHON python3 HINTS /usr/bin REQUIRED)
file(GLOB modules CONFIGURE_DEPENDS commands/test_*.py)
foreach(module IN LISTS modules)
  get_filename_component(name ${module} NAME_WE)
  add_test(NAME ${name} COMMAND ${PYTHON} -B run.py ${name}
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/commands)
  set_tests_properties(${name} PROPERTIES ENVIRONMENT
                       "LCDKIT_BUILD=${PROJECT_BINARY_DIR};LCDKIT_SANITIZED=${LCDKIT_SANITIZE}")
endforeach()
