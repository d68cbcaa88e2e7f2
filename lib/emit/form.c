#include "emit/form.h"

#include <zlib.h>

#include "emit/target.h"

static void spell_panel(const struct panel *panel, struct buffer *out)
{
    buffer_printf(out, "%s %dx%d %d; %d %d %d; %d %d; ", panel->controller->name, panel->width,
                  panel->height, panel->quarter_turns, panel->first_column, panel->row_offset,
                  panel->has_sequential_rows, panel->shares_strobe, panel->mpu80);
}

/* Users keep their sketches, so the same form must give the same text in every release. */
static void add_macro(const struct artwork *art, struct buffer *out)
{
    const bool has_cells = art->count && art->sequences->frames[0].cells.codes;
    const bool is_split = art->count && art->split; /* A font never is. */
    struct buffer form = {0};
    spell_panel(art->panel, &form);
    buffer_printf(&form, "%s; %s %d; %d %d %d", art->target->name,
                  layout_info(art->packing.layout)->name, art->packing.hp, has_cells, is_split,
                  art->compress);
    buffer_printf(out, "LCDKIT_FORM_%08lX",
                  crc32(0, (const Bytef *)buffer_string(&form), (uInt)form.size));
    out->failed |= form.failed;
    buffer_free(&form);
}

void form_add_definition(const struct artwork *art, struct buffer *out)
{
    if (!art->panel || !art->target->add_start || (art->count == 0 && art->font.count == 0))
        return;
    buffer_text(out, "/* This is private. It tells a sketch the panel, library and layout. */\n"
                     "#define ");
    add_macro(art, out);
    buffer_text(out, "\n\n");
}

void form_add_check(const struct artwork *art, const char *header, struct buffer *out)
{
    buffer_text(out, "#ifndef ");
    add_macro(art, out);
    buffer_printf(out,
                  "\n#error \"%s is for another panel, library or layout than this sketch. Write "
                  "it again with the command at the top of the sketch, or write a new sketch.\"\n"
                  "#endif\n",
                  header);
}
