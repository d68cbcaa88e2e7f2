#include "firmware/panel/show.h"

/* GCC for a bare processor may come without string.h. */
#ifdef __GNUC__
#define LCDKIT_MEMSET __builtin_memset
#else
#include <string.h>
#define LCDKIT_MEMSET memset
#endif

/* A panel that is turned has another function for this. */
#ifndef LCDKIT_WRITE_UPRIGHT
#define LCDKIT_WRITE_UPRIGHT lcdkit_write_line
#endif

/* The dots that one byte of the panel covers. */
enum {
    LCDKIT_BYTE_WIDTH = LCD_LAYOUT & LCDKIT_IS_VERTICAL ? 1 : LCD_LAYOUT & LCDKIT_DOTS_IN_BYTE,
    LCDKIT_BYTE_HEIGHT = LCD_LAYOUT & LCDKIT_IS_VERTICAL ? 8 : 1,
    /* A band lies on the stack. It is a page, or as few rows as still keep the drawing quick. */
    LCDKIT_BAND_LINES = LCD_LAYOUT & LCDKIT_IS_VERTICAL ? 1 : 4,
    LCDKIT_BAND_BYTES =
        LCDKIT_BAND_LINES * ((LCD_WIDTH + LCDKIT_BYTE_WIDTH - 1) / LCDKIT_BYTE_WIDTH),
    /* A box is sent in halves of a page, since a screen needs more stack for its own drawing. */
    LCDKIT_TILE_WIDTH = (LCD_WIDTH + 1) / 2,
    LCDKIT_TILE_BYTES = LCD_LAYOUT & LCDKIT_IS_VERTICAL ? LCDKIT_TILE_WIDTH : LCDKIT_BAND_BYTES
};

static int16_t lcdkit_round_down(int16_t dots, uint8_t unit)
{
    return (int16_t)((uint16_t)dots / unit * unit);
}

static int16_t lcdkit_round_up(int16_t dots, uint8_t unit)
{
    return lcdkit_round_down((int16_t)(dots + unit - 1), unit);
}

static uint16_t lcdkit_bytes_before(int16_t x)
{
    return (uint16_t)x / (uint16_t)LCDKIT_BYTE_WIDTH;
}

static uint16_t lcdkit_lines_before(int16_t y)
{
    return (uint16_t)y / (uint16_t)LCDKIT_BYTE_HEIGHT;
}

/* Draws and sends the columns of the canvas, from its first row down to `bottom`. */
static LCDKIT_APART void lcdkit_show_bands(lcd_canvas *canvas, int16_t bottom,
                                           lcd_canvas_function *draw)
{
    canvas->layout = LCD_LAYOUT;
    canvas->x.step = canvas->x.source_step = 1;
    canvas->picture_stride = LCDKIT_PICTURE_STRIDE;
    canvas->y.step =
        lcdkit_bytes_before((int16_t)(canvas->x.end - canvas->x.first + LCDKIT_BYTE_WIDTH - 1));
    for (; canvas->y.first < bottom; canvas->y.first = canvas->y.end) {
        canvas->y.end = (int16_t)(canvas->y.first + LCDKIT_BAND_LINES * LCDKIT_BYTE_HEIGHT);
        canvas->mode = LCD_DOTS_SET;
        LCDKIT_MEMSET(canvas->bytes, 0,
                      LCDKIT_BAND_LINES > 1 ? (uint16_t)LCDKIT_BAND_BYTES : canvas->y.step);
        lcd_unclip(canvas);
        draw(canvas);
        const uint8_t *bytes = canvas->bytes;
        do {
            LCDKIT_WRITE_UPRIGHT(lcdkit_lines_before(canvas->y.first),
                                 lcdkit_bytes_before(canvas->x.first), bytes, canvas->y.step);
            bytes += canvas->y.step;
        } while (LCDKIT_BAND_LINES > 1 && ++canvas->y.first < canvas->y.end &&
                 canvas->y.first < bottom);
    }
}

LCDKIT_FUNCTION void lcd_show(lcd_canvas_function *draw)
{
    uint8_t band[LCDKIT_BAND_BYTES];
    lcd_canvas canvas;
    canvas.bytes = band;
    canvas.x.first = canvas.y.first = 0;
    canvas.x.end = LCD_WIDTH;
    lcdkit_show_bands(&canvas, LCD_HEIGHT, draw);
    lcdkit_finish();
}

LCDKIT_FUNCTION LCDKIT_APART void lcdkit_show_place(lcd_canvas *canvas, lcd_canvas_function *draw)
{
    uint8_t tile[LCDKIT_TILE_BYTES];
    const int16_t top = lcdkit_round_down(canvas->y.at, LCDKIT_BYTE_HEIGHT);
    const int16_t bottom = (int16_t)(canvas->y.at + canvas->y.size);
    const int16_t right =
        lcdkit_round_up((int16_t)(canvas->x.at + canvas->x.size), LCDKIT_BYTE_WIDTH);
    canvas->bytes = tile;
    canvas->x.end = lcdkit_round_down(canvas->x.at, LCDKIT_BYTE_WIDTH);
    do {
        canvas->x.first = canvas->x.end;
        canvas->x.end = right;
        if (LCDKIT_BAND_LINES == 1 && right - canvas->x.first > LCDKIT_TILE_WIDTH)
            canvas->x.end = (int16_t)(canvas->x.first + LCDKIT_TILE_WIDTH);
        canvas->y.first = top;
        lcdkit_show_bands(canvas, bottom, draw);
    } while (LCDKIT_BAND_LINES == 1 && canvas->x.end < right);
    canvas->bytes = NULL;
}

/* Leaves only the part of the place that is on the panel. False if there is none. */
static bool lcdkit_keep_on_panel(lcdkit_axis *axis, int16_t panel_size)
{
    const int16_t end = (int16_t)(axis->at + axis->size);
    if (axis->at < 0)
        axis->at = 0;
    axis->size = (int16_t)((end < panel_size ? end : panel_size) - axis->at);
    return axis->size > 0;
}

LCDKIT_FUNCTION void lcd_show_box(lcd_canvas_function *draw, int16_t x, int16_t y, int16_t width,
                                  int16_t height)
{
    lcd_canvas canvas;
    lcdkit_place(&canvas, x, y, width, height);
    if (lcdkit_keep_on_panel(&canvas.x, LCD_WIDTH) && lcdkit_keep_on_panel(&canvas.y, LCD_HEIGHT))
        lcdkit_show_place(&canvas, draw);
    lcdkit_finish();
}

LCDKIT_FUNCTION void lcd_send(lcd_canvas *canvas)
{
    if (canvas->x.clip_first < canvas->x.clip_end && canvas->y.clip_first < canvas->y.clip_end) {
        const uint16_t first = lcdkit_bytes_before(canvas->x.clip_first);
        const uint16_t last = lcdkit_bytes_before((int16_t)(canvas->x.clip_end - 1));
        const uint16_t top = lcdkit_lines_before(canvas->y.first);
        for (uint16_t line = lcdkit_lines_before(canvas->y.clip_first);
             line <= lcdkit_lines_before((int16_t)(canvas->y.clip_end - 1)); line++)
            LCDKIT_WRITE_UPRIGHT(line, first,
                                 canvas->bytes + (size_t)(line - top) * canvas->y.step + first,
                                 (uint16_t)(last + 1 - first));
    }
    lcdkit_finish();
}

LCDKIT_FUNCTION const uint8_t *lcd_play(const uint8_t *frame)
{
    lcdkit_unpacker unpacker;
    uint16_t offset;
    uint8_t byte;
    lcdkit_unpack_begin(&unpacker, frame);
    /* A frame of another size is not sent, since its bytes would land in the wrong places. */
    while (lcdkit_unpack_next(&unpacker, &offset, &byte))
        if (unpacker.last == LCD_SIZE - 1)
            LCDKIT_WRITE_UPRIGHT(offset / LCD_STRIDE, offset % LCD_STRIDE, &byte, 1);
    lcdkit_finish();
    return unpacker.next;
}
