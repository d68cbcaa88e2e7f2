/*
 * What the page's screen editor calls. Words are each ended by a NUL. The results are JSON, and
 * screen_types.d.ts describes them.
 */
#ifndef WEB_SCREEN_BRIDGE_H
#define WEB_SCREEN_BRIDGE_H

#include "bridge.h"
#include "screen/screen_file.h"
#include "script/source.h"

/* The value and the help of every option. */
void page_screen_options(void);
/*
 * Takes the path of a screen file, and options. A panel among them counts only if the file names
 * none. Describes the file, even if it has faults, and keeps it for page_screen_draw(). For
 * `is_hasty`, see screen_file_draft().
 */
void page_screen_load(const char *words, size_t size, bool is_hasty);
/* Takes the name and the reading of each value that is set. The picture fits into so many pixels.
 */
void page_screen_draw(const char *words, size_t size, uint32_t time_ms, bool is_widest,
                      int32_t width, int32_t height);
/* The pixels of that picture, as RGBA. */
void page_screen_pixels(void);
/* Takes the text of a screen file, and then the words of screen_edit(). */
void page_screen_edit(const char *words, size_t size);
/* The words of a command line. */
void page_screen_words(const char *command);

/* For the files of the editor's bridge. */
/* The file that was loaded last; NULL if it cannot be drawn. */
const struct screen_file *loaded_screen(void);
/* Appends a comma, unless a list or an object has just begun. */
void json_next(struct buffer *out);
void json_string(struct buffer *out, const char *text);
/* These two begin with json_next(). */
void json_text_member(struct buffer *out, const char *name, const char *text);
void json_list_member(struct buffer *out, const char *name, const struct strings *list);
/* These add members to an object. `file` may be NULL. */
void add_screen_lines(const struct script_source *source, const struct screen_file *file,
                      struct buffer *out);
void add_screen_values(const struct screen_file *file, struct buffer *out);

#endif
