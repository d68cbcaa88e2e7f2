/*
 * Draws COLRv1 glyphs from FreeType's outlines. A gradient becomes its mean colour, and a blended
 * shading stays behind what it shades, since neither would show in dots.
 */
#include <math.h>

#include "core/bounds.h"
#include "font/colr.h"
#include "font/freetype.h"

#include FT_COLOR_H
#include FT_OUTLINE_H
#include FT_TRUETYPE_TABLES_H

enum {
    MOST_DEPTH = 64,       /* of paints inside paints; a paint that holds itself ends here */
    MOST_PIXELS = 1 << 26, /* worked on for one glyph; a flag with a coat of arms needs fewer */
    PAINT_PIXELS = 256,    /* counted for every paint, so that empty ones are bounded too */
    REACH_EMS = 3,         /* from the pen; nothing further away is drawn */
};

struct painter {
    FT_Face font;
    const struct buffer *table;
    FT_Color *palette;
    FT_UShort palette_size;
    int64_t pixels_left;
    int32_t depth;
    lcdkit_error ignored;
};

static struct affine multiply(struct affine outer, struct affine inner)
{
    return (struct affine){outer.xx * inner.xx + outer.xy * inner.yx,
                           outer.xx * inner.xy + outer.xy * inner.yy,
                           outer.xx * inner.dx + outer.xy * inner.dy + outer.dx,
                           outer.yx * inner.xx + outer.yy * inner.yx,
                           outer.yx * inner.xy + outer.yy * inner.yy,
                           outer.yx * inner.dx + outer.yy * inner.dy + outer.dy};
}

static struct layer_pixel mean_colour(const struct painter *painter, const struct paint *fill)
{
    /* An index that the palette lacks stands for the colour of the text. */
    const FT_Color black = {.alpha = 255};
    double blue = 0, green = 0, red = 0, alpha = 0;
    for (size_t i = 0; i < fill->count; i++) {
        const struct paint_colour stop = colr_colour(painter->table, fill, i);
        const FT_Color colour = stop.palette_index < painter->palette_size
                                    ? painter->palette[stop.palette_index]
                                    : black;
        const double weight = stop.opacity * colour.alpha / 255 / (double)fill->count;
        blue += weight * colour.blue;
        green += weight * colour.green;
        red += weight * colour.red;
        alpha += weight * 255;
    }
    return (struct layer_pixel){(uint8_t)lround(blue), (uint8_t)lround(green), (uint8_t)lround(red),
                                (uint8_t)lround(alpha)};
}

/* Loads a glyph's outline into the slot, in 64ths of a pixel. Gives the part of `area` under it. */
static bool place_outline(struct painter *painter, FT_UInt number, struct affine place,
                          struct rect *area)
{
    const double farthest = 1 << 14; /* pixels; FreeType's rasteriser takes no more */
    if (FT_Load_Glyph(painter->font, number, FT_LOAD_NO_SCALE))
        return false;
    const FT_Outline *outline = &painter->font->glyph->outline;
    for (int32_t i = 0; i < outline->n_points; i++) {
        const double x = (double)outline->points[i].x, y = (double)outline->points[i].y;
        const double across = place.xx * x + place.xy * y + place.dx;
        const double up = place.yx * x + place.yy * y + place.dy;
        if (!(fabs(across) < farthest && fabs(up) < farthest))
            return false;
        outline->points[i] = (FT_Vector){lround(across * 64), lround(up * 64)};
    }
    painter->pixels_left -= outline->n_points;
    FT_BBox box;
    FT_Outline_Get_CBox(outline, &box);
    const int32_t left = max32(area->x, (int32_t)floor((double)box.xMin / 64));
    const int32_t bottom = max32(area->y, (int32_t)floor((double)box.yMin / 64));
    const int32_t right = min32(area->x + area->width, (int32_t)ceil((double)box.xMax / 64));
    const int32_t top = min32(area->y + area->height, (int32_t)ceil((double)box.yMax / 64));
    *area = (struct rect){left, bottom, max32(right - left, 0), max32(top - bottom, 0)};
    return true;
}

struct stencil {
    struct layer *target;
    const struct layer *content;
};

static void cover_spans(int y, int count, const FT_Span *spans, void *context)
{
    const struct stencil *stencil = context;
    for (const FT_Span *span = spans; span < spans + count; span++)
        layer_cover_span(stencil->target, stencil->content, span->x, y, span->len, span->coverage);
}

static bool cover_inside_outline(FT_GlyphSlot slot, struct stencil stencil)
{
    const struct rect area = stencil.content->area;
    FT_Raster_Params request = {
        .flags = FT_RASTER_FLAG_AA | FT_RASTER_FLAG_DIRECT | FT_RASTER_FLAG_CLIP,
        .gray_spans = cover_spans,
        .user = &stencil,
        .clip_box = {area.x, area.y, area.x + area.width, area.y + area.height}};
    return !FT_Outline_Render(slot->library, &slot->outline, &request);
}

static bool new_layer(struct painter *painter, struct rect area, struct layer *layer)
{
    painter->pixels_left -= (int64_t)area_of(area.width, area.height);
    return layer_init(layer, area, &painter->ignored);
}

/* The paints form a tree, and MOST_DEPTH bounds the recursion. */
/* NOLINTBEGIN(misc-no-recursion) */
static bool draw_paint(struct painter *painter, size_t which, struct affine place,
                       struct layer *target);

static bool draw_shape(struct painter *painter, const struct paint *shape, struct affine place,
                       struct layer *target)
{
    struct rect area = target->area;
    if (!place_outline(painter, shape->glyph, place, &area))
        return false;
    if (area.width == 0 || area.height == 0)
        return true;
    struct layer content;
    /* The content may load other outlines, so this one is loaded again. */
    const bool ok = new_layer(painter, area, &content) &&
                    draw_paint(painter, shape->child, place, &content) &&
                    place_outline(painter, shape->glyph, place, &area) &&
                    cover_inside_outline(painter->font->glyph, (struct stencil){target, &content});
    layer_free(&content);
    return ok;
}

static bool draw_composite(struct painter *painter, const struct paint *composite,
                           struct affine place, struct layer *target)
{
    enum { DESTINATION_OVER = 4 };
    /* In the order of the format. The modes after these blend colours. */
    static const struct {
        enum share source, backdrop;
    } modes[] = {
        {SHARE_NONE, SHARE_NONE},                   /* clear */
        {SHARE_ALL, SHARE_NONE},                    /* source */
        {SHARE_NONE, SHARE_ALL},                    /* destination */
        {SHARE_ALL, SHARE_OUTSIDE_OTHER},           /* source over */
        {SHARE_OUTSIDE_OTHER, SHARE_ALL},           /* destination over */
        {SHARE_INSIDE_OTHER, SHARE_NONE},           /* source in */
        {SHARE_NONE, SHARE_INSIDE_OTHER},           /* destination in */
        {SHARE_OUTSIDE_OTHER, SHARE_NONE},          /* source out */
        {SHARE_NONE, SHARE_OUTSIDE_OTHER},          /* destination out */
        {SHARE_INSIDE_OTHER, SHARE_OUTSIDE_OTHER},  /* source atop */
        {SHARE_OUTSIDE_OTHER, SHARE_INSIDE_OTHER},  /* destination atop */
        {SHARE_OUTSIDE_OTHER, SHARE_OUTSIDE_OTHER}, /* xor */
        {SHARE_ALL, SHARE_ALL},                     /* plus */
    };
    const bool is_shading = composite->mode >= COUNT_OF(modes);
    const size_t mode = is_shading ? DESTINATION_OVER : composite->mode;
    struct layer source = {0}, backdrop = {0};
    const bool ok = new_layer(painter, target->area, &source) &&
                    new_layer(painter, target->area, &backdrop) &&
                    draw_paint(painter, composite->child, place, &source) &&
                    draw_paint(painter, composite->backdrop, place, &backdrop);
    if (ok) {
        layer_combine(&backdrop, modes[mode].backdrop, &source, modes[mode].source);
        layer_combine(target, SHARE_OUTSIDE_OTHER, &backdrop, SHARE_ALL);
    }
    layer_free(&source);
    layer_free(&backdrop);
    return ok;
}

static bool draw_by_kind(struct painter *painter, const struct paint *paint, struct affine place,
                         struct layer *target)
{
    bool ok = true;
    switch (paint->kind) {
    case PAINT_LAYERS:
        for (size_t i = 0; ok && i < paint->count; i++)
            ok = draw_paint(painter, colr_layer(painter->table, paint, i), place, target);
        return ok;
    case PAINT_FILL:
        painter->pixels_left -=
            (int64_t)(area_of(target->area.width, target->area.height) + paint->count);
        layer_cover(target, mean_colour(painter, paint));
        return true;
    case PAINT_SHAPE:
        return draw_shape(painter, paint, place, target);
    case PAINT_MOVED:
        return draw_paint(painter, paint->child, multiply(place, paint->movement), target);
    case PAINT_COMPOSITE:
        return draw_composite(painter, paint, place, target);
    default:
        return false;
    }
}

static bool draw_paint(struct painter *painter, size_t which, struct affine place,
                       struct layer *target)
{
    painter->pixels_left -= PAINT_PIXELS;
    if (painter->depth == MOST_DEPTH || painter->pixels_left < 0)
        return false;
    const struct paint paint = colr_paint(painter->table, which);
    painter->depth++;
    const bool ok = draw_by_kind(painter, &paint, place, target);
    painter->depth--;
    return ok;
}
/* NOLINTEND(misc-no-recursion) */

/* The glyph's clip box in pixels, or else all that is within reach. */
static struct rect canvas_of(const struct buffer *table, uint32_t number, int32_t px, double scale)
{
    const int32_t reach = REACH_EMS * px;
    struct rect box;
    if (!colr_clip_box(table, number, &box))
        return (struct rect){-reach, -reach, 2 * reach, 2 * reach};
    const int32_t left = clamp32((int32_t)floor(box.x * scale), -reach, reach);
    const int32_t bottom = clamp32((int32_t)floor(box.y * scale), -reach, reach);
    const int32_t right = clamp32((int32_t)ceil((box.x + box.width) * scale), left, reach);
    const int32_t top = clamp32((int32_t)ceil((box.y + box.height) * scale), bottom, reach);
    return (struct rect){left, bottom, right - left, top - bottom};
}

static void load_table(struct freetype *state)
{
    const FT_ULong tag = FT_MAKE_TAG('C', 'O', 'L', 'R');
    FT_ULong size = 0;
    if (state->colr.size || FT_Load_Sfnt_Table(state->face, tag, 0, NULL, &size) ||
        size > MAX_FILE_BYTES)
        return;
    uint8_t *bytes = buffer_extend(&state->colr, size);
    if (bytes)
        FT_Load_Sfnt_Table(state->face, tag, 0, bytes, &size);
}

bool freetype_paint(struct freetype *state, uint32_t number, int32_t px, struct layer *picture)
{
    FT_Face font = state->face;
    load_table(state);
    const size_t root = colr_root(&state->colr, number);
    if (!root || font->units_per_EM == 0)
        return false;
    struct painter painter = {font, &state->colr, .pixels_left = MOST_PIXELS};
    FT_Palette_Data palettes;
    if (!FT_Palette_Data_Get(font, &palettes) && !FT_Palette_Select(font, 0, &painter.palette))
        painter.palette_size = palettes.num_palette_entries;
    const double scale = (double)px / font->units_per_EM;
    return new_layer(&painter, canvas_of(&state->colr, number, px, scale), picture) &&
           draw_paint(&painter, root, (struct affine){.xx = scale, .yy = scale}, picture);
}
