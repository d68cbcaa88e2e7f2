#include <setjmp.h>
#include <stdio.h>
#include <string.h>

#include <jpeglib.h>

#include <jerror.h>

#include "image/formats.h"

/* Each scan of a progressive file costs a pass over the picture; real files have about ten. */
enum { MOST_SCANS = 256 };

struct jpeg {
    struct jpeg_decompress_struct info;
    struct jpeg_error_mgr errors;
    struct jpeg_progress_mgr progress;
    jmp_buf escape;
    lcdkit_error *err;
    size_t padding; /* bytes that were passed over to reach a marker */
};

static void on_error(j_common_ptr info)
{
    struct jpeg *jpeg = info->client_data;
    char cause[JMSG_LENGTH_MAX];
    info->err->format_message(info, cause);
    if (info->err->msg_code == JWRN_JPEG_EOF)
        (void)fail_cut_short(jpeg->err, "JPEG");
    else if (info->err->msg_code == JERR_IMAGE_TOO_BIG)
        raster_check_size(jpeg->info.image_width, jpeg->info.image_height, jpeg->err);
    else
        (void)fail_damaged(jpeg->err, "JPEG", cause);
    longjmp(jpeg->escape, 1);
}

/* After most warnings libjpeg carries on with made-up pixels. */
static void on_message(j_common_ptr info, int level)
{
    const int code = info->err->msg_code;
    const bool in_header = ((j_decompress_ptr)info)->input_scan_number == 0;
    const bool harmless =
        code == JWRN_JFIF_MAJOR || code == JWRN_NOT_SEQUENTIAL || code == JWRN_EXTRANEOUS_DATA;
    if (code == JWRN_EXTRANEOUS_DATA && !in_header)
        ((struct jpeg *)info->client_data)->padding += (size_t)info->err->msg_parm.i[0];
    if (level < 0 && !harmless)
        on_error(info);
}

static void on_progress(j_common_ptr info)
{
    struct jpeg *jpeg = info->client_data;
    if (jpeg->info.input_scan_number > MOST_SCANS) {
        error_set(jpeg->err, LCDKIT_ERROR_DATA, "the JPEG file has more scans than the limit of %d",
                  MOST_SCANS);
        longjmp(jpeg->escape, 1);
    }
}

static struct orientation find_orientation(const struct jpeg_decompress_struct *info)
{
    static const char tag[] = "Exif\0";
    for (jpeg_saved_marker_ptr marker = info->marker_list; marker; marker = marker->next)
        if (marker->data_length >= sizeof tag && memcmp(marker->data, tag, sizeof tag) == 0)
            return exif_orientation(marker->data + sizeof tag, marker->data_length - sizeof tag);
    return (struct orientation){0};
}

static void put_cmyk_row(j_decompress_ptr info, const uint8_t *in, struct raster *raster,
                         size_t start)
{
    /* Adobe's files store the light that is left, the others the ink. */
    const uint32_t flip = info->saw_Adobe_marker ? 0 : 255;
    for (size_t at = start; at < start + info->output_width; at++, in += 4) {
        const uint32_t red = in[0] ^ flip, green = in[1] ^ flip, blue = in[2] ^ flip,
                       light = in[3] ^ flip;
        raster_put(raster, at, red * light / 255, green * light / 255, blue * light / 255);
        raster->pixels[at] = (uint8_t)((luma(red, green, blue) * light + 127) / 255);
    }
}

static void read_row(j_decompress_ptr info, JSAMPARRAY scratch, struct raster *raster)
{
    const int32_t y = (int32_t)info->output_scanline;
    const size_t start = area_of(raster->width, y);
    const uint8_t *in = scratch[0];
    jpeg_read_scanlines(info, scratch, 1);
    if (info->out_color_space == JCS_CMYK)
        put_cmyk_row(info, in, raster, start);
    else if (info->out_color_space != JCS_YCbCr)
        raster_put_rows(raster, y, 1, in, info->output_components);
    for (size_t at = start;
         info->out_color_space == JCS_YCbCr && raster->blue && at < start + info->output_width;
         at++) {
        raster->pixels[at] = *in++;
        raster->blue[at] = *in++;
        raster->red[at] = *in++;
    }
}

static bool read_picture(struct jpeg *jpeg, const struct frame_sink *sink, struct decoded *frame)
{
    struct jpeg_decompress_struct *info = &jpeg->info;
    jpeg_save_markers(info, JPEG_APP0 + 1, 0xFFFF);
    jpeg_read_header(info, TRUE);
    if (!raster_check_size(info->image_width, info->image_height, jpeg->err))
        return false;
    const struct orientation orientation = find_orientation(info);
    frame->width = (int32_t)(orientation.transpose ? info->image_height : info->image_width);
    frame->height = (int32_t)(orientation.transpose ? info->image_width : info->image_height);

    const struct need need = sink_need(sink, frame->width, frame->height);
    while (info->scale_denom < 8 && info->scale_denom * 2 <= need.reduction)
        info->scale_denom *= 2;
    const bool colour = need.colour && info->num_components > 1;
    frame->lacks_colour = !colour && info->num_components > 1;
    info->out_color_space = info->num_components == 4 ? JCS_CMYK
                            : colour                  ? info->jpeg_color_space
                                                      : JCS_GRAYSCALE;
    jpeg_start_decompress(info);
    if (!raster_reserve(&frame->raster, info->output_width, info->output_height,
                        colour ? WITH_COLOUR : 0, jpeg->err))
        return false;

    JSAMPARRAY scratch =
        info->mem->alloc_sarray((j_common_ptr)info, JPOOL_IMAGE, info->output_width * 4, 1);
    while (info->output_scanline < info->output_height)
        read_row(info, scratch, &frame->raster);
    jpeg_finish_decompress(info);
    return raster_orient(&frame->raster, orientation, jpeg->err);
}

/* Apart from its caller, so that no local variable changes between setjmp and longjmp. */
static bool read_guarded(struct jpeg *jpeg, const uint8_t *data, size_t size,
                         const struct frame_sink *sink, struct decoded *frame)
{
    if (setjmp(jpeg->escape))
        return false;
    jpeg_create_decompress(&jpeg->info);
    jpeg->info.progress = &jpeg->progress;
    jpeg_mem_src(&jpeg->info, data, (uint32_t)size);
    return read_picture(jpeg, sink, frame);
}

bool jpeg_decode(const uint8_t *data, size_t size, const struct frame_sink *sink, lcdkit_error *err)
{
    struct jpeg jpeg = {.err = err, .progress.progress_monitor = on_progress};
    jpeg.info.err = jpeg_std_error(&jpeg.errors);
    jpeg.info.client_data = &jpeg;
    jpeg.errors.error_exit = on_error;
    jpeg.errors.emit_message = on_message;

    struct decoded frame = {0};
    bool ok = read_guarded(&jpeg, data, size, sink, &frame);
    jpeg_destroy_decompress(&jpeg.info);
    if (ok && jpeg.padding)
        note(sink->notes,
             "%zu stray byte%s before a JPEG marker had to be skipped, which is common in files "
             "from cameras and scanners; if the picture looks torn, the file is damaged",
             jpeg.padding, jpeg.padding == 1 ? " was" : "s were");
    ok = ok && sink->take(sink->context, &frame, err);
    raster_free(&frame.raster);
    return ok;
}
