/* The calls that are written here are those that draw.c makes. Change both together. */
#include "screen/c_parts.h"

#include <stdio.h>

#include "core/path.h"

static const struct screen_value *value_at(const struct c_writer *writer, int32_t index)
{
    return &writer->file->values.items[index];
}

static void add_comparison(const struct c_writer *writer, const struct screen_value *value,
                           const char *values, const char *sign, int32_t number, struct buffer *out)
{
    if (value->kind == VALUE_TEXT)
        buffer_printf(out, "%s->%s[0] %s 0", values, value->name, sign);
    else if (value->kind == VALUE_CHOICE)
        write_text(writer, out, "%s->%s %s $NAME_%s", values, value->name, sign,
                   choice_suffix(value, number).text);
    else
        buffer_printf(out, "%s->%s %s %d", values, value->name, sign, number);
}

/* A comparison that the type always meets is left out, since compilers warn of it. */
static void add_condition(const struct c_writer *writer, const struct condition *condition,
                          const char *values, struct buffer *out)
{
    const struct screen_value *value = value_at(writer, condition->value);
    const bool has_low = condition->low > (value->kind == VALUE_NUMBER ? INT32_MIN : 0),
               has_high = condition->high < INT32_MAX;
    if (condition->low == condition->high) {
        add_comparison(writer, value, values, condition->is_negated ? "!=" : "==", condition->low,
                       out);
        return;
    }
    if (has_low)
        add_comparison(writer, value, values, ">=", condition->low, out);
    buffer_text(out, has_low && has_high ? " && " : has_low || has_high ? "" : "true");
    if (has_high)
        add_comparison(writer, value, values, "<=", condition->high, out);
}

void add_conditions(const struct c_writer *writer, const struct item *item, const char *values,
                    struct buffer *out)
{
    for (size_t i = 0; i < item->condition_count; i++) {
        buffer_text(out, i ? " && " : "");
        add_condition(writer, &item->conditions[i], values, out);
    }
}

void enter_screen(struct c_writer *writer, const struct item *item, const char *values,
                  int32_t *screen)
{
    const struct screen_value *screens = value_at(writer, SCREEN_VALUE);
    const int32_t next = item && screens->high > 0 ? item->screen : EVERY_SCREEN;
    if (next != *screen && *screen != EVERY_SCREEN)
        write_line(writer, "}");
    if (next != *screen && next != EVERY_SCREEN)
        write_line(writer, "if (%s->screen == $NAME_%s) {", values,
                   choice_suffix(screens, next).text);
    *screen = next;
}

static struct c_name labels_of(const struct c_writer *writer, const struct phrase_list *list)
{
    struct c_name name = blob_name(writer, list->table), sum;
    snprintf(sum.text, sizeof sum.text, "%.200s + %zu * $name_language(values)", name.text,
             list->count);
    return list->varies ? sum : name;
}

static struct c_name how_of(const struct c_writer *writer, const struct item_text *text)
{
    static const char *const alignments[] = {"LEFT", "CENTER", "RIGHT"};
    const uint8_t how = text->how[0];
    struct c_name name;
    if (text->how_blob != NO_BLOB)
        snprintf(name.text, sizeof name.text, "LCDKIT_READ_BYTE(%.190s + $name_language(values))",
                 blob_name(writer, text->how_blob).text);
    else
        snprintf(name.text, sizeof name.text, "%sLCD_ALIGN_%s%s%s",
                 how & (LCD_TEXT_IN_FLASH | LCDKIT_RIGHT_TO_LEFT) ? "(uint8_t)" : "",
                 alignments[how & (LCD_ALIGN_CENTER | LCD_ALIGN_RIGHT)],
                 how & LCDKIT_RIGHT_TO_LEFT ? " | (uint8_t)LCDKIT_RIGHT_TO_LEFT" : "",
                 how & LCD_TEXT_IN_FLASH ? " | LCD_TEXT_IN_FLASH" : "");
    return name;
}

static void put_value(struct c_writer *writer, const struct item_text *text, size_t index)
{
    const struct placeholder *placeholder = &text->placeholders[index];
    const struct screen_value *value = value_at(writer, placeholder->value);
    const char *name = value->name;
    const uint8_t mark = (uint8_t)placeholder_mark(index);
    if (value->kind == VALUE_NUMBER)
        write_line(writer,
                   "lcdkit_put_number(text, %d, values->%s >= %d && values->%s <= %d, values->%s, "
                   "%d, %d);",
                   mark, name, value->low, name, value->high, name, value->decimals,
                   placeholder->digits);
    else if (value->kind == VALUE_CHOICE)
        write_line(writer, "lcdkit_put_label(text, %d, %s, %zu, values->%s);", mark,
                   labels_of(writer, &placeholder->labels).text, value->choices.count, name);
    else
        write_line(writer, "lcdkit_put_text(text, %d, values->%s, %zu, %d);", mark, name,
                   value->size - 1, value->length);
}

/* Writes the lines that put the text together, and returns where it then is. */
static struct c_name spell(struct c_writer *writer, const struct item_text *text)
{
    struct c_name source = blob_name(writer, text->templates.table);
    if (text->templates.varies)
        snprintf(source.text, sizeof source.text, "lcdkit_string(%.190s, $name_language(values))",
                 blob_name(writer, text->templates.table).text);
    if (text->buffer_bytes == 0)
        return source;
    need(writer, text->most_lines ? "screen/wrap" : "screen/spell");
    write_line(writer, "lcdkit_copy_text(text, %s);", source.text);
    for (size_t i = 0; i < text->placeholder_count; i++)
        put_value(writer, text, i);
    if (text->is_big)
        write_line(writer, "lcdkit_part_digits(text, '%c');",
                   pooled_font_gap(&writer->file->fonts.items[text->font]));
    if (text->most_lines)
        write_line(writer, "lcdkit_wrap(text, &$name_style_%zu, %d);", text->style_number,
                   text->most_lines);
    return (struct c_name){"text"};
}

static size_t number_of(const struct c_writer *writer, const struct item *item)
{
    return (size_t)(item - writer->file->items) + 1;
}

static void define_scrolling(struct c_writer *writer, const struct item *item)
{
    const struct item_text *text = item->text;
    need(writer, "screen/scroll");
    write_line(writer,
               "static uint32_t $name_scroll_%zu(const $name_values *values, lcd_canvas *canvas)",
               number_of(writer, item));
    write_line(writer, "{");
    if (text->buffer_bytes)
        write_line(writer, "char text[%zu];", text->buffer_bytes);
    const struct c_name source = spell(writer, text);
    write_line(writer,
               "return lcdkit_scroll_text(canvas, &$name_style_%zu, %s, %s, values->time_ms);",
               text->style_number, source.text, how_of(writer, text).text);
    write_line(writer, "}");
}

static void write_text_calls(struct c_writer *writer, const struct item *item)
{
    const struct item_text *text = item->text;
    if (text->scrolls) {
        write_line(writer, "$name_scroll_%zu(values, canvas);", number_of(writer, item));
        return;
    }
    need(writer, text->style.valign ? "screen/measure" : "screen/lines");
    const struct c_name source = spell(writer, text), how = how_of(writer, text);
    if (text->style.valign)
        write_line(writer, "lcdkit_align_down(canvas, &$name_style_%zu, %s, %s);",
                   text->style_number, source.text, how.text);
    write_line(writer, "lcdkit_draw_text(canvas, &$name_style_%zu, %s, %s, 0);", text->style_number,
               source.text, how.text);
}

static void write_menu(struct c_writer *writer, const struct item_text *text,
                       const struct stroke *stroke)
{
    const struct phrase_list *labels = &text->placeholders->labels;
    need(writer, "screen/menu");
    write_line(writer, "lcdkit_draw_menu(canvas, &$name_style_%zu, %s, %zu, values->%s, %s, %s);",
               text->style_number, labels_of(writer, labels).text, labels->count,
               value_at(writer, stroke->value)->name, how_of(writer, text).text,
               blob_name(writer, stroke->dots).text);
}

static struct c_name scaled(const struct c_writer *writer, const struct stroke *stroke)
{
    const struct screen_value *value = value_at(writer, stroke->value);
    struct c_name call;
    snprintf(call.text, sizeof call.text, "lcdkit_scale(values->%s, %d, %d, %d)", value->name,
             value->low, value->high, stroke_scale(stroke));
    return call;
}

static void write_picture(struct c_writer *writer, const struct stroke *stroke)
{
    const struct c_name dots = blob_name(writer, stroke->dots);
    struct c_name frame = {"0"};
    if (stroke->value != NO_VALUE)
        frame = scaled(writer, stroke);
    else if (stroke->ends != NO_BLOB)
        snprintf(frame.text, sizeof frame.text, "lcdkit_frame_at(%.190s, %d, values->time_ms)",
                 blob_name(writer, stroke->ends).text, stroke->frames);
    if (stroke->is_compressed) {
        need(writer, "screen/compressed");
        write_line(writer, "lcdkit_draw_compressed(canvas, %s, %s);", dots.text, frame.text);
    } else if (stroke->frames > 1) {
        need(writer, "screen/frames");
        write_line(writer, "lcdkit_draw_frame(canvas, %s, %zu, %s);", dots.text,
                   stroke->frame_bytes, frame.text);
    } else {
        write_line(writer, "lcdkit_paint_packed(canvas, %s);", dots.text);
    }
}

static void write_bar(struct c_writer *writer, const struct stroke *stroke)
{
    const char *is_upright = stroke->is_upright ? "true" : "false";
    need(writer, stroke->steps ? "screen/blocks" : "screen/bar");
    if (stroke->steps)
        write_line(writer, "lcdkit_draw_blocks(canvas, %s, %s, %s, %d);",
                   scaled(writer, stroke).text, is_upright, blob_name(writer, stroke->dots).text,
                   stroke->steps);
    else
        write_line(writer, "lcdkit_draw_bar(canvas, %s, %s);", scaled(writer, stroke).text,
                   is_upright);
}

static void write_graph(struct c_writer *writer, const struct stroke *stroke)
{
    const struct screen_value *value = value_at(writer, stroke->value);
    need(writer, "screen/graph");
    write_line(
        writer,
        "lcdkit_draw_graph(canvas, values->%s_history + %zu, lcdkit_sample(values->%s, %d, %d), "
        "%s, %d);",
        value->name, value->history - (size_t)stroke->box.width, value->name, value->low,
        value->high, blob_name(writer, stroke->dots).text, stroke->steps);
}

static void write_calls(struct c_writer *writer, const struct item *item,
                        const struct stroke *stroke)
{
    const struct line_ends ends = line_ends_of(stroke);
    switch (stroke->kind) {
    case STROKE_FILL:
        write_line(writer, "lcdkit_paint(canvas, NULL);");
        break;
    case STROKE_FRAME:
        need(writer, "shapes");
        write_line(writer, "lcdkit_paint_frame(canvas);");
        break;
    case STROKE_LINE:
        need(writer, "shapes");
        write_line(writer, "lcd_line(canvas, %d, %d, %d, %d);", ends.x1, ends.y1, ends.x2, ends.y2);
        break;
    case STROKE_PICTURE:
        write_picture(writer, stroke);
        break;
    case STROKE_BAR:
        write_bar(writer, stroke);
        break;
    case STROKE_GRAPH:
        write_graph(writer, stroke);
        break;
    case STROKE_TEXT:
        write_text_calls(writer, item);
        break;
    case STROKE_MENU:
        write_menu(writer, item->text, stroke);
        break;
    }
}

static void write_stroke(struct c_writer *writer, const struct item *item,
                         const struct stroke *stroke)
{
    const struct rect box = box_on_canvas(writer->file, stroke->box);
    struct buffer conditions = {0};
    add_conditions(writer, item, "values", &conditions);
    write_line(writer, "if (%s%slcd_clip(canvas, %d, %d, %d, %d)) {", buffer_string(&conditions),
               conditions.size ? " && " : "", box.x, box.y, box.width, box.height);
    if (stroke->mode != LCD_DOTS_SET)
        write_line(writer, "canvas->mode = LCD_DOTS_%s;",
                   stroke->mode == LCD_DOTS_CLEAR ? "CLEAR" : "INVERT");
    write_calls(writer, item, stroke);
    if (stroke->mode != LCD_DOTS_SET)
        write_line(writer, "canvas->mode = LCD_DOTS_SET;");
    write_line(writer, "}");
    writer->code.failed |= conditions.failed;
    buffer_free(&conditions);
}

/* The user's words do not go through write_line(), which would read them as a template. */
static void write_item(struct c_writer *writer, const struct item *item)
{
    const bool is_file = item->kind->operand == OPERAND_IS_FILE;
    buffer_printf(&writer->code, "%*s/* %s ", 4 * writer->depth, "", item->kind->name);
    c_add_comment_text(&writer->code, is_file ? path_base(item->operand) : item->operand);
    buffer_text(&writer->code, *item->operand ? " */\n" : "*/\n");
    for (size_t i = 0; i < item->stroke_count; i++)
        write_stroke(writer, item, &item->strokes[i]);
}

static void define_language(struct c_writer *writer)
{
    write_line(writer, "/* A language that does not exist gives the first. */");
    write_line(writer, "LCDKIT_STATIC uint8_t $name_language(const $name_values *values)");
    write_line(writer, "{");
    write_line(writer,
               "return values->language < $NAME_LANGUAGE_CHOICES ? values->language : (uint8_t)0;");
    write_line(writer, "}");
}

void define_drawing(struct c_writer *writer)
{
    const struct item *first = writer->file->items, *end = first + writer->file->item_count;
    int32_t screen = EVERY_SCREEN, text_bytes = 0;
    need(writer, "canvas");
    if (language_count(writer->file) > 1)
        define_language(writer);
    for (const struct item *item = first; item < end; item++) {
        if (item->text && item->text->scrolls)
            define_scrolling(writer, item);
        else if (item->text)
            text_bytes = max32(text_bytes, (int32_t)item->text->buffer_bytes);
    }
    write_public(writer, "void $name_draw(lcd_canvas *canvas)");
    write_line(writer, "const $name_values *values = (const $name_values *)canvas->values;");
    if (text_bytes)
        write_line(writer, "char text[%d];", text_bytes);
    write_line(writer, "(void)values;");
    for (const struct item *item = first; item < end; item++) {
        enter_screen(writer, item, "values", &screen);
        write_item(writer, item);
    }
    enter_screen(writer, NULL, "values", &screen);
    write_line(writer, "}");
}
