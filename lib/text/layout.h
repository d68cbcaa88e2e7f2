/* Breaks text into lines, puts each in reading order, and places them. The unit is the caller's: a
 * dot or a cell. */
#ifndef TEXT_LAYOUT_H
#define TEXT_LAYOUT_H

#include "text/flow.h"
#include "text/text.h"

/* The room that one character takes, measured from the pen. A character that is drawn as part of
 * another takes no room. */
struct measure {
    int32_t kerning; /* against the character before it */
    int32_t left, right;
    int32_t advance;
};

struct line {
    size_t start, end;
    int32_t width;
    bool right_to_left;
};

/* A character, and where its pen is in its line. */
struct placed {
    uint32_t index;
    int32_t x;
};

/* Set the first group, and end with layout_free(). */
struct text_layout {
    const struct measure
        *measures; /* one for each character of the text; for a soft hyphen, a hyphen's */
    const struct flow *flows;
    int32_t width, height; /* of the screen; 0 to take what the text needs */
    int32_t line_height, line_pitch;
    int32_t scroll_step; /* sideways, in one frame */

    struct line *lines;
    size_t count;
    struct placed *order; /* from each line's start to its end, its characters from left to right */
    int32_t widest;
    int32_t step_x, step_y;
    size_t frames;
};

/* Text that does not fit is cut, with a note or, if the job is strict, an error; or it scrolls. */
bool layout_text(const struct text_job *job, struct text_layout *layout, lcdkit_error *err);

/* The first step of that: it makes `lines` and `order`, from only the measures and the flows. */
bool layout_break_lines(const struct codes *text, int32_t room, struct text_layout *layout,
                        lcdkit_error *err);
/* True for a soft hyphen, unless the line is broken after it. */
bool line_hides(const struct codes *text, size_t index, const struct line *line);

/* Calls `place` for each character that shows in a frame, with its pen and the top of its line. */
void layout_walk(const struct text_job *job, const struct text_layout *layout, size_t frame,
                 void (*place)(void *context, size_t index, int32_t x, int32_t y), void *context);

/* Takes the characters of one line in the order of the text, and puts them from left to right. */
void layout_reorder(struct placed *order, size_t count, const struct flow *flows);

/* How long a frame of scrolling text stays, given the time for one step. The ends linger. */
int32_t layout_delay(const struct text_layout *layout, size_t frame, int32_t step_ms);
void layout_free(struct text_layout *layout);

#endif
