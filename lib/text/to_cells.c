#include "text/to_cells.h"

#include <stdlib.h>

#include "font/render.h"
#include "text/joining.h"
#include "text/layout.h"

enum { SCROLL_COLUMN_MS = 300, SCROLL_ROW_MS = 1000 };

struct encoder {
    struct text_job *job;
    struct cell_screen shape;
    struct font font;     /* glyphs for what the ROM lacks */
    uint32_t *characters; /* of the frame in hand, cell by cell */
    struct fallback_log log;
};

/* A character that wants a CGRAM slot, and what it would cost the reader to go without. */
struct claim {
    uint32_t character;
    struct stand_in stand_in;
    int64_t harm;
};

static bool rom_can_show(const void *context, uint32_t character)
{
    uint8_t code;
    return rom_find(((const struct encoder *)context)->shape.rom, character, &code);
}

/* A cell has no room for a mark over its letter, and the mark must not take a cell of its own. */
static bool panel_can_show(const void *context, uint32_t character)
{
    const struct encoder *encoder = context;
    return rom_can_show(context, character) ||
           (encoder->shape.has_cgram && !is_mark(character) &&
            (character >= FIRST_USER_CODE || typeface_has(&encoder->job->typeface, character)));
}

static bool render_font(struct encoder *encoder, lcdkit_error *err)
{
    struct text_job *job = encoder->job;
    struct codes set = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < job->text.count; i++) {
        const uint32_t character = job->text.items[i];
        if (character != '\n' && !is_invisible(character) && character < FIRST_USER_CODE &&
            !rom_can_show(encoder, character))
            ok = codes_add(&set, character, err);
    }
    codes_make_set(&set);
    ok = ok && (set.count == 0 || typeface_render(&job->typeface, &set, &encoder->font, err));
    codes_free(&set);
    return ok;
}

static cell_pattern pattern_for(const struct encoder *encoder, uint32_t character)
{
    const struct bitmap *dots = character >= FIRST_USER_CODE
                                    ? &encoder->job->glyphs[character - FIRST_USER_CODE].dots
                                    : &font_find(&encoder->font, character)->dots;
    return pattern_at(dots, 0, 0, encoder->shape.cell_height);
}

static void put_character(void *context, size_t index, int32_t x, int32_t y)
{
    struct encoder *encoder = context;
    const uint32_t character = encoder->job->text.items[index];
    encoder->characters[y * encoder->shape.stride + x] = character == SOFT_HYPHEN ? '-' : character;
}

static int compare_claims(const void *a, const void *b)
{
    const struct claim *left = a, *right = b;
    if (left->harm != right->harm)
        return left->harm > right->harm ? -1 : 1;
    return left->character > right->character ? -1 : 1;
}

/* Fills `claims`, the most deserving first, and returns their number. */
static size_t collect_claims(const struct encoder *encoder, size_t cells, struct claim *claims)
{
    enum { USER_GLYPH_HARM = 1000000 };
    size_t count = 0;
    for (size_t i = 0; i < cells; i++) {
        const uint32_t character = encoder->characters[i];
        if (rom_can_show(encoder, character))
            continue;
        size_t at = 0;
        while (at < count && claims[at].character != character)
            at++;
        if (at == count)
            claims[count++] =
                (struct claim){character, stand_in_for(character, 1, rom_can_show, encoder), 0};
        claims[at].harm +=
            character >= FIRST_USER_CODE ? USER_GLYPH_HARM : claims[at].stand_in.harm;
    }
    qsort(claims, count, sizeof *claims, compare_claims);
    return count;
}

static bool encode_cells(struct encoder *encoder, struct cell_screen *screen, struct claim *claims,
                         lcdkit_error *err)
{
    const size_t cells = area_of(screen->stride, screen->rows),
                 count = collect_claims(encoder, cells, claims);
    const size_t slots = (size_t)cgram_slots(screen->cell_height);
    for (size_t at = 0; at < count; at++) {
        const struct claim *claim = &claims[at];
        if (at < slots && claim->harm > 0)
            continue;
        if (claim->character >= FIRST_USER_CODE)
            return fail(err, "one screen shows more --glyph pictures than the %zu that CGRAM holds",
                        slots);
        if (!fallback_record(encoder->job, &encoder->log, claim->character, &claim->stand_in, err))
            return false;
        for (size_t i = 0; i < cells; i++)
            if (encoder->characters[i] == claim->character)
                encoder->characters[i] = claim->stand_in.codes[0];
    }
    for (size_t i = 0; i < cells; i++)
        if (!rom_find(screen->rom, encoder->characters[i], &screen->codes[i]))
            screen->codes[i] =
                cells_add_glyph(screen, pattern_for(encoder, encoder->characters[i]));
    return true;
}

static bool encode_frames(struct encoder *encoder, const struct text_layout *layout,
                          struct sequence *sequence, lcdkit_error *err)
{
    const struct cell_screen *shape = &encoder->shape;
    const size_t cells = area_of(shape->stride, shape->rows);
    const int32_t width = shape->columns * shape->cell_width,
                  height = shape->rows * shape->cell_height;
    struct claim *claims = allocate(cells, sizeof *claims, err);
    encoder->characters = allocate(cells, sizeof *encoder->characters, err);
    bool ok =
        claims && encoder->characters && sequence_check_size(layout->frames, width, height, err);
    for (size_t i = 0; ok && i < layout->frames; i++) {
        for (size_t cell = 0; cell < cells; cell++)
            encoder->characters[cell] = ' ';
        layout_walk(encoder->job, layout, i, put_character, encoder);
        struct frame *frame = sequence_add(sequence, width, height, err);
        if (frame) {
            frame->cells = *shape;
            frame->delay_ms =
                layout_delay(layout, i, layout->step_x ? SCROLL_COLUMN_MS : SCROLL_ROW_MS);
        }
        ok = frame && cells_init(&frame->cells, err) &&
             encode_cells(encoder, &frame->cells, claims, err) &&
             cells_draw(&frame->cells, &frame->dots, err);
    }
    free(claims);
    free(encoder->characters);
    return ok;
}

bool text_to_cells(struct text_job *job, struct cell_screen shape, struct sequence *sequence,
                   lcdkit_error *err)
{
    struct encoder encoder = {.job = job, .shape = shape};
    const char *lacking = shape.has_cgram
                              ? "neither the ROM nor the font has some characters"
                              : "the LC7981's ROM lacks some characters (graphic mode has more)";
    struct flow *flows = join_letters(job, panel_can_show, NULL, &encoder, err) &&
                                 fallback_replace(job, panel_can_show, &encoder, lacking, err)
                             ? flow_of(&job->text, err)
                             : NULL;
    struct measure *measures = flows ? allocate(job->text.count, sizeof *measures, err) : NULL;
    for (size_t i = 0; measures && i < job->text.count; i++) {
        uint32_t *character = &job->text.items[i];
        if (flows[i].level % 2 && panel_can_show(&encoder, mirrored(*character)))
            *character = mirrored(*character);
        if (!is_invisible(*character) || *character == SOFT_HYPHEN)
            measures[i] = (struct measure){.right = 1, .advance = 1};
    }
    struct text_layout layout = {.measures = measures,
                                 .flows = flows,
                                 .width = shape.columns,
                                 .height = shape.rows,
                                 .line_height = 1,
                                 .line_pitch = 1,
                                 .scroll_step = 1};
    const char *crowded = cgram_slots(shape.cell_height) == 8
                              ? "the text needs more than the 8 CGRAM slots"
                              : "the text needs more than the 4 CGRAM slots";
    const bool ok = measures && render_font(&encoder, err) && layout_text(job, &layout, err) &&
                    encode_frames(&encoder, &layout, sequence, err) &&
                    fallback_report(job, &encoder.log, crowded, err);
    layout_free(&layout);
    free(measures);
    free(flows);
    font_free(&encoder.font);
    return ok;
}
