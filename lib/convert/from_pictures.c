#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "convert/add_picture.h"
#include "convert/animation.h"
#include "convert/picture_folder.h"
#include "core/bounds.h"
#include "core/path.h"
#include "emit/identifier.h"
#include "io/files.h"
#include "io/memory_estimate.h"
#include "os/os.h"
#include "os/pipeline.h"

/* Starts zeroed. End with picture_list_free(). */
struct picture_list {
    struct strings operands; /* a folder has no separator at its end */
    struct strings paths, names;
    bool has_folder;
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

/* Adds a name for each of `paths`. With --table, these are also the labels of the table. */
static bool name_pictures(lcdkit_asset *asset, const struct strings *paths, bool several,
                          struct strings *names, lcdkit_error *err)
{
    const lcdkit_options *options = asset->options;
    struct index_table *table = &asset->art.index_table;
    if (options->name)
        snprintf(table->name, sizeof table->name, "%s", options->name);
    for (size_t i = 0; i < paths->count; i++) {
        char name[LONGEST_PICTURE_NAME + 1];
        if (options->table)
            identifier_part_from_path(paths->items[i], name);
        else
            choose_name(options, paths->items[i], several, name, sizeof name);
        if (!strings_add(names, name, err))
            return false;
    }
    return !options->table || strings_add_all(&table->labels, names, err);
}

static bool add_operand(struct picture_list *list, const char *operand, lcdkit_error *err)
{
    if (!strings_add(&list->operands, operand, err))
        return false;
    if (!is_folder(operand))
        return true;
    list->has_folder = true;
    path_trim_separators(list->operands.items[list->operands.count - 1]);
    return true;
}

/* Finds the paths. Also gives the asset its folders as inputs, and its command. */
static bool picture_list_make(lcdkit_asset *asset, const char *const *operands, size_t count,
                              struct picture_list *list, lcdkit_error *err)
{
    const bool animate = asset->options->animate;
    bool ok = count > 0 || fail_usage(err, "no picture is named");
    for (size_t i = 0; ok && i < count; i++)
        ok = add_operand(list, operands[i], err);
    ok = ok && (!animate || animation_sort_operands(&list->operands, err));
    for (size_t i = 0; ok && i < count; i++) {
        const char *path = list->operands.items[i];
        /* A folder's time changes when a file comes or goes, so a depfile notices that. */
        ok = is_folder(path)
                 ? strings_add(&asset->inputs, path, err) &&
                       folder_add_pictures(path, animate, asset->art.notes, &list->paths, err)
                 : strings_add(&list->paths, path, err);
    }
    options_spell(asset->options, "image", (const char *const *)list->operands.items,
                  list->operands.count, true, &asset->art.command);
    return ok;
}

/* The folder that is the only operand, if it has a name to give; or NULL. */
static const char *named_folder(const struct picture_list *list)
{
    const char *first = list->operands.items[0];
    return list->has_folder && list->operands.count == 1 && *path_base(first) != '.' ? first : NULL;
}

static void picture_list_free(struct picture_list *list)
{
    strings_free(&list->operands);
    strings_free(&list->paths);
    strings_free(&list->names);
}

/* The subject of its notes must be set. The picture is left without frames. */
static bool add_sequence(lcdkit_asset *asset, struct picture *picture, const char *name,
                         lcdkit_error *err)
{
    const char *subject = picture->notes->subject;
    const bool ok = asset_add_picture(asset, picture, name, err);
    picture->notes = NULL;
    picture_free(picture);
    if (!ok)
        return fail_within(err, "%s", subject);
    struct sequence *sequence = &asset->art.sequences[asset->art.count - 1];
    sequence->origin = copy_string(subject, err);
    return sequence->origin != NULL;
}

/* A file that is converted on any core, and added to the asset in its turn. */
struct loaded {
    struct picture picture;
    struct held_notes notes;
};

struct loading {
    lcdkit_asset *asset;
    struct picture_options options;
    const struct picture_list *list;
    struct loaded *files;
    size_t frames, dots;
};

static bool load(const struct loading *loading, size_t index, lcdkit_error *err)
{
    const char *path = loading->list->paths.items[index];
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
    const char *path = loading->list->paths.items[index];
    return file_is_stream(path) || file_needs_much_memory(path) || load(loading, index, err);
}

static bool add_file(void *context, size_t index, bool loaded, lcdkit_error *err)
{
    struct loading *loading = context;
    lcdkit_asset *asset = loading->asset;
    const char *path = loading->list->paths.items[index];
    struct picture *picture = &loading->files[index].picture;
    struct notes notes = asset->options->notes;
    notes.subject = path_label(path);
    loaded = loaded && (picture->count > 0 || load(loading, index, err));
    release_notes(&loading->files[index].notes, &notes);
    if (!loaded || !strings_add(&asset->inputs, path, err))
        return false;
    picture->notes = &notes;
    if (!add_sequence(asset, picture, loading->list->names.items[index], err))
        return false;
    loading->frames += asset->art.sequences[index].count;
    loading->dots += asset->art.sequences[index].total_dots;
    return (loading->frames <= MAX_FRAMES && loading->dots <= MAX_OUTPUT_DOTS) ||
           fail(err, "%s: together the pictures are past the limit of %d frames or %d million dots",
                path, MAX_FRAMES, MAX_OUTPUT_DOTS / 1000000);
}

static bool add_each_file(lcdkit_asset *asset, struct picture_list *list, lcdkit_error *err)
{
    struct loading loading = {asset, picture_options_for(asset->options), list, .files = NULL};
    const struct strings *paths = &list->paths;
    if (named_folder(list))
        identifier_from_path(named_folder(list), "images", asset->art.index_table.name);
    bool ok =
        name_pictures(asset, paths, list->has_folder || paths->count > 1, &list->names, err) &&
        (loading.files = allocate(paths->count, sizeof *loading.files, err));
    const struct pipeline pipeline = {paths->count, 2 * MOST_WORKERS, MOST_WORKERS,
                                      load_file,    add_file,         .context = &loading};
    ok = ok && pipeline_run(&pipeline, err);
    for (size_t i = 0; loading.files && i < paths->count; i++) {
        picture_free(&loading.files[i].picture);
        release_notes(&loading.files[i].notes, NULL);
    }
    free(loading.files);
    const bool are_stills = ok && loading.frames == paths->count;
    if (are_stills && !asset->options->table && looks_like_animation(paths))
        note(asset->art.notes,
             "the %zu numbered pictures stay separate; if they are the frames of "
             "one animation, give --animate",
             paths->count);
    else
        asset->may_be_frames = are_stills && paths->count > 1;
    return ok;
}

/* It is named as one file would be, after its folder or after what the names of its files share. */
static bool name_animation(lcdkit_asset *asset, struct picture_list *list, lcdkit_error *err)
{
    struct buffer name = {0};
    struct strings file = {0};
    if (named_folder(list) || list->paths.count == 1)
        buffer_text(&name, named_folder(list) ? named_folder(list) : list->paths.items[0]);
    else
        animation_file_name(&list->paths, &name);
    const bool ok = buffer_ok(&name, err) && strings_add(&file, buffer_string(&name), err) &&
                    name_pictures(asset, &file, false, &list->names, err);
    buffer_free(&name);
    strings_free(&file);
    return ok;
}

static bool add_animation(lcdkit_asset *asset, struct picture_list *list, lcdkit_error *err)
{
    const struct strings *operands = &list->operands;
    struct buffer subject = {0};
    buffer_text(&subject, path_label(operands->items[0]));
    if (operands->count > 1)
        buffer_printf(&subject, " to %s", path_label(operands->items[operands->count - 1]));
    struct notes notes = asset->options->notes;
    notes.subject = buffer_string(&subject);
    const struct picture_options options = picture_options_for(asset->options);
    struct picture picture = {.options = &options, .notes = &notes};
    animation_note_numbering(&list->paths, asset->art.notes);
    const bool ok = name_animation(asset, list, err) &&
                    strings_add_all(&asset->inputs, &list->paths, err) &&
                    animation_load(&picture, &list->paths, err) &&
                    add_sequence(asset, &picture, list->names.items[0], err);
    picture_free(&picture);
    buffer_free(&subject);
    return ok;
}

static bool add_files(lcdkit_asset *asset, const char *const *operands, size_t count,
                      lcdkit_error *err)
{
    struct picture_list list = {0};
    const bool ok = picture_list_make(asset, operands, count, &list, err) &&
                    (asset->options->animate ? add_animation(asset, &list, err)
                                             : add_each_file(asset, &list, err));
    picture_list_free(&list);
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
