#include "convert/decode_foreign.h"

#include <stdio.h>
#include <string.h>

#include "convert/add_picture.h"
#include "convert/decode_array.h"
#include "convert/layout_advice.h"
#include "core/bounds.h"
#include "core/parse.h"

bool fail_without_size(lcdkit_error *err)
{
    return fail(err, "the file does not state the size of any picture; give --size WxH, or its "
                     "width alone as --size 128x");
}

/* How many glyphs for createChar() the array holds, or 0 if it is something else. */
static int32_t count_glyphs(const struct c_array *array, struct packing packing)
{
    const int32_t rows = max32(packing.cell_height, 8);
    const size_t size = pack_size(packing, CELL_WIDTH, rows);
    if (packing.layout != LAYOUT_CGRAM || array->bytes.size > CGRAM_BYTES ||
        array->bytes.size % size)
        return 0;
    return (int32_t)(array->bytes.size / size);
}

/* The options outrank what the file states, and that outranks the panel. False for no size. */
static bool describe_array(const lcdkit_asset *asset, const struct c_source *source,
                           const struct c_array *array, struct tag *tag)
{
    const lcdkit_options *options = asset->options;
    const struct viewport viewport = picture_options_for(options).viewport;
    const bool has_from = options->from != UNSET, panel_is_input = options->has_panel && !has_from;
    const int32_t quarter_turns = panel_is_input ? options->panel.quarter_turns : 0;
    const bool swaps_sides = quarter_turns % 2 && !options->width;
    const struct tag given = {.width = swaps_sides ? viewport.height : viewport.width,
                              .height = swaps_sides ? viewport.width : viewport.height,
                              .skip = target_prefix_bytes(options_input_target(options)),
                              .packing = options_input_packing(options)};
    const bool fills_panel =
        panel_is_input && given.height && array->bytes.size % tag_frame_size(&given) == 0;
    const int32_t glyphs = options->width || fills_panel ? 0 : count_glyphs(array, given.packing);
    const bool has_layout =
        has_from || options->layout != UNSET || target_is_foreign(target_at(options->target));
    const enum stated stated =
        options->width || fills_panel ? STATES_NOTHING : tag_infer(source, array, tag);
    if (stated == STATES_NOTHING)
        *tag = given;
    if (stated == STATES_NOTHING && glyphs) {
        tag->width = glyphs * CELL_WIDTH;
        tag->height = max32(given.packing.cell_height, 8);
    }
    if (has_layout || (stated == STATES_SIZE && panel_is_input))
        tag->packing = given.packing;
    tag->quarter_turns = quarter_turns;
    tag->has_default_layout = stated == STATES_SIZE && !has_layout && !panel_is_input;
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
    return fail_without_size(err);
}

/* The arrays that gave no picture. */
struct left_out {
    struct buffer unsized; /* the names of the first few that have no size */
    size_t unsized_count, misfit_count;
    const struct c_array *worst; /* of the misfits: one that cannot be read, or the largest */
    struct tag worst_tag;
};

enum { MOST_NAMED = 8 };

static void leave_out_unsized(struct left_out *left, const struct c_array *array)
{
    if (left->unsized_count++ < MOST_NAMED)
        buffer_join(&left->unsized, ", ", array->name);
}

static void note_unsized(const lcdkit_asset *asset, const struct left_out *left)
{
    if (left->unsized_count && asset->art.count)
        note(asset->art.notes,
             "left out %zu array%s of no stated size: %s%s; to decode one, give --array NAME and "
             "--size WxH",
             left->unsized_count, plural(left->unsized_count), buffer_string(&left->unsized),
             left->unsized_count > MOST_NAMED ? " and others" : "");
}

/* Fills `err` with the reason why the array is no picture of that size. */
static void explain_misfit(const lcdkit_options *options, const struct c_source *source,
                           const struct c_array *array, const struct tag *tag, lcdkit_error *err)
{
    struct tag stated = {0};
    if (!c_array_check(array, err))
        return;
    if (!options->width && tag_infer(source, array, &stated) == STATES_NOTHING) {
        error_set(err, LCDKIT_ERROR_DATA,
                  "%s has no stated size, and its %zu bytes do not match the panel, which needs "
                  "%zu; give its width with --size, as in 32x",
                  array->name, array->bytes.size, tag_frame_size(tag));
        return;
    }
    const char *size_advice =
                   options->width ? "check the size" : "give the true size with --size WxH",
               *likeliest = likeliest_layout(array, tag);
    char advice[128];
    if (likeliest && strcmp(likeliest, layout_name(tag->packing.layout)) != 0)
        snprintf(advice, sizeof advice, "--from %s is the likeliest layout that fits, or else %s",
                 likeliest, size_advice);
    else
        snprintf(advice, sizeof advice, "%s, and %s", size_advice,
                 options->from != UNSET ? "check the layout" : "name its layout with --from");
    error_set(err, LCDKIT_ERROR_DATA, "%s has %zu bytes where its size and layout need %zu; %s",
              array->name, array->bytes.size, tag_frame_size(tag), advice);
}

static void leave_out_misfit(struct left_out *left, const struct c_array *array,
                             const struct tag *tag)
{
    const struct c_array *worst = left->worst;
    left->misfit_count++;
    if (!worst || array->is_unreadable > worst->is_unreadable ||
        (array->is_unreadable == worst->is_unreadable && array->bytes.size > worst->bytes.size)) {
        left->worst = array;
        left->worst_tag = *tag;
    }
}

static bool add_foreign_array(lcdkit_asset *asset, const struct c_array *array, struct tag *tag,
                              struct left_out *left, struct layout_advice *advice,
                              lcdkit_error *err)
{
    struct c_array whole_rows = *array;
    const size_t size = tag_frame_size(tag);
    whole_rows.bytes.size += array->ends_in_nul && array->bytes.size &&
                             array->bytes.size % size == size - 1 && size > 1 &&
                             !tag->has_found_height;
    const size_t frames = whole_rows.bytes.size / size, spare = whole_rows.bytes.size % size;
    if (array->bad_line || (spare && !tag->has_found_height) || frames < 1 || frames > MAX_FRAMES) {
        leave_out_misfit(left, array, tag);
        return true;
    }
    tag->frames = (int32_t)frames;
    if (!layout_advice_add(advice, &whole_rows, tag, err))
        return false;
    whole_rows.bytes.size -= spare;
    if (spare)
        note(asset->art.notes,
             "%s has %zu byte%s after its last whole row; if the picture is scrambled, %s",
             array->name, spare, plural(spare),
             asset->options->width ? "check its width" : "give its true width, as in --size 64x");
    return decode_array(asset, &whole_rows, tag, NULL, err);
}

/* `reasons` has a line for each of the first few. */
static void note_misfits(const lcdkit_asset *asset, const struct left_out *left,
                         const struct strings *reasons)
{
    for (size_t i = 0; i < reasons->count; i++)
        note(asset->art.notes, "left out %s", reasons->items[i]);
    if (left->misfit_count > reasons->count)
        note(asset->art.notes, "left out %zu more; decode one with --array NAME to see why",
             left->misfit_count - reasons->count);
}

static bool add_reason(const struct c_array *array, const struct tag *tag, struct strings *reasons,
                       lcdkit_error *err)
{
    lcdkit_error reason;
    if (c_array_check(array, &reason))
        error_set(&reason, LCDKIT_ERROR_DATA, "%s, which is not %dx%d in that layout", array->name,
                  tag->width, tag->height);
    else
        error_prefix(&reason, "an array");
    return reasons->count == MOST_NAMED || strings_add(reasons, reason.message, err);
}

/* The value of --from for the layout that the file states for an array, or NULL. */
static const char *stated_from(const struct c_source *source, const struct c_array *array)
{
    struct tag tag = {0};
    if (tag_infer(source, array, &tag) != STATES_LAYOUT)
        return NULL;
    /* The only size bytes that tag_infer() knows are those of openGLCD. */
    return tag.skip ? "glcd" : layout_name(tag.packing.layout);
}

/* Marlin may keep logo_rle beside logo. */
static bool is_packed_copy(const struct c_source *source, const struct c_array *array)
{
    char stem[sizeof array->name];
    if (!ends_with(array->name, "_rle"))
        return false;
    snprintf(stem, sizeof stem, "%.*s", (int)(strlen(array->name) - strlen("_rle")), array->name);
    return c_source_find_array(source, stem, "") != NULL;
}

bool decode_foreign_arrays(lcdkit_asset *asset, const struct c_source *source, lcdkit_error *err)
{
    struct left_out left = {0};
    struct strings reasons = {0};
    struct layout_advice advice = {.has_from = asset->options->from != UNSET};
    bool ok = true;
    for (size_t i = 0; ok && i < source->array_count; i++) {
        const struct c_array *array = &source->arrays[i];
        const size_t misfits = left.misfit_count;
        struct tag tag = {0};
        if (!array_is_wanted(asset->options, array) ||
            (array->is_table && !asset->options->font.array))
            continue;
        advice.stated = advice.stated ? advice.stated : stated_from(source, array);
        /* One of an unknown type, with no size, is more likely a list of functions than dots. */
        if ((array->is_unreadable && array->element_bits) || array->is_table)
            leave_out_misfit(&left, array, &tag);
        else if (describe_array(asset, source, array, &tag))
            ok = add_foreign_array(asset, array, &tag, &left, &advice, err);
        else if (!is_packed_copy(source, array))
            leave_out_unsized(&left, array);
        if (ok && left.misfit_count > misfits)
            ok = add_reason(array, &tag, &reasons, err);
    }
    if (ok && asset->art.count) {
        asset->likeliest_from = layout_advice_best(&advice);
        layout_advice_note(&advice, asset->art.notes);
        note_misfits(asset, &left, &reasons);
        note_unsized(asset, &left);
    }
    strings_free(&reasons);
    buffer_free(&left.unsized);
    if (!ok || asset->art.count)
        return ok;
    if (!left.worst)
        return explain_no_picture(source, err);
    explain_misfit(asset->options, source, left.worst, &left.worst_tag, err);
    return false;
}

/* Arrays that someone has added to a header of ours have no tag. */
void note_untagged_arrays(const lcdkit_asset *asset, const struct c_source *source,
                          const bool *is_used)
{
    struct left_out left = {0};
    for (size_t i = 0; !source->is_our_module && i < source->array_count; i++) {
        const struct c_array *array = &source->arrays[i];
        const bool is_ours = strstr(array->declaration, "LCDKIT_") ||
                             (source->generated_comment.size && array->ends_in_nul);
        if (!*array->tag && !is_ours && !(is_used && is_used[i]) && array->element_bits == 8 &&
            !array->is_table && array_is_wanted(asset->options, array))
            leave_out_unsized(&left, array);
    }
    note_unsized(asset, &left);
    buffer_free(&left.unsized);
}
