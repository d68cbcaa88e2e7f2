/*
 * lcdkit-push: frames shown on a panel, through an FTDI adapter, an I2C bus of Linux or the
 * simulator. See lcdkit(3).
 * The conventions of <lcdkit/lcdkit.h> hold here too.
 */
#ifndef LCDKIT_PUSH_H
#define LCDKIT_PUSH_H

#include <lcdkit/lcdkit.h>

#ifdef __cplusplus
extern "C" {
#endif

/** A panel, and the open adapter that it is wired to. */
typedef struct lcdkit_display lcdkit_display;

/**
 * Opens the adapter of the option "device" for the panel of "panel". The glass keeps what it shows
 * until the first frame. The other options that apply are those under PUSH OPTIONS in lcdpush(1).
 */
LCDKIT_API lcdkit_status lcdkit_display_open(const lcdkit_options *options,
                                             lcdkit_display **display, lcdkit_error *err);

/**
 * Shows one frame, centred, of an asset that was made for the same panel. Only what has changed is
 * sent. After LCDKIT_ERROR_ADAPTER, reconnect or close.
 */
LCDKIT_API lcdkit_status lcdkit_display_show(lcdkit_display *display, const lcdkit_asset *asset,
                                             size_t frame, lcdkit_error *err);

/**
 * Does what is due between frames: notices a lost adapter, refreshes the panel, and feeds its
 * clock. Call it ten times a second while idle, or every 10 ms if the display supplies the clock.
 */
LCDKIT_API lcdkit_status lcdkit_display_keep_alive(lcdkit_display *display, lcdkit_error *err);

/** Whether the panel's clock comes from the adapter, so that the picture ends with the display. */
LCDKIT_API bool lcdkit_display_supplies_clock(const lcdkit_display *display);

/**
 * Switches the display off, which on an SED1520 is power save, and stops a supplied clock. The next
 * frame, or lcdkit_display_reconnect(), switches it on.
 */
LCDKIT_API lcdkit_status lcdkit_display_switch_off(lcdkit_display *display, lcdkit_error *err);

/** Tries once to open the adapter again, and redraws the last frame that was asked for. */
LCDKIT_API lcdkit_status lcdkit_display_reconnect(lcdkit_display *display, lcdkit_error *err);

/** Makes an asset of what the simulated glass shows. For a real panel, `*glass` is NULL. */
LCDKIT_API lcdkit_status lcdkit_display_capture(const lcdkit_display *display, lcdkit_asset **glass,
                                                lcdkit_error *err);

/**
 * Resets the panel and tests the wiring, overwriting the picture. A fault is LCDKIT_ERROR_MISMATCH,
 * and the error names it. If another --wiring cures it, the display goes on with that one.
 * Each check that passes is given as a note, and so is what cannot be checked.
 */
LCDKIT_API lcdkit_status lcdkit_display_diagnose(lcdkit_display *display, lcdkit_error *err);

/**
 * Times the adapter for about a second, and makes the lines that belong in a bug report. It notes
 * an adapter that is quicker than lcdkit counts on. Release the text with free().
 */
LCDKIT_API lcdkit_status lcdkit_display_describe(lcdkit_display *display, char **text,
                                                 lcdkit_error *err);

/** Later releases may add counters. Times are counted from the commands sent, not measured. */
typedef enum lcdkit_counter {
    LCDKIT_COUNT_FRAMES,
    LCDKIT_COUNT_FRAME_CYCLES, /**< Bus cycles spent on frames. */
    LCDKIT_COUNT_FRAME_NS,
    LCDKIT_COUNT_FRAME_BYTES,  /**< Sent over USB for frames. */
    LCDKIT_COUNT_START_CYCLES, /**< Bus cycles spent on starting the panel. */
    LCDKIT_COUNT_START_NS
} lcdkit_counter;

/** A total since the display was opened; 0 for an unknown counter. */
LCDKIT_API uint64_t lcdkit_display_count(const lcdkit_display *display, lcdkit_counter counter);

/**
 * Waits until the adapter has run everything, leaves the pins driven, and frees the display,
 * whatever the result. Accepts NULL.
 */
LCDKIT_API lcdkit_status lcdkit_display_close(lcdkit_display *display, lcdkit_error *err);

/** Makes the guide that 'lcdpush wiring' prints. Release it with free(). */
LCDKIT_API lcdkit_status lcdkit_wiring_describe(const lcdkit_options *options, char **text,
                                                lcdkit_error *err);

/** Makes the table that 'lcdpush list' prints, disturbing no adapter. Release it with free(). */
LCDKIT_API lcdkit_status lcdkit_adapters_describe(char **text, lcdkit_error *err);

#ifdef __cplusplus
}
#endif

#endif
