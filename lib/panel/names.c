#include "panel/names.h"

#include <stdio.h>
#include <string.h>

#include "core/parse.h"
#include "panel/catalogue.h"
#include "panel/controllers.h"

static bool unknown_panel(const char *name, lcdkit_error *err)
{
    const char *candidates[32];
    size_t count = 0;
    for (size_t i = 0; controller_at(i) && count < COUNT_OF(candidates); i++)
        candidates[count++] = controller_at(i)->example;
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
    }
    return unknown_panel(name, err);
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
           set_keys(panel, &spec, err) &&
           (!panel->controller->check || panel->controller->check(panel, err));
}
