#include "sim/model.h"

enum { EXTERNAL_ROM = 0x01, GRAPHIC = 0x02, CURSOR = 0x04, MASTER = 0x10, ON = 0x20 };
enum { OSCILLATOR_NS = 2500 }; /* 400 kHz, the slowest that the HD61830 is rated for */

struct lc7981 {
    uint8_t ram[65536];
    int32_t fitted; /* bytes of it. What is written past them is lost */
    uint8_t instruction, output;
    uint8_t mode, pitch, line_bytes, duty,
        cursor_line; /* as written: most are the value less one */
    uint16_t start, address;
};

static void fit(void *state, const struct panel *panel)
{
    ((struct lc7981 *)state)->fitted = panel_ram_bytes(panel);
}

static uint8_t fetch(const struct lc7981 *chip, int32_t address)
{
    return (uint16_t)address < chip->fitted ? chip->ram[(uint16_t)address] : 0xFF;
}

static int64_t power_on(void *state, uint64_t *seed)
{
    struct lc7981 *chip = state;
    for (size_t i = 0; i < sizeof chip->ram; i++)
        chip->ram[i] = garbage(seed);
    uint8_t *const registers[] = {&chip->output,     &chip->mode, &chip->pitch,
                                  &chip->line_bytes, &chip->duty, &chip->cursor_line};
    for (size_t i = 0; i < COUNT_OF(registers); i++)
        *registers[i] = garbage(seed);
    chip->instruction = garbage(seed) & 15;
    chip->start = (uint16_t)(garbage(seed) * 251);
    chip->address = (uint16_t)(garbage(seed) * 241);
    return 0;
}

static int64_t reset_edge(void *state)
{
    struct lc7981 *chip = state;
    chip->mode &= (uint8_t) ~(ON | MASTER);
    chip->pitch = (chip->pitch & 0xF0) | 5;
    return 0;
}

static int32_t hp_of(const struct lc7981 *chip)
{
    return (chip->pitch & 7) + 1;
}

static int64_t busy_for(int32_t clocks)
{
    return (int64_t)(clocks + 2) * OSCILLATOR_NS + 200;
}

static uint16_t with_byte(uint16_t word, bool high, uint8_t value)
{
    return (uint16_t)(high ? (word & 0x00FF) | value << 8 : (word & 0xFF00) | value);
}

static int64_t write(void *state, bool rs, uint8_t value)
{
    struct lc7981 *chip = state;
    if (rs) {
        chip->instruction = value & 15;
        return 0;
    }
    uint8_t *const registers[] = {&chip->mode, &chip->pitch, &chip->line_bytes, &chip->duty,
                                  &chip->cursor_line};
    switch (chip->instruction) {
    case 0x8:
    case 0x9:
        chip->start = with_byte(chip->start, chip->instruction & 1, value);
        break;
    case 0xA:
        /* It is a counter, and takes the fall of bit 7 for a carry. */
        chip->address = (uint16_t)(with_byte(chip->address, false, value) +
                                   (chip->address & ~value & 0x80 ? 0x100 : 0));
        break;
    case 0xB:
        chip->address = with_byte(chip->address, true, value);
        break;
    case 0xC:
        chip->ram[chip->address++] = value;
        return busy_for(hp_of(chip));
    case 0xE:
        chip->ram[chip->address++] &= (uint8_t) ~(1 << (value & 7));
        return busy_for(2 * hp_of(chip));
    case 0xF:
        chip->ram[chip->address++] |= (uint8_t)(1 << (value & 7));
        return busy_for(2 * hp_of(chip));
    default:
        if (chip->instruction < COUNT_OF(registers))
            *registers[chip->instruction] = value;
    }
    return busy_for(0);
}

static uint8_t read(const void *state, bool rs, bool busy)
{
    const struct lc7981 *chip = state;
    return (uint8_t)(rs ? busy << 7 : chip->output);
}

static int64_t end_read(void *state, bool rs)
{
    struct lc7981 *chip = state;
    if (rs || chip->instruction != 0xD)
        return 0;
    chip->output = fetch(chip, chip->address++);
    return busy_for(hp_of(chip));
}

/* One byte's worth of one line of dots, bit 0 leftmost. Whatever blinks is shown while it is lit.
 */
static uint32_t character_dots(const struct lc7981 *chip, const struct panel *panel, int32_t column,
                               int32_t y)
{
    const int32_t height = (chip->pitch >> 4) + 1, line = y % height;
    const int32_t address = (chip->start + y / height * (chip->line_bytes + 1) + column) & 0xFFF;
    if (chip->mode & CURSOR && address == (chip->address & 0xFFF) &&
        line == (chip->cursor_line & 15))
        return 0xFF;
    const struct rom *rom = rom_get(chip->mode & EXTERNAL_ROM ? ROM_EXTERNAL : ROM_A00);
    if ((chip->mode & EXTERNAL_ROM && rom != panel->rom) || line >= 11)
        return 0;
    const cell_pattern row = pattern_of_rom(rom, fetch(chip, address), 11) >> line * CELL_WIDTH;
    uint32_t dots = 0;
    for (int32_t x = 0; x < CELL_WIDTH; x++)
        dots |= (uint32_t)(row >> (CELL_WIDTH - 1 - x) & 1) << x;
    return dots;
}

static void draw(const void *state, const struct panel *panel, int32_t index, struct bitmap *glass)
{
    (void)index;
    const struct lc7981 *chip = state;
    /* With the wrong duty the row drivers lose step, and nothing legible shows. */
    if ((chip->mode & (ON | MASTER)) != (ON | MASTER) || chip->duty + 1 != panel->height)
        return;
    const int32_t hp = hp_of(chip), line_bytes = chip->line_bytes + 1;
    for (int32_t y = 0; y < panel->height; y++) {
        for (int32_t column = 0; column < line_bytes && column * hp < panel->width; column++) {
            const uint32_t dots = chip->mode & GRAPHIC
                                      ? fetch(chip, chip->start + y * line_bytes + column)
                                      : character_dots(chip, panel, column, y);
            for (int32_t bit = 0; bit < hp; bit++)
                bitmap_set(glass, column * hp + bit, y, dots >> bit & 1);
        }
    }
}

const struct model lc7981_model = {
    .controller = "LC7981",
    .size = sizeof(struct lc7981),
    .limits = {.cycle = 1000,
               .write_pulse = 450,
               .read_pulse = 450,
               .rest = 450,
               .address_setup = 140,
               .data_setup = 225,
               .hold = 20,
               .access = 225},
    .status_rs = true,
    .busy_until_end = true,
    .fit = fit,
    .power_on = power_on,
    .reset_edge = reset_edge,
    .write = write,
    .read = read,
    .end_read = end_read,
    .draw = draw,
};
