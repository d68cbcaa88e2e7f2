/* WebP, still or animated, through libwebp. */
#include <string.h>

#include "image/canvas.h"
#include "image/formats.h"
#include "os/lazy_load.h"

bool webp_recognise(const uint8_t *data, size_t size)
{
    return size >= 12 && memcmp(data, "RIFF", 4) == 0 && memcmp(data + 8, "WEBP", 4) == 0;
}

static bool unavailable(const char *cause, lcdkit_error *err)
{
    return fail(err, "this is a WebP picture, and %s; convert it first: dwebp FILE -o out.png",
                cause);
}

#ifdef HAVE_WEBP
#include <webp/demux.h>

/* clang-format off */
#define WEBP(X) \
    X(WebPDemuxInternal) X(WebPDemuxGetI) X(WebPDemuxGetChunk) X(WebPDemuxDelete) \
    X(WebPAnimDecoderNewInternal) X(WebPAnimDecoderGetNext) X(WebPAnimDecoderDelete)
/* clang-format on */

struct webp {
    struct {
        LAZY_FUNCTIONS(WEBP)
    } lib;
    uint32_t width, height, frames;
    struct orientation orientation;
};

/* Before the decoder is made, which takes the memory for two whole frames. */
static bool read_header(struct webp *webp, const WebPData *file, lcdkit_error *err)
{
    static const char tag[] = "Exif\0";
    WebPDemuxer *demuxer = webp->lib.WebPDemuxInternal(file, 0, NULL, WEBP_DEMUX_ABI_VERSION);
    if (!demuxer)
        return fail_damaged(err, "WebP", "it is cut short, or its header is not valid");
    webp->width = webp->lib.WebPDemuxGetI(demuxer, WEBP_FF_CANVAS_WIDTH);
    webp->height = webp->lib.WebPDemuxGetI(demuxer, WEBP_FF_CANVAS_HEIGHT);
    webp->frames = webp->lib.WebPDemuxGetI(demuxer, WEBP_FF_FRAME_COUNT);
    WebPChunkIterator exif;
    if (webp->lib.WebPDemuxGetChunk(demuxer, "EXIF", 1, &exif)) {
        const size_t skipped =
            exif.chunk.size >= sizeof tag && !memcmp(exif.chunk.bytes, tag, sizeof tag) ? sizeof tag
                                                                                        : 0;
        webp->orientation = exif_orientation(exif.chunk.bytes + skipped, exif.chunk.size - skipped);
    }
    webp->lib.WebPDemuxDelete(demuxer);
    return canvas_check_limits(webp->width, webp->height, webp->frames, err);
}

static bool read_frame(const struct webp *webp, WebPAnimDecoder *decoder, int *time_ms,
                       const struct frame_sink *sink, lcdkit_error *err)
{
    const int64_t began = *time_ms;
    uint8_t *rgba;
    if (!webp->lib.WebPAnimDecoderGetNext(decoder, &rgba, time_ms))
        return fail_damaged(err, "WebP", "its picture data is incomplete or wrong");
    struct decoded frame = {
        .delay_ms = webp->frames > 1 ? delay_as_played((int32_t)(*time_ms - began)) : 0};
    bool ok = raster_from_channels(&frame.raster, rgba, (int32_t)webp->width, (int32_t)webp->height,
                                   4, err) &&
              raster_orient(&frame.raster, webp->orientation, err);
    frame.width = frame.raster.width;
    frame.height = frame.raster.height;
    ok = ok && sink->take(sink->context, &frame, err);
    raster_free(&frame.raster);
    return ok;
}

bool webp_decode(const uint8_t *data, size_t size, const struct frame_sink *sink, lcdkit_error *err)
{
    const WebPData file = {data, size};
    const WebPAnimDecoderOptions options = {.color_mode = MODE_RGBA};
    struct webp webp = {0};
    if (!lazy_load(&webp.lib, WEBP, "webpdemux", 2))
        return unavailable("libwebpdemux is not installed", err);
    if (!read_header(&webp, &file, err))
        return false;
    WebPAnimDecoder *decoder =
        webp.lib.WebPAnimDecoderNewInternal(&file, &options, WEBP_DEMUX_ABI_VERSION);
    bool ok =
        decoder ||
        fail(err,
             "the WebP file has a damaged header, or there is too little memory for %ux%u pixels",
             webp.width, webp.height);
    int time_ms = 0;
    for (uint32_t i = 0; ok && i < webp.frames; i++)
        ok = read_frame(&webp, decoder, &time_ms, sink, err);
    webp.lib.WebPAnimDecoderDelete(decoder);
    return ok;
}
#else
bool webp_decode(const uint8_t *data, size_t size, const struct frame_sink *sink, lcdkit_error *err)
{
    (void)data, (void)size, (void)sink;
    return unavailable("this lcdkit was built without libwebp", err);
}
#endif
