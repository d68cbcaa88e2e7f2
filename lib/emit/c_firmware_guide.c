#include "emit/c_firmware_guide.h"

#include <stdio.h>
#include <string.h>

#include "core/parse.h"

static const char *pin_macro(const struct panel *panel, enum signal signal)
{
    /* On the 80-family bus, the E input is /RD and the R/W input is /WR. */
    if (signal == (panel->mpu80 ? SIGNAL_RW : SIGNAL_E1))
        return "E1";
    switch (signal) {
    case SIGNAL_RS:
        return "RS";
    case SIGNAL_E2:
        return "E2";
    case SIGNAL_RES:
        return "RES";
    case SIGNAL_CS1:
        return "CS1";
    case SIGNAL_CS2:
        return "CS2";
    default:
        return NULL;
    }
}

static void add_connection(struct buffer *out, const struct artwork *art, enum signal signal)
{
    const char *macro = pin_macro(art->panel, signal);
    if (macro)
        buffer_printf(out, "LCD_%s\n", macro);
    else if (signal < SIGNAL_DB4 && art->firmware.has_four_lines)
        buffer_text(out, "leave open\n");
    else if (signal < SIGNAL_RS)
        buffer_printf(out, "bit %d of lcd_set_data()\n", signal - SIGNAL_DB0);
    else if (signal == SIGNAL_CL)
        buffer_text(out, "a clock of 2 kHz (see below)\n");
    else
        buffer_printf(out, "%s, since the driver only writes\n",
                      signal == SIGNAL_RW ? "ground" : "+5 V");
}

static void add_module_pins(struct buffer *out, const struct artwork *art)
{
    const struct module_pin *pins = art->panel->module->pins;
    for (size_t i = 0; pins[i].name; i++) {
        buffer_printf(out, " *     %2zu %-7s", i + 1, pins[i].name);
        if (pins[i].supply)
            buffer_printf(out, "%s\n",
                          starts_with_word(pins[i].supply, "ground") ? "ground" : pins[i].supply);
        else
            add_connection(out, art, pins[i].signal);
    }
}

static void add_signals(struct buffer *out, const struct artwork *art)
{
    for (enum signal signal = SIGNAL_DB0; signal < SIGNAL_COUNT; signal++) {
        if (!(panel_signals(art->panel) & SIGNAL_BIT(signal)))
            continue;
        char name[8];
        snprintf(name, sizeof name, "%-7s", signal_name(signal));
        for (char *c = name; *c; c++)
            *c = ascii_upper(*c);
        buffer_printf(out, " *     %s", name);
        add_connection(out, art, signal);
    }
}

static void describe_wiring(struct c_file *file)
{
    const struct artwork *art = file->job->art;
    struct buffer panel = {0};
    add_panel_word(art, &panel);
    buffer_text(&file->comment, " * Wire the module like this:\n");
    if (art->panel->module)
        add_module_pins(&file->comment, art);
    else
        add_signals(&file->comment, art);
    buffer_text(&file->comment, " *\n");
    if (art->panel->needs_clock)
        c_describe(file,
                   "This module has no oscillator, so it needs a clock of about 2 kHz on CL for as "
                   "long as it has power. Without the clock it shows nothing, and the glass gets a "
                   "direct voltage that can harm it. Take the clock from a timer or from a 555.");
    /* A caution that names an option is about lcdpush. */
    const char *caution = art->panel->module ? art->panel->module->caution : NULL;
    if (caution && !strstr(caution, "--"))
        c_describe(file, "%s", caution);
    if (art->panel->module)
        c_describe(file,
                   "'lcdpush wiring -p %s' tells more about the backlight, the variants of the "
                   "module, and the levels that its inputs need.",
                   buffer_string(&panel));
    file->comment.failed |= panel.failed;
    buffer_free(&panel);
}

/* Ends a line with the pin of the module that carries the signal, if the module is known. */
static void end_pin_line(const struct panel *panel, enum signal signal, struct buffer *out)
{
    for (size_t i = 0; panel->module && panel->module->pins[i].name; i++) {
        const struct module_pin *pin = &panel->module->pins[i];
        if (!pin->supply && pin->signal == signal)
            buffer_printf(out, " // to pin %zu, %s", i + 1, pin->name);
    }
    buffer_text(out, "\n");
}

void add_arduino_pins(const struct artwork *art, const char *margin, struct buffer *out)
{
    static const char *const pins[SIGNAL_COUNT] = {
        [SIGNAL_RS] = "10",  [SIGNAL_E1] = "11",  [SIGNAL_RW] = "11", [SIGNAL_E2] = "12",
        [SIGNAL_RES] = "A0", [SIGNAL_CS1] = "A1", [SIGNAL_CS2] = "A2"};
    buffer_printf(out, "%s#define LCD_DATA_PINS %s\n", margin,
                  art->firmware.has_four_lines ? "6, 7, 8, 9 // DB4 to DB7"
                                               : "2, 3, 4, 5, 6, 7, 8, 9 // DB0 to DB7");
    for (enum signal signal = SIGNAL_RS; signal < SIGNAL_COUNT; signal++) {
        const char *macro = pin_macro(art->panel, signal);
        if (!(panel_signals(art->panel) & SIGNAL_BIT(signal)) || !macro)
            continue;
        buffer_printf(out, "%s#define LCD_PIN_%s %s", margin, macro, pins[signal]);
        end_pin_line(art->panel, signal, out);
    }
    if (art->panel->needs_clock)
        buffer_printf(out, "%s#define LCD_PIN_CL A3 // tone() makes the clock on this pin\n",
                      margin);
}

static void describe_driver(struct c_file *file)
{
    const struct artwork *art = file->job->art;
    describe_wiring(file);
    c_describe(file,
               "Your board supplies four functions: lcd_init_pins(), lcd_set_data(), "
               "lcd_set_pin() and lcd_delay_us(). In an Arduino sketch, give only the numbers "
               "of your pins instead, before you include this file:");
    add_arduino_pins(art, " *     ", &file->comment);
    buffer_text(&file->comment, " *\n");
    c_describe(file, art->firmware.shows_cells
                         ? "Call lcd_init() once. Then lcd_print(0, 0, \"Hello\") shows a text."
                         : "Call lcd_init() once. Write a function void draw(lcd_canvas *canvas) "
                           "that draws your picture. Then lcd_show(draw) shows it.");
}

static void describe_drawing_alone(struct c_file *file)
{
    const struct artwork *art = file->job->art;
    const bool has_library = target_is_foreign(art->target);
    c_describe(
        file,
        "This file has no driver. Call lcd_panel_canvas(&canvas, buffer, 0, LCD_HEIGHT), draw "
        "on that canvas, and send the buffer with %s. The buffer has LCD_SIZE bytes.",
        has_library ? art->target->name : "your own driver");
    if (has_library || art->packing.layout != art->panel->controller->layout)
        c_describe(file,
                   "Pictures and fonts must have the layout of that buffer. So convert them with "
                   "--layout %s, and not for the other library.",
                   layout_name(art->packing.layout));
}

static void describe_host(struct c_file *file)
{
    static const char start[] =
        "With -DLCD_HOST, the same program runs on a computer and needs no pins.";
    const struct artwork *art = file->job->art;
    struct buffer panel = {0};
    add_panel_word(art, &panel);
    if (art->panel->controller->buses)
        c_describe(file, "%s Then './program | lcdpush stream -p %s -d sim' shows its pictures.",
                   start, buffer_string(&panel));
    else
        c_describe(file, "%s Then './program > frames.pbm' saves its pictures.", start);
    file->comment.failed |= panel.failed;
    buffer_free(&panel);
}

void describe_firmware(struct c_file *file)
{
    const struct artwork *art = file->job->art;
    c_describe(file,
               "The firmware library of lcdkit, for %s (%s). It draws the pictures, fonts and "
               "strings that lcdconv makes for this panel. lcdkit-firmware(3) is its manual.",
               art->panel->name, art->panel->controller->name);
    if (art->panel->quarter_turns)
        c_describe(file,
                   "You draw in the upright view of %dx%d dots, and the driver turns everything "
                   "clockwise by %d degrees. Convert pictures, fonts and strings with --for lcdkit "
                   "and the same key rotate.",
                   art->panel->width, art->panel->height, art->panel->quarter_turns * 90);
    if (art->firmware.has_driver)
        describe_driver(file);
    else
        describe_drawing_alone(file);
    describe_host(file);
}

const char *firmware_library_beside(const char *header)
{
    return same_word(header, "lcd.h") || same_word(header, "lcd.c") ? "lcd_library.h" : "lcd.h";
}
