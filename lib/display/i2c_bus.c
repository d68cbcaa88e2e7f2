/* The row of the I2C bus. docs/wiring.md is made of the text of its guide. */
#include "display/display.h"

/* The messages of a real I2C bus are drawn at 100 kHz, in quarters of a bit. */
enum { QUARTER_BIT_NS = 2500 };

static void put_lines(lcdkit_display *display, int64_t quarters, bool scl, bool sda)
{
    display->traced_ns += quarters * QUARTER_BIT_NS;
    vcd_record(&display->trace, display->traced_ns,
               (scl ? SIGNAL_BIT(LINE_SCL) : 0) | (sda ? SIGNAL_BIT(LINE_SDA) : 0), 0);
}

static void put_byte(lcdkit_display *display, uint8_t byte, bool is_acknowledged)
{
    const uint32_t bits = (uint32_t)byte << 1 | !is_acknowledged;
    for (int32_t i = 8; i >= 0; i--) {
        put_lines(display, 1, false, bits >> i & 1);
        put_lines(display, 1, true, bits >> i & 1);
        put_lines(display, 2, false, bits >> i & 1);
    }
}

static void tap_messages(void *context, const struct i2c_batch *batch)
{
    lcdkit_display *display = context;
    for (size_t i = 0; i < i2c_message_count(batch); i++) {
        const struct i2c_message *message = i2c_message_at(batch, i);
        if (message->size) {
            put_lines(display, 2, true, false);
            put_lines(display, 2, false, false);
            put_byte(display, (uint8_t)(batch->address << 1 | message->is_read),
                     !message->is_refused);
            for (size_t at = 0; !message->is_refused && at < message->size; at++)
                put_byte(display, batch->bytes.data[message->first + at],
                         !message->is_read || at + 1 < message->size);
            put_lines(display, 1, false, false);
            put_lines(display, 1, true, false);
            put_lines(display, 2, true, true);
        }
        if (message->is_refused)
            return;
        display->traced_ns += (int64_t)message->wait_us * 1000;
    }
}

static void tap(lcdkit_display *display)
{
    display->i2c.tap = tap_messages;
    display->i2c.tap_context = display;
}

static void add_guide(struct buffer *out, const struct panel *panel, const struct wiring *wiring)
{
    (void)wiring;
    const bool is_oled = panel_can(panel, DRIVES_OLED);
    const char *const rows[][3] = {
        {"PIN", "FT232H", "RASPBERRY PI (-d /dev/i2c-1)"},
        {"GND", "ground", "ground (pin 6)"},
        {"VCC", is_oled ? "3.3 V" : "5 V", is_oled ? "3.3 V (pin 1)" : "5 V (pin 2)"},
        {"SDA", "d1 joined to d2",
         is_oled ? "GPIO 2 (pin 3)" : "GPIO 2 (pin 3), through a level shifter"},
        {"SCL", "d0", is_oled ? "GPIO 3 (pin 5)" : "GPIO 3 (pin 5), through a level shifter"},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++)
        buffer_printf(out, "%-5s%-18s%s\n", rows[i][0], rows[i][1], rows[i][2]);
    buffer_text(out, "\n");
    if (is_oled) {
        add_trap(out, "The logic of an OLED tolerates at most 3.3 V. Use a 3.3 V supply, and never "
                      "pull SDA or SCL up to 5 V, as a backpack on the same bus may do.");
        add_trap(out, "Some modules have GND and VCC in the other order. Go by the printed names, "
                      "since a swap destroys the module.");
    } else {
        add_trap(out,
                 "Many backpacks pull SDA and SCL up to 5 V, which is too much for the 3.3 V pins "
                 "of a Raspberry Pi. Put a level shifter between them. An FT232H tolerates 5 V.");
        add_trap(out, "A PCF8574 is rated for 100 kHz, so leave the bus of a Raspberry Pi at its "
                      "default speed.");
    }
    add_trap(
        out,
        "SDA and SCL each need a pull-up, such as 4.7k. Most modules have them, and so has a "
        "Raspberry Pi. On an Adafruit FT232H board, turn the I2C switch on: it joins d1 and d2.");
    add_trap(out, "Until lcdpush has run, an FTDI adapter drives d0 and d2 high as a serial port. "
                  "So do not share its bus with another master.");
}

static bool add_report(lcdkit_display *display, struct buffer *out, lcdkit_error *err)
{
    (void)err;
    if (display->i2c.address)
        buffer_printf(out, "address:  0x%02x\n", display->i2c.address);
    return true;
}

static struct link *make_link(lcdkit_display *display, struct link link)
{
    const struct push_options *push = &display->options->push;
    link.type = &i2c_link_type;
    display->i2c_mpsse = i2c_mpsse_on(&display->port);
    display->i2c_dev = i2c_dev_on(push->device);
    display->i2c = (struct i2c_link){
        link, is_device_file(push->device) ? &display->i2c_dev.master : &display->i2c_mpsse.master,
        .wants_backlight = push->backlight == BACKLIGHT_ON};
    return &display->i2c.link;
}

static void release(lcdkit_display *display)
{
    i2c_dev_close(&display->i2c_dev);
    i2c_link_free(&display->i2c);
}

static void set_backlight(lcdkit_display *display, bool is_on)
{
    display->i2c.wants_backlight = is_on;
}

const struct bus i2c_bus = {
    .always_reads = true,
    .switches_by_cycles = true,
    .lines = SIGNAL_BIT(LINE_SCL) | SIGNAL_BIT(LINE_SDA),
    .other_devices = "a bus of Linux is never guessed, so name one as in -d /dev/i2c-1",
    .make_link = make_link,
    .set_backlight = set_backlight,
    .release = release,
    .tap = tap,
    .add_guide = add_guide,
    .diagnose = diagnose_i2c,
    .add_report = add_report,
};
