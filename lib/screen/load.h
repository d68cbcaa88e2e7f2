/* From the path of a screen file to what is drawn: parse, convert the items, finish, and prove. */
#ifndef LCDKIT_SCREEN_LOAD_H
#define LCDKIT_SCREEN_LOAD_H

#include "screen/screen_file.h"

/* The file has one user. End with screen_file_release(). NULL on failure. */
struct screen_file *screen_file_load(const lcdkit_options *options, const char *path,
                                     lcdkit_error *err);
/*
 * The same for an editor: the faults go to `each_fault`, and an item that has one draws nothing.
 * NULL if the faults leave nothing to draw. `is_hasty` leaves out the search for too many glyphs,
 * which is too slow for a drag.
 */
struct screen_file *screen_file_draft(const lcdkit_options *options, const char *path,
                                      bool is_hasty, const struct notes *each_fault);
/*
 * Converts the file again, from the source that it was loaded from. For each value, `texts` has
 * NULL, or a text that is written into the items in its place. The items keep their boxes, so the
 * readings of `model` suit the result. Only the notes of those items are given.
 */
struct screen_file *screen_file_with_texts(const struct screen_file *model,
                                           const char *const *texts, const struct notes *notes,
                                           lcdkit_error *err);

#endif
