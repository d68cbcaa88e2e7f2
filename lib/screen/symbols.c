#include "screen/symbols.h"

#include "font/builtin.h"

static uint8_t add(struct symbols *symbols, struct symbol symbol)
{
    for (size_t i = 1; i <= symbols->count; i++) {
        struct symbol *old = &symbols->items[i];
        if (old->is_glyph == symbol.is_glyph && old->byte == symbol.byte &&
            old->pattern == symbol.pattern) {
            old->rank = symbol.rank < old->rank ? symbol.rank : old->rank;
            return (uint8_t)i;
        }
    }
    if (symbols->count == MOST_SYMBOLS) {
        symbols->has_overflowed = true;
        return 0;
    }
    symbols->items[++symbols->count] = symbol;
    return (uint8_t)symbols->count;
}

uint8_t symbol_of_code(struct symbols *symbols, uint8_t code)
{
    return code == ' ' ? 0 : add(symbols, (struct symbol){.byte = code});
}

uint8_t symbol_of_glyph(struct symbols *symbols, cell_pattern pattern, enum glyph_rank rank,
                        uint8_t fallback)
{
    if (pattern == 0)
        return 0;
    if (!symbols->shape.has_cgram)
        return fallback;
    return add(symbols, (struct symbol){true, 0, pattern, rank, fallback});
}

static cell_pattern pattern_of_sign(uint32_t character, int32_t height)
{
    if (character == U'█')
        return ((cell_pattern)1 << height * CELL_WIDTH) - 1;
    cell_pattern pattern = 0;
    const struct builtin_glyph *glyph = builtin_find(character);
    for (int32_t y = 0; glyph && y < BUILTIN_HEIGHT; y++)
        pattern |= (cell_pattern)glyph->rows[y] << y * CELL_WIDTH;
    return pattern;
}

uint8_t symbol_of_sign(struct symbols *symbols, uint32_t character, char plain)
{
    uint8_t code;
    if (rom_find(symbols->shape.rom, character, &code))
        return symbol_of_code(symbols, code);
    const uint8_t fallback = symbol_of_code(symbols, (uint8_t)plain);
    if (!symbols->shape.has_cgram)
        return fallback;
    return symbol_of_glyph(symbols, pattern_of_sign(character, symbols->shape.cell_height),
                           character == U'█' ? RANK_PICTURE : RANK_SPARED_LETTER, fallback);
}

uint8_t symbol_of_letter(struct symbols *symbols, const struct repertoire *repertoire,
                         uint32_t character)
{
    /* One that is only an accent away from its substitute can do without a slot. */
    enum { SLIGHT_HARM = 3 };
    uint8_t code = '#';
    if (rom_find(repertoire->shape.rom, character, &code))
        return symbol_of_code(symbols, code);
    enum glyph_rank rank = RANK_PICTURE;
    if (character < FIRST_USER_CODE) {
        struct claim claim = {character, substitute_for(character, 1, rom_can_show, repertoire), 0};
        claim_nearest_block(repertoire, NULL, 0, &claim);
        rom_find(repertoire->shape.rom, claim.substitute.codes[0], &code);
        rank = claim.substitute.harm <= SLIGHT_HARM ? RANK_SPARED_LETTER : RANK_LETTER;
    }
    const uint8_t fallback = symbol_of_code(symbols, code);
    return symbol_of_glyph(symbols, repertoire_pattern(repertoire, character), rank, fallback);
}

uint8_t symbol_of_cell(struct symbols *symbols, const struct cell_screen *screen, uint8_t code)
{
    if (code >= CGRAM_CODES)
        return symbol_of_code(symbols, code);
    const cell_pattern pattern = pattern_of_slot(screen, cgram_slot_of(code, screen->cell_height));
    return symbol_of_glyph(symbols, pattern, RANK_PICTURE, symbol_of_code(symbols, '#'));
}

static cell_pattern block_pattern(int32_t dots, bool is_upright, int32_t height)
{
    cell_pattern pattern = 0;
    for (int32_t y = is_upright ? height - dots : 0; y < height; y++)
        pattern |= (cell_pattern)(is_upright ? 0x1F : 0x1F & ~(0x1F >> dots)) << y * CELL_WIDTH;
    return pattern;
}

/* The middle block first, then the quarters, and so on. Each falls back on the nearest before it.
 */
void symbols_of_blocks(struct symbols *symbols, int32_t steps, bool is_upright,
                       enum glyph_rank rank, uint8_t *blocks)
{
    bool is_made[MOST_BLOCKS] = {[0] = true};
    blocks[0] = 0;
    blocks[steps] = symbol_of_sign(symbols, U'█', '#');
    is_made[steps] = true;
    for (int32_t distance = steps; distance > 0; distance--) {
        for (int32_t dots = 1; dots < steps; dots++) {
            int32_t below = dots, above = dots;
            while (!is_made[below])
                below--;
            while (!is_made[above])
                above++;
            if (min32(dots - below, above - dots) < distance)
                continue;
            blocks[dots] = symbol_of_glyph(
                symbols, block_pattern(dots, is_upright, symbols->shape.cell_height), rank,
                blocks[below > 0 && dots - below <= above - dots          ? below
                       : below == 0 && above == steps && dots * 2 < steps ? 0
                                                                          : above]);
            is_made[dots] = true;
        }
    }
    blocks[0] = symbol_of_sign(symbols, '-', '-');
}

bool symbols_check(const struct symbols *symbols, lcdkit_error *err)
{
    return !symbols->has_overflowed ||
           fail(err,
                "the file has more different characters and glyphs than the limit of %d; give the "
                "text values fewer characters, or use fewer pictures",
                MOST_SYMBOLS);
}

static void give_bytes(struct symbols *symbols)
{
    bool is_taken[256] = {[' '] = true};
    for (size_t i = 1; i <= symbols->count; i++)
        is_taken[symbols->items[i].byte] = true;
    uint8_t next = CGRAM_CODES;
    for (size_t i = 1; i <= symbols->count; i++) {
        while (symbols->items[i].is_glyph && is_taken[next])
            next++;
        if (symbols->items[i].is_glyph)
            symbols->items[i].byte = next++;
    }
}

/* A glyph can fall back only on one that stands before it in the table. */
static uint8_t fallback_byte(const struct symbols *symbols, const struct symbol *glyph)
{
    const struct symbol *other = &symbols->items[glyph->fallback];
    while (other->is_glyph && other->rank > glyph->rank)
        other = &symbols->items[other->fallback];
    return other->byte ? other->byte : ' ';
}

void symbols_finish(struct symbols *symbols)
{
    give_bytes(symbols);
    uint8_t *row = symbols->glyphs;
    for (enum glyph_rank rank = RANK_PICTURE; rank <= RANK_GRAPH; rank++) {
        for (size_t i = 1; i <= symbols->count; i++) {
            const struct symbol *glyph = &symbols->items[i];
            if (!glyph->is_glyph || glyph->rank != rank)
                continue;
            *row++ = glyph->byte;
            *row++ = fallback_byte(symbols, glyph);
            for (int32_t y = 0; y < symbols->shape.cell_height; y++)
                *row++ = glyph->pattern >> y * CELL_WIDTH & 0x1F;
            symbols->glyph_count++;
        }
    }
}

void symbols_to_bytes(const struct symbols *symbols, uint8_t *cells, size_t count)
{
    for (size_t i = 0; i < count; i++)
        cells[i] = symbols->items[cells[i]].byte;
}
