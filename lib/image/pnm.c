#include "image/pnm.h"

#include <string.h>

#include "core/bounds.h"
#include "core/parse.h"
#include "image/formats.h"
#include "io/encoding.h"

enum { WIDTH, HEIGHT, MAXIMUM };

static bool is_bilevel(const struct pnm_reader *reader)
{
    return reader->kind % 3 == 1;
}

static bool is_colour(const struct pnm_reader *reader)
{
    return reader->kind % 3 == 0;
}

static bool is_raw(const struct pnm_reader *reader)
{
    return reader->kind > 3;
}

static size_t pixel_count(const struct pnm_reader *reader)
{
    return area_of(reader->raster.width, reader->raster.height);
}

static bool take_sample(struct pnm_reader *reader, uint32_t value, lcdkit_error *err)
{
    const uint32_t maximum = reader->header[MAXIMUM];
    if (value > maximum)
        return fail_damaged(err, "PNM", "a value is above the maximum in its header");
    uint32_t *samples = reader->samples;
    samples[reader->sample_count++] =
        is_bilevel(reader) ? (1 - value) * 255 : (value * 255 + maximum / 2) / maximum;
    const bool colour = is_colour(reader);
    if (colour && reader->sample_count < 3)
        return true;
    reader->sample_count = 0;
    raster_put(&reader->raster, reader->pixel++, samples[0], samples[colour ? 1 : 0],
               samples[colour ? 2 : 0]);
    reader->whole = reader->pixel == pixel_count(reader);
    return true;
}

static bool take_field(struct pnm_reader *reader, uint32_t value, lcdkit_error *err)
{
    reader->header[reader->fields++] = value;
    if (reader->fields == MAXIMUM && is_bilevel(reader))
        reader->header[reader->fields++] = 1;
    if (reader->fields <= MAXIMUM)
        return true;
    const uint32_t maximum = reader->header[MAXIMUM];
    if (maximum < 1 || maximum > UINT16_MAX)
        return fail_damaged(err, "PNM", "its maximum value is not from 1 to 65535");
    reader->stage = PNM_RASTER;
    return raster_init(&reader->raster, reader->header[WIDTH], reader->header[HEIGHT],
                       is_colour(reader) ? WITH_COLOUR : 0, err);
}

static bool end_number(struct pnm_reader *reader, lcdkit_error *err)
{
    const uint32_t value = reader->number;
    reader->number = 0;
    reader->in_number = false;
    return reader->stage == PNM_HEADER ? take_field(reader, value, err)
                                       : take_sample(reader, value, err);
}

static bool take_text(struct pnm_reader *reader, uint8_t c, lcdkit_error *err)
{
    if (reader->in_comment || c == '#') {
        reader->in_comment = c != '\n' && c != '\r';
        if (reader->in_comment)
            return true;
    }
    if (is_space(c) && reader->stage != PNM_KIND)
        return !reader->in_number || end_number(reader, err);
    if (reader->stage == PNM_MAGIC && c == 'P') {
        reader->stage = PNM_KIND;
        return true;
    }
    if (reader->stage == PNM_KIND && c >= '1' && c <= '6') {
        reader->kind = c - '0';
        reader->stage = PNM_HEADER;
        return true;
    }
    if (reader->stage < PNM_HEADER)
        return fail(err, "found other data where a PBM, PGM or PPM frame should begin");
    if (!is_digit(c))
        return fail_damaged(err, "PNM", "it has other text where a number should be");
    if (reader->number >= INT32_MAX / 10)
        return fail(err, "a number in it is far past the limit of %d pixels a side",
                    MAX_PICTURE_SIDE);
    reader->number = reader->number * 10 + (uint32_t)(c - '0');
    reader->in_number = true;
    /* The dots of a plain PBM need nothing between them. */
    return reader->stage == PNM_RASTER && is_bilevel(reader) ? end_number(reader, err) : true;
}

static bool take_binary(struct pnm_reader *reader, uint8_t byte, lcdkit_error *err)
{
    if (is_bilevel(reader)) {
        const size_t width = (size_t)reader->raster.width;
        const size_t dots = min_size(8, width - reader->pixel % width);
        for (size_t i = 0; i < dots; i++)
            take_sample(reader, (uint32_t)byte >> (7 - i) & 1, err);
        return true;
    }
    reader->number = reader->number << 8 | byte;
    reader->in_number = reader->header[MAXIMUM] > UINT8_MAX && !reader->in_number;
    return reader->in_number || end_number(reader, err);
}

/* What video tools send, and the bulk of any stream. */
static size_t copy_plain_bytes(struct pnm_reader *reader, const uint8_t *data, size_t size)
{
    size = min_size(size, pixel_count(reader) - reader->pixel);
    memcpy(reader->raster.pixels + reader->pixel, data, size);
    reader->pixel += size;
    reader->whole = reader->pixel == pixel_count(reader);
    return size;
}

/* Runs of comment or blank, which an endless input could be made of, are passed over quickly. */
static size_t count_filler(const struct pnm_reader *reader, const uint8_t *data, size_t size)
{
    size_t at = 0;
    if (reader->in_comment)
        while (at < size && data[at] != '\n' && data[at] != '\r')
            at++;
    else if (!reader->in_number && reader->stage != PNM_KIND)
        while (at < size && is_space(data[at]))
            at++;
    return at;
}

bool pnm_feed(struct pnm_reader *reader, const uint8_t **data, size_t *size, lcdkit_error *err)
{
    while (*size > 0 && !reader->whole) {
        const bool binary = reader->stage == PNM_RASTER && is_raw(reader);
        size_t used = binary ? 0 : count_filler(reader, *data, *size);
        if (binary && reader->kind == 5 && reader->header[MAXIMUM] == UINT8_MAX)
            used = copy_plain_bytes(reader, *data, *size);
        if (used == 0) {
            const uint8_t byte = (*data)[used++];
            if (!(binary ? take_binary(reader, byte, err) : take_text(reader, byte, err)))
                return false;
        }
        *data += used;
        *size -= used;
        reader->consumed += used;
        if (reader->consumed > MAX_FILE_BYTES)
            return fail(err, "a frame is larger than the limit of %d MiB", MAX_FILE_BYTES / MIB);
    }
    return true;
}

bool pnm_finish(struct pnm_reader *reader, lcdkit_error *err)
{
    if (reader->in_number && !is_raw(reader) && !end_number(reader, err))
        return false;
    return reader->whole || reader->stage == PNM_MAGIC || fail_cut_short(err, "PNM");
}

void pnm_reset(struct pnm_reader *reader)
{
    raster_free(&reader->raster);
    *reader = (struct pnm_reader){0};
}

static bool has_magic(const uint8_t *data, size_t size, uint8_t last_kind)
{
    return size > 2 && data[0] == 'P' && data[1] >= '1' && data[1] <= last_kind &&
           (is_space(data[2]) || data[2] == '#');
}

/* The plain forms are text, and an editor may have given them a byte-order mark or UTF-16. */
bool pnm_recognise(const uint8_t *data, size_t size)
{
    if (has_magic(data, size, '6'))
        return true;
    struct buffer start = {0};
    lcdkit_error ignored;
    text_decode_ascii(data, min_size(size, 64), &start, &ignored);
    const size_t blank = strspn(buffer_string(&start), " \t\n");
    const bool plain = start.size > 0 && has_magic(start.data + blank, start.size - blank, '3');
    buffer_free(&start);
    return plain;
}

static bool read_frames(const uint8_t *data, size_t size, const struct frame_sink *sink,
                        lcdkit_error *err)
{
    bool ok = true;
    while (ok && size > 0) {
        struct pnm_reader reader = {0};
        ok = pnm_feed(&reader, &data, &size, err) && pnm_finish(&reader, err);
        ok = deliver_still(ok && reader.whole, &reader.raster, sink, err) || (ok && !reader.whole);
    }
    return ok;
}

bool pnm_decode(const uint8_t *data, size_t size, const struct frame_sink *sink, lcdkit_error *err)
{
    if (has_magic(data, size, '6'))
        return read_frames(data, size, sink, err);
    struct buffer text = {0};
    const bool ok =
        text_decode_ascii(data, size, &text, err) && read_frames(text.data, text.size, sink, err);
    buffer_free(&text);
    return ok;
}
