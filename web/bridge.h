/*
 * What the page calls. Notes and errors go to standard error, and any other result to
 * page_result(). A description is lines of tab-separated fields; the first field says what it is.
 */
#ifndef WEB_BRIDGE_H
#define WEB_BRIDGE_H

#include "common/command.h"
#include "convert/asset.h"

const uint8_t *page_result(void);
size_t page_result_size(void);

/* The version, the panels, the libraries, and the options of each command. */
void page_describe(void);
/* Its size in dots, and whether it shows only characters. Nothing for a name that is wrong. */
void page_describe_panel(const char *name);
void page_licences(void);

/*
 * Takes lcdconv's own words, each ended by a NUL, so the command that the page shows is the one
 * that ran. The result is that command, as a shell needs it.
 */
lcdkit_status page_convert(const char *words, size_t size);
/* The last conversion, in a format of lcdconv(1). */
lcdkit_status page_encode(const char *format);
/* These two are about the last encoding as source code. */
size_t page_flash_bytes(void);
void page_draw_call(void);
/* Describes the last conversion: the options that apply, its strings, and whether it is one bitmap.
 */
void page_survey(void);
/* The PNG preview of one string that page_survey() has listed. */
lcdkit_status page_preview_string(size_t index);
/* A black-and-white PNG of dots, which are one byte each. */
lcdkit_status page_write_png(const uint8_t *dots, int32_t width, int32_t height);

/* For the files of the bridge. */
extern const struct program page_program;
/* Empties the result, and returns it to be written. */
struct buffer *begin_result(void);
void add_usable_options(const lcdkit_asset *asset, const struct command *command,
                        enum format format, struct buffer *out);
void add_string_list(const struct artwork *art, struct buffer *out);
void add_editable_bitmap(const lcdkit_asset *asset, struct buffer *out);

#endif
