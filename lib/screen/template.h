/* The names in braces in the text of an item, and the labels of choices. */
#ifndef LCDKIT_SCREEN_TEMPLATE_H
#define LCDKIT_SCREEN_TEMPLATE_H

#include "screen/compiler.h"

/* Set the first three. */
struct speller {
    const struct compiler *compiler;
    struct item_text *text; /* it receives the placeholders */
    bool is_format;         /* the result is for printf, so a percent sign is doubled */
    bool has_used_string;
};

/*
 * Appends the text in one language, with its strings put in. The placeholder with the index i
 * becomes the conversion %<i+1>$d, so that the code for strings can shape and order the text around
 * it. The names of --glyph pictures stay.
 */
bool template_spell(struct speller *speller, const char *source, size_t language,
                    struct buffer *out, lcdkit_error *err);
/* The same for the label of a choice. It is one line, and has no values. */
bool label_spell(struct speller *speller, const struct screen_value *value, size_t choice,
                 size_t language, struct buffer *out, lcdkit_error *err);
/* Notes each choice that has no string, where one has nearly its name. The file must have strings.
 */
void note_misspelt_labels(const struct screen_file *file, const struct screen_value *value,
                          const struct notes *notes);

#endif
