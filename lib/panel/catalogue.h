/* The modules that lcdkit knows by name. */
#ifndef PANEL_CATALOGUE_H
#define PANEL_CATALOGUE_H

#include "panel/panel.h"

/* The modules in order, then NULL. */
const struct module *catalogue_module(size_t index);
/* By name or full part number, in any letter case; NULL if there is none. */
const struct module *catalogue_find(const char *name);

/* Whether a full part number is that of the module's datasheet. A # at its end does not count. */
bool part_is_listed(const char *name, const struct module *module);
/* Whether a Winstar part number names the Cyrillic ROM. */
bool part_is_cyrillic(const char *name);
/* The pins beside the signals that most modules have, ended by an empty one. */
const struct module_pin *catalogue_usual_supplies(bool has_vee)
    PRIVATE_API(catalogue_usual_supplies);

#endif
