# Each library is built twice from the same objects: an archive for the commands and the tests,
# and a shared library, which exports only what the public headers declare.
function(lcdkit_add_library name)
  list(TRANSFORM ARGN APPEND "/*.c" OUTPUT_VARIABLE patterns)
  file(GLOB sources CONFIGURE_DEPENDS ${patterns})
  if(WIN32)
    list(FILTER sources EXCLUDE REGEX "/posix_[a-z_]*\\.c$")
  else()
    list(FILTER sources EXCLUDE REGEX "/windows_[a-z_]*\\.c$")
  endif()
  add_library(${name}-objects OBJECT ${sources})
  target_include_directories(${name}-objects PUBLIC include .)
  target_link_libraries(${name}-objects PRIVATE lcdkit-strict)
  add_library(${name}-static STATIC)
  target_link_libraries(${name}-static PUBLIC ${name}-objects)
  if(LCDKIT_BUNDLE)
    return()
  endif()
  add_library(${name} SHARED)
  target_link_libraries(${name} PRIVATE ${name}-objects)
  add_library(lcdkit::${name} ALIAS ${name})
  target_include_directories(${name} INTERFACE $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
                             $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
  if(NOT APPLE)
    target_link_options(${name} PRIVATE LINKER:--as-needed,-z,now)
  endif()
  set_target_properties(${name} PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION 1)
endfunction()

add_custom_command(
  OUTPUT builtin_glyphs.c
  COMMAND ${CMAKE_COMMAND} -DINPUT=${PROJECT_SOURCE_DIR}/fonts/lcdkit-5x8.bdf
          -DOUTPUT=builtin_glyphs.c -P ${PROJECT_SOURCE_DIR}/cmake/EmbedFont.cmake
  DEPENDS ../fonts/lcdkit-5x8.bdf ../cmake/EmbedFont.cmake VERBATIM)

file(GLOB_RECURSE firmware_files CONFIGURE_DEPENDS firmware/*)
add_custom_command(
  OUTPUT embedded_files.c
  COMMAND ${CMAKE_COMMAND} -DFOLDER=${CMAKE_CURRENT_SOURCE_DIR} -DOUTPUT=embedded_files.c
          -P ${PROJECT_SOURCE_DIR}/cmake/EmbedFirmware.cmake
  DEPENDS ${firmware_files} ../cmake/EmbedFirmware.cmake VERBATIM)

lcdkit_add_library(lcdkit firmware firmware/screen core os io pack panel c_source image dots font
                   cells text strings emit targets options script convert screen server)
target_sources(lcdkit-objects PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/builtin_glyphs.c
               ${CMAKE_CURRENT_BINARY_DIR}/embedded_files.c)

if(LCDKIT_BUNDLE)
  include(${LCDKIT_BUNDLE}/bundle.cmake)
  target_link_libraries(lcdkit-objects PUBLIC lcdkit-bundle)
  target_compile_definitions(lcdkit-objects PUBLIC LCDKIT_LINK_ALL PRIVATE HAVE_WEBP HAVE_JSON)
  return()
endif()

find_package(PkgConfig REQUIRED)
pkg_check_modules(LCDKIT_CONVERT_LIBS REQUIRED IMPORTED_TARGET freetype2 libjpeg libutf8proc zlib
                  fribidi)
pkg_check_modules(LCDKIT_HARFBUZZ REQUIRED harfbuzz>=2.0)
find_package(GIF 5.1 REQUIRED)
find_package(Iconv REQUIRED)
find_package(Threads REQUIRED)
find_path(LCDKIT_STB_FOLDER stb_image.h PATH_SUFFIXES stb REQUIRED)
find_path(LCDKIT_UNISTRING_FOLDER unilbrk.h REQUIRED)
find_library(LCDKIT_UNISTRING unistring REQUIRED)
target_include_directories(lcdkit-objects SYSTEM PRIVATE ${LCDKIT_STB_FOLDER}
                           ${LCDKIT_UNISTRING_FOLDER})
target_link_libraries(lcdkit-objects PUBLIC PkgConfig::LCDKIT_CONVERT_LIBS GIF::GIF Iconv::Iconv
                      Threads::Threads ${LCDKIT_UNISTRING} m ${CMAKE_DL_LIBS})

# These are loaded at first use (os/lazy_load.h), so only their headers are needed here.
function(lcdkit_use_if_found feature module)
  pkg_check_modules(LCDKIT_PC_${feature} QUIET ${module})
  if(LCDKIT_${feature} AND LCDKIT_PC_${feature}_FOUND)
    target_compile_definitions(lcdkit-objects PRIVATE HAVE_${feature})
    target_include_directories(lcdkit-objects SYSTEM PRIVATE ${LCDKIT_PC_${feature}_INCLUDE_DIRS})
  else()
    message(STATUS "lcdkit: building without ${module}")
  endif()
endfunction()
lcdkit_use_if_found(SVG librsvg-2.0>=2.52)
lcdkit_use_if_found(WEBP libwebpdemux)
lcdkit_use_if_found(FONTCONFIG fontconfig)
lcdkit_use_if_found(ISAL libisal>=2.30)
lcdkit_use_if_found(JSON jansson>=2.11)
target_include_directories(lcdkit-objects SYSTEM PRIVATE ${LCDKIT_HARFBUZZ_INCLUDE_DIRS})

if(NOT APPLE)
  configure_file(../cmake/private.map.in private.map @ONLY)
  target_link_options(lcdkit PRIVATE LINKER:--version-script,${CMAKE_CURRENT_BINARY_DIR}/private.map)
endif()

if(LCDKIT_PUSH)
  pkg_check_modules(LCDKIT_PUSH_LIBS QUIET IMPORTED_TARGET libftdi1>=1.5 libusb-1.0)
  if(LCDKIT_FTDI AND LCDKIT_PUSH_LIBS_FOUND)
    lcdkit_add_library(lcdkit-push bus bus/ftdi hookup driver sim display)
    target_link_libraries(lcdkit-push-objects PUBLIC PkgConfig::LCDKIT_PUSH_LIBS)
  else()
    message(STATUS "lcdkit: building without libftdi1, so lcdpush has only Linux I2C and the simulator")
    lcdkit_add_library(lcdkit-push bus bus/no_ftdi hookup driver sim display)
  endif()
  target_link_libraries(lcdkit-push-objects PUBLIC m)
  target_link_libraries(lcdkit-push-static PUBLIC lcdkit-static)
  target_link_libraries(lcdkit-push PUBLIC lcdkit)
  # So that it finds the liblcdkit that was installed beside it, under any prefix.
  set_target_properties(lcdkit-push PROPERTIES INSTALL_RPATH
                        "$<IF:$<PLATFORM_ID:Darwin>,@loader_path,$ORIGIN>")
  if(NOT APPLE AND NOT LCDKIT_SANITIZE)
    # Names the function that lacks PRIVATE_API now, and not at a user's first call.
    target_link_options(lcdkit-push PRIVATE LINKER:--no-undefined)
  endif()
endif()
