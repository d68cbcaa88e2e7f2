/* SED1520 and SBN1661G: up to two chips side by side, each with 4 pages of 80 columns. */
#include <string.h>

#include "driver/driver.h"

enum command {
    SET_COLUMN = 0x00,
    ADC_FORWARD = 0xA0,
    ADC_REVERSE = 0xA1,
    STATIC_DRIVE_OFF = 0xA4,
    STATIC_DRIVE_ON = 0xA5,
    DUTY_1_16 = 0xA8,
    DUTY_1_32 = 0xA9,
    DISPLAY_OFF = 0xAE,
    DISPLAY_ON = 0xAF,
    SET_PAGE = 0xB8,
    SET_START_LINE = 0xC0,
    END_READ_MODIFY_WRITE = 0xEE,
};
enum { RAM_COLUMNS = 80, RAM_LINES = 32, MOST_WIDTH = MAX_CHIPS * RAM_COLUMNS };
enum { STATUS_FORWARD = 0x40, STATUS_OFF = 0x20 };

static void command(const struct queue *queue, uint8_t chips, int32_t byte)
{
    cycles_add(queue->cycles,
               (struct cycle){.kind = CYCLE_WRITE, .chips = chips, .value = (uint8_t)byte});
}

/* Selects of the wrong polarity would take "both" as "neither", and leave the glass blank. */
static void command_all(const struct queue *queue, int32_t byte)
{
    const struct panel *panel = queue->panel;
    for (int32_t chip = 0; panel->shares_strobe && chip < panel->chips; chip++)
        command(queue, (uint8_t)(1 << chip), byte);
    if (!panel->shares_strobe)
        command(queue, (uint8_t)((1 << panel->chips) - 1), byte);
}

static void write_data(const struct queue *queue, uint8_t chip, uint8_t byte)
{
    cycles_add(queue->cycles,
               (struct cycle){.kind = CYCLE_WRITE, .chips = chip, .rs = true, .value = byte});
}

static void expect_status(const struct queue *queue, uint8_t chip, uint8_t value, uint8_t checked)
{
    cycles_add(queue->cycles, (struct cycle){.kind = CYCLE_READ,
                                             .chips = chip,
                                             .value = value,
                                             .checked = checked,
                                             .place.kind = PLACE_STATUS});
}

/* The columns of the panel that one chip drives. */
struct half {
    uint8_t chip;
    int32_t left, right;
    int32_t to_ram; /* added to a column of the panel, gives the chip's own */
};

static struct half half_of(const struct panel *panel, int32_t chip)
{
    const int32_t left = chip * panel_chip_width(panel),
                  right = min32(left + panel_chip_width(panel), panel->width);
    /* With the ADC reversed, the segments show the last columns of RAM. */
    return (struct half){(uint8_t)(1 << chip), left, right,
                         panel->mirrored[chip] ? RAM_COLUMNS - right : -left};
}

static void start(const struct queue *queue, const struct ram *wanted)
{
    (void)wanted;
    command_all(queue, END_READ_MODIFY_WRITE);
    command_all(queue, STATIC_DRIVE_OFF);
    command_all(queue, queue->panel->height > 16 ? DUTY_1_32 : DUTY_1_16);
    command_all(queue, SET_START_LINE);
    for (int32_t chip = 0; chip < queue->panel->chips; chip++)
        command(queue, (uint8_t)(1 << chip),
                queue->panel->mirrored[chip] ? ADC_REVERSE : ADC_FORWARD);
}

/* RAM is a ring of 32 lines, and `origin` is the one at the top of the glass. */
static void ram_page(const struct panel *panel, const struct ram *ram, int32_t origin, int32_t page,
                     uint8_t *bytes)
{
    const int32_t y = (page * 8 - origin + RAM_LINES) % RAM_LINES;
    const uint8_t *upper = ram->bytes.data + y / 8 * panel->width,
                  *lower = ram->bytes.data + (y + 7) % RAM_LINES / 8 * panel->width;
    for (int32_t x = 0; x < panel->width; x++)
        bytes[x] = (uint8_t)((upper[x] | lower[x] << 8) >> y % 8);
}

/* Setting the column is one cycle, so it is never dearer than writing through a gap. */
static void update_page(const struct queue *queue, struct half half, int32_t page,
                        const uint8_t *shown, const uint8_t *wanted)
{
    int32_t next = -1;
    for (int32_t x = half.left; x < half.right; x++) {
        if (shown && shown[x] == wanted[x])
            continue;
        if (next < 0)
            command(queue, half.chip, SET_PAGE + page);
        if (next != x)
            command(queue, half.chip, SET_COLUMN + x + half.to_ram);
        write_data(queue, half.chip, wanted[x]);
        next = x + 1;
    }
}

static void write_at(const struct queue *queue, const struct ram *shown, const struct ram *wanted,
                     int32_t origin, bool all)
{
    const struct panel *panel = queue->panel;
    uint8_t old[MOST_WIDTH], next[MOST_WIDTH];
    if (origin != shown->origin)
        command_all(queue, SET_START_LINE + origin);
    for (int32_t chip = 0; chip < panel->chips; chip++) {
        for (int32_t page = 0; page * 8 < panel->height; page++) {
            ram_page(panel, shown, shown->origin, page, old);
            ram_page(panel, wanted, origin, page, next);
            update_page(queue, half_of(panel, chip), page, all ? NULL : old, next);
        }
    }
}

/* The start line at which the fewest bytes of RAM would change. */
static int32_t closest_origin(const struct panel *panel, const struct ram *shown,
                              const struct ram *wanted)
{
    uint8_t old[MOST_WIDTH], next[MOST_WIDTH];
    int32_t best = shown->origin, fewest = INT32_MAX;
    for (int32_t shift = 0; shift < RAM_LINES && fewest > 0; shift++) {
        const int32_t origin = (shown->origin + shift) % RAM_LINES;
        int32_t changes = 0;
        for (int32_t page = 0; page < RAM_LINES / 8; page++) {
            ram_page(panel, shown, shown->origin, page, old);
            ram_page(panel, wanted, origin, page, next);
            for (int32_t x = 0; x < panel->width; x++)
                changes += old[x] != next[x];
        }
        best = changes < fewest ? origin : best;
        fewest = min32(fewest, changes);
    }
    return best;
}

static size_t cost_at(const struct queue *queue, const struct ram *shown, const struct ram *wanted,
                      int32_t origin)
{
    const size_t before = cycles_count(queue->cycles);
    write_at(queue, shown, wanted, origin, false);
    return cycles_take_back(queue->cycles, before);
}

static void update(const struct queue *queue, struct ram *shown, const struct ram *wanted, bool all)
{
    shown->origin = all ? 0 : shown->origin;
    int32_t origin = !all && queue->panel->height == RAM_LINES
                         ? closest_origin(queue->panel, shown, wanted)
                         : shown->origin;
    /* A small saving is luck, and not worth moving the whole picture for a moment. */
    if (origin != shown->origin && cost_at(queue, shown, wanted, origin) * 10 >
                                       cost_at(queue, shown, wanted, shown->origin) * 9)
        origin = shown->origin;
    write_at(queue, shown, wanted, origin, all);
    memcpy(shown->bytes.data, wanted->bytes.data, wanted->bytes.size);
    shown->origin = origin;
    /* Last, so that a panel that has just been powered does not flash its random RAM. */
    if (all)
        command_all(queue, DISPLAY_ON);
}

/* Returns a read that gets the column's byte. */
static struct cycle begin_reading(const struct queue *queue, uint8_t chip, int32_t column)
{
    struct cycle read = {.kind = CYCLE_READ, .chips = chip, .rs = true};
    command(queue, chip, SET_COLUMN + column);
    cycles_add(queue->cycles, read);
    read.checked = 0xFF;
    return read;
}

static void read_back(const struct queue *queue, const struct ram *shown)
{
    const struct panel *panel = queue->panel;
    uint8_t bytes[MOST_WIDTH];
    for (int32_t chip = 0; chip < panel->chips; chip++) {
        const struct half half = half_of(panel, chip);
        for (int32_t page = 0; page * 8 < panel->height; page++) {
            ram_page(panel, shown, shown->origin, page, bytes);
            command(queue, half.chip, SET_PAGE + page);
            struct cycle read = begin_reading(queue, half.chip, half.left + half.to_ram);
            read.place.y = (page * 8 - shown->origin + RAM_LINES) % RAM_LINES;
            for (read.place.x = half.left; read.place.x < half.right; read.place.x++) {
                read.value = bytes[read.place.x];
                cycles_add(queue->cycles, read);
            }
        }
        expect_status(queue, half.chip, 0, STATUS_OFF);
    }
}

/* The column counts up by itself, so column 2^n holds its own number only if line n is in its
 * place. */
static void prove(const struct queue *queue)
{
    const uint8_t both = (uint8_t)((1 << queue->panel->chips) - 1);
    for (uint8_t chip = 1; chip <= queue->panel->chips; chip++) {
        command(queue, chip, SET_PAGE);
        command(queue, chip, SET_COLUMN);
        for (int32_t column = 0; column < RAM_COLUMNS; column++)
            write_data(queue, chip, (uint8_t)column);
        for (int32_t column = 1; column < RAM_COLUMNS; column *= 2) {
            struct cycle read = begin_reading(queue, chip, column);
            read.value = (uint8_t)column;
            cycles_add(queue->cycles, read);
        }
        command(queue, chip, ADC_REVERSE);
        command(queue, chip, DISPLAY_ON);
        expect_status(queue, chip, 0, STATUS_FORWARD | STATUS_OFF);
        command(queue, chip, ADC_FORWARD);
    }
    /* Only this shows the polarity of two selects. */
    command(queue, both, DISPLAY_OFF);
    for (uint8_t chip = 1; chip <= queue->panel->chips; chip++)
        expect_status(queue, chip, STATUS_FORWARD | STATUS_OFF, STATUS_FORWARD | STATUS_OFF);
}

/* Together these are power save, which puts no voltage across the glass. */
static void power_save(const struct queue *queue)
{
    command_all(queue, DISPLAY_OFF);
    command_all(queue, STATIC_DRIVE_ON);
}

/* The 1 us cycle leaves time to spare, which goes into wider margins than the datasheet asks. */
const struct driver sed1520_driver = {
    .controller = "SED1520",
    .timing = {.cycle = 1000,
               .pulse = 250,
               .address_setup = 50,
               .data_setup = 160,
               .hold = 20,
               .read_access = 200},
    .echoes_writes = true,
    .reset_picks_bus = true,
    .start = start,
    .update = update,
    .read_back = read_back,
    .switch_off = power_save,
    .prove = prove,
};
