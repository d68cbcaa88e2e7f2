/* The pictures that a folder stands for. */
#ifndef LCDKIT_CONVERT_PICTURE_FOLDER_H
#define LCDKIT_CONVERT_PICTURE_FOLDER_H

#include "core/buffer.h"

/*
 * Adds their paths, and fails if there are none. They are known by their extension, so that a
 * damaged picture is an error and does not drop out. Notes tell what is left out. They are in byte
 * order, or `as_frames` in the order of their numbers.
 */
bool folder_add_pictures(const char *folder, bool as_frames, const struct notes *notes,
                         struct strings *paths, lcdkit_error *err);

#endif
