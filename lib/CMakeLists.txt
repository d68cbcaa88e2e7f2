pkg_check_modules(CONVERT_LIBS REQUIRED IMPORTED_TARGET freetype2 libjpeg libutf8proc zlib fribidi
                  libunibreak)
pkg_check_modules(HARFBUZZ REQUIRED harfbuzz>=2.0)
find_package(GIF 5.1 REQUIRED)
find_path(STB_INCLUDE_DIR stb_image.h PATH_SUFFIXES stb REQUIRED)

# Each library is built twice from the same objects: an archive for the commands and the tests,
# and a shared library, which exports only what the public headers declare.
function(add_lcdkit_library name)
  list(TRANSFORM ARGN APPEND "/*.c" OUTPUT_VARIABLE patterns)
  file(GLOB sources CONFIGURE_DEPENDS ${patterns})
  add_library(${name}-objects OBJECT ${sources})
  target_include_directories(${name}-objects PUBLIC include .)
  target_link_libraries(${name}-objects PRIVATE strict)
  add_library(${name}-static STATIC)
  target_link_libraries(${name}-static PUBLIC ${name}-objects)
  add_library(${name} SHARED)
  target_link_libraries(${name} PRIVATE ${name}-objects)
  target_include_directories(${name} INTERFACE $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  if(NOT APPLE)
    target_link_options(${name} PRIVATE LINKER:--as-needed,-z,now)
  endif()
  set_target_properties(${name} PROPERTIES VERSION ${PROJECT_VERSION}
                        SOVERSION ${PROJECT_VERSION_MAJOR})
endfunction()

add_custom_command(
  OUTPUT builtin_glyphs.c
  COMMAND ${CMAKE_COMMAND} -DINPUT=${PROJECT_SOURCE_DIR}/fonts/lcdkit-5x8.bdf
          -DOUTPUT=builtin_glyphs.c -P ${PROJECT_SOURCE_DIR}/cmake/EmbedFont.cmake
  DEPENDS ../fonts/lcdkit-5x8.bdf ../cmake/EmbedFont.cmake VERBATIM)

add_lcdkit_library(lcdkit core pack panel decode image dots font cells text emit convert)
target_sources(lcdkit-objects PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/builtin_glyphs.c)
target_include_directories(lcdkit-objects SYSTEM PRIVATE ${STB_INCLUDE_DIR})
target_link_libraries(lcdkit-objects PUBLIC PkgConfig::CONVERT_LIBS GIF::GIF m ${CMAKE_DL_LIBS})

# These are loaded at first use (core/late.h), so only their headers are needed here.
function(use_if_found feature module)
  pkg_check_modules(${feature} QUIET ${module})
  if(LCDKIT_${feature} AND ${feature}_FOUND)
    target_compile_definitions(lcdkit-objects PRIVATE HAVE_${feature})
    target_include_directories(lcdkit-objects SYSTEM PRIVATE ${${feature}_INCLUDE_DIRS})
  else()
    message(STATUS "lcdkit: building without ${module}")
  endif()
endfunction()
use_if_found(SVG librsvg-2.0>=2.52)
use_if_found(WEBP libwebpdemux)
use_if_found(FONTCONFIG fontconfig)
target_include_directories(lcdkit-objects SYSTEM PRIVATE ${HARFBUZZ_INCLUDE_DIRS})

if(NOT APPLE)
  configure_file(../cmake/private.map.in private.map @ONLY)
  target_link_options(lcdkit PRIVATE LINKER:--version-script,${CMAKE_CURRENT_BINARY_DIR}/private.map)
endif()

if(LCDKIT_PUSH)
  pkg_check_modules(PUSH_LIBS REQUIRED IMPORTED_TARGET libftdi1>=1.5 libusb-1.0)
  add_lcdkit_library(lcdkit-push bus driver sim display)
  target_link_libraries(lcdkit-push-objects PUBLIC PkgConfig::PUSH_LIBS m)
  target_link_libraries(lcdkit-push-static PUBLIC lcdkit-static)
  target_link_libraries(lcdkit-push PUBLIC lcdkit)
  # So that it finds the liblcdkit that was installed beside it, under any prefix.
  set_target_properties(lcdkit-push PROPERTIES INSTALL_RPATH "$ORIGIN")
  if(NOT APPLE AND NOT LCDKIT_SANITIZE)
    # Names the function that lacks PRIVATE_API now, and not at a user's first call.
    target_link_options(lcdkit-push PRIVATE LINKER:--no-undefined)
  endif()
endif()
