/* Text as character codes: from the ROM where it can be, and from CGRAM while slots last. */
#include "text/to_frames.h"

#include <stdlib.h>

#include "cells/big_digits.h"
#include "text/joining.h"
#include "text/layout.h"
#include "text/repertoire.h"

struct encoder {
    struct text_job *job;
    struct repertoire repertoire;
    uint32_t *characters; /* of the frame in hand, cell by cell */
    struct fallback_log log;
    struct big_font big; /* with no rows, unless the digits are big */
};

static void put_big(struct encoder *encoder, uint32_t character, int32_t x, int32_t y)
{
    const struct cell_screen *shape = &encoder->repertoire.shape;
    for (int32_t row = max32(-y, 0); row < min32(encoder->big.rows, shape->rows - y); row++)
        for (int32_t column = max32(-x, 0);
             column < min32(big_width(character), shape->columns - x); column++)
            encoder->characters[(y + row) * shape->stride + x + column] =
                FIRST_PIECE_CODE + big_code(&encoder->big, character, column, row);
}

static void put_character(void *context, size_t index, int32_t x, int32_t y)
{
    struct encoder *encoder = context;
    const struct cell_screen *shape = &encoder->repertoire.shape;
    const uint32_t character = encoder->job->text.items[index];
    if (encoder->big.rows && big_width(character)) {
        put_big(encoder, character, x, y);
        return;
    }
    y += encoder->big.rows && !big_is_raised(character) ? encoder->big.rows - 1 : 0;
    if (y >= 0 && y < shape->rows)
        encoder->characters[y * shape->stride + x] = character == SOFT_HYPHEN ? '-' : character;
}

static bool encode_cells(struct encoder *encoder, struct cell_screen *screen, struct claim *claims,
                         lcdkit_error *err)
{
    const size_t cells = area_of(screen->stride, screen->rows);
    size_t count = 0;
    for (size_t i = 0; i < cells; i++)
        if (encoder->characters[i] < FIRST_PIECE_CODE)
            claims_add(&encoder->repertoire, encoder->characters[i], 1, claims, &count);
    claims_sort(claims, count);
    const size_t slots = (size_t)(cgram_slots(screen->cell_height) - screen->glyph_count);
    for (size_t at = 0; at < count; at++) {
        struct claim *claim = &claims[at];
        if (at < slots && claim->harm > 0)
            continue;
        if (claim->character >= FIRST_USER_CODE)
            return fail(err, "one screen shows more --glyph pictures than the %zu that CGRAM holds",
                        slots);
        claim_nearest_block(&encoder->repertoire, claims, min_size(at, slots), claim);
        if (!fallback_record(encoder->job, &encoder->log, claim->character, &claim->substitute,
                             err))
            return false;
        for (size_t i = 0; i < cells; i++)
            if (encoder->characters[i] == claim->character)
                encoder->characters[i] = claim->substitute.codes[0];
    }
    for (size_t i = 0; i < cells; i++) {
        const uint32_t character = encoder->characters[i];
        if (character >= FIRST_PIECE_CODE)
            screen->codes[i] = (uint8_t)(character - FIRST_PIECE_CODE);
        else if (!rom_find(screen->rom, character, &screen->codes[i]))
            screen->codes[i] =
                cells_add_glyph(screen, repertoire_pattern(&encoder->repertoire, character));
    }
    return true;
}

static bool encode_frames(struct encoder *encoder, const struct text_layout *layout,
                          struct sequence *sequence, lcdkit_error *err)
{
    const struct cell_screen *shape = &encoder->repertoire.shape;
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

/* A sign that has a big form in another spelling, as the minus sign has, takes that. */
static void measure_big(struct text_job *job, struct measure *measures)
{
    struct codes *text = &job->text;
    for (size_t i = 0; i < text->count; i++) {
        text->items[i] = text->items[i] == U'−' ? '-' : text->items[i];
        const int32_t width = big_width(text->items[i]);
        if (width)
            measures[i] = (struct measure){i > 0 ? big_gap(text->items[i - 1], text->items[i]) : 0,
                                           0, width, width};
        job->has_big_digit |= width > 0;
    }
}

bool text_to_cells(struct text_job *job, struct cell_screen shape, struct sequence *sequence,
                   lcdkit_error *err)
{
    struct encoder encoder = {.job = job, .repertoire = {.job = job, .shape = shape}};
    struct repertoire *repertoire = &encoder.repertoire;
    struct flow *flows =
        join_letters(job, panel_can_show, NULL, repertoire, err) &&
                fallback_replace(job, panel_can_show, repertoire, repertoire_lack(repertoire), err)
            ? flow_of(&job->text, err)
            : NULL;
    struct measure *measures = flows ? allocate(job->text.count, sizeof *measures, err) : NULL;
    for (size_t i = 0; measures && i < job->text.count; i++) {
        uint32_t *character = &job->text.items[i];
        if (flows[i].level % 2 && panel_can_show(repertoire, mirrored(*character)))
            *character = mirrored(*character);
        if (!is_invisible(*character) || *character == SOFT_HYPHEN)
            measures[i] = (struct measure){.right = 1, .advance = 1};
    }
    if (measures && job->big_rows) {
        encoder.big = big_font_load(job->big_rows, &repertoire->shape);
        measure_big(job, measures);
    }
    struct text_layout layout = {.measures = measures,
                                 .flows = flows,
                                 .width = shape.columns,
                                 .height = shape.rows,
                                 .line_height = max32(job->big_rows, 1),
                                 .line_pitch = max32(job->big_rows, 1),
                                 .scroll_step = 1};
    const char *crowded = cgram_slots(shape.cell_height) == 8
                              ? "the text needs more than the 8 CGRAM slots"
                              : "the text needs more than the 4 CGRAM slots";
    if (job->big_rows)
        crowded = "the big digits take the CGRAM slots";
    const bool ok = measures && repertoire_render(repertoire, &job->text, err) &&
                    layout_text(job, &layout, err) &&
                    encode_frames(&encoder, &layout, sequence, err) &&
                    fallback_report(job, &encoder.log, crowded, err);
    layout_free(&layout);
    free(measures);
    free(flows);
    font_free(&repertoire->font);
    return ok;
}
