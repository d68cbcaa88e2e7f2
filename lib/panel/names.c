#include "panel/names.h"

#include <stdio.h>
#include <string.h>

#include "core/parse.h"
#include "panel/catalogue.h"
#include "panel/controllers.h"
#include "panel/nicknames.h"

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

static bool set_keys(struct panel *panel, struct spec *spec, lcdkit_error *err)
{
    while (spec->rest) {
        if (!panel->controller->set_key)
            return fail_usage(err, "%s takes no keys", panel->name);
        if (!panel->controller->set_key(panel, spec, err)) {
            spec_blame_key(spec, err);
            return fail_within(err, "%s", panel->name);
        }
    }
    return true;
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
    return init_named(spec.key, panel, err) && set_keys(panel, &spec, err) &&
           (!panel->controller->check || panel->controller->check(panel, err));
}
