cmake_minimum_required(VERSION 3.18)
project(lcdkit VERSION 1.0.0 LANGUAGES C
        DESCRIPTION "Pictures and text for parallel monochrome LCDs")

option(LCDKIT_PUSH "Build lcdpush and its library, which need libftdi1" ON)
option(LCDKIT_SVG "Read SVG, if librsvg is found" ON)
option(LCDKIT_WEBP "Read WebP, if libwebp is found" ON)
option(LCDKIT_FONTCONFIG "Find fonts by name, if Fontconfig is found" ON)
option(LCDKIT_TESTS "Build the tests, which need Criterion" OFF)
option(LCDKIT_WERROR "Treat compiler warnings as errors" OFF)
set(LCDKIT_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

set(CMAKE_C_STANDARD 11)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
add_compile_definitions(_XOPEN_SOURCE=700 _FILE_OFFSET_BITS=64 LCDKIT_VERSION="${PROJECT_VERSION}")
# Fused multiply-add rounds differently, and the same input must give the same bytes everywhere.
add_compile_options(-Wall -Wextra -ffp-contract=off)
if(LCDKIT_SANITIZE)
  add_compile_options(-fsanitize=${LCDKIT_SANITIZE} -fno-sanitize-recover=all -g)
  add_link_options(-fsanitize=${LCDKIT_SANITIZE})
endif()

add_library(strict INTERFACE)
target_compile_options(strict INTERFACE -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes
                       -Wmissing-prototypes -Wvla $<$<BOOL:${LCDKIT_WERROR}>:-Werror>)

include(GNUInstallDirs)
find_package(PkgConfig REQUIRED)
add_subdirectory(lib)
add_subdirectory(cli)
add_subdirectory(packaging)
if(LCDKIT_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
