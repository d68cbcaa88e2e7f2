#include <string.h>

#include "convert/asset.h"
#include "core/parse.h"
#include "emit/c_firmware.h"
#include "options/option_table.h"

/* A default may well be the wiring of an FTDI adapter, of which only the bus applies here. */
static bool read_wiring(const lcdkit_options *options, bool *has_four_lines, lcdkit_error *err)
{
    const bool is_default = options_is_default(options, option_named("wiring"));
    for (struct spec spec = {.rest = options->push.wiring}; spec.rest;) {
        if (!spec_next(&spec, err))
            return false;
        const bool is_bus = same_word(spec.key, "bus") && spec.value;
        if (is_bus && (strcmp(spec.value, "4") == 0 || strcmp(spec.value, "8") == 0))
            *has_four_lines = *spec.value == '4';
        else if (!is_default)
            return fail_usage(err, "the firmware takes only bus=4 or bus=8; the four pin functions "
                                   "of your board choose the pins");
    }
    if (is_default)
        *has_four_lines &= panel_can(&options->panel, TAKES_FOUR_LINES);
    return !*has_four_lines || panel_can(&options->panel, TAKES_FOUR_LINES) ||
           fail_usage(err, "only an HD44780 works on four data lines; leave out bus=4");
}

static bool make_firmware(lcdkit_asset *asset, lcdkit_error *err)
{
    const lcdkit_options *options = asset->options;
    struct artwork *art = &asset->art;
    if (!options_require_panel(options, err))
        return false;
    if (!read_wiring(options, &art->firmware.has_four_lines, err))
        return fail_within(err, "--wiring");
    art->write_c = emit_c_firmware;
    art->firmware.shows_cells = is_character_display(options);
    art->packing = options_buffer_packing(options);
    if (art->firmware.shows_cells && cells_of_panel(art->panel).rows == 0)
        return fail_usage(err, "the panel is smaller than one character");
    const bool has_library = target_can(art->target, DRAWS_DOTS);
    art->firmware.has_driver = has_firmware_driver(options);
    if (!art->firmware.has_driver && !has_library)
        note(art->notes,
             "lcdkit has no driver for the %s%s, so the file holds only the drawing code; draw "
             "into a buffer, and send it with your own driver",
             art->panel->controller->name,
             art->panel->controller->firmware_driver ? " in this layout" : "");
    art->packing = panel_upright_packing(art->panel, art->packing);
    options_spell(options, "firmware", NULL, 0, false, &art->command);
    buffer_text(&art->command, art->firmware.has_four_lines ? " --wiring bus=4" : "");
    return true;
}

lcdkit_status lcdkit_asset_from_firmware(const lcdkit_options *options, lcdkit_asset **asset,
                                         lcdkit_error *err)
{
    lcdkit_asset *made = asset_new(options, PRODUCT_FIRMWARE, err);
    return asset_finish(made, made && make_firmware(made, err), asset, err);
}
