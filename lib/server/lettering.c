#include "server/lettering.h"

#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "font/render.h"
#include "text/joining.h"
#include "text/layout.h"
#include "text/to_frames.h"

static bool measure_cell(struct lettering *lettering, lcdkit_error *err)
{
    struct typeface *typeface = &lettering->job.typeface;
    struct font *font = &lettering->ascii;
    struct codes set = {0};
    bool ok = true;
    for (uint32_t code = ' '; ok && code <= '~'; code++)
        ok = !typeface_has(typeface, code) || codes_add(&set, code, err);
    if (ok && set.count == 0)
        ok = fail(err, "%s has no ASCII characters; add --font builtin", typeface->faces[0].label);
    ok = ok && typeface_render(typeface, &set, font, err);
    codes_free(&set);
    if (!ok)
        return false;
    /* Characters that come later must not change the size. */
    typeface->options.px = typeface->faces[0].px;
    typeface->options.height = 0;
    struct cell_screen *shape = &lettering->shape;
    shape->cell_width = 1;
    for (size_t i = 0; i < font->count; i++)
        shape->cell_width = max32(shape->cell_width, font->glyphs[i].advance);
    shape->cell_height = max32(font_height(font), 1);
    shape->stride = shape->columns = lettering->options->panel.width / shape->cell_width;
    shape->rows = lettering->options->panel.height / shape->cell_height;
    return true;
}

bool lettering_open(struct lettering *lettering, const lcdkit_options *options, lcdkit_error *err)
{
    *lettering = (struct lettering){.options = options, .in_cells = is_character_display(options)};
    struct run_facts facts = facts_of_request(options, PRODUCT_SERVER);
    if (!options_require_panel(options, err) || !check_option_rules(&facts, err) ||
        !text_job_open(&lettering->job, options, err))
        return false;
    if (lettering->in_cells)
        lettering->shape = cells_of_panel(&options->panel);
    else if (!measure_cell(lettering, err))
        return false;
    lettering->repertoire = (struct repertoire){.job = &lettering->job, .shape = lettering->shape};
    const struct cell_screen *shape = &lettering->shape;
    if (shape->columns == 0 || shape->rows == 0)
        return fail_usage(err, "the panel is smaller than one character, which takes %dx%d dots",
                          shape->cell_width, shape->cell_height);
    if (!lettering->in_cells)
        facts_of_typeface(&facts, &lettering->job.typeface);
    return check_option_rules(&facts, err);
}

static void decode(const char *text, struct buffer *utf8)
{
    const uint8_t *bytes = (const uint8_t *)text;
    const size_t size = strlen(text);
    size_t valid = 0;
    uint32_t code;
    for (size_t length = 1; valid < size && length > 0; valid += length)
        length = utf8_read(bytes + valid, size - valid, &code);
    if (valid == size)
        buffer_add(utf8, bytes, size);
    else
        for (size_t i = 0; i < size; i++)
            utf8_add(utf8, bytes[i]);
}

static bool can_show(const void *context, uint32_t code)
{
    const struct lettering *lettering = context;
    return lettering->in_cells ? panel_can_show(&lettering->repertoire, code)
                               : !is_mark(code) && typeface_has(&lettering->job.typeface, code);
}

static bool add_cells(const struct lettering *lettering, uint32_t code, bool is_reversed,
                      struct codes *cells, lcdkit_error *err)
{
    if (is_invisible(code) || cells->count + 1 > MOST_TEXT_CELLS)
        return true;
    if (is_reversed && can_show(lettering, mirrored(code)))
        code = mirrored(code);
    const bool is_wide = !lettering->in_cells && utf8proc_charwidth((utf8proc_int32_t)code) == 2;
    return codes_add(cells, code, err) && (!is_wide || codes_add(cells, RIGHT_HALF, err));
}

static bool put_in_order(const struct lettering *lettering, struct codes *cells, lcdkit_error *err)
{
    const struct codes *text = &lettering->job.text;
    struct flow *flows = flow_of(text, err);
    struct placed *order = flows ? allocate(text->count, sizeof *order, err) : NULL;
    bool ok = order != NULL;
    for (uint32_t i = 0; ok && i < text->count; i++)
        order[i].index = i;
    if (ok)
        layout_reorder(order, text->count, flows);
    for (size_t i = 0; ok && i < text->count; i++)
        ok = add_cells(lettering, text->items[order[i].index], flows[order[i].index].level % 2,
                       cells, err);
    free(order);
    free(flows);
    return ok;
}

bool lettering_convert(struct lettering *lettering, const char *text, struct codes *cells,
                       lcdkit_error *err)
{
    struct text_job *job = &lettering->job;
    struct buffer utf8 = {0};
    decode(text, &utf8);
    bool ok = buffer_ok(&utf8, err) && text_set(job, &utf8, err);
    buffer_free(&utf8);
    if (job->text.count > MOST_TEXT_CELLS) {
        note(job->notes, "a client's text is cut to the limit of %d characters", MOST_TEXT_CELLS);
        job->text.count = MOST_TEXT_CELLS;
    }
    for (size_t i = 0; i < job->text.count; i++)
        job->text.items[i] = job->text.items[i] == '\n' ? ' ' : job->text.items[i];
    const lcdkit_error lack = font_lack(&job->typeface);
    const char *cause =
        lettering->in_cells ? repertoire_lack(&lettering->repertoire) : lack.message;
    struct codes made = {0};
    ok = ok && join_letters(job, can_show, NULL, lettering, err) &&
         fallback_replace(job, can_show, lettering, cause, err) &&
         put_in_order(lettering, &made, err);
    codes_free(ok ? cells : &made);
    if (ok)
        *cells = made;
    return ok;
}

void lettering_close(struct lettering *lettering)
{
    font_free(&lettering->repertoire.font);
    font_free(&lettering->ascii);
    text_free(&lettering->job);
}
