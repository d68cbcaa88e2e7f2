#include "firmware/screen/lines.h"

LCDKIT_FUNCTION bool lcdkit_next_byte(lcdkit_pen *pen)
{
    const uint8_t byte = lcdkit_peek(pen);
    if (byte < (uint8_t)LCDKIT_FIRST_BYTE)
        return false;
    pen->text++;
    lcdkit_read(&pen->glyph, pen->font->glyphs + (uint8_t)(byte - LCDKIT_FIRST_BYTE),
                sizeof pen->glyph);
    pen->dots = pen->font->bitmap + pen->glyph.offset;
    return true;
}

LCDKIT_FUNCTION const char *lcdkit_string(const char *const *table, uint16_t index)
{
    const char *string;
    lcdkit_read(&string, table + index, sizeof string);
    return string;
}

LCDKIT_FUNCTION void lcdkit_begin_text(lcdkit_writer *writer, const lcdkit_style *style,
                                       const char *text, uint8_t how)
{
    lcdkit_read(&writer->style, style, sizeof writer->style);
    writer->pen.font = &writer->style.font;
    writer->pen.text = text;
    writer->pen.is_in_ram = !(how & LCD_TEXT_IN_FLASH);
}

LCDKIT_FUNCTION int16_t lcdkit_pass_dots(lcdkit_pen *pen, bool is_first, lcd_canvas *canvas)
{
    /* A first glyph that reaches to the left of the pen must not leave the box. */
    if (is_first && pen->glyph.left < 0)
        pen->x = (int16_t)(pen->x - pen->glyph.left);
    const int16_t end =
        (int16_t)(pen->glyph.width ? pen->x + pen->glyph.left + pen->glyph.width : 0);
    lcdkit_pass_glyph(pen, canvas);
    return end;
}

LCDKIT_FUNCTION LCDKIT_APART int16_t lcdkit_pass_text_line(lcdkit_writer *writer, int16_t x,
                                                           lcd_canvas *canvas)
{
    int16_t right = 0;
    writer->pen.x = x;
    for (bool is_first = true; writer->style.next_glyph(&writer->pen); is_first = false) {
        const int16_t end = lcdkit_pass_dots(&writer->pen, is_first, canvas);
        right = (int16_t)(end > right ? end : right);
    }
    return right;
}

LCDKIT_FUNCTION void lcdkit_draw_text(lcd_canvas *canvas, const lcdkit_style *style,
                                      const char *text, uint8_t how, int16_t shift)
{
    lcdkit_writer writer;
    lcdkit_begin_text(&writer, style, text, how);
    const int16_t left = canvas->x.at;
    canvas->y.at = (int16_t)(canvas->y.at + writer.style.top);
    canvas->y.size = writer.style.font.height;
    do {
        const char *line = writer.pen.text;
        int16_t x = (int16_t)(writer.style.width - lcdkit_pass_text_line(&writer, 0, NULL));
        if (x < 0 && how & LCDKIT_RIGHT_TO_LEFT)
            x = (int16_t)(shift < -x ? x + shift : 0);
        else if (x < 0)
            x = (int16_t)(shift < -x ? -shift : x);
        else if (!(how & LCD_ALIGN_RIGHT))
            x = (int16_t)(how & LCD_ALIGN_CENTER ? x >> 1 : 0);
        writer.pen.text = line;
        lcdkit_pass_text_line(&writer, (int16_t)(left + x), canvas);
        canvas->y.at = (int16_t)(canvas->y.at + writer.style.font.line_height);
    } while (canvas->y.at < canvas->y.clip_end && lcdkit_next_line(&writer.pen));
}
