# The libraries that lcdconv needs, as one archive, from the sources that tools/cross has unpacked.
# Only the parts that it calls are compiled, which is also quicker than a dozen configure scripts.
cmake_minimum_required(VERSION 3.18)
project(lcdkit-bundle C CXX)
set(SOURCES "" CACHE PATH "A folder for each of Debian's source packages")
set(RUNTIME_NOTICES "" CACHE STRING "The copyright files of the compiler's own libraries")

set(made ${PROJECT_BINARY_DIR}/include)
set(public ${made} zlib freetype/include libjpeg-turbo giflib utf8proc harfbuzz/src fribidi/lib
    libwebp/src libstb jansson/src)
list(TRANSFORM public PREPEND ${SOURCES}/ REGEX "^[a-z0-9-]+(/[a-z]+)?$")
add_library(lcdkit-bundle STATIC ${PROJECT_BINARY_DIR}/licences.c)
target_include_directories(lcdkit-bundle INTERFACE ${public})
target_compile_definitions(lcdkit-bundle INTERFACE UTF8PROC_STATIC FRIBIDI_LIB_STATIC)
export(TARGETS lcdkit-bundle FILE bundle.cmake)
add_compile_options(-w -ffp-contract=off -ffunction-sections -fdata-sections)

# add_part(<package> FILES <pattern>... [INCLUDES <folder>...] [DEFINES <macro>...])
function(add_part package)
  cmake_parse_arguments(part "" "" "FILES;INCLUDES;DEFINES" ${ARGN})
  list(TRANSFORM part_FILES PREPEND ${SOURCES}/${package}/)
  list(TRANSFORM part_INCLUDES PREPEND ${SOURCES}/)
  file(GLOB files ${part_FILES})
  add_library(${package} OBJECT ${files})
  target_include_directories(${package} PRIVATE ${made} ${part_INCLUDES})
  target_compile_definitions(${package} PRIVATE ${part_DEFINES})
  target_sources(lcdkit-bundle PRIVATE $<TARGET_OBJECTS:${package}>)
endfunction()

add_part(zlib FILES adler32.c compress.c crc32.c deflate.c inf*.c trees.c zutil.c)
add_part(giflib FILES dgif_lib.c egif_lib.c gif_err.c gif_hash.c gifalloc.c openbsd-reallocarray.c)
add_part(utf8proc FILES utf8proc.c DEFINES UTF8PROC_STATIC)
add_part(brotli FILES c/common/*.c c/dec/*.c INCLUDES brotli/c/include)
add_part(libwebp FILES src/dec/*.c src/demux/*.c src/dsp/*.c src/utils/*.c INCLUDES libwebp)

configure_file(${SOURCES}/libpng1.6/scripts/pnglibconf.h.prebuilt ${made}/pnglibconf.h COPYONLY)
add_part(libpng1.6 FILES png.c pngerror.c pngget.c pngmem.c pngr*.c pngset.c pngtrans.c pngw*.c
         INCLUDES zlib)

# With the options of Debian's own build, so that the glyphs are the same.
set(modules autofit/autofit bdf/bdf bzip2/ftbzip2 cff/cff cid/type1cid gxvalid/gxvalid gzip/ftgzip
    lzw/ftlzw otvalid/otvalid pcf/pcf pfr/pfr psaux/psaux pshinter/pshinter psnames/psnames
    raster/raster sdf/sdf sfnt/sfnt smooth/smooth svg/svg truetype/truetype type1/type1
    type42/type42 winfonts/winfnt base/ftbase base/ftbbox base/ftbdf base/ftbitmap base/ftdebug
    base/ftglyph base/ftinit base/ftmm base/ftsystem base/ftwinfnt)
list(TRANSFORM modules REPLACE ".+" "src/\\0.c")
add_part(freetype FILES ${modules} INCLUDES freetype/include zlib libpng1.6 brotli/c/include
         DEFINES FT2_BUILD_LIBRARY FT_CONFIG_OPTION_SYSTEM_ZLIB FT_CONFIG_OPTION_USE_PNG
         FT_CONFIG_OPTION_USE_BROTLI)

add_part(harfbuzz FILES src/harfbuzz.cc INCLUDES freetype/include
         DEFINES HAVE_FREETYPE HB_NO_GETENV HB_NO_SETLOCALE HB_NO_OPEN
         $<$<PLATFORM_ID:Emscripten>:HB_NO_MT>)
target_compile_options(harfbuzz PRIVATE -Os -fno-exceptions -fno-rtti -fno-threadsafe-statics)

set(SIZEOF_INT 4)
configure_file(${SOURCES}/fribidi/lib/fribidi-config.h.in ${made}/fribidi-config.h)
add_part(fribidi FILES lib/fribidi-[abjmrs]*.c lib/fribidi.c INCLUDES fribidi/lib
         DEFINES FRIBIDI_LIB_STATIC HAVE_STDLIB_H HAVE_STRING_H HAVE_STRINGIZE STDC_HEADERS)

configure_file(${SOURCES}/libunistring/lib/unilbrk.in.h ${made}/unilbrk.h COPYONLY)
configure_file(${SOURCES}/libunistring/lib/unitypes.in.h ${made}/unitypes.h COPYONLY)
file(CONFIGURE OUTPUT ${made}/unistring/stdint.h CONTENT "#include <stdint.h>\n")
file(CONFIGURE OUTPUT ${made}/unistring/localcharset.h CONTENT "")
file(CONFIGURE OUTPUT ${made}/config.h CONTENT "")
add_part(libunistring FILES lib/unilbrk/u32-possible-linebreaks.c lib/unilbrk/lbrktables.c)
target_compile_options(libunistring PRIVATE "SHELL:-idirafter ${SOURCES}/libunistring/lib")

set(json_inline inline)
set(json_have_long_long 1)
set(json_have_localeconv 1)
set(json_have_atomic_builtins 0)
set(json_have_sync_builtins 0)
configure_file(${SOURCES}/jansson/src/jansson_config.h.in ${made}/jansson_config.h)
file(CONFIGURE OUTPUT ${made}/jansson_private_config.h CONTENT "")
add_part(jansson FILES src/*.c DEFINES HAVE_STDINT_H HAVE_UNISTD_H)

set(JPEG_LIB_VERSION 62)
set(LIBJPEG_TURBO_VERSION_NUMBER 0)
set(VERSION 0)
set(BITS_IN_JSAMPLE 8)
set(D_ARITH_CODING_SUPPORTED 1)
set(MEM_SRCDST_SUPPORTED 1)
set(INLINE inline)
set(SIZE_T ${CMAKE_SIZEOF_VOID_P})
foreach(header jconfig.h jconfigint.h jversion.h)
  configure_file(${SOURCES}/libjpeg-turbo/${header}.in ${made}/${header})
endforeach()
set(modules aricom comapi dapimin dapistd darith datasrc dcoefct dcolor ddctmgr dhuff dinput dmainct
    dmarker dmaster dmerge dphuff dpostct dsample error idctflt idctfst idctint idctred memmgr memnobs
    quant1 quant2 simd_none utils)
list(TRANSFORM modules REPLACE ".+" "j\\0.c")
add_part(libjpeg-turbo FILES ${modules} DEFINES NO_GETENV NO_PUTENV)

# The notices, followed by the licences that they only point to.
file(GLOB notices ${SOURCES}/*/debian/copyright)
file(READ ${PROJECT_SOURCE_DIR}/LICENSE text)
foreach(notice IN LISTS notices RUNTIME_NOTICES)
  string(REGEX REPLACE "(/debian)?/copyright$" "" package "${notice}")
  get_filename_component(package "${package}" NAME)
  file(READ ${notice} part)
  string(APPEND text "\n======== ${package} ========\n\n${part}")
endforeach()
foreach(licence LGPL-2.1 LGPL-3 GPL-3 Apache-2.0)
  file(READ /usr/share/common-licenses/${licence} part)
  string(APPEND text "\n======== ${licence} ========\n\n${part}")
endforeach()
string(HEX "${text}" bytes)
string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${bytes}")
file(CONFIGURE OUTPUT licences.c CONTENT "const char bundled_licences[] = \"${bytes}\";\n" @ONLY)
