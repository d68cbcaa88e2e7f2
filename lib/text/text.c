#include "text/text.h"

#include <stdlib.h>
#include <string.h>

#include "dots/picture.h"
#include "io/encoding.h"

static size_t name_length(const struct user_glyph *glyph)
{
    return strcspn(glyph->definition, "=");
}

static bool load_glyph(const struct text_job *job, struct user_glyph *glyph, int32_t cell_height,
                       lcdkit_error *err)
{
    const char *path = glyph->definition + name_length(glyph) + 1;
    struct picture_options options = picture_defaults();
    options.on_loss = job->strict ? LOSS_FAILS : LOSS_IS_NOTED;
    struct notes about = *job->notes;
    about.subject = path;
    struct picture picture = {.options = &options, .notes = &about};
    bool ok = picture_load(&picture, path, err);
    if (ok) {
        glyph->dots = picture.frames[0].dots;
        picture.frames[0].dots = (struct bitmap){0};
    }
    if (ok && picture.count > 1)
        note(&about, "a glyph cannot move, so only the first of its %zu frames is used",
             picture.count);
    if (ok && cell_height && (glyph->dots.width > CELL_WIDTH || glyph->dots.height > cell_height))
        ok = fail(err,
                  "%s: it is %dx%d, and a character cell holds %dx%d; shrink it with 'lcdconv %s "
                  "--size %dx%d -o glyph.pbm'",
                  path, glyph->dots.width, glyph->dots.height, CELL_WIDTH, cell_height, path,
                  CELL_WIDTH, cell_height);
    picture_free(&picture);
    return ok;
}

bool text_open(struct text_job *job, int32_t cell_height, lcdkit_error *err)
{
    const struct text_options *options = job->options;
    if (cell_height) {
        job->typeface.options.cell_is_fixed = true;
        job->typeface.options.cell_width = CELL_WIDTH;
        job->typeface.options.cell_height = cell_height;
        job->typeface.options.proportional = false;
        job->typeface.options.scale = 1;
    }
    for (size_t i = 0; i < options->fonts.count; i++)
        if (!typeface_add(&job->typeface, options->fonts.items[i], NULL, err))
            return false;
    if (options->fonts.count == 0 && !typeface_add(&job->typeface, BUILTIN_FONT, NULL, err))
        return false;

    job->glyphs = allocate(options->glyphs.count, sizeof *job->glyphs, err);
    while (job->glyphs && job->glyph_count < options->glyphs.count) {
        struct user_glyph *glyph = &job->glyphs[job->glyph_count];
        glyph->definition = options->glyphs.items[job->glyph_count++];
        if (!load_glyph(job, glyph, cell_height, err))
            return false;
    }
    return job->glyphs != NULL;
}

/* `text` begins with '{'. Gives the code that it stands for, and how many characters it takes. */
static bool read_glyph_name(const struct text_job *job, const uint32_t *text, size_t left,
                            uint32_t *code, size_t *length, lcdkit_error *err)
{
    *code = '{';
    *length = 2;
    if (left > 1 && text[1] == '{')
        return true;
    struct buffer name = {0};
    for (*length = 1; *length < left && text[*length] != '}' && name.size < 64; ++*length)
        utf8_add(&name, text[*length]);
    const bool closed = *length < left && text[(*length)++] == '}';
    for (size_t i = 0; closed && i < job->glyph_count; i++)
        if (name_length(&job->glyphs[i]) == name.size &&
            strncmp(job->glyphs[i].definition, buffer_string(&name), name.size) == 0)
            *code = FIRST_USER_CODE + (uint32_t)i;
    if (*code == '{')
        error_set(err, LCDKIT_ERROR_DATA, "no --glyph is named '%s'; for a plain brace write {{",
                  buffer_string(&name));
    buffer_free(&name);
    return *code != '{';
}

/* The colour codes of a program's output go whole, not only their ESC. */
static size_t control_length(const uint32_t *text, size_t left)
{
    if (left < 3 || text[0] != 0x1B || text[1] != '[')
        return 1;
    size_t length = 2;
    while (length < left && text[length] >= '0' && text[length] <= '?')
        length++;
    return length + (length < left && text[length] >= '@' && text[length] <= '~');
}

static bool is_line_break(uint32_t code)
{
    return code == '\n' || code == '\f' || code == '\v' || code == 0x85 || code == 0x2028 ||
           code == 0x2029;
}

static bool clean(struct text_job *job, const struct codes *raw, lcdkit_error *err)
{
    size_t controls = 0;
    for (size_t i = 0, length = 1; i < raw->count; i += length) {
        uint32_t code = raw->items[i] == '\t'          ? ' '
                        : is_line_break(raw->items[i]) ? '\n'
                                                       : raw->items[i];
        length = 1;
        if (code != '\n' && is_control(code) && !is_invisible(code)) {
            length = control_length(raw->items + i, raw->count - i);
            controls++;
            continue;
        }
        if (code == '{' && job->glyph_count &&
            !read_glyph_name(job, raw->items + i, raw->count - i, &code, &length, err))
            return false;
        if (code >= FIRST_USER_CODE)
            job->has_used_glyph = job->glyphs[code - FIRST_USER_CODE].is_used = true;
        if (!codes_add(&job->text, code, err))
            return false;
    }
    if (controls)
        note(job->notes, "%zu control character%s left out", controls, plural(controls));
    return true;
}

bool text_set(struct text_job *job, const struct buffer *utf8, lcdkit_error *err)
{
    struct codes raw = {0};
    codes_free(&job->text);
    const bool ok = text_compose(utf8, &raw, err) && clean(job, &raw, err);
    codes_free(&raw);
    while (job->text.count > 0 && job->text.items[job->text.count - 1] == '\n')
        job->text.count--;
    return ok;
}

struct glyph user_glyph_in(const struct text_job *job, size_t index, const struct font *font)
{
    const struct bitmap dots = job->glyphs[index].dots;
    const int32_t below = clamp32(dots.height - font->ascent, 0, font->descent);
    return (struct glyph){FIRST_USER_CODE + (uint32_t)index, 0, dots.height - below, dots.width + 1,
                          dots};
}

void text_free(struct text_job *job)
{
    for (size_t i = 0; i < job->glyph_count; i++)
        bitmap_free(&job->glyphs[i].dots);
    free(job->glyphs);
    typeface_close(&job->typeface);
    codes_free(&job->text);
    codes_free(&job->reported);
}
