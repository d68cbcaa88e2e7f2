#include "screen/screen_file.h"

#include <stdlib.h>
#include <string.h>

struct packing picture_packing(const struct screen_file *file)
{
    return (struct packing){.layout = file->packing.layout, .hp = file->packing.hp};
}

const char *screen_file_panel(const struct screen_file *file)
{
    size_t last = file->options->setting_count - 1;
    while (strcmp(file->options->settings[last].option->name, "panel") != 0)
        last--;
    return file->options->settings[last].value;
}

size_t screen_file_ram_bytes(const struct screen_file *file)
{
    if (!file->in_cells)
        return pack_size(file->packing, file->width, file->height);
    return (file->shape.has_cgram ? CGRAM_BYTES : 0) + cell_count(file);
}

struct line_ends line_ends_of(const struct stroke *line)
{
    const struct rect box = line->box;
    const int16_t top = (int16_t)box.y, bottom = (int16_t)(box.y + box.height - 1);
    return (struct line_ends){(int16_t)box.x, (int16_t)(line->is_upright ? bottom : top),
                              (int16_t)(box.x + box.width - 1),
                              (int16_t)(line->is_upright ? top : bottom)};
}

int32_t stroke_scale(const struct stroke *stroke)
{
    if (stroke->kind == STROKE_PICTURE)
        return stroke->frames - 1;
    return (stroke->is_upright ? stroke->box.height : stroke->box.width) * max32(stroke->steps, 1);
}

bool item_shows(const struct item *item, int32_t value)
{
    bool shows = item->stroke_count && item->strokes[item->stroke_count - 1].value == value;
    for (size_t i = 0; item->text && i < item->text->placeholder_count; i++)
        shows |= item->text->placeholders[i].value == value;
    return shows;
}

bool item_tests(const struct item *item, int32_t value)
{
    for (size_t i = 0; i < item->condition_count; i++)
        if (item->conditions[i].value == value)
            return true;
    return false;
}

bool item_moves(const struct item *item)
{
    return item->text ? item->text->scrolls : item->stroke_count && item->strokes->ends != NO_BLOB;
}

static void phrase_list_free(struct phrase_list *list, size_t languages)
{
    for (size_t i = 0; list->items && i < languages * list->count; i++)
        codes_free(&list->items[i]);
    free(list->items);
}

void item_clear(struct item *item)
{
    struct item_text *text = item->text;
    for (size_t i = 0; text && i < text->placeholder_count; i++)
        phrase_list_free(&text->placeholders[i].labels, text->languages);
    if (text)
        phrase_list_free(&text->templates, text->languages);
    free(text);
    item->text = NULL;
    item->is_text = false;
    item->stroke_count = 0;
    item->box = (struct rect){0};
}

void item_free(struct item *item)
{
    item_clear(item);
    free(item->place);
    free(item->operand);
    lcdkit_options_free(item->options);
}

void screen_file_release(void *screen_file)
{
    struct screen_file *file = screen_file;
    if (!file || atomic_fetch_sub(&file->users, 1) > 1)
        return;
    for (size_t i = 0; i < file->item_count; i++)
        item_free(&file->items[i]);
    free(file->items);
    readings_free(&file->examples);
    value_list_free(&file->values);
    lcdkit_asset_free(file->strings);
    blobs_free(&file->blobs);
    font_pool_free(&file->fonts);
    strings_free(&file->inputs);
    lcdkit_options_free(file->options);
    buffer_free(&file->source);
    free(file->path);
    free(file);
}
