/* Pictures and screens of codes as a MicroPython module. */
#include <stdio.h>

#include "emit/c_cells.h"
#include "emit/py_file.h"
#include "emit/py_recipes.h"

static bool add_frames(struct scope scope, const char *suffix, const struct sequence *sequence,
                       lcdkit_error *err)
{
    const struct artwork *art = scope.job->art;
    struct buffer bytes = {0}, *out = &scope.job->out;
    buffer_text(out, "# lcdkit: ");
    add_dots_tag(art, sequence, -1, out);
    buffer_text(out, "\n");
    const bool ok = sequence_bytes(art, sequence, &bytes, err);
    if (ok)
        py_array(scope, suffix, bytes.data, bytes.size, art->compress ? 1 : sequence->count);
    buffer_free(&bytes);
    return ok;
}

static bool add_screens(struct scope scope, const struct sequence *sequence, lcdkit_error *err)
{
    const struct cell_screen *first = &sequence->frames->cells;
    struct buffer cgram = {0}, codes = {0}, *out = &scope.job->out;
    for (size_t i = 0; i < sequence->count; i++) {
        buffer_add(&cgram, sequence->frames[i].cells.cgram, CGRAM_BYTES);
        buffer_add(&codes, sequence->frames[i].cells.codes, area_of(first->stride, first->rows));
    }
    const bool ok = buffer_ok(&cgram, err) && buffer_ok(&codes, err);
    py_constant(scope, "columns", (size_t)first->columns, "");
    py_constant(scope, "rows", (size_t)first->rows, "");
    py_constant(scope, "stride", (size_t)first->stride, "");
    if (ok && first->has_cgram) {
        buffer_text(out, "# lcdkit: " CGRAM_TAG_TEXT "\n");
        py_array(scope, "cgram", cgram.data, cgram.size, sequence->count);
    }
    buffer_text(out, "# lcdkit: ");
    add_codes_tag_text(out, first, sequence->count);
    buffer_text(out, "\n");
    if (ok)
        py_array(scope, "", codes.data, codes.size, sequence->count);
    buffer_free(&cgram);
    buffer_free(&codes);
    return ok;
}

static void add_format(struct scope scope, const struct layout_info *layout)
{
    char comment[32];
    snprintf(comment, sizeof comment, "  # framebuf.%s", layout->framebuf.name);
    py_constant(scope, "format", (size_t)layout->framebuf.value, comment);
}

static bool add_sequence(struct emit_job *job, const struct sequence *sequence, lcdkit_error *err)
{
    const struct artwork *art = job->art;
    const struct scope scope = {job, name_of(job, sequence), sequence->origin};
    struct buffer *out = &job->out;
    buffer_text(out, "\n");
    py_constant(scope, "width", (size_t)sequence->frames[0].dots.width, "");
    py_constant(scope, "height", (size_t)sequence->frames[0].dots.height, "");
    const bool has_codes = sequence->frames->cells.codes != NULL;
    if (!has_codes)
        add_format(scope, layout_info(art->packing.layout));
    if (sequence->count > 1)
        py_constant(scope, "frames", sequence->count, "");
    const bool ok =
        (has_codes ? add_screens(scope, sequence, err) : add_frames(scope, "", sequence, err)) &&
        (!sequence->mask || add_frames(scope, "mask", sequence->mask, err));
    if (sequence->count > 1) {
        py_assign(scope, "delays_ms", false);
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
    py_indexes(job);
    for (size_t i = 0; i < art->count; i++) {
        const struct bitmap *dots = &art->sequences[i].frames[0].dots;
        if (i % rows == 0) {
            const struct c_name language = language_name(job, i / rows);
            py_assign((struct scope){job, language.text, NULL}, "table", false);
            buffer_text(&job->out, "(\n");
        }
        buffer_printf(&job->out, "    (%s, %d, %d),\n%s", name_of(job, &art->sequences[i]),
                      dots->width, dots->height, (i + 1) % rows ? "" : ")\n");
    }
}

static void describe(struct emit_job *job)
{
    const struct cell_screen *cells = &job->art->sequences->frames->cells;
    if (cells->has_cgram) {
        py_begin(job, "");
        py_describe_screen(job);
    } else if (cells->codes) {
        py_begin(job,
                 "# Row r of the screen is the X_COLUMNS codes that begin at x[r * X_STRIDE].\n");
    } else if (job->art->compress) {
        py_begin(job, "# The data is compressed; lcdkit-formats(7) describes the format.\n");
    } else {
        py_begin(job, "");
        py_describe_bitmap(job);
    }
}

bool emit_python(struct emit_job *job, lcdkit_error *err)
{
    const struct artwork *art = job->art;
    describe(job);
    if (art->sequences->quarter_turns)
        buffer_printf(&job->out,
                      "# The dots are already turned clockwise by %d degrees, so your driver must "
                      "not turn them.\n",
                      art->sequences->quarter_turns * 90);
    for (size_t i = 0; i < art->count; i++)
        if (!add_sequence(job, &art->sequences[i], err))
            return false;
    add_tables(job);
    py_languages(job);
    return true;
}
