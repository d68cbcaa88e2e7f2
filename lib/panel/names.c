#include "panel/names.h"

#include <stdio.h>
#include <string.h>

#include "core/parse.h"
#include "panel/catalogue.h"
#include "panel/controllers.h"

static bool is_character_size(int32_t columns, int32_t rows)
{
    return columns >= 8 && columns <= 40 && columns % 4 == 0 && rows >= 1 && rows <= 4 && rows != 3;
}

/* Reads "1602", "lcd2004", "16x2" or "wh1602b" as a panel's name with its keys. */
static bool nickname_resolve(const char *name, char *spec, size_t size)
{
    const char *digits = name + (starts_with_word(name, "lcd")  ? 3
                                 : starts_with_word(name, "wh") ? 2
                                                                : 0),
               *end = digits;
    int32_t columns, rows;
    lcdkit_error ignored;
    if (!parse_size(digits, INT16_MAX, &columns, &rows, &ignored)) {
        if (!scan_number(&end, 10, &columns) || end - digits != 4)
            return false;
        end += *end && *end != '-';
        rows = *end && *end != '-' ? 0 : columns % 100;
        columns /= 100;
    }
    /* wh2004 may be the catalogue's Cyrillic module or not. */
    for (size_t i = 0; catalogue_module(i); i++)
        if (starts_with_word(catalogue_module(i)->name, name))
            return false;
    snprintf(spec, size, "hd44780:%dx%d%s", columns, rows,
             part_is_cyrillic(name) ? ",rom=cyrillic" : "");
    return is_character_size(columns, rows);
}

/* Words in a name, and what they point to. The first that is found counts. */
static const char *const kinds[][2] = {
    {"oled", "ssd1306 or sh1106"},
    {"5110", "pcd8544"},
    {"nokia", "pcd8544"},
    {"ks0066", "hd44780:16x2"},
    {"st7066", "hd44780:16x2"},
    {"splc78", "hd44780:16x2"},
    {"ra6963", "t6963"},
    {"nt7108", "ks0108"},
    {"sbn1661", "sed1520:122x32"},
    {"hd61830", "lc7981:240x128"},
    {"128x32", "ssd1306:128x32"},
    {"12832", "ssd1306:128x32"},
    {"128x64", "ssd1306, sh1106, st7565, ks0108 or st7920"},
    {"12864", "ssd1306, sh1106, st7565, ks0108 or st7920"},
    {"122x32", "sed1520:122x32"},
    {"84x48", "pcd8544"},
    {"240x", "t6963:240x128 or lc7981:240x128"},
    {"24012", "t6963 or lc7981:240x128"},
    {"160128", "t6963:160x128 or lc7981:160x128"},
    {"160x", "t6963:160x128 or lc7981:160x128"},
    {"160", "hd44780:16x2"},
    {"16x", "hd44780:16x2"},
    {"200", "wh2004a or hd44780:20x4"},
    {"20x", "wh2004a or hd44780:20x4"},
};

/* The nearest names, if any is within two edits. */
static void add_nearest(const char *name, struct buffer *nearest)
{
    const char *candidates[32];
    size_t count = 0;
    for (size_t i = 0; controller_at(i) && count < COUNT_OF(candidates); i++)
        candidates[count++] = controller_at(i)->example;
    for (size_t i = 0; catalogue_module(i) && count < COUNT_OF(candidates); i++)
        candidates[count++] = catalogue_module(i)->name;

    char typed[32], stem[32];
    snprintf(typed, sizeof typed, "%.*s", (int)strcspn(name, ":-"), name);
    int32_t least = 2;
    for (size_t i = 0; i < count; i++) {
        snprintf(stem, sizeof stem, "%.*s", (int)strcspn(candidates[i], ":"), candidates[i]);
        const int32_t distance = starts_with_word(typed, stem) ? 0 : word_distance(typed, stem);
        if (distance < least)
            buffer_truncate(nearest, 0);
        if (distance <= least)
            buffer_join(nearest, " or ", candidates[i]);
        least = min32(least, distance);
    }
}

static const char *kind_of(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        for (const char *at = name; *at && *at != ':'; at++)
            if (starts_with_word(at, kinds[i][0]))
                return kinds[i][1];
    return NULL;
}

/* A usage error that suggests panels of the kind that the name seems to mean. */
static bool fail_unknown_panel(const char *name, lcdkit_error *err)
{
    struct buffer nearest = {0};
    /* A part number's digits give its size, and a wrong size is no near miss. */
    if (!kind_of(name))
        add_nearest(name, &nearest);
    const char *meant = nearest.size ? buffer_string(&nearest) : kind_of(name);
    if (meant)
        error_set(err, LCDKIT_ERROR_USAGE,
                  "unknown panel '%s'; did you mean %s? 'lcdconv panels' lists them all", name,
                  meant);
    else
        error_set(err, LCDKIT_ERROR_USAGE,
                  "unknown panel '%s'; 'lcdconv panels' lists them all, and for any other "
                  "monochrome one give --size and --layout",
                  name);
    buffer_free(&nearest);
    return false;
}

static bool init_controller(const struct controller *controller, const char *size,
                            struct panel *panel, lcdkit_error *err)
{
    *panel = (struct panel){.controller = controller, .glass = controller->glass, .chips = 1};
    if (!parse_size(size, INT16_MAX, &panel->width, &panel->height, err))
        return false;
    if (panel->width > controller->most_width || panel->height > controller->most_height)
        return fail_usage(err, "the size of a panel with the %s is in %s, at most %dx%d",
                          controller->name,
                          panel_can(panel, SHOWS_ONLY_CELLS) ? "characters" : "dots",
                          controller->most_width, controller->most_height);
    snprintf(panel->name, sizeof panel->name, "%.*s:%dx%d", (int)strlen(controller->name),
             controller->example, panel->width, panel->height);
    if (controller->init)
        controller->init(panel);
    return true;
}

static bool init_generic(const char *name, struct panel *panel, lcdkit_error *err)
{
    const struct controller *controller;
    for (size_t i = 0; (controller = controller_at(i)); i++) {
        const size_t length = strlen(controller->name);
        if (starts_with_word(name, controller->name) && name[length] == ':')
            return init_controller(controller, name + length + 1, panel, err);
        /* These are most often sold in one size. */
        if (same_word(name, controller->name) &&
            (!controller->keys || controller->abilities & DRIVES_OLED))
            return init_controller(controller, controller->example + length + 1, panel, err);
    }
    return fail_unknown_panel(name, err);
}

static bool set_rotation(struct panel *panel, const char *text, lcdkit_error *err)
{
    if (!parse_choice(text, "0|90|180|270", &panel->quarter_turns, err))
        return false;
    return !panel->quarter_turns || !panel_can(panel, SHOWS_ONLY_CELLS) ||
           fail_usage(err, "a character display cannot turn the characters of its ROM; mount the "
                           "module upright, and leave out this key");
}

/* Appends "a|b|rotate": the controller's own keys, and the one that every panel has. */
static void add_key_names(const struct controller *controller, struct buffer *names)
{
    for (const char *at = controller->keys; at && *at; at += strspn(at, " ")) {
        buffer_printf(names, "%.*s|", (int)strcspn(at, "="), at);
        at += strcspn(at, " ");
    }
    buffer_text(names, "rotate");
}

static bool set_keys(struct panel *panel, struct spec *spec, lcdkit_error *err)
{
    struct buffer names = {0};
    add_key_names(panel->controller, &names);
    bool ok = buffer_ok(&names, err);
    while (ok && spec->rest) {
        int32_t key;
        ok = spec_next_setting(spec, buffer_string(&names), &key, err) &&
             (same_word(spec->key, "rotate")
                  ? set_rotation(panel, spec->value, err)
                  : panel->controller->set_key(panel, key, spec->value, err));
        if (!ok) {
            spec_blame_key(spec, err);
            error_prefix(err, "%s", panel->name);
        }
    }
    buffer_free(&names);
    return ok;
}

static bool init_spec(const char *text, struct panel *panel, lcdkit_error *err)
{
    struct spec spec = {.rest = text};
    return spec_next(&spec, err) && init_generic(spec.key, panel, err) &&
           set_keys(panel, &spec, err);
}

static bool init_named(const char *name, struct panel *panel, lcdkit_error *err)
{
    const struct module *module = catalogue_find(name);
    char meant[64];
    if (!module)
        return nickname_resolve(name, meant, sizeof meant) ? init_spec(meant, panel, err)
                                                           : init_generic(name, panel, err);
    if (!init_spec(module->spec, panel, err))
        return false;
    snprintf(panel->name, sizeof panel->name, "%s", module->name);
    panel->module = module;
    panel->glass = module->glass;
    panel->rom_is_given = false;
    panel->is_other_variant = strchr(name, '-') && !part_is_listed(name, module);
    panel->rom_is_guessed =
        panel->rom == rom_get(ROM_CYRILLIC) && strchr(name, '-') && !part_is_cyrillic(name);
    return true;
}

bool panel_parse(const char *text, struct panel *panel, lcdkit_error *err)
{
    *panel = (struct panel){0};
    struct spec spec = {.rest = text};
    if (!spec_next(&spec, err))
        return false;
    if (spec.value)
        return fail_unknown_panel(text, err);
    if (!init_named(spec.key, panel, err) || !set_keys(panel, &spec, err))
        return false;
    /* The other keys, and their checks, are about the module as its controller sees it. */
    const int32_t quarter_turns = panel->quarter_turns, width = panel->width;
    panel->quarter_turns = 0;
    if (panel->controller->check && !panel->controller->check(panel, err))
        return false;
    panel->quarter_turns = quarter_turns;
    if (quarter_turns % 2) {
        panel->width = panel->height;
        panel->height = width;
    }
    return true;
}
