#include "emit/c_file.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <zlib.h>

#include "core/parse.h"
#include "core/path.h"
#include "emit/embed.h"
#include "emit/form.h"
#include "emit/identifier.h"

enum { COMMENT_WIDTH = 80, BYTES_A_LINE = 12, LONGEST_PARAGRAPH = 4096 };
/* avr-gcc refuses an object whose size does not fit into a ptrdiff_t, which has 16 bits. */
enum { LARGEST_AVR_ARRAY_BYTES = INT16_MAX };

void c_add_comment_text(struct buffer *out, const char *text)
{
    char safe[LONGEST_PARAGRAPH];
    make_printable(text, safe, sizeof safe);
    for (const char *c = safe; *c; c++) {
        buffer_byte(out, (uint8_t)*c);
        /* Comment marks and trigraphs are split, and no line may end in a backslash. */
        if ((c[0] == '*' && c[1] == '/') || (c[0] == '/' && c[1] == '*') ||
            (c[0] == '?' && c[1] == '?'))
            buffer_text(out, " ");
        if (c[0] == '\\' && (c[1] == ' ' || c[1] == '\0'))
            buffer_text(out, "''");
    }
}

bool c_check_include(const char *path, lcdkit_error *err)
{
    char printable[512];
    make_printable(path_base(path), printable, sizeof printable);
    if (strcmp(printable, path_base(path)) != 0 || strpbrk(printable, "\"\\") ||
        strstr(printable, "??"))
        return fail_usage(
            err, "%s: that name cannot stand in an #include line; choose a plainer one", path);
    return true;
}

void c_describe(struct c_file *file, const char *format, ...)
{
    char text[LONGEST_PARAGRAPH];
    va_list args;
    va_start(args, format);
    vsnprintf(text, sizeof text, format, args);
    va_end(args);
    struct buffer safe = {0};
    c_add_comment_text(&safe, text);
    buffer_wrap(&file->comment, buffer_string(&safe), " * ", " * ", COMMENT_WIDTH);
    buffer_text(&file->comment, " *\n");
    file->comment.failed |= safe.failed;
    buffer_free(&safe);
}

void c_describe_call(struct c_file *file, const char *call, struct call_names names)
{
    const struct target *target = file->job->art->target;
    const bool is_foreign = target_is_foreign(target);
    buffer_printf(&file->comment, " * Draw it %s%s:\n", is_foreign ? "with " : "like this",
                  is_foreign ? target->name : "");
    draw_call_add(file->job, call, &names, " *     ", &file->comment);
    buffer_text(&file->comment, " *\n");
}

void c_describe_layout(struct c_file *file, struct packing packing)
{
    const struct layout_info *info = layout_info(packing.layout);
    char dots[32] = "";
    if (info->takes_hp)
        snprintf(dots, sizeof dots, ", %d dots a byte", packing.hp ? packing.hp : 8);
    const struct panel *panel = file->job->art->panel;
    c_describe(file, "%s%s: %s. A 1 is a driven dot, %s.", layout_heading(packing.layout).text,
               dots, info->description,
               panel && panel->glass->negative ? "which is light on this glass"
                                               : "which is dark on positive glass");
}

void c_begin_sequence(struct c_file *file, const struct sequence *sequence)
{
    file->name = name_of(file->job, sequence);
    file->origin = sequence->origin;
}

void c_begin_shared(struct c_file *file, const char *name)
{
    file->name = name;
    file->origin = NULL;
}

static void record(struct c_file *file, const char *name)
{
    if (identifier_is_standard(name))
        names_reserve_word(&file->job->names, name);
    names_record(&file->job->names, name, file->origin);
}

void c_record_name(struct c_file *file, const char *suffix)
{
    struct c_name name;
    snprintf(name.text, sizeof name.text, "%s%s", file->name, suffix);
    record(file, name.text);
}

void c_add_support(struct c_file *file, const char *source)
{
    names_reserve(&file->job->names, source);
    buffer_text(&file->declarations, source);
}

void c_begin_define(struct c_file *file, const char *suffix)
{
    struct c_name macro;
    snprintf(macro.text, sizeof macro.text, "%s_%s", file->name, suffix);
    for (char *c = macro.text; *c; c++)
        *c = ascii_upper(*c);
    record(file, macro.text);
    if (identifier_is_integer_width(macro.text))
        buffer_printf(&file->declarations, "#undef %s\n", macro.text);
    buffer_printf(&file->declarations, "#define %s ", macro.text);
}

void c_define(struct c_file *file, const char *suffix, int64_t value)
{
    c_begin_define(file, suffix);
    buffer_printf(&file->declarations, "%" PRId64 "\n", value);
}

struct buffer *c_data(struct c_file *file)
{
    return file->job->header_name ? &file->definitions : &file->declarations;
}

static void add_declaration(struct buffer *out, const char *name,
                            const struct c_declaration *declaration)
{
    buffer_printf(out, "const %s %s%s", declaration->type ? declaration->type : "uint8_t", name,
                  declaration->suffix ? declaration->suffix : "");
    for (size_t i = 0; i < COUNT_OF(declaration->dimensions); i++)
        if (declaration->dimensions[i])
            buffer_printf(out, "[%zu]", declaration->dimensions[i]);
    if (declaration->placement)
        buffer_printf(out, " %s", declaration->placement);
}

static size_t size_on_avr(const struct c_declaration *declaration)
{
    static const struct {
        const char *name;
        size_t size;
    } types[] = {{"uint32_t", 4},           {"char *const", 2},           {"char *const *const", 2},
                 {"uint8_t *const", 2},     {"lcdkit_picture *const", 2}, {"lcdkit_picture", 8},
                 {"lcdkit_font_range", 12}, {"lcdkit_font_glyph", 5},     {"lcdkit_style", 22}};
    size_t size = declaration->item_bytes ? declaration->item_bytes : 1;
    for (size_t i = 0; declaration->type && i < COUNT_OF(types); i++)
        size = strcmp(types[i].name, declaration->type) == 0 ? types[i].size : size;
    for (size_t i = 0; i < COUNT_OF(declaration->dimensions); i++)
        size *= declaration->dimensions[i] ? declaration->dimensions[i] : 1;
    return size;
}

/* The data of a screen is read by lcdkit's own code, whatever the library is. */
static bool library_reads_data(const struct c_file *file, enum target_ability how)
{
    return target_can(file->job->art->target, how) && !file->job->art->write_c;
}

static void begin_definition(struct c_file *file, struct c_declaration declaration)
{
    c_record_name(file, declaration.suffix ? declaration.suffix : "");
    if (declaration.type)
        names_reserve_word(&file->job->names, declaration.type);
    const size_t bytes = size_on_avr(&declaration);
    file->job->flash_bytes += bytes;
    if (bytes > file->largest_array_bytes) {
        file->largest_array_bytes = bytes;
        snprintf(file->largest_array.text, sizeof file->largest_array.text, "%s%s", file->name,
                 declaration.suffix ? declaration.suffix : "");
    }
    if (!declaration.placement && !library_reads_data(file, READS_PLAIN_DATA)) {
        declaration.placement = "LCDKIT_FLASH";
        file->uses_flash_macro = true;
    }
    if (file->job->header_name && !file->hides_data) {
        buffer_text(&file->declarations, "extern ");
        add_declaration(&file->declarations, file->name, &declaration);
        buffer_text(&file->declarations, ";\n\n");
    } else {
        buffer_text(c_data(file), "static ");
    }
    add_declaration(c_data(file), file->name, &declaration);
}

struct buffer *c_begin_array(struct c_file *file, struct c_declaration declaration)
{
    begin_definition(file, declaration);
    buffer_text(c_data(file), " = {\n");
    return c_data(file);
}

void c_define_string(struct c_file *file, const char *suffix, const struct buffer *bytes)
{
    begin_definition(file, (struct c_declaration){
                               .type = "char", .suffix = suffix, .dimensions = {bytes->size + 1}});
    buffer_text(c_data(file), " = ");
    c_add_string(c_data(file), bytes->data, bytes->size);
    buffer_text(c_data(file), ";\n");
    c_data(file)->failed |= bytes->failed;
}

void c_end_array(struct c_file *file)
{
    buffer_text(c_data(file), "};\n\n");
}

void c_add_bytes(struct buffer *out, const uint8_t *bytes, size_t size, size_t run, int32_t depth)
{
    static const char digits[] = "0123456789ABCDEF";
    const size_t line = run > 0 && run <= 16 ? run : BYTES_A_LINE;
    for (size_t at = 0; at < size;) {
        const size_t count = min_size(min_size(line, size - at), run ? run - at % run : line);
        for (int32_t i = 0; i < depth; i++)
            buffer_text(out, "    ");
        for (const size_t end = at + count; at < end; at++) {
            const char text[] = {'0',
                                 'x',
                                 digits[bytes[at] >> 4],
                                 digits[bytes[at] & 15],
                                 ',',
                                 at + 1 < end ? ' ' : '\n'};
            buffer_add(out, text, sizeof text);
        }
    }
}

void c_add_string(struct buffer *out, const uint8_t *bytes, size_t size)
{
    buffer_text(out, "\"");
    for (size_t i = 0; i < size; i++) {
        const uint8_t byte = bytes[i];
        /* Always three octal digits: a hexadecimal escape would swallow the letter after it. */
        if (byte < ' ' || byte > '~')
            buffer_printf(out, "\\%03o", byte);
        else if (byte == '"' || byte == '\\' || (byte == '?' && i > 0 && bytes[i - 1] == '?'))
            buffer_printf(out, "\\%c", byte);
        else
            buffer_byte(out, byte);
    }
    buffer_text(out, "\"");
}

void c_add_character(struct buffer *out, uint32_t code)
{
    buffer_text(out, "/* ");
    c_add_comment_text(out, name_character(code).text);
    buffer_text(out, " */\n");
}

static void add_part(struct buffer *out, const struct buffer *part)
{
    buffer_add(out, part->data, part->size);
    out->failed |= part->failed;
}

/* Compilers warn of such initialisers in C++, though they take them. */
static void add_data(struct buffer *out, const struct c_file *file, const struct buffer *data)
{
    static const char condition[] = "#if defined(__cplusplus) && defined(__GNUC__)\n";
    static const char *const warnings[] = {"pragmas", "unknown-warning-option", "pedantic",
                                           "c++20-extensions", "missing-field-initializers"};
    if (!library_reads_data(file, NAMES_MEMBERS)) {
        add_part(out, data);
        return;
    }
    buffer_printf(out, "/* The initialisers name their members, as in C. */\n%s", condition);
    buffer_text(out, "#pragma GCC diagnostic push\n");
    for (size_t i = 0; i < COUNT_OF(warnings); i++)
        buffer_printf(out, "#pragma GCC diagnostic ignored \"-W%s\"\n", warnings[i]);
    buffer_text(out, "#endif\n\n");
    add_part(out, data);
    buffer_printf(out, "%s#pragma GCC diagnostic pop\n#endif\n\n", condition);
}

static void add_opening_comment(struct buffer *out, const struct c_file *file)
{
    buffer_text(out, "/*\n");
    add_part(out, &file->comment);
    buffer_text(out, " * " GENERATED_MARK "\n *     ");
    c_add_comment_text(out, buffer_string(&file->job->art->command));
    buffer_text(out, "\n */\n");
}

/* The checksum turns two different headers of one name into an error, not a silent omission. */
static void add_guard(struct buffer *out, const struct c_file *file, const char *directive)
{
    const uLong checksum =
        crc32(0, (const Bytef *)buffer_string(&file->declarations), (uInt)file->declarations.size);
    buffer_printf(out, "#%s ", directive);
    add_capitals(out, file->name);
    buffer_printf(out, "_%08lX_H\n", checksum);
}

static void add_header(struct buffer *out, const struct c_file *file)
{
    const bool external = file->job->header_name != NULL;
    add_opening_comment(out, file);
    add_guard(out, file, "ifndef");
    add_guard(out, file, "define");
    buffer_printf(out, "\n#include <stdint.h>\n%s\n", file->includes ? file->includes : "");
    form_add_definition(file->job->art, out);
    if (file->uses_flash_macro)
        buffer_printf(out, "%s\n", embedded_text("firmware/flash.h"));
    buffer_text(out, external ? "#ifdef __cplusplus\nextern \"C\" {\n#endif\n\n" : "");
    if (external)
        add_part(out, &file->declarations);
    else
        add_data(out, file, &file->declarations);
    buffer_text(out, external ? "#ifdef __cplusplus\n}\n#endif\n\n#endif\n" : "#endif\n");
}

static void note_large_array(const struct c_file *file)
{
    const struct artwork *art = file->job->art;
    const char *advice =
        art->font.count ? "choose fewer characters or a smaller font" : "make the picture smaller";
    for (size_t i = 0; i < art->count; i++)
        if (art->sequences[i].count > 1)
            advice = "use fewer or smaller frames";
    note(art->notes,
         "the array %s has %zu bytes, and a compiler for an AVR takes at most %d; if your board "
         "has an AVR, %s",
         file->largest_array.text, file->largest_array_bytes, LARGEST_AVR_ARRAY_BYTES, advice);
}

bool c_finish(struct c_file *file, bool ok)
{
    struct emit_job *job = file->job;
    names_reserve(&job->names, file->includes ? file->includes : "");
    names_reserve(&job->names, file->uses_flash_macro ? embedded_text("firmware/flash.h") : "");
    if (ok && file->largest_array_bytes > LARGEST_AVR_ARRAY_BYTES &&
        !library_reads_data(file, READS_PLAIN_DATA))
        note_large_array(file);
    if (ok)
        add_header(job->header_name ? &job->header : &job->out, file);
    if (ok && job->header_name) {
        add_opening_comment(&job->out, file);
        buffer_printf(&job->out, "#include \"%s\"\n\n", job->header_name);
        add_data(&job->out, file, &file->definitions);
        buffer_truncate(&job->out, job->out.size - 1);
    }
    buffer_free(&file->comment);
    buffer_free(&file->declarations);
    buffer_free(&file->definitions);
    return ok;
}
