#include "convert/output.h"

#include <stdlib.h>
#include <string.h>

#include "convert/encode.h"
#include "core/bounds.h"
#include "core/parse.h"
#include "core/path.h"
#include "core/string_set.h"
#include "emit/c_file.h"
#include "emit/identifier.h"
#include "io/files.h"
#include "os/pipeline.h"

struct pending {
    char *path;
    struct buffer bytes;
    bool direct, is_depfile;
    struct needed_library library; /* of a sketch */
};

struct lcdkit_output {
    struct pending *files;
    size_t count;
    struct strings inputs, targets;
    struct string_set read, written; /* by identity, since one file can have many names */
};

lcdkit_status lcdkit_output_new(lcdkit_output **output, lcdkit_error *err)
{
    *output = allocate(1, sizeof **output, err);
    return status_of(*output, err);
}

void lcdkit_output_free(lcdkit_output *output)
{
    if (!output)
        return;
    for (size_t i = 0; i < output->count; i++) {
        free(output->files[i].path);
        buffer_free(&output->files[i].bytes);
        buffer_free(&output->files[i].library.command);
    }
    free(output->files);
    strings_free(&output->inputs);
    strings_free(&output->targets);
    string_set_free(&output->read);
    string_set_free(&output->written);
    free(output);
}

static bool is_also_input(const char *path, lcdkit_error *err)
{
    return fail(
        err, "%s: it is both an input and an output, and would be lost; choose another output name",
        path_label(path));
}

static bool add_input(lcdkit_output *output, const char *path, lcdkit_error *err)
{
    struct buffer identity = {0};
    const bool exists = file_identity(path, &identity) || is_folder(path);
    const char *key = buffer_string(&identity);
    bool ok = !string_set_has(&output->written, key) || is_also_input(path, err);
    if (ok && exists && !string_set_has(&output->read, key))
        ok = string_set_add(&output->read, key, err) &&
             (path_is_standard(path) || strings_add(&output->inputs, path, err));
    buffer_free(&identity);
    return ok;
}

static bool claim(lcdkit_output *output, const char *path, lcdkit_error *err)
{
    struct buffer identity = {0};
    file_identity(path, &identity);
    const char *key = buffer_string(&identity);
    bool ok = !string_set_has(&output->read, key) || is_also_input(path, err);
    if (ok && string_set_has(&output->written, key))
        ok = fail(err, "%s: two outputs have this name; choose another for one of them", path);
    ok = ok && string_set_add(&output->written, key, err);
    buffer_free(&identity);
    return ok;
}

/* Takes over `bytes` on success. */
static bool add_file(lcdkit_output *output, const char *path, struct buffer *bytes, bool is_depfile,
                     lcdkit_error *err)
{
    const bool direct = staged_is_direct(path);
    if (!direct &&
        (!claim(output, path, err) || (!is_depfile && !strings_add(&output->targets, path, err))))
        return false;
    struct pending *files = list_grow(output->files, output->count, sizeof *files, err);
    if (!files)
        return false;
    output->files = files;
    char *copy = copy_string(path, err);
    if (copy) {
        files[output->count++] = (struct pending){copy, *bytes, direct, is_depfile, {0}};
        *bytes = (struct buffer){0};
    }
    return copy != NULL;
}

static bool choose_format(const lcdkit_asset *asset, const char *path, bool terminal,
                          enum format *format, lcdkit_error *err)
{
    int32_t index;
    lcdkit_error ignored;
    if (asset->options->format != UNSET)
        *format = (enum format)asset->options->format;
    else if (parse_choice(path_extension(path),
                          ".jpg|.jpeg|.svg|.webp|.tif|.tiff|.pgm|.ppm|.ttf|.otf", &index, &ignored))
        return fail_usage(err,
                          "%s: lcdkit does not write that format; use .png or .gif for a preview, "
                          ".pbm or .bmp for "
                          "the dots, or give -f",
                          path);
    else if (parse_choice(path_extension(path),
                          ".rs|.go|.zig|.js|.ts|.java|.kt|.cs|.swift|.lua|.rb|.pas|.bas|.ads|.adb|."
                          "nim|.asm|.s|.v|.sv|.vhd|.vhdl|.json|.mpy",
                          &index, &ignored))
        return fail_usage(err,
                          "%s: lcdkit does not write that language; write a .bin file (-f bin) and "
                          "embed it, as Rust's include_bytes! does",
                          path);
    else if (!format_of_extension(path_extension(path), format))
        *format =
            terminal && asset->default_format == FORMAT_PBM ? FORMAT_TERM : asset->default_format;
    if (terminal && format_has(*format, FORMAT_IS_BINARY))
        return fail_usage(err, "binary output would garble the terminal; give -o FILE or a pipe, "
                               "or -f term for a preview");
    return true;
}

/* x.h comes unasked with x.c, so it must not take the place of something that a person wrote. */
static bool name_header(const char *path, struct buffer *header, lcdkit_error *err)
{
    buffer_printf(header, "%.*s.h", (int)(path_extension(path) - path), path);
    const char *name = buffer_string(header);
    if (!c_check_include(name, err))
        return false;
    struct file_stamp stamp;
    struct buffer old = {0};
    const bool exists = file_stamp(name, &stamp) && stamp.size > 0;
    const bool ok = !exists || (file_read(name, MAX_FILE_BYTES, &old, err) &&
                                (strstr(buffer_string(&old), GENERATED_MARK) ||
                                 fail(err,
                                      "%s: lcdconv did not write this file, and %s would replace "
                                      "it; remove it or choose another name",
                                      name, path)));
    buffer_free(&old);
    return ok;
}

static bool holds_bytes(const char *path, const struct buffer *bytes)
{
    struct file_stamp stamp;
    if (!file_stamp(path, &stamp) || stamp.size != bytes->size)
        return false;
    struct buffer old = {0};
    lcdkit_error ignored;
    const bool same = file_read(path, bytes->size, &old, &ignored) && old.size == bytes->size &&
                      memcmp(buffer_string(&old), buffer_string(bytes), old.size) == 0;
    buffer_free(&old);
    return same;
}

/* The file may hold a person's work by now, unless it has just the bytes that would be written. */
static bool check_not_edited(const char *path, const struct buffer *bytes, lcdkit_error *err)
{
    struct file_stamp stamp;
    if (staged_is_direct(path) || !file_stamp(path, &stamp) || stamp.size == 0 ||
        holds_bytes(path, bytes))
        return true;
    return fail(err,
                "%s: this sketch may hold your changes, so lcdconv does not replace it; remove it "
                "or choose another name",
                path);
}

static bool add_asset(lcdkit_output *output, const lcdkit_asset *asset, const char *path,
                      lcdkit_error *err)
{
    const char *no_colour = getenv("NO_COLOR");
    char name[IDENTIFIER_SIZE];
    identifier_from_path(staged_is_direct(path) ? "" : path, "screen", name);
    struct needed_library library = {0};
    struct emit_job job = {.path = path, .default_name = name, .columns = terminal_columns(path)};
    job.library = &library;
    job.colour = job.columns > 0 && !(no_colour && *no_colour);

    enum format format = FORMAT_C;
    struct buffer header = {0};
    bool ok = (*path || fail_usage(err, "the output name is empty")) &&
              choose_format(asset, path, job.columns > 0, &format, err);
    for (size_t i = 0; ok && i < asset->inputs.count; i++)
        ok = add_input(output, asset->inputs.items[i], err);
    if (ok && format == FORMAT_C && same_word(path_extension(path), ".c")) {
        ok = name_header(path, &header, err);
        job.header_name = path_base(buffer_string(&header));
    }
    ok = ok && asset_emit(asset, &job, format, err) &&
         (!format_has(format, FORMAT_IS_EDITED) || check_not_edited(path, &job.out, err)) &&
         add_file(output, path, &job.out, false, err) &&
         (!job.header_name || add_file(output, buffer_string(&header), &job.header, false, err));
    if (ok)
        output->files[output->count - 1].library = library;
    else
        buffer_free(&library.command);
    buffer_free(&job.out);
    buffer_free(&job.header);
    buffer_free(&header);
    return ok;
}

lcdkit_status lcdkit_output_add(lcdkit_output *output, const lcdkit_asset *asset, const char *path,
                                lcdkit_error *err)
{
    return status_of(add_asset(output, asset, path, err), err);
}

lcdkit_status lcdkit_output_add_input(lcdkit_output *output, const char *path, lcdkit_error *err)
{
    return status_of(add_input(output, path, err), err);
}

static bool add_rule_name(struct buffer *out, const char *name, lcdkit_error *err)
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

/* Fails for a name that would mean something else in a rule and cannot be escaped for both. */
static bool depfile_write(const struct strings *outputs, const struct strings *inputs,
                          struct buffer *out, lcdkit_error *err)
{
    bool ok = outputs->count > 0 || fail_usage(err, "--depfile needs an output file; give -o");
    for (size_t i = 0; ok && i < outputs->count; i++) {
        buffer_text(out, i ? " " : "");
        ok = add_rule_name(out, outputs->items[i], err);
    }
    buffer_text(out, ":");
    for (size_t i = 0; ok && i < inputs->count; i++) {
        buffer_text(out, " \\\n  ");
        ok = add_rule_name(out, inputs->items[i], err);
    }
    buffer_text(out, "\n");
    /* An empty rule for each input, so that deleting one does not stop make. */
    for (size_t i = 0; ok && i < inputs->count; i++) {
        ok = add_rule_name(out, inputs->items[i], err);
        buffer_text(out, ":\n");
    }
    return ok && buffer_ok(out, err);
}

lcdkit_status lcdkit_output_add_depfile(lcdkit_output *output, const char *path, lcdkit_error *err)
{
    struct buffer rules = {0};
    const bool ok = depfile_write(&output->targets, &output->inputs, &rules, err) &&
                    add_file(output, path, &rules, true, err);
    buffer_free(&rules);
    return status_of(ok, err);
}

static bool is_current(const struct pending *file)
{
    return !file->direct && holds_bytes(file->path, &file->bytes);
}

static bool check_all(const lcdkit_output *output, lcdkit_error *err)
{
    struct buffer stale = {0};
    size_t compared = 0, count = 0;
    for (const struct pending *file = output->files; file < output->files + output->count; file++) {
        if (file->direct || file->is_depfile)
            continue;
        compared++;
        if (!is_current(file) && ++count <= 20)
            buffer_join(&stale, ", ", file->path);
    }
    if (compared == 0)
        return fail_usage(err, "--check has nothing to compare, since no output is a file; give "
                               "each output a file with -o");
    if (count)
        error_set(err, LCDKIT_ERROR_MISMATCH,
                  "%zu output%s stale or missing (%s%s); run it again without --check", count,
                  count == 1 ? " is" : "s are", buffer_string(&stale), count > 20 ? ", ..." : "");
    buffer_free(&stale);
    return count == 0;
}

static bool stage(struct staged_file *staged, const struct pending *file, lcdkit_error *err)
{
    if (!staged_open(staged, file->path, err))
        return false;
    staged_write(staged, file->bytes.data, file->bytes.size);
    return staged_close(staged, err);
}

struct writing {
    const lcdkit_output *output;
    bool only_changed;
    struct staged_file *staged;
};

static bool stage_file(void *context, size_t index, size_t worker, lcdkit_error *err)
{
    (void)worker;
    const struct writing *writing = context;
    const struct pending *file = &writing->output->files[index];
    return file->direct || (writing->only_changed && is_current(file)) ||
           stage(&writing->staged[index], file, err);
}

static bool write_all(const lcdkit_output *output, bool only_changed, lcdkit_error *err)
{
    struct staged_file *staged = allocate(output->count, sizeof *staged, err);
    enum { FEW_FILES = 8, LEAD = 64 };
    struct writing writing = {output, only_changed, staged};
    const struct pipeline pipeline = {
        output->count, LEAD, output->count > FEW_FILES ? MOST_WORKERS : 1,
        stage_file,    NULL, .context = &writing};
    bool ok = staged && pipeline_run(&pipeline, err);
    for (size_t i = 0; ok && i < output->count; i++)
        ok = !output->files[i].direct || stage(&staged[i], &output->files[i], err);
    for (size_t i = 0; staged && i < output->count; i++) {
        ok = ok && staged_commit(&staged[i], err);
        staged_free(&staged[i]);
    }
    free(staged);
    return ok;
}

lcdkit_status lcdkit_output_write(const lcdkit_output *output, lcdkit_write_mode mode,
                                  lcdkit_error *err)
{
    return status_of(mode == LCDKIT_WRITE_NOTHING
                         ? check_all(output, err)
                         : write_all(output, mode == LCDKIT_WRITE_CHANGED, err),
                     err);
}

static void note_missing_library(const struct pending *sketch, const struct notes *notes)
{
    struct buffer path = {0}, word = {0};
    path_beside(&path, sketch->path, sketch->library.name);
    add_shell_word(&word, buffer_string(&path));
    if (!file_exists(buffer_string(&path)))
        note(notes, "%s also needs the firmware library in its folder; write it with: %s -o%s",
             sketch->path, buffer_string(&sketch->library.command), buffer_string(&word));
    buffer_free(&path);
    buffer_free(&word);
}

void output_note_missing_libraries(const lcdkit_output *output, const struct notes *notes)
{
    for (size_t i = 0; i < output->count; i++)
        if (output->files[i].library.name && !output->files[i].direct)
            note_missing_library(&output->files[i], notes);
}
