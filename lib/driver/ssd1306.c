/* SSD1306, in horizontal mode: a window of columns and pages takes its bytes in one stream. */
#include <string.h>

#include "driver/oled.h"

enum command {
    ADDRESSING = 0x20,
    COLUMN_WINDOW = 0x21,
    PAGE_WINDOW = 0x22,
    STOP_SCROLLING = 0x2E,
    CHARGE_PUMP = 0x8D,
    CURRENT_REFERENCE = 0xAD,
    CLOCK = 0xD5,
    PRECHARGE = 0xD9,
    DESELECT_LEVEL = 0xDB,
};
enum {
    HORIZONTAL = 0x00,
    PUMP_ON = 0x14,
    INTERNAL_REFERENCE = 0x30,
    USUAL_CLOCK = 0x80,
    PRECHARGE_WITH_PUMP = 0xF1,
    USUAL_DESELECT_LEVEL = 0x20,
    /* On the bus: two addresses, two control bytes and six bytes of commands. */
    WINDOW_BYTES = 10,
};

static void start(const struct queue *queue, const struct ram *wanted)
{
    (void)wanted;
    const struct panel *panel = queue->panel;
    oled_resynchronise(queue);
    OLED_SEND(queue, STOP_SCROLLING, CLOCK, USUAL_CLOCK, ADDRESSING, HORIZONTAL);
    /* With half as many rows, each is lit twice as long. */
    oled_start(queue, panel->height == 32 ? 0x8F : 0xCF);
    OLED_SEND(queue, PRECHARGE, PRECHARGE_WITH_PUMP, DESELECT_LEVEL, USUAL_DESELECT_LEVEL,
              CHARGE_PUMP, PUMP_ON);
    /* This module has a later revision of the chip, and no resistor that sets its current. */
    if (panel->width == 72 && panel->height == 40)
        OLED_SEND(queue, CURRENT_REFERENCE, INTERNAL_REFERENCE);
}

/* `window` is in columns and pages. */
static void write_window(const struct queue *queue, const struct ram *ram, struct rect window)
{
    const int32_t left = queue->panel->first_column + window.x;
    OLED_SEND(queue, COLUMN_WINDOW, (uint8_t)left, (uint8_t)(left + window.width - 1), PAGE_WINDOW,
              (uint8_t)window.y, (uint8_t)(window.y + window.height - 1));
    for (int32_t page = window.y; page < window.y + window.height; page++)
        oled_write(queue, ram, (struct oled_span){page, window.x, window.width});
}

static struct rect window_of(struct oled_span span)
{
    return (struct rect){span.first, span.page, span.count, 1};
}

/* Each change gets a window of its own, unless one window round them all is cheaper. */
static void write_changes(const struct queue *queue, const struct ram *shown,
                          const struct ram *wanted)
{
    struct rect around = {0};
    size_t apart = 0;
    for (struct oled_span span = {0};
         oled_next_change(queue->panel, shown, wanted, WINDOW_BYTES, &span);) {
        around = rect_around(around, window_of(span));
        apart += WINDOW_BYTES + (size_t)span.count;
    }
    if (apart >= WINDOW_BYTES + area_of(around.width, around.height)) {
        write_window(queue, wanted, around);
        return;
    }
    for (struct oled_span span = {0};
         oled_next_change(queue->panel, shown, wanted, WINDOW_BYTES, &span);)
        write_window(queue, wanted, window_of(span));
}

static void update(const struct queue *queue, struct ram *shown, const struct ram *wanted, bool all)
{
    if (all) {
        write_window(queue, wanted,
                     (struct rect){0, 0, queue->panel->width, divide_up(queue->panel->height, 8)});
        OLED_SEND(queue, OLED_ON);
    } else {
        write_changes(queue, shown, wanted);
    }
    memcpy(shown->bytes.data, wanted->bytes.data, wanted->bytes.size);
}

const struct driver ssd1306_driver = {
    .controller = "SSD1306",
    .start = start,
    .update = update,
    .switch_off = oled_switch_off,
};
