/* The decoders behind image_read(), a file each, and what they share. */
#ifndef IMAGE_FORMATS_H
#define IMAGE_FORMATS_H

#include "core/bytes.h"
#include "image/sink.h"

typedef bool decoder_fn(const uint8_t *data, size_t size, const struct frame_sink *sink,
                        lcdkit_error *err);

decoder_fn png_decode, jpeg_decode, gif_decode, bmp_decode, ico_decode, webp_decode, svg_decode,
    pnm_decode, xbm_decode, tga_decode, psd_decode;

typedef bool recogniser_fn(const uint8_t *data, size_t size);
recogniser_fn ico_recognise, webp_recognise, svg_recognise, pnm_recognise, xbm_recognise,
    tga_recognise;

/* The bitmap in a Windows icon: a BMP with no file header, followed by a mask. */
bool bmp_read_icon(const uint8_t *data, size_t size, struct raster *raster, lcdkit_error *err);

/* Fills `err` for content that no decoder takes, naming the format if it is a well-known one. */
void explain_foreign_format(const uint8_t *data, size_t size, lcdkit_error *err);

/* The orientation in EXIF data, from its TIFF header on. Upright if it is absent or damaged. */
struct orientation exif_orientation(const uint8_t *data, size_t size);

/* Runs stb_image. Unlike stb_image itself, it fails if the input ends early. */
bool stb_load(const uint8_t *data, size_t size, struct raster *raster, lcdkit_error *err);

#define fail_cut_short(err, format)                                                                \
    fail(err, "the " format " file is cut short; copy or export it again")
#define fail_damaged(err, format, cause)                                                           \
    fail(err, "the " format " file is damaged (%s); copy or export it again", cause)

#endif
