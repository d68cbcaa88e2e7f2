#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "convert/add_picture.h"
#include "convert/picture_folder.h"
#include "core/bounds.h"
#include "core/path.h"
#include "emit/identifier.h"
#include "io/files.h"
#include "io/memory_estimate.h"
#include "os/os.h"
#include "os/pipeline.h"

/* Starts zeroed. Release both lists with strings_free(). */
struct picture_list {
    struct strings paths, names;
};

/* A longer name is cut here. Released headers have such names, so this cannot change. */
enum { LONGEST_PICTURE_NAME = 119 };

/* Several files get --name as a prefix. */
static void choose_name(const lcdkit_options *options, const char *path, bool several, char *name,
                        size_t size)
{
    char own[IDENTIFIER_SIZE] = "";
    if (several || (!options->name && !path_is_standard(path)))
        identifier_from_path(path, "image", own);
    snprintf(name, size, "%s%s%s", options->name ? options->name : "",
             options->name && *own ? "_" : "", own);
}

static bool name_pictures(const lcdkit_options *options, bool several, struct picture_list *list,
                          lcdkit_error *err)
{
    for (size_t i = 0; i < list->paths.count; i++) {
        char name[LONGEST_PICTURE_NAME + 1];
        if (options->table)
            identifier_part_from_path(list->paths.items[i], name);
        else
            choose_name(options, list->paths.items[i], several, name, sizeof name);
        if (!strings_add(&list->names, name, err))
            return false;
    }
    return true;
}

/* Also gives the asset its folders as inputs, its command, and with --table its table. */
static bool picture_list_make(lcdkit_asset *asset, const char *const *operands, size_t count,
                              struct picture_list *list, lcdkit_error *err)
{
    struct strings plain = {0};
    struct index_table *index_table = &asset->art.index_table;
    bool ok = count > 0 || fail_usage(err, "no picture is named"), several = count > 1;
    for (size_t i = 0; ok && i < count && (ok = strings_add(&plain, operands[i], err)); i++) {
        char *path = plain.items[i];
        if (!is_folder(path)) {
            ok = strings_add(&list->paths, path, err);
            continue;
        }
        for (size_t length = strlen(path);
             length > 1 && is_path_separator(path[length - 1]) && path[length - 2] != ':';)
            path[--length] = '\0';
        if (count == 1 && *path_base(path) != '.')
            identifier_from_path(path, "images", index_table->name);
        several = true;
        /* A folder's time changes when a file comes or goes, so a depfile notices that. */
        ok = strings_add(&asset->inputs, path, err) &&
             folder_add_pictures(path, asset->art.notes, &list->paths, err);
    }
    if (asset->options->name)
        snprintf(index_table->name, sizeof index_table->name, "%s", asset->options->name);
    options_spell(asset->options, "image", (const char *const *)plain.items, plain.count, true,
                  &asset->art.command);
    strings_free(&plain);
    return ok && name_pictures(asset->options, several, list, err) &&
           (!asset->options->table || strings_add_all(&index_table->labels, &list->names, err));
}

/* A file that is converted on any core, and added to the asset in its turn. */
struct loaded {
    struct picture picture;
    struct held_notes notes;
};

struct loading {
    lcdkit_asset *asset;
    struct picture_options options;
    struct picture_list list;
    struct loaded *files;
    size_t frames, dots;
};

static bool load(const struct loading *loading, size_t index, lcdkit_error *err)
{
    const char *path = loading->list.paths.items[index];
    struct loaded *file = &loading->files[index];
    const struct notes notes = {hold_note, &file->notes, path_label(path)};
    file->picture = (struct picture){.options = &loading->options, .notes = &notes};
    const bool ok = picture_load(&file->picture, path, err);
    file->picture.notes = NULL;
    return ok;
}

/* A stream must not be read out of turn or after a failure, nor a large picture beside another. */
static bool load_file(void *context, size_t index, size_t worker, lcdkit_error *err)
{
    (void)worker;
    const struct loading *loading = context;
    const char *path = loading->list.paths.items[index];
    return file_is_stream(path) || file_needs_much_memory(path) || load(loading, index, err);
}

static bool add_file(void *context, size_t index, bool loaded, lcdkit_error *err)
{
    struct loading *loading = context;
    lcdkit_asset *asset = loading->asset;
    const char *path = loading->list.paths.items[index];
    struct picture *picture = &loading->files[index].picture;
    struct notes notes = asset->options->notes;
    notes.subject = path_label(path);
    loaded = loaded && (picture->count > 0 || load(loading, index, err));
    release_notes(&loading->files[index].notes, &notes);
    if (!loaded || !strings_add(&asset->inputs, path, err))
        return false;
    picture->notes = &notes;
    const bool ok = asset_add_picture(asset, picture, loading->list.names.items[index], err);
    picture->notes = NULL;
    picture_free(picture);
    if (!ok)
        return fail_within(err, "%s", notes.subject);
    asset->art.sequences[index].origin = copy_string(notes.subject, err);
    if (!asset->art.sequences[index].origin)
        return false;
    loading->frames += asset->art.sequences[index].count;
    loading->dots += asset->art.sequences[index].total_dots;
    return (loading->frames <= MAX_FRAMES && loading->dots <= MAX_OUTPUT_DOTS) ||
           fail(err, "%s: together the pictures are past the limit of %d frames or %d million dots",
                path, MAX_FRAMES, MAX_OUTPUT_DOTS / 1000000);
}

static bool add_files(lcdkit_asset *asset, const char *const *operands, size_t count,
                      lcdkit_error *err)
{
    struct loading loading = {asset, picture_options_for(asset->options), .files = NULL};
    const struct strings *paths = &loading.list.paths;
    bool ok = picture_list_make(asset, operands, count, &loading.list, err) &&
              (loading.files = allocate(paths->count, sizeof *loading.files, err));
    const struct pipeline pipeline = {paths->count, 2 * MOST_WORKERS, MOST_WORKERS,
                                      load_file,    add_file,         .context = &loading};
    ok = ok && pipeline_run(&pipeline, err);
    for (size_t i = 0; loading.files && i < paths->count; i++) {
        picture_free(&loading.files[i].picture);
        release_notes(&loading.files[i].notes, NULL);
    }
    free(loading.files);
    strings_free(&loading.list.paths);
    strings_free(&loading.list.names);
    return ok;
}

lcdkit_status lcdkit_asset_from_pictures(const lcdkit_options *options, const char *const *paths,
                                         size_t count, lcdkit_asset **asset, lcdkit_error *err)
{
    lcdkit_asset *made = asset_new(options, PRODUCT_PICTURES, err);
    return asset_finish(made, made && add_files(made, paths, count, err), asset, err);
}

static bool add_pixels(lcdkit_asset *asset, const uint8_t *pixels, int32_t width, int32_t height,
                       lcdkit_error *err)
{
    const struct picture_options options = picture_options_for(asset->options);
    struct picture picture = {.options = &options, .notes = asset->art.notes};
    struct raster raster = {0};
    const bool ok = raster_from_channels(&raster, pixels, width, height, 1, err) &&
                    asset_add_pixels(asset, &picture, &raster, err);
    raster_free(&raster);
    return ok;
}

lcdkit_status lcdkit_asset_from_pixels(const lcdkit_options *options, const uint8_t *pixels,
                                       int32_t width, int32_t height, lcdkit_asset **asset,
                                       lcdkit_error *err)
{
    lcdkit_asset *made = asset_new(options, PRODUCT_PICTURES, err);
    return asset_finish(made, made && add_pixels(made, pixels, width, height, err), asset, err);
}
