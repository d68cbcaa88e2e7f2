/*
 * lcdkit: pictures, fonts and text as the bytes of an LCD controller. See lcdkit(3).
 *
 * Every object is opaque, and its free function accepts NULL. A call that fails returns a status
 * other than LCDKIT_OK, fills `err`, and sets the object that it was to make to NULL. Separate
 * objects may be used from separate threads. Wherever a path is taken, "-" means standard input
 * or standard output.
 */
#ifndef LCDKIT_LCDKIT_H
#define LCDKIT_LCDKIT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include <lcdkit/error.h>

#ifdef __cplusplus
extern "C" {
#endif

/** The library's version, such as "1.2.0". */
LCDKIT_API const char *lcdkit_version(void);

/** Makes the table that 'lcdconv panels' prints. Release it with free(). */
LCDKIT_API lcdkit_status lcdkit_panels_describe(char **text, lcdkit_error *err);

/** Settings for a conversion or a display. Whatever is made from them keeps its own copy. */
typedef struct lcdkit_options lcdkit_options;

/** Makes options with every default in force. */
LCDKIT_API lcdkit_status lcdkit_options_new(lcdkit_options **options, lcdkit_error *err);

/**
 * Sets an option by the long name and value that lcdconv(1) and lcdpush(1) give it, such as
 * ("panel", "wg12232a"). A switch takes NULL, "yes" or "no". Both strings are copied. After a
 * failure the options are as they were.
 */
LCDKIT_API lcdkit_status lcdkit_options_set(lcdkit_options *options, const char *name,
                                            const char *value, lcdkit_error *err);

/** Takes a warning or hint: one sentence, safe to print, valid only during the call. */
typedef void lcdkit_note_handler(void *context, const char *message);

/** Sets where notes go. Without a handler they are dropped. */
LCDKIT_API void lcdkit_options_on_note(lcdkit_options *options, lcdkit_note_handler *handler,
                                       void *context);

LCDKIT_API void lcdkit_options_free(lcdkit_options *options);

/** The result of a conversion: frames ready for a panel, or a font. */
typedef struct lcdkit_asset lcdkit_asset;

/**
 * Converts one or more picture files. A folder stands for the pictures in it. With the option
 * "animate", they become the frames of one animation, in the order of their numbers.
 */
LCDKIT_API lcdkit_status lcdkit_asset_from_pictures(const lcdkit_options *options,
                                                    const char *const *paths, size_t count,
                                                    lcdkit_asset **asset, lcdkit_error *err);

/**
 * Converts a picture in memory: one byte a pixel, 0 black to 255 white, rows without padding. For
 * an animation, put its frames one after the other, give the height of all together, and set the
 * options "animate" and "tile".
 */
LCDKIT_API lcdkit_status lcdkit_asset_from_pixels(const lcdkit_options *options,
                                                  const uint8_t *pixels, int32_t width,
                                                  int32_t height, lcdkit_asset **asset,
                                                  lcdkit_error *err);

/** Converts a font; further ones are its fallbacks. With none, it is the built-in font. */
LCDKIT_API lcdkit_status lcdkit_asset_from_fonts(const lcdkit_options *options,
                                                 const char *const *paths, size_t count,
                                                 lcdkit_asset **asset, lcdkit_error *err);

/** Lays out `text`, or if that is NULL, the file of the option "file", else standard input. */
LCDKIT_API lcdkit_status lcdkit_asset_from_text(const lcdkit_options *options, const char *text,
                                                lcdkit_asset **asset, lcdkit_error *err);

/**
 * Converts files of named strings, one for each language; see lcdkit-strings(5). The frames are
 * their previews.
 */
LCDKIT_API lcdkit_status lcdkit_asset_from_strings(const lcdkit_options *options,
                                                   const char *const *paths, size_t count,
                                                   lcdkit_asset **asset, lcdkit_error *err);

/** Reads the pictures back from C source, as 'lcdconv decode' does. */
LCDKIT_API lcdkit_status lcdkit_asset_from_header(const lcdkit_options *options, const char *path,
                                                  lcdkit_asset **asset, lcdkit_error *err);

/** Draws a test pattern of lcdpush(1), such as "border" or "blank", for the options' panel. */
LCDKIT_API lcdkit_status lcdkit_asset_from_pattern(const lcdkit_options *options, const char *name,
                                                   lcdkit_asset **asset, lcdkit_error *err);

/**
 * Makes the firmware library for the options' panel; see lcdkit-firmware(3). The asset has no
 * frames, and can be written only as C.
 */
LCDKIT_API lcdkit_status lcdkit_asset_from_firmware(const lcdkit_options *options,
                                                    lcdkit_asset **asset, lcdkit_error *err);

/** A screen file, and what its values read now. lcdscreen(5) defines the file. */
typedef struct lcdkit_screen lcdkit_screen;

/**
 * Reads a screen file, converts its items and proves that they fit. Each value starts as its
 * example. If the file has several faults, the error is the first, and each of the others is a
 * note.
 */
LCDKIT_API lcdkit_status lcdkit_screen_load(const lcdkit_options *options, const char *path,
                                            lcdkit_screen **screen, lcdkit_error *err);

/**
 * Sets a value, as --set NAME=VALUE does. "screen" and "language" are values too, and "time_ms" is
 * the clock. After a failure, nothing has changed.
 */
LCDKIT_API lcdkit_status lcdkit_screen_set(lcdkit_screen *screen, const char *name,
                                           const char *value, lcdkit_error *err);

/**
 * Draws the screen as its values are now. If none but the clock has been set, the asset has a frame
 * for each screen in each language. As C, it is the whole file. It may outlast the screen.
 */
LCDKIT_API lcdkit_status lcdkit_asset_from_screen(const lcdkit_screen *screen, lcdkit_asset **asset,
                                                  lcdkit_error *err);

/** Accepts NULL. */
LCDKIT_API void lcdkit_screen_free(lcdkit_screen *screen);

/** The number of frames, over all the files; 0 for a font. */
LCDKIT_API size_t lcdkit_asset_frame_count(const lcdkit_asset *asset);

/** How long a frame is meant to stay, in milliseconds; 0 for a lone still or past the end. */
LCDKIT_API int32_t lcdkit_asset_frame_delay(const lcdkit_asset *asset, size_t frame);

/**
 * The name of the picture or string that a frame belongs to, without the prefix of a table. It is
 * empty if nothing names the frame, and NULL past the end. It lasts as long as the asset. Strings
 * have one frame each, and come language by language.
 */
LCDKIT_API const char *lcdkit_asset_frame_name(const lcdkit_asset *asset, size_t frame);

/**
 * Gives the size of a frame in dots. Past the end, it gives 0 by 0 and returns false. With the
 * panel's key rotate, the size and the bytes are those of the turned frame.
 */
LCDKIT_API bool lcdkit_asset_frame_size(const lcdkit_asset *asset, size_t frame, int32_t *width,
                                        int32_t *height);

/**
 * Gives the bytes of one frame, uncompressed: its dots in the asset's layout, its character codes,
 * or the string as the C header holds it. Release `*data` with free(). A NUL follows it, which
 * `*size` does not count.
 */
LCDKIT_API lcdkit_status lcdkit_asset_frame_bytes(const lcdkit_asset *asset, size_t frame,
                                                  uint8_t **data, size_t *size, lcdkit_error *err);

/**
 * The 64 bytes that the CGRAM of an HD44780 must hold to show the codes of a frame. They last as
 * long as the asset. It is NULL for any other frame, and past the end.
 */
LCDKIT_API const uint8_t *lcdkit_asset_frame_cgram(const lcdkit_asset *asset, size_t frame);

/**
 * Encodes the asset in a format of lcdconv(1); "bin" gives the controller's RAM bytes. Release
 * `*data` with free(). A NUL follows it, which `*size` does not count.
 */
LCDKIT_API lcdkit_status lcdkit_asset_encode(const lcdkit_asset *asset, const char *format,
                                             uint8_t **data, size_t *size, lcdkit_error *err);

LCDKIT_API void lcdkit_asset_free(lcdkit_asset *asset);

/** Files that are gathered in memory and then written together, or not at all. */
typedef struct lcdkit_output lcdkit_output;

LCDKIT_API lcdkit_status lcdkit_output_new(lcdkit_output **output, lcdkit_error *err);

/**
 * Encodes the asset for `path`, in the format that its options name, or else that of the
 * extension. A ".c" file brings its ".h". Refuses a path that is already an output or that any
 * asset was read from. The asset can be freed afterwards.
 */
LCDKIT_API lcdkit_status lcdkit_output_add(lcdkit_output *output, const lcdkit_asset *asset,
                                           const char *path, lcdkit_error *err);

/** Declares a further input, such as a script: never overwritten, and named in a depfile. */
LCDKIT_API lcdkit_status lcdkit_output_add_input(lcdkit_output *output, const char *path,
                                                 lcdkit_error *err);

/** Adds a file of make rules that tie the outputs added so far to their inputs. */
LCDKIT_API lcdkit_status lcdkit_output_add_depfile(lcdkit_output *output, const char *path,
                                                   lcdkit_error *err);

typedef enum lcdkit_write_mode {
    LCDKIT_WRITE_ALL,
    LCDKIT_WRITE_CHANGED, /**< Leave a file untouched if its bytes would not change. */
    LCDKIT_WRITE_NOTHING  /**< Only compare: LCDKIT_ERROR_MISMATCH names the stale files. */
} lcdkit_write_mode;

/** No file is replaced until all have been written in full under other names. */
LCDKIT_API lcdkit_status lcdkit_output_write(const lcdkit_output *output, lcdkit_write_mode mode,
                                             lcdkit_error *err);

LCDKIT_API void lcdkit_output_free(lcdkit_output *output);

/** Cuts bytes that arrive piecemeal into frames. */
typedef struct lcdkit_stream lcdkit_stream;

typedef enum lcdkit_stream_kind {
    LCDKIT_STREAM_PICTURES, /**< PBM, PGM or PPM frames. */
    LCDKIT_STREAM_TEXT      /**< Screens of text, each ended by a form feed. */
} lcdkit_stream_kind;

LCDKIT_API lcdkit_status lcdkit_stream_new(const lcdkit_options *options, lcdkit_stream_kind kind,
                                           lcdkit_stream **stream, lcdkit_error *err);

/**
 * Reads up to the end of one frame, and moves `*data` and `*size` past what it used. A `*size` of
 * 0 says that the input has ended. A whole frame replaces one that has not been taken.
 */
LCDKIT_API lcdkit_status lcdkit_stream_feed(lcdkit_stream *stream, const uint8_t **data,
                                            size_t *size, lcdkit_error *err);

/** Converts the newest whole frame. If there is none, `*asset` is NULL and the call succeeds. */
LCDKIT_API lcdkit_status lcdkit_stream_take(lcdkit_stream *stream, lcdkit_asset **asset,
                                            lcdkit_error *err);

LCDKIT_API void lcdkit_stream_free(lcdkit_stream *stream);

#ifdef __cplusplus
}
#endif

#endif
