/* The bytes of a font array, which the fuzzer could hardly reach through their spelling in C. */
#include "core/buffer.h"
#include "fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct buffer text = {0};
    buffer_text(&text, size % 2 ? "GLCDFONTDECL(a) = {" : "char a[] = {");
    for (size_t i = 0; i < size; i++)
        buffer_printf(&text, "%d,", data[i]);
    buffer_text(&text, "};");
    fuzz_source_font(text.data, text.size);
    buffer_free(&text);
    return 0;
}
