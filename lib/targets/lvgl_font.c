/* Fonts for LVGL, in its format lv_font_fmt_txt: plain bitmaps with one bit a dot. */
#include <stdio.h>
#include <stdlib.h>

#include "emit/font_fields.h"
#include "emit/recipe.h"
#include "targets/lvgl_write.h"

/* The sizes of LVGL's structs on a 32-bit chip. */
enum { GLYPH_DSC_BYTES = 8, CMAP_BYTES = 20, FONT_DSC_BYTES = 24, FONT_BYTES = 36 };
enum {
    STEPS_A_DOT = 16,            /* the unit of an advance */
    LAST_SMALL_OFFSET = 0xFFFFF, /* bitmap_index has 20 bits without LV_FONT_FMT_TXT_LARGE */
    WIDEST_CMAP = UINT16_MAX,    /* in codes */
    MOST_CMAPS = 64,             /* LVGL tries them in turn, for each character that it draws */
    PX_A_DOT_OF_UNDERLINE = 14,  /* as thick as the stems of a regular typeface */
    /* A run that interrupts a list costs two more cmaps, and saves 2 bytes for each glyph. */
    SHORTEST_OWN_RUN = 2 * CMAP_BYTES / sizeof(uint16_t),
};

/* Glyphs that follow each other in the font. Unless their codes do too, a list holds the codes. */
struct cmap {
    size_t first, count;
};

struct entry {
    uint32_t code;
    const struct glyph *glyph;
};

struct writer {
    struct c_file *file;
    const struct font *font;
    struct entry *entries; /* one for each glyph, in order of code */
    struct buffer bitmap, glyph_rows;
    struct overflow beyond_small, beyond_large; /* without and with LV_FONT_FMT_TXT_LARGE */
    struct cmap cmaps[MOST_CMAPS];
    size_t cmap_count;
};

/* LVGL 9 takes these codes for invisible marks, and gives them no room. */
static bool is_skipped(uint32_t code)
{
    static const uint32_t ranges[][2] = {{0x0001, 0x001F}, {0x061C, 0x061C}, {0x115F, 0x1160},
                                         {0x180B, 0x180E}, {0x200B, 0x200F}, {0x2028, 0x202F},
                                         {0x205F, 0x206F}, {0xF8FF, 0xF8FF}, {0xFEFF, 0xFEFF}};
    for (size_t i = 0; i < COUNT_OF(ranges); i++)
        if (code >= ranges[i][0] && code <= ranges[i][1])
            return true;
    return false;
}

/* In strings, such a glyph gets a code after all others. The narrow space of French is one. */
uint32_t *lvgl_glyph_codes(const struct artwork *art, const struct notes *notes, lcdkit_error *err)
{
    enum { FIRST_PRIVATE_CODE = 0xE000 };
    const struct font *font = &art->font;
    uint32_t *codes = font_written_codes(font, err), next = FIRST_PRIVATE_CODE;
    struct character_list skipped = {0};
    if (codes && font->count && codes[font->count - 1] >= next)
        next = codes[font->count - 1] + 1;
    for (size_t i = 0; codes && i < font->count; i++) {
        const struct glyph *glyph = &font->glyphs[i];
        if (!is_skipped(codes[i]) || (!glyph->advance && !bitmap_count(&glyph->dots)))
            continue;
        if (!art->strings || codes[i] < ' ')
            character_list_add(&skipped, codes[i], "");
        else
            while (is_skipped(codes[i]))
                codes[i] = next++;
    }
    if (skipped.count)
        note(notes, "LVGL 9 takes some codes for invisible marks, so its labels do not show %s",
             skipped.text);
    return codes;
}

static int compare_codes(const void *a, const void *b)
{
    const struct entry *left = a, *right = b;
    return (left->code > right->code) - (left->code < right->code);
}

/* NULL on failure. Release the result with free(). */
static struct entry *sort_glyphs(const struct font *font, const uint32_t *codes, lcdkit_error *err)
{
    struct entry *entries = allocate(font->count, sizeof *entries, err);
    if (!entries)
        return NULL;
    for (size_t i = 0; i < font->count; i++)
        entries[i] = (struct entry){codes[i], &font->glyphs[i]};
    qsort(entries, font->count, sizeof *entries, compare_codes);
    return entries;
}

static void check_fields(struct overflow *overflow, const struct glyph *glyph, int32_t largest)
{
    const struct ink ink = glyph_ink(glyph);
    const int32_t farthest = largest / 2;
    overflow_check(overflow, glyph->code, "advance", glyph->advance, 0, largest);
    overflow_check(overflow, glyph->code, "box_w", ink.right - ink.left, 0, largest);
    overflow_check(overflow, glyph->code, "box_h", ink.top - ink.bottom, 0, largest);
    overflow_check(overflow, glyph->code, "ofs_x", ink.left, -farthest - 1, farthest);
    overflow_check(overflow, glyph->code, "ofs_y", ink.bottom, -farthest - 1, farthest);
}

static void encode_glyph(struct writer *writer, const struct glyph *glyph)
{
    /* LVGL 8 would draw the glyph of a line break at the end of each line. */
    const struct glyph empty = {.code = glyph->code};
    if (glyph->code == '\n' || glyph->code == '\r')
        glyph = &empty;
    const struct ink ink = glyph_ink(glyph);
    const size_t offset = ink.right > ink.left ? writer->bitmap.size : 0;
    buffer_printf(&writer->glyph_rows,
                  "    {.bitmap_index = %zu, .adv_w = %d, .box_w = %d, .box_h = %d, .ofs_x = %d, "
                  ".ofs_y = %d}, ",
                  offset, glyph->advance * STEPS_A_DOT, ink.right - ink.left, ink.top - ink.bottom,
                  ink.left, ink.bottom);
    c_add_character(&writer->glyph_rows, font_character(writer->font, glyph->code));
    add_ink_bits(&writer->bitmap, &glyph->dots);

    check_fields(&writer->beyond_large, glyph, UINT16_MAX);
    check_fields(&writer->beyond_small, glyph, UINT8_MAX);
    overflow_check(&writer->beyond_small, glyph->code, "bitmap_index", (int64_t)offset, 0,
                   LAST_SMALL_OFFSET);
}

/* How many codes from that of glyph `first` on follow each other with no gap. */
static size_t run_length(const struct writer *writer, size_t first)
{
    size_t count = 1;
    while (first + count < writer->font->count &&
           writer->entries[first + count].code == writer->entries[first].code + count)
        count++;
    return count;
}

/*
 * A long run is a cmap of its own, and the short runs between such runs share one. No run is cut,
 * because LVGL 8.3 also looks in a cmap for the code after its end. False if there are
 * too many.
 */
static bool try_cmaps(struct writer *writer, size_t shortest_own_run)
{
    struct cmap *open = NULL;
    writer->cmap_count = 0;
    for (size_t at = 0, run; at < writer->font->count; at += run) {
        run = run_length(writer, at);
        const bool is_short = run < shortest_own_run;
        if (open && is_short &&
            writer->entries[at + run - 1].code - writer->entries[open->first].code < WIDEST_CMAP) {
            open->count += run;
            continue;
        }
        if (writer->cmap_count == MOST_CMAPS)
            return false;
        writer->cmaps[writer->cmap_count] = (struct cmap){at, run};
        open = is_short ? &writer->cmaps[writer->cmap_count] : NULL;
        writer->cmap_count++;
    }
    return true;
}

/* It ends, since when all runs are short, any two cmaps in a row span a plane of Unicode. */
static void choose_cmaps(struct writer *writer)
{
    size_t shortest_own_run = SHORTEST_OWN_RUN;
    while (!try_cmaps(writer, shortest_own_run))
        shortest_own_run *= 2;
}

static uint32_t range_length(const struct writer *writer, struct cmap cmap)
{
    return writer->entries[cmap.first + cmap.count - 1].code - writer->entries[cmap.first].code + 1;
}

/* Adds the array NAME<suffix>, with the distance of each code from the first. */
static void add_code_list(const struct writer *writer, struct cmap cmap, const char *suffix)
{
    enum { CODES_A_LINE = 10 };
    struct buffer *out =
        c_begin_array(writer->file, (struct c_declaration){.type = "uint16_t",
                                                           .suffix = suffix,
                                                           .dimensions = {cmap.count},
                                                           .item_bytes = sizeof(uint16_t)});
    for (size_t i = 0; i < cmap.count; i++)
        buffer_printf(out, "%s0x%04X,%s", i % CODES_A_LINE ? " " : "    ",
                      writer->entries[cmap.first + i].code - writer->entries[cmap.first].code,
                      (i + 1) % CODES_A_LINE == 0 || i + 1 == cmap.count ? "\n" : "");
    c_end_array(writer->file);
}

static void add_rows(struct c_file *file, struct c_declaration declaration,
                     const struct buffer *rows)
{
    struct buffer *out = c_begin_array(file, declaration);
    buffer_add(out, rows->data, rows->size);
    out->failed |= rows->failed;
    c_end_array(file);
}

static void add_cmaps(const struct writer *writer)
{
    struct buffer rows = {0};
    for (size_t i = 0; i < writer->cmap_count; i++) {
        const struct cmap cmap = writer->cmaps[i];
        const bool is_sparse = range_length(writer, cmap) > cmap.count;
        char suffix[32] = "";
        if (is_sparse) {
            snprintf(suffix, sizeof suffix, "_codes_%zu", i);
            add_code_list(writer, cmap, suffix);
        }
        buffer_printf(&rows,
                      "    {.range_start = 0x%04X, .range_length = %u, .glyph_id_start = %zu,\n"
                      "     .unicode_list = %s%s, .glyph_id_ofs_list = NULL, .list_length = %zu,\n"
                      "     .type = LV_FONT_FMT_TXT_CMAP_%s_TINY},\n",
                      writer->entries[cmap.first].code, range_length(writer, cmap), cmap.first + 1,
                      is_sparse ? writer->file->name : "NULL", suffix, is_sparse ? cmap.count : 0,
                      is_sparse ? "SPARSE" : "FORMAT0");
    }
    add_rows(writer->file,
             (struct c_declaration){.type = "lv_font_fmt_txt_cmap_t",
                                    .suffix = "_cmaps",
                                    .dimensions = {writer->cmap_count},
                                    .item_bytes = CMAP_BYTES},
             &rows);
    buffer_free(&rows);
}

/* Only the font points to these, so the header of a .c file does not declare them. */
static void add_tables(const struct writer *writer)
{
    struct c_file *file = writer->file;
    file->hides_data = true;
    c_add_bytes(
        c_begin_array(file, (struct c_declaration){.suffix = "_bitmap",
                                                   .dimensions = {writer->bitmap.size},
                                                   .placement = "LV_ATTRIBUTE_LARGE_CONST"}),
        writer->bitmap.data, writer->bitmap.size, 0, 1);
    c_end_array(file);
    add_rows(file,
             (struct c_declaration){.type = "lv_font_fmt_txt_glyph_dsc_t",
                                    .suffix = "_glyphs",
                                    .dimensions = {writer->font->count + 1},
                                    .item_bytes = GLYPH_DSC_BYTES},
             &writer->glyph_rows);
    add_cmaps(writer);
    buffer_printf(c_begin_array(file, (struct c_declaration){.type = "lv_font_fmt_txt_dsc_t",
                                                             .suffix = "_dsc",
                                                             .item_bytes = FONT_DSC_BYTES}),
                  "    .glyph_bitmap = %s_bitmap,\n"
                  "    .glyph_dsc = %s_glyphs,\n"
                  "    .cmaps = %s_cmaps,\n"
                  "    .kern_dsc = NULL,\n"
                  "    .kern_scale = 0,\n"
                  "    .cmap_num = %zu,\n"
                  "    .bpp = 1,\n",
                  file->name, file->name, file->name, writer->cmap_count);
    c_end_array(file);
    file->hides_data = false;
}

#define VERSION_NUMBER "LVGL_VERSION_MAJOR * 100 + LVGL_VERSION_MINOR"

/*
 * LVGL may clip what lies outside its line, so the line is never lower than the glyphs. C++ needs
 * the members in the order of each version, and GCC 7 or older cannot skip one.
 */
static void add_font_struct(const struct writer *writer)
{
    const struct font *font = writer->font;
    const int32_t line_height = max32(font->line_height, font_height(font)),
                  underline = clamp32(font->px / PX_A_DOT_OF_UNDERLINE, 1, INT8_MAX);
    buffer_printf(c_begin_array(writer->file, (struct c_declaration){.type = "lv_font_t",
                                                                     .item_bytes = FONT_BYTES}),
                  "#if " VERSION_NUMBER " >= 906\n"
                  "    .dsc = &%s_dsc,\n"
                  "#endif\n"
                  "    .get_glyph_dsc = lv_font_get_glyph_dsc_fmt_txt,\n"
                  "    .get_glyph_bitmap = lv_font_get_bitmap_fmt_txt,\n"
                  "#if LVGL_VERSION_MAJOR >= 9\n"
                  "    .release_glyph = NULL,\n"
                  "#endif\n"
                  "    .line_height = %d,\n"
                  "    .base_line = %d,\n"
                  "    .subpx = LV_FONT_SUBPX_NONE,\n"
                  "#if LVGL_VERSION_MAJOR >= 9\n"
                  "    .kerning = LV_FONT_KERNING_NONE,\n"
                  "#endif\n"
                  "#if " VERSION_NUMBER " >= 903\n"
                  "    .static_bitmap = 0,\n"
                  "#endif\n"
                  "    .underline_position = %d,\n"
                  "    .underline_thickness = %d,\n"
                  "#if " VERSION_NUMBER " < 906\n"
                  "    .dsc = &%s_dsc,\n"
                  "#endif\n",
                  writer->file->name, line_height, line_height - font->ascent, -underline,
                  underline, writer->file->name);
    c_end_array(writer->file);
}

static void require_large_fields(const struct writer *writer)
{
    struct c_file *file = writer->file;
    note(file->job->art->notes,
         "this font needs LV_FONT_FMT_TXT_LARGE in LVGL's configuration; without it, LVGL cannot "
         "hold %s",
         writer->beyond_small.glyphs.text);
    buffer_printf(&file->declarations,
                  "#if !LV_FONT_FMT_TXT_LARGE\n"
                  "#error \"%s needs LV_FONT_FMT_TXT_LARGE in LVGL's configuration\"\n"
                  "#endif\n\n",
                  file->name);
}

static void describe(struct c_file *file)
{
    const struct artwork *art = file->job->art;
    font_file_describe(file, "for LVGL 8 and 9");
    recipe_describe_font(file);
    c_describe(file, "The font has no kerning, and each advance is a whole number of dots.");
    if (art->strings)
        c_describe(file, "Right-to-left text in the strings is already joined and in the order of "
                         "the display. If you have such text, leave LV_USE_BIDI and "
                         "LV_USE_ARABIC_PERSIAN_CHARS off.");
    if (art->font.page)
        note(art->notes, "LVGL reads one byte for each character only if LV_TXT_ENC is "
                         "LV_TXT_ENC_ASCII in its configuration");
}

bool lvgl_add_font(struct c_file *file, lcdkit_error *err)
{
    const struct artwork *art = file->job->art;
    uint32_t *codes = lvgl_glyph_codes(art, art->notes, err);
    struct writer writer = {.file = file,
                            .font = &art->font,
                            .entries = codes ? sort_glyphs(&art->font, codes, err) : NULL};
    if (!writer.entries) {
        free(codes);
        return false;
    }
    buffer_text(&writer.glyph_rows, "    {.bitmap_index = 0, .adv_w = 0, .box_w = 0, .box_h = 0, "
                                    ".ofs_x = 0, .ofs_y = 0}, /* no glyph */\n");
    for (size_t i = 0; i < art->font.count; i++)
        encode_glyph(&writer, writer.entries[i].glyph);
    buffer_extend(&writer.bitmap, writer.bitmap.size == 0);
    const bool ok = overflow_report(&writer.beyond_large, file->job, "an LVGL font", err) &&
                    buffer_ok(&writer.bitmap, err);
    if (ok) {
        file->includes = art->target->includes;
        describe(file);
        wide_codes_define(file, codes);
        if (writer.beyond_small.glyphs.count)
            require_large_fields(&writer);
        choose_cmaps(&writer);
        add_tables(&writer);
        add_font_struct(&writer);
    }
    buffer_free(&writer.bitmap);
    buffer_free(&writer.glyph_rows);
    free(writer.entries);
    free(codes);
    return ok;
}
