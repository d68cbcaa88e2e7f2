/* Pictures for LVGL: images with a palette of two colours, and their descriptors. */
#include <stdio.h>

#include "emit/c_frames.h"
#include "emit/recipe.h"
#include "targets/lvgl_write.h"

enum {
    LONGEST_SIDE_IN_8 = 2047,       /* the header of LVGL 8 has 11 bits for each side */
    MOST_ANIMIMG_FRAMES = INT8_MAX, /* lv_animimg counts them in an int8_t */
    DESCRIPTOR_BYTES = 28,          /* in LVGL 9, on a 32-bit chip */
    POINTER_BYTES = 4,
};

static const char image_type[] = "#ifndef LCDKIT_LVGL_IMAGE_TYPE\n"
                                 "#define LCDKIT_LVGL_IMAGE_TYPE\n"
                                 "#if LVGL_VERSION_MAJOR >= 9\n"
                                 "typedef lv_image_dsc_t lcdkit_lvgl_image;\n"
                                 "#else\n"
                                 "typedef lv_img_dsc_t lcdkit_lvgl_image;\n"
                                 "#endif\n"
                                 "#endif\n\n";

/*
 * A driven dot is black, as LVGL's text is. The usual drivers for monochrome panels drive the black
 * dots, on an OLED too.
 */
static const char data_macros[] =
    "/* Define these first to choose other colours, as 0xRRGGBB. */\n"
    "#ifndef LCDKIT_LVGL_DRIVEN\n"
    "#define LCDKIT_LVGL_DRIVEN 0x000000\n"
    "#endif\n"
    "#ifndef LCDKIT_LVGL_BLANK\n"
    "#define LCDKIT_LVGL_BLANK 0xFFFFFF\n"
    "#endif\n"
    "\n"
    "#ifndef LCDKIT_LVGL_COLOUR\n"
    "#define LCDKIT_LVGL_COLOUR(rgb, alpha) (rgb) & 255, (rgb) / 256 & 255, (rgb) / 65536 & 255, "
    "alpha\n"
    "#if LVGL_VERSION_MAJOR >= 9\n"
    "#define LCDKIT_LVGL_HEADER(width, height) \\\n"
    "    {.magic = LV_IMAGE_HEADER_MAGIC, .cf = LV_COLOR_FORMAT_I1, .flags = 0, \\\n"
    "     .w = width, .h = height, .stride = (width + 7) / 8}\n"
    "#else\n"
    "#define LCDKIT_LVGL_HEADER(width, height) \\\n"
    "    {.cf = LV_IMG_CF_INDEXED_1BIT, .always_zero = 0, .reserved = 0, .w = width, .h = height}\n"
    "#endif\n"
    "#endif\n\n";

#define PALETTE(colour_of_1, alpha_of_0)                                                           \
    "LCDKIT_LVGL_COLOUR(LCDKIT_LVGL_BLANK, " #alpha_of_0 "), "                                     \
    "LCDKIT_LVGL_COLOUR(" #colour_of_1 ", 255),\n"

bool lvgl_add_palette(const struct bitmap *dots, struct buffer *out, lcdkit_error *err)
{
    static const uint8_t white_and_black[LVGL_PALETTE_BYTES] = {255, 255, 255, 255, 0, 0, 0, 255};
    (void)dots;
    buffer_add(out, white_and_black, sizeof white_and_black);
    return buffer_ok(out, err);
}

/* lv_animimg shows one image, and gives each frame the same time. */
static bool suits_animimg(const struct sequence *sequence)
{
    bool suits = !sequence->mask && sequence->count > 1 && sequence->count <= MOST_ANIMIMG_FRAMES &&
                 sequence->frames[0].delay_ms > 0;
    for (size_t i = 1; i < sequence->count; i++)
        suits &= sequence->frames[i].delay_ms == sequence->frames[0].delay_ms;
    return suits;
}

#define NEW_OBJECT(name, kind)                                                                     \
    "lv_obj_t *" name " = " kind "_create(lv_scr_act());\n"                                        \
    "lv_obj_set_pos(" name ", @x, @y);"

static void describe_drawing(struct c_file *file)
{
    const struct artwork *art = file->job->art;
    const struct sequence *first = art->sequences, *played = first;
    const char *name = name_of(file->job, first), *objects = NEW_OBJECT("@image", "lv_img"),
               *drawing = "lv_img_set_src(@image, &$name$frame);";
    struct call_names names = {.macros = name, .name = name, .frame = frame_index(first)};
    if (first->mask) {
        objects = "// Draw the background here.\n" NEW_OBJECT(
            "@mask", "lv_img") "\nlv_obj_t *@image = lv_img_create(@mask);";
        drawing = "lv_img_set_src(@mask, &$name_mask$frame);\n"
                  "lv_img_set_src(@image, &$name$frame);";
    } else if (suits_animimg(first)) {
        objects = NEW_OBJECT("@image", "lv_animimg");
        drawing = "lv_animimg_set_src(@image, (const void **)$name_frames, $NAME_FRAMES);\n"
                  "lv_animimg_set_duration(@image, $NAME_FRAMES * $name_delays_ms[0]);\n"
                  "lv_animimg_set_repeat_count(@image, LV_ANIM_REPEAT_INFINITE);\n"
                  "lv_animimg_start(@image);";
        played = NULL;
    } else if (art->index_table.labels.count && first->count == 1) {
        names.macros = names.name = index_table_name(file->job);
        drawing = "const int @number = 0; // Any index below $NAME_COUNT.\n"
                  "lv_img_set_src(@image, $name_table[@number]);";
    }
    struct buffer declarations = {0};
    lines_add(&declarations, "", recipe_of(art).position);
    lines_add(&declarations, "", objects);
    recipe_describe(file, buffer_string(&declarations), drawing, played, names);
    file->comment.failed |= declarations.failed;
    buffer_free(&declarations);
}

void lvgl_describe_pictures(struct c_file *file)
{
    const struct sequence *first = file->job->art->sequences;
    c_add_support(file, image_type);
    /* They stand beside the data, so that a .c file can be decoded without its header. */
    names_reserve(&file->job->names, data_macros);
    buffer_text(c_data(file), data_macros);
    c_describe(file,
               "Each picture is an lv_img_dsc_t for LVGL 8, and an lv_image_dsc_t for LVGL 9. A "
               "palette of %d bytes comes before its dots. A driven dot is black, as LVGL's text "
               "is. If your driver drives the white dots, define LCDKIT_LVGL_DRIVEN as 0xFFFFFF "
               "and LCDKIT_LVGL_BLANK as 0.",
               LVGL_PALETTE_BYTES);
    if (first->mask)
        c_describe(file, "Only the driven dots of the picture are opaque, so you can use it alone. "
                         "The picture whose name ends in _mask lies below it, and makes the other "
                         "opaque dots blank.");
    if (first->count > 1 && !suits_animimg(first))
        c_describe(file,
                   "The array whose name ends in _frames is for lv_animimg, which gives each frame "
                   "the same time, draws no mask, and takes at most %d frames.",
                   MOST_ANIMIMG_FRAMES);
    describe_drawing(file);
}

static bool add_map(struct c_file *file, const struct sequence *sequence, const char *palette,
                    lcdkit_error *err)
{
    const struct artwork *art = file->job->art;
    const struct bitmap *first = &sequence->frames[0].dots;
    const size_t size = pack_size(art->packing, first->width, first->height),
                 line = (size_t)pack_line_bytes(art->packing, first->width, first->height);
    const bool nested = sequence->count > 1;
    struct buffer *out = c_data(file), bytes = {0};
    add_ascii_art(out, first);
    buffer_text(out, "/* lcdkit: ");
    add_dots_tag(art, sequence, -1, out);
    buffer_text(out, " */\n");
    c_begin_array(file, (struct c_declaration){
                            .suffix = "_map",
                            .dimensions = {frame_dimension(sequence), LVGL_PALETTE_BYTES + size},
                            .placement = "LV_ATTRIBUTE_MEM_ALIGN LV_ATTRIBUTE_LARGE_CONST"});
    for (size_t i = 0; i < sequence->count; i++) {
        buffer_printf(out, "%s    %s", nested ? "    {\n    " : "", palette);
        buffer_truncate(&bytes, 0);
        pack(&sequence->frames[i].dots, art->packing, &bytes);
        c_add_bytes(out, bytes.data, bytes.size, line < 4 ? 0 : line, 1 + nested);
        buffer_text(out, nested ? "    },\n" : "");
    }
    c_end_array(file);
    const bool ok = buffer_ok(&bytes, err);
    buffer_free(&bytes);
    return ok;
}

static void add_descriptors(struct c_file *file, const struct sequence *sequence)
{
    const struct bitmap *dots = &sequence->frames[0].dots;
    const bool nested = sequence->count > 1;
    struct buffer *out =
        c_begin_array(file, (struct c_declaration){.type = "lcdkit_lvgl_image",
                                                   .dimensions = {frame_dimension(sequence)},
                                                   .item_bytes = DESCRIPTOR_BYTES});
    for (size_t i = 0; i < sequence->count; i++) {
        char index[32] = "";
        if (nested)
            snprintf(index, sizeof index, "[%zu]", i);
        buffer_printf(out,
                      "    %s.header = LCDKIT_LVGL_HEADER(%d, %d), .data_size = sizeof %s_map%s, "
                      ".data = %s_map%s%s,\n",
                      nested ? "{" : "", dots->width, dots->height, file->name, index, file->name,
                      index, nested ? "}" : "");
    }
    c_end_array(file);
}

static bool add_images(struct c_file *file, const struct sequence *sequence, const char *palette,
                       lcdkit_error *err)
{
    if (!add_map(file, sequence, palette, err))
        return false;
    add_descriptors(file, sequence);
    return true;
}

static void add_frame_list(struct c_file *file, const struct sequence *sequence)
{
    struct buffer *out = c_begin_array(file, (struct c_declaration){.type = "void *const",
                                                                    .suffix = "_frames",
                                                                    .dimensions = {sequence->count},
                                                                    .item_bytes = POINTER_BYTES});
    for (size_t i = 0; i < sequence->count; i++)
        buffer_printf(out, "    &%s[%zu],\n", file->name, i);
    c_end_array(file);
}

static void require_version_9(struct c_file *file)
{
    note(file->job->art->notes, "%s needs LVGL 9, because LVGL 8 takes at most %d dots a side",
         file->name, LONGEST_SIDE_IN_8);
    buffer_printf(&file->declarations,
                  "#if LVGL_VERSION_MAJOR < 9\n"
                  "#error \"%s is too large for LVGL 8, which takes at most %d dots a side\"\n"
                  "#endif\n\n",
                  file->name, LONGEST_SIDE_IN_8);
}

/* LVGL has no separate masks. So a mask is a second image, and a 0 is transparent in both. */
bool lvgl_add_picture(struct c_file *file, const struct sequence *sequence, lcdkit_error *err)
{
    const struct bitmap *dots = &sequence->frames[0].dots;
    if (max32(dots->width, dots->height) > LONGEST_SIDE_IN_8)
        require_version_9(file);
    else if (min32(dots->width, dots->height) == 1)
        note(file->job->art->notes,
             "%s needs LVGL 9, because the image widget of LVGL 8 draws nothing that is only one "
             "dot wide or high",
             file->name);
    if (!add_images(file, sequence,
                    sequence->mask ? PALETTE(LCDKIT_LVGL_DRIVEN, 0)
                                   : PALETTE(LCDKIT_LVGL_DRIVEN, 255),
                    err))
        return false;
    if (sequence->count > 1)
        add_frame_list(file, sequence);
    if (!sequence->mask)
        return true;
    struct c_name name;
    snprintf(name.text, sizeof name.text, "%.400s_mask", file->name);
    file->name = name.text;
    const bool ok = add_images(file, sequence->mask, PALETTE(LCDKIT_LVGL_BLANK, 0), err);
    c_begin_sequence(file, sequence);
    return ok;
}

void lvgl_add_table(struct c_file *file)
{
    const struct artwork *art = file->job->art;
    struct buffer *out =
        c_begin_array(file, (struct c_declaration){.type = "lcdkit_lvgl_image *const",
                                                   .suffix = "_table",
                                                   .dimensions = {art->count},
                                                   .item_bytes = POINTER_BYTES});
    for (const struct sequence *sequence = art->sequences; sequence < art->sequences + art->count;
         sequence++)
        buffer_printf(out, "    &%s%s,\n", name_of(file->job, sequence),
                      sequence->count > 1 ? "[0]" : "");
    c_end_array(file);
}
