#include <lcdkit/lcdkit.h>
#include <stdio.h>

#include "fuzz/fuzz.h"

static void decode(const char *path, const char *size)
{
    lcdkit_options *options;
    lcdkit_asset *asset;
    lcdkit_error err;
    REQUIRE(lcdkit_options_new(&options, &err) == LCDKIT_OK);
    REQUIRE(!size || lcdkit_options_set(options, "size", size, &err) == LCDKIT_OK);
    if (lcdkit_asset_from_header(options, path, &asset, &err) != LCDKIT_OK)
        fuzz_check_message(NULL, err.message);
    static const char *const formats[] = {"c", "bin", "pbm", "xbm", "term"};
    for (size_t i = 0; asset && i < COUNT_OF(formats); i++) {
        uint8_t *bytes;
        size_t length;
        lcdkit_asset_encode(asset, formats[i], &bytes, &length, &err);
        free(bytes);
    }
    lcdkit_asset_free(asset);
    lcdkit_options_free(options);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    FILE *file = tmpfile();
    REQUIRE(file && fwrite(data, 1, size, file) == size && fseek(file, 0, SEEK_SET) == 0);
    char path[32];
    snprintf(path, sizeof path, "/dev/fd/%d", fileno(file));
    decode(path, NULL);
    decode(path, "2x8");
    fclose(file);
    return 0;
}
