#include "text/layout.h"

#include <stdlib.h>

#include "core/bounds.h"

/* Far past any screen, and far from overflow. */
enum { FARTHEST = 1 << 28 };

static int32_t pen_after(const struct text_layout *layout, const struct line *line, size_t index,
                         int32_t pen)
{
    const int32_t kerning = index + 1 < line->end ? layout->measures[index + 1].kerning : 0;
    return min32(pen + layout->measures[index].advance + kerning, FARTHEST);
}

/* Ends the line at a newline, or at the last space or hyphen that leaves it narrow enough. */
static struct line take_line(const struct codes *text, const struct text_layout *layout,
                             size_t start, int32_t room)
{
    const struct line rest = {.start = start, .end = text->count};
    struct line line = {start, start,
                        start < text->count ? max32(-layout->measures[start].left, 0) : 0, 0};
    struct line at_break = line;
    for (int32_t pen = line.indent; line.end < text->count && text->items[line.end] != '\n';) {
        const uint32_t code = text->items[line.end];
        if (code == ' ' && line.width > 0)
            at_break = line;
        const int32_t width =
            code == ' ' ? line.width : max32(line.width, pen + layout->measures[line.end].right);
        if (width > room && line.end > start)
            return at_break.end > start ? at_break : line;
        pen = pen_after(layout, &rest, line.end++, pen);
        line.width = width;
        if (code == '-' && line.end > start + 1 && text->items[line.end - 2] != ' ')
            at_break = line;
    }
    return line;
}

static bool break_lines(const struct text_job *job, struct text_layout *layout, lcdkit_error *err)
{
    const struct codes *text = &job->text;
    const int32_t room = layout->width && !job->options->no_wrap ? layout->width : INT32_MAX;
    for (size_t start = 0; start <= text->count;) {
        struct line *lines = list_grow(layout->lines, layout->count, sizeof *lines, err);
        if (!lines)
            return false;
        layout->lines = lines;
        const struct line line = lines[layout->count++] = take_line(text, layout, start, room);
        layout->widest = max32(layout->widest, line.width);
        /* The spaces at which a line was broken belong to neither line. */
        for (start = line.end; start < text->count && text->items[start] == ' ';)
            start++;
        start += start == text->count || text->items[start] == '\n';
    }
    return true;
}

static int32_t block_height(const struct text_layout *layout, size_t lines)
{
    const int64_t height = (int64_t)(lines - 1) * layout->line_pitch + layout->line_height;
    return height < FARTHEST ? (int32_t)height : FARTHEST;
}

static bool report_cut(const struct text_job *job, const struct text_layout *layout,
                       lcdkit_error *err)
{
    lcdkit_error cause;
    if (layout->line_height > layout->height) {
        error_set(&cause, LCDKIT_OK, "the font is %d dots high and the screen %d; use --height %d",
                  layout->line_height, layout->height, layout->height);
    } else if (block_height(layout, layout->count) > layout->height) {
        const int32_t room = (layout->height - layout->line_height) / layout->line_pitch + 1;
        error_set(&cause, LCDKIT_OK,
                  "the text takes %zu lines and the screen has %d; shorten it, or use --scroll",
                  layout->count, room);
    } else if (layout->widest > layout->width) {
        error_set(&cause, LCDKIT_OK,
                  "a line is %d wide and the screen %d; shorten it, or use --scroll",
                  layout->widest, layout->width);
    } else {
        return true;
    }
    if (job->strict)
        return fail(err, "it does not fit: %s", cause.message);
    note(job->notes, "cut to fit: %s", cause.message);
    return true;
}

bool layout_text(const struct text_job *job, struct text_layout *layout, lcdkit_error *err)
{
    if (!break_lines(job, layout, err))
        return false;
    if (layout->width == 0)
        layout->width = max32(layout->widest, 1);
    if (layout->height == 0)
        layout->height = block_height(layout, layout->count);
    /* Lines may touch if that is what it takes to show one more. */
    const bool scroll = job->options->scroll;
    if (!scroll && block_height(layout, layout->count) > layout->height)
        layout->line_pitch =
            max32(layout->line_height, layout->count > 1 ? (layout->height - layout->line_height) /
                                                               (int32_t)(layout->count - 1)
                                                         : 0);

    const int32_t excess_x = layout->widest - layout->width,
                  excess_y = block_height(layout, layout->count) - layout->height;
    layout->frames = 1;
    if (scroll && excess_x > 0) {
        layout->step_x = layout->scroll_step;
        layout->frames += (size_t)divide_up(excess_x, layout->step_x);
    }
    if (scroll && excess_y > 0) {
        if (excess_x > 0)
            return fail(
                err,
                "the text is both too wide and too tall, and can scroll only one way; let it wrap");
        layout->step_y = 1;
        layout->frames += (size_t)excess_y;
    }
    return scroll || report_cut(job, layout, err);
}

static int32_t aligned(enum align align, int32_t room, int32_t size)
{
    return max32(room - size, 0) * (int32_t)align / 2;
}

void layout_walk(const struct text_job *job, const struct text_layout *layout, size_t frame,
                 void (*place)(void *context, size_t index, int32_t x, int32_t y), void *context)
{
    const int32_t scrolled = layout->step_y * (int32_t)frame;
    const int32_t top =
        aligned(job->options->valign, layout->height, block_height(layout, layout->count)) -
        scrolled;
    for (size_t i = (size_t)(scrolled / layout->line_pitch); i < layout->count; i++) {
        const struct line *line = &layout->lines[i];
        const int32_t y = top + (int32_t)i * layout->line_pitch;
        /* Half a line at the foot of a still screen reads as a fault. */
        if (y + (layout->step_y || i == 0 ? 1 : layout->line_height) > layout->height)
            break;
        /* A line that fits stays put, like a heading above a ticker. */
        const int32_t shift =
            min32(layout->step_x * (int32_t)frame, max32(line->width - layout->width, 0));
        int32_t pen =
            aligned(job->options->align, layout->width, line->width) + line->indent - shift;
        for (size_t at = line->start; at < line->end && pen < layout->width + MAX_FONT_PX; at++) {
            if (pen + layout->measures[at].right > 0 &&
                pen + layout->measures[at].left < layout->width)
                place(context, at, pen, y);
            pen = pen_after(layout, line, at, pen);
        }
    }
}

int32_t layout_delay(const struct text_layout *layout, size_t frame, int32_t step_ms)
{
    enum { LINGER_MS = 1000 };
    if (layout->frames == 1)
        return 0;
    return step_ms + (frame == 0 || frame + 1 == layout->frames ? LINGER_MS : 0);
}

void layout_free(struct text_layout *layout)
{
    free(layout->lines);
    layout->lines = NULL;
}
