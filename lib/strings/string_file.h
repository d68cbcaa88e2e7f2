/* The named strings of one language, as any of the readers gives them. */
#ifndef LCDKIT_STRINGS_STRING_FILE_H
#define LCDKIT_STRINGS_STRING_FILE_H

#include "core/buffer.h"
#include "strings/faults.h"

enum { LONGEST_STRING_NAME = 160 };

struct named_line {
    char name[LONGEST_STRING_NAME + 1];
    size_t line;
};

/* The room for a string: characters on a character display, and dots otherwise. 0 is not stated. */
struct field {
    int32_t width, height;
};

enum format_mark { FORMAT_UNMARKED, MARKED_FORMAT, MARKED_PLAIN };

struct string_entry {
    struct named_line at;
    const char *label; /* of the file that the text comes from */
    size_t section;    /* from 1; 0 for a string that may be on every screen */
    struct field field;
    enum format_mark mark; /* whether its file says that it is for printf */
    bool is_untranslated;  /* it was left empty; a .po file gives its msgid as the text */
    bool is_template;      /* see placeholders.h */
    bool has_choice;       /* a plural or a select of ICU, so the text is not whole */
    bool has_plain_key;    /* JSON: its keys have only small letters, digits and _ */
    uint32_t key_checksum; /* JSON: of its keys, as they are written */
    struct buffer text;    /* a newline parts the rows */
};

struct string_file {
    const char *label; /* for messages */
    char language[64]; /* as the file calls it; empty if it does not say */
    bool is_column;    /* of a sheet, so the file's name does not tell the language */
    bool is_gettext;   /* so it has no sections, and an untranslated text is a msgid */
    bool is_json;      /* so it has no sections, and `language` may come from its path */
    bool has_fuzzy;    /* translations, which are not used */
    struct string_entry *entries;
    size_t count;
    struct named_line *sections;
    size_t section_count;
};

static inline bool can_have_sections(const struct string_file *file)
{
    return !file->is_gettext && !file->is_json;
}

/* The languages of a program. Start with `faults` set, and end with catalogue_free(). */
struct catalogue {
    struct faults *faults;
    struct string_file *languages;
    size_t count;
    size_t total_entries;
};

/* Part of a text that is being read. */
struct span {
    const char *start, *end;
};
struct span span_trimmed(const char *start, const char *end);
bool span_is_name(struct span span);
/* Whether the word is one of `choices`, such as "size|section", in any letter case. */
bool span_is_one_of(struct span word, const char *choices);
/* All of a text. */
struct span span_of(const char *text);

static inline int span_length(struct span span)
{
    return (int)(span.end - span.start);
}

/*
 * What follows returns false only when reading cannot go on. A fault of one line is recorded, and
 * that line is left out.
 */

/* A new language at the end, or NULL. It moves when the next one is added. */
struct string_file *catalogue_add_language(struct catalogue *catalogue, const char *label,
                                           lcdkit_error *err);
/* Gives the number of the section of this name, which is added if it is new; 0 after a fault. */
bool catalogue_add_section(struct catalogue *catalogue, struct string_file *file, struct span name,
                           size_t line, size_t *section, lcdkit_error *err);
/* `entry` needs its line, but no name or label. Its text is taken over, whatever the result. */
bool catalogue_add_entry(struct catalogue *catalogue, struct string_file *file, struct span name,
                         struct string_entry entry, lcdkit_error *err);
void catalogue_free(struct catalogue *catalogue);

/* Reads "14" or "20x2". False if it is neither. */
bool field_parse(struct span span, struct field *field);
/* NULL if there is none. The search begins at `from`, since a translation mostly keeps the order.
 */
struct string_entry *string_file_find(const struct string_file *file, const char *name,
                                      size_t from);

#endif
