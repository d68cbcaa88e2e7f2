/* Reads the fonts of the ssd1306 library that have Unicode blocks. Its other fonts are bare. */
#include "targets/readers.h"

enum { TYPE, WIDTH, HEIGHT, HEADER_SIZE = 4 };
enum { FIXED_TYPE = 1, FREE_TYPE = 2 };
/* A block begins with its first character in two bytes, and the number of its glyphs. */
enum { BLOCK_COUNT = 2, BLOCK_HEAD_SIZE = 3 };
/* In a free font, an entry for each glyph follows, and then the length of all their dots. */
enum { ENTRY_WIDTH = 2, ENTRY_HEIGHT = 3, ENTRY_SIZE = 4, LENGTH_SIZE = 2 };

struct block {
    uint32_t first_code;
    size_t count;
    size_t entries, dots, end; /* offsets in the array */
};

struct stored_glyph {
    size_t at;
    int32_t width, pages;
};

static bool is_free(const struct c_array *array)
{
    return c_array_byte(array, TYPE) == FREE_TYPE;
}

static int32_t pages_of_line(const struct c_array *array)
{
    return divide_up(c_array_byte(array, HEIGHT), 8);
}

static size_t fixed_glyph_size(const struct c_array *array)
{
    return area_of(c_array_byte(array, WIDTH), pages_of_line(array));
}

static struct stored_glyph glyph_in(const struct c_array *array, const struct block *block,
                                    size_t index)
{
    if (!is_free(array))
        return (struct stored_glyph){block->dots + index * fixed_glyph_size(array),
                                     c_array_byte(array, WIDTH), pages_of_line(array)};
    const size_t entry = block->entries + index * ENTRY_SIZE;
    return (struct stored_glyph){block->dots + c_array_be16(array, entry),
                                 c_array_byte(array, entry + ENTRY_WIDTH),
                                 divide_up(c_array_byte(array, entry + ENTRY_HEIGHT), 8)};
}

static size_t end_of(struct stored_glyph glyph)
{
    return glyph.at + area_of(glyph.width, glyph.pages);
}

/* A block without glyphs ends the font. */
static struct block block_at(const struct c_array *array, size_t at)
{
    struct block block = {(uint32_t)c_array_be16(array, at), c_array_byte(array, at + BLOCK_COUNT),
                          .entries = at + BLOCK_HEAD_SIZE};
    if (!is_free(array) || block.count == 0) {
        block.dots = block.entries;
        block.end = block.dots + block.count * fixed_glyph_size(array);
        return block;
    }
    block.dots = block.entries + block.count * ENTRY_SIZE + LENGTH_SIZE;
    block.end = block.dots + c_array_be16(array, block.dots - LENGTH_SIZE);
    /* In some of the library's own fonts, the last block states a few bytes more than it has. */
    if (block.end + BLOCK_HEAD_SIZE > array->bytes.size)
        block.end = end_of(glyph_in(array, &block, block.count - 1));
    return block;
}

static bool recognise(const struct c_source *source, const struct c_array *array)
{
    (void)source;
    if (array->bad_line || (c_array_byte(array, TYPE) != FIXED_TYPE && !is_free(array)) ||
        fixed_glyph_size(array) == 0)
        return false;
    struct block block = block_at(array, HEADER_SIZE);
    if (block.count == 0)
        return false;
    for (; block.count; block = block_at(array, block.end))
        for (size_t i = 0; i < block.count; i++)
            if (end_of(glyph_in(array, &block, i)) > block.end)
                return false;
    return block.first_code == 0 && block.end == array->bytes.size;
}

static bool add_glyph(struct font_reading *reading, const struct block *block, size_t index,
                      lcdkit_error *err)
{
    const struct c_array *array = reading->array;
    const struct stored_glyph stored = glyph_in(array, block, index);
    /* The library draws whole pages, but none below those of the line. */
    struct glyph *glyph =
        reading_add_glyph(reading, block->first_code + (uint32_t)index, stored.width,
                          min32(stored.pages, pages_of_line(array)) * 8, err);
    if (!glyph ||
        !reading_unpack(array, stored.at, (struct packing){.layout = LAYOUT_PAGES}, glyph, err))
        return false;
    if (is_free(array))
        glyph->advance = stored.width ? stored.width + 1 : c_array_byte(array, WIDTH) / 2;
    return true;
}

static bool read_font(struct font_reading *reading, lcdkit_error *err)
{
    const struct c_array *array = reading->array;
    for (struct block block = block_at(array, HEADER_SIZE); block.count;
         block = block_at(array, block.end))
        for (size_t i = 0; i < block.count; i++)
            if (!add_glyph(reading, &block, i, err))
                return false;
    reading_set_height(reading, c_array_byte(array, HEIGHT));
    reading->has_unicode = true;
    reading->font.cell_width = is_free(array) ? 0 : c_array_byte(array, WIDTH);
    return true;
}

const struct font_reader ssd1306_reader = {"a font of the ssd1306 library", recognise, read_font,
                                           NULL};
