/* The input is a screen file. It is loaded, drawn and compiled. */
#include <lcdkit/lcdkit.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "core/buffer.h"
#include "fuzz/fuzz.h"

/* The files that an input may name. They are alone in the folder of the screen file. */
static const char *const companions[][2] = {
    {"a.pbm", "P1 4 2 1001 0110"},
    {"a.csv", "id,en,de\ntitle,Menu,Größe\non,On,An\nreading,At {n},{n} Grad\n"},
};
static const char screen_name[] = "ui.lcd";
static char folder[] = "/tmp/lcdkit-fuzz-XXXXXX";

struct path {
    char text[sizeof folder + 16];
};

static struct path path_of(const char *name)
{
    struct path path;
    snprintf(path.text, sizeof path.text, "%s/%s", folder, name);
    return path;
}

static void write_file(const char *name, const void *data, size_t size)
{
    FILE *file = fopen(path_of(name).text, "wb");
    REQUIRE(file && fwrite(data, 1, size, file) == size && fclose(file) == 0);
}

static void remove_folder(void)
{
    for (size_t i = 0; i < COUNT_OF(companions); i++)
        remove(path_of(companions[i][0]).text);
    remove(path_of(screen_name).text);
    remove(folder);
}

static void make_folder(void)
{
    REQUIRE(mkdtemp(folder) && atexit(remove_folder) == 0);
    for (size_t i = 0; i < COUNT_OF(companions); i++)
        write_file(companions[i][0], companions[i][1], strlen(companions[i][1]));
}

static void encode(const lcdkit_screen *screen, const char *format)
{
    lcdkit_asset *asset = NULL;
    lcdkit_error err;
    uint8_t *bytes = NULL;
    size_t size;
    if (lcdkit_asset_from_screen(screen, &asset, &err) != LCDKIT_OK ||
        lcdkit_asset_encode(asset, format, &bytes, &size, &err) != LCDKIT_OK)
        fuzz_check_message(NULL, err.message);
    free(bytes);
    lcdkit_asset_free(asset);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static bool has_folder;
    if (!has_folder)
        make_folder();
    has_folder = true;
    /* Without a slash, a name cannot lead out of the folder. */
    if (memchr(data, '/', size))
        return 0;
    write_file(screen_name, data, size);
    REQUIRE(freopen("/dev/null", "rb", stdin));

    lcdkit_options *options;
    lcdkit_screen *screen;
    lcdkit_error err;
    REQUIRE(lcdkit_options_new(&options, &err) == LCDKIT_OK);
    lcdkit_options_on_note(options, fuzz_check_message, NULL);
    if (lcdkit_screen_load(options, path_of(screen_name).text, &screen, &err) == LCDKIT_OK) {
        encode(screen, "c");
        if (lcdkit_screen_set(screen, "n", "-7 1234.5 3", &err) != LCDKIT_OK ||
            lcdkit_screen_set(screen, "t", "Wróć\n温度 {n} %s", &err) != LCDKIT_OK)
            fuzz_check_message(NULL, err.message);
        REQUIRE(lcdkit_screen_set(screen, "time_ms", "4294967295", &err) == LCDKIT_OK);
        encode(screen, "bin");
    } else {
        fuzz_check_message(NULL, err.message);
    }
    lcdkit_screen_free(screen);
    lcdkit_options_free(options);
    return 0;
}
