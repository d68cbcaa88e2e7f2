#include "emit/preview.h"

#include "core/bounds.h"

/* At 9 pixels a dot, the 0.44 x 0.49 mm pitch comes out as 9 x 10 and every gap as 1. */
enum { LARGEST_DOT = 9, COMFORTABLE_SIDE = 2400, MARGIN_DOTS = 3 };

struct look look_of(const struct artwork *art, const struct frame *frame)
{
    struct look look = {.glass = art->panel ? panel_upright_glass(art->panel) : square_green};
    if (look.glass.cell_gap_x && frame->cells.cell_width) {
        look.cell_width = frame->cells.cell_width;
        look.cell_height = frame->cells.cell_height;
    }
    return look;
}

static int32_t to_pixels(int32_t micrometres, const struct glass *glass, int32_t dot)
{
    return (micrometres * dot + glass->pitch_x / 2) / glass->pitch_x;
}

static int32_t position(struct sheet_axis axis, int32_t dot)
{
    return dot * axis.pitch + (axis.cell_dots ? dot / axis.cell_dots * axis.cell_gap : 0);
}

static void arrange(struct sheet *sheet, int32_t tiles, int32_t width, int32_t height, int32_t dot)
{
    const struct glass *glass = &sheet->look.glass;
    const int32_t gap = dot < 4 ? 0 : max32(1, to_pixels(glass->dot_gap, glass, dot));
    sheet->x = (struct sheet_axis){dot, gap, sheet->look.cell_width,
                                   to_pixels(glass->cell_gap_x, glass, dot)};
    sheet->y =
        (struct sheet_axis){to_pixels(glass->pitch_y, glass, dot), gap, sheet->look.cell_height,
                            to_pixels(glass->cell_gap_y, glass, dot)};
    sheet->margin = MARGIN_DOTS * dot;
    sheet->tile_width = position(sheet->x, width - 1) + sheet->x.pitch + sheet->margin;
    sheet->tile_height = position(sheet->y, height - 1) + sheet->y.pitch + sheet->margin;
    sheet->across = 1;
    while (sheet->across < tiles &&
           (sheet->across + 1) * width <= divide_up(tiles, sheet->across) * height)
        sheet->across++;
    sheet->width = sheet->across * sheet->tile_width + sheet->margin;
    sheet->height = divide_up(tiles, sheet->across) * sheet->tile_height + sheet->margin;
}

bool sheet_arrange(struct sheet *sheet, const struct artwork *art, size_t tiles, size_t pictures,
                   lcdkit_error *err)
{
    const int64_t most_pixels = (int64_t)MAX_ANIMATION_MEGAPIXELS * 1000000 / (int64_t)pictures;
    const struct rect frame = largest_frame(art);
    *sheet = (struct sheet){.look = look_of(art, art->sequences[0].frames)};
    const struct rect room = art->preview_room;
    int64_t pixels = 0;
    for (int32_t dot = LARGEST_DOT; dot > 0; dot--) {
        arrange(sheet, (int32_t)tiles, frame.width, frame.height, dot);
        pixels = (int64_t)sheet->width * sheet->height;
        if (max32(sheet->width, sheet->height) > COMFORTABLE_SIDE ||
            (room.width && (sheet->width > room.width || sheet->height > room.height)))
            continue;
        if (pixels <= most_pixels)
            break;
        sheet->is_shrunk = true;
    }
    if (pixels > MAX_PICTURE_PIXELS || pixels > most_pixels)
        return fail(err, "the preview would be past the limit of %d megapixels; write pbm instead",
                    pixels > MAX_PICTURE_PIXELS ? MAX_PICTURE_PIXELS / 1000000
                                                : MAX_ANIMATION_MEGAPIXELS);
    return true;
}

struct rect sheet_dot(const struct sheet *sheet, int32_t tile, int32_t x, int32_t y)
{
    return (struct rect){
        sheet->margin + tile % sheet->across * sheet->tile_width + position(sheet->x, x),
        sheet->margin + tile / sheet->across * sheet->tile_height + position(sheet->y, y),
        sheet->x.pitch - sheet->x.gap, sheet->y.pitch - sheet->y.gap};
}
