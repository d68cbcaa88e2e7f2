/* C arrays back to pictures: ours by their "lcdkit:" comments, anyone's by size and layout. */
#include <stdio.h>
#include <string.h>

#include "c_source/tag.h"
#include "convert/add_picture.h"
#include "convert/asset.h"
#include "convert/decode_array.h"
#include "convert/decode_delays.h"
#include "convert/decode_foreign.h"
#include "convert/decode_library.h"
#include "convert/decode_raw.h"
#include "convert/decode_string.h"
#include "core/bounds.h"
#include "core/path.h"
#include "io/files.h"
#include "pack/compress.h"
#include "targets/source_fonts.h"

static bool add_changes(lcdkit_asset *asset, const struct c_array *array, const struct tag *tag,
                        lcdkit_error *err)
{
    const size_t size = tag_frame_size(tag);
    struct c_array plain = *array;
    plain.bytes = (struct buffer){0};
    bool whole = size <= LARGEST_COMPRESSED_FRAME && size * (size_t)tag->frames <= MAX_FILE_BYTES;
    size_t at = 0;
    if (!c_array_check(array, err) ||
        !sequence_check_size((size_t)tag->frames, tag->width, tag->height, err))
        return false;
    for (int32_t i = 0; whole && i < tag->frames; i++) {
        uint8_t *frame = buffer_extend(&plain.bytes, size);
        if (frame && i > 0)
            memcpy(frame, frame - size, size);
        whole = frame && decompress_frame(&array->bytes, &at, frame, size);
    }
    const bool ok =
        buffer_ok(&plain.bytes, err) &&
        ((whole && at == array->bytes.size) ||
         fail(err, "the compressed data of %s is damaged; make it again", array->name)) &&
        decode_array(asset, &plain, tag, NULL, err);
    buffer_free(&plain.bytes);
    return ok;
}

static bool check_array_name(const lcdkit_options *options, const struct c_source *source,
                             lcdkit_error *err)
{
    if (!options->font.array || source->array_count == 0)
        return true;
    for (size_t i = 0; i < source->array_count; i++)
        if (array_is_wanted(options, &source->arrays[i]))
            return true;
    struct buffer names = {0};
    for (size_t i = 0; i < source->array_count; i++)
        buffer_join(&names, ", ", source->arrays[i].name);
    error_set(err, LCDKIT_ERROR_DATA, "it has no array named '%s', only %s", options->font.array,
              buffer_string(&names));
    buffer_free(&names);
    return false;
}

/* Rows of codes that are stored as strings each end in a NUL, which is no cell. */
static bool add_rows_of_text(lcdkit_asset *asset, const struct c_array *array,
                             const struct tag *tag, const struct c_array *cgram, lcdkit_error *err)
{
    struct c_array plain = *array;
    const size_t row = (size_t)array->row_length;
    plain.bytes = (struct buffer){0};
    for (size_t at = 0; at + row <= array->bytes.size; at += row)
        buffer_add(&plain.bytes, array->bytes.data + at, row - 1);
    const bool ok = buffer_ok(&plain.bytes, err) && decode_array(asset, &plain, tag, cgram, err);
    buffer_free(&plain.bytes);
    return ok;
}

static bool add_by_tag(lcdkit_asset *asset, const struct c_array *array, const struct tag *tag,
                       struct string_context context, lcdkit_error *err)
{
    if (tag->holds == HOLDS_CHANGES)
        return add_changes(asset, array, tag, err);
    if (tag->holds == HOLDS_CODES && array->row_length == tag->packing.stride + 1 &&
        strstr(array->declaration, "char "))
        return add_rows_of_text(asset, array, tag, context.cgram, err);
    if (tag->holds != HOLDS_STRING)
        return decode_array(asset, array, tag, tag->holds == HOLDS_CODES ? context.cgram : NULL,
                            err);
    struct sequence *sequence = sequence_for_array(asset, array, &(struct tag){0}, err);
    return sequence && decode_string(array, tag, context, sequence, err);
}

/* A library may draw a struct that follows the array. The picture then has the struct's name. */
static struct c_array under_drawn_name(const struct c_source *source, size_t index)
{
    struct c_array array = source->arrays[index];
    const struct c_array *next = &source->arrays[min_size(index + 1, source->array_count - 1)];
    if (next->struct_count && c_array_refers_to(next, array.name) &&
        strncmp(array.name, next->name, strlen(next->name)) == 0)
        memcpy(array.name, next->name, sizeof array.name);
    return array;
}

static bool add_tagged(lcdkit_asset *asset, const struct c_source *source, lcdkit_error *err)
{
    struct string_context context = {0};
    for (size_t i = 0; i < source->array_count; i++) {
        const struct c_array *array = &source->arrays[i];
        struct tag tag;
        if (!*array->tag)
            continue;
        if (!tag_read(array, &tag, err))
            return false;
        const struct c_array picture = under_drawn_name(source, i);
        if (tag.holds == HOLDS_CGRAM)
            context.cgram = array;
        else if (tag.holds == HOLDS_GLYPHS)
            context.glyphs = array;
        else if (tag.holds == HOLDS_NUMBERS)
            context.numbers = array;
        else if (array_is_wanted(asset->options, array) ||
                 array_is_wanted(asset->options, &picture)) {
            if (!add_by_tag(asset, &picture, &tag, context, err))
                return false;
            decode_delays(source, array, &asset->art);
        }
        /* Strings share the CGRAM that stands before them. Other HD44780 screens each have one. */
        const bool is_string =
            tag.holds == HOLDS_STRING || (tag.holds == HOLDS_CODES && tag.height == 1);
        if (tag.holds != HOLDS_CGRAM && !is_string)
            context.cgram = NULL;
    }
    return asset->art.count > 0 || fail_without_size(err);
}

/* A library for character modules takes glyphs and their codes, where the file may have dots. */
static bool make_cells_if_needed(lcdkit_asset *asset, lcdkit_error *err)
{
    bool ok = true;
    if (asset->options->target == 0 || !wants_cgram_cells(asset->options))
        return true;
    for (size_t i = 0; ok && i < asset->art.count; i++)
        if (!asset->art.sequences[i].frames[0].cells.codes) {
            fact_set(&asset->facts, INPUT_NEEDS_LAYOUT, asset->options->from != UNSET);
            ok = sequence_make_cells(asset->options, &asset->art.sequences[i], asset->art.notes,
                                     err);
        }
    return ok;
}

/* Codes have no layout, so with an option that asks for one, they are written as their dots. */
static void drop_codes_if_asked(lcdkit_asset *asset)
{
    const struct artwork *art = &asset->art;
    if (asset->options->layout == UNSET && !target_can(art->target, DRAWS_DOTS) && !art->compress &&
        !art->split)
        return;
    for (struct sequence *sequence = art->sequences; sequence < art->sequences + art->count;
         sequence++)
        for (size_t i = 0; i < sequence->count && sequence->frames[i].cells.codes; i++) {
            cells_free(&sequence->frames[i].cells);
            sequence->frames[i].cells = (struct cell_screen){0};
            fact_set(&asset->facts, LAYOUT_IS_READ, true);
        }
}

/* This comes last, since the two arrays of --split must be joined first. */
static bool turn_upright(struct artwork *art, lcdkit_error *err)
{
    for (struct sequence *sequence = art->sequences; sequence < art->sequences + art->count;
         sequence++) {
        for (size_t i = 0; i < sequence->count; i++)
            if (!bitmap_turn_in_place(&sequence->frames[i].dots, -sequence->quarter_turns, err))
                return false;
        sequence->quarter_turns = 0;
    }
    return true;
}

static bool add_plain_arrays(lcdkit_asset *asset, const struct c_source *source, lcdkit_error *err)
{
    const bool uses_tags = source_has_tags(source) && !asset->options->width;
    fact_set(&asset->facts, INPUT_NEEDS_LAYOUT, !uses_tags);
    fact_set(&asset->facts, LAYOUT_IS_READ, !uses_tags && asset->options->from == UNSET);
    const bool ok =
        uses_tags ? add_tagged(asset, source, err) : decode_foreign_arrays(asset, source, err);
    if (ok && uses_tags)
        note_untagged_arrays(asset, source, NULL);
    return ok;
}

static bool add_pictures(lcdkit_asset *asset, const struct c_source *source, lcdkit_error *err)
{
    const bool is_of_library = wants_library_pictures(asset->options, source);
    if (!is_of_library)
        c_source_note_left_out(source, asset->art.notes);
    if (!check_array_name(asset->options, source, err) ||
        !(is_of_library ? decode_library_pictures(asset, source, err)
                        : add_plain_arrays(asset, source, err)))
        return false;
    /* No #define helps a picture that is refused, such as one of LVGL in colour. */
    if (is_of_library)
        c_source_note_left_out(source, asset->art.notes);
    return turn_upright(&asset->art, err) && make_cells_if_needed(asset, err);
}

/* A bare array is taken for a font only where nothing says that it is a picture. */
static bool holds_font(const lcdkit_options *options, const struct c_source *source)
{
    if (options->width || source_has_tags(source) || wants_library_pictures(options, source))
        return false;
    /* Of a .c file and its header, each has the comment of the whole. */
    if (strstr(buffer_string(&source->generated_comment), "lcdconv font ") &&
        !c_source_macro(source, "_COLUMNS"))
        return true;
    bool may_guess = !options->has_panel;
    for (size_t i = 0; i < source->array_count; i++)
        may_guess &= tag_infer(source, &source->arrays[i], &(struct tag){0}) == STATES_NOTHING;
    const struct font_options font = options_font(options);
    return source_has_font(source, &font, may_guess);
}

/* These files are programs. Their arrays hold cut and shared parts, and are no pictures. */
static bool check_holds_assets(const struct buffer *file, lcdkit_error *err)
{
    char start[64];
    snprintf(start, sizeof start, "%s", buffer_string(file));
    if (strstr(start, " * The screens of "))
        return fail(err, "it is a compiled screen, which cannot be decoded; to see it, convert its "
                         "screen file, as in 'lcdconv screen ui.lcd -o ui.png'");
    return !strstr(start, " * The firmware library of lcdkit") ||
           fail(err, "it is the firmware library, which holds no pictures; decode the header of a "
                     "picture or a font");
}

/* A picture may have a palette for each setting of the build. The default one is taken. */
static bool parse_source(const lcdkit_options *options, const struct buffer *file,
                         struct c_source *source, lcdkit_error *err)
{
    if (!c_source_parse(file->data, file->size, source, err))
        return false;
    bool has_doubt = false;
    for (size_t i = 0; i < source->array_count; i++)
        has_doubt |= source->arrays[i].is_doubted;
    if (!has_doubt || !wants_library_pictures(options, source))
        return true;
    c_source_free(source);
    source->assumes_in_data = true;
    return c_source_parse(file->data, file->size, source, err);
}

static bool read_arrays(const lcdkit_options *options, const char *path, const struct buffer *file,
                        struct c_source *source, lcdkit_error *err)
{
    const bool ok = parse_source(options, file, source, err);
    if (source->array_count > 0 || !is_raw_file(path, file))
        return ok;
    c_source_free(source);
    return source_from_raw(options, path, file, source, err);
}

static bool decode_file(lcdkit_asset *asset, const char *path, lcdkit_error *err)
{
    const lcdkit_options *options = asset->options;
    struct buffer file = {0};
    if (!strings_add(&asset->inputs, path, err) || !file_read(path, MAX_FILE_BYTES, &file, err))
        return false;
    struct c_source source = {0};
    bool ok = check_holds_assets(&file, err) && read_arrays(options, path, &file, &source, err);
    const bool is_font = ok && !path_is_standard(path) && holds_font(options, &source);
    ok = ok && (is_font || add_pictures(asset, &source, err));
    drop_codes_if_asked(asset);
    c_source_free(&source);
    buffer_free(&file);
    asset->default_format = FORMAT_PBM;
    options_spell(options, "decode", &path, 1, true, &asset->art.command);
    if (!ok || !is_font)
        return ok || fail_within(err, "%s", path_label(path));
    fact_set(&asset->facts, INPUT_NEEDS_LAYOUT, false);
    strings_free(&asset->inputs);
    return asset_add_font(asset, &path, 1, err);
}

lcdkit_status lcdkit_asset_from_header(const lcdkit_options *options, const char *path,
                                       lcdkit_asset **asset, lcdkit_error *err)
{
    lcdkit_asset *made = asset_new(options, PRODUCT_HEADER, err);
    return asset_finish(made, made && decode_file(made, path, err), asset, err);
}
