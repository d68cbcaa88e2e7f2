#include "emit/recipe.h"

#include <stdio.h>

#include "emit/recipe_samples.h"

static const char each_row[] = "for (char *@row = @text; @row; @y += %s) {\n"
                               "    char *@next = strchr(@row, '\\n');\n"
                               "    if (@next)\n"
                               "        *@next++ = '\\0';";

/* Copies an object from flash into a variable of the same size. */
static void add_read(const struct recipe *recipe, const char *indent, const char *to,
                     const char *from, struct buffer *out)
{
    char lines[256];
    if (recipe->is_plain_c)
        snprintf(lines, sizeof lines,
                 "for (size_t @i = 0; @i < sizeof %s; @i++) // Copy it from flash.\n"
                 "    ((uint8_t *)&%s)[@i] = LCDKIT_READ_BYTE((const uint8_t *)&%s + @i);",
                 to, to, from);
    else
        snprintf(lines, sizeof lines, "memcpy_P(&%s, &%s, sizeof %s);", to, from, to);
    lines_add(out, indent, lines);
}

static void add_wait(const struct artwork *art, const char *indent, struct buffer *out)
{
    const struct recipe recipe = recipe_of(art);
    if (target_can(art->target, READS_PLAIN_DATA)) {
        lines_add(out, indent, "const uint32_t @ms = $name_delays_ms[@frame];");
    } else if (recipe.is_plain_c) {
        lines_add(out, indent, "uint32_t @ms;");
        add_read(&recipe, indent, "@ms", "$name_delays_ms[@frame]", out);
    } else {
        lines_add(out, indent, "delay(pgm_read_dword(&$name_delays_ms[@frame]));");
    }
    lines_add(out, indent, recipe.wait);
}

void recipe_describe(struct c_file *file, const char *declarations, const char *drawing,
                     const struct sequence *sequence, struct call_names names)
{
    const struct recipe recipe = recipe_of(file->job->art);
    const bool moves = sequence && sequence->count > 1;
    /* With no buffer, clearing makes the glass flicker, and a frame covers the last one anyway. */
    const bool clears_once = !recipe.send && !(sequence && sequence->mask);
    const char *indent = moves ? "    " : "", *deeper = moves ? "        " : "    ";
    struct buffer call = {0};
    const bool is_for_sketch = file->job->art->is_for_sketch;
    if (recipe.add_remark && !is_for_sketch)
        recipe.add_remark(file->job, &call);
    lines_add(&call, "", is_for_sketch ? NULL : recipe.remark);
    lines_add(&call, "", recipe.declares_in_block ? NULL : declarations);
    lines_add(&call, "", recipe.buffer);
    /* A sketch has just started the panel, and would flicker each time that it plays the frames. */
    lines_add(&call, "", clears_once && !(moves && is_for_sketch) ? recipe.clear : NULL);
    if (moves)
        lines_add(&call, "", "for (int @frame = 0; @frame < $NAME_FRAMES; @frame++) {");
    lines_add(&call, indent, recipe.begin_frame);
    lines_add(&call, indent, clears_once ? NULL : recipe.clear);
    lines_add(&call, deeper, recipe.declares_in_block ? declarations : NULL);
    lines_add(&call, recipe.draws_in_block ? deeper : indent, drawing);
    lines_add(&call, indent, recipe.send);
    if (moves) {
        add_wait(file->job->art, indent, &call);
        lines_add(&call, "", "}");
    }
    names.repeats = moves;
    c_describe_call(file, buffer_string(&call), names);
    file->comment.failed |= call.failed;
    buffer_free(&call);
}

static void describe_and_free(struct c_file *file, struct buffer *declarations,
                              struct buffer *drawing, struct call_names names)
{
    recipe_describe(file, buffer_string(declarations), buffer_string(drawing), NULL, names);
    file->comment.failed |= declarations->failed || drawing->failed;
    buffer_free(declarations);
    buffer_free(drawing);
}

static void describe_table(struct c_file *file)
{
    const struct recipe recipe = recipe_of(file->job->art);
    const struct c_name language = language_name(file->job, 0);
    struct buffer declarations = {0}, drawing = {0};
    lines_add(&declarations, "", recipe.position);
    lines_add(&declarations, "",
              "const int @number = 0; // Any index below $NAME_COUNT.\n"
              "lcdkit_picture @picture;");
    add_read(&recipe, "", "@picture", "$set_table[@number]", &declarations);
    lines_add(&drawing, "", recipe.bitmap);
    describe_and_free(file, &declarations, &drawing,
                      (struct call_names){.data = "@picture.data",
                                          .width = "@picture.width",
                                          .height = "@picture.height",
                                          .macros = index_table_name(file->job),
                                          .set = language.text});
}

void recipe_describe_bitmap(struct c_file *file)
{
    const struct artwork *art = file->job->art;
    const struct recipe recipe = recipe_of(art);
    const struct sequence *first = art->sequences;
    /* A table holds neither masks nor delays, so such pictures are drawn by their names. */
    if (art->index_table.labels.count && first->count == 1 && !first->mask) {
        describe_table(file);
        return;
    }
    const char *name = name_of(file->job, first);
    recipe_describe(file, recipe.position, first->mask ? recipe.masked_bitmap : recipe.bitmap,
                    first,
                    (struct call_names){.data = "$name$frame",
                                        .mask = "$name_mask$frame",
                                        .width = "$NAME_WIDTH",
                                        .height = "$NAME_HEIGHT",
                                        .macros = name,
                                        .name = name,
                                        .frame = frame_index(first)});
}

void recipe_describe_font(struct c_file *file)
{
    const struct artwork *art = file->job->art;
    const struct recipe recipe = recipe_of(art);
    if (art->strings)
        return;
    struct buffer declarations = {0}, drawing = {0};
    lines_add(&declarations, "", recipe.position);
    lines_add(&declarations, "", "const char *@text = ");
    sample_add_c_text(art, &declarations);
    buffer_text(&declarations, ";");
    lines_add(&drawing, "", recipe.set_font);
    lines_add(&drawing, "",
              art->font.page && recipe.code_page_text ? recipe.code_page_text : recipe.text);
    describe_and_free(
        file, &declarations, &drawing,
        (struct call_names){.font = file->name, .macros = file->name, .text = "@text"});
}

/* Declares @text, and fills it from the string in flash. */
static void add_arduino_copy(const struct phrase *phrase, const char *suffix, struct buffer *out)
{
    if (!phrase->is_format) {
        buffer_printf(out, "\nchar @text[sizeof $data%s];\n", suffix);
        buffer_printf(out, "strcpy_P(@text, $data%s); // The string is in flash.", suffix);
        return;
    }
    buffer_printf(out, "\nchar @text[sizeof $data%s + %zu];\n", suffix, sample_value_bytes(phrase));
    buffer_printf(out, "snprintf_P(@text, sizeof @text, $data%s", suffix);
    sample_add_values(phrase, IN_C, out);
    buffer_text(out, ");");
}

/* The same in plain C, whose snprintf() reads its format only from RAM. */
static void add_plain_copy(const struct recipe *recipe, const struct phrase *phrase,
                           struct buffer *out)
{
    if (!phrase->is_format) {
        lines_add(out, "", "char @text[sizeof $data];");
        add_read(recipe, "", "@text", "$data", out);
        return;
    }
    buffer_printf(out, "\nchar @format[sizeof $data], @text[sizeof $data + %zu];",
                  sample_value_bytes(phrase));
    add_read(recipe, "", "@format", "$data", out);
    lines_add(out, "", "snprintf(@text, sizeof @text, @format");
    sample_add_values(phrase, IN_C, out);
    buffer_text(out, "); // It needs <stdio.h>.");
}

/* The same for a format that can be read where it is. */
static void add_direct_format(const struct phrase *phrase, struct buffer *out)
{
    buffer_printf(out, "\nchar @text[sizeof $data + %zu];", sample_value_bytes(phrase));
    lines_add(out, "", "snprintf(@text, sizeof @text, $data");
    sample_add_values(phrase, IN_C, out);
    buffer_text(out, "); // It needs <stdio.h>.");
}

/* print() cannot cross the middle of a one-row module that is wired as two lines. */
static bool needs_halves(const struct artwork *art)
{
    return art->target->wrappers && art->panel->split && !art->strings->is_runtime &&
           !string_table_has_rows(art->strings);
}

static void add_string_drawing(const struct artwork *art, bool is_in_flash, struct buffer *out)
{
    const struct recipe recipe = recipe_of(art);
    const struct string_wrappers *wrappers = art->target->wrappers;
    const bool has_rows = string_table_has_rows(art->strings);
    if (wrappers && art->strings->is_runtime) {
        lines_add(out, "", wrappers->draw_runtime);
        return;
    }
    lines_add(out, "", recipe.set_font);
    if (wrappers && needs_halves(art)) {
        buffer_printf(out, "\nconst uint8_t @half = %d;", art->panel->columns / 2);
        lines_add(out, "", wrappers->draw_halves);
    } else if (has_rows && wrappers) {
        lines_add(out, "", wrappers->draw_rows);
    } else if (has_rows && recipe.row_pitch) {
        buffer_text(out, "\n");
        buffer_printf(out, each_row, recipe.row_pitch);
        lines_add(out, "    ", recipe.text);
        lines_add(out, "", "    @row = @next;\n}");
    } else {
        lines_add(out, "", is_in_flash ? recipe.flash_text : recipe.text);
    }
}

void recipe_describe_string(struct c_file *file, struct call_names names)
{
    const struct artwork *art = file->job->art;
    const struct recipe recipe = recipe_of(art);
    const struct string_wrappers *wrappers = art->target->wrappers;
    const struct phrase *phrase = string_table_at(art->strings, 0);
    struct buffer declarations = {0}, drawing = {0};
    lines_add(&declarations, "", recipe.position);
    names.text = "$data";
    const bool is_in_flash = recipe.flash_text && !phrase->is_format;
    if (!is_in_flash && (phrase->is_format || !wrappers || needs_halves(art))) {
        if (target_can(art->target, READS_PLAIN_DATA))
            add_direct_format(phrase, &declarations);
        else if (recipe.is_plain_c)
            add_plain_copy(&recipe, phrase, &declarations);
        else
            add_arduino_copy(phrase, wrappers ? wrappers->suffix : "", &declarations);
        names.text = recipe.row_pitch && string_table_has_rows(art->strings) ? "@row" : "@text";
    }
    add_string_drawing(art, is_in_flash, &drawing);
    describe_and_free(file, &declarations, &drawing, names);
}
