/*
 * The merged picture of a Photoshop file. stb_image garbles packed 16-bit channels, takes a saved
 * selection for transparency, and cannot tell that a file has no merged picture.
 */
#include <stdlib.h>
#include <string.h>

#include "image/formats.h"

enum {
    VERSION = 4,
    CHANNELS = 12,
    HEIGHT = 14,
    WIDTH = 18,
    DEPTH = 22,
    MODE = 24,
    HEADER_SIZE = 26
};
enum { MODE_GREY = 1, MODE_RGB = 3, RAW = 0, PACK_BITS = 1 };
enum { VERSION_INFO = 1057, HAS_MERGED_AT = 4 };

struct span {
    const uint8_t *data;
    size_t size;
};

struct psd {
    int32_t width, height;
    size_t colours, channels, stored_channels, sample_size;
    uint32_t compression;
    struct span pixels;
};

/* Moves past `size` bytes and gives them; `data` is NULL if there are not as many. */
static struct span take(struct span *rest, size_t size)
{
    const struct span taken = {size <= rest->size ? rest->data : NULL,
                               size <= rest->size ? size : 0};
    *rest = taken.data ? (struct span){rest->data + size, rest->size - size} : (struct span){0};
    return taken;
}

static uint32_t take_number(struct span *rest, size_t size)
{
    const struct span bytes = take(rest, size);
    return read_big(bytes.data, bytes.size);
}

static struct span take_section(struct span *rest)
{
    return take(rest, take_number(rest, 4));
}

static bool has_merged_picture(struct span resources)
{
    while (take(&resources, 4).data) {
        const uint32_t id = take_number(&resources, 2);
        take(&resources, take_number(&resources, 1) | 1); /* its name, padded to be even */
        const struct span resource = take_section(&resources);
        take(&resources, resource.size % 2);
        if (id == VERSION_INFO && resource.size > HAS_MERGED_AT)
            return resource.data[HAS_MERGED_AT];
    }
    return true;
}

/* A negative count of layers says so. Deep files keep their layers, or a flag, in a later block. */
static bool has_transparency(struct span layers)
{
    struct span list = take_section(&layers);
    if (list.size > 0)
        return take_number(&list, 2) > INT16_MAX;
    take_section(&layers);
    while (take(&layers, 4).data) {
        const struct span key = take(&layers, 4);
        struct span block = take_section(&layers);
        if (key.data && (memcmp(key.data, "Mt", 2) == 0 ||
                         (memcmp(key.data, "Lr16", 4) == 0 && take_number(&block, 2) > INT16_MAX)))
            return true;
        take(&layers, layers.size % 4);
    }
    return false;
}

static bool read_header(struct psd *psd, const uint8_t *data, size_t size, lcdkit_error *err)
{
    if (size < HEADER_SIZE)
        return fail_cut_short(err, "PSD");
    const uint32_t mode = read_big(data + MODE, 2), depth = read_big(data + DEPTH, 2);
    if (read_big(data + VERSION, 2) != 1 || (mode != MODE_GREY && mode != MODE_RGB) ||
        (depth != 8 && depth != 16))
        return fail(
            err,
            "only a PSD file in grey or RGB mode, of 8 or 16 bits, can be read; export it as PNG");
    if (!raster_check_size(read_big(data + WIDTH, 4), read_big(data + HEIGHT, 4), err))
        return false;
    *psd = (struct psd){.width = (int32_t)read_big(data + WIDTH, 4),
                        .height = (int32_t)read_big(data + HEIGHT, 4),
                        .colours = mode,
                        .stored_channels = read_big(data + CHANNELS, 2),
                        .sample_size = depth / 8,
                        .pixels = {data + HEADER_SIZE, size - HEADER_SIZE}};
    take_section(&psd->pixels);
    if (!has_merged_picture(take_section(&psd->pixels)))
        return fail(err, "this PSD file has only layers, and no merged picture; save it with "
                         "'Maximize Compatibility', or export it as PNG");
    psd->channels = psd->colours + (has_transparency(take_section(&psd->pixels)) &&
                                    psd->stored_channels > psd->colours);
    psd->compression = take_number(&psd->pixels, 2);
    /* At best, 128 bytes are packed into two. */
    if (area_of(psd->width, psd->height) / 64 * psd->channels >= psd->pixels.size)
        return fail_cut_short(err, "PSD");
    return (psd->stored_channels >= psd->colours && psd->compression <= PACK_BITS) ||
           fail_damaged(err, "PSD", "its header is not valid");
}

static bool unpack_row(struct span packed, uint8_t *row, size_t size)
{
    for (size_t at = 0, count; at < size; at += count) {
        const uint32_t code = take_number(&packed, 1);
        count = code < 128 ? code + 1 : (257 - code) % 129;
        const struct span bytes = take(&packed, code <= 128 ? count : 1);
        if (!bytes.data || count > size - at)
            return false;
        for (size_t i = 0; i < count; i++)
            row[at + i] = bytes.data[i % bytes.size];
    }
    return true;
}

static bool read_channels(struct psd *psd, uint8_t *pixels, uint8_t *row, lcdkit_error *err)
{
    const size_t width = (size_t)psd->width, height = (size_t)psd->height,
                 row_size = width * psd->sample_size;
    struct span lengths = take(&psd->pixels, psd->compression * psd->stored_channels * height * 2);
    for (size_t i = 0; i < psd->channels * height; i++) {
        const struct span stored =
            take(&psd->pixels, psd->compression ? take_number(&lengths, 2) : row_size);
        if (!stored.data)
            return fail_cut_short(err, "PSD");
        if (psd->compression && !unpack_row(stored, row, row_size))
            return fail_damaged(err, "PSD", "a row does not unpack to its width");
        for (size_t x = 0; x < width; x++)
            pixels[(i % height * width + x) * psd->channels + i / height] =
                (psd->compression ? row : stored.data)[x * psd->sample_size];
    }
    return true;
}

/* Transparent pixels are stored as they look over white. */
static void remove_matte(const struct psd *psd, uint8_t *pixel)
{
    for (size_t i = 0; i < area_of(psd->width, psd->height); i++, pixel += psd->channels)
        for (size_t part = 0; part < psd->colours && pixel[psd->colours]; part++)
            pixel[part] = (uint8_t)max32(0, 255 - (255 - pixel[part]) * 255 / pixel[psd->colours]);
}

bool psd_decode(const uint8_t *data, size_t size, const struct frame_sink *sink, lcdkit_error *err)
{
    struct psd psd;
    if (!read_header(&psd, data, size, err))
        return false;
    uint8_t *pixels = allocate(area_of(psd.width, psd.height), psd.channels, err);
    uint8_t *row = allocate((size_t)psd.width, psd.sample_size, err);
    struct raster raster = {0};
    bool ok = pixels && row && read_channels(&psd, pixels, row, err);
    if (ok && psd.channels > psd.colours)
        remove_matte(&psd, pixels);
    ok = ok &&
         raster_from_channels(&raster, pixels, psd.width, psd.height, (int32_t)psd.channels, err);
    free(pixels);
    free(row);
    return deliver_still(ok, &raster, sink, err);
}
