/* Which characters a font is to hold. */
#ifndef FONT_CHARSET_H
#define FONT_CHARSET_H

#include "font/typeface.h"

enum character_source { FROM_RANGE, FROM_TEXT, FROM_FILE, SOURCE_COUNT };

/* The strings belong to the options. */
struct charset_options {
    struct strings ranges, texts, files, icons;
    struct codes sources; /* the character_source of each range, text and file, as given */
    bool skip_missing;
};

/* Start zeroed, and end with charset_free(). */
struct charset {
    struct codes order;       /* as given */
    struct codes named;       /* the set from --chars and --chars-from */
    struct codes unprintable; /* the set of those that are left out, unless a sheet has them */
    struct cell_names cell_names;
    struct icons icons;
    bool everything;         /* --range all */
    bool notes_unused_faces; /* these are all the characters that the faces are given for */
};

/* Appends the code points of a list such as "0x20-0x7e,U+00B0,1040-1103,greek". `codes` may be
 * NULL. */
bool charset_parse_ranges(const char *text, struct codes *codes, lcdkit_error *err);
/* With nothing asked for, the result is printable ASCII. */
bool charset_collect(const struct charset_options *options, const char *encoding,
                     struct charset *charset, lcdkit_error *err);
/* Takes the characters of a code page. The charset must be empty. */
bool charset_fill_page(const struct code_table *page, struct charset *charset, lcdkit_error *err);
/* If a sheet has been opened with `cell_names`, takes the characters as the sheet counts them. */
bool charset_follow_sheet(struct charset *charset, lcdkit_error *err);
/* Whether no option chooses characters. */
bool charset_is_default(const struct charset_options *options);
/*
 * A font from C source keeps all of its glyphs if nothing else is asked for, or only characters
 * that it lacks.
 */
bool charset_keep_source(const struct charset_options *options, const struct typeface *typeface,
                         struct charset *charset, lcdkit_error *err);
/* Appends, in order and each once, the codes that --icons gives as U+XXXX. */
bool charset_list_icon_codes(const struct charset_options *options, struct codes *codes,
                             lcdkit_error *err);
/* Adds the glyphs that --icons names. */
bool charset_add_icons(const struct charset_options *options, const struct typeface *typeface,
                       struct charset *charset, lcdkit_error *err);
/*
 * The set of characters that were asked for and that the typeface has. A named character that it
 * lacks is an error, and a hole in a range a note; `skip_missing` and `strict` override that.
 */
bool charset_resolve(const struct charset *charset, const struct typeface *typeface,
                     bool skip_missing, bool strict, struct codes *set, lcdkit_error *err);
void charset_free(struct charset *charset);

#endif
