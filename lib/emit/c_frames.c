#include "emit/c_frames.h"

enum { ASCII_ART_WIDTH = 128, ASCII_ART_HEIGHT = 64 };

size_t frame_dimension(const struct sequence *sequence)
{
    return sequence->count > 1 ? sequence->count : 0;
}

void add_ascii_art(struct buffer *out, const struct bitmap *dots)
{
    if (dots->width > ASCII_ART_WIDTH || dots->height > ASCII_ART_HEIGHT)
        return;
    buffer_text(out, "/*\n");
    for (int32_t y = 0; y < dots->height; y++) {
        buffer_text(out, " * ");
        for (int32_t x = 0; x < dots->width; x++)
            buffer_byte(out, bitmap_get(dots, x, y) ? '#' : '.');
        buffer_text(out, "\n");
    }
    buffer_text(out, " */\n");
}

void add_frame_bytes(struct buffer *out, const struct sequence *sequence, const uint8_t *bytes,
                     size_t size, size_t run)
{
    const bool nested = sequence->count > 1;
    buffer_text(out, nested ? "    {\n" : "");
    c_add_bytes(out, bytes, size, run, 1 + nested);
    buffer_text(out, nested ? "    },\n" : "");
}

void add_delays(struct c_file *file, const struct sequence *sequence)
{
    struct buffer *out = c_begin_array(
        file, (struct c_declaration){
                  .type = "uint32_t", .suffix = "_delays_ms", .dimensions = {sequence->count}});
    for (size_t i = 0; i < sequence->count; i++)
        buffer_printf(out, "%s%d,%s", i % 10 ? " " : "    ", sequence->frames[i].delay_ms,
                      i % 10 == 9 || i + 1 == sequence->count ? "\n" : "");
    c_end_array(file);
}

void add_indexes(struct c_file *file)
{
    const struct artwork *art = file->job->art;
    const struct strings *labels = &art->index_table.labels;
    c_begin_shared(file, index_table_name(file->job));
    c_define(file, "COUNT", (int64_t)labels->count);
    for (size_t i = 0; i < labels->count; i++) {
        file->origin = art->sequences[i].origin;
        if (*labels->items[i])
            c_define(file, labels->items[i], (int64_t)i);
    }
    file->origin = NULL;
    buffer_text(&file->declarations, "\n");
}
