#include "targets/source_fonts.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/parse.h"
#include "font/code_table.h"
#include "targets/bare_assume.h"
#include "targets/list.h"
#include "targets/readers.h"
#include "targets/source_pictures.h"

static const struct font_reader bare_reader = {"a bare array", NULL, read_bare_font, NULL};

static const struct font_reader *reader_of(const struct c_source *source,
                                           const struct c_array *array)
{
    for (int32_t i = 0; !*array->tag && i < TARGET_COUNT; i++)
        for (const struct font_reader *const *reader = target_at(i)->font_readers;
             reader && *reader; reader++)
            if ((*reader)->recognise(source, array))
                return *reader;
    return NULL;
}

/* NULL for the formats that belong to no library. */
static const struct target *library_of(const struct font_reader *wanted)
{
    for (int32_t i = 1; i < TARGET_COUNT; i++)
        for (const struct font_reader *const *reader = target_at(i)->font_readers;
             reader && *reader; reader++)
            if (*reader == wanted)
                return target_at(i);
    return NULL;
}

struct search {
    const struct font_reader *reader;
    struct font_reading reading; /* of the first font that is wanted */
    size_t count;                /* of those that are wanted */
    struct buffer names;         /* of the first few of all */
    struct buffer other_names;   /* of the first few arrays that are not clearly fonts */
    bool is_unfinished;          /* the file has more data than is searched for bare fonts */
};

static bool is_wanted(const struct font_options *options, const char *name)
{
    return !options->array || strcmp(options->array, name) == 0;
}

static void list_name(struct buffer *names, const char *name)
{
    enum { MOST_LISTED_BYTES = 300 };
    if (names->size < MOST_LISTED_BYTES)
        buffer_join(names, ", ", name);
}

static void search_free(struct search *search)
{
    buffer_free(&search->names);
    buffer_free(&search->other_names);
}

static void add_font(struct search *search, const struct font_reader *reader,
                     struct font_reading reading)
{
    const char *name = reading.array->name;
    snprintf(reading.name, sizeof reading.name, "%.*s",
             (int)(strlen(name) - (reader->suffix ? strlen(reader->suffix) : 0)), name);
    list_name(&search->names, reading.name);
    if (is_wanted(reading.options, reading.name) && search->count++ == 0) {
        search->reader = reader;
        search->reading = reading;
    }
}

/* Where nothing shows a font, any array that fits --cell may be one. */
static void find_by_size(struct font_reading reading, struct search *search)
{
    const struct font_options *options = reading.options;
    for (size_t i = 0;
         !options->cell_is_fixed && !options->has_layout && i < reading.source->array_count; i++) {
        reading.array = &reading.source->arrays[i];
        if (bare_fits_cell(reading.array, options->cell_width, options->cell_height) &&
            !reader_of(reading.source, reading.array) && is_wanted(options, reading.array->name))
            add_font(search, &bare_reader, reading);
    }
}

static void find_bare_fonts(struct font_reading reading, struct search *search)
{
    enum { SMALL_FONT_ELEMENTS = 256 * 16 }; /* a whole code page of 8x16 dots */
    const struct c_source *source = reading.source;
    const char *wanted = reading.options->array;
    /* If --array names no array, all are searched, so that a message can list the fonts. */
    const bool has_wanted = wanted && c_source_find_array(source, wanted, "");
    size_t dots_left = BARE_GUESS_DOTS;
    /* The small arrays come first, so that large pictures cannot use up the search before them. */
    for (int32_t takes_large = 0; takes_large <= 1; takes_large++)
        for (size_t i = 0; i < source->array_count; i++) {
            reading.array = &source->arrays[i];
            if ((reading.array->bytes.size > SMALL_FONT_ELEMENTS) != takes_large ||
                (has_wanted && !is_wanted(reading.options, reading.array->name)) ||
                reader_of(source, reading.array))
                continue;
            if (may_be_bare_font(reading.array, reading.request, &dots_left))
                add_font(search, &bare_reader, reading);
            else if (!reading.array->is_table && *reading.array->name)
                list_name(&search->other_names, reading.array->name);
        }
    search->is_unfinished = dots_left == 0 && !wanted;
    if (search->count == 0 && (has_wanted || !search->names.size)) {
        buffer_free(&search->other_names);
        find_by_size(reading, search);
    }
}

static struct search search_for(const struct c_source *source, const struct face_request *request,
                                bool may_guess)
{
    struct search search = {0};
    struct font_reading reading = {source, .options = request->options, .request = request};
    for (size_t i = 0; i < source->array_count; i++) {
        reading.array = &source->arrays[i];
        const struct font_reader *reader = reader_of(source, reading.array);
        if (reader)
            add_font(&search, reader, reading);
    }
    const bool lacks_font = search.count == 0 && (request->options->array || !search.names.size);
    /* The ssd1306 library keeps bare fonts in one file with its others. */
    if (may_guess && !source->is_our_module && !source_first_picture(source) &&
        (lacks_font || search.reader == &ssd1306_reader))
        find_bare_fonts(reading, &search);
    return search;
}

bool source_has_font(const struct c_source *source, const struct font_options *options,
                     bool may_guess)
{
    struct search search =
        search_for(source, &(struct face_request){.options = options}, may_guess);
    search_free(&search);
    return search.count > 0;
}

/* The first wanted array that holds something that cannot be evaluated, or NULL. */
static const struct c_array *find_unreadable(const struct c_source *source,
                                             const struct font_options *options)
{
    for (size_t i = 0; i < source->array_count; i++) {
        const struct c_array *array = &source->arrays[i];
        if (array->is_unreadable && !array->is_table && !array->struct_count &&
            is_wanted(options, array->name))
            return array;
    }
    return NULL;
}

static void name_readable_libraries(char *text, size_t size)
{
    struct buffer names = {0};
    int32_t last = TARGET_COUNT - 1;
    while (!target_is_foreign(target_at(last)) || !target_at(last)->font_readers)
        last--;
    for (int32_t i = 0; i <= last; i++)
        if (target_is_foreign(target_at(i)) && target_at(i)->font_readers)
            buffer_join(&names, i == last ? " or " : ", ", target_at(i)->name);
    snprintf(text, size, "%s", buffer_string(&names));
    buffer_free(&names);
}

static bool explain_no_font(const struct c_source *source, const struct face_request *request,
                            lcdkit_error *err)
{
    const struct font_options *options = request->options;
    const struct c_array *largest = NULL;
    for (size_t i = 0; i < source->array_count; i++) {
        const struct c_array *array = &source->arrays[i];
        if (!array->is_table && is_wanted(options, array->name) &&
            (!largest || array->bytes.size > largest->bytes.size))
            largest = array;
    }
    if (!largest && options->array)
        return fail(err, "it has no array named '%s'", options->array);
    if (!largest || !largest->bytes.size)
        return fail(err, "it has no array of bytes; if it only declares one, give the .c file");
    if (*largest->tag || source_first_picture(source))
        return fail(err, "it holds pictures or strings, and no font; 'lcdconv decode' shows them");
    if (source->is_our_module)
        return fail(
            err,
            "the font in a MicroPython module cannot be read; give the file that it was made from");
    if (is_bare_data(largest))
        explain_bare_array(largest, request, err);
    else if (c_array_check(largest, err))
        error_set(err, LCDKIT_ERROR_DATA, "%s is too large for a bare array of glyphs",
                  largest->name);
    /* With these options, the user knows that it is a bare array. */
    if (options->array || options->has_layout || (options->cell_width && !options->cell_is_fixed))
        return false;
    char libraries[256];
    name_readable_libraries(libraries, sizeof libraries);
    const lcdkit_error cause = *err;
    return fail(err, "%s; the file has no font for %s", cause.message, libraries);
}

static bool check_one_font(const struct c_source *source, const struct search *search,
                           const struct face_request *request, lcdkit_error *err)
{
    const struct font_options *options = request->options;
    const char *names = buffer_string(&search->names);
    const struct c_array *unreadable = find_unreadable(source, options);
    if (search->count > 1)
        return fail(err, "it holds %zu fonts; choose one with --array, such as %s%s%s",
                    search->count, names,
                    search->other_names.size
                        ? "; these arrays are not clearly fonts, and --array tells why: "
                        : "",
                    buffer_string(&search->other_names));
    if (search->count == 1)
        return true;
    if (search->is_unfinished && source->array_count > 1)
        return fail(
            err, "it has too many arrays to search them all for a font; choose one with --array");
    if (unreadable)
        return c_array_check(unreadable, err);
    if (!options->array || !*names)
        return explain_no_font(source, request, err);
    const struct c_array *named = c_source_find_array(source, options->array, "");
    if (!named || !is_bare_data(named))
        return fail(err, "it has no font named '%s', but it has %s", options->array, names);
    explain_bare_array(named, request, err);
    const lcdkit_error cause = *err;
    return fail(err, "%s; the fonts in the file are %s", cause.message, names);
}

static int32_t own_macro(const struct font_reading *reading, const char *suffix)
{
    const struct c_macro *macro = c_source_find_macro(reading->source, reading->name, suffix);
    return macro && reading->source->generated_comment.size ? clamp32(macro->value, 0, INT16_MAX)
                                                            : 0;
}

/* The baseline is what our own macro says, or else the foot of a flat letter. */
static int32_t find_ascent(const struct font_reading *reading)
{
    if (own_macro(reading, "ASCENT"))
        return own_macro(reading, "ASCENT");
    for (const char *letter = "HEx1"; *letter; letter++) {
        const struct glyph *glyph = font_find(&reading->font, (uint32_t)*letter);
        if (glyph && bitmap_count(&glyph->dots))
            return -glyph_ink(glyph).bottom;
    }
    return reading->font.descent;
}

static void settle_metrics(struct font_reading *reading)
{
    struct font *font = &reading->font;
    font_sort(font);
    if (reading->lacks_baseline) {
        font->ascent = find_ascent(reading);
        font->descent -= font->ascent;
    }
    for (size_t i = 0; i < font->count; i++) {
        struct glyph *glyph = &font->glyphs[i];
        glyph->top += reading->lacks_baseline ? font->ascent : 0;
        const struct ink ink = glyph_ink(glyph);
        font->ascent = max32(font->ascent, ink.top);
        font->descent = max32(font->descent, -ink.bottom);
        if (glyph->advance != font->cell_width || ink.left < 0 || ink.right > font->cell_width)
            font->cell_width = 0;
    }
    if (own_macro(reading, "HEIGHT")) {
        font->ascent = max32(font->ascent, own_macro(reading, "ASCENT"));
        font->descent = max32(font->descent, own_macro(reading, "HEIGHT") - font->ascent);
        font->line_height = own_macro(reading, "LINE_HEIGHT");
    }
    snprintf(font->family, sizeof font->family, "%.63s", reading->name);
}

/* Our headers name each character that had to move, as in #define NAME_U0416 "\200". */
static bool map_moved_glyphs(const struct font_reading *reading, struct charmap *moved,
                             lcdkit_error *err)
{
    const size_t length = strlen(reading->name);
    const struct c_source *source = reading->source;
    for (size_t i = 0; source->generated_comment.size && i < source->macro_count; i++) {
        const struct c_macro *macro = &source->macros[i];
        if (!starts_with_word(macro->name, reading->name) ||
            strncmp(macro->name + length, "_U", 2) != 0)
            continue;
        const char *digits = macro->name + length + 2;
        const size_t size = strlen(macro->text);
        uint32_t code = (uint8_t)macro->text[0];
        int32_t character;
        if (strlen(digits) >= 4 && scan_number(&digits, 16, &character) && !*digits &&
            character > UINT8_MAX &&
            (size == 1 ||
             (size > 1 && utf8_read((const uint8_t *)macro->text, size, &code) == size)) &&
            !charmap_add(moved, code, (uint32_t)character, err))
            return false;
    }
    charmap_finish(moved);
    return true;
}

/* The character that the firmware gets for this text, or 0 unless it is one character. */
static uint32_t character_of_text(const struct font_reading *reading, const struct charmap *moved,
                                  const struct code_table *page, const char *text)
{
    const size_t size = strlen(text);
    uint32_t code = (uint8_t)text[0];
    if (size == 0 || (size > 1 && utf8_read((const uint8_t *)text, size, &code) != size))
        return 0;
    if (reading->has_slot_codes)
        return (uint32_t)c_array_number(reading->array,
                                        font_height(&reading->font) > 8 ? code % 8 / 2 : code % 8);
    if (charmap_find(moved, code))
        return charmap_find(moved, code);
    if (page && code <= UINT8_MAX)
        return page->characters[code];
    return code == reading->euro_code ? U'€' : code;
}

/* Our headers have a macro for each icon, as in #define NAME_WIFI "\201". */
static bool find_icons(const struct font_reading *reading, const struct charmap *moved,
                       struct face *face, lcdkit_error *err)
{
    const size_t length = strlen(reading->name);
    const struct c_source *source = reading->source;
    struct code_table page;
    const bool has_page = *face->code_page && code_table_load(&page, face->code_page);
    for (size_t i = 0; source->generated_comment.size && i < source->macro_count; i++) {
        const struct c_macro *macro = &source->macros[i];
        if (!starts_with_word(macro->name, reading->name) || macro->name[length] != '_')
            continue;
        struct icon icon = {
            .code = character_of_text(reading, moved, has_page ? &page : NULL, macro->text)};
        char own_label[16];
        snprintf(own_label, sizeof own_label, "U%04X", icon.code);
        snprintf(icon.label, sizeof icon.label, "%.63s", macro->name + length + 1);
        if (!icon.code || strcmp(icon.label, own_label) == 0)
            continue;
        struct icon *items = list_grow(face->icons.items, face->icons.count, sizeof *items, err);
        if (!items)
            return false;
        face->icons.items = items;
        items[face->icons.count++] = icon;
    }
    return true;
}

static bool map_glyphs(const struct font_reading *reading, struct face *face, struct charmap *map,
                       lcdkit_error *err)
{
    const char *code_page = face->code_page;
    struct legacy_charset charset = {0};
    struct charmap moved = {0};
    bool ok = map_moved_glyphs(reading, &moved, err) && find_icons(reading, &moved, face, err) &&
              (!*code_page || legacy_charset_open(&charset, code_page) ||
               fail(err, "its code page, %s, is not known here; name another with --font-encoding",
                    code_page));
    for (uint32_t i = 0; ok && i < reading->font.count; i++) {
        const struct glyph *glyph = &reading->font.glyphs[i];
        const uint32_t character = charmap_find(&moved, glyph->code);
        const bool is_filler = reading->has_blank_fillers && glyph->code != ' ' &&
                               glyph->code != 0xA0 && bitmap_count(&glyph->dots) == 0;
        if (character)
            ok = charmap_add(map, character, i + 1, err);
        else if (!is_filler && !*code_page && reading->euro_code &&
                 glyph->code == reading->euro_code)
            ok = charmap_add(map, U'€', i + 1, err);
        else if (!is_filler)
            ok = charmap_add_legacy(map, &charset, glyph->code, i + 1, err);
    }
    legacy_charset_close(&charset);
    charmap_free(&moved);
    return ok && (map->count > 0 || fail(err, "%s has no glyphs", reading->name));
}

static void note_guesses(const struct search *search, const struct face *face,
                         const struct face_request *request)
{
    const struct font *font = &search->reading.font;
    const struct glyph *last = font->glyphs + font->count - 1;
    const struct c_array *unreadable = find_unreadable(search->reading.source, request->options);
    lcdkit_error reason;
    if (unreadable && !c_array_check(unreadable, &reason))
        note(request->notes, "left out an array: %s", reason.message);
    c_source_note_left_out(search->reading.source, request->notes);
    const bool is_ours = search->reading.source->generated_comment.size > 0;
    if (!is_ours && face->takes_code_page && !request->options->encoding && last->code > 0xA0 &&
        last->code <= UINT8_MAX && search->reader != &u8g2_reader && !search->reading.has_unicode)
        note(request->notes,
             "%s is %s, which does not say what its codes from 0x80 on mean; they are taken as %s, "
             "and --font-encoding names another code page",
             search->reading.name, search->reader->format,
             *face->code_page ? face->code_page : "Latin-1");
}

bool source_font_open(struct face *face, const struct c_source *source,
                      const struct face_request *request, lcdkit_error *err)
{
    struct font_options options = *request->options;
    options.array = request->is_fallback ? NULL : options.array;
    struct face_request own_request = *request;
    own_request.options = &options;
    struct search search = search_for(source, &own_request, true);
    struct font_reading *reading = &search.reading;
    struct charmap map = {0};
    bool ok = check_one_font(source, &search, &own_request, err) && search.reader &&
              search.reader->read(reading, err);
    if (ok) {
        const struct c_macro *stated = c_source_find_macro(source, reading->name, "CODE_PAGE");
        const char *page = stated ? stated->text : reading->code_page ? reading->code_page : "";
        face->takes_code_page = !reading->has_named_glyphs;
        if (face->takes_code_page)
            snprintf(face->code_page, sizeof face->code_page, "%s",
                     options.encoding && !request->is_fallback ? options.encoding : page);
        face->is_from_source = true;
        face->is_bare_array = search.reader == &bare_reader;
        face->states_code_page = stated != NULL;
        face->library = library_of(search.reader);
        face->has_used_cell = reading->has_used_cell;
        settle_metrics(reading);
        ok = map_glyphs(reading, face, &map, err);
    }
    if (ok)
        note_guesses(&search, face, request);
    ok = ok && face_open_stored(face, &reading->font, &map, err);
    if (!ok) {
        free(face->icons.items);
        face->icons = (struct icons){0};
    }
    font_free(&reading->font);
    charmap_free(&map);
    search_free(&search);
    return ok;
}
