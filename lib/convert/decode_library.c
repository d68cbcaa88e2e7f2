#include "convert/decode_library.h"

#include <stdlib.h>
#include <string.h>

#include "convert/decode_array.h"
#include "convert/decode_foreign.h"
#include "targets/source_fonts.h"
#include "targets/source_pictures.h"

/* More reasons than this would hide the other notes. */
enum { MOST_REASONS = 4 };

struct decoding {
    lcdkit_asset *asset;
    struct picture_reading reading;
    lcdkit_error reasons[MOST_REASONS]; /* for the first pictures that are left out */
    size_t left_out_count;
};

/* The reader of the library that --from names, or NULL. */
static const struct picture_reader *forced_reader(const lcdkit_options *options)
{
    return options->from == UNSET ? NULL : options_input_target(options)->picture_reader;
}

/* --array may name the bytes that a struct points to. With --size, it means those bytes alone. */
static bool is_wanted(const lcdkit_options *options, const struct c_array *array)
{
    return array_is_wanted(options, array) ||
           (!options->width && c_array_refers_to(array, options->font.array));
}

static bool has_wanted_struct(const lcdkit_options *options, const struct c_source *source)
{
    for (size_t i = 0; i < source->array_count; i++)
        if (picture_reader_of(&source->arrays[i]) && is_wanted(options, &source->arrays[i]))
            return true;
    return false;
}

bool wants_library_pictures(const lcdkit_options *options, const struct c_source *source)
{
    /* With a size and a layout, the user asks for the plain bytes. */
    if (options->width && options->from != UNSET)
        return forced_reader(options) != NULL;
    return has_wanted_struct(options, source) ||
           (forced_reader(options) && !source_has_tags(source) &&
            !source_has_font(source, &options->font, false));
}

static bool check_given_size(const lcdkit_options *options, const struct picture_reading *reading,
                             lcdkit_error *err)
{
    const struct bitmap *dots = &reading->frames.frames[0].dots;
    return ((!options->width || options->width == dots->width) &&
            (!options->height || options->height == dots->height)) ||
           fail(err, "the file states that %s has %dx%d dots; leave out --size",
                reading->array->name, dots->width, dots->height);
}

/* `reader` is NULL for an array of only the bytes, whose size the options or the file must give. */
static bool read_picture(const lcdkit_options *options, const struct picture_reader *reader,
                         struct picture_reading *reading, lcdkit_error *err)
{
    if (reader)
        return reader->read(reading, err) && check_given_size(options, reading, err);
    struct tag size = {.width = options->width, .height = options->height};
    if (!size.width && tag_infer(reading->source, reading->array, &size) == STATES_NOTHING)
        return fail_without_size(err);
    return forced_reader(options)->read_bytes(reading, size.width, size.height, err);
}

/* Our own files say how they are turned. Any other is turned as the panel is, unless --from makes
 * the panel describe only the output. */
static int32_t stored_turns(const lcdkit_options *options, const struct c_source *source,
                            const struct c_array *array)
{
    for (const struct c_array *bytes = source->arrays; bytes < source->arrays + source->array_count;
         bytes++) {
        struct tag tag;
        lcdkit_error ignored;
        if (!*bytes->tag)
            continue;
        if ((bytes == array || c_array_refers_to(array, bytes->name)) &&
            tag_read(bytes, &tag, &ignored))
            return tag.quarter_turns;
    }
    return options->has_panel && options->from == UNSET ? options->panel.quarter_turns : 0;
}

static bool add_picture(struct decoding *decoding, const struct c_array *array,
                        const struct picture_reader *reader, lcdkit_error *err)
{
    struct picture_reading *reading = &decoding->reading;
    lcdkit_error reason;
    reading->array = array;
    reading->frames = (struct sequence){0};
    if (!read_picture(decoding->asset->options, reader, reading, &reason)) {
        if (decoding->left_out_count < MOST_REASONS)
            decoding->reasons[decoding->left_out_count] = reason;
        decoding->left_out_count++;
        sequence_free(&reading->frames);
        return true;
    }
    struct sequence *sequence = sequence_for_array(decoding->asset, array, &(struct tag){0}, err);
    if (!sequence) {
        sequence_free(&reading->frames);
        return false;
    }
    sequence->frames = reading->frames.frames;
    sequence->count = reading->frames.count;
    sequence->total_dots = reading->frames.total_dots;
    sequence->quarter_turns = stored_turns(decoding->asset->options, reading->source, array);
    return true;
}

static void note_left_out(const struct decoding *decoding)
{
    const struct notes *notes = decoding->asset->art.notes;
    for (size_t i = 0; i < min_size(decoding->left_out_count, MOST_REASONS); i++)
        note(notes, "left out a picture: %s", decoding->reasons[i].message);
    if (decoding->left_out_count > MOST_REASONS)
        note(notes, "left out %zu more; decode one with --array NAME to see why",
             decoding->left_out_count - MOST_REASONS);
    if (decoding->reading.shape_name)
        note(notes,
             "%s has one light colour on a transparent ground, so its visible dots are taken as "
             "the dark ones",
             decoding->reading.shape_name);
}

bool decode_library_pictures(lcdkit_asset *asset, const struct c_source *source, lcdkit_error *err)
{
    const lcdkit_options *options = asset->options;
    const bool has_structs = has_wanted_struct(options, source);
    bool *is_used = allocate(source->array_count, sizeof *is_used, err);
    struct decoding decoding = {asset, .reading = {source, .is_used = is_used}};
    bool ok = is_used != NULL;
    for (size_t i = 0; ok && i < source->array_count; i++) {
        const struct c_array *array = &source->arrays[i];
        const struct picture_reader *reader = picture_reader_of(array);
        if (is_wanted(options, array) && (has_structs ? reader != NULL : !array->is_table))
            ok = add_picture(&decoding, array, reader, err);
    }
    if (ok && asset->art.count) {
        note_left_out(&decoding);
        if (has_structs)
            note_untagged_arrays(asset, source, is_used);
    } else if (ok && decoding.left_out_count) {
        *err = decoding.reasons[0];
    } else if (ok) {
        error_set(err, LCDKIT_ERROR_DATA, "it has no array of bytes");
    }
    free(is_used);
    fact_set(&asset->facts, INPUT_NEEDS_LAYOUT, forced_reader(options) != NULL);
    fact_set(&asset->facts, LAYOUT_IS_READ, false);
    return ok && asset->art.count > 0;
}
