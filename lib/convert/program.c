#include "convert/program.h"

#include <string.h>

#include "convert/encode.h"
#include "core/path.h"
#include "emit/c_firmware_guide.h"
#include "emit/identifier.h"

enum { COMMENT_WIDTH = 80 };

#define SEE_COMMENT "The comment at the top of the file explains how to use the data.\n"

/* `job` has written the header and its lines. `reason` says why there is no sketch. */
static void add_function(const struct emit_job *job, const char *reason, struct buffer *out)
{
    const struct target *target = job->art->target;
    const struct buffer *lines = job->lines->once.size ? &job->lines->once : &job->lines->again;
    const char *header = job->path ? path_base(job->path) : "screen.h";
    if (target->add_start) {
        struct buffer safe = {0};
        buffer_text(&safe, "This is not a whole sketch: ");
        c_add_comment_text(&safe, reason);
        buffer_text(&safe, ".");
        buffer_wrap(out, buffer_string(&safe), "// ", "// ", COMMENT_WIDTH);
        out->failed |= safe.failed;
        buffer_free(&safe);
    }
    if (strstr(buffer_string(lines), "<stdio.h>"))
        buffer_text(out, "#include <stdio.h>\n");
    if (strstr(buffer_string(lines), "lcdconv firmware"))
        buffer_printf(out, "#include \"%s\"\n", firmware_library_beside(header));
    buffer_printf(out, "#include \"%s\"\n\n", header);
    if (lines->size == 0) {
        buffer_text(out, "// " SEE_COMMENT);
        return;
    }
    struct buffer name = {0};
    buffer_text(&name, "drawScreen");
    while (!name.failed && strstr(buffer_string(&job->out), buffer_string(&name)))
        buffer_text(&name, "2");
    buffer_printf(out, "void %s(void)\n{\n", buffer_string(&name));
    lines_indent(out, "    ", lines);
    buffer_text(out, "}\n");
    out->failed |= name.failed;
    buffer_free(&name);
}

static bool add_from_lines(const lcdkit_asset *asset, struct emit_job job, enum format format,
                           const char *reason, struct buffer *out, lcdkit_error *err)
{
    struct firmware_lines lines = {0};
    job.lines = &lines;
    const bool ok = asset_emit(asset, &job, format, err);
    if (ok && format == FORMAT_C)
        add_function(&job, reason, out);
    else if (ok && lines.once.size)
        lines_indent(out, "", &lines.once);
    else if (ok)
        buffer_text(out, "# " SEE_COMMENT);
    firmware_lines_free(&lines);
    buffer_free(&job.out);
    return ok;
}

bool asset_add_program(const lcdkit_asset *asset, const char *path, enum format format,
                       struct buffer *out, lcdkit_error *err)
{
    const struct notes silent = {0};
    lcdkit_asset quiet = *asset;
    quiet.art.notes = &silent;
    char name[IDENTIFIER_SIZE];
    identifier_from_path(path ? path : "", "screen", name);
    const struct emit_job job = {.path = path, .default_name = name, .is_side_view = true};
    struct emit_job sketch = job;
    lcdkit_error reason = {0};
    const bool has_sketch = format != FORMAT_PY && asset_emit(&quiet, &sketch, FORMAT_INO, &reason);
    if (has_sketch)
        buffer_add(out, sketch.out.data, sketch.out.size);
    buffer_free(&sketch.out);
    return (has_sketch || add_from_lines(&quiet, job, format == FORMAT_PY ? FORMAT_PY : FORMAT_C,
                                         reason.message, out, err)) &&
           buffer_ok(out, err);
}
