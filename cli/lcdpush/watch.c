#include "lcdpush/watch.h"

#include "os/os.h"

uint64_t version_with_file(uint64_t version, const char *path)
{
    struct file_stamp stamp = {0};
    file_stamp(path, &stamp);
    return ((version * 1000003 + stamp.inode) * 1000003 + stamp.size) * 1000003 + stamp.changed_ns;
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
