/* The strings of a program, as the codes that its display takes. */
#ifndef STRINGS_PHRASEBOOK_H
#define STRINGS_PHRASEBOOK_H

#include "cells/cells.h"
#include "core/unicode.h"
#include "strings/string_file.h"

struct phrase {
    char *source;   /* as it was written */
    char *place;    /* "file:line" */
    size_t section; /* from 1; 0 if it may be on every screen */
    struct field field;
    enum format_mark mark;
    struct codes shown;  /* characters from left to right, with its printf conversions */
    struct buffer codes; /* on a character display, what is sent for those */
};

struct language {
    struct phrase *phrases;
    struct cell_screen *sets; /* each has a CGRAM, and no codes */
    size_t set_count;
    size_t *set_of; /* for each section, 0 included */
};

struct phrasebook {
    struct language *languages;
    size_t language_count, phrase_count;
    struct strings sections, section_places;
    int32_t slots; /* of CGRAM, that the strings may use */
};

/* All the phrases, language by language. */
static inline size_t phrasebook_count(const struct phrasebook *book)
{
    return book->language_count * book->phrase_count;
}

static inline struct phrase *phrasebook_at(const struct phrasebook *book, size_t index)
{
    return &book->languages[index / book->phrase_count].phrases[index % book->phrase_count];
}

/* Accepts NULL. */
void phrasebook_free(struct phrasebook *book);

#endif
