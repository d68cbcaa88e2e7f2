#include "firmware/unpack.h"

/* The first code of each kind; lcdkit-formats(7) defines them. */
enum { LCDKIT_REPEAT = 0x80, LCDKIT_SKIP = 0xC0, LCDKIT_LONG_SKIP = 0xE0 };
/* In bytes of stack. It holds a whole icon of 16x16 dots. */
enum { LCDKIT_WINDOW = 32 };

LCDKIT_FUNCTION void lcdkit_unpack_begin(lcdkit_unpacker *unpacker, const uint8_t *frame)
{
    const uint16_t high = LCDKIT_READ_BYTE(frame + 1);
    unpacker->last = (uint16_t)((high << 8 | LCDKIT_READ_BYTE(frame)) - 1);
    unpacker->step = LCDKIT_READ_BYTE(frame + 2);
    unpacker->next = frame + 3;
    unpacker->offset = unpacker->left = 0;
}

LCDKIT_FUNCTION bool lcdkit_unpack_next(lcdkit_unpacker *unpacker, uint16_t *offset, uint8_t *byte)
{
    do {
        if (unpacker->left == 0) {
            const uint8_t code = unpacker->code = LCDKIT_READ_BYTE(unpacker->next);
            unpacker->next++;
            if (code == 0)
                return false;
            unpacker->left = code;
            if (code >= LCDKIT_REPEAT)
                unpacker->left =
                    (uint8_t)(code >= LCDKIT_SKIP ? code % 32 + 1 : code - LCDKIT_REPEAT + 2);
            if (code >= LCDKIT_LONG_SKIP)
                unpacker->left = (uint16_t)(unpacker->left * 32);
        }
        unpacker->left--;
        *offset = unpacker->offset;
        unpacker->offset = (uint16_t)(unpacker->offset + unpacker->step);
        if (unpacker->offset > unpacker->last)
            unpacker->offset = (uint16_t)(unpacker->offset - unpacker->last);
    } while (unpacker->code >= LCDKIT_SKIP);
    *byte = LCDKIT_READ_BYTE(unpacker->next);
    if (unpacker->code < LCDKIT_REPEAT || unpacker->left == 0)
        unpacker->next++;
    return true;
}

/* Applies those changes of a frame that lie in the `size` bytes from the offset `first` on. */
static const uint8_t *lcdkit_unpack_part(const uint8_t *frame, uint8_t *ram, uint16_t first,
                                         uint16_t size)
{
    lcdkit_unpacker unpacker;
    uint16_t offset;
    uint8_t byte;
    lcdkit_unpack_begin(&unpacker, frame);
    while (lcdkit_unpack_next(&unpacker, &offset, &byte))
        if ((uint16_t)(offset - first) < size)
            ram[offset - first] = byte;
    return unpacker.next;
}

LCDKIT_FUNCTION const uint8_t *lcd_unpack_to(const uint8_t *frame, uint8_t *ram)
{
    return lcdkit_unpack_part(frame, ram, 0, 0xFFFF);
}

static int16_t lcdkit_at_most(int16_t value, int16_t most)
{
    return (int16_t)(value < most ? value : most);
}

/* The picture is drawn in pieces that fit the window: several short lines, or part of a long one.
 */
LCDKIT_FUNCTION void lcd_bitmap_compressed(lcd_canvas *canvas, int16_t x, int16_t y,
                                           const uint8_t *frames, uint16_t frame, int16_t width,
                                           int16_t height)
{
    if (width <= 0)
        return;
    const bool is_vertical = canvas->layout & LCDKIT_IS_VERTICAL;
    const uint16_t stride =
        canvas->picture_stride ? canvas->picture_stride : lcdkit_line_bytes(canvas->layout, width);
    const uint8_t lines = (uint8_t)(stride < LCDKIT_WINDOW ? LCDKIT_WINDOW / stride : 1);
    const int16_t piece_height = (int16_t)(is_vertical ? lines * 8 : lines);
    const int16_t piece_width =
        (int16_t)(LCDKIT_WINDOW * (is_vertical ? 1 : canvas->layout & LCDKIT_DOTS_IN_BYTE));
    uint8_t window[LCDKIT_WINDOW] = {0};
    canvas->mode ^= LCDKIT_READS_RAM;
    canvas->y.source_step = stride;
    for (uint16_t line = 0; height > 0; line = (uint16_t)(line + lines * stride)) {
        const int16_t rows = lcdkit_at_most(piece_height, height);
        const bool is_visible = y < canvas->y.clip_end && y + rows > canvas->y.clip_first;
        uint16_t first = line;
        for (int16_t done = 0; is_visible && done < width; done = (int16_t)(done + piece_width)) {
            const uint8_t *next = lcdkit_unpack_part(frames, window, first, LCDKIT_WINDOW);
            for (uint16_t i = 0; i < frame; i++)
                next = lcdkit_unpack_part(next, window, first, LCDKIT_WINDOW);
            lcdkit_place(canvas, (int16_t)(x + done), y,
                         lcdkit_at_most(piece_width, (int16_t)(width - done)), rows);
            lcdkit_paint(canvas, window);
            first = (uint16_t)(first + LCDKIT_WINDOW);
        }
        y = (int16_t)(y + rows);
        height = (int16_t)(height - rows);
    }
    canvas->mode ^= LCDKIT_READS_RAM;
}
