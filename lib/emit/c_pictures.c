/* Pictures as C. The "lcdkit:" comments are what 'lcdconv decode' reads. */
#include <stdio.h>
#include <string.h>

#include "emit/c_cells.h"
#include "emit/c_frames.h"
#include "emit/c_languages.h"
#include "emit/recipe.h"
#include "emit/source_part.h"

void add_dots_tag(const struct artwork *art, const struct sequence *sequence, int32_t chip,
                  struct buffer *out)
{
    const struct rect area = chip_area(art, &sequence->frames[0].dots, chip);
    const struct packing packing = art->packing;
    buffer_printf(out, "version=%d%s,size=%dx%d,layout=%s",
                  max32(layout_info(packing.layout)->tag_version, art->compress ? 2 : 1),
                  art->compress ? ",holds=changes" : "", area.width, area.height,
                  layout_name(packing.layout));
    const struct {
        const char *key;
        int32_t value;
    } extras[] = {
        {"hp", packing.hp == 8 ? 0 : packing.hp},
        {"stride", packing.stride},
        {"cell", packing.cell_height > 8 ? packing.cell_height : 0},
        {"skip", target_prefix_bytes(art->target)},
        {"chip", chip + 1},
        {"frames", (int32_t)frame_dimension(sequence)},
        {"rotate", sequence->quarter_turns * 90},
    };
    for (size_t i = 0; i < COUNT_OF(extras); i++)
        if (extras[i].value)
            buffer_printf(out, ",%s=%d", extras[i].key, extras[i].value);
}

static bool add_changes(struct c_file *file, const struct sequence *sequence, lcdkit_error *err)
{
    struct buffer bytes = {0};
    const bool ok = sequence_bytes(file->job->art, sequence, &bytes, err);
    c_add_bytes(c_begin_array(file, (struct c_declaration){.dimensions = {bytes.size}}), bytes.data,
                bytes.size, 0, 1);
    c_end_array(file);
    buffer_free(&bytes);
    return ok;
}

static bool add_dots_array(struct c_file *file, const struct sequence *sequence, int32_t chip,
                           lcdkit_error *err)
{
    static const char *const suffixes[] = {NULL, "_chip1", "_chip2"};
    const struct artwork *art = file->job->art;
    const struct rect area = chip_area(art, &sequence->frames[0].dots, chip);
    if (area.width == 0)
        return true;
    const size_t prefix = (size_t)target_prefix_bytes(art->target),
                 line = (size_t)pack_line_bytes(art->packing, area.width, area.height);
    buffer_text(c_data(file), "/* lcdkit: ");
    add_dots_tag(art, sequence, chip, c_data(file));
    buffer_text(c_data(file), " */\n");
    if (art->compress)
        return add_changes(file, sequence, err);
    struct buffer *out = c_begin_array(
        file, (struct c_declaration){
                  .suffix = suffixes[chip + 1],
                  .dimensions = {frame_dimension(sequence),
                                 prefix + pack_size(art->packing, area.width, area.height)},
                  .placement = art->target->placement,
              });
    bool ok = true;
    for (size_t i = 0; ok && i < sequence->count; i++) {
        struct buffer bytes = {0};
        ok = frame_bytes(art, &sequence->frames[i].dots, chip, &bytes, err) &&
             buffer_ok(&bytes, err);
        add_frame_bytes(out, sequence, bytes.data, bytes.size, prefix || line < 4 ? 0 : line);
        buffer_free(&bytes);
    }
    c_end_array(file);
    return ok;
}

static bool add_arrays(struct c_file *file, const struct sequence *sequence, lcdkit_error *err)
{
    add_ascii_art(c_data(file), &sequence->frames[0].dots);
    if (file->job->art->split)
        return add_dots_array(file, sequence, 0, err) && add_dots_array(file, sequence, 1, err);
    return add_dots_array(file, sequence, -1, err);
}

static bool add_mask(struct c_file *file, const struct sequence *sequence, lcdkit_error *err)
{
    struct c_name name;
    snprintf(name.text, sizeof name.text, "%.400s_mask", file->name);
    file->name = name.text;
    const bool ok = add_arrays(file, sequence->mask, err);
    c_begin_sequence(file, sequence);
    return ok;
}

static bool add_dots(struct c_file *file, const struct sequence *sequence, lcdkit_error *err)
{
    const struct artwork *art = file->job->art;
    const struct bitmap *dots = &sequence->frames[0].dots;
    if (layout_is_vertical(art->packing.layout))
        c_define(file, "PAGES", divide_up(dots->height, 8));
    else if (layout_info(art->packing.layout)->direction == BY_ROWS)
        c_define(file, "STRIDE", pack_line_bytes(art->packing, dots->width, dots->height));
    c_define(file, "SIZE",
             (int64_t)pack_size(art->packing, dots->width, dots->height) +
                 target_prefix_bytes(art->target));
    if (art->split) {
        c_define(file, "CHIP1_WIDTH", chip_area(art, dots, 0).width);
        c_define(file, "CHIP2_WIDTH", chip_area(art, dots, 1).width);
    }
    buffer_text(&file->declarations, "\n");
    if (art->target->bitmaps.add_picture)
        return art->target->bitmaps.add_picture(file, sequence, err);
    return add_arrays(file, sequence, err) && (!sequence->mask || add_mask(file, sequence, err));
}

static void add_table(struct c_file *file, size_t language)
{
    const struct artwork *art = file->job->art;
    const size_t count = art->index_table.labels.count;
    const struct c_name name = language_name(file->job, language);
    c_begin_shared(file, name.text);
    struct buffer *out = c_begin_array(file, (struct c_declaration){.type = "lcdkit_picture",
                                                                    .suffix = "_table",
                                                                    .dimensions = {count}});
    for (size_t i = 0; i < count; i++) {
        const struct sequence *sequence = &art->sequences[language * count + i];
        buffer_printf(out, "    {%s%s, %d, %d, %zu},\n", name_of(file->job, sequence),
                      sequence->count > 1 && !art->compress ? "[0]" : "",
                      sequence->frames[0].dots.width, sequence->frames[0].dots.height,
                      sequence->count);
    }
    c_end_array(file);
    file->name = NULL;
}

static void add_tables(struct c_file *file)
{
    const struct artwork *art = file->job->art;
    if (art->target->bitmaps.add_table) {
        add_indexes(file);
        art->target->bitmaps.add_table(file);
        return;
    }
    c_add_support_part(file, "firmware/assets/picture_type.h", "type");
    add_indexes(file);
    for (size_t i = 0; i < art->count / art->index_table.labels.count; i++)
        add_table(file, i);
    add_language_tables(file);
}

/* The obvious first use of a controller's bytes is to hand them to a library, which is wrong. */
static void describe_pitfalls(struct c_file *file)
{
    const struct artwork *art = file->job->art;
    const struct bitmap *dots = &art->sequences->frames->dots;
    c_describe(
        file,
        "Another graphics library needs the dots in its own layout. For drawBitmap() of Adafruit "
        "GFX, "
        "convert the picture with --for gfx. For drawXBMP() of u8g2, convert it with --for u8g2.");
    /* Upright dots for a turned panel cannot be copied into its RAM at any size. */
    if (!art->panel || art->panel->quarter_turns != art->sequences->quarter_turns)
        return;
    const struct panel module = panel_unturned(art->panel);
    if (dots->width != module.width || dots->height != module.height)
        c_describe(file,
                   "The picture does not have the size of the panel. To copy it into a whole frame "
                   "buffer, convert it with --size %dx%d.",
                   art->panel->width, art->panel->height);
}

/* The firmware library for the same panel would turn the dots a second time. */
static void describe_turn(struct c_file *file)
{
    const struct artwork *art = file->job->art;
    c_describe(file,
               "The dots are already turned clockwise by %d degrees, and the sizes in this file "
               "are those after the turn. So neither your driver nor your library must turn them "
               "again.",
               art->sequences->quarter_turns * 90);
    buffer_text(&file->declarations, "#ifdef LCDKIT_TURNS_PICTURES\n"
                                     "#error \"" TURNED_TWICE "\"\n"
                                     "#endif\n"
                                     "#define LCDKIT_HAS_TURNED_PICTURES\n\n");
}

static void describe(struct c_file *file)
{
    const struct artwork *art = file->job->art;
    const struct sequence *first = art->sequences;
    char subject[sizeof(struct c_name) + 32];
    if (art->count > 1)
        snprintf(subject, sizeof subject, "%zu pictures", art->count);
    else
        snprintf(subject, sizeof subject, "%s: %dx%d dots", name_of(file->job, first),
                 first->frames[0].dots.width, first->frames[0].dots.height);
    if (art->panel)
        c_describe(file, "%s, for %s (%s).", subject, art->panel->name,
                   art->panel->controller->name);
    else
        c_describe(file, "%s.", subject);
    if (first->frames[0].cells.codes)
        describe_cells(file, first);
    else
        c_describe_layout(file, art->packing);
    if (first->mask && !art->target->bitmaps.describe)
        c_describe(file,
                   "The array whose name ends in _mask has the same layout. It has a 1 where the "
                   "picture is opaque, so clear those dots first and then draw the picture.");
    if (art->compress)
        c_describe(file, "The data is compressed. "
                         "lcdkit-formats(7) describes the format.");
    if (first->quarter_turns)
        describe_turn(file);
    if (art->target->bitmaps.describe)
        art->target->bitmaps.describe(file);
    else if (recipe_of(art).bitmap)
        recipe_describe_bitmap(file);
    else if (layout_needs_own_code(art->packing.layout))
        c_describe(file, "This layout is for your own driver. lcd_bitmap() of the firmware library "
                         "cannot draw it; for that function, leave out --layout.");
    else if (art->panel && first->quarter_turns)
        c_describe(file, "%s",
                   art->panel->controller->firmware_driver
                       ? "The firmware library for this panel turns pictures itself. For it, "
                         "convert the picture with --for lcdkit."
                       : "lcd_bitmap() draws it with a firmware library that was made without the "
                         "key rotate.");
    else
        c_describe(file,
                   "lcd_bitmap() of the firmware library draws only whole pictures, in pages or "
                   "rows. For it, convert the picture %s.",
                   art->split ? "without --split" : "in the layout of a graphic panel");
    if (!art->compress && !first->frames[0].cells.codes && !target_is_foreign(art->target))
        describe_pitfalls(file);
}

bool emit_c_pictures(struct emit_job *job, lcdkit_error *err)
{
    const struct artwork *art = job->art;
    if (art->target->write_screens)
        return art->target->write_screens(job, err);
    struct c_file file = {.job = job, .includes = art->target->includes};
    describe(&file);
    bool ok = true;
    for (const struct sequence *sequence = art->sequences;
         ok && sequence < art->sequences + art->count; sequence++) {
        c_begin_sequence(&file, sequence);
        c_define(&file, "WIDTH", sequence->frames[0].dots.width);
        c_define(&file, "HEIGHT", sequence->frames[0].dots.height);
        if (sequence->count > 1)
            c_define(&file, "FRAMES", (int64_t)sequence->count);
        if (sequence->frames[0].cells.codes)
            add_cells(&file, sequence, NULL);
        else
            ok = add_dots(&file, sequence, err);
        if (sequence->count > 1)
            add_delays(&file, sequence);
    }
    if (art->index_table.labels.count)
        add_tables(&file);
    c_begin_sequence(&file, art->sequences);
    return c_finish(&file, ok);
}
