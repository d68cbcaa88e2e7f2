/* A preview in block characters: two dots a character, or four in a narrow terminal. */

#include "emit/preview.h"

/* The frame with a blank line between character cells. */
static bool spread_out(const struct frame *frame, const struct look *look, struct bitmap *spread,
                       lcdkit_error *err)
{
    const struct bitmap *dots = &frame->dots;
    const int32_t across = look->cell_width ? look->cell_width : INT32_MAX,
                  down = look->cell_height ? look->cell_height : INT32_MAX;
    if (!bitmap_init(spread, dots->width + (dots->width - 1) / across,
                     dots->height + (dots->height - 1) / down, err))
        return false;
    for (int32_t y = 0; y < dots->height; y++)
        for (int32_t x = 0; x < dots->width; x++)
            bitmap_set(spread, x + x / across, y + y / down, bitmap_get(dots, x, y));
    return true;
}

static uint32_t block_at(const struct bitmap *dots, int32_t x, int32_t y, int32_t dots_across)
{
    static const uint_least32_t quadrants[] = U" ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█";
    const int32_t right = x + dots_across - 1;
    return quadrants[bitmap_get(dots, x, y) | bitmap_get(dots, right, y) << 1 |
                     bitmap_get(dots, x, y + 1) << 2 | bitmap_get(dots, right, y + 1) << 3];
}

static void add_colour(struct buffer *out, int32_t layer, uint32_t rgb)
{
    buffer_printf(out, "\033[%d;2;%u;%u;%um", layer, rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
}

static void add_rule(struct buffer *out, const char *left, int32_t length, const char *right)
{
    buffer_text(out, left);
    while (length-- > 0)
        buffer_text(out, "─");
    buffer_text(out, right);
}

static bool add_frame(struct emit_job *job, const struct frame *frame, lcdkit_error *err)
{
    enum { FOREGROUND = 38, BACKGROUND = 48, BORDER = 2 };
    const struct look look = look_of(job->art, frame);
    struct bitmap dots;
    if (!spread_out(frame, &look, &dots, err))
        return false;
    struct buffer *out = &job->out;
    const int32_t dots_across = job->columns && dots.width + BORDER > job->columns ? 2 : 1;
    add_rule(out, "┌", divide_up(dots.width, dots_across), "┐\n");
    for (int32_t y = 0; y < dots.height; y += 2) {
        buffer_text(out, "│");
        if (job->colour) {
            add_colour(out, FOREGROUND, look.glass.driven_dot);
            add_colour(out, BACKGROUND, look.glass.backdrop);
        }
        for (int32_t x = 0; x < dots.width; x += dots_across)
            utf8_add(out, block_at(&dots, x, y, dots_across));
        buffer_text(out, job->colour ? "\033[0m│\n" : "│\n");
    }
    add_rule(out, "└", divide_up(dots.width, dots_across), "┘\n");
    bitmap_free(&dots);
    return true;
}

bool emit_term(struct emit_job *job, lcdkit_error *err)
{
    const struct artwork *art = job->art;
    for (const struct sequence *sequence = art->sequences; sequence < art->sequences + art->count;
         sequence++)
        for (size_t i = 0; i < sequence->count; i++)
            if (!add_frame(job, &sequence->frames[i], err))
                return false;
    return true;
}
