/* From what the user typed to a panel. */
#ifndef PANEL_NAMES_H
#define PANEL_NAMES_H

#include "panel/panel.h"

/* Reads "NAME[,key=value...]". */
bool panel_parse(const char *text, struct panel *panel, lcdkit_error *err);

#endif
