#include "strings/phrasebook.h"

#include <stdlib.h>

void phrasebook_free(struct phrasebook *book)
{
    if (!book)
        return;
    for (size_t i = 0; i < book->language_count; i++) {
        const struct language *language = &book->languages[i];
        for (size_t at = 0; language->phrases && at < book->phrase_count; at++) {
            struct phrase *phrase = &language->phrases[at];
            free(phrase->source);
            free(phrase->place);
            codes_free(&phrase->shown);
            buffer_free(&phrase->codes);
        }
        free(language->phrases);
        free(language->sets);
        free(language->set_of);
    }
    free(book->languages);
    strings_free(&book->sections);
    strings_free(&book->section_places);
    free(book);
}
