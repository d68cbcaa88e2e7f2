/* Noticing that files have been saved. */
#ifndef CLI_LCDPUSH_WATCH_H
#define CLI_LCDPUSH_WATCH_H

#include <stdbool.h>
#include <stdint.h>

/* Polling by name, unlike inotify, follows an editor's rename and works on any file system. */
struct watch {
    uint64_t shown, seen;
};

/* Mixes the state of one more file into a version, which starts as 0. */
uint64_t version_with_file(uint64_t version, const char *path);
/* The same for a file, or for the pictures of a folder as folder_add_pictures() finds them. */
uint64_t version_with_input(uint64_t version, const char *path, bool as_frames);
/* True once the version has changed and then stood still for one look. */
bool watch_was_saved(struct watch *watch, uint64_t version);

#endif
