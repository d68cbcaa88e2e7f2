/* The strings of a program, as the codes that its display takes. */
#ifndef LCDKIT_STRINGS_STRING_TABLE_H
#define LCDKIT_STRINGS_STRING_TABLE_H

#include "strings/conversions.h"
#include "strings/string_file.h"
#include "text/text.h"

/* A conversion of printf. It stands in a phrase's text as FIRST_VALUE_CODE + its index. */
struct value {
    struct conversion conversion;
    char *spelling; /* as it was written */
    char *sample;   /* what previews show for it */
};

struct phrase {
    char *source;      /* as it was written */
    char *place;       /* "file:line", and the column of a sheet that has several */
    char language[24]; /* as its file calls it; empty if that does not say */
    size_t section;    /* from 1; 0 if it may be on every screen */
    struct field field;
    enum format_mark mark;

    bool is_format; /* for printf, so a percent sign is stored twice */
    struct value *values;
    size_t value_count;
    struct codes text;     /* in reading order, with only characters that can be shown */
    struct codes clusters; /* for each of those, if some are shaped; see phrase_clusters.h */
    struct codes shown;    /* from left to right, with a newline between the rows */
    struct buffer codes;   /* on a character display, the whole string */
};

/* With --cgram runtime, a byte from this one on may stand for a glyph. */
enum { FIRST_GLYPH_BYTE = 0x80, GLYPH_BYTES = 0x80, MOST_RUNTIME_GLYPHS = 255 };

struct language {
    struct phrase *phrases;
    struct cell_screen *sets; /* each has a CGRAM, and no codes */
    size_t set_count;
    size_t *set_of; /* for each section, 0 included */
    /* With --cgram runtime: the glyph of each byte, counted from 1; 0 for a code of the ROM. */
    uint8_t glyph_numbers[GLYPH_BYTES];
};

struct runtime_glyph {
    cell_pattern pattern;
    uint32_t character;
    uint8_t fallback; /* a code of the ROM */
};

struct string_table {
    struct language *languages;
    size_t language_count, phrase_count;
    struct strings sections, section_places;
    bool lacks_sections; /* none of its files can state any */
    int32_t slots;       /* of CGRAM, that the strings may use */

    bool is_runtime; /* the firmware gives out the slots */
    struct runtime_glyph glyphs[MOST_RUNTIME_GLYPHS];
    size_t glyph_count;
};

/* All the phrases, language by language. */
static inline size_t string_table_count(const struct string_table *table)
{
    return table->language_count * table->phrase_count;
}

static inline struct phrase *string_table_at(const struct string_table *table, size_t index)
{
    return &table->languages[index / table->phrase_count].phrases[index % table->phrase_count];
}

/* The value that a code of the phrase stands for, or NULL. */
static inline const struct value *phrase_value(const struct phrase *phrase, uint32_t code)
{
    return is_value_code(code) ? &phrase->values[code - FIRST_VALUE_CODE] : NULL;
}

/* Appends the characters that show, with a sample in place of each value. */
bool phrase_fill(const struct phrase *phrase, struct codes *filled, lcdkit_error *err);
/* If the code is one that printf acts on, appends its spelling in the string and returns true. */
bool phrase_spell(const struct phrase *phrase, uint32_t code, struct buffer *out);
/* Whether any string has several rows. */
bool string_table_has_rows(const struct string_table *table);
/* Accepts NULL. */
void string_table_free(struct string_table *table);

#endif
