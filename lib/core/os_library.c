#include "core/os.h"

#include <dlfcn.h>
#include <string.h>

bool library_load(const char *name, int32_t version, const char *names, void *functions)
{
    char word[96];
#ifdef __APPLE__
    snprintf(word, sizeof word, "lib%s.%d.dylib", name, version);
#else
    snprintf(word, sizeof word, "lib%s.so.%d", name, version);
#endif
    void *library = dlopen(word, RTLD_LAZY | RTLD_LOCAL);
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
