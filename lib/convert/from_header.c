/* C arrays back to pictures: ours by their "lcdkit:" comments, anyone's by size and layout. */
#include <stdio.h>
#include <string.h>

#include "c_source/tag.h"
#include "convert/add_picture.h"
#include "convert/asset.h"
#include "convert/decode_string.h"
#include "core/bounds.h"
#include "core/parse.h"
#include "core/path.h"
#include "emit/identifier.h"
#include "io/files.h"
#include "pack/compress.h"
#include "targets/source_fonts.h"

static bool check_array(const struct c_array *array, size_t size, int32_t frames, lcdkit_error *err)
{
    if (!c_array_check(array, err))
        return false;
    return array->bytes.size == size * (size_t)frames ||
           fail(err, "%s has %zu bytes where its size and layout need %zu", array->name,
                array->bytes.size, size * (size_t)frames);
}

/* The second chip's half goes to the right of what the frame already has. */
static bool read_dots(const struct tag *tag, const uint8_t *bytes, struct frame *frame,
                      lcdkit_error *err)
{
    struct bitmap part, whole = {0};
    if (!bitmap_init(&part, tag->width, tag->height, err))
        return false;
    unpack(bytes + tag->skip, tag->packing, &part);
    const bool ok =
        bitmap_cut(&whole, &frame->dots,
                   (struct rect){0, 0, frame->dots.width + part.width, part.height}, err);
    bitmap_draw(&whole, &part, frame->dots.width, 0);
    bitmap_free(&part);
    bitmap_free(&frame->dots);
    frame->dots = whole;
    return ok;
}

static bool read_codes(const struct tag *tag, const uint8_t *bytes, const uint8_t *cgram,
                       struct frame *frame, lcdkit_error *err)
{
    struct cell_screen *cells = &frame->cells;
    *cells = (struct cell_screen){.columns = tag->width,
                                  .rows = tag->height,
                                  .stride = tag->packing.stride,
                                  .cell_width = tag->packing.hp,
                                  .cell_height = tag->packing.cell_height,
                                  .has_cgram = cgram != NULL,
                                  .rom = rom_get((enum rom_id)tag->rom)};
    if (!cells_init(cells, err))
        return false;
    memcpy(cells->codes, bytes, tag_frame_size(tag));
    if (cgram) {
        memcpy(cells->cgram, cgram, CGRAM_BYTES);
        cells->glyph_count = cgram_slots(cells->cell_height);
    }
    return cells_draw(cells, &frame->dots, err);
}

static struct sequence *sequence_for(lcdkit_asset *asset, const struct c_array *array,
                                     const struct tag *tag, lcdkit_error *err)
{
    struct sequence *last = asset->art.count ? &asset->art.sequences[asset->art.count - 1] : NULL;
    if (tag->chip == 2 && last && last->count == (size_t)tag->frames &&
        !last->frames[0].cells.codes)
        return last;
    char name[IDENTIFIER_SIZE];
    identifier_from_path(array->name, "image", name);
    return asset_add_sequence(asset, asset->options->name && !last ? asset->options->name : name,
                              err);
}

static bool add_array(lcdkit_asset *asset, const struct c_array *array, const struct tag *tag,
                      const struct c_array *cgram, lcdkit_error *err)
{
    const size_t size = tag_frame_size(tag);
    const bool codes = tag->holds == HOLDS_CODES;
    const int32_t width = tag->width * (codes ? tag->packing.hp : 1),
                  height = tag->height * (codes ? tag->packing.cell_height : 1);
    if (!check_array(array, size, tag->frames, err) ||
        (cgram && !check_array(cgram, CGRAM_BYTES, tag->frames, err)) ||
        !sequence_check_size((size_t)tag->frames, width, height, err))
        return false;
    struct sequence *sequence = sequence_for(asset, array, tag, err);
    for (size_t i = 0; sequence && i < (size_t)tag->frames; i++) {
        struct frame *frame =
            i < sequence->count ? &sequence->frames[i] : sequence_add(sequence, width, height, err);
        const uint8_t *bytes = array->bytes.data + i * size;
        if (!frame ||
            !(codes ? read_codes(tag, bytes, cgram ? cgram->bytes.data + i * CGRAM_BYTES : NULL,
                                 frame, err)
                    : read_dots(tag, bytes, frame, err)))
            return false;
    }
    return sequence != NULL;
}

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
        add_array(asset, &plain, tag, NULL, err);
    buffer_free(&plain.bytes);
    return ok;
}

/* --array logo also takes logo_cgram, logo_lines, logo_chip1 and logo_chip2. */
static bool is_wanted(const lcdkit_options *options, const struct c_array *array)
{
    const size_t length = options->font.array ? strlen(options->font.array) : 0;
    int32_t part;
    lcdkit_error ignored;
    return !options->font.array ||
           (strncmp(array->name, options->font.array, length) == 0 &&
            (!array->name[length] ||
             parse_choice(array->name + length, "_cgram|_lines|_chip1|_chip2|_codes|_P", &part,
                          &ignored)));
}

static bool check_array_name(const lcdkit_options *options, const struct c_source *source,
                             lcdkit_error *err)
{
    if (!options->font.array || source->array_count == 0)
        return true;
    for (size_t i = 0; i < source->array_count; i++)
        if (is_wanted(options, &source->arrays[i]))
            return true;
    struct buffer names = {0};
    for (size_t i = 0; i < source->array_count; i++)
        buffer_join(&names, ", ", source->arrays[i].name);
    error_set(err, LCDKIT_ERROR_DATA, "it has no array named '%s', only %s", options->font.array,
              buffer_string(&names));
    buffer_free(&names);
    return false;
}

static bool says_nothing(lcdkit_error *err)
{
    return fail(err, "the file does not state the size of any picture; give --size WxH, or its "
                     "width alone as --size 128x, and --layout");
}

static bool add_by_tag(lcdkit_asset *asset, const struct c_array *array, const struct tag *tag,
                       struct string_context context, lcdkit_error *err)
{
    if (tag->holds == HOLDS_CHANGES)
        return add_changes(asset, array, tag, err);
    if (tag->holds != HOLDS_STRING)
        return add_array(asset, array, tag, tag->holds == HOLDS_CODES ? context.cgram : NULL, err);
    struct sequence *sequence = sequence_for(asset, array, &(struct tag){0}, err);
    return sequence && decode_string(array, tag, context, sequence, err);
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
        if (tag.holds == HOLDS_CGRAM)
            context.cgram = array;
        else if (tag.holds == HOLDS_GLYPHS)
            context.glyphs = array;
        else if (tag.holds == HOLDS_NUMBERS)
            context.numbers = array;
        else if (is_wanted(asset->options, array) && !add_by_tag(asset, array, &tag, context, err))
            return false;
        /* Strings share the CGRAM that stands before them. Other HD44780 screens each have one. */
        const bool is_string =
            tag.holds == HOLDS_STRING || (tag.holds == HOLDS_CODES && tag.height == 1);
        if (tag.holds != HOLDS_CGRAM && !is_string)
            context.cgram = NULL;
    }
    return asset->art.count > 0 || says_nothing(err);
}

/* The options outrank what the file states, and that outranks the panel. False for no size. */
static bool describe_array(const lcdkit_asset *asset, const struct c_source *source,
                           const struct c_array *array, struct tag *tag, bool *guessed)
{
    const lcdkit_options *options = asset->options;
    const struct viewport viewport = picture_options_for(options).viewport;
    const struct tag given = {.width = viewport.width,
                              .height = viewport.height,
                              .skip = target_prefix_bytes(options_input_target(options)),
                              .packing = options_input_packing(options)};
    const bool has_from = options->from != UNSET, panel_is_input = options->has_panel && !has_from;
    const bool fills_panel =
        panel_is_input && given.height && array->bytes.size % tag_frame_size(&given) == 0;
    const bool has_layout = has_from || options->layout != UNSET || options->target != 0;
    const enum stated stated =
        options->width || fills_panel ? STATES_NOTHING : tag_infer(source, array, tag);
    if (stated == STATES_NOTHING)
        *tag = given;
    if (has_layout || (stated == STATES_SIZE && panel_is_input))
        tag->packing = given.packing;
    *guessed = stated == STATES_SIZE && !has_layout && !panel_is_input;
    return tag->width > 0 && (tag->height > 0 || tag_find_height(array, tag));
}

static bool explain_no_picture(const struct c_source *source, lcdkit_error *err)
{
    if (source->is_our_module)
        return fail(err, "a MicroPython module of a font or of character codes cannot be decoded; "
                         "run the command at its top again with -f term");
    if (source->array_count == 0)
        return fail(err, "it has no array of bytes; if it only declares some, decode the .c file");
    if (strstr(buffer_string(&source->generated_comment), "lcdconv font "))
        return fail(err, "a table of big digits cannot be decoded; run the command at its top "
                         "again with -f term");
    return says_nothing(err);
}

static bool add_foreign(lcdkit_asset *asset, const struct c_source *source, lcdkit_error *err)
{
    const struct c_array *misfit = NULL;
    struct tag tag, misfit_tag = {0};
    bool guessed, any_guessed = false;
    for (const struct c_array *array = source->arrays;
         array && array < source->arrays + source->array_count; array++) {
        if (!is_wanted(asset->options, array) ||
            !describe_array(asset, source, array, &tag, &guessed))
            continue;
        const size_t size = tag_frame_size(&tag), frames = array->bytes.size / size;
        const size_t spare = array->bytes.size % size;
        if (array->bad_line || (spare && !tag.has_found_height) || frames < 1 ||
            frames > MAX_FRAMES) {
            misfit = !misfit || array->bytes.size > misfit->bytes.size ? array : misfit;
            misfit_tag = misfit == array ? tag : misfit_tag;
            continue;
        }
        tag.frames = (int32_t)frames;
        any_guessed |= guessed;
        struct c_array whole_rows = *array;
        whole_rows.bytes.size -= spare;
        if (spare)
            note(asset->art.notes,
                 "%s has %zu byte%s after its last whole row; if the picture is scrambled, give "
                 "its true width, as in --size 64x",
                 array->name, spare, plural(spare));
        if (!add_array(asset, &whole_rows, &tag, NULL, err))
            return false;
    }
    if (any_guessed)
        note(asset->art.notes, "the file gives a size but no layout, so rows-msb is taken; if the "
                               "picture is scrambled, try --layout pages or rows-lsb");
    if (asset->art.count && misfit)
        note(asset->art.notes, "left out %s, which is not %dx%d in that layout", misfit->name,
             misfit_tag.width, misfit_tag.height);
    if (asset->art.count)
        return true;
    if (misfit && !c_array_check(misfit, err))
        return false;
    if (misfit)
        return fail(err,
                    "%s has %zu bytes where its size and layout need %zu; give the true ones with "
                    "--size WxH and --from",
                    misfit->name, misfit->bytes.size, tag_frame_size(&misfit_tag));
    return explain_no_picture(source, err);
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

static bool has_tags(const struct c_source *source)
{
    bool tagged = false;
    for (size_t i = 0; i < source->array_count; i++)
        tagged |= source->arrays[i].tag[0] != '\0';
    return tagged;
}

static bool add_pictures(lcdkit_asset *asset, const struct c_source *source, lcdkit_error *err)
{
    const bool uses_tags = has_tags(source) && !asset->options->width;
    fact_set(&asset->facts, INPUT_NEEDS_LAYOUT, !uses_tags);
    fact_set(&asset->facts, LAYOUT_IS_READ, !uses_tags && asset->options->from == UNSET);
    return check_array_name(asset->options, source, err) &&
           (uses_tags ? add_tagged(asset, source, err) : add_foreign(asset, source, err));
}

/* A bare array is taken for a font only where nothing says that it is a picture. */
static bool holds_font(const lcdkit_options *options, const struct c_source *source)
{
    if (options->width || has_tags(source))
        return false;
    /* Of a .c file and its header, each has the comment of the whole. */
    if (strstr(buffer_string(&source->generated_comment), "lcdconv font ") &&
        !c_source_macro(source, "_COLUMNS"))
        return true;
    bool may_guess = !options->has_panel;
    for (size_t i = 0; i < source->array_count; i++)
        may_guess &= tag_infer(source, &source->arrays[i], &(struct tag){0}) == STATES_NOTHING;
    return source_has_font(source, &options->font, may_guess);
}

static bool decode_file(lcdkit_asset *asset, const char *path, lcdkit_error *err)
{
    const lcdkit_options *options = asset->options;
    struct buffer file = {0};
    if (!strings_add(&asset->inputs, path, err) || !file_read(path, MAX_FILE_BYTES, &file, err))
        return false;
    struct c_source source = {0};
    bool ok = c_source_parse(file.data, file.size, &source, err);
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
