#include "screen/c_parts.h"

/* The milliseconds until an item that moves looks different. */
static void add_due(const struct c_writer *writer, const struct item *item, const char *values,
                    struct buffer *out)
{
    if (item->text)
        write_text(writer, out, "$name_scroll_%zu(%s, NULL)",
                   (size_t)(item - writer->file->items) + 1, values);
    else
        buffer_printf(out, "lcdkit_frame_due(%s, %d, %s->time_ms)",
                      blob_name(writer, item->strokes->ends).text, item->strokes->frames, values);
}

static void write_due_of(struct c_writer *writer, const struct item *item)
{
    struct buffer test = {0};
    add_conditions(writer, item, "values", &test);
    buffer_text(&test, test.size ? " && (next = " : "(next = ");
    add_due(writer, item, "values", &test);
    write_line(writer, "if (%s) < due) {", buffer_string(&test));
    write_line(writer, "due = next;");
    write_line(writer, "}");
    writer->code.failed |= test.failed;
    buffer_free(&test);
}

void define_due(struct c_writer *writer)
{
    const struct item *first = writer->file->items, *end = first + writer->file->item_count;
    int32_t screen = EVERY_SCREEN;
    bool moves = false;
    write_public(writer, "uint32_t $name_due_ms(const $name_values *values)");
    for (const struct item *item = first; item < end; item++) {
        if (!item_moves(item))
            continue;
        if (!moves)
            write_line(writer, "uint32_t due = $NAME_NEVER, next;");
        moves = true;
        enter_screen(writer, item, "values", &screen);
        write_due_of(writer, item);
    }
    enter_screen(writer, NULL, "values", &screen);
    if (moves) {
        write_line(writer, "/* Everything starts again when the clock wraps to 0. */");
        write_line(writer, "next = 0 - values->time_ms;");
        write_line(writer, "return due != $NAME_NEVER && next > 0 && next < due ? next : due;");
    } else {
        write_line(writer, "(void)values;");
        write_line(writer, "return $NAME_NEVER;");
    }
    write_line(writer, "}");
}

static void add_arrays_differ(struct c_writer *writer, const char *name, const char *ending,
                              size_t size, struct buffer *out)
{
    need(writer, "screen/arrays");
    buffer_printf(out, "lcdkit_arrays_differ(now->%s%s, before->%s%s, %zu, %s)", name, ending, name,
                  ending, size, *ending ? "false" : "true");
}

/* Whether a change of the value sends the whole panel. */
static bool changes_all(const struct screen_file *file, int32_t value)
{
    return value < FIRST_OWN_VALUE && file->values.items[value].high > 0;
}

/* Appends a test of whether the item looks different, or nothing if it cannot. */
static void add_differences(struct c_writer *writer, const struct item *item, struct buffer *out)
{
    const struct value_list *values = &writer->file->values;
    for (int32_t i = 0; i < (int32_t)values->count; i++) {
        const struct screen_value *value = &values->items[i];
        if (!item_shows(item, i) || changes_all(writer->file, i))
            continue;
        buffer_text(out, out->size ? " || " : "");
        if (value->kind == VALUE_TEXT)
            add_arrays_differ(writer, value->name, "", value->size - 1, out);
        else
            buffer_printf(out, "now->%s != before->%s", value->name, value->name);
        if (item->strokes->kind == STROKE_GRAPH) {
            buffer_text(out, " || ");
            add_arrays_differ(writer, value->name, "_history", value->history, out);
        }
    }
    if (item_moves(item)) {
        buffer_text(out, out->size ? " || " : "");
        buffer_text(out, "now->time_ms < before->time_ms || now->time_ms - before->time_ms >= ");
        add_due(writer, item, "before", out);
    }
}

static void add_change_test(struct c_writer *writer, const struct item *item, struct buffer *out)
{
    struct buffer differences = {0}, now = {0}, before = {0};
    add_differences(writer, item, &differences);
    add_conditions(writer, item, "now", &now);
    add_conditions(writer, item, "before", &before);
    if (now.size)
        buffer_printf(out, "(%s) != (%s)", buffer_string(&now), buffer_string(&before));
    if (now.size && differences.size)
        buffer_printf(out, " || (%s && (%s))", buffer_string(&now), buffer_string(&differences));
    else
        buffer_text(out, buffer_string(&differences));
    out->failed |= differences.failed || now.failed || before.failed;
    buffer_free(&differences);
    buffer_free(&now);
    buffer_free(&before);
}

/* Only the last stroke follows a value, but all of them come and go. */
static struct rect changing_box(const struct screen_file *file, const struct item *item)
{
    struct rect box = item->strokes[item->stroke_count - 1].box;
    if (item->condition_count)
        box = rect_around(box, item->strokes->box);
    const int32_t x = max32(box.x, 0), y = max32(box.y, 0);
    return (struct rect){x, y, min32(box.x + box.width, file->width) - x,
                         min32(box.y + box.height, file->height) - y};
}

static void write_send(struct c_writer *writer, struct rect box)
{
    write_line(writer, "lcdkit_place(&canvas, %d, %d, %d, %d);", box.x, box.y, box.width,
               box.height);
    write_line(writer, "send(&canvas);");
}

static void write_change_of(struct c_writer *writer, const struct item *item, int32_t *screen)
{
    const struct rect box = changing_box(writer->file, item);
    struct buffer test = {0};
    if (box.width > 0 && box.height > 0)
        add_change_test(writer, item, &test);
    if (test.size) {
        enter_screen(writer, item, "now", screen);
        write_line(writer, "if (%s) {", buffer_string(&test));
        write_send(writer, box);
        write_line(writer, "}");
    }
    writer->code.failed |= test.failed;
    buffer_free(&test);
}

void define_changes(struct c_writer *writer)
{
    const struct screen_file *file = writer->file;
    int32_t screen = EVERY_SCREEN;
    write_public(writer,
                 "void $name_send_changes(const $name_values *now, const $name_values *before, "
                 "lcd_canvas_function *send)");
    write_line(writer, "lcd_canvas canvas;");
    write_line(writer, "canvas.values = now;");
    write_line(writer, "if (!before%s%s) {",
               changes_all(file, SCREEN_VALUE) ? " || now->screen != before->screen" : "",
               changes_all(file, LANGUAGE_VALUE) ? " || now->language != before->language" : "");
    write_send(writer, (struct rect){0, 0, file->width, file->height});
    write_line(writer, "return;");
    write_line(writer, "}");
    for (const struct item *item = file->items; item < file->items + file->item_count; item++)
        if (item->stroke_count)
            write_change_of(writer, item, &screen);
    enter_screen(writer, NULL, "now", &screen);
    write_line(writer, "}");
}
