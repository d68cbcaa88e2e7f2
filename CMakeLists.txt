cmake_minimum_required(VERSION 3.18)
set(lcdkit_release 1.0.0)

# Inside another project, lcdkit sets no version, build type, install rule or package.
if(CMAKE_SOURCE_DIR STREQUAL CMAKE_CURRENT_SOURCE_DIR)
  set(lcdkit_is_top TRUE)
  project(lcdkit VERSION ${lcdkit_release} LANGUAGES C
          DESCRIPTION "Pictures and text for parallel monochrome LCDs")
else()
  set(lcdkit_is_top FALSE)
  project(lcdkit LANGUAGES C)
  set(PROJECT_VERSION ${lcdkit_release})
  include(cmake/AddHeader.cmake)
  # A firmware's compiler cannot build a command for this machine.
  if(CMAKE_CROSSCOMPILING)
    find_program(LCDKIT_LCDCONV lcdconv NO_CMAKE_FIND_ROOT_PATH)
    return()
  endif()
endif()

option(LCDKIT_PUSH "Build lcdpush and its library, which need libftdi1" ON)
option(LCDKIT_SVG "Read SVG, if librsvg is found" ON)
option(LCDKIT_WEBP "Read WebP, if libwebp is found" ON)
option(LCDKIT_FONTCONFIG "Find fonts by name, if Fontconfig is found" ON)
option(LCDKIT_ISAL "Inflate large PNG files with ISA-L, if it is found" ON)
option(LCDKIT_TESTS "Build the tests, which need Criterion" OFF)
option(LCDKIT_WERROR "Treat compiler warnings as errors" OFF)
set(LCDKIT_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

if(lcdkit_is_top)
  include(GNUInstallDirs)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
endif()

set(CMAKE_C_STANDARD 11)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
add_compile_definitions(_XOPEN_SOURCE=700 _FILE_OFFSET_BITS=64 LCDKIT_VERSION="${PROJECT_VERSION}")
# Fused multiply-add rounds differently, and the same input must give the same bytes everywhere.
add_compile_options(-Wall -Wextra -ffp-contract=off)
if(LCDKIT_SANITIZE)
  add_compile_options(-fsanitize=${LCDKIT_SANITIZE} -fno-sanitize-recover=all -g)
  add_link_options(-fsanitize=${LCDKIT_SANITIZE})
endif()

add_library(lcdkit-strict INTERFACE)
target_compile_options(lcdkit-strict INTERFACE -Wpedantic -Wconversion -Wshadow -Wvla
                       -Wstrict-prototypes -Wmissing-prototypes
                       $<$<BOOL:${LCDKIT_WERROR}>:-Werror>)

find_package(PkgConfig REQUIRED)
add_subdirectory(lib)
add_subdirectory(cli)
if(lcdkit_is_top)
  add_subdirectory(packaging)
endif()
if(LCDKIT_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
