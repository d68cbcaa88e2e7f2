/* The public screen object. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/path.h"
#include "emit/identifier.h"
#include "screen/c_screen.h"
#include "screen/draw.h"
#include "screen/load.h"
#include "screen/motion.h"
#include "screen/widest.h"

struct lcdkit_screen {
    struct screen_file *file;
    struct readings readings;
    bool has_set_value;
};

lcdkit_status lcdkit_screen_load(const lcdkit_options *options, const char *path,
                                 lcdkit_screen **screen, lcdkit_error *err)
{
    lcdkit_screen *made = allocate(1, sizeof *made, err);
    const bool ok = made && (made->file = screen_file_load(options, path, err)) &&
                    readings_init(&made->readings, &made->file->values, &made->file->examples, err);
    if (!ok)
        lcdkit_screen_free(made);
    *screen = ok ? made : NULL;
    return status_of(ok, err);
}

void lcdkit_screen_free(lcdkit_screen *screen)
{
    if (!screen)
        return;
    readings_free(&screen->readings);
    screen_file_release(screen->file);
    free(screen);
}

static bool set_clock(struct readings *readings, const char *text, lcdkit_error *err)
{
    const size_t digits = strspn(text, "0123456789");
    const unsigned long long time_ms = strtoull(text, NULL, 10);
    if (digits == 0 || text[digits] || time_ms > UINT32_MAX)
        return fail_usage(err, "time_ms is a number of milliseconds from 0 to %u, and '%s' is not",
                          UINT32_MAX, text);
    readings->time_ms = (uint32_t)time_ms;
    return true;
}

lcdkit_status lcdkit_screen_set(lcdkit_screen *screen, const char *name, const char *value,
                                lcdkit_error *err)
{
    if (strcmp(name, "time_ms") == 0)
        return status_of(set_clock(&screen->readings, value, err), err);
    const struct screen_file *file = screen->file;
    int32_t index;
    const bool ok = value_list_require(&file->values, name, &index, err) &&
                    reading_set(&screen->readings.items[index], &file->values.items[index], value,
                                &file->options->notes, file->options->strict, err);
    screen->has_set_value |= ok;
    return status_of(ok, err);
}

static bool add_view(lcdkit_asset *asset, const lcdkit_screen *screen, const char *name,
                     int32_t shown, int32_t language, lcdkit_error *err)
{
    const struct screen_file *file = screen->file;
    struct readings readings;
    bool ok = readings_init(&readings, &file->values, &screen->readings, err);
    if (ok && !screen->has_set_value) {
        readings.items[SCREEN_VALUE].number = shown;
        readings.items[LANGUAGE_VALUE].number = language;
    }
    if (ok && file->options->widest)
        make_widest(file, &readings);
    struct sequence *sequence = ok ? asset_add_sequence(asset, name, err) : NULL;
    ok = sequence && screen_add_frame(file, &readings, sequence, err) &&
         screen_motion_set_view(asset->art.motion, asset->art.count - 1, &readings, err);
    readings_free(&readings);
    return ok;
}

static void state_facts(const struct screen_file *file, struct run_facts *facts)
{
    bool moves = false, varies = false;
    for (const struct item *item = file->items; item < file->items + file->item_count; item++) {
        moves |= item_moves(item);
        varies |= item->text && !item->text->is_menu && item->text->placeholder_count;
    }
    fact_set(facts, SCREEN_MOVES, moves);
    fact_set(facts, SCREEN_VARIES_TEXT, varies);
}

static bool make_asset(lcdkit_asset *asset, const lcdkit_screen *screen, lcdkit_error *err)
{
    struct screen_file *file = screen->file;
    const lcdkit_options *options = asset->options;
    struct artwork *art = &asset->art;
    atomic_fetch_add(&file->users, 1);
    art->source = file;
    art->release_source = screen_file_release;
    art->write_c = emit_c_screen;
    state_facts(file, &asset->facts);
    art->packing = options_buffer_packing(options);
    char name[IDENTIFIER_SIZE] = "";
    if (!path_is_standard(file->path))
        identifier_from_path(file->path, "ui", name);
    const int32_t screens = screen->has_set_value ? 1 : file->values.items[SCREEN_VALUE].high + 1,
                  languages = screen->has_set_value ? 1 : (int32_t)language_count(file);
    bool ok = strings_add_all(&asset->inputs, &file->inputs, err) &&
              sequence_check_size(area_of(screens, languages), options->panel.width,
                                  options->panel.height, err) &&
              (art->motion = screen_motion_new(file, area_of(screens, languages), err));
    for (int32_t i = 0; ok && i < screens * languages; i++)
        ok = add_view(asset, screen, options->name ? options->name : name, i / languages,
                      i % languages, err);
    options_spell(options, "screen", (const char *const *)&file->path, 1, true, &art->command);
    return ok;
}

lcdkit_status lcdkit_asset_from_screen(const lcdkit_screen *screen, lcdkit_asset **asset,
                                       lcdkit_error *err)
{
    lcdkit_asset *made = asset_new(screen->file->options, PRODUCT_SCREEN, err);
    return asset_finish(made, made && make_asset(made, screen, err), asset, err);
}
