/* What people call panels, beside their proper names. */
#ifndef PANEL_NICKNAMES_H
#define PANEL_NICKNAMES_H

#include "core/error.h"

/* Reads "1602", "lcd2004", "16x2" or "wh1602b" as a panel's name with its keys. */
bool nickname_resolve(const char *name, char *spec, size_t size);
/* A usage error that suggests panels of the kind that the name seems to mean. */
bool fail_unknown_panel(const char *name, lcdkit_error *err);

#endif
