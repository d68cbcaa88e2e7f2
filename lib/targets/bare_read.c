/* Reads a bare array of equal cells, such as the glcdfont.c of Adafruit GFX. */
#include <stdio.h>

#include "targets/bare_assume.h"
#include "targets/bare_choice.h"
#include "targets/bare_guess.h"
#include "targets/bare_size.h"
#include "targets/readers.h"

enum { FULL_BLOCK_IN_CP437 = 0xDB };

static bool has_form(const struct c_array *array, const struct face_request *request,
                     size_t *dots_left, bool wants_reason, lcdkit_error *err)
{
    struct bare_array bare = {0};
    struct bare_form form;
    const bool ok = bare_array_init(&bare, array, err) &&
                    bare_choose_form(&bare, request, dots_left, wants_reason, &form, err) &&
                    (!form.assumed_height || bare_has_space(&bare, form));
    bare_array_free(&bare);
    return ok;
}

bool may_be_bare_font(const struct c_array *array, const struct face_request *request,
                      size_t *dots_left)
{
    lcdkit_error ignored;
    return *dots_left && is_bare_data(array) &&
           has_form(array, request, dots_left, false, &ignored);
}

void explain_bare_array(const struct c_array *array, const struct face_request *request,
                        lcdkit_error *err)
{
    size_t dots_left = BARE_GUESS_DOTS;
    if (has_form(array, request, &dots_left, true, err))
        error_set(err, LCDKIT_ERROR_DATA, "give --array %s", array->name);
}

static bool add_glyphs(struct font_reading *reading, const struct bare_array *bare,
                       const struct bare_form *form, const struct bare_size *size,
                       lcdkit_error *err)
{
    struct bare_cell cell;
    for (size_t i = 0; i < form->count; i++) {
        const int32_t width = form->has_widths ? bare_width(bare, form, i)
                              : size->widths   ? (int32_t)bare_element(size->widths, i)
                                               : size->box.width;
        if (bare_code(form, i) == NO_CHARACTER)
            continue;
        struct glyph *glyph =
            reading_add_glyph(reading, bare_code(form, i), width, size->box.height, err);
        if (!glyph)
            return false;
        const struct bitmap dots = bare_unpack(bare, form, i, &cell);
        bitmap_draw(&glyph->dots, &dots, -size->box.x, -size->box.y);
    }
    return true;
}

/* Where many glyphs fill their columns, the library adds the gap between them. */
static bool needs_gap(const struct font *font, const struct bare_form *form)
{
    size_t full = 0;
    for (size_t i = 0; i < font->count; i++) {
        const struct glyph *glyph = &font->glyphs[i];
        const struct rect ink = bitmap_ink(&glyph->dots);
        const bool is_counted = form->names ? i < GLYPHS_TO_Z : glyph->code <= 'Z';
        /* A width before the glyph ends at its last dot, also after a blank column. */
        const int32_t width = ink.width + (form->has_widths ? ink.x : 0);
        full += is_counted && glyph->code > ' ' && ink.width && width == glyph->dots.width;
    }
    return full * 3 > min_size(font->count, GLYPHS_TO_Z);
}

static bool has_full_block(const struct font *font, const struct bare_form *form)
{
    if (form->names || form->first_code > 0 || font->count <= FULL_BLOCK_IN_CP437)
        return false;
    const struct bitmap *dots = &font->glyphs[FULL_BLOCK_IN_CP437].dots;
    return bitmap_count(dots) == area_of(dots->width, dots->height);
}

/* Whether the user gave the character of each glyph, also where a guess finds the same. */
static bool has_given_codes(const struct face_request *request, const struct bare_form *form)
{
    const struct cell_names *names = request->cell_names;
    struct bare_form named = *form;
    named.names = names && names->is_given ? bare_names_for(form, names) : NULL;
    return named.names && bare_has_same_codes(&named, form);
}

static void note_form(const struct font_reading *reading, const struct bare_form *form,
                      const struct bare_size *size)
{
    const struct font_options *options = reading->options;
    const struct notes *notes = reading->request->notes;
    const char *name = *reading->name ? reading->name : "the array";
    const uint32_t last = bare_code(form, form->count - 1);
    char codes[40] = "", range[40] = "", header[64] = "";
    if (!form->names)
        snprintf(codes, sizeof codes, ", from code 0x%02X on", form->first_code);
    /* Beyond ASCII, a code is not the character that --range would choose. */
    if (!form->names && last < 0x80)
        snprintf(range, sizeof range, " --range 0x%02x-0x%02x", form->first_code, last);
    if (form->header)
        snprintf(header, sizeof header, ", after a header of %zu element%s", form->header,
                 plural(form->header));
    const bool is_all_given = options->has_layout && reading->has_used_cell &&
                              has_given_codes(reading->request, form) && !form->header &&
                              !form->has_widths && !size->widths;
    if (form->assumed_height)
        note(notes,
             "%s is a bare array, and is assumed to be %zu glyph%s of %dx%d dots in the layout "
             "%s%s; if that is wrong, give 'lcdconv font' the layout with --from and the "
             "characters in order with --chars",
             name, form->count, plural(form->count), size->box.width, size->box.height,
             layout_name(form->layout), codes);
    else if (!is_all_given)
        note(notes,
             "%s is a bare array, and is taken as %zu glyph%s of %dx%d dots%s%s%s%s%s; 'lcdconv "
             "font' reads it so with --from %s --cell %dx%d%s",
             name, form->count, plural(form->count), size->box.width, size->box.height, codes,
             header, form->is_swapped ? ", with swapped bytes" : "",
             form->has_widths ? ", each after its width"
             : size->widths   ? ", with the widths in "
                              : "",
             size->widths ? size->widths->name : "", layout_name(form->layout), size->box.width,
             size->box.height, range);
    if (size->lost_dots)
        note(notes, "%s has %zu dot%s outside that size of a glyph; left out", name,
             size->lost_dots, plural(size->lost_dots));
}

static bool read_glyphs(struct font_reading *reading, const struct bare_array *bare,
                        const struct bare_form *form, lcdkit_error *err)
{
    const struct font_options *options = reading->options;
    struct font *font = &reading->font;
    reading->has_used_cell = !options->cell_is_fixed &&
                             bare_has_size(bare, form, options->cell_width, options->cell_height);
    const struct bare_size size =
        bare_find_size(reading->source, bare, form,
                       reading->has_used_cell ? options->cell_width : 0, options->cell_height);
    if (!size.box.width)
        return fail(err, "the glyphs of %s are larger than %dx%d dots; give a larger --cell",
                    reading->name, options->cell_width, options->cell_height);
    if (!add_glyphs(reading, bare, form, &size, err))
        return false;
    const bool is_proportional = form->has_widths || size.widths;
    const int32_t gap =
        !options->cell_is_fixed && (form->has_widths || !size.is_stated) && needs_gap(font, form);
    for (size_t i = 0; i < font->count; i++)
        font->glyphs[i].advance += gap;
    reading_set_height(reading, size.box.height);
    font->cell_width = is_proportional ? 0 : size.box.width + gap;
    reading->code_page = has_full_block(font, form) ? "cp437" : NULL;
    reading->has_named_glyphs = form->names != NULL;
    if (form->names && !reading->request->cell_names->chosen)
        reading->request->cell_names->chosen = form->names;
    note_form(reading, form, &size);
    return true;
}

/* Only the space may be repeated, so that it can stand for each blank glyph. */
static bool check_names(const struct bare_array *bare, const struct bare_form *form,
                        lcdkit_error *err)
{
    struct codes set = {0};
    bool ok = true;
    for (size_t i = 0; ok && form->names && i < form->count; i++)
        ok = bare_code(form, i) == NO_CHARACTER ||
             (bare_code(form, i) == ' ' && bare_is_blank(bare, form, i)) ||
             codes_add(&set, bare_code(form, i), err);
    const size_t count = set.count;
    codes_make_set(&set);
    ok = ok && (set.count == count ||
                fail(err, "two glyphs of %s have the same character; give each one of its own",
                     bare_name(bare)));
    codes_free(&set);
    return ok;
}

static bool check_likeness(const struct font_reading *reading, const struct bare_array *bare,
                           const struct bare_form *form, lcdkit_error *err)
{
    if (!form->names || !bare_has_unlike_letters(bare, form))
        return true;
    lcdkit_error doubt;
    error_set(&doubt, LCDKIT_ERROR_DATA,
              "in the layout %s, the glyphs of %s do not look like the letters and digits that "
              "name them; check --from, --cell and the order of the characters",
              layout_name(form->layout), bare_name(bare));
    return note_or_fail(reading->request->notes, reading->options->strict, doubt.message, err);
}

bool read_bare_font(struct font_reading *reading, lcdkit_error *err)
{
    struct bare_array bare = {0};
    struct bare_form form;
    size_t dots_left = BARE_GUESS_DOTS;
    const bool ok = bare_array_init(&bare, reading->array, err) &&
                    bare_choose_form(&bare, reading->request, &dots_left, true, &form, err) &&
                    check_names(&bare, &form, err) && check_likeness(reading, &bare, &form, err) &&
                    read_glyphs(reading, &bare, &form, err);
    bare_array_free(&bare);
    return ok;
}
