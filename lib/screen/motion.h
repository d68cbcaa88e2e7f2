/* The views of a screen file as time passes, for a preview that moves. */
#ifndef LCDKIT_SCREEN_MOTION_H
#define LCDKIT_SCREEN_MOTION_H

#include "emit/timeline.h"
#include "screen/screen_file.h"

/* For so many views, which stand still so far. The file must outlast it. NULL on failure. */
struct motion *screen_motion_new(const struct screen_file *file, size_t views, lcdkit_error *err);
/* Keeps a copy of the readings if the view moves with them. Their clock is its start. */
bool screen_motion_set_view(struct motion *motion, size_t view, const struct readings *readings,
                            lcdkit_error *err);

#endif
