/* Prints the host's time and the bus time, in microseconds, for a 128x128 frame of a stream. */
#include <stdlib.h>
#include <time.h>

#include "display/display.h"

enum { FRAMES = 2000, SIDE = 128 };

static bool discard(struct transport *transport, const uint8_t *data, size_t size, int32_t run_ms,
                    lcdkit_error *err)
{
    (void)transport, (void)data, (void)size, (void)run_ms, (void)err;
    return true;
}

static void check(lcdkit_status status, const lcdkit_error *err)
{
    if (status != LCDKIT_OK) {
        fprintf(stderr, "%s\n", err->message);
        exit(1);
    }
}

int main(void)
{
    lcdkit_options *options;
    lcdkit_display *display;
    lcdkit_stream *stream;
    lcdkit_error err;
    check(lcdkit_options_new(&options, &err), &err);
    check(lcdkit_options_set(options, "panel", "wg128128a", &err), &err);
    check(lcdkit_options_set(options, "device", "sim", &err), &err);
    check(lcdkit_stream_new(options, LCDKIT_STREAM_PICTURES, &stream, &err), &err);
    check(lcdkit_display_open(options, &display, &err), &err);
    /* The simulator's own work is no part of the host's. */
    display->port.transport->write = discard;

    /* Noise, so that nearly every byte changes. */
    struct buffer frames[2] = {{0}};
    uint64_t seed = 1;
    for (size_t i = 0; i < COUNT_OF(frames); i++) {
        buffer_printf(&frames[i], "P5 %d %d 255\n", SIDE, SIDE);
        for (int32_t pixel = 0; pixel < SIDE * SIDE; pixel++)
            buffer_byte(&frames[i], garbage(&seed));
    }
    const clock_t began = clock();
    for (int32_t i = 0; i < FRAMES; i++) {
        const uint8_t *data = frames[i % 2].data;
        size_t size = frames[i % 2].size;
        lcdkit_asset *asset;
        check(lcdkit_stream_feed(stream, &data, &size, &err), &err);
        check(lcdkit_stream_take(stream, &asset, &err), &err);
        check(lcdkit_display_show(display, asset, 0, &err), &err);
        lcdkit_asset_free(asset);
    }
    printf("%.1f %.1f\n", (double)(clock() - began) * 1e6 / CLOCKS_PER_SEC / FRAMES,
           (double)lcdkit_display_count(display, LCDKIT_COUNT_FRAME_NS) / 1000 / FRAMES);
    return 0;
}
