#include "image/svg_text.h"
#include "fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct buffer text = {0};
    lcdkit_error err;
    svg_recognise(data, size);
    if (!svg_prepare(data, size, &(struct notes){0}, &text, &err))
        fuzz_check_message(NULL, err.message);
    buffer_free(&text);
    return 0;
}
