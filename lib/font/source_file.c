#include "font/source_file.h"

#include <string.h>

#include "core/bounds.h"
#include "core/parse.h"
#include "core/path.h"
#include "font/bdf_text.h"
#include "io/encoding.h"
#include "io/files.h"

bool is_c_source(const struct buffer *file)
{
    const bool is_wide = text_wide_encoding(file->data, file->size) != NULL;
    const bool is_text = is_wide || !memchr(file->data, '\0', file->size);
    const bool is_type1 = strncmp(buffer_string(file), "%!", 2) == 0;
    return is_text && !is_bdf(file) && !is_type1 &&
           (memchr(file->data, '=', file->size) || memchr(file->data, '{', file->size));
}

bool source_file_parse(const char *path, const struct buffer *file, struct c_source *source,
                       struct strings *files, lcdkit_error *err)
{
    if (!c_source_parse(file->data, file->size, source, err))
        return false;
    const bool is_half =
        source->generated_comment.size && (!source->array_count || !source->macro_count);
    const char *extension = path_extension(path);
    if (!is_half || (!same_word(extension, ".c") && !same_word(extension, ".h")))
        return true;
    struct buffer name = {0}, other = {0};
    buffer_add(&name, path, strlen(path) - 1);
    buffer_text(&name, same_word(extension, ".c") ? "h" : "c");
    const bool ok = buffer_ok(&name, err) &&
                    file_read(buffer_string(&name), MAX_FILE_BYTES, &other, err) &&
                    strings_add(files, buffer_string(&name), err) &&
                    c_source_parse(other.data, other.size, source, err);
    buffer_free(&name);
    buffer_free(&other);
    return ok;
}
