#include "convert/decode_array.h"

#include <string.h>

#include "core/parse.h"
#include "emit/identifier.h"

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

struct sequence *sequence_for_array(lcdkit_asset *asset, const struct c_array *array,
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

bool decode_array(lcdkit_asset *asset, const struct c_array *array, const struct tag *tag,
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
    struct sequence *sequence = sequence_for_array(asset, array, tag, err);
    if (sequence && !codes)
        sequence->quarter_turns = tag->quarter_turns;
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

bool array_is_wanted(const lcdkit_options *options, const struct c_array *array)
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
