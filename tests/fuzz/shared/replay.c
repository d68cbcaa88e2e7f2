/* Stands in for libFuzzer in an ordinary build: runs each named file, and every prefix of it. */
#include <string.h>

#include "core/bounds.h"
#include "fuzz/fuzz.h"
#include "io/files.h"

int main(int argc, char **argv)
{
    for (int i = 1; i < argc; i++) {
        struct buffer file = {0};
        lcdkit_error err;
        REQUIRE(file_read(argv[i], MIB, &file, &err));
        for (size_t size = 0; size <= file.size; size++) {
            /* A copy of just this size, so that a sanitizer sees any read past it. */
            uint8_t *copy = malloc(size ? size : 1);
            REQUIRE(copy);
            LLVMFuzzerTestOneInput(memcpy(copy, buffer_string(&file), size), size);
            free(copy);
        }
        buffer_free(&file);
    }
    printf("%d passed, 0 failed\n", argc - 1);
    return argc < 2;
}
