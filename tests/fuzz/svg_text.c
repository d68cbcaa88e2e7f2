#include "image/svg_text.h"
#include "fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *text = fuzz_string(data, size);
    lcdkit_error err;
    svg_recognise(data, size);
    if (!svg_check_pictures(text, &err))
        fuzz_check_message(NULL, err.message);
    free(text);
    return 0;
}
