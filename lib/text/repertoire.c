#include "text/repertoire.h"

#include <stdlib.h>

#include "font/render.h"

bool rom_can_show(const void *context, uint32_t character)
{
    uint8_t code;
    return rom_find(((const struct repertoire *)context)->shape.rom, character, &code);
}

/* A cell has no room for a mark over its letter, and the mark must not take a cell of its own. */
bool panel_can_show(const void *context, uint32_t character)
{
    const struct repertoire *repertoire = context;
    return rom_can_show(context, character) ||
           (repertoire->shape.has_cgram && !is_mark(character) &&
            (character >= FIRST_USER_CODE || typeface_has(&repertoire->job->typeface, character)));
}

const char *repertoire_lack(const struct repertoire *repertoire)
{
    return repertoire->shape.has_cgram
               ? "neither the ROM nor the font has some characters"
               : "the LC7981's ROM lacks some characters (graphic mode has more)";
}

bool repertoire_render(struct repertoire *repertoire, const struct codes *characters,
                       lcdkit_error *err)
{
    struct codes set = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < characters->count; i++) {
        const uint32_t character = characters->items[i];
        if (character != '\n' && !is_invisible(character) && character < FIRST_USER_CODE &&
            !rom_can_show(repertoire, character))
            ok = codes_add(&set, character, err);
    }
    codes_make_set(&set);
    ok = ok && (set.count == 0 ||
                typeface_render(&repertoire->job->typeface, &set, &repertoire->font, err));
    codes_free(&set);
    return ok;
}

cell_pattern repertoire_pattern(const struct repertoire *repertoire, uint32_t character)
{
    const struct bitmap *dots = character >= FIRST_USER_CODE
                                    ? &repertoire->job->glyphs[character - FIRST_USER_CODE].dots
                                    : &font_find(&repertoire->font, character)->dots;
    return pattern_at(dots, 0, 0, repertoire->shape.cell_height);
}

void claims_add(const struct repertoire *repertoire, uint32_t character, size_t longest_substitute,
                struct claim *claims, size_t *count)
{
    enum { USER_GLYPH_HARM = 100000000 };
    if (character == '\n' || is_value_code(character) || rom_can_show(repertoire, character))
        return;
    size_t at = 0;
    while (at < *count && claims[at].character != character)
        at++;
    if (at == *count)
        claims[(*count)++] = (struct claim){
            character, substitute_for(character, longest_substitute, rom_can_show, repertoire), 0};
    claims[at].harm += character >= FIRST_USER_CODE ? USER_GLYPH_HARM : claims[at].substitute.harm;
}

static int compare_claims(const void *a, const void *b)
{
    const struct claim *left = a, *right = b;
    if (left->harm != right->harm)
        return left->harm > right->harm ? -1 : 1;
    return left->character > right->character ? -1 : 1;
}

void claims_sort(struct claim *claims, size_t count)
{
    qsort(claims, count, sizeof *claims, compare_claims);
}

/* Blocks grow in eighths, from below or from the left. Both rows end with the full block. */
void claim_nearest_block(const struct repertoire *repertoire, const struct claim *loaded,
                         size_t loaded_count, struct claim *claim)
{
    static const uint32_t rows[][9] = {{' ', U'▁', U'▂', U'▃', U'▄', U'▅', U'▆', U'▇', U'█'},
                                       {' ', U'▏', U'▎', U'▍', U'▌', U'▋', U'▊', U'▉', U'█'}};
    const uint32_t *row = rows[claim->character > U'█'];
    int32_t wanted = 0, best_distance = INT32_MAX;
    for (int32_t eighths = 1; eighths <= 8; eighths++)
        wanted = row[eighths] == claim->character ? eighths : wanted;
    for (int32_t eighths = 8; wanted && eighths >= 0; eighths--) {
        bool is_there = rom_can_show(repertoire, row[eighths]);
        for (size_t i = 0; i < loaded_count; i++)
            is_there |= loaded[i].character == row[eighths] && loaded[i].harm > 0;
        if (is_there && abs(eighths - wanted) < best_distance) {
            best_distance = abs(eighths - wanted);
            claim->substitute.codes[0] = row[eighths];
        }
    }
}
