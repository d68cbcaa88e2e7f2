#include "firmware/screen/measure.h"

LCDKIT_FUNCTION void lcdkit_measure(lcdkit_writer *writer, int16_t *width, int16_t *height)
{
    *width = 0;
    *height = writer->style.line_size;
    for (;;) {
        const int16_t line = lcdkit_pass_text_line(writer, 0, NULL);
        if (line > *width)
            *width = line;
        if (*height > LCDKIT_FARTHEST || !lcdkit_next_line(&writer->pen))
            return;
        *height = (int16_t)(*height + writer->style.font.line_height);
    }
}

LCDKIT_FUNCTION void lcdkit_align_down(lcd_canvas *canvas, const lcdkit_style *style,
                                       const char *text, uint8_t how)
{
    lcdkit_writer writer;
    int16_t width, height;
    lcdkit_begin_text(&writer, style, text, how);
    lcdkit_measure(&writer, &width, &height);
    if (height < writer.style.height) {
        const int16_t above = (int16_t)((writer.style.height - height) * writer.style.valign / 2);
        canvas->y.at = (int16_t)(canvas->y.at + (above & -writer.style.row));
    }
}
