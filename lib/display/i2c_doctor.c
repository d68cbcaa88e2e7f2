/* Finds the faults of a panel on I2C. It writes only to the address of the panel. */
#include "display/self_test.h"
#include "driver/oled.h"

/* Those of the PCF8574 and the PCF8574A, which include the two of the OLEDs. */
static const uint8_t families[] = {0x20, 0x38};
enum { FAMILY_SIZE = 8, FIRST_OLED = 0x3C, LAST_OLED = 0x3D };

static bool fail_with_wiring(const lcdkit_display *display, const struct wiring *wiring,
                             const char *fault, lcdkit_error *err)
{
    struct buffer spelled = {0};
    wiring_spell(wiring, display->queue.panel, &spelled);
    error_set(err, LCDKIT_ERROR_MISMATCH, "%s, give --wiring '%s'", fault, buffer_string(&spelled));
    buffer_free(&spelled);
    return false;
}

static bool blame_silence(const lcdkit_display *display, lcdkit_error *err)
{
    const bool can_ignore_acks = display->i2c.master->can_ignore_acks;
    char fault[256];
    snprintf(
        fault, sizeof fault,
        "nothing answers on the I2C bus; check the power, the ground and the pull-ups, and that "
        "SDA and SCL are not swapped or shorted%s%s",
        panel_can(display->queue.panel, DRIVES_OLED)
            ? "; if the module has a RES pin, it must not be held low"
            : "",
        can_ignore_acks ? "; for a module that never acknowledges" : "");
    struct wiring wiring = display->wiring;
    wiring.ignores_acks = true;
    return can_ignore_acks ? fail_with_wiring(display, &wiring, fault, err)
                           : fail_mismatch(err, "%s", fault);
}

/* The other addresses are only read, since they may belong to other devices. */
static bool blame_address(lcdkit_display *display, lcdkit_error *err)
{
    struct wiring wiring = display->wiring;
    struct buffer list = {0};
    size_t count = 0;
    bool ok = true;
    for (size_t i = 0; ok && i < COUNT_OF(families) * FAMILY_SIZE; i++) {
        const uint8_t address = (uint8_t)(families[i / FAMILY_SIZE] + i % FAMILY_SIZE);
        bool answers = false;
        uint8_t byte;
        ok = i2c_link_read_at(&display->i2c, address, &answers, &byte, err);
        if (!answers)
            continue;
        buffer_printf(&list, "%s0x%02x", count ? ", " : "", address);
        const bool suits = (address == FIRST_OLED || address == LAST_OLED) ==
                           panel_can(display->queue.panel, DRIVES_OLED);
        wiring.address = count++ == 0 || suits ? address : wiring.address;
    }
    char fault[256];
    snprintf(fault, sizeof fault,
             "the panel does not answer where it was looked for, but something answers at %s; if "
             "0x%02x is the panel",
             buffer_string(&list), (unsigned)wiring.address);
    buffer_free(&list);
    if (!ok || count)
        return ok && fail_with_wiring(display, &wiring, fault, err);
    return blame_silence(display, err);
}

static bool pin_map_works(lcdkit_display *display, bool *works, lcdkit_error *err)
{
    struct findings chips[MAX_CHIPS] = {{0}};
    display->i2c.knows_port = false;
    const bool ok = prove_lines(display, works, err) && (!*works || walk_bits(display, chips, err));
    *works = *works && chips[0].wrong == 0;
    return ok;
}

/* Two maps differ only in the level that lights the backlight, which the chip cannot tell. */
static bool guess_light(lcdkit_display *display, enum backpack *guess, lcdkit_error *err)
{
    bool is_pulled_low;
    *guess = display->wiring.backpack;
    if (*guess != BACKPACK_YWROBOT && *guess != BACKPACK_LCM1602)
        return true;
    const bool ok = i2c_link_sense_light(&display->i2c, &is_pulled_low, err);
    *guess = is_pulled_low ? BACKPACK_YWROBOT : BACKPACK_LCM1602;
    return ok;
}

static void hint_at_backpack(const lcdkit_display *display, enum backpack guess)
{
    struct wiring wiring = display->wiring;
    struct buffer spelled = {0};
    wiring.backpack = guess;
    wiring_spell(&wiring, display->queue.panel, &spelled);
    note(&display->options->notes,
         "hint: the backlight pin reads like that of another backpack; if the backlight is the "
         "wrong way round, give --wiring '%s'",
         buffer_string(&spelled));
    buffer_free(&spelled);
}

static bool examine_backpack(lcdkit_display *display, lcdkit_error *err)
{
    const struct notes *notes = &display->options->notes;
    const enum backpack given = display->wiring.backpack;
    enum backpack guess;
    bool works = false;
    for (int32_t i = 0; !works && i < BACKPACKS; i++) {
        display->wiring.backpack = (enum backpack)(((int32_t)given + i) % BACKPACKS);
        if (!pin_map_works(display, &works, err))
            return false;
    }
    if (!works) {
        display->wiring.backpack = given;
        return fail_mismatch(err, "the backpack answers, but the HD44780 does not with any known "
                                  "pin map; check the solder joints between the two, and that the "
                                  "chip on the backpack is a PCF8574 and no MCP23008");
    }
    if (!guess_light(display, &guess, err))
        return false;
    if (display->wiring.backpack != given) {
        display->wiring.backpack = guess;
        return fail_with_wiring(display, &display->wiring,
                                "the backpack has another pin map; to use it", err);
    }
    note(notes, "ok: the pin map is right, and the RAM of the HD44780 keeps the test pattern");
    if (guess != given)
        hint_at_backpack(display, guess);
    return true;
}

/* Only an SH1106 gives its RAM back. One byte is read at a time, which works in any mode. */
static bool reads_like_sh1106(lcdkit_display *display, bool *does, lcdkit_error *err)
{
    const struct panel corner = {.width = 1, .height = 8};
    const struct queue queue = {&corner, .cycles = &display->cycles};
    uint8_t wanted_byte = 0xA5, shown_byte = 0x5A;
    const struct ram wanted = {.bytes = {.data = &wanted_byte, .size = 1}};
    struct ram shown = {.bytes = {.data = &shown_byte, .size = 1}};
    struct findings chips[MAX_CHIPS] = {{0}};
    cycles_truncate(&display->cycles, 0);
    oled_use_page_mode(&queue, display->driver == &sh1106_driver);
    for (int32_t round = 0; round < 2; round++) {
        sh1106_driver.update(&queue, &shown, &wanted, false);
        sh1106_driver.read_back(&queue, &shown);
        wanted_byte = (uint8_t)~wanted_byte;
    }
    display->started = false;
    const bool ok = display_run(display, NULL, err);
    collect_findings(display, chips);
    *does = chips[0].wrong == 0;
    return ok;
}

static bool examine_oled(lcdkit_display *display, lcdkit_error *err)
{
    enum { SH1106_STATUS = 0x08 };
    const struct notes *notes = &display->options->notes;
    const bool is_named_sh1106 = display->driver == &sh1106_driver;
    bool answers, is_sh1106 = false;
    uint8_t status;
    /* The advice keeps the size of the glass. An SSD1306 cannot be wider than its usual one. */
    const struct panel *panel = display->queue.panel;
    char size[32] = "";
    if (panel->width < 128 || panel->height != 64)
        snprintf(size, sizeof size, ":%dx%d", min32(panel->width, 128), panel->height);
    if (!i2c_link_read_at(&display->i2c, display->i2c.address, &answers, &status, err) ||
        (answers && !reads_like_sh1106(display, &is_sh1106, err)))
        return false;
    if (is_sh1106 && !is_named_sh1106)
        return fail_mismatch(
            err, "the module is really an SH1106, since it gives its RAM back; give -p sh1106%s",
            size);
    if (!is_sh1106 && is_named_sh1106)
        return fail_mismatch(err,
                             "the module does not give its RAM back, as an SH1106 would, so "
                             "it seems to be an SSD1306; give -p ssd1306%s",
                             size);
    if (!is_sh1106 && answers && (status & 0x0F) == SH1106_STATUS)
        note(notes,
             "hint: undocumented bits of its status are those of an SH1106; if the glass "
             "shows noise, give -p sh1106%s",
             size);
    struct findings chips[MAX_CHIPS] = {{0}};
    if (is_sh1106 && !walk_bits(display, chips, err))
        return false;
    if (chips[0].wrong)
        return fail_mismatch(err,
                             "the SH1106 answers, but its RAM does not keep what is written; "
                             "shorten the wires and check the pull-ups%s",
                             timing_advice(display));
    note(notes, is_sh1106 ? "ok: it is an SH1106, and its RAM keeps the test pattern"
                          : "ok: it is not an SH1106; the RAM of an SSD1306 cannot be read, so it "
                            "was not tested");
    return true;
}

bool diagnose_i2c(lcdkit_display *display, lcdkit_error *err)
{
    const struct notes *notes = &display->options->notes;
    const bool is_oled = panel_can(display->queue.panel, DRIVES_OLED);
    if (display->wiring.ignores_acks)
        return fail_usage(err, "the doctor reads from the panel, and with ack=no the panel cannot "
                               "answer; leave that out");
    note(notes, "the doctor cannot see the supply voltage or the glass itself%s",
         is_oled ? ""
                 : "; if all passes and the glass is blank, turn the contrast pot on the backpack");
    if (!display_check_connected(display, err) ||
        !display_unless_lost(display, i2c_link_find(&display->i2c, err), err))
        return false;
    if (display->port.transport)
        note(notes, "ok: SDA and SCL move freely, and d1 is joined to d2");
    if (!display->i2c.address)
        return blame_address(display, err);
    note(notes, "ok: a device answers at 0x%02x", display->i2c.address);
    return is_oled ? examine_oled(display, err) : examine_backpack(display, err);
}
