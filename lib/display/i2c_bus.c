/* The row of the I2C bus. */
#include "display/display.h"
#include "hookup/i2c.h"
#include "hookup/table.h"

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

/* Unless a bus of Linux was named, the table has both an adapter and a Raspberry Pi. */
static void add_table(const struct hookup *hookup, struct buffer *out)
{
    if (!hookup->host.adapter) {
        table_of_hosts(NULL, hookup, out);
        return;
    }
    const struct host hosts[] = {hookup->host, host_of_device(RASPBERRY_PI_BUS)};
    struct hookup *columns[COUNT_OF(hosts)];
    lcdkit_error ignored;
    for (size_t i = 0; i < COUNT_OF(hosts); i++) {
        columns[i] = hookup_new(hookup->panel, hookup->wiring, hosts[i], &ignored);
        if (columns[i])
            i2c_hookup_build(columns[i]);
    }
    if (columns[0] && columns[1])
        table_of_hosts(columns[0], columns[1], out);
    else
        out->failed = true;
    hookup_free(columns[0]);
    hookup_free(columns[1]);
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
    .build_hookup = i2c_hookup_build,
    .add_table = add_table,
    .diagnose = diagnose_i2c,
    .add_report = add_report,
};
