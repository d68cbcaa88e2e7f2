#include "text/layout.h"

#include <stdlib.h>

#include "core/bounds.h"

/* Far past any screen, and far from overflow. */
enum { FARTHEST = 1 << 28 };

bool line_hides(const struct codes *text, size_t index, const struct line *line)
{
    const bool ends_line = index + 1 == line->end && line->end < text->count &&
                           text->items[line->end] != '\n' &&
                           !is_breaking_space(text->items[line->end]);
    return text->items[index] == SOFT_HYPHEN && !ends_line;
}

/* Where the line ends: at a newline, or at the last break that leaves it narrow enough. */
static size_t find_end(const struct codes *text, const struct text_layout *layout, size_t start,
                       int32_t room)
{
    size_t at = start, at_break = start, at_letter = start;
    for (int32_t pen = 0, width = 0; at < text->count && text->items[at] != '\n'; at++) {
        const struct measure *measure = &layout->measures[at];
        const struct flow flow = layout->flows[at];
        /* Ink is measured along the way that the letters run. */
        const int32_t near = flow.level % 2 ? measure->advance - measure->right : measure->left,
                      far = flow.level % 2 ? measure->advance - measure->left : measure->right;
        const bool hyphen_fits = at == start || text->items[at - 1] != SOFT_HYPHEN ||
                                 pen + layout->measures[at - 1].right <= room;
        at_break = flow.may_start_line && width > 0 && hyphen_fits ? at : at_break;
        /* A line that ended after a soft hyphen would show it, so it ends before one that is too
         * wide. */
        at_letter = flow.continues ? at_letter : hyphen_fits || at == start + 1 ? at : at - 1;
        if (text->items[at] == SOFT_HYPHEN)
            continue;
        pen += at > start ? measure->kerning : max32(-near, 0);
        if (!is_breaking_space(text->items[at]) && measure->right > measure->left)
            width = max32(width, pen + far);
        if (width > room && at_letter > start && !is_breaking_space(text->items[at]))
            return at_break > start ? at_break : at_letter;
        pen = min32(pen + measure->advance, FARTHEST);
    }
    return at;
}

/* From the deepest level outwards, each run at that level or deeper is reversed. */
void layout_reorder(struct placed *order, size_t count, const struct flow *flows)
{
    uint8_t deepest = 0;
    for (size_t i = 0; i < count; i++)
        deepest = (uint8_t)max32(deepest, flows[order[i].index].level);
    for (uint8_t level = deepest; level > 0; level--) {
        for (size_t start = 0, end = 0; start < count; start = ++end) {
            while (end < count && flows[order[end].index].level >= level)
                end++;
            for (size_t left = start, right = end; left + 1 < right; left++) {
                const struct placed swapped = order[left];
                order[left] = order[--right];
                order[right] = swapped;
            }
        }
    }
}

static struct line set_line(const struct codes *text, const struct text_layout *layout,
                            size_t start, size_t end)
{
    struct line line = {start, end, .right_to_left = layout->flows[start].in_rtl_paragraph};
    /* The spaces at which a line was broken belong to neither line. */
    while (line.end > start && is_breaking_space(text->items[line.end - 1]))
        line.end--;
    struct placed *const first = layout->order + start, *const last = layout->order + line.end;
    for (size_t i = start; i < line.end; i++)
        layout->order[i].index = (uint32_t)i;
    layout_reorder(first, line.end - start, layout->flows);
    int32_t pen = 0;
    const struct placed *before = NULL;
    for (struct placed *at = first; at < last; at++) {
        const struct measure *measure = &layout->measures[at->index];
        at->x = pen;
        if (line_hides(text, at->index, &line) ||
            (measure->advance == 0 && measure->right == measure->left))
            continue;
        const bool same_run =
            before && layout->flows[before->index].level == layout->flows[at->index].level;
        pen += same_run
                   ? layout->measures[before->index > at->index ? before->index : at->index].kerning
                   : 0;
        at->x = pen += before ? 0 : max32(-measure->left, 0);
        line.width =
            max32(line.width, pen + (is_breaking_space(text->items[at->index]) ? measure->advance
                                                                               : measure->right));
        pen = min32(pen + measure->advance, FARTHEST);
        before = at;
    }
    return line;
}

/* Where directions meet, a line can be a dot or two wider than the sum of its parts. */
static struct line take_line(const struct codes *text, const struct text_layout *layout,
                             size_t start, int32_t room)
{
    const struct line line = set_line(text, layout, start, find_end(text, layout, start, room));
    return line.width > room
               ? set_line(text, layout, start,
                          find_end(text, layout, start, room - (line.width - room) - 1))
               : line;
}

bool layout_break_lines(const struct codes *text, int32_t room, struct text_layout *layout,
                        lcdkit_error *err)
{
    layout->order = allocate(text->count, sizeof *layout->order, err);
    for (size_t start = 0; layout->order && start <= text->count;) {
        struct line *lines = list_grow(layout->lines, layout->count, sizeof *lines, err);
        if (!lines)
            return false;
        layout->lines = lines;
        const struct line line = lines[layout->count++] = take_line(text, layout, start, room);
        layout->widest = max32(layout->widest, line.width);
        for (start = line.end; start < text->count && is_breaking_space(text->items[start]);)
            start++;
        start += start == text->count || text->items[start] == '\n';
    }
    return layout->order != NULL;
}

static int32_t block_height(const struct text_layout *layout, size_t lines)
{
    const int64_t height = (int64_t)(lines - 1) * layout->line_pitch + layout->line_height;
    return height < FARTHEST ? (int32_t)height : FARTHEST;
}

/* The way out depends on what makes the line high, and on how its size was chosen. */
static lcdkit_error explain_high_line(const struct text_job *job, const struct text_layout *layout)
{
    const struct font_options *options = &job->typeface.options;
    const struct face *face = job->typeface.faces;
    const int32_t room = layout->height;
    lcdkit_error cause, way_out;
    for (size_t i = 0; i < job->glyph_count; i++) {
        if (job->glyphs[i].is_used && job->glyphs[i].dots.height > room) {
            error_set(&cause, LCDKIT_OK,
                      "the picture %s is %d dots high, but %s has room for %d; shrink it",
                      job->glyphs[i].definition, job->glyphs[i].dots.height, job->room_name, room);
            return cause;
        }
    }
    int32_t smallest = face->size_count ? INT32_MAX : 1; /* outlines have any size */
    for (size_t i = 0; i < face->size_count; i++)
        smallest = min32(smallest, face->sizes[i]);
    if (smallest > room)
        error_set(&way_out, LCDKIT_OK, "this font has no size that fits, so choose another --font");
    else if (smallest * max32(options->scale, 1) > room)
        error_set(&way_out, LCDKIT_OK, "make --scale smaller");
    else if (options->cell_height)
        error_set(&way_out, LCDKIT_OK, "make --cell lower");
    else if (options->height && options->height <= room)
        error_set(&way_out, LCDKIT_OK, "make --height smaller");
    else if (options->px)
        error_set(&way_out, LCDKIT_OK, "use --height %d instead of --px", room);
    else
        error_set(&way_out, LCDKIT_OK, "use --height %d", room);
    error_set(&cause, LCDKIT_OK, "the font is %d dots high, but %s has room for %d; %s",
              layout->line_height, job->room_name, room, way_out.message);
    return cause;
}

static bool report_cut(const struct text_job *job, const struct text_layout *layout,
                       lcdkit_error *err)
{
    lcdkit_error cause;
    if (layout->line_height > layout->height) {
        cause = explain_high_line(job, layout);
    } else if (block_height(layout, layout->count) > layout->height) {
        const int32_t room = (layout->height - layout->line_height) / layout->line_pitch + 1;
        error_set(&cause, LCDKIT_OK, "the text takes %zu lines and %s has %d; shorten it%s",
                  layout->count, job->room_name, room,
                  layout->widest > layout->width ? "" : ", or use --scroll");
    } else if (layout->widest > layout->width) {
        error_set(&cause, LCDKIT_OK,
                  "a line is %d wide, but %s has room for %d; shorten it, or use --scroll",
                  layout->widest, job->room_name, layout->width);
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
    const int32_t room = layout->width && !job->options->no_wrap ? layout->width : INT32_MAX;
    if (!layout_break_lines(&job->text, room, layout, err))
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
            return fail(err,
                        "the text is both too wide and too tall, and can scroll only one way; %s",
                        job->options->no_wrap
                            ? "leave out --no-wrap"
                            : "a character is wider than the screen, so choose a smaller font");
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
        const enum align natural = line->right_to_left ? ALIGN_END : ALIGN_START;
        const int32_t left =
            aligned(job->options->align == ALIGN_NATURAL ? natural : job->options->align,
                    layout->width, line->width) -
            (line->right_to_left ? max32(line->width - layout->width, 0) - shift : shift);
        for (const struct placed *at = layout->order + line->start;
             at < layout->order + line->end && left + at->x < layout->width + MAX_FONT_PX; at++) {
            const struct measure *measure = &layout->measures[at->index];
            if (measure->right > measure->left && left + at->x + measure->right > 0 &&
                left + at->x + measure->left < layout->width &&
                !line_hides(&job->text, at->index, line))
                place(context, at->index, left + at->x, y);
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
    free(layout->order);
    layout->lines = NULL;
    layout->order = NULL;
}
