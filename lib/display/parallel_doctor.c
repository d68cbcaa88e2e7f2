/*
 * Finds faults of the parallel bus. A bad data line garbles the very commands that would test RAM,
 * so the lines are first tested on their own, by reading the adapter's pins back while it drives
 * them.
 */
#include <stdio.h>
#include <string.h>

#include "display/display.h"
#include "display/self_test.h"

#define OR_CROSSED "; or else several data wires are crossed"

enum { SLOW_US = 100, FILLER = 0x99, FILLER_WRITES = 400 };

static void list_lines(uint8_t lines, struct buffer *out)
{
    for (int32_t bit = 0; bit < 8; bit++)
        if (lines >> bit & 1)
            buffer_printf(out, "%sDB%d", out->size ? " and " : "", bit);
}

static bool blame_lines(uint8_t lines, const char *fault, const char *advice, lcdkit_error *err)
{
    struct buffer names = {0};
    list_lines(lines, &names);
    const bool several = count_bits(lines) > 1;
    error_set(err, LCDKIT_ERROR_MISMATCH, "data line%s %s %s %s; %s", several ? "s" : "",
              buffer_string(&names), several ? "are" : "is", fault, advice);
    buffer_free(&names);
    return false;
}

static bool test_lines(lcdkit_display *display, lcdkit_error *err)
{
    struct cycles *cycles = &display->cycles;
    cycles_truncate(cycles, 0);
    for (int32_t i = 0; i < 18; i++) {
        const uint8_t one = (uint8_t)(1 << i / 2); /* the last is none at all */
        cycles_add(cycles, (struct cycle){.kind = CYCLE_SENSE,
                                          .value = (uint8_t)(i % 2 ? ~one : one),
                                          .checked = wiring_data_lines(&display->wiring)});
    }
    if (!display_run(display, NULL, err))
        return false;
    uint8_t ever_high = 0, ever_low = 0, disturbed = 0;
    for (size_t i = 0; i < cycles_count(cycles); i++) {
        const struct cycle *cycle = cycles_at(cycles, i);
        ever_high |= cycle->reply;
        ever_low |= (uint8_t)~cycle->reply;
        disturbed |= (cycle->reply ^ cycle->value) & cycle->checked;
    }
    if (disturbed & ~ever_low)
        return blame_lines(disturbed & (uint8_t)~ever_low, "stuck high",
                           "look for a short to the supply", err);
    if (disturbed & ~ever_high)
        return blame_lines(disturbed & (uint8_t)~ever_high, "stuck low",
                           "look for a short to ground", err);
    if (disturbed)
        return blame_lines(disturbed, "shorted together",
                           disturbed == 0x06 ? "on an Adafruit FT232H, turn the I2C switch off"
                                             : "look for a solder bridge or touching wires",
                           err);
    return true;
}

/* A way in which people commonly wire a panel other than they say. */
struct rewiring {
    struct wiring wiring; /* what would be true, had the mistake been made */
    char mistake[160];
};

/* A whole ribbon that is turned: line n is where line n ^ `mask` should be. */
static const struct {
    int32_t mask;
    const char *mistake;
} turns[] = {
    {0, ""},
    {7, "the data bus is reversed, so all its wires are crossed"},
    {1, "the data wires are crossed in pairs, as when a two-row connector is mirrored"},
    {3, "the data wires are crossed: each group of four is reversed"},
    {4, "the data wires are crossed: DB0-DB3 have changed places with DB4-DB7"},
    {6, "the data wires are crossed: the bus is reversed pair by pair"},
};

/* False if the change needs lines that are not wired. */
static bool cross(int32_t change, struct rewiring *rewiring)
{
    struct wiring *wiring = &rewiring->wiring;
    const int32_t first = wiring->four_bit ? SIGNAL_DB4 : SIGNAL_DB0;
    if (change < (int32_t)COUNT_OF(turns)) {
        const int32_t mask = turns[change].mask & ~first;
        for (int32_t line = first; line < 8; line++)
            if (line < (line ^ mask))
                wiring_swap(wiring, (enum signal)line, (enum signal)(line ^ mask));
        snprintf(rewiring->mistake, sizeof rewiring->mistake, "%s", turns[change].mistake);
        return !wiring->four_bit || turns[change].mask != 4;
    }
    const int32_t pair = change - (int32_t)COUNT_OF(turns), a = pair / 8, b = pair % 8;
    wiring_swap(wiring, (enum signal)a, (enum signal)b);
    snprintf(rewiring->mistake, sizeof rewiring->mistake, "data wires DB%d and DB%d are crossed", a,
             b);
    return first <= a && a < b;
}

/* Each in turn from index 0, then false. If the panel never `answers`, its selects must be wrong.
 * Selects are inverted only together: one alone would make two chips drive the bus at once. */
static bool rewiring_at(const struct wiring *given, bool answers, int32_t index,
                        struct rewiring *rewiring)
{
    const uint16_t selects = given->pins[SIGNAL_CS1] | given->pins[SIGNAL_CS2];
    for (int32_t i = 1; i < 2 * ((int32_t)COUNT_OF(turns) + 64); i++) {
        const bool inverts = i % 2;
        rewiring->wiring = *given;
        if (!(inverts ? selects != 0 : answers) || !cross(i / 2, rewiring) || index-- > 0)
            continue;
        const size_t length = strlen(rewiring->mistake);
        if (inverts) {
            rewiring->wiring.inverted ^= selects;
            snprintf(rewiring->mistake + length, sizeof rewiring->mistake - length,
                     "%sthe chip select%s the wrong polarity: active %s", length ? ", and " : "",
                     count_bits(selects) > 1 ? "s have" : " has",
                     given->inverted & selects ? "low" : "high");
        }
        return true;
    }
    return false;
}

/* Tries each likely mistake. The first that passes every test stays in force. */
static bool find_rewiring(lcdkit_display *display, bool answers, struct rewiring *found,
                          bool *works, lcdkit_error *err)
{
    const struct wiring given = display->wiring;
    for (int32_t i = 0; rewiring_at(&given, answers, i, found); i++) {
        struct findings chips[MAX_CHIPS] = {{0}};
        display->wiring = found->wiring;
        parallel_rewire(&display->parallel);
        if (!prove_lines(display, works, err) || (*works && !walk_bits(display, chips, err)))
            return false;
        *works = *works && chips[0].wrong + chips[1].wrong == 0;
        if (*works)
            return true;
    }
    *works = false;
    display->wiring = given;
    parallel_rewire(&display->parallel);
    return true;
}

static bool blame_wiring(const lcdkit_display *display, const struct rewiring *found,
                         lcdkit_error *err)
{
    struct buffer spelled = {0};
    wiring_spell(&found->wiring, display->queue.panel, &spelled);
    if (spelled.size)
        error_set(err, LCDKIT_ERROR_MISMATCH, "%s; to use it as it is wired, give --wiring '%s'",
                  found->mistake, buffer_string(&spelled));
    else
        error_set(err, LCDKIT_ERROR_MISMATCH, "%s; to use it as it is wired, leave --wiring out",
                  found->mistake);
    buffer_free(&spelled);
    return false;
}

/* Without RS, status and data are one stream. Filling RAM first makes that stream constant. */
static bool compare_status_with_data(lcdkit_display *display, int32_t chip, struct findings *chips,
                                     lcdkit_error *err)
{
    enum { READS = 24, SETTLING = 4 };
    struct cycles *cycles = &display->cycles;
    const bool data = !display->driver->command_rs;
    const uint8_t mask = (uint8_t)(1 << chip);
    cycles_truncate(cycles, 0);
    for (int32_t i = 0; i < FILLER_WRITES; i++)
        cycles_add(cycles, (struct cycle){.kind = CYCLE_WRITE,
                                          .chips = mask,
                                          .rs = data,
                                          .value = FILLER,
                                          .busy_us = SLOW_US});
    for (int32_t i = 0; i < READS; i++)
        cycles_add(cycles, (struct cycle){.kind = CYCLE_READ,
                                          .chips = mask,
                                          .rs = i / 2 % 2 ? !data : data,
                                          .busy_us = SLOW_US});
    if (!display_run(display, NULL, err))
        return false;
    collect_findings(display, chips);
    const uint8_t echo = cycles_at(cycles, FILLER_WRITES + SETTLING)->reply;
    chips[chip].ignores_writes =
        display->driver->echoes_writes && (echo ^ FILLER) & chips[chip].ever_low;
    /* Two reads apart, since on four lines a byte takes two. */
    for (size_t i = FILLER_WRITES + SETTLING; i + 2 < cycles_count(cycles); i++)
        chips[chip].rs_matters |= cycles_at(cycles, i)->reply != cycles_at(cycles, i + 2)->reply;
    return true;
}

static bool blame_chip(const lcdkit_display *display, const struct findings *chips, int32_t chip,
                       lcdkit_error *err)
{
    const struct panel *panel = display->queue.panel;
    const uint8_t never_low = wiring_data_lines(&display->wiring) & (uint8_t)~chips[chip].ever_low;
    if (!chips[0].ever_low && !chips[1].ever_low)
        return fail_mismatch(err,
                             "no panel answers; check its power and ground, E and any chip select, "
                             "that R/W is not tied low, and that no one-way buffer blocks reading");
    if (!chips[chip].ever_low)
        return fail_mismatch(
            err, "chip %d of 2 is silent while the other answers; check its %s wire%s", chip + 1,
            signal_name((enum signal)((panel->shares_strobe ? SIGNAL_CS1 : SIGNAL_E1) + chip)),
            panel->shares_strobe ? ", and that both selects have one polarity" : "");
    if (!chips[chip].rs_matters && count_bits(never_low) != 1)
        return fail_mismatch(err,
                             "RS (A0) seems not connected: status and data read alike; check its "
                             "wire from %s" OR_CROSSED,
                             pin_name(display->wiring.pins[SIGNAL_RS]));
    /* An HD44780 that takes no commands may have been left in 4-bit mode. */
    if (never_low == 0x0F && panel_can(panel, TAKES_FOUR_LINES))
        return fail_mismatch(
            err, "the panel answers on DB4-DB7 alone; if only those are wired, "
                 "give --wiring bus=4, and if all are, R/W seems not connected" OR_CROSSED);
    if (never_low && !chips[chip].ignores_writes)
        return blame_lines(never_low, "never pulled low by the panel",
                           "look for a broken wire" OR_CROSSED, err);
    return fail_mismatch(err,
                         "R/W seems not connected: the panel answers reads but keeps nothing that "
                         "is written; check its wire from %s%s" OR_CROSSED,
                         pin_name(display->wiring.pins[SIGNAL_RW]), timing_advice(display));
}

static bool examine_panel(lcdkit_display *display, lcdkit_error *err)
{
    const struct notes *notes = &display->options->notes;
    struct findings chips[MAX_CHIPS] = {{0}};
    struct rewiring rewiring;
    bool proven, cured = false;
    if (!walk_bits(display, chips, err) || !display_read_status(display, err))
        return false;
    collect_findings(display, chips);
    const int32_t suspect = chips[0].wrong ? 0 : 1;
    if (chips[suspect].wrong && !compare_status_with_data(display, suspect, chips, err))
        return false;
    if (!prove_lines(display, &proven, err) ||
        ((!proven || chips[suspect].wrong) &&
         !find_rewiring(display, chips[0].ever_low || chips[1].ever_low, &rewiring, &cured, err)))
        return false;
    if (cured)
        return blame_wiring(display, &rewiring, err);
    for (int32_t chip = 0; chip < display->queue.panel->chips; chip++) {
        if (chips[chip].wrong)
            return blame_chip(display, chips, chip, err);
        note(notes, "ok: chip %d reports ready, and its RAM keeps the test pattern", chip + 1);
    }
    if (!proven)
        return fail_mismatch(
            err,
            "several data wires seem crossed: RAM keeps what is written, but the chip "
            "misreads commands; "
            "check each against 'lcdpush wiring'%s",
            timing_advice(display));
    note(notes, "ok: no data wires are crossed");
    return true;
}

/* It leaves the panel reset. */
static bool test_controls(lcdkit_display *display, lcdkit_error *err)
{
    static const char *const names[SIGNAL_COUNT] = {
        [SIGNAL_RS] = "RS (A0)", [SIGNAL_E1] = "E1",   [SIGNAL_E2] = "E2",  [SIGNAL_RW] = "R/W",
        [SIGNAL_RES] = "RES",    [SIGNAL_CS1] = "CS1", [SIGNAL_CS2] = "CS2"};
    struct stuck_lines stuck;
    display->started = false;
    if (!display_check_connected(display, err) ||
        !display_unless_lost(display, parallel_test_controls(&display->parallel, &stuck, err), err))
        return false;
    for (enum signal signal = SIGNAL_RS; signal < SIGNAL_CL; signal++) {
        const bool is_high = stuck.high & SIGNAL_BIT(signal);
        if (is_high || stuck.low & SIGNAL_BIT(signal))
            return fail_mismatch(
                err, "%s is stuck %s; look for a short from %s to %s or to another wire",
                names[signal], is_high ? "high" : "low", pin_name(display->wiring.pins[signal]),
                is_high ? "the supply" : "ground");
    }
    return true;
}

static bool reads_status(lcdkit_display *display, enum cycle_kind kind, uint8_t chips, bool *does,
                         lcdkit_error *err)
{
    enum { ZERO_IN_STATUS = 0x0F };
    cycles_truncate(&display->cycles, 0);
    cycles_add(&display->cycles, (struct cycle){.kind = kind, .chips = chips});
    const bool ok = display_run(display, NULL, err);
    *does = ok && !(cycles_at(&display->cycles, 0)->reply & ZERO_IN_STATUS);
    return ok;
}

/*
 * With RES at the wrong level an SED1520 speaks its other bus, on which the read strobe has the
 * other polarity. This shows also behind a buffer, and where the adapter has no wire to RES.
 */
static bool test_bus_choice(lcdkit_display *display, lcdkit_error *err)
{
    const struct panel *panel = display->queue.panel;
    const uint8_t chips = (uint8_t)(panel->shares_strobe ? 1 : (1 << panel->chips) - 1);
    bool when_idle, when_strobed = true;
    if (!reads_status(display, CYCLE_LISTEN, chips, &when_idle, err) ||
        (when_idle && !reads_status(display, CYCLE_READ, chips, &when_strobed, err)))
        return false;
    return when_strobed ||
           fail_mismatch(
               err,
               "RES seems held %s at the module, since the chip answers only while it is not "
               "strobed; RES must be %s, so check its wire and any buffer, and that no buffer "
               "inverts E",
               panel->mpu80 ? "high" : "low", panel->mpu80 ? "low" : "high");
}

bool diagnose_parallel(lcdkit_display *display, lcdkit_error *err)
{
    const struct notes *notes = &display->options->notes;
    const struct panel *panel = display->queue.panel;
    const bool reset_picks_bus = panel->has_reset && display->driver->reset_picks_bus;
    if (!display->wiring.pins[SIGNAL_RW])
        return fail_usage(err, "the doctor reads from the panel, which cannot be done with "
                               "rw=none; wire R/W to the adapter");
    note(notes,
         "the doctor cannot see contrast, backlight, supply voltage%s or the glass itself; if all "
         "passes and the glass is blank, turn the contrast pot%s",
         panel_signals(panel) & SIGNAL_BIT(SIGNAL_CL) ? ", the CL clock" : "",
         panel->has_reset && !reset_picks_bus ? ", and measure that RES is high at the module"
                                              : "");
    if (!test_controls(display, err) || (reset_picks_bus && !test_bus_choice(display, err)) ||
        !test_lines(display, err))
        return false;
    note(notes, "ok: no data line is stuck or shorted");

    return examine_panel(display, err);
}
