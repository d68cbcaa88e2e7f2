/* Frames, and the upkeep between them. */
#include <stdio.h>

#include "display/display.h"
#include "os/os.h"

/* The FIFO holds about 35 ms of idle clock. More would only delay the next frame. */
enum { CLOCK_LEAD_MS = 25, CLOCK_SLICE_MS = 5, CHECK_EVERY_MS = 200 };

bool display_unless_lost(lcdkit_display *display, bool ok, const lcdkit_error *err)
{
    display->lost |= !ok && err->status == LCDKIT_ERROR_ADAPTER;
    return ok;
}

bool display_check_connected(const lcdkit_display *display, lcdkit_error *err)
{
    return (display->is_connected && !display->lost) ||
           fail_adapter(err, "the adapter has been lost; reconnect first");
}

bool display_run(lcdkit_display *display, struct bus_totals *totals, lcdkit_error *err)
{
    const struct bus_totals before = display->link->totals, *after = &display->link->totals;
    const bool ok =
        display_check_connected(display, err) &&
        display_unless_lost(display, display->link->type->run(display->link, &display->cycles, err),
                            err);
    if (totals) {
        totals->cycles += after->cycles - before.cycles;
        totals->ns += after->ns - before.ns;
        totals->bytes += after->bytes - before.bytes;
    }
    return ok;
}

bool display_start(lcdkit_display *display, lcdkit_error *err)
{
    struct ram *shown = &display->shown;
    buffer_truncate(&shown->bytes, 0);
    if (!buffer_extend(&shown->bytes, display->wanted.bytes.size))
        return fail_memory(err);
    shown->origin = shown->is_text == display->wanted.is_text ? shown->origin : 0;
    shown->is_text = display->wanted.is_text;
    display->is_off = false;
    display->started_at = clock_ms();
    display->link->type->set_showing(display->link, true);
    cycles_truncate(&display->cycles, 0);
    display->driver->start(&display->queue, &display->wanted);
    return display_run(display, &display->start_totals, err);
}

static bool switch_off(lcdkit_display *display, lcdkit_error *err)
{
    display->started = false;
    cycles_truncate(&display->cycles, 0);
    display->driver->switch_off(&display->queue);
    /* A backlight goes off with these cycles, but a clock must run until they are done. */
    if (display->bus->switches_by_cycles)
        display->link->type->set_showing(display->link, false);
    if (!display_run(display, NULL, err))
        return false;
    display->is_off = true;
    display->link->type->set_showing(display->link, false);
    return display_unless_lost(display, display->link->type->drain(display->link, err), err);
}

lcdkit_status lcdkit_display_switch_off(lcdkit_display *display, lcdkit_error *err)
{
    return status_of(switch_off(display, err), err);
}

bool display_update(lcdkit_display *display, lcdkit_error *err)
{
    const int32_t refresh_ms = display->options->push.refresh_ms;
    const bool all = !display->started || display->shown.is_text != display->wanted.is_text ||
                     (refresh_ms && clock_ms() - display->started_at >= refresh_ms);
    display->started = false;
    if (all && !display_start(display, err))
        return false;
    cycles_truncate(&display->cycles, 0);
    display->driver->update(&display->queue, &display->shown, &display->wanted, all);
    display->started = display_run(display, &display->frame_totals, err);
    return display->started;
}

bool display_read_back(lcdkit_display *display, lcdkit_error *err)
{
    cycles_truncate(&display->cycles, 0);
    display->driver->read_back(&display->queue, &display->shown);
    return display_run(display, NULL, err);
}

/* On every controller that can be read, bit 7 is "busy", which by now it must not be. */
bool display_read_status(lcdkit_display *display, lcdkit_error *err)
{
    cycles_truncate(&display->cycles, 0);
    for (int32_t chip = 0; chip < display->queue.panel->chips; chip++) {
        struct cycle status = {.kind = CYCLE_READ,
                               .chips = (uint8_t)(1 << chip),
                               .rs = display->driver->command_rs,
                               .checked = 0x80};
        cycles_add(&display->cycles, status);
        status.checked = 0;
        if (display->wiring.four_bit)
            cycles_add(&display->cycles, status);
    }
    return display_run(display, NULL, err);
}

static bool verify(lcdkit_display *display, lcdkit_error *err)
{
    if (!display_read_back(display, err))
        return false;
    const struct cycle *first = NULL;
    size_t checked = 0, wrong = 0;
    for (size_t i = 0; i < cycles_count(&display->cycles); i++) {
        const struct cycle *cycle = cycles_at(&display->cycles, i);
        checked += cycle->checked && cycle->place.kind != PLACE_STATUS;
        wrong += cycle_differs(cycle) && cycle->place.kind != PLACE_STATUS;
        first = !first && cycle_differs(cycle) ? cycle : first;
    }
    if (!first)
        return true;
    display->started = false;
    if (first->place.kind == PLACE_STATUS)
        return fail_mismatch(err,
                             "chip %d has status 0x%02X, so its display did not come on; 'lcdpush "
                             "doctor' looks for the cause",
                             first->chips, first->reply);
    static const char *const words[][2] = {[PLACE_DOT] = {"x", "y"},
                                           [PLACE_CELL] = {"column", "row"},
                                           [PLACE_GLYPH] = {"glyph row", "CGRAM slot"}};
    return fail_mismatch(
        err,
        "the panel's RAM differs in %zu of %zu reads, first on chip %d at %s %d, %s %d: wrote "
        "0x%02X and read 0x%02X; 'lcdpush doctor' looks for the cause",
        wrong, checked, first->chips, words[first->place.kind][0], first->place.x,
        words[first->place.kind][1], first->place.y, first->value, first->reply);
}

static bool check_fit(const lcdkit_display *display, const struct frame *frame, lcdkit_error *err)
{
    const struct panel *panel = &display->options->panel;
    if (frame->dots.width <= panel->width && frame->dots.height <= panel->height)
        return true;
    lcdkit_error cause;
    error_set(&cause, LCDKIT_OK,
              "only the middle of the %dx%d picture fits the panel; give a smaller --size, or none",
              frame->dots.width, frame->dots.height);
    return note_or_fail(&display->options->notes, display->options->strict, cause.message, err);
}

static bool show(lcdkit_display *display, const struct frame *frame, bool is_first,
                 lcdkit_error *err)
{
    const struct push_options *push = &display->options->push;
    const struct panel *panel = &display->options->panel;
    if (!frame)
        return fail_usage(err, "the asset has no such frame");
    if (!ram_from_frame(panel, frame, &display->wanted, err))
        return false;
    fact_set(&display->facts, SHOWS_CELLS, display->wanted.is_text);
    if (!check_option_rules(&display->facts, err) || (is_first && !check_fit(display, frame, err)))
        return false;
    if (frame->cursor != CURSOR_NONE)
        ram_place_cursor(panel, &display->wanted, frame->cursor, frame->cursor_column,
                         frame->cursor_row);
    else
        ram_place_cursor(panel, &display->wanted, push->cursor, push->cursor_column,
                         push->cursor_row);
    /* The kind of cursor is in a register, which only a start sets. */
    display->started &= display->wanted.cursor == display->shown.cursor;
    display->frames++;
    return display->stays_off ||
           (display_update(display, err) && (!push->verify || verify(display, err)));
}

static bool check_same_turn(const lcdkit_display *display, const lcdkit_asset *asset,
                            lcdkit_error *err)
{
    const struct panel *meant = asset->art.panel;
    return !meant || meant->quarter_turns == display->options->panel.quarter_turns ||
           fail_usage(err,
                      "the frame was converted with rotate=%d, and the display was opened with "
                      "rotate=%d; use the same panel for both",
                      meant->quarter_turns * 90, display->options->panel.quarter_turns * 90);
}

lcdkit_status lcdkit_display_show(lcdkit_display *display, const lcdkit_asset *asset, size_t frame,
                                  lcdkit_error *err)
{
    return status_of(check_same_turn(display, asset, err) &&
                         show(display, asset_frame(asset, frame), display->frames == 0, err),
                     err);
}

bool lcdkit_display_supplies_clock(const lcdkit_display *display)
{
    return display->wiring.pins[SIGNAL_CL] && !display->is_off;
}

static bool feed_clock(lcdkit_display *display, int64_t now, lcdkit_error *err)
{
    display->link->type->set_showing(display->link, true);
    display->clock_fed_until = display->clock_fed_until > now ? display->clock_fed_until : now;
    const int32_t ms = (int32_t)(now + CLOCK_LEAD_MS - display->clock_fed_until);
    if (ms < CLOCK_SLICE_MS)
        return true;
    display->clock_fed_until += ms;
    return display->link->type->idle(display->link, ms, err);
}

static bool keep_alive(lcdkit_display *display, lcdkit_error *err)
{
    const int64_t now = clock_ms();
    const int32_t refresh_ms = display->options->push.refresh_ms;
    if (display->started && refresh_ms && now - display->started_at >= refresh_ms)
        return display_update(display, err);
    if (lcdkit_display_supplies_clock(display))
        return feed_clock(display, now, err);
    if (now - display->checked_at < CHECK_EVERY_MS)
        return true;
    display->checked_at = now;
    return display->link->type->check(display->link, display->options->run.reconnect, err);
}

lcdkit_status lcdkit_display_keep_alive(lcdkit_display *display, lcdkit_error *err)
{
    return status_of(display_check_connected(display, err) &&
                         display_unless_lost(display, keep_alive(display, err), err),
                     err);
}

static bool capture(const lcdkit_display *display, lcdkit_asset *asset, lcdkit_error *err)
{
    const struct panel *panel = display->queue.panel;
    struct sequence *sequence = asset_add_sequence(asset, "glass", err);
    struct frame *frame =
        sequence ? sequence_add(sequence, panel->width, panel->height, err) : NULL;
    if (frame && panel_can(panel, SHOWS_ONLY_CELLS))
        frame->cells = cells_of_panel(panel); /* with no codes: previews need only the gaps */
    asset->default_format = FORMAT_PBM;
    buffer_text(&asset->art.command, "lcdpush --snapshot");
    return frame && board_draw(&display->sim->engine.board, &frame->dots, err) &&
           bitmap_turn_in_place(&frame->dots, -display->options->panel.quarter_turns, err);
}

lcdkit_status lcdkit_display_capture(const lcdkit_display *display, lcdkit_asset **glass,
                                     lcdkit_error *err)
{
    *glass = NULL;
    if (!display->sim)
        return LCDKIT_OK;
    lcdkit_asset *made = asset_new(display->options, PRODUCT_GLASS, err);
    return asset_finish(made, made && capture(display, made, err), glass, err);
}

uint64_t lcdkit_display_count(const lcdkit_display *display, lcdkit_counter counter)
{
    const uint64_t counts[] = {
        [LCDKIT_COUNT_FRAMES] = display->frames,
        [LCDKIT_COUNT_FRAME_CYCLES] = display->frame_totals.cycles,
        [LCDKIT_COUNT_FRAME_NS] = display->frame_totals.ns,
        [LCDKIT_COUNT_FRAME_BYTES] = display->frame_totals.bytes,
        [LCDKIT_COUNT_START_CYCLES] = display->start_totals.cycles,
        [LCDKIT_COUNT_START_NS] = display->start_totals.ns,
    };
    return (size_t)counter < COUNT_OF(counts) ? counts[counter] : 0;
}
