#include <string.h>

#include "convert/add_picture.h"
#include "convert/asset.h"
#include "core/bounds.h"
#include "core/path.h"
#include "emit/identifier.h"
#include "io/encoding.h"
#include "io/files.h"
#include "text/to_frames.h"

bool text_job_open(struct text_job *job, const lcdkit_options *options, lcdkit_error *err)
{
    *job = (struct text_job){
        .options = &options->text,
        .notes = &options->notes,
        .typeface = {.options = options_font(options), .notes = &options->notes},
        .strict = options->strict,
        .invert = options->picture.invert,
        .room_name = "the screen",
        .big_rows = wants_big_digits(options) ? options->font.scale : 0,
    };

    return text_open(job, options->panel.cell_height, err);
}

static bool lay_out_cells(const lcdkit_asset *asset, struct text_job *job,
                          struct sequence *sequence, lcdkit_error *err)
{
    const lcdkit_options *options = asset->options;
    const struct cell_screen shape = cells_of_panel(&options->panel);

    if (shape.columns == 0 || shape.rows == 0)
        return fail_usage(err, "the panel is smaller than one character");
    return text_to_cells(job, shape, sequence, err);
}

bool asset_add_text(lcdkit_asset *asset, struct text_job *job, const struct buffer *text,
                    const char *encoding, const char *name, lcdkit_error *err)
{
    const lcdkit_options *options = asset->options;
    struct buffer utf8 = {0};
    struct sequence *sequence = asset_add_sequence(asset, name, err);
    bool ok = sequence && text_decode(text->data, text->size, encoding, &utf8, err) &&
              text_set(job, &utf8, err);
    buffer_free(&utf8);
    if (!ok)
        return false;
    sequence->is_text = true;
    const struct viewport viewport = picture_options_for(options).viewport;
    ok = is_character_display(options)
             ? lay_out_cells(asset, job, sequence, err)
             : text_to_dots(job, viewport.width, viewport.height, sequence, err);
    facts_of_text(&asset->facts, job);
    return ok;
}

bool asset_list_text_inputs(lcdkit_asset *asset, const struct text_job *job, const char *path,
                            lcdkit_error *err)
{
    const struct text_options *text = &asset->options->text;
    bool ok = !path || strings_add(&asset->inputs, path, err);
    ok = ok && strings_add_all(&asset->inputs, &job->typeface.files, err);
    for (size_t i = 0; ok && i < text->glyphs.count; i++)
        ok = strings_add(&asset->inputs, strchr(text->glyphs.items[i], '=') + 1, err);
    return ok;
}

static bool read_text(const char *text, const char *path, struct buffer *bytes, lcdkit_error *err)
{
    if (path)
        return file_read(path, MAX_TEXT_BYTES, bytes, err);
    if (strlen(text) > MAX_TEXT_BYTES)
        return fail(err, "the text is larger than the limit of %d MiB", MAX_TEXT_BYTES / MIB);
    buffer_text(bytes, text);
    return buffer_ok(bytes, err);
}

static bool make_text(lcdkit_asset *asset, const char *text, lcdkit_error *err)
{
    const lcdkit_options *options = asset->options;
    fact_set(&asset->facts, HAS_TEXT_OPERAND, text != NULL);
    if (!check_option_rules(&asset->facts, err))
        return false;
    const char *path = text ? NULL : options->file ? options->file : "-";
    char name[IDENTIFIER_SIZE] = "";
    if (path && !path_is_standard(path))
        identifier_from_path(path, "text", name);

    struct text_job job;
    struct buffer bytes = {0};
    bool ok = text_job_open(&job, options, err) && asset_list_text_inputs(asset, &job, path, err) &&
              read_text(text, path, &bytes, err);
    if (ok) {
        const char *encoding = text
                                   ? encoding_of_argument(bytes.data, bytes.size, options->encoding)
                                   : options->encoding;
        ok = asset_add_text(asset, &job, &bytes, encoding, options->name ? options->name : name,
                            err) ||
             fail_within(err, "%s", path ? path_label(path) : "the text");
    }
    if (ok && job.text.count == 0)
        note(&options->notes, "%s is empty, so the result is blank",
             path ? path_label(path) : "the text");
    buffer_free(&bytes);
    text_free(&job);
    options_spell(options, "text", &text, text != NULL, false, &asset->art.command);
    return ok;
}

lcdkit_status lcdkit_asset_from_text(const lcdkit_options *options, const char *text,
                                     lcdkit_asset **asset, lcdkit_error *err)
{
    lcdkit_asset *made = asset_new(options, PRODUCT_TEXT, err);
    return asset_finish(made, made && make_text(made, text, err), asset, err);
}
