/*
 * The common kinds, of 8 bits a channel and not interlaced, are decoded as they are inflated.
 * stb_image does the rest. It checks no checksum and inflates without bound, so it is given a
 * file only once that has been inflated here.
 */
#include "image/png_pixels.h"

#include <stdlib.h>

#include "image/formats.h"
#include "image/inflater.h"
#include "image/png_filter.h"
#include "os/pipeline.h"

enum { PALETTE_SIZE = 768, SEQUENCE_SIZE = 4, STRIP_BYTES = 64 * 1024, STRIPS_AHEAD = 4 };
/* Under these, loading ISA-L and starting a thread cost more than they save. */
enum { ISAL_BYTES = 256 * 1024, THREAD_BYTES = 2 * 1024 * 1024 };

static const struct {
    uint8_t channels, depths;
} types[] = {[0] = {1, 31}, [2] = {3, 24}, [3] = {1, 15}, [4] = {2, 24}, [6] = {4, 24}};

/* The size of all the filtered rows, or 0 for a colour type and depth that PNG does not have. */
static uint64_t filtered_size(const struct png_picture *picture)
{
    static const struct {
        uint8_t x, y, step_x, step_y;
    } passes[] = {{0, 0, 1, 1}, {0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8},
                  {2, 0, 4, 4}, {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}};
    const uint8_t *header = picture->chunks->header.data;
    const uint8_t depth = header[IHDR_DEPTH], type = header[IHDR_TYPE],
                  interlaced = header[IHDR_INTERLACE];
    if (type >= COUNT_OF(types) || count_bits(depth) != 1 || !(types[type].depths & depth) ||
        header[IHDR_METHODS] || header[IHDR_METHODS + 1])
        return 0;
    uint64_t total = 0;
    for (size_t i = interlaced ? 1 : 0; i < (interlaced ? COUNT_OF(passes) : 1); i++) {
        const int32_t width = divide_up(picture->width - passes[i].x, passes[i].step_x);
        const int32_t rows = divide_up(picture->height - passes[i].y, passes[i].step_y);
        if (width > 0)
            total += area_of(1 + divide_up(width * depth * types[type].channels, 8), rows);
    }
    return total;
}

/* A walk over a run of IDAT or fdAT chunks. */
struct packed {
    const uint8_t *type;
    struct chunk next;
};

static struct piece take_packed(void *context)
{
    struct packed *packed = context;
    const struct chunk chunk = packed->next;
    const uint32_t skipped = is_chunk(chunk, "fdAT") ? SEQUENCE_SIZE : 0;
    if (!is_chunk(chunk, (const char *)packed->type) || chunk.size < skipped)
        return (struct piece){0};
    packed->next = chunk_after(chunk);
    return (struct piece){chunk.data + skipped, chunk.size - skipped};
}

static bool bad_data(lcdkit_error *err)
{
    return fail_damaged(err, "PNG", "its picture data is incomplete or wrong");
}

static bool check_end(struct inflater *in, lcdkit_error *err)
{
    uint8_t extra;
    if (inflater_read(in, &extra, 1))
        return fail_damaged(err, "PNG", "it inflates past the limit of its declared size");
    return inflater_ended(in) || bad_data(err);
}

/* One thread inflates strips of rows, while the other undoes their filters. */
struct strips {
    struct inflater *in;
    struct raster *raster;
    int32_t channels, strip_rows;
    size_t row_size, lead;
    uint8_t *filtered; /* a ring of `lead` strips */
    uint8_t *rows[2];
};

static uint8_t *strip_at(const struct strips *strips, size_t index)
{
    return strips->filtered +
           index % strips->lead *
               ((size_t)strips->strip_rows * (strips->row_size + 1) + FILTER_SLACK);
}

static int32_t rows_in(const struct strips *strips, size_t index)
{
    return min32(strips->strip_rows, strips->raster->height - (int32_t)index * strips->strip_rows);
}

static bool inflate_strip(void *context, size_t index, size_t worker, lcdkit_error *err)
{
    (void)worker;
    const struct strips *strips = context;
    return inflater_read(strips->in, strip_at(strips, index),
                         (size_t)rows_in(strips, index) * (strips->row_size + 1)) ||
           bad_data(err);
}

static bool unfilter_strip(void *context, size_t index, bool inflated, lcdkit_error *err)
{
    const struct strips *strips = context;
    const uint8_t *filtered = strip_at(strips, index);
    for (int32_t i = 0; inflated && i < rows_in(strips, index);
         i++, filtered += strips->row_size + 1) {
        const int32_t y = (int32_t)index * strips->strip_rows + i;
        if (!png_unfilter(filtered, strips->rows[1 - y % 2], strips->rows[y % 2], strips->row_size,
                          (size_t)strips->channels))
            return bad_data(err);
        raster_put_rows(strips->raster, y, 1, strips->rows[y % 2], strips->channels);
    }
    return inflated;
}

static bool read_rows(struct inflater *in, int32_t channels, struct raster *raster,
                      lcdkit_error *err)
{
    const size_t size = area_of(raster->width, channels), room = FILTER_SLACK + size + FILTER_SLACK;
    const bool is_large = size * (size_t)raster->height >= THREAD_BYTES;
    struct strips strips = {in,       raster,
                            channels, clamp32(STRIP_BYTES / (int32_t)size, 1, raster->height),
                            size,     .lead = is_large ? STRIPS_AHEAD : 1};
    uint8_t *rows = allocate(2, room, err);
    strips.filtered = allocate(strips.lead * (size_t)strips.strip_rows, room, err);
    bool ok = rows && strips.filtered;
    if (ok) {
        strips.rows[0] = rows + FILTER_SLACK;
        strips.rows[1] = rows + FILTER_SLACK + room;
        const struct pipeline pipeline = {(size_t)divide_up(raster->height, strips.strip_rows),
                                          strips.lead,
                                          is_large ? 2 : 1,
                                          inflate_strip,
                                          unfilter_strip,
                                          &strips,
                                          .in_turn = true};
        ok = pipeline_run(&pipeline, err);
    }
    free(rows);
    free(strips.filtered);
    return ok && check_end(in, err);
}

/* stb_image does not look at the CRC. */
static void add_chunk(struct buffer *file, const char *type, struct chunk chunk, size_t size)
{
    add_big(file, size, 4);
    buffer_text(file, type);
    buffer_add(file, chunk.data, min_size(chunk.size, size));
    buffer_extend(file, size - min_size(chunk.size, size) + CHECKSUM_SIZE);
}

static bool read_with_stb(const struct png_picture *picture, struct inflater *in,
                          struct raster *raster, lcdkit_error *err)
{
    const struct png_chunks *chunks = picture->chunks;
    const uint8_t *header = chunks->header.data;
    uint8_t unwanted[STRIP_BYTES / 4];
    for (uint64_t left = filtered_size(picture); left > 0;) {
        const size_t step = left < sizeof unwanted ? (size_t)left : sizeof unwanted;
        if (!inflater_read(in, unwanted, step))
            return bad_data(err);
        left -= step;
    }
    if (!check_end(in, err))
        return false;

    struct buffer file = {0};
    buffer_add(&file, chunks->header.type - 4 - SIGNATURE_SIZE, SIGNATURE_SIZE + 8);
    add_big(&file, (uint64_t)picture->width, 4);
    add_big(&file, (uint64_t)picture->height, 4);
    buffer_add(&file, header + IHDR_DEPTH, IHDR_SIZE - IHDR_DEPTH + CHECKSUM_SIZE);
    /* Padded, since stb_image reads unset memory for an index past the palette. */
    if (header[IHDR_TYPE] & PNG_PALETTE && chunks->palette.type)
        add_chunk(&file, "PLTE", chunks->palette, PALETTE_SIZE);
    if (chunks->transparency.type && !(header[IHDR_TYPE] & PNG_ALPHA))
        add_chunk(&file, "tRNS", chunks->transparency, min_size(chunks->transparency.size, 256));
    struct packed packed = {picture->first.type, picture->first};
    for (struct piece piece; (piece = take_packed(&packed)).data;)
        if (piece.size > 0)
            add_chunk(&file, "IDAT", (struct chunk){.data = piece.data, .size = piece.size},
                      piece.size);
    add_chunk(&file, "IEND", (struct chunk){0}, 0);
    const bool ok = buffer_ok(&file, err) && stb_load(file.data, file.size, raster, err);
    buffer_free(&file);
    return ok;
}

static bool read_pixels(const struct png_picture *picture, bool prefer_isal, struct raster *raster,
                        lcdkit_error *err)
{
    const uint8_t *header = picture->chunks->header.data;
    struct packed packed = {picture->first.type, picture->first};
    struct inflater *in = inflater_new(take_packed, &packed, prefer_isal, err);
    if (!in)
        return false;
    const int32_t channels = types[header[IHDR_TYPE]].channels;
    const uint32_t extras =
        extras_of_channels(channels) & (picture->wants_colour ? ~0U : WITH_ALPHA);
    const bool common = header[IHDR_DEPTH] == 8 && !(header[IHDR_TYPE] & PNG_PALETTE) &&
                        !header[IHDR_INTERLACE] && !picture->chunks->transparency.type;
    const bool ok = common ? raster_reserve(raster, picture->width, picture->height, extras, err) &&
                                 read_rows(in, channels, raster, err)
                           : read_with_stb(picture, in, raster, err);
    inflater_free(in);
    return ok;
}

bool png_read_pixels(const struct png_picture *picture, struct raster *raster, lcdkit_error *err)
{
    const uint64_t size = filtered_size(picture);
    if (size == 0)
        return fail_damaged(err, "PNG", "no such colour type and depth");
    if (size >= ISAL_BYTES && read_pixels(picture, true, raster, err))
        return true;
    /* If ISA-L rejects a file, zlib tries again, so that the error is the same on every machine. */
    raster_free(raster);
    return read_pixels(picture, false, raster, err);
}
