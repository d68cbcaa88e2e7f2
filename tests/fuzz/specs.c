/* Three lines: a panel, a wiring and a simulator. Whatever is accepted must then work. */
#include <lcdkit/push.h>
#include <string.h>

#include "bus/ftdi/usb.h"
#include "convert/asset.h"
#include "fuzz/fuzz.h"
#include "sim/settings.h"

static void show_pattern(const lcdkit_options *options, lcdkit_display *display, bool healthy)
{
    lcdkit_asset *pattern, *glass;
    lcdkit_error err;
    REQUIRE(lcdkit_asset_from_pattern(options, "checker", &pattern, &err) == LCDKIT_OK);
    REQUIRE(lcdkit_display_show(display, pattern, 0, &err) == LCDKIT_OK || !healthy);
    REQUIRE(lcdkit_display_capture(display, &glass, &err) == LCDKIT_OK);
    const struct bitmap *wanted = &asset_frame(pattern, 0)->dots,
                        *shown = &asset_frame(glass, 0)->dots;
    REQUIRE(!healthy ||
            memcmp(wanted->dots, shown->dots, area_of(wanted->width, wanted->height)) == 0);
    lcdkit_asset_free(pattern);
    lcdkit_asset_free(glass);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const names[] = {"panel", "wiring", "device"};
    char *text = fuzz_string(data, size), *line = text, *guide;
    lcdkit_options *options;
    lcdkit_error err;
    REQUIRE(lcdkit_options_new(&options, &err) == LCDKIT_OK);
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const size_t length = strcspn(line, "\n"), more = line[length] != '\0';
        line[length] = '\0';
        if (lcdkit_options_set(options, names[i], line, &err) != LCDKIT_OK)
            fuzz_check_message(NULL, err.message);
        line += length + more;
    }
    lcdkit_wiring_describe(options, &guide, &err);
    free(guide);

    struct usb_request request;
    struct sim_settings settings;
    lcdkit_display *display;
    /* Anything but the simulator is only parsed: a fuzzer must never open a real adapter. */
    if (!sim_is_named(options->push.device)) {
        usb_request_parse(options->push.device, &request, &err);
    } else if (sim_settings_parse(options->push.device, &settings, &err) &&
               options->panel.width * options->panel.height <= 8192) {
        const bool healthy = !sim_has_faults(&settings) && !settings.unplug_at;
        const lcdkit_status status = lcdkit_display_open(options, &display, &err);
        REQUIRE(status != LCDKIT_ERROR_MISMATCH);
        if (display)
            show_pattern(options, display, healthy);
        REQUIRE(lcdkit_display_close(display, &err) == LCDKIT_OK || !healthy);
    }
    lcdkit_options_free(options);
    free(text);
    return 0;
}
