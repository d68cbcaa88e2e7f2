#include "options/options.h"

#include <stdlib.h>
#include <string.h>

#include "core/parse.h"
#include "options/option_table.h"
#include "options/option_values.h"
#include "targets/source_fonts.h"

lcdkit_status lcdkit_options_new(lcdkit_options **options, lcdkit_error *err)
{
    *options = allocate(1, sizeof **options, err);
    if (*options)
        **options = (lcdkit_options){
            .format = UNSET,
            .layout = UNSET,
            .from = UNSET,
            .font.open_source = source_font_open,
            .delay_ms = UNSET,
            .picture = picture_defaults(),
            .text.align = ALIGN_NATURAL,
            .push = {.timing = 1, .contrast = UNSET, .cursor_column = UNSET},
        };
    return status_of(*options, err);
}

bool options_apply(lcdkit_options *options, const struct option *option, const char *value,
                   bool is_default, lcdkit_error *err)
{
    struct setting *settings =
        list_grow(options->settings, options->setting_count, sizeof *settings, err);
    if (!settings)
        return false;
    options->settings = settings;
    char *copy = copy_string(value, err);
    if (!copy || !option->parse(option, copy, options, err)) {
        free(copy);
        return fail_within(err, "--%s", option->name);
    }
    settings[options->setting_count++] = (struct setting){option, copy, is_default};
    return true;
}

lcdkit_status lcdkit_options_set(lcdkit_options *options, const char *name, const char *value,
                                 lcdkit_error *err)
{
    const struct option *option = option_named(name);
    if (!option || option->traits & FOR_COMMANDS)
        return status_of(fail_usage(err, "there is no option '%s'", name), err);
    if (!value && option->value)
        return status_of(fail_usage(err, "--%s needs a value", name), err);
    return status_of(options_apply(options, option, value ? value : "yes", false, err), err);
}

bool options_were_given(const lcdkit_options *options, const char *name)
{
    for (size_t i = 0; i < options->setting_count; i++)
        if (!options->settings[i].is_default &&
            strcmp(options->settings[i].option->name, name) == 0)
            return true;
    return false;
}

bool options_is_default(const lcdkit_options *options, const struct option *option)
{
    for (size_t i = options->setting_count; i-- > 0;)
        if (options->settings[i].option == option)
            return options->settings[i].is_default;
    return true;
}

void options_make_defaults(lcdkit_options *options)
{
    for (size_t i = 0; i < options->setting_count; i++)
        options->settings[i].is_default = true;
}

void lcdkit_options_on_note(lcdkit_options *options, lcdkit_note_handler *handler, void *context)
{
    options->notes = (struct notes){.handler = handler, .context = context};
}

void lcdkit_options_free(lcdkit_options *options)
{
    if (!options)
        return;
    for (size_t i = 0; i < options->setting_count; i++)
        free(options->settings[i].value);
    free(options->settings);
    strings_free(&options->charset.ranges);
    strings_free(&options->charset.texts);
    strings_free(&options->charset.files);
    strings_free(&options->charset.icons);
    codes_free(&options->charset.sources);
    strings_free(&options->text.fonts);
    strings_free(&options->text.glyphs);
    strings_free(&options->item.conditions);
    strings_free(&options->run.assignments);
    strings_free(&options->run.expiries);
    free(options);
}

lcdkit_options *options_copy(const lcdkit_options *options, lcdkit_error *err)
{
    lcdkit_options *copy;
    if (lcdkit_options_new(&copy, err) != LCDKIT_OK || !copy)
        return NULL;
    for (size_t i = 0; i < options->setting_count; i++) {
        const struct setting *setting = &options->settings[i];
        if (!options_apply(copy, setting->option, setting->value, setting->is_default, err)) {
            lcdkit_options_free(copy);
            return NULL;
        }
    }
    copy->notes = options->notes; /* only now, since the original has given its notes */
    return copy;
}

const struct panel *options_require_panel(const lcdkit_options *options, lcdkit_error *err)
{
    if (!options->has_panel)
        error_set(
            err, LCDKIT_ERROR_USAGE,
            "no panel is named; give -p NAME or set LCDKIT_PANEL ('lcdconv panels' lists them)");
    return options_panel(options);
}

struct packing options_packing(const lcdkit_options *options)
{
    const struct target *target = target_at(options->target);
    if (target_can(target, DRAWS_DOTS))
        return (struct packing){.layout = target->layout};
    const struct panel *panel = &options->panel;
    struct packing packing = {.layout =
                                  options->has_panel ? panel->controller->layout : LAYOUT_PAGES};
    if (options->layout != UNSET)
        packing.layout = (enum layout)options->layout;
    if (layout_info(packing.layout)->takes_hp) {
        packing.hp = panel->hp;
        packing.stride = panel->stride;
    }
    if (packing.layout == LAYOUT_CGRAM)
        packing.cell_height = panel->cell_height;
    return packing;
}

struct packing options_buffer_packing(const lcdkit_options *options)
{
    const struct target *target = target_at(options->target);
    return target->buffer_packing ? target->buffer_packing(&options->panel)
                                  : options_packing(options);
}

const struct target *options_input_target(const lcdkit_options *options)
{
    if (options->from == UNSET)
        return target_at(options->target);
    return target_at(max32(options->from - LAYOUT_COUNT + 1, 0));
}

struct packing options_input_packing(const lcdkit_options *options)
{
    if (options->from == UNSET)
        return options_packing(options);
    return (struct packing){.layout = options->from >= LAYOUT_COUNT
                                          ? options_input_target(options)->layout
                                          : (enum layout)options->from};
}

struct font_options options_font(const lcdkit_options *options)
{
    struct font_options font = options->font;
    font.has_layout = options->from != UNSET;
    font.layout = options_input_packing(options).layout;
    font.strict = options->strict;
    return font;
}
