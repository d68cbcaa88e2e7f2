#include "strings/phrase_rows.h"

#include <stdio.h>
#include <stdlib.h>

#include "strings/phrase_clusters.h"

/* The code that is stored for a character of the text; ABSORBED if it is drawn with another. */
static uint32_t code_at(const struct phrase *phrase, size_t index)
{
    return phrase->clusters.count && phrase->clusters.items[index] ? phrase->clusters.items[index]
                                                                   : phrase->text.items[index];
}

static struct measure measure_of(const struct phrase *phrase, uint32_t code,
                                 const struct ruler *ruler)
{
    const struct value *value = phrase_value(phrase, code);
    if (code == SOFT_HYPHEN)
        return ruler->measure(ruler->context, '-');
    if (code == ABSORBED || code == '\n' || is_invisible(code))
        return (struct measure){0};
    if (!value)
        return ruler->measure(ruler->context, code);
    struct measure whole = {0};
    for (const char *c = value->sample; *c; c++) {
        const struct measure part = ruler->measure(ruler->context, (uint32_t)*c);
        whole.right = whole.advance + max32(part.right, 1);
        whole.advance += part.advance;
    }
    return whole;
}

/* A value flows as the number that it will be. */
static struct flow *flow_with_numbers(const struct codes *text, lcdkit_error *err)
{
    struct codes masked = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < text->count; i++)
        ok = codes_add(&masked, is_value_code(text->items[i]) ? '0' : text->items[i], err);
    struct flow *flows = ok ? flow_of(&masked, err) : NULL;
    codes_free(&masked);
    return flows;
}

/* Unlike wrapping, this keeps the spaces at the end of a row, which may be there to erase. */
static bool split_at_newlines(const struct codes *text, struct text_layout *layout,
                              lcdkit_error *err)
{
    layout->order = allocate(text->count, sizeof *layout->order, err);
    for (size_t start = 0, end = 0; layout->order && start <= text->count; start = ++end) {
        for (; end < text->count && text->items[end] != '\n'; end++)
            layout->order[end].index = (uint32_t)end;
        struct line *lines = list_grow(layout->lines, layout->count, sizeof *lines, err);
        if (!lines)
            return false;
        layout->lines = lines;
        lines[layout->count++] = (struct line){.start = start, .end = end};
        layout_reorder(layout->order + start, end - start, layout->flows);
    }
    return layout->order != NULL;
}

static bool wrap(const struct phrase *phrase, const struct ruler *ruler, struct text_layout *layout,
                 lcdkit_error *err)
{
    struct measure *measures = allocate(phrase->text.count, sizeof *measures, err);
    for (size_t i = 0; measures && i < phrase->text.count; i++)
        measures[i] = measure_of(phrase, code_at(phrase, i), ruler);
    layout->measures = measures;
    const bool ok = measures && layout_break_lines(&phrase->text, phrase->field.width, layout, err);
    free(measures);
    return ok;
}

static bool add_row(struct phrase *phrase, const struct ruler *ruler,
                    const struct text_layout *layout, const struct line *line, lcdkit_error *err)
{
    for (size_t i = line->start; i < line->end; i++) {
        const size_t at = layout->order[i].index;
        uint32_t code = code_at(phrase, at);
        if (code == SOFT_HYPHEN && !line_hides(&phrase->text, at, line))
            code = '-';
        if (layout->flows[at].level % 2 && ruler->can_show(ruler->context, mirrored(code)))
            code = mirrored(code);
        if (code != ABSORBED && !is_invisible(code) && !codes_add(&phrase->shown, code, err))
            return false;
    }
    return true;
}

static bool check_value_order(const struct phrase *phrase, lcdkit_error *err)
{
    uint32_t last = 0;
    for (size_t i = 0; i < phrase->shown.count; i++) {
        const uint32_t code = phrase->shown.items[i];
        const struct value *value = phrase_value(phrase, code);
        if (value && value->conversion.value_argument == NEXT_ARGUMENT && code < last)
            return fail(
                err,
                "from right to left its printf conversions change places, and would get each "
                "other's values; number them, as in %%1$d, or cut it into strings with one each");
        last = value ? code : last;
    }
    return true;
}

bool phrase_arrange(struct phrase *phrase, const struct ruler *ruler, lcdkit_error *err)
{
    const bool wraps =
        ruler->measure && phrase->field.width && phrase->field.height >= 2 * ruler->line_height;
    struct flow *flows = flow_with_numbers(&phrase->text, err);
    struct text_layout layout = {.flows = flows};
    bool ok = flows && (wraps ? wrap(phrase, ruler, &layout, err)
                              : split_at_newlines(&phrase->text, &layout, err));
    codes_free(&phrase->shown);
    for (size_t i = 0; ok && i < layout.count; i++)
        ok = (i == 0 || codes_add(&phrase->shown, '\n', err)) &&
             add_row(phrase, ruler, &layout, &layout.lines[i], err);
    layout_free(&layout);
    free(flows);
    return ok && check_value_order(phrase, err);
}

/* The field or the panel; 0 where neither limits it. A field that is higher than the panel is shown
 * in pages. */
static struct field room_for(const struct phrase_job *job, const struct phrase *phrase,
                             bool in_cells)
{
    struct field room = phrase->field;
    if (!job->panel)
        return room;
    struct field panel = {job->panel->width, job->panel->height};
    if (in_cells)
        panel = (struct field){cells_of_panel(job->panel).columns, cells_of_panel(job->panel).rows};
    room.width = room.width ? min32(room.width, panel.width) : panel.width;
    room.height = room.height ? room.height : panel.height;
    return room;
}

/* A bitmap has no `shown`, and only the rows that were written. */
static int32_t count_rows(const struct phrase *phrase)
{
    int32_t rows = 1;
    for (size_t i = 0; i < phrase->shown.count; i++)
        rows += phrase->shown.items[i] == '\n';
    for (const char *c = phrase->source; phrase->shown.count == 0 && *c; c++)
        rows += *c == '\n';
    return rows;
}

/* --height is proposed only if the font has such a size, and all the rows then fit. */
static void describe_excess_height(const struct phrase_job *job, const struct phrase *phrase,
                                   int32_t height, int32_t room, lcdkit_error *cause)
{
    enum { SMALLEST_LEGIBLE_HEIGHT = 8 }; /* in dots, for a font of outlines */
    const struct typeface *typeface = &job->text.typeface;
    const int32_t rows = count_rows(phrase), row_height = room / rows;
    const bool can_shrink = row_height >= SMALLEST_LEGIBLE_HEIGHT && !typeface->faces->size_count &&
                            !typeface->faces->native_px && !typeface->options.cell_height &&
                            typeface->options.scale <= 1 &&
                            (!job->asked_height || row_height < job->asked_height);
    char advice[80] = "give it more room";
    if (can_shrink)
        snprintf(advice, sizeof advice, "use a smaller font, as with --height %d%s", row_height,
                 job->is_sized_by_px ? " in place of --px" : "");
    error_set(cause, LCDKIT_ERROR_DATA,
              "it is %d dots high in %d row%s, but %s has room for %d; %s%s", height, rows,
              plural((size_t)rows), room == phrase->field.height ? "its field" : "the panel", room,
              rows > 1 ? "shorten it, or " : "", advice);
}

/* --size is proposed for text that can be wrapped, if the panel then has room for all of it. */
static void describe_excess_width(const struct phrase_job *job, const struct phrase *phrase,
                                  struct field size, bool in_cells, lcdkit_error *cause)
{
    const struct field room = room_for(job, phrase, in_cells);
    const int32_t rows = room.height / max32(size.height, 1);
    char advice[64] = "";
    if (job->takes_size && !phrase->field.width && !phrase->field.height && phrase->shown.count &&
        divide_up(size.width, room.width) <= rows)
        snprintf(advice, sizeof advice, ", or give --size %dx%d to wrap it", room.width,
                 room.height);
    error_set(cause, LCDKIT_ERROR_DATA, "it is %d %s wide, but %s has room for %d; shorten it%s",
              size.width, in_cells ? "characters" : "dots",
              room.width == phrase->field.width ? "its field" : "the panel", room.width, advice);
}

void phrase_check_size(struct phrase_job *job, const struct phrase *phrase, struct field size,
                       bool in_cells)
{
    const struct field room = room_for(job, phrase, in_cells);
    const int32_t panel_height = room_for(job, &(struct phrase){0}, in_cells).height;
    if (panel_height && size.height > panel_height && size.height <= room.height) {
        job->first_paged = job->first_paged ? job->first_paged : phrase->place;
        job->paged_count++;
    }
    lcdkit_error cause;
    if (room.width && size.width > room.width)
        describe_excess_width(job, phrase, size, in_cells, &cause);
    else if (room.height && size.height > room.height && in_cells)
        error_set(&cause, LCDKIT_ERROR_DATA, "it takes %d rows, but %s has %d; shorten it",
                  size.height, room.height == phrase->field.height ? "its field" : "the panel",
                  room.height);
    else if (room.height && size.height > room.height)
        describe_excess_height(job, phrase, size.height, room.height, &cause);
    else
        return;
    if (job->text.strict)
        fault_take(job->faults, phrase->place, &cause);
    else if (flood_admits(job->faults->floods, "strings that do not fit"))
        note(job->faults->notes, "%s: %s", phrase->place, cause.message);
}

void phrase_check_fit(struct phrase_job *job, const struct phrase *phrase,
                      const struct ruler *ruler)
{
    const int32_t room = room_for(job, phrase, ruler->in_cells).width;
    const int32_t digit_width = max32(ruler->measure(ruler->context, '0').advance, 1);
    struct field size = {0, ruler->line_height};
    const struct value *growing = NULL, *overflowing = NULL;
    int32_t pen = 0, growth = 0;
    for (size_t i = 0; i < phrase->shown.count; i++) {
        const uint32_t code = phrase->shown.items[i];
        const struct value *value = phrase_value(phrase, code);
        const struct measure measure = measure_of(phrase, code, ruler);
        if (code == '\n') {
            size.height += ruler->line_pitch;
            pen = growth = 0;
            continue;
        }
        const int32_t more =
            value ? conversion_longest(&value->conversion) * digit_width - measure.advance : 0;
        growing = more > 0 ? value : growing;
        growth = min32(growth + max32(more, 0), UNBOUNDED);
        size.width = max32(size.width, pen + measure.right);
        if (growth > 0 && pen + measure.right + growth > room)
            overflowing = growing;
        pen += measure.advance;
    }
    phrase_check_size(job, phrase, size, ruler->in_cells);
    if (overflowing && room && size.width <= room &&
        flood_admits(job->faults->floods, "values that can overflow"))
        note(job->faults->notes,
             "%s: a long value for %s can overflow the width of %d; leave it more room, or limit "
             "the value",
             phrase->place, overflowing->spelling, room);
}
