/* The controllers that lcdkit knows. */
#ifndef PANEL_CONTROLLERS_H
#define PANEL_CONTROLLERS_H

#include "panel/panel.h"

/* The controllers in order, then NULL. */
const struct controller *controller_at(size_t index);

#endif
