/* --animate: several files are read as if they were the frames of one. */
#ifndef LCDKIT_CONVERT_ANIMATION_H
#define LCDKIT_CONVERT_ANIMATION_H

#include "core/buffer.h"
#include "dots/picture.h"

/* Sorts files and folders by their numbers, unless one is named twice, as no wildcard would do. */
bool animation_sort_operands(struct strings *operands, lcdkit_error *err);
/* Notes what is odd about the numbers of frames that are in their order. */
void animation_note_numbering(const struct strings *paths, const struct notes *notes);
/* Whether pictures in any order look like frames, and not like a set of icons or digits. */
bool looks_like_animation(const struct strings *paths);
/* Appends a file name for all the frames, as walk.png for walk_1.png and walk_2.png; or "-". */
void animation_file_name(const struct strings *paths, struct buffer *name);

/* As picture_load(). An error that no single file causes begins with the subject of the notes. */
bool animation_load(struct picture *picture, const struct strings *paths, lcdkit_error *err);

#endif
