/* SH1106. It has only page mode, and unlike the SSD1306 it can be read over I2C. */
#include <string.h>

#include "driver/oled.h"

enum command {
    COLUMN_LOW = 0x00,
    COLUMN_HIGH = 0x10,
    PUMP_AT_8_VOLTS = 0x32,
    DC_DC = 0xAD,
    PAGE = 0xB0,
    CLOCK = 0xD5,
    PRECHARGE = 0xD9,
    DESELECT_LEVEL = 0xDB,
    END_READ_MODIFY_WRITE = 0xEE,
};
/* As after a reset. */
enum {
    DC_DC_ON = 0x8B,
    USUAL_CLOCK = 0x50,
    USUAL_PRECHARGE = 0x22,
    USUAL_DESELECT_LEVEL = 0x35,
    USUAL_CONTRAST = 0x80
};
enum {
    LAST_COLUMN = 131,
    ADDRESS_BYTES = 6, /* on the bus: two addresses, two control bytes and two commands */
    LONGEST_READ = 31, /* with its dummy byte, this is what an SMBus adapter can read at once */
};

/* Where the chip will write next; -1 where that is not known. */
struct position {
    int32_t page, column;
};

static void start(const struct queue *queue, const struct ram *wanted)
{
    (void)wanted;
    oled_resynchronise(queue);
    OLED_SEND(queue, END_READ_MODIFY_WRITE, CLOCK, USUAL_CLOCK);
    oled_start(queue, USUAL_CONTRAST);
    OLED_SEND(queue, PRECHARGE, USUAL_PRECHARGE, DESELECT_LEVEL, USUAL_DESELECT_LEVEL,
              PUMP_AT_8_VOLTS, DC_DC, DC_DC_ON);
}

/* Sends only the parts of the address that differ, and leaves `at` after the span. */
static void move_to(const struct queue *queue, struct oled_span span, struct position *at)
{
    const int32_t column = queue->panel->first_column + span.first;
    if (span.page != at->page)
        OLED_SEND(queue, (uint8_t)(PAGE | span.page));
    if (at->column < 0 || column % 16 != at->column % 16)
        OLED_SEND(queue, (uint8_t)(COLUMN_LOW | column % 16));
    if (at->column < 0 || column / 16 != at->column / 16)
        OLED_SEND(queue, (uint8_t)(COLUMN_HIGH | column / 16));
    *at =
        (struct position){span.page, column + span.count <= LAST_COLUMN ? column + span.count : -1};
}

static void update(const struct queue *queue, struct ram *shown, const struct ram *wanted, bool all)
{
    const struct panel *panel = queue->panel;
    const int32_t pages = divide_up(panel->height, 8);
    struct position at = {-1, -1};
    for (struct oled_span span = {0, 0, panel->width}; all && span.page < pages; span.page++) {
        move_to(queue, span, &at);
        /* Here it needs no message of its own, and the glass takes far longer to light than a page.
         */
        if (span.page + 1 == pages)
            OLED_SEND(queue, OLED_ON);
        oled_write(queue, wanted, span);
    }
    for (struct oled_span span = {0};
         !all && oled_next_change(panel, shown, wanted, ADDRESS_BYTES, &span);) {
        move_to(queue, span, &at);
        oled_write(queue, wanted, span);
    }
    memcpy(shown->bytes.data, wanted->bytes.data, wanted->bytes.size);
}

static void read_span(const struct queue *queue, const struct ram *shown, struct oled_span span)
{
    move_to(queue, span, &(struct position){-1, -1});
    struct cycle read = {.kind = CYCLE_READ, .chips = 1, .rs = true};
    /* The first byte after a new address is a dummy. */
    cycles_add(queue->cycles, read);
    for (int32_t x = span.first; x < span.first + span.count; x++) {
        read.value = shown->bytes.data[span.page * queue->panel->width + x];
        read.checked = 0xFF;
        read.place.x = x;
        read.place.y = span.page * 8;
        cycles_add(queue->cycles, read);
    }
}

static void read_back(const struct queue *queue, const struct ram *shown)
{
    const struct panel *panel = queue->panel;
    for (int32_t page = 0; page < divide_up(panel->height, 8); page++)
        for (int32_t x = 0; x < panel->width; x += LONGEST_READ)
            read_span(queue, shown,
                      (struct oled_span){page, x, min32(LONGEST_READ, panel->width - x)});
}

const struct driver sh1106_driver = {
    .controller = "SH1106",
    .start = start,
    .update = update,
    .read_back = read_back,
    .switch_off = oled_switch_off,
};
