#include "convert/decode_raw.h"

#include <stdio.h>
#include <string.h>

#include "core/parse.h"
#include "core/path.h"
#include "emit/identifier.h"
#include "image/read.h"

static bool is_named_raw(const char *path)
{
    return same_word(path_extension(path), ".bin");
}

bool is_raw_file(const char *path, const struct buffer *file)
{
    const char *start = buffer_string(file);
    const bool is_utf16 = strncmp(start, "\xFF\xFE", 2) == 0 || strncmp(start, "\xFE\xFF", 2) == 0;
    bool has_control = false;
    for (size_t i = 0; i < file->size; i++)
        has_control |= file->data[i] < '\t';
    return is_named_raw(path) || (has_control && !is_utf16);
}

bool source_from_raw(const lcdkit_options *options, const char *path, const struct buffer *file,
                     struct c_source *source, lcdkit_error *err)
{
    if (!is_named_raw(path) && image_is_picture(file->data, file->size))
        return fail(err, "this is a picture file, not C source; to convert it, leave out 'decode'");
    if (!options->width)
        return fail(err, "this is binary data, not C source; if it holds only the bytes of a "
                         "picture, give --size WxH, and its layout with --from");
    struct c_array *array = source->arrays = allocate(1, sizeof *array, err);
    if (!array)
        return false;
    source->array_count = 1;
    char name[IDENTIFIER_SIZE];
    identifier_from_path(path_is_standard(path) ? "" : path, "image", name);
    snprintf(array->name, sizeof array->name, "%s", name);
    array->element_bits = 8;
    buffer_add(&array->bytes, file->data, file->size);
    return buffer_ok(&array->bytes, err);
}
