/* Breaks text into lines and places them. The unit is the caller's: a dot or a cell. */
#ifndef TEXT_LAYOUT_H
#define TEXT_LAYOUT_H

#include "text/text.h"

/* The room that one character takes, from the pen. */
struct measure {
    int32_t kerning; /* against the character before it */
    int32_t left, right;
    int32_t advance;
};

struct line {
    size_t start, end;
    int32_t indent; /* how far its first ink reaches left of the pen */
    int32_t width;
};

/* Set the first group, and end with layout_free(). */
struct text_layout {
    const struct measure *measures; /* one for each character of the text */
    int32_t width, height;          /* of the screen; 0 to take what the text needs */
    int32_t line_height, line_pitch;
    int32_t scroll_step; /* sideways, in one frame */

    struct line *lines;
    size_t count;
    int32_t widest;
    int32_t step_x, step_y;
    size_t frames;
};

/* Text that does not fit is cut, with a note or, if the job is strict, an error; or it scrolls. */
bool layout_text(const struct text_job *job, struct text_layout *layout, lcdkit_error *err);

/* Calls `place` for each character that shows in a frame, with its pen and the top of its line. */
void layout_walk(const struct text_job *job, const struct text_layout *layout, size_t frame,
                 void (*place)(void *context, size_t index, int32_t x, int32_t y), void *context);

/* How long a frame of scrolling text stays, given the time for one step. The ends linger. */
int32_t layout_delay(const struct text_layout *layout, size_t frame, int32_t step_ms);
void layout_free(struct text_layout *layout);

#endif
