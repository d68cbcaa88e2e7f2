#include "lcdpush/watch.h"

#include "convert/picture_folder.h"
#include "os/os.h"

uint64_t version_with_file(uint64_t version, const char *path)
{
    struct file_stamp stamp = {0};
    file_stamp(path, &stamp);
    return ((version * 1000003 + stamp.inode) * 1000003 + stamp.size) * 1000003 + stamp.changed_ns;
}

uint64_t version_with_input(uint64_t version, const char *path, bool as_frames)
{
    struct strings pictures = {0};
    lcdkit_error ignored;
    if (is_folder(path))
        folder_add_pictures(path, as_frames, &(struct notes){0}, &pictures, &ignored);
    for (size_t i = 0; i < pictures.count; i++)
        version = version_with_file(version, pictures.items[i]);
    strings_free(&pictures);
    return version_with_file(version, path);
}

bool watch_was_saved(struct watch *watch, uint64_t version)
{
    const uint64_t before = watch->seen;
    watch->seen = version;
    if (watch->seen != before || watch->seen == watch->shown)
        return false;
    watch->shown = watch->seen;
    return true;
}
