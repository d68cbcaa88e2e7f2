/* A display on the simulator, opened through the public API. */
#ifndef TESTS_SUPPORT_SESSION_H
#define TESTS_SUPPORT_SESSION_H

#include "display/display.h"
#include "support/support.h"

struct session {
    lcdkit_options *options;
    lcdkit_display *display;
};

/* `settings` is "name value name value ..."; the device is "sim" unless it says otherwise. */
struct session session_open(const char *settings);
void session_close(struct session *session);
/* Shows dots of the panel's size, asserts that the glass has them, and returns the cycles spent. */
uint64_t session_show(struct session *session, const struct bitmap *dots);
/* A random picture that the panel can show exactly, and a random change to one. */
struct bitmap session_random_picture(const struct session *session, uint64_t *seed);
void session_random_change(const struct session *session, uint64_t *seed, struct bitmap *dots);
/* Moves the picture up, and brings in noise. */
void session_scroll(uint64_t *seed, int32_t rows, struct bitmap *dots);

#endif
