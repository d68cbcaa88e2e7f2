#include "sim/model.h"

enum { PAGES = 4, COLUMNS = 80, LINES = 32 };

struct sed1520 {
    uint8_t ram[PAGES][COLUMNS];
    uint8_t holder; /* between the bus and RAM, which is why the first read is a dummy */
    int32_t page, column, saved_column, start_line;
    bool on, static_drive, reversed, duty_32, modifying;
};

static int64_t power_on(void *state, uint64_t *seed)
{
    struct sed1520 *chip = state;
    for (int32_t i = 0; i < PAGES * COLUMNS; i++)
        chip->ram[i / COLUMNS][i % COLUMNS] = garbage(seed);
    chip->holder = garbage(seed);
    chip->page = garbage(seed) % PAGES;
    chip->column = garbage(seed) % COLUMNS;
    chip->saved_column = garbage(seed) % COLUMNS;
    chip->start_line = garbage(seed) % LINES;
    const uint8_t flags = garbage(seed);
    chip->on = flags & 1;
    chip->static_drive = flags & 2;
    chip->reversed = flags & 4;
    chip->duty_32 = flags & 8;
    chip->modifying = flags & 16;
    return 0;
}

/* Sources disagree on the page after a reset. This takes the value that a careless driver trips on.
 */
static int64_t reset_edge(void *state)
{
    struct sed1520 *chip = state;
    chip->on = chip->static_drive = chip->modifying = chip->reversed = false;
    chip->duty_32 = true;
    chip->start_line = chip->column = 0;
    chip->page = 3;
    return 1000000;
}

static void run_command(struct sed1520 *chip, uint8_t byte)
{
    if (byte < COLUMNS)
        chip->column = byte;
    else if ((byte & 0xFC) == 0xB8)
        chip->page = byte & 3;
    else if ((byte & 0xE0) == 0xC0)
        chip->start_line = byte & 31;
    else if ((byte & 0xFE) == 0xAE)
        chip->on = byte & 1;
    else if ((byte & 0xFE) == 0xA0)
        chip->reversed = byte & 1;
    else if ((byte & 0xFE) == 0xA4)
        chip->static_drive = byte & 1;
    else if ((byte & 0xFE) == 0xA8)
        chip->duty_32 = byte & 1;

    if (byte == 0xE0) {
        chip->modifying = true;
        chip->saved_column = chip->column;
    } else if (byte == 0xEE && chip->modifying) {
        chip->modifying = false;
        chip->column = chip->saved_column;
    } else if (byte == 0xE2) {
        chip->start_line = 0;
        chip->page = 3;
    }
}

static int64_t write(void *state, bool rs, uint8_t value)
{
    struct sed1520 *chip = state;
    if (!rs) {
        run_command(chip, value);
        return 0;
    }
    chip->holder = value;
    if (chip->column < COLUMNS)
        chip->ram[chip->page][chip->column++] = value;
    return 0;
}

static uint8_t read(const void *state, bool rs, bool busy)
{
    const struct sed1520 *chip = state;
    return rs ? chip->holder
              : (uint8_t)((busy ? 0x90 : 0) | (chip->reversed ? 0 : 0x40) | (chip->on ? 0 : 0x20));
}

static int64_t end_read(void *state, bool rs)
{
    struct sed1520 *chip = state;
    if (rs && chip->column < COLUMNS) {
        chip->holder = chip->ram[chip->page][chip->column];
        chip->column += !chip->modifying;
    }
    return 0;
}

static void draw(const void *state, const struct panel *panel, int32_t index, struct bitmap *glass)
{
    const struct sed1520 *chip = state;
    const int32_t left = index * panel_chip_width(panel),
                  segments = min32(panel_chip_width(panel), panel->width - left);
    for (int32_t segment = 0; chip->on && segment < segments; segment++) {
        const int32_t column = chip->reversed ? COLUMNS - 1 - segment : segment;
        const int32_t x = left + (panel->mirrored[index] ? segments - 1 - segment : segment);
        for (int32_t y = 0; y < (chip->duty_32 ? 32 : 16); y++) {
            const int32_t line = (y + chip->start_line) % LINES;
            bitmap_set(glass, x, y,
                       chip->static_drive || chip->ram[line / 8][column] >> line % 8 & 1);
        }
    }
}

static bool needs_clock(const void *state)
{
    const struct sed1520 *chip = state;
    return chip->on || !chip->static_drive;
}

const struct model sed1520_model = {
    .controller = "SED1520",
    .size = sizeof(struct sed1520),
    .limits = {.cycle = 1000,
               .write_pulse = 80,
               .read_pulse = 100,
               .write_pulse_80 = 200,
               .address_setup = 20,
               .data_setup = 80,
               .hold = 10,
               .access = 90},
    .power_on = power_on,
    .reset_edge = reset_edge,
    .write = write,
    .read = read,
    .end_read = end_read,
    .draw = draw,
    .needs_clock = needs_clock,
};
