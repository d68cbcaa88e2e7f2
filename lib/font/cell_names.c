#include "font/cell_names.h"

#include "font/code_table.h"

enum text_reading {
    AS_LETTERS,  /* an accent or a variation selector shares the cell of its letter */
    AS_TYPED,    /* each code point has a cell */
    ONLY_VISIBLE /* as letters, and a soft hyphen or a control character has no cell */
};
enum page_reading { ONLY_PRINTABLE, FROM_SPACE, WHOLE_PAGE };

bool cell_names_add_codes(struct cell_names *names, const struct codes *codes, lcdkit_error *err)
{
    bool ok = true;
    for (size_t i = 0; ok && i < READING_COUNT; i++)
        ok = codes_add_all(&names->readings[i], codes, err);
    return ok;
}

/* Line ends only set the names out in rows, as the sheet has them. */
static bool add_name(struct codes *reading, uint32_t code, lcdkit_error *err)
{
    return code == '\n' || codes_add(reading, code == '\t' ? ' ' : code, err);
}

static bool is_variation_selector(uint32_t code)
{
    return (code >= 0xFE00 && code <= 0xFE0F) || (code >= 0xE0100 && code <= 0xE01EF);
}

bool cell_names_add_text(struct cell_names *names, const struct buffer *utf8,
                         const struct codes *composed, lcdkit_error *err)
{
    struct codes typed = {0}, letters = {0};
    bool ok = true;
    for (size_t at = 0; ok && at < utf8->size;) {
        uint32_t code;
        at += utf8_read(utf8->data + at, utf8->size - at, &code);
        ok = add_name(&typed, code, err);
    }
    for (size_t i = 0; ok && i < composed->count; i++)
        ok = is_variation_selector(composed->items[i]) ||
             add_name(&letters, composed->items[i], err);
    /* Composing also sorts a run of accents, and replaces some. That must not move their cells. */
    const struct codes *joined = letters.count < typed.count ? &letters : &typed;
    ok = ok && codes_add_all(&names->readings[AS_TYPED], &typed, err) &&
         codes_add_all(&names->readings[AS_LETTERS], joined, err);
    for (size_t i = 0; ok && i < joined->count; i++)
        ok = is_control(joined->items[i]) ||
             codes_add(&names->readings[ONLY_VISIBLE], joined->items[i], err);
    codes_free(&typed);
    codes_free(&letters);
    return ok;
}

bool cell_names_add_page(struct cell_names *names, const struct code_table *page, lcdkit_error *err)
{
    bool ok = code_table_list(page, &names->readings[ONLY_PRINTABLE], err);
    for (size_t code = 0; ok && code < COUNT_OF(page->characters); code++) {
        const uint32_t character = page->characters[code],
                       name = is_control(character) && !is_invisible(character) ? NO_CHARACTER
                                                                                : character;
        ok = codes_add(&names->readings[WHOLE_PAGE], name, err) &&
             (code < ' ' || codes_add(&names->readings[FROM_SPACE], name, err));
    }
    return ok;
}

void cell_names_choose(struct cell_names *names, size_t drawn_cells, size_t cells,
                       const struct notes *notes)
{
    if (names->chosen)
        return;
    const struct codes *rival = NULL;
    for (const struct codes *reading = names->readings; reading < names->readings + READING_COUNT;
         reading++) {
        if (reading->count < drawn_cells || reading->count > cells)
            continue;
        if (!names->chosen)
            names->chosen = reading;
        else if (reading->count != names->chosen->count)
            rival = reading;
    }
    if (!names->chosen)
        names->chosen = names->readings;
    if (rival && names->chosen->count != drawn_cells)
        note(notes,
             "the characters can be counted as %zu cells or as %zu, and %zu are taken; to leave no "
             "doubt, name the cells by their codes with --range",
             names->chosen->count, rival->count, names->chosen->count);
}

void cell_names_free(struct cell_names *names)
{
    for (size_t i = 0; i < READING_COUNT; i++)
        codes_free(&names->readings[i]);
}
