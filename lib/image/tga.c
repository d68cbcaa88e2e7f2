/* stb_image reads TGA, but for two fields of the header, which are seen to here. */
#include "image/formats.h"

enum {
    ID_LENGTH = 0,
    HAS_MAP = 1,
    TYPE = 2,
    MAP_START = 3,
    MAP_LENGTH = 5,
    MAP_DEPTH = 7,
    WIDTH = 12,
    HEIGHT = 14,
    DEPTH = 16,
    DESCRIPTOR = 17,
    HEADER_SIZE = 18
};
enum { RUN_LENGTH = 8, RIGHT_TO_LEFT = 0x10 };

/* TGA has no signature, only a header whose fields must make sense. */
bool tga_recognise(const uint8_t *data, size_t size)
{
    if (size <= HEADER_SIZE)
        return false;
    const int32_t kind = data[TYPE] & ~RUN_LENGTH, depth = data[DEPTH];
    return kind >= 1 && kind <= 3 && data[HAS_MAP] == (kind == 1) && read_little(data + WIDTH, 2) &&
           read_little(data + HEIGHT, 2) &&
           (depth == 8 || depth == 15 || depth == 16 || depth == 24 || depth == 32);
}

/* Loads a copy of the file whose colour map is padded to begin at index 0. */
static bool load_with_whole_map(const uint8_t *data, size_t size, struct raster *raster,
                                lcdkit_error *err)
{
    const size_t start = read_little(data + MAP_START, 2),
                 end = start + read_little(data + MAP_LENGTH, 2);
    const size_t map_at = (size_t)HEADER_SIZE + data[ID_LENGTH];
    if (map_at > size || end > UINT16_MAX)
        return fail_damaged(err, "TGA", "its colour map is not valid");
    struct buffer file = {0};
    buffer_add(&file, data, MAP_START);
    add_little(&file, 0, 2);
    add_little(&file, end, 2);
    buffer_add(&file, data + MAP_DEPTH, map_at - MAP_DEPTH);
    buffer_extend(&file, start * (size_t)divide_up(data[MAP_DEPTH], 8));
    buffer_add(&file, data + map_at, size - map_at);
    const bool ok = buffer_ok(&file, err) && stb_load(file.data, file.size, raster, err);
    buffer_free(&file);
    return ok;
}

bool tga_decode(const uint8_t *data, size_t size, const struct frame_sink *sink, lcdkit_error *err)
{
    const int64_t width = read_little(data + WIDTH, 2), height = read_little(data + HEIGHT, 2);
    if (!raster_check_size(width, height, err))
        return false;
    /* At best, 128 pixels are packed into two bytes. */
    if ((uint64_t)(width * height) / 64 > size)
        return fail_cut_short(err, "TGA");
    struct raster raster = {0};
    const bool offset = data[HAS_MAP] && read_little(data + MAP_START, 2);
    const bool ok =
        (offset ? load_with_whole_map(data, size, &raster, err)
                : stb_load(data, size, &raster, err)) &&
        raster_orient(&raster, (struct orientation){.mirror_x = data[DESCRIPTOR] & RIGHT_TO_LEFT},
                      err);
    raster_drop_unused_alpha(&raster);
    return deliver_still(ok, &raster, sink, err);
}
