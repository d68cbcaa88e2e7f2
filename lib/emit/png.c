/* A preview of the glass: its colours, its dot pitch and the gaps. Frames stand in a grid. */
#include <stdlib.h>

#include "emit/preview.h"
#include "image/png_write.h"

enum { RGB = 3 };

static void fill(const struct sheet *sheet, uint8_t *pixels, struct rect area, uint32_t colour)
{
    for (int32_t y = area.y; y < area.y + area.height; y++) {
        uint8_t *pixel = pixels + (area_of(sheet->width, y) + (size_t)area.x) * RGB;
        for (int32_t x = 0; x < area.width; x++)
            for (int32_t shift = 16; shift >= 0; shift -= 8)
                *pixel++ = (uint8_t)(colour >> shift);
    }
}

static void draw_frame(const struct sheet *sheet, uint8_t *pixels, int32_t tile,
                       const struct bitmap *dots)
{
    const struct glass *glass = &sheet->look.glass;
    for (int32_t y = 0; y < dots->height; y++)
        for (int32_t x = 0; x < dots->width; x++)
            fill(sheet, pixels, sheet_dot(sheet, tile, x, y),
                 bitmap_get(dots, x, y) ? glass->driven_dot : glass->idle_dot);
}

bool emit_png(struct emit_job *job, lcdkit_error *err)
{
    const struct artwork *art = job->art;
    struct sheet sheet;
    if (!sheet_arrange(&sheet, art, artwork_frame_count(art), 1, err))
        return false;
    uint8_t *pixels = allocate(area_of(sheet.width, sheet.height), RGB, err);
    if (!pixels)
        return false;

    fill(&sheet, pixels, (struct rect){0, 0, sheet.width, sheet.height}, sheet.look.glass.backdrop);
    int32_t tile = 0;
    for (const struct sequence *sequence = art->sequences; sequence < art->sequences + art->count;
         sequence++)
        for (size_t i = 0; i < sequence->count; i++)
            draw_frame(&sheet, pixels, tile++, &sequence->frames[i].dots);
    const bool ok = png_write(pixels, sheet.width, sheet.height, RGB, &job->out, err);
    free(pixels);
    return ok;
}
