#include "firmware/screen/cells.h"

LCDKIT_FUNCTION void lcdkit_begin_cells(lcd_canvas *canvas, uint8_t *codes, int16_t columns,
                                        int16_t rows, uint16_t stride)
{
    lcd_canvas_init(canvas, codes, LCD_LAYOUT_PAGES, columns, 0, (int16_t)(rows * 8));
    canvas->y.step = stride;
    canvas->mode = LCDKIT_SETS | LCDKIT_REPLACES;
    lcd_erase(canvas);
}

LCDKIT_FUNCTION void lcdkit_end_cells(uint8_t *codes, uint16_t count)
{
    for (; count > 0; count--, codes++)
        if (*codes == 0)
            *codes = ' ';
}

/* The index of the first such byte, or `count` if there is none. */
static uint16_t lcdkit_find_byte(const uint8_t *bytes, uint16_t count, uint8_t byte)
{
    uint16_t index = 0;
    while (index < count && bytes[index] != byte)
        index++;
    return index;
}

static void lcdkit_replace(uint8_t *codes, uint16_t count, uint8_t byte, uint8_t other)
{
    for (; count > 0; count--, codes++)
        if (*codes == byte)
            *codes = other;
}

LCDKIT_FUNCTION void lcdkit_give_slots(uint8_t *ram, uint16_t count, const uint8_t *glyphs,
                                       uint8_t glyph_count, uint8_t height)
{
    const uint8_t slot_bytes = height > 8 ? 16 : 8,
                  row_bytes = (uint8_t)(LCDKIT_GLYPH_ROWS + height);
    uint8_t *codes = ram + LCDKIT_CGRAM_BYTES;
    uint8_t owners[8] = {0}; /* for each code of CGRAM, the byte of its glyph */
    uint8_t used = 0;        /* the bytes of CGRAM */
    for (uint8_t *row = ram; row != codes; row++)
        *row = 0;
    for (uint8_t i = 0; i < glyph_count; i++, glyphs += row_bytes) {
        const uint8_t byte = LCDKIT_READ_BYTE(glyphs + LCDKIT_GLYPH_BYTE);
        if (used < (uint8_t)LCDKIT_CGRAM_BYTES && lcdkit_find_byte(codes, count, byte) < count) {
            lcdkit_read(ram + used, glyphs + LCDKIT_GLYPH_ROWS, height);
            owners[used / 8] = byte;
            used = (uint8_t)(used + slot_bytes);
        }
    }
    /* A fallback may be another glyph, which then stands earlier in the table. */
    for (; glyph_count > 0; glyph_count--) {
        glyphs -= row_bytes;
        const uint8_t byte = LCDKIT_READ_BYTE(glyphs + LCDKIT_GLYPH_BYTE);
        const uint8_t code = (uint8_t)lcdkit_find_byte(owners, sizeof owners, byte);
        lcdkit_replace(codes, count, byte,
                       code < sizeof owners ? code
                                            : LCDKIT_READ_BYTE(glyphs + LCDKIT_GLYPH_FALLBACK));
    }
}
