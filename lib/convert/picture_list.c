#include "convert/picture_list.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/parse.h"
#include "core/path.h"
#include "emit/identifier.h"
#include "os/os.h"

/* A longer name is cut here. Released headers have such names, so this cannot change. */
enum { LONGEST_PICTURE_NAME = 119 };

#define PICTURE_EXTENSIONS                                                                         \
    ".png|.apng|.svg|.svgz|.webp|.ico|.bmp|.jpg|.jpeg|.gif|.pbm|.pgm|.ppm|.pnm|.xbm|.tga|.psd"

/* By extension, so that a damaged picture is an error and does not drop out of the table. */
static bool add_folder(const char *folder, const struct notes *notes, struct strings *paths,
                       lcdkit_error *err)
{
    struct strings names = {0};
    struct buffer path = {0};
    const size_t before = paths->count;
    size_t left_out = 0;
    const char *example = NULL;
    bool ok = folder_list(folder, &names, err);
    strings_sort(&names);
    for (size_t i = 0; ok && i < names.count; i++) {
        int32_t index;
        buffer_truncate(&path, 0);
        buffer_printf(&path, "%s/%s", folder, names.items[i]);
        if (*names.items[i] == '.')
            continue;
        if (parse_choice(path_extension(names.items[i]), PICTURE_EXTENSIONS, &index, err) &&
            !is_folder(buffer_string(&path)))
            ok = buffer_ok(&path, err) && strings_add(paths, buffer_string(&path), err);
        else if (left_out++ == 0)
            example = names.items[i];
    }
    if (ok && paths->count == before)
        ok = fail(err, "%s: this folder has no pictures in it; folders inside it are not searched",
                  folder);
    if (ok && left_out)
        note(notes, "%s: left out %zu file%s whose extension is not that of a picture, such as %s",
             folder, left_out, plural(left_out), example);
    strings_free(&names);
    buffer_free(&path);
    return ok;
}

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

bool picture_list_make(lcdkit_asset *asset, const char *const *operands, size_t count,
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
             add_folder(path, asset->art.notes, &list->paths, err);
    }
    if (asset->options->name)
        snprintf(index_table->name, sizeof index_table->name, "%s", asset->options->name);
    options_spell(asset->options, "image", (const char *const *)plain.items, plain.count, true,
                  &asset->art.command);
    strings_free(&plain);
    return ok && name_pictures(asset->options, several, list, err) &&
           (!asset->options->table || strings_add_all(&index_table->labels, &list->names, err));
}
