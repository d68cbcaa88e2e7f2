#include "convert/picture_folder.h"

#include "convert/asset.h"
#include "core/bounds.h"
#include "core/numbered.h"
#include "core/parse.h"
#include "core/path.h"
#include "image/read.h"
#include "io/files.h"

#define PICTURE_EXTENSIONS                                                                         \
    ".png|.apng|.svg|.svgz|.webp|.ico|.bmp|.jpg|.jpeg|.gif|.pbm|.pgm|.ppm|.pnm|.xbm|.tga|.psd"

/* The entries of a folder that are left out for one reason. */
struct left_out {
    size_t count;
    const char *example;
};

static void leave_out(struct left_out *entries, const char *name)
{
    if (entries->count++ == 0)
        entries->example = name;
}

static void note_left_out(const struct notes *notes, const char *folder, struct left_out entries,
                          const char *noun, const char *reason)
{
    if (entries.count)
        note(notes, "%s: left out %zu %s%s %s, such as %s", folder, entries.count, noun,
             plural(entries.count), reason, entries.example);
}

static bool add_pictures(const char *folder, const struct notes *notes, struct strings *paths,
                         lcdkit_error *err)
{
    struct strings names = {0};
    struct buffer path = {0};
    const size_t before = paths->count;
    struct left_out others = {0}, folders = {0}, hidden = {0};
    bool ok = folder_list(folder, &names, err);
    strings_sort(&names);
    for (size_t i = 0; ok && i < names.count; i++) {
        const char *name = names.items[i];
        int32_t index;
        buffer_truncate(&path, 0);
        buffer_printf(&path, "%s/%s", folder, name);
        const bool is_picture = parse_choice(path_extension(name), PICTURE_EXTENSIONS, &index, err);
        if (*name == '.') {
            /* macOS keeps the attributes of x.png in ._x.png. */
            if (is_picture && name[1] != '_')
                leave_out(&hidden, name);
        } else if (is_folder(buffer_string(&path))) {
            leave_out(&folders, name);
        } else if (is_picture) {
            ok = buffer_ok(&path, err) && strings_add(paths, buffer_string(&path), err);
        } else {
            leave_out(&others, name);
        }
    }
    if (ok && paths->count == before)
        ok = fail(err, "%s: this folder has no pictures in it; folders inside it are not searched",
                  folder);
    if (ok) {
        note_left_out(notes, folder, others, "file", "whose extension is not that of a picture");
        note_left_out(notes, folder, folders, "folder", "inside it");
        note_left_out(notes, folder, hidden, "picture", "whose name begins with a dot");
    }
    strings_free(&names);
    buffer_free(&path);
    return ok;
}

/* Beside numbered frames, a picture outside any series is a sheet, a cover or an earlier preview.
 */
static bool add_frames(const char *folder, const struct notes *notes, struct strings *paths,
                       lcdkit_error *err)
{
    struct strings all = {0};
    struct left_out unnumbered = {0}, strays = {0};
    bool ok = add_pictures(folder, notes, &all, err) && sort_by_numbers(&all, err);
    size_t numbered = 0, in_series = 0;
    for (size_t i = 0; i < all.count; i++) {
        numbered += name_has_number(path_base(all.items[i]));
        in_series += is_in_series(&all, i);
    }
    const bool has_numbers = numbered > 1 && numbered * 2 >= all.count;
    for (size_t i = 0; ok && i < all.count; i++) {
        if (has_numbers && !name_has_number(path_base(all.items[i])))
            leave_out(&unnumbered, path_base(all.items[i]));
        else if (has_numbers && in_series * 2 > numbered && !is_in_series(&all, i))
            leave_out(&strays, path_base(all.items[i]));
        else
            ok = strings_add(paths, all.items[i], err);
    }
    note_left_out(notes, folder, unnumbered, "picture", "without a number");
    note_left_out(notes, folder, strays, "picture", "outside the series of the frames");
    if (ok && !has_numbers && all.count > 1)
        note(notes,
             "%s: most of the pictures have no number, so they are in the order of their names",
             folder);
    strings_free(&all);
    return ok;
}

bool folder_add_pictures(const char *folder, bool as_frames, const struct notes *notes,
                         struct strings *paths, lcdkit_error *err)
{
    return as_frames ? add_frames(folder, notes, paths, err)
                     : add_pictures(folder, notes, paths, err);
}

bool path_holds_pictures(const char *path)
{
    struct strings paths = {0};
    struct buffer bytes = {0};
    lcdkit_error ignored;
    const bool holds = is_folder(path) ? add_pictures(path, &(struct notes){0}, &paths, &ignored)
                                       : !file_is_stream(path) &&
                                             file_read(path, MAX_FILE_BYTES, &bytes, &ignored) &&
                                             image_is_picture(bytes.data, bytes.size);
    strings_free(&paths);
    buffer_free(&bytes);
    return holds;
}
