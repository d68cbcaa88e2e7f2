/*
 * LVGL, versions 8 and 9. One generated file serves both. The recipes use the names of version 8,
 * which version 9 keeps.
 */
#include "targets/lvgl_write.h"
#include "targets/readers.h"

/* The last line is not under __has_include, since Arduino finds a library by a missing header. */
static const char includes[] = "\n#if !defined(LVGL_VERSION_MAJOR) && defined(__has_include)\n"
                               "#if !__has_include(\"lvgl.h\") && __has_include(\"lvgl/lvgl.h\")\n"
                               "#include \"lvgl/lvgl.h\"\n"
                               "#endif\n"
                               "#endif\n"
                               "#ifndef LVGL_VERSION_MAJOR\n"
                               "#include \"lvgl.h\"\n"
                               "#endif\n";

static struct packing buffer_packing(const struct panel *panel)
{
    (void)panel;
    return (struct packing){.layout = LAYOUT_ROWS_MSB};
}

static const char screen[] =
    "// The first 8 bytes are the palette: a 0 is white, and a 1 is black.\n"
    "static uint8_t @buffer[8 + $NAME_SIZE] = {255, 255, 255, 255, 0, 0, 0, 255};\n"
    "static lv_img_dsc_t @picture;\n"
    "#if LVGL_VERSION_MAJOR >= 9\n"
    "@picture.header.magic = LV_IMAGE_HEADER_MAGIC;\n"
    "@picture.header.cf = LV_COLOR_FORMAT_I1;\n"
    "@picture.header.stride = ($width + 7) / 8;\n"
    "#else\n"
    "@picture.header.cf = LV_IMG_CF_INDEXED_1BIT;\n"
    "#endif\n"
    "@picture.header.w = $width;\n"
    "@picture.header.h = $height;\n"
    "@picture.data_size = sizeof @buffer;\n"
    "@picture.data = @buffer;\n"
    "lv_obj_t *@image = lv_img_create(lv_scr_act());\n"
    "lv_img_set_src(@image, &@picture);\n"
    "// Repeat the next two lines when a value has changed. If LVGL 9 has an\n"
    "// image cache, call lv_image_cache_drop(&@picture) between them.\n"
    "$name_render(&@now, @buffer + 8);\n"
    "lv_obj_invalidate(@image);";

#define NEW_LABEL                                                                                  \
    "lv_obj_t *@label = lv_label_create(lv_scr_act());\n"                                          \
    "lv_obj_set_pos(@label, @x, @y);\n"                                                            \
    "lv_obj_set_style_text_font(@label, &$font, 0);"

static struct recipe choose_recipe(const struct artwork *art)
{
    const bool has_close_lines = art->font.line_height < font_height(&art->font);
    return (struct recipe){
        .remark = "// Call lv_init() and set up your display first.",
        .position = "int16_t @x = 0, @y = 0; // The top left corner.",
        .screen = screen,
        .wait = "// If another task runs LVGL, set each frame from an lv_timer instead.\n"
                "for (uint32_t @start = lv_tick_get(); lv_tick_elaps(@start) < @ms;)\n"
                "    lv_timer_handler();",
        .set_font = has_close_lines ? NEW_LABEL "\nlv_obj_set_style_text_line_space(@label, "
                                                "$NAME_LINE_HEIGHT - $NAME_HEIGHT, 0);"
                                    : NEW_LABEL,
        .text = "lv_label_set_text(@label, $text);",
        .flash_text = "lv_label_set_text_static(@label, $text);",
        .code_page_text = "// LV_TXT_ENC must be LV_TXT_ENC_ASCII.\n"
                          "lv_label_set_text(@label, $text);",
    };
}

const struct target lvgl_target = {
    .name = "LVGL",
    .abilities = DRAWS_DOTS | READS_UTF8 | READS_PLAIN_DATA | NAMES_MEMBERS,
    .layout = LAYOUT_ROWS_MSB,
    .bitmaps =
        {
            .prefix_bytes = LVGL_PALETTE_BYTES,
            .add_prefix = lvgl_add_palette,
            .raw_note = "these are the palette and the dots, for the member data of an "
                        "lv_img_dsc_t; LVGL cannot open them as a file, because its files have a "
                        "header that differs between versions 8 and 9",
            .describe = lvgl_describe_pictures,
            .add_picture = lvgl_add_picture,
            .add_table = lvgl_add_table,
        },
    .picture_reader = &lvgl_picture_reader,
    .includes = includes,
    .buffer_packing = buffer_packing,
    .font_readers = (const struct font_reader *const[]){&lvgl_font_reader, NULL},
    .add_font = lvgl_add_font,
    .glyph_codes = lvgl_glyph_codes,
    .choose_recipe = choose_recipe,
};
