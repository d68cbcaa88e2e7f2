/* The grid that clients see, and how their text becomes one character for each cell of it. */
#ifndef LCDKIT_SERVER_LETTERING_H
#define LCDKIT_SERVER_LETTERING_H

#include "convert/asset.h"
#include "text/repertoire.h"

enum { MOST_TEXT_CELLS = 1024 };
/* The second cell of a wide character, such as a Chinese one, on a graphic panel. */
enum { RIGHT_HALF = FIRST_PIECE_CODE };

/* It must not move once it is open. */
struct lettering {
    const lcdkit_options *options;
    bool in_cells; /* the panel is a character display */
    struct cell_screen shape;
    struct text_job job;
    struct repertoire repertoire; /* of a character display */
    struct font ascii;            /* of a graphic panel; it decides the size of a cell */
};

/* The options must outlive it. End with lettering_close(), whatever the result. */
bool lettering_open(struct lettering *lettering, const lcdkit_options *options, lcdkit_error *err);
/*
 * Replaces `cells` with the text from left to right, in characters that the panel can show. Text
 * that is not valid UTF-8 is read as Latin-1.
 */
bool lettering_convert(struct lettering *lettering, const char *text, struct codes *cells,
                       lcdkit_error *err);
void lettering_close(struct lettering *lettering);

#endif
