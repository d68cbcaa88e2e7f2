/* The icons that a client can name. */
#ifndef LCDKIT_SERVER_ICONS_H
#define LCDKIT_SERVER_ICONS_H

#include "cells/cells.h"

enum { ICON_BLOCK, ICON_HEART_OPEN, ICON_HEART_FILLED };
enum { ICON_ROWS = 7 };

struct server_icon {
    const char *name;
    char plain; /* what a character display shows if it has no CGRAM slot for the icon */
    uint8_t rows[ICON_ROWS]; /* bit 4 is leftmost */
};

/* The name may be in any letter case. If it is unknown, `index` stays as it is. */
bool server_icon_find(const char *name, int32_t *index);
const struct server_icon *server_icon_at(int32_t index);

#endif
