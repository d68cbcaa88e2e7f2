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
/* Its size in dots, whether it shows only characters, and its ROMs. Nothing for a wrong name. */
void page_describe_panel(const char *name);
void page_licences(void);

/*
 * Takes lcdconv's own words, each ended by a NUL, so the command that the page shows is the one
 * that ran. The result is that command, as a shell needs it.
 */
lcdkit_status page_convert(const char *words, size_t size);
/* The last conversion, in a format of lcdconv(1). */
lcdkit_status page_encode(const char *format);
/* This and the next are about the last encoding as source code. */
size_t page_flash_bytes(void);
/* The whole program that draws it: a sketch, a main.py or a function (convert/program.h). */
void page_draw_call(void);
/* Describes the last conversion: the options that apply, its size, its frames and its strings. */
void page_survey(void);
/* A PNG preview of one frame, or with -1 of all. Its dots are the largest that fit these pixels. */
lcdkit_status page_preview(int32_t frame, int32_t width, int32_t height);
/* The same for the first frame of another command. The last conversion stays as it is. */
lcdkit_status page_thumbnail(const char *words, size_t size, int32_t width, int32_t height);
/* The likeliest value of --from for a 'decode' command that has none. Nothing if it needs none. */
void page_guess_layout(const char *words, size_t size);
/* The PNG preview of one string that page_survey() has listed. */
lcdkit_status page_preview_string(size_t index);
/* A black-and-white PNG of dots, which are one byte each. */
lcdkit_status page_write_png(const uint8_t *dots, int32_t width, int32_t height);

/* For the files of the bridge. */
extern const struct program page_program;
/* Empties the result, and returns it to be written. */
struct buffer *begin_result(void);
bool split_words(const char *words, size_t size, struct strings *list, lcdkit_error *err);
/* End with request_free(), whatever the result. */
bool prepare_request(const struct strings *list, struct request *request, lcdkit_error *err);
/* NULL after a failure, but for a draft of strings. */
const lcdkit_asset *last_asset(void);
void add_result(const lcdkit_asset *asset, struct buffer *out);
void add_usable_options(const lcdkit_asset *asset, const struct command *command,
                        enum format format, struct buffer *out);
void add_string_list(const struct artwork *art, struct buffer *out);
void add_editable_bitmap(const lcdkit_asset *asset, struct buffer *out);

#endif
