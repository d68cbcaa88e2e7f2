#include "font/font_file.h"

#include "core/bounds.h"
#include "core/path.h"
#include "font/bdf_text.h"
#include "io/files.h"
#include "io/gzip.h"

static bool replace(struct buffer *contents, struct buffer *replacement, lcdkit_error *err)
{
    buffer_free(contents);
    *contents = *replacement;
    *replacement = (struct buffer){0};
    return buffer_ok(contents, err);
}

bool font_file_read(const char *path, struct buffer *contents, lcdkit_error *err)
{
    if (!file_read(path, MAX_FILE_BYTES, contents, err))
        return false;
    struct buffer next = {0};
    bool ok = contents->size > 0 || fail(err, "it is empty");
    if (ok && is_gzip(contents->data, contents->size))
        ok = gunzip(contents->data, contents->size, &next, err) && replace(contents, &next, err);
    if (ok && is_bdf(contents))
        ok = bdf_tidy(contents, &next, err) && replace(contents, &next, err);
    buffer_free(&next);
    if (!ok)
        buffer_free(contents);
    return ok || fail_within(err, "%s", path_label(path));
}
