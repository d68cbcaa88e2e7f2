#include "sim/model_oled.h"

enum { MODE_HORIZONTAL, MODE_VERTICAL, MODE_PAGE };

static void power_on(struct oled *chip, bool is_sh1106, uint64_t *seed)
{
    *chip = (struct oled){.is_sh1106 = is_sh1106};
    for (size_t i = 0; i < sizeof chip->ram; i++)
        chip->ram[i / OLED_COLUMNS][i % OLED_COLUMNS] = garbage(seed);
    bool *const flags[] = {&chip->is_on,
                           &chip->has_pump,
                           &chip->is_inverted,
                           &chip->is_all_lit,
                           &chip->reverses_columns,
                           &chip->reverses_rows,
                           is_sh1106 ? &chip->modifies : &chip->is_scrolling};
    for (size_t i = 0; i < COUNT_OF(flags); i++)
        *flags[i] = garbage(seed) & 1;
    /* An SH1106 may be switched on only after its pump. */
    chip->has_pump |= is_sh1106 && chip->is_on;
    chip->start_line = garbage(seed) % 64;
    chip->offset = garbage(seed) % 64;
    chip->rows = 16 + garbage(seed) % 49;
    chip->com_pins = garbage(seed) & 0x30;
    chip->contrast = garbage(seed);
    chip->mode = is_sh1106 ? MODE_PAGE : garbage(seed) % 3;
    chip->page = chip->first_page = chip->last_page = garbage(seed) % 8;
    chip->column = chip->first_column = chip->last_column = garbage(seed) % 128;
    /* It may be waiting for the arguments of a command. */
    chip->command[0] = is_sh1106 ? 0xD3 : 0x26;
    chip->received = garbage(seed) & 1;
}

static int64_t power_on_ssd1306(void *chip, uint64_t *seed)
{
    power_on(chip, false, seed);
    return 0;
}

static int64_t power_on_sh1106(void *chip, uint64_t *seed)
{
    power_on(chip, true, seed);
    return 0;
}

static size_t argument_count(const struct oled *chip, uint8_t opcode)
{
    switch (opcode) {
    case 0x81:
    case 0xA8:
    case 0xAD:
    case 0xD3:
    case 0xD5:
    case 0xD9:
    case 0xDA:
    case 0xDB:
        return 1;
    case 0x20:
    case 0x8D:
        return chip->is_sh1106 ? 0 : 1;
    case 0x21:
    case 0x22:
    case 0xA3:
        return chip->is_sh1106 ? 0 : 2;
    case 0x29:
    case 0x2A:
        return chip->is_sh1106 ? 0 : 5;
    case 0x26:
    case 0x27:
        return chip->is_sh1106 ? 0 : 6;
    default:
        return 0;
    }
}

/* These three return whether the opcode is one of theirs. */
static bool run_shared_command(struct oled *chip, uint8_t opcode, uint8_t argument)
{
    if (opcode >= 0x40 && opcode <= 0x7F)
        chip->start_line = opcode & 0x3F;
    else if (opcode == 0x81)
        chip->contrast = argument;
    else if (opcode == 0xA0 || opcode == 0xA1)
        chip->reverses_columns = opcode & 1;
    else if (opcode == 0xA4 || opcode == 0xA5)
        chip->is_all_lit = opcode & 1;
    else if (opcode == 0xA6 || opcode == 0xA7)
        chip->is_inverted = opcode & 1;
    else if (opcode == 0xA8)
        chip->rows = (argument & 0x3F) + 1;
    else if (opcode == 0xAE || opcode == 0xAF)
        chip->is_on = opcode & 1;
    else if (opcode == 0xC0 || opcode == 0xC8)
        chip->reverses_rows = opcode & 8;
    else if (opcode == 0xD3)
        chip->offset = argument & 0x3F;
    else if (opcode == 0xDA)
        chip->com_pins = argument & (chip->is_sh1106 ? 0x10 : 0x30);
    else if (chip->mode == MODE_PAGE && opcode <= 0x0F)
        chip->column = (chip->column & 0xF0) | opcode;
    else if (chip->mode == MODE_PAGE && opcode <= 0x1F)
        chip->column =
            (uint8_t)((opcode & (chip->is_sh1106 ? 0x0F : 0x07)) << 4 | (chip->column & 0x0F));
    else if (chip->mode == MODE_PAGE && opcode >= 0xB0 && opcode <= 0xB7)
        chip->page = opcode & 7;
    else
        return opcode == 0xD5 || opcode == 0xD9 || opcode == 0xE3;
    return true;
}

static bool run_ssd1306_command(struct oled *chip, const uint8_t *command)
{
    switch (command[0]) {
    case 0x20:
        chip->mode = (command[1] & 3) == 3 ? chip->mode : command[1] & 3;
        return true;
    case 0x21:
        chip->column = chip->first_column = command[1] & 0x7F;
        chip->last_column = command[2] & 0x7F;
        return true;
    case 0x22:
        chip->page = chip->first_page = command[1] & 7;
        chip->last_page = command[2] & 7;
        return true;
    case 0x2E:
    case 0x2F:
        chip->is_scrolling = command[0] & 1;
        return true;
    case 0x8D:
        chip->has_pump = command[1] & 4;
        return true;
    case 0xDB:
        return command[1] == 0x00 || command[1] == 0x20 || command[1] == 0x30;
    default:
        /* The scroll's own settings, and the current reference of later revisions. */
        return argument_count(chip, command[0]) > 0;
    }
}

static bool run_sh1106_command(struct oled *chip, const uint8_t *command,
                               struct violations *violations, int64_t now)
{
    if (command[0] == 0xAD && chip->is_on && chip->has_pump != (command[1] & 1))
        violations_add(violations, now,
                       "the pump of the SH1106 was switched while its display was on");
    if (command[0] == 0xAD)
        chip->has_pump = command[1] & 1;
    if (command[0] == 0xE0)
        chip->column_before_modifying = chip->column;
    if (command[0] == 0xEE && chip->modifies)
        chip->column = chip->column_before_modifying;
    if (command[0] == 0xE0 || command[0] == 0xEE)
        chip->modifies = command[0] == 0xE0;
    return (command[0] >= 0x30 && command[0] <= 0x33) || command[0] == 0xAD || command[0] == 0xDB ||
           command[0] == 0xE0 || command[0] == 0xEE;
}

static void take_command_byte(struct oled *chip, uint8_t byte, struct violations *violations,
                              int64_t now)
{
    chip->command[chip->received++] = byte;
    if (chip->received <= argument_count(chip, chip->command[0]))
        return;
    chip->received = 0;
    const bool is_listed =
        run_shared_command(chip, chip->command[0], chip->command[1]) ||
        (chip->is_sh1106 ? run_sh1106_command(chip, chip->command, violations, now)
                         : run_ssd1306_command(chip, chip->command));
    chip->oddities += !is_listed;
}

/* Returns whether it has wrapped. */
static bool step(uint8_t *value, uint8_t first, uint8_t last, uint8_t count)
{
    const bool wraps = *value == last;
    *value = (uint8_t)(wraps ? first : (*value + 1) % count);
    return wraps;
}

/* An SSD1306 reverses the columns as it stores them, and an SH1106 as it shows them. */
static void take_data_byte(struct oled *chip, uint8_t byte, struct violations *violations,
                           int64_t now)
{
    if (chip->is_sh1106) {
        if (chip->column < OLED_COLUMNS)
            chip->ram[chip->page][chip->column] = byte;
        chip->column = (uint8_t)(chip->column + (chip->column < OLED_COLUMNS - 1));
        return;
    }
    if (chip->is_scrolling)
        violations_add(violations, now, "the RAM of the SSD1306 was written while it scrolled");
    chip->ram[chip->page][chip->reverses_columns ? 127 - chip->column : chip->column] = byte;
    if (chip->mode == MODE_PAGE)
        step(&chip->column, 0, 127, 128);
    else if (chip->mode == MODE_HORIZONTAL &&
             step(&chip->column, chip->first_column, chip->last_column, 128))
        step(&chip->page, chip->first_page, chip->last_page, OLED_PAGES);
    else if (chip->mode == MODE_VERTICAL &&
             step(&chip->page, chip->first_page, chip->last_page, OLED_PAGES))
        step(&chip->column, chip->first_column, chip->last_column, 128);
}

static void begin_write(void *state)
{
    struct oled *chip = state;
    chip->wants_control_byte = true;
}

static void write_byte(void *state, uint8_t byte, struct violations *violations, int64_t now)
{
    struct oled *chip = state;
    if (chip->wants_control_byte) {
        chip->has_one_byte = byte & 0x80;
        chip->is_data = byte & 0x40;
        chip->wants_control_byte = false;
        return;
    }
    if (chip->is_data)
        take_data_byte(chip, byte, violations, now);
    else
        take_command_byte(chip, byte, violations, now);
    chip->wants_control_byte = chip->has_one_byte;
}

/* The low bits of the status are not in the datasheets. They are those that real chips are said to
 * give. */
static uint8_t read_byte(void *state)
{
    struct oled *chip = state;
    if (!chip->is_sh1106 || !chip->is_data)
        return (chip->is_on ? 0x00 : 0x40) | (chip->is_sh1106 ? 0x08 : 0x03);
    const uint8_t byte = chip->latch;
    chip->latch = chip->column < OLED_COLUMNS ? chip->ram[chip->page][chip->column] : 0;
    chip->column = (uint8_t)(chip->column + (!chip->modifies && chip->column < OLED_COLUMNS - 1));
    return byte;
}

/* Which of the chip's rows comes out on the pin that row `y` of the glass is wired to. */
static int32_t row_at(const struct oled *chip, const struct panel *panel, int32_t y)
{
    enum { FEWEST_ROWS = 16 }; /* that the chip can scan */
    const int32_t wired = (max32(panel->height, FEWEST_ROWS) - 1 - y + panel->row_offset) % 64;
    const int32_t pin =
        (panel->has_sequential_rows ? wired : wired / 2 + wired % 2 * 32) ^ (chip->com_pins & 0x20);
    const int32_t common = chip->com_pins & 0x10 ? pin % 32 * 2 + pin / 32 : pin;
    /* The offset moves the rows that are scanned along the pins, in the direction of the scan. */
    const int32_t row = (common + (chip->reverses_rows ? 64 - chip->offset : chip->offset)) % 64;
    return row >= chip->rows ? -1 : chip->reverses_rows ? chip->rows - 1 - row : row;
}

/* The glass is turned by half against the chip, as on every common module. */
static void draw(const void *state, const struct panel *panel, int32_t index, struct bitmap *glass)
{
    (void)index;
    const struct oled *chip = state;
    const int32_t columns = chip->is_sh1106 ? OLED_COLUMNS : 128;
    /* A module of another chip than was named has the usual glass for that chip. */
    const bool is_as_named = columns == panel->controller->most_width;
    const int32_t first = is_as_named ? panel->first_column : (columns - panel->width) / 2;
    for (int32_t y = 0; chip->is_on && chip->has_pump && y < glass->height; y++) {
        const int32_t row = row_at(chip, panel, y), line = (row + chip->start_line) % 64;
        for (int32_t x = 0; row >= 0 && x < glass->width; x++) {
            const int32_t segment = clamp32(columns - 1 - first - x, 0, columns - 1);
            const int32_t column =
                chip->is_sh1106 && chip->reverses_columns ? columns - 1 - segment : segment;
            const bool bit = chip->ram[line / 8][column] >> line % 8 & 1;
            bitmap_set(glass, x, y, chip->is_all_lit || bit != chip->is_inverted);
        }
    }
}

static bool got_unlisted_command(const void *chip)
{
    return ((const struct oled *)chip)->oddities > 0;
}

#define SHARED                                                                                     \
    .size = sizeof(struct oled), .draw = draw, .begin_write = begin_write,                         \
    .write_byte = write_byte, .read_byte = read_byte, .got_unlisted_command = got_unlisted_command
const struct model ssd1306_model = {"SSD1306", .power_on = power_on_ssd1306, SHARED};
const struct model sh1106_model = {"SH1106", .power_on = power_on_sh1106, SHARED};
