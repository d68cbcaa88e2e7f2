#include <string.h>

#include "sim/model.h"

/* At 190 kHz, the slowest rated oscillator. */
enum { COMMAND_NS = 56000, DATA_NS = 62000, HOME_NS = 2180000, POWER_ON_NS = 40000000 };

struct hd44780 {
    uint8_t ddram[80], cgram[64];
    uint8_t address, output;
    bool in_cgram;
    int32_t shift; /* how far the display has moved left */
    bool increment, shift_on_write, on, cursor, blink, eight_bits, two_lines, tall;
    bool second_half; /* of a byte on four lines */
    uint8_t first_half;
};

static int64_t power_on(void *state, uint64_t *seed)
{
    struct hd44780 *chip = state;
    for (size_t i = 0; i < sizeof chip->ddram; i++)
        chip->ddram[i] = garbage(seed);
    for (size_t i = 0; i < sizeof chip->cgram; i++)
        chip->cgram[i] = garbage(seed);
    bool *const flags[] = {&chip->in_cgram,   &chip->increment, &chip->shift_on_write,
                           &chip->on,         &chip->cursor,    &chip->blink,
                           &chip->eight_bits, &chip->two_lines, &chip->tall};
    for (size_t i = 0; i < COUNT_OF(flags); i++)
        *flags[i] = garbage(seed) & 1;
    chip->address = garbage(seed) % 40;
    chip->shift = garbage(seed) % 80;
    chip->second_half = !chip->eight_bits && garbage(seed) & 1;
    chip->first_half = garbage(seed) & 0xF0;
    return POWER_ON_NS;
}

static int32_t index_of(const struct hd44780 *chip, int32_t address)
{
    return chip->two_lines ? (address & 0x40 ? 40 : 0) + (address & 0x3F) % 40 : address % 80;
}

static uint8_t *addressed(struct hd44780 *chip)
{
    return chip->in_cgram ? &chip->cgram[chip->address & 0x3F]
                          : &chip->ddram[index_of(chip, chip->address)];
}

static void step_address(struct hd44780 *chip, bool forward)
{
    const int32_t next = (index_of(chip, chip->address) + (forward ? 1 : 79)) % 80;
    if (chip->in_cgram)
        chip->address = (chip->address + (forward ? 1 : 63)) & 0x3F;
    else
        chip->address = (uint8_t)(chip->two_lines && next >= 40 ? next - 40 + 0x40 : next);
}

static void shift_display(struct hd44780 *chip, bool left)
{
    chip->shift = (chip->shift + (left ? 1 : 79)) % 80;
}

static int64_t run_command(struct hd44780 *chip, uint8_t byte)
{
    if (byte >= 0x40) {
        chip->in_cgram = byte < 0x80;
        chip->address = byte & (chip->in_cgram ? 0x3F : 0x7F);
        chip->output = *addressed(chip);
    } else if (byte >= 0x20) {
        chip->eight_bits = byte & 0x10;
        chip->two_lines = byte & 0x08;
        chip->tall = byte & 0x04;
    } else if (byte >= 0x18) {
        shift_display(chip, !(byte & 0x04));
    } else if (byte >= 0x10) {
        step_address(chip, byte & 0x04);
        chip->output = *addressed(chip);
    } else if (byte >= 0x08) {
        chip->on = byte & 0x04;
        chip->cursor = byte & 0x02;
        chip->blink = byte & 0x01;
    } else if (byte >= 0x04) {
        chip->increment = byte & 0x02;
        chip->shift_on_write = byte & 0x01;
    } else if (byte >= 0x01) {
        if (byte == 0x01) {
            memset(chip->ddram, 0x20, sizeof chip->ddram);
            chip->increment = true;
        }
        chip->in_cgram = false;
        chip->address = 0;
        chip->shift = 0;
        return HOME_NS;
    }
    return COMMAND_NS;
}

/* Whether this cycle completes a byte. */
static bool count_cycle(struct hd44780 *chip)
{
    chip->second_half = !chip->eight_bits && !chip->second_half;
    return !chip->second_half;
}

static int64_t write(void *state, bool rs, uint8_t value)
{
    struct hd44780 *chip = state;
    if (!count_cycle(chip)) {
        chip->first_half = value & 0xF0;
        return 0;
    }
    const uint8_t byte = chip->eight_bits ? value : chip->first_half | value >> 4;
    if (!rs)
        return run_command(chip, byte);
    *addressed(chip) = chip->output = byte;
    step_address(chip, chip->increment);
    if (chip->shift_on_write && !chip->in_cgram)
        shift_display(chip, chip->increment);
    return DATA_NS;
}

static uint8_t read(const void *state, bool rs, bool busy)
{
    const struct hd44780 *chip = state;
    const uint8_t byte = (uint8_t)(rs ? chip->output : busy << 7 | chip->address);
    if (chip->eight_bits)
        return byte;
    return (uint8_t)((chip->second_half ? byte << 4 : byte) | 0x0F);
}

static int64_t end_read(void *state, bool rs)
{
    struct hd44780 *chip = state;
    if (!count_cycle(chip) || !rs)
        return 0;
    step_address(chip, chip->increment);
    chip->output = *addressed(chip);
    return DATA_NS;
}

/* Whatever blinks is shown while it is lit. */
static uint32_t row_of_dots(const struct hd44780 *chip, const struct panel *panel, int32_t index,
                            int32_t y)
{
    const bool tall = chip->tall && !chip->two_lines;
    const uint8_t code = chip->ddram[index];
    if (y >= (tall ? 11 : 8))
        return 0;
    if (!chip->in_cgram && index == index_of(chip, chip->address) &&
        (chip->blink || (chip->cursor && y == (tall ? 10 : 7))))
        return 0x1F;
    if (code < 0x10)
        return chip->cgram[tall ? (code & 6) * 8 + y : (code & 7) * 8 + y];
    return (uint32_t)(pattern_of_rom(panel->rom, code, tall ? 10 : 8) >> y * 5);
}

static void draw(const void *state, const struct panel *panel, int32_t index, struct bitmap *glass)
{
    const struct hd44780 *chip = state;
    for (int32_t cell = 0; chip->on && cell < panel->columns * panel->rows; cell++) {
        const int32_t row = cell / panel->columns, column = cell % panel->columns,
                      half = panel->columns / 2;
        /* How the module's glass is wired to the chip's two lines. */
        const int32_t line = panel->split ? column / half : row % 2;
        const int32_t offset = panel->split
                                   ? column % half
                                   : column + (panel->chips == 1 && row >= 2 ? panel->columns : 0);
        if ((panel->chips == 2 && row / 2 != index) || (line == 1 && !chip->two_lines))
            continue;
        const int32_t at =
            chip->two_lines ? line * 40 + (offset + chip->shift) % 40 : (offset + chip->shift) % 80;
        for (int32_t y = 0; y < panel->cell_height; y++) {
            const uint32_t dots = row_of_dots(chip, panel, at, y);
            for (int32_t x = 0; x < 5; x++)
                bitmap_set(glass, column * 5 + x, row * panel->cell_height + y,
                           dots >> (4 - x) & 1);
        }
    }
}

const struct model hd44780_model = {
    .controller = "HD44780",
    .size = sizeof(struct hd44780),
    .limits = {.cycle = 1200,
               .write_pulse = 450,
               .read_pulse = 450,
               .address_setup = 60,
               .data_setup = 195,
               .hold = 20,
               .access = 360},
    .power_on = power_on,
    .write = write,
    .read = read,
    .end_read = end_read,
    .draw = draw,
};
