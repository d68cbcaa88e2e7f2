#include "convert/depfile.h"

#include <string.h>

#include "core/path.h"

static bool add_name(struct buffer *out, const char *name, lcdkit_error *err)
{
    for (const char *c = name; *c; c++) {
        /* make and ninja take a drive as it is, and a backslash as an escape. */
        if (is_path_separator(*c) || (*c == ':' && c == name + 1 && is_path_separator('\\'))) {
            buffer_byte(out, *c == ':' ? ':' : '/');
            continue;
        }
        if ((uint8_t)*c < ' ' || strchr("\\;=|%*?[<>^`\"'&\x7F", *c) || (*c == '~' && c == name) ||
            (strchr("):", *c) && !c[1]))
            return fail(
                err,
                "%s: make and ninja cannot both be given a name with '%c' there; rename the file",
                name, *c);
        buffer_text(out, *c == '$' ? "$" : strchr(" #:", *c) ? "\\" : "");
        buffer_byte(out, (uint8_t)*c);
    }
    return true;
}

bool depfile_write(const struct strings *outputs, const struct strings *inputs, struct buffer *out,
                   lcdkit_error *err)
{
    bool ok = outputs->count > 0 || fail_usage(err, "--depfile needs an output file; give -o");
    for (size_t i = 0; ok && i < outputs->count; i++) {
        buffer_text(out, i ? " " : "");
        ok = add_name(out, outputs->items[i], err);
    }
    buffer_text(out, ":");
    for (size_t i = 0; ok && i < inputs->count; i++) {
        buffer_text(out, " \\\n  ");
        ok = add_name(out, inputs->items[i], err);
    }
    buffer_text(out, "\n");
    /* An empty rule for each input, so that deleting one does not stop make. */
    for (size_t i = 0; ok && i < inputs->count; i++) {
        ok = add_name(out, inputs->items[i], err);
        buffer_text(out, ":\n");
    }
    return ok && buffer_ok(out, err);
}
