#include "font/font_file.h"

#include <string.h>

#include "core/bounds.h"
#include "core/parse.h"
#include "core/path.h"
#include "font/bdf_text.h"
#include "io/encoding.h"
#include "io/files.h"
#include "io/gzip.h"

static bool replace(struct buffer *contents, struct buffer *replacement, lcdkit_error *err)
{
    buffer_free(contents);
    *contents = *replacement;
    *replacement = (struct buffer){0};
    return buffer_ok(contents, err);
}

/* It begins with the length of its first table, and that table's name. */
static bool is_lvgl_binary(const struct buffer *file)
{
    return file->size >= 8 && memcmp(file->data + 1, "\0\0\0head", 7) == 0;
}

bool font_file_read(const char *path, struct buffer *contents, lcdkit_error *err)
{
    if (!file_read(path, MAX_FILE_BYTES, contents, err))
        return false;
    struct buffer next = {0};
    bool ok = contents->size > 0 || fail(err, "it is empty");
    if (ok && is_lvgl_binary(contents))
        ok = fail(err, "this is a binary font of LVGL, which cannot be read; give the original "
                       "font file, or run lv_font_conv again with --bpp 1 --format lvgl");
    if (ok && is_gzip(contents->data, contents->size))
        ok = gunzip(contents->data, contents->size, &next, err) && replace(contents, &next, err);
    if (ok && is_bdf(contents))
        ok = bdf_tidy(contents, &next, err) && replace(contents, &next, err);
    buffer_free(&next);
    if (!ok)
        buffer_free(contents);
    return ok || fail_within(err, "%s", path_label(path));
}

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
