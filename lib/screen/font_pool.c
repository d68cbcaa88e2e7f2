#include "screen/font_pool.h"

#include <stdlib.h>
#include <string.h>

#include "core/bounds.h"
#include "text/text.h"

static bool agrees(const struct font *pooled, const struct font *font)
{
    if (strcmp(pooled->family, font->family) != 0 || pooled->px != font->px ||
        pooled->ascent != font->ascent || pooled->descent != font->descent)
        return false;
    for (size_t i = 0; i < font->count && font->glyphs[i].code <= LAST_CODE_POINT; i++) {
        const struct glyph *old = font_find(pooled, font->glyphs[i].code);
        if (old && !glyphs_are_alike(old, &font->glyphs[i]))
            return false;
    }
    return true;
}

/* `known` is the part of the pooled font that is in order. It ends with its special glyphs. */
static const struct glyph *find_twin(const struct font *known, const struct glyph *glyph)
{
    if (glyph->code <= LAST_CODE_POINT)
        return font_find(known, glyph->code);
    for (size_t i = known->count; i-- > 0 && known->glyphs[i].code > LAST_CODE_POINT;)
        if (glyphs_are_alike(&known->glyphs[i], glyph))
            return &known->glyphs[i];
    return NULL;
}

static bool add_glyphs(struct pooled_font *pooled, const struct font *font, uint32_t *codes,
                       lcdkit_error *err)
{
    struct font *own = &pooled->font;
    struct glyph *glyphs = realloc(own->glyphs, (own->count + font->count + 1) * sizeof *glyphs);
    if (!glyphs)
        return fail_memory(err);
    own->glyphs = glyphs;
    const struct font known = *own;
    for (size_t i = 0; i < font->count; i++) {
        struct glyph glyph = font->glyphs[i];
        const struct glyph *twin = find_twin(&known, &glyph);
        if (!twin && glyph.code > LAST_CODE_POINT)
            glyph.code = FIRST_USER_CODE + pooled->specials++;
        codes[i] = twin ? twin->code : glyph.code;
        if (twin)
            continue;
        const struct bitmap *dots = &font->glyphs[i].dots;
        if (!bitmap_cut(&glyph.dots, dots, (struct rect){0, 0, dots->width, dots->height}, err))
            return false;
        glyphs[own->count++] = glyph;
    }
    font_sort(own);
    return true;
}

bool font_pool_add(struct font_pool *pool, const struct font *font, uint32_t uses, size_t *index,
                   uint32_t *codes, lcdkit_error *err)
{
    for (*index = 0; *index < pool->count && !agrees(&pool->items[*index].font, font);)
        ++*index;
    if (*index == pool->count) {
        struct pooled_font *items = list_grow(pool->items, pool->count, sizeof *items, err);
        if (!items)
            return false;
        pool->items = items;
        items[pool->count].font = *font;
        items[pool->count].font.glyphs = NULL;
        items[pool->count++].font.count = 0;
    }
    pool->items[*index].uses |= uses;
    return add_glyphs(&pool->items[*index], font, codes, err);
}

/* In a font of bytes that prints numbers, '-', '.' and the digits keep their codes, and '/' is
 * blank. */
enum { GAP_BYTE = '/', NUMBER_ENTRIES = '9' - LCDKIT_FIRST_BYTE + 1 };

static bool is_in_numbers(uint32_t code)
{
    return code >= LCDKIT_FIRST_BYTE && code <= '9' && code != GAP_BYTE;
}

/* Returns the number of entries. */
static size_t give_bytes(struct pooled_font *pooled)
{
    const bool has_numbers = pooled->uses & PRINTS_NUMBERS;
    uint32_t next = LCDKIT_FIRST_BYTE + (has_numbers ? NUMBER_ENTRIES : 0);
    for (size_t i = 0; i < pooled->font.count; i++) {
        const uint32_t code = pooled->font.glyphs[i].code;
        pooled->codes[i] = has_numbers && is_in_numbers(code) ? code : next++;
    }
    return next - LCDKIT_FIRST_BYTE;
}

static void find_rows(struct pooled_font *pooled)
{
    int32_t top = INT32_MAX, bottom = 0;
    for (size_t i = 0; i < pooled->font.count; i++) {
        const struct glyph *glyph = &pooled->font.glyphs[i];
        if (glyph->dots.width == 0)
            continue;
        top = min32(top, pooled->font.ascent - glyph->top);
        bottom = max32(bottom, pooled->font.ascent - glyph->top + glyph->dots.height);
    }
    pooled->top = bottom ? top : 0;
    pooled->height = max32(bottom - pooled->top, 1);
}

/* Appends the bytes of each glyph, and gives where they begin. */
static bool pack_glyphs(struct pooled_font *pooled, struct packing packing,
                        const struct symbols *symbols, size_t *offsets, lcdkit_error *err)
{
    for (size_t i = 0; i < pooled->font.count; i++) {
        const struct glyph *glyph = &pooled->font.glyphs[i];
        const struct rect rows = {0, pooled->top - (pooled->font.ascent - glyph->top),
                                  glyph->dots.width, pooled->height};
        struct bitmap dots;
        if (!bitmap_cut(&dots, &glyph->dots, rows, err))
            return false;
        offsets[i] = pooled->bitmap.size;
        if (symbols) {
            symbols_to_bytes(symbols, dots.dots, area_of(dots.width, dots.height));
            buffer_add(&pooled->bitmap, dots.dots, area_of(dots.width, dots.height));
        } else {
            pack(&dots, packing, &pooled->bitmap);
        }
        bitmap_free(&dots);
    }
    /* C has no empty arrays. */
    buffer_extend(&pooled->bitmap, pooled->bitmap.size == 0);
    return buffer_ok(&pooled->bitmap, err);
}

static void add_to_ranges(struct pooled_font *pooled, size_t glyph, size_t offset)
{
    const uint32_t code = pooled->codes[glyph];
    lcdkit_font_range *range = &pooled->ranges[pooled->range_count ? pooled->range_count - 1 : 0];
    if (pooled->range_count == 0 || code != range->first + range->count ||
        code >> 16 != range->first >> 16 || offset - range->offset > UINT16_MAX) {
        range = &pooled->ranges[pooled->range_count++];
        *range = (lcdkit_font_range){code, (uint32_t)offset, (uint16_t)glyph, 0};
    }
    range->count++;
}

static bool make_index(struct pooled_font *pooled, const size_t *offsets, lcdkit_error *err)
{
    const size_t count = pooled->font.count, byte_entries = give_bytes(pooled);
    const bool has_bytes = !(pooled->uses & PRINTS_ANY_TEXT) && pooled->bitmap.size <= UINT16_MAX &&
                           LCDKIT_FIRST_BYTE + byte_entries <= UINT8_MAX + 1;
    if (!has_bytes) {
        free(pooled->codes);
        pooled->codes = font_written_codes(&pooled->font, err);
    }
    pooled->entry_count = (size_t)max32((int32_t)(has_bytes ? byte_entries : count), 1);
    pooled->entries = allocate(pooled->entry_count, sizeof *pooled->entries, err);
    pooled->characters = allocate(pooled->entry_count, sizeof *pooled->characters, err);
    pooled->ranges = allocate(count, sizeof *pooled->ranges, err);
    if (!pooled->codes || !pooled->entries || !pooled->characters || !pooled->ranges)
        return false;
    if (has_bytes && pooled->uses & PRINTS_NUMBERS)
        pooled->entries[GAP_BYTE - LCDKIT_FIRST_BYTE].advance = 1;
    for (size_t i = 0; i < count; i++) {
        const struct glyph *glyph = &pooled->font.glyphs[i];
        if (!has_bytes)
            add_to_ranges(pooled, i, offsets[i]);
        const size_t entry = has_bytes ? pooled->codes[i] - LCDKIT_FIRST_BYTE : i;
        const size_t base = has_bytes ? 0 : pooled->ranges[pooled->range_count - 1].offset;
        pooled->entries[entry] =
            (lcdkit_font_glyph){(uint16_t)(offsets[i] - base), (uint8_t)glyph->dots.width,
                                (int8_t)glyph->left, (uint8_t)glyph->advance};
        pooled->characters[entry] = glyph->code;
    }
    return true;
}

bool font_pool_finish(struct font_pool *pool, struct packing packing, const struct symbols *symbols,
                      lcdkit_error *err)
{
    bool ok = true;
    for (size_t i = 0; ok && i < pool->count; i++) {
        struct pooled_font *pooled = &pool->items[i];
        if (pooled->font.count > MAX_GLYPHS)
            return fail(err, "%s needs %zu glyphs, which is past the limit of %d",
                        pooled->font.family, pooled->font.count, MAX_GLYPHS);
        size_t *offsets = allocate(pooled->font.count, sizeof *offsets, err);
        pooled->codes = allocate(pooled->font.count, sizeof *pooled->codes, err);
        find_rows(pooled);
        ok = offsets && pooled->codes && pack_glyphs(pooled, packing, symbols, offsets, err) &&
             make_index(pooled, offsets, err);
        free(offsets);
    }
    return ok;
}

void pooled_font_encode(const struct pooled_font *font, const struct codes *text,
                        struct buffer *out)
{
    for (size_t i = 0; i < text->count; i++) {
        const struct glyph *glyph = font_find(&font->font, text->items[i]);
        if (text->items[i] < ' ')
            buffer_byte(out, (uint8_t)text->items[i]);
        else if (glyph && font->range_count)
            utf8_add(out, font->codes[glyph - font->font.glyphs]);
        else if (glyph)
            buffer_byte(out, (uint8_t)font->codes[glyph - font->font.glyphs]);
    }
}

char pooled_font_gap(const struct pooled_font *font)
{
    return font->range_count ? ' ' : GAP_BYTE;
}

void font_pool_free(struct font_pool *pool)
{
    for (size_t i = 0; i < pool->count; i++) {
        struct pooled_font *pooled = &pool->items[i];
        font_free(&pooled->font);
        buffer_free(&pooled->bitmap);
        free(pooled->codes);
        free(pooled->entries);
        free(pooled->characters);
        free(pooled->ranges);
    }
    free(pool->items);
}
