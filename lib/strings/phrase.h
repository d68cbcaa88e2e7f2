/* The three things that strings can become. Each gives the sequence of every phrase one frame. */
#ifndef STRINGS_PHRASE_H
#define STRINGS_PHRASE_H

#include "strings/phrasebook.h"
#include "text/fallback.h"

struct phrase_job {
    struct text_job text;
    struct notes notes; /* about the phrase in hand */
    struct phrasebook *book;
    struct sequence *sequences; /* language by language */
};

/* ROM and CGRAM codes, with what they show. */
bool phrases_to_cells(struct phrase_job *job, struct cell_screen shape, lcdkit_error *err);
/* Shaped bitmaps. */
bool phrases_to_dots(struct phrase_job *job, lcdkit_error *err);
/* A font of their characters and those of `extra`, and each as that font draws it. */
bool phrases_to_font(struct phrase_job *job, const struct codes *extra, struct font *font,
                     lcdkit_error *err);

/* Makes the notes that follow be about this phrase. */
void phrase_address(struct phrase_job *job, const struct phrase *phrase);
/* The same, and takes the phrase as the text. */
bool phrase_begin(struct phrase_job *job, const struct phrase *phrase, lcdkit_error *err);
/* Fills each `shown`, for a display that draws a character at a time from the left. */
bool phrases_arrange(struct phrase_job *job, can_show_fn *can_show, const void *context,
                     const char *cause, lcdkit_error *err);

#endif
