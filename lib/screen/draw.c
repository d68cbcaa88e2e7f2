#include "screen/draw.h"

#include <stdlib.h>
#include <string.h>

#include "emit/c_firmware.h"
#include "firmware/screen/bar.h"
#include "firmware/screen/cells.h"
#include "firmware/screen/compressed.h"
#include "firmware/screen/graph.h"
#include "firmware/screen/menu.h"
#include "firmware/screen/rows.h"
#include "firmware/screen/scroll.h"
#include "firmware/screen/wrap.h"
#include "firmware/shapes.h"
#include "screen/conditions.h"

/* The item in hand. */
struct drawing {
    const struct screen_file *file;
    const struct readings *readings;
    const struct item *item;
    lcd_canvas *canvas;
};

static size_t language_of(const struct item_text *text, const struct readings *readings)
{
    return text->languages > 1 ? (size_t)readings->items[LANGUAGE_VALUE].number : 0;
}

static const char *const *labels_in(const struct screen_file *file, const struct phrase_list *list,
                                    size_t language)
{
    const char *const *table = blob_data(&file->blobs, list->table);
    return table + (list->varies ? language * list->count : 0);
}

static void put_value(const struct screen_file *file, const struct item_text *text, size_t index,
                      const struct readings *readings, char *buffer)
{
    const struct placeholder *placeholder = &text->placeholders[index];
    const struct screen_value *value = &file->values.items[placeholder->value];
    const struct reading *reading = &readings->items[placeholder->value];
    const char mark = placeholder_mark(index);
    if (value->kind == VALUE_NUMBER)
        lcdkit_put_number(buffer, mark, value_is_valid(value, reading->number), reading->number,
                          (uint8_t)value->decimals, (uint8_t)placeholder->digits);
    else if (value->kind == VALUE_CHOICE)
        lcdkit_put_label(buffer, mark,
                         labels_in(file, &placeholder->labels, language_of(text, readings)),
                         (uint8_t)value->choices.count, (uint8_t)reading->number);
    else
        lcdkit_put_text(buffer, mark, reading->text, (uint16_t)(value->size - 1),
                        (uint16_t)value->length);
}

const char *item_spell(const struct screen_file *file, const struct item *item,
                       const struct readings *readings, char buffer[MAX_ITEM_TEXT_BYTES])
{
    const struct item_text *text = item->text;
    const size_t language = language_of(text, readings);
    if (text->is_menu)
        return labels_in(file, &text->placeholders->labels,
                         language)[readings->items[text->placeholders->value].number];
    const char *source = text->templates.varies ? *labels_in(file, &text->templates, language)
                                                : blob_data(&file->blobs, text->templates.table);
    if (text->buffer_bytes == 0)
        return source;
    lcdkit_copy_text(buffer, source);
    for (size_t i = 0; i < text->placeholder_count; i++)
        put_value(file, text, i, readings, buffer);
    if (text->is_big)
        lcdkit_part_digits(buffer, pooled_font_gap(&file->fonts.items[text->font]));
    if (text->most_lines)
        lcdkit_wrap(buffer, &text->style, (uint16_t)text->most_lines);
    return buffer;
}

static void draw_text(const struct drawing *drawing)
{
    const struct item_text *text = drawing->item->text;
    char buffer[MAX_ITEM_TEXT_BYTES];
    const char *spelled = item_spell(drawing->file, drawing->item, drawing->readings, buffer);
    const uint8_t how = text->how[language_of(text, drawing->readings)];
    if (text->scrolls) {
        lcdkit_scroll_text(drawing->canvas, &text->style, spelled, how, drawing->readings->time_ms);
        return;
    }
    if (text->style.valign)
        lcdkit_align_down(drawing->canvas, &text->style, spelled, how);
    lcdkit_draw_text(drawing->canvas, &text->style, spelled, how, 0);
}

static void draw_menu(const struct drawing *drawing, const struct stroke *stroke)
{
    const struct item_text *text = drawing->item->text;
    const struct phrase_list *labels = &text->placeholders->labels;
    const size_t language = language_of(text, drawing->readings);
    lcdkit_draw_menu(drawing->canvas, &text->style, labels_in(drawing->file, labels, language),
                     (uint8_t)labels->count,
                     (uint8_t)drawing->readings->items[stroke->value].number, text->how[language],
                     blob_data(&drawing->file->blobs, stroke->dots));
}

static int16_t scaled(const struct drawing *drawing, const struct stroke *stroke)
{
    const struct screen_value *value = &drawing->file->values.items[stroke->value];
    return lcdkit_scale(drawing->readings->items[stroke->value].number, value->low, value->high,
                        (int16_t)stroke_scale(stroke));
}

static void draw_picture(const struct drawing *drawing, const struct stroke *stroke)
{
    const struct blobs *blobs = &drawing->file->blobs;
    int16_t frame = 0;
    if (stroke->value != NO_VALUE)
        frame = scaled(drawing, stroke);
    else if (stroke->ends != NO_BLOB)
        frame = lcdkit_frame_at(blob_data(blobs, stroke->ends), (int16_t)stroke->frames,
                                drawing->readings->time_ms);
    if (stroke->is_compressed)
        lcdkit_draw_compressed(drawing->canvas, blob_data(blobs, stroke->dots), frame);
    else
        lcdkit_draw_frame(drawing->canvas, blob_data(blobs, stroke->dots), stroke->frame_bytes,
                          frame);
}

static void draw_graph(const struct drawing *drawing, const struct stroke *stroke)
{
    const struct screen_value *value = &drawing->file->values.items[stroke->value];
    const struct reading *reading = &drawing->readings->items[stroke->value];
    lcdkit_draw_graph(drawing->canvas, reading->history + value->history - stroke->box.width,
                      lcdkit_sample(reading->number, value->low, value->high),
                      blob_data(&drawing->file->blobs, stroke->dots), (uint8_t)stroke->steps);
}

static void draw_stroke(const struct drawing *drawing, const struct stroke *stroke)
{
    lcd_canvas *canvas = drawing->canvas;
    const struct line_ends ends = line_ends_of(stroke);
    switch (stroke->kind) {
    case STROKE_FILL:
        lcdkit_paint(canvas, NULL);
        break;
    case STROKE_FRAME:
        lcdkit_paint_frame(canvas);
        break;
    case STROKE_LINE:
        lcd_line(canvas, ends.x1, ends.y1, ends.x2, ends.y2);
        break;
    case STROKE_PICTURE:
        draw_picture(drawing, stroke);
        break;
    case STROKE_BAR:
        if (stroke->steps)
            lcdkit_draw_blocks(canvas, scaled(drawing, stroke), stroke->is_upright,
                               blob_data(&drawing->file->blobs, stroke->dots),
                               (uint8_t)stroke->steps);
        else
            lcdkit_draw_bar(canvas, scaled(drawing, stroke), stroke->is_upright);
        break;
    case STROKE_GRAPH:
        draw_graph(drawing, stroke);
        break;
    case STROKE_TEXT:
        draw_text(drawing);
        break;
    case STROKE_MENU:
        draw_menu(drawing, stroke);
        break;
    }
}

static void draw_item(const struct drawing *drawing, uint8_t usual_mode)
{
    for (size_t i = 0; i < drawing->item->stroke_count; i++) {
        const struct stroke *stroke = &drawing->item->strokes[i];
        const struct rect box = box_on_canvas(drawing->file, stroke->box);
        if (!lcd_clip(drawing->canvas, (int16_t)box.x, (int16_t)box.y, (int16_t)box.width,
                      (int16_t)box.height))
            continue;
        drawing->canvas->mode = stroke->mode == LCD_DOTS_SET ? usual_mode : stroke->mode;
        draw_stroke(drawing, stroke);
    }
}

static void draw_items(const struct screen_file *file, const struct readings *readings,
                       lcd_canvas *canvas)
{
    const uint8_t usual_mode = canvas->mode;
    for (const struct item *item = file->items; item < file->items + file->item_count; item++)
        if (item_is_shown(item, readings))
            draw_item(&(struct drawing){file, readings, item, canvas}, usual_mode);
}

bool item_is_blank_in(const struct screen_file *file, const struct item *item,
                      const struct readings *readings, struct rect part)
{
    const size_t size = area_of(part.width, part.height);
    uint8_t *bytes = calloc(size, 1);
    if (!bytes)
        return false;
    const struct rect dots = box_on_canvas(file, part);
    lcd_canvas canvas;
    lcd_canvas_init(&canvas, bytes,
                    file->in_cells ? (uint8_t)LCD_LAYOUT_PAGES : firmware_layout(file->packing),
                    (int16_t)dots.width, (int16_t)dots.y, (int16_t)dots.height);
    canvas.x.first = (int16_t)dots.x;
    canvas.x.end = (int16_t)(dots.x + dots.width);
    draw_item(&(struct drawing){file, readings, item, &canvas}, LCD_DOTS_SET);
    size_t blanks = 0;
    while (blanks < size && bytes[blanks] == 0)
        blanks++;
    free(bytes);
    return blanks == size;
}

void screen_draw_cells(const struct screen_file *file, const struct readings *readings,
                       uint8_t *codes)
{
    lcd_canvas canvas;
    lcdkit_begin_cells(&canvas, codes, (int16_t)file->width, (int16_t)file->height,
                       (uint16_t)file->shape.stride);
    draw_items(file, readings, &canvas);
    lcdkit_end_cells(codes, (uint16_t)cell_count(file));
}

void screen_render(const struct screen_file *file, const struct readings *readings, uint8_t *ram)
{
    if (file->in_cells) {
        screen_draw_cells(file, readings, ram + (file->shape.has_cgram ? CGRAM_BYTES : 0));
        if (file->shape.has_cgram)
            lcdkit_give_slots(ram, (uint16_t)cell_count(file), file->symbols.glyphs,
                              (uint8_t)file->symbols.glyph_count, (uint8_t)file->shape.cell_height);
        return;
    }
    lcd_canvas canvas;
    lcd_canvas_init(&canvas, ram, firmware_layout(file->packing), (int16_t)file->width, 0,
                    (int16_t)file->height);
    lcdkit_begin_rows(&canvas, (uint16_t)pack_line_bytes(file->packing, file->width, file->height),
                      (int16_t)file->height);
    draw_items(file, readings, &canvas);
}

uint32_t item_due_ms(const struct screen_file *file, const struct item *item,
                     const struct readings *readings)
{
    char buffer[MAX_ITEM_TEXT_BYTES];
    if (!item->text)
        return lcdkit_frame_due(blob_data(&file->blobs, item->strokes->ends),
                                (int16_t)item->strokes->frames, readings->time_ms);
    return lcdkit_scroll_text(NULL, &item->text->style, item_spell(file, item, readings, buffer),
                              item->text->how[language_of(item->text, readings)],
                              readings->time_ms);
}

uint32_t screen_due_ms(const struct screen_file *file, const struct readings *readings)
{
    uint32_t due_ms = LCDKIT_NEVER;
    for (const struct item *item = file->items; item < file->items + file->item_count; item++) {
        if (!item_moves(item) || !item_is_shown(item, readings))
            continue;
        const uint32_t next_ms = item_due_ms(file, item, readings);
        due_ms = next_ms < due_ms ? next_ms : due_ms;
    }
    return due_ms;
}

bool screen_add_frame(const struct screen_file *file, const struct readings *readings,
                      struct sequence *sequence, lcdkit_error *err)
{
    const struct panel *panel = &file->options->panel;
    struct frame *frame = sequence_add(sequence, panel->width, panel->height, err);
    uint8_t *ram = frame ? allocate(screen_file_ram_bytes(file), 1, err) : NULL;
    if (!ram)
        return false;
    screen_render(file, readings, ram);
    const bool ok = file->in_cells ? frame_take_cells(frame, &file->shape, ram, err)
                                   : bitmap_init(&frame->dots, file->width, file->height, err);
    if (ok && !file->in_cells)
        unpack(ram, file->packing, &frame->dots);
    free(ram);
    return ok;
}
