/* Pictures as a MicroPython module. It imports nothing, and when frozen its bytes stay in flash. */
#include <stdio.h>
#include <string.h>

#include "core/parse.h"
#include "emit/c_file.h"

/* The names of one picture, or of the table. */
struct scope {
    struct emit_job *job;
    const char *name, *origin;
};

static void begin_assignment(struct scope scope, const char *suffix, bool in_capitals)
{
    struct c_name name;
    snprintf(name.text, sizeof name.text, "%.400s%s%.200s", scope.name, *suffix ? "_" : "", suffix);
    for (char *c = name.text; in_capitals && *c; c++)
        *c = ascii_upper(*c);
    names_record(&scope.job->names, name.text, scope.origin);
    buffer_printf(&scope.job->out, "%s = ", name.text);
}

static void add_constant(struct scope scope, const char *suffix, size_t value, const char *comment)
{
    begin_assignment(scope, suffix, true);
    buffer_printf(&scope.job->out, "%zu%s\n", value, comment);
}

static void add_bytes(struct buffer *out, const uint8_t *bytes, size_t size, const char *end)
{
    enum { BYTES_A_LINE = 16 };
    for (size_t at = 0; at < size; at++)
        buffer_printf(out, "%s\\x%02x%s", at % BYTES_A_LINE ? "" : "    b\"", bytes[at],
                      at + 1 == size                          ? end
                      : at % BYTES_A_LINE == BYTES_A_LINE - 1 ? "\"\n"
                                                              : "");
}

static bool add_frames(struct scope scope, const char *suffix, const struct sequence *sequence,
                       lcdkit_error *err)
{
    const struct artwork *art = scope.job->art;
    struct buffer bytes = {0}, *out = &scope.job->out;
    buffer_text(out, "# lcdkit: ");
    add_dots_tag(art, sequence, -1, out);
    buffer_text(out, "\n");
    begin_assignment(scope, suffix, false);
    buffer_text(out, "(\n");
    const bool ok = sequence_bytes(art, sequence, &bytes, err);
    const size_t parts = art->compress ? 1 : sequence->count, size = bytes.size / parts;
    for (size_t i = 0; ok && i < parts; i++)
        add_bytes(out, bytes.data + i * size, size, parts > 1 ? "\",\n" : "\"\n");
    buffer_text(out, ")\n");
    buffer_free(&bytes);
    return ok;
}

static bool add_sequence(struct emit_job *job, const struct sequence *sequence, lcdkit_error *err)
{
    static const struct {
        size_t value;
        const char *comment;
    } formats[] = {[LAYOUT_PAGES] = {0, "  # framebuf.MONO_VLSB"},
                   [LAYOUT_ROWS_MSB] = {3, "  # framebuf.MONO_HLSB"},
                   [LAYOUT_ROWS_LSB] = {4, "  # framebuf.MONO_HMSB"}};
    const struct artwork *art = job->art;
    const struct scope scope = {job, name_of(job, sequence), sequence->origin};
    struct buffer *out = &job->out;
    buffer_text(out, "\n");
    add_constant(scope, "width", (size_t)sequence->frames[0].dots.width, "");
    add_constant(scope, "height", (size_t)sequence->frames[0].dots.height, "");
    add_constant(scope, "format", formats[art->packing.layout].value,
                 formats[art->packing.layout].comment);
    if (sequence->count > 1)
        add_constant(scope, "frames", sequence->count, "");
    const bool ok = add_frames(scope, "", sequence, err) &&
                    (!sequence->mask || add_frames(scope, "mask", sequence->mask, err));
    if (sequence->count > 1) {
        begin_assignment(scope, "delays_ms", false);
        buffer_text(out, "(");
    }
    for (size_t i = 0; sequence->count > 1 && i < sequence->count; i++)
        buffer_printf(out, "%d%s", sequence->frames[i].delay_ms,
                      i + 1 < sequence->count ? ", " : ")\n");
    return ok;
}

static void add_tables(struct emit_job *job)
{
    const struct artwork *art = job->art;
    const struct strings *labels = &art->index_table.labels;
    const size_t rows = labels->count;
    if (rows == 0)
        return;
    buffer_text(&job->out, "\n");
    const char *name = index_table_name(job);
    add_constant((struct scope){job, name, NULL}, "count", labels->count, "");
    for (size_t i = 0; i < labels->count; i++)
        if (*labels->items[i])
            add_constant((struct scope){job, name, art->sequences[i].origin}, labels->items[i], i,
                         "");
    for (size_t i = 0; i < art->count; i++) {
        const struct bitmap *dots = &art->sequences[i].frames[0].dots;
        if (i % rows == 0) {
            const struct c_name language = language_name(job, i / rows);
            begin_assignment((struct scope){job, language.text, NULL}, "table", false);
            buffer_text(&job->out, "(\n");
        }
        buffer_printf(&job->out, "    (%s, %d, %d),\n%s", name_of(job, &art->sequences[i]),
                      dots->width, dots->height, (i + 1) % rows ? "" : ")\n");
    }
}

bool emit_python(struct emit_job *job, lcdkit_error *err)
{
    const struct artwork *art = job->art;

    buffer_text(&job->out, "# A MicroPython module.\n# " GENERATED_MARK "\n#     ");
    c_add_comment_text(&job->out, buffer_string(&art->command));
    buffer_text(
        &job->out,
        art->compress
            ? "\n# It is compressed; lcdkit-formats(7) gives the format.\n"
            : "\n# Draw x with framebuf.FrameBuffer(bytearray(x), X_WIDTH, X_HEIGHT, X_FORMAT).\n");
    for (size_t i = 0; i < art->count; i++)
        if (!add_sequence(job, &art->sequences[i], err))
            return false;
    add_tables(job);
    return true;
}
