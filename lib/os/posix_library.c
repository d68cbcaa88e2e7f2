#include "os/os.h"

#include <dlfcn.h>
#include <string.h>

bool library_load(const char *name, int32_t version, const char *names, void *functions)
{
    char word[96];
    void *library = NULL;
#ifdef __APPLE__
    /* The loader does not look where Homebrew and MacPorts install. */
    static const char *const folders[] = {"", "/opt/homebrew/lib/", "/usr/local/lib/",
                                          "/opt/local/lib/"};
    for (size_t i = 0; !library && i < COUNT_OF(folders); i++) {
        snprintf(word, sizeof word, "%slib%s.%d.dylib", folders[i], name, version);
        library = dlopen(word, RTLD_LAZY | RTLD_LOCAL);
    }
#else
    snprintf(word, sizeof word, "lib%s.so.%d", name, version);
    library = dlopen(word, RTLD_LAZY | RTLD_LOCAL);
#endif
    for (uint8_t *slot = functions; library && *names; slot += sizeof(void *)) {
        const size_t length = strcspn(names, " ");
        snprintf(word, sizeof word, "%.*s", (int)length, names);
        names += length + (names[length] == ' ');
        const void *address = dlsym(library, word);
        if (!address)
            return false;
        memcpy(slot, &address, sizeof address);
    }
    return library != NULL;
}
