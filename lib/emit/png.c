/* A preview of the glass: its colours, its dot pitch and the gaps. Frames stand in a grid. */
#include <stdlib.h>

#include "core/bounds.h"
#include "emit/preview.h"
#include "image/png_write.h"

/* At 9 pixels a dot, the 0.44 x 0.49 mm pitch comes out as 9 x 10 and every gap as 1. */
enum { LARGEST_DOT = 9, COMFORTABLE_SIDE = 2400, MARGIN_DOTS = 3, RGB = 3 };

/* In pixels. */
struct axis {
    int32_t pitch, gap;
    int32_t cell_dots, cell_gap;
};

struct sheet {
    struct look look;
    struct axis x, y;
    int32_t across, tile_width, tile_height, margin;
    int32_t width, height;
    uint8_t *pixels;
};

static int32_t to_pixels(int32_t micrometres, const struct glass *glass, int32_t dot)
{
    return (micrometres * dot + glass->pitch_x / 2) / glass->pitch_x;
}

static int32_t position(struct axis axis, int32_t dot)
{
    return dot * axis.pitch + (axis.cell_dots ? dot / axis.cell_dots * axis.cell_gap : 0);
}

static void arrange(struct sheet *sheet, int32_t frames, int32_t width, int32_t height, int32_t dot)
{
    const struct glass *glass = &sheet->look.glass;
    const int32_t gap = dot < 4 ? 0 : max32(1, to_pixels(glass->dot_gap, glass, dot));
    sheet->x =
        (struct axis){dot, gap, sheet->look.cell_width, to_pixels(glass->cell_gap_x, glass, dot)};
    sheet->y = (struct axis){to_pixels(glass->pitch_y, glass, dot), gap, sheet->look.cell_height,
                             to_pixels(glass->cell_gap_y, glass, dot)};
    sheet->margin = MARGIN_DOTS * dot;
    sheet->tile_width = position(sheet->x, width - 1) + sheet->x.pitch + sheet->margin;
    sheet->tile_height = position(sheet->y, height - 1) + sheet->y.pitch + sheet->margin;
    sheet->across = 1;
    while (sheet->across < frames &&
           (sheet->across + 1) * width <= divide_up(frames, sheet->across) * height)
        sheet->across++;
    sheet->width = sheet->across * sheet->tile_width + sheet->margin;
    sheet->height = divide_up(frames, sheet->across) * sheet->tile_height + sheet->margin;
}

static void fill(struct sheet *sheet, struct rect area, uint32_t colour)
{
    for (int32_t y = area.y; y < area.y + area.height; y++) {
        uint8_t *pixel = sheet->pixels + (area_of(sheet->width, y) + (size_t)area.x) * RGB;
        for (int32_t x = 0; x < area.width; x++)
            for (int32_t shift = 16; shift >= 0; shift -= 8)
                *pixel++ = (uint8_t)(colour >> shift);
    }
}

static void draw_frame(struct sheet *sheet, int32_t index, const struct bitmap *dots)
{
    const int32_t left = sheet->margin + index % sheet->across * sheet->tile_width;
    const int32_t top = sheet->margin + index / sheet->across * sheet->tile_height;
    for (int32_t y = 0; y < dots->height; y++) {
        for (int32_t x = 0; x < dots->width; x++) {
            const struct rect dot = {left + position(sheet->x, x), top + position(sheet->y, y),
                                     sheet->x.pitch - sheet->x.gap, sheet->y.pitch - sheet->y.gap};
            fill(sheet, dot,
                 bitmap_get(dots, x, y) ? sheet->look.glass.driven_dot
                                        : sheet->look.glass.idle_dot);
        }
    }
}

bool emit_png(struct emit_job *job, lcdkit_error *err)
{
    const struct artwork *art = job->art;
    int32_t frames = 0, width = 1, height = 1;
    for (size_t i = 0; i < art->count; i++) {
        frames += (int32_t)art->sequences[i].count;
        width = max32(width, art->sequences[i].frames[0].dots.width);
        height = max32(height, art->sequences[i].frames[0].dots.height);
    }
    struct sheet sheet = {.look = look_of(art, art->sequences[0].frames)};
    for (int32_t dot = LARGEST_DOT;
         dot == LARGEST_DOT || (dot > 0 && max32(sheet.width, sheet.height) > COMFORTABLE_SIDE);
         dot--)
        arrange(&sheet, frames, width, height, dot);
    if ((int64_t)sheet.width * sheet.height > MAX_PICTURE_PIXELS)
        return fail(err, "the preview would be past the limit of %d megapixels; write pbm instead",
                    MAX_PICTURE_PIXELS / 1000000);
    sheet.pixels = allocate(area_of(sheet.width, sheet.height), RGB, err);
    if (!sheet.pixels)
        return false;

    fill(&sheet, (struct rect){0, 0, sheet.width, sheet.height}, sheet.look.glass.backdrop);
    int32_t index = 0;
    for (const struct sequence *sequence = art->sequences; sequence < art->sequences + art->count;
         sequence++)
        for (size_t i = 0; i < sequence->count; i++)
            draw_frame(&sheet, index++, &sequence->frames[i].dots);
    const bool ok = png_write(sheet.pixels, sheet.width, sheet.height, RGB, &job->out, err);
    free(sheet.pixels);
    return ok;
}
