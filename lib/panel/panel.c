#include "panel/panel.h"

#include <stdio.h>
#include <string.h>

#include "core/parse.h"
#include "panel/catalogue.h"

enum { SED1520_SEGMENTS = 61, LC7981_MOST_LINE_BYTES = 256 };

const char *signal_name(enum signal signal)
{
    static const char *const names[SIGNAL_COUNT] = {"db0", "db1", "db2", "db3", "db4", "db5",
                                                    "db6", "db7", "rs",  "e1",  "e2",  "rw",
                                                    "res", "cs1", "cs2", "cl"};
    return names[signal];
}

const char *controller_name(enum controller controller)
{
    static const char *const names[] = {"SED1520", "LC7981", "HD44780"};
    return names[controller];
}

uint32_t panel_signals(const struct panel *panel)
{
    uint32_t signals = 0xFF | SIGNAL_BIT(SIGNAL_RS) | SIGNAL_BIT(SIGNAL_E1) | SIGNAL_BIT(SIGNAL_RW);
    if (panel->has_reset)
        signals |= SIGNAL_BIT(SIGNAL_RES);
    if (panel->shares_strobe)
        signals |= SIGNAL_BIT(SIGNAL_CS1);
    if (panel->chips == 2)
        signals |= SIGNAL_BIT(panel->shares_strobe ? SIGNAL_CS2 : SIGNAL_E2);
    /* The SED1520 that has a CS pin has no oscillator. */
    if (panel->controller == CONTROLLER_SED1520 && panel->shares_strobe)
        signals |= SIGNAL_BIT(SIGNAL_CL);
    return signals;
}

int32_t panel_chip_width(const struct panel *panel)
{
    return divide_up(panel->width, panel->chips);
}

int32_t panel_line_bytes(const struct panel *panel)
{
    /* The controller takes even values only. */
    return panel->stride ? panel->stride : divide_up(panel->width, panel->hp * 2) * 2;
}

static bool init_sed1520(struct panel *panel, lcdkit_error *err)
{
    panel->chips = panel->width > SED1520_SEGMENTS ? 2 : 1;
    panel->has_reset = true;
    return (panel->width <= 160 && panel->height <= 32) ||
           fail_usage(err, "two SED1520 chips hold at most 160x32 dots");
}

static bool init_lc7981(struct panel *panel, lcdkit_error *err)
{
    panel->chips = 1;
    panel->has_reset = panel->shares_strobe = true;
    panel->hp = 8;
    panel->rom = rom_get(ROM_A00);
    return (panel->width <= 1536 && panel->height <= 256) ||
           fail_usage(err, "an LC7981 drives at most 1536x256 dots");
}

static bool init_hd44780(struct panel *panel, lcdkit_error *err)
{
    panel->columns = panel->width;
    panel->rows = panel->height;
    if (panel->rows > 4 || panel->columns > (panel->rows == 1 ? 80 : 40))
        return fail_usage(err, "an HD44780's size is in characters, at most 40x4 or 80x1");
    panel->chips = panel->rows > 2 && panel->columns > 20 ? 2 : 1;
    panel->split = panel->columns == 16 && panel->rows == 1;
    panel->cell_height = 8;
    panel->width = panel->columns * CELL_WIDTH;
    panel->height = panel->rows * panel->cell_height;
    panel->rom = rom_get(ROM_A00);
    return true;
}

static bool set_sed1520_key(struct panel *panel, struct spec *spec, lcdkit_error *err)
{
    enum { MPU, ADC, SELECT, RESET };
    static const char *const values[] = {"68|80", "0|left|right|1", "e|cs", "no|yes"};
    int32_t key, value;
    if (!spec_next_setting(spec, "mpu|adc|select|reset", &key, err) ||
        !parse_choice(spec->value, values[key], &value, err))
        return false;
    if (key == MPU)
        panel->mpu80 = value;
    if (key == SELECT)
        panel->shares_strobe = value;
    if (key == RESET)
        panel->has_reset = value;
    for (int32_t chip = 0; key == ADC && chip < MAX_CHIPS; chip++)
        panel->mirrored[chip] = value >> chip & 1;
    return true;
}

static bool set_lc7981_key(struct panel *panel, struct spec *spec, lcdkit_error *err)
{
    enum { HP, STRIDE };
    int32_t key;
    if (!spec_next_setting(spec, "hp|stride", &key, err))
        return false;
    return key == HP ? parse_int(spec->value, 6, 8, &panel->hp, err)
                     : parse_int(spec->value, 2, LC7981_MOST_LINE_BYTES, &panel->stride, err);
}

static bool set_hd44780_key(struct panel *panel, struct spec *spec, lcdkit_error *err)
{
    enum { ROM, FONT, SPLIT };
    static const char *const values[] = {ROM_NAMES, "5x8|5x10", "no|yes"};
    int32_t key, value;
    if (!spec_next_setting(spec, "rom|font|split", &key, err) ||
        !parse_choice(spec->value, values[key], &value, err))
        return false;
    if (key == ROM)
        panel->rom = rom_get((enum rom_id)value);
    if (key == SPLIT)
        panel->split = value;
    if (key == FONT) {
        panel->cell_height = value ? 10 : 8;
        panel->height = panel->rows * panel->cell_height;
        /* A split row needs two-line mode, which has no tall font. */
        panel->split = panel->split && !value;
    }
    return true;
}

static bool check_sed1520(const struct panel *panel, lcdkit_error *err)
{
    if (panel->mpu80 && !panel->shares_strobe)
        return fail_usage(err, "mpu=80 needs a module with chip selects (select=cs): with one "
                               "strobe a chip, /WR would write to both");
    return true;
}

static bool check_lc7981(const struct panel *panel, lcdkit_error *err)
{
    const int32_t least = divide_up(panel->width, panel->hp * 2) * 2;
    if (panel->stride && (panel->stride < least || panel->stride % 2))
        return fail_usage(err, "stride must be even, and at least %d for %d dots at hp=%d", least,
                          panel->width, panel->hp);
    return true;
}

static bool check_hd44780(const struct panel *panel, lcdkit_error *err)
{
    if (panel->split && (panel->rows != 1 || panel->columns % 2))
        return fail_usage(err, "split=yes is for one row of even length");
    if (panel->cell_height != 8 && (panel->rows != 1 || panel->split))
        return fail_usage(err, "font=5x10 works only on a one-line module");
    return true;
}

static const struct family {
    bool (*init)(struct panel *panel, lcdkit_error *err);
    bool (*set_key)(struct panel *panel, struct spec *spec, lcdkit_error *err);
    bool (*check)(const struct panel *panel, lcdkit_error *err);
    const char *example;
} families[] = {
    [CONTROLLER_SED1520] = {init_sed1520, set_sed1520_key, check_sed1520, "sed1520:122x32"},
    [CONTROLLER_LC7981] = {init_lc7981, set_lc7981_key, check_lc7981, "lc7981:240x128"},
    [CONTROLLER_HD44780] = {init_hd44780, set_hd44780_key, check_hd44780, "hd44780:16x2"},
};

static bool unknown_panel(const char *name, lcdkit_error *err)
{
    const char *candidates[32];
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(families); i++)
        candidates[count++] = families[i].example;
    for (size_t i = 0; catalogue_module(i) && count < COUNT_OF(candidates); i++)
        candidates[count++] = catalogue_module(i)->name;

    int32_t distances[COUNT_OF(candidates)], least = INT32_MAX;
    char typed[32], stem[32];
    snprintf(typed, sizeof typed, "%.*s", (int)strcspn(name, ":-"), name);
    for (size_t i = 0; i < count; i++) {
        snprintf(stem, sizeof stem, "%.*s", (int)strcspn(candidates[i], ":"), candidates[i]);
        distances[i] = word_distance(typed, stem);
        least = min32(least, distances[i]);
    }
    struct buffer nearest = {0};
    for (size_t i = 0; i < count; i++)
        if (distances[i] == least)
            buffer_join(&nearest, " or ", candidates[i]);
    error_set(err, LCDKIT_ERROR_USAGE,
              "unknown panel '%s'; did you mean %s? 'lcdconv panels' lists them all", name,
              buffer_string(&nearest));
    buffer_free(&nearest);
    return false;
}

static bool init_generic(const char *name, struct panel *panel, lcdkit_error *err)
{
    for (size_t i = 0; i < COUNT_OF(families); i++) {
        const size_t length = strcspn(families[i].example, ":");
        if (!starts_with_word(name, controller_name((enum controller)i)) || name[length] != ':')
            continue;
        panel->controller = (enum controller)i;
        panel->glass = catalogue_plain_glass(i == CONTROLLER_HD44780);
        if (!parse_size(name + length + 1, INT16_MAX, &panel->width, &panel->height, err))
            return false;
        snprintf(panel->name, sizeof panel->name, "%.*s:%dx%d", (int)length, families[i].example,
                 panel->width, panel->height);
        return families[i].init(panel, err);
    }
    return unknown_panel(name, err);
}

static bool set_keys(struct panel *panel, struct spec *spec, lcdkit_error *err)
{
    while (spec->rest) {
        if (!families[panel->controller].set_key(panel, spec, err)) {
            spec_blame_key(spec, err);
            return fail_within(err, "%s", panel->name);
        }
    }
    return true;
}

static bool init_module(const struct module *module, struct panel *panel, lcdkit_error *err)
{
    struct spec spec = {.rest = module->spec};
    if (!spec_next(&spec, err) || !init_generic(spec.key, panel, err))
        return false;
    snprintf(panel->name, sizeof panel->name, "%s", module->name);
    panel->module = module;
    panel->glass = module->glass;
    return set_keys(panel, &spec, err);
}

bool panel_parse(const char *text, struct panel *panel, lcdkit_error *err)
{
    *panel = (struct panel){0};
    struct spec spec = {.rest = text};
    if (!spec_next(&spec, err))
        return false;
    if (spec.value)
        return unknown_panel(text, err);
    const struct module *module = catalogue_find(spec.key);
    return (module ? init_module(module, panel, err) : init_generic(spec.key, panel, err)) &&
           set_keys(panel, &spec, err) && families[panel->controller].check(panel, err);
}
