#include "panel/controllers.h"

#include "core/parse.h"

enum { SED1520_SEGMENTS = 61, LC7981_MOST_LINE_BYTES = 256 };

static void init_sed1520(struct panel *panel)
{
    panel->chips = panel->width > SED1520_SEGMENTS ? 2 : 1;
    panel->has_reset = true;
}

static bool set_sed1520_key(struct panel *panel, int32_t key, const char *text, lcdkit_error *err)
{
    enum { MPU, ADC, SELECT, RESET };
    static const char *const values[] = {"68|80", "0|left|right|1", "e|cs", "no|yes"};
    int32_t value;
    if (!parse_choice(text, values[key], &value, err))
        return false;
    if (key == MPU)
        panel->mpu80 = value;
    /* The chip that has a CS pin has no oscillator. */
    if (key == SELECT)
        panel->shares_strobe = panel->needs_clock = value;
    if (key == RESET)
        panel->has_reset = value;
    for (int32_t chip = 0; key == ADC && chip < MAX_CHIPS; chip++)
        panel->mirrored[chip] = value >> chip & 1;
    return true;
}

static bool check_sed1520(const struct panel *panel, lcdkit_error *err)
{
    if (panel->mpu80 && !panel->shares_strobe)
        return fail_usage(err, "mpu=80 needs a module with chip selects (select=cs): with one "
                               "strobe for each chip, /WR would write to both");
    return true;
}

static void init_lc7981(struct panel *panel)
{
    panel->has_reset = panel->shares_strobe = true;
    panel->hp = panel->vp = 8;
    panel->rom = rom_get(ROM_A00);
}

/* No module has 64 bytes, so a small number is in KiB with or without its k. */
static bool parse_ram(const char *text, int32_t *bytes, lcdkit_error *err)
{
    enum { KIB = 1024, MOST_KIB = 64 };
    const bool valid =
        scan_number(&text, 10, bytes) && *bytes > 0 && *bytes <= MOST_KIB * KIB &&
        (!*text || (*bytes <= MOST_KIB &&
                    (same_word(text, "k") || same_word(text, "kb") || same_word(text, "kib"))));
    if (valid && *bytes <= MOST_KIB)
        *bytes *= KIB;
    return valid || fail_usage(err, "give a size such as 8k or 8192, up to 64k");
}

static bool set_lc7981_key(struct panel *panel, int32_t key, const char *text, lcdkit_error *err)
{
    enum { HP, VP, STRIDE, RAM, ROM };
    int32_t external;
    switch (key) {
    case HP:
        return parse_int(text, 6, 8, &panel->hp, err);
    case VP:
        return parse_int(text, 8, 16, &panel->vp, err);
    case STRIDE:
        return parse_int(text, 2, LC7981_MOST_LINE_BYTES, &panel->stride, err);
    case RAM:
        return parse_ram(text, &panel->ram, err);
    default:
        if (!parse_choice(text, "internal|external", &external, err))
            return false;
        panel->rom = rom_get(external ? ROM_EXTERNAL : ROM_A00);
        return true;
    }
}

static bool check_lc7981(const struct panel *panel, lcdkit_error *err)
{
    const int32_t least = divide_up(panel->width, panel->hp * 2) * 2;
    if (panel->stride && (panel->stride < least || panel->stride % 2))
        return fail_usage(err, "stride must be even, and at least %d for %d dots at hp=%d", least,
                          panel->width, panel->hp);
    const int32_t screen = panel_line_bytes(panel) * panel->height;
    return panel_ram_bytes(panel) >= screen ||
           fail_usage(err, "ram must hold a screen, which takes %d bytes", screen);
}

static void init_hd44780(struct panel *panel)
{
    panel->columns = panel->width;
    panel->rows = panel->height;
    panel->chips = panel->rows > 2 && panel->columns > 20 ? 2 : 1;
    panel->split = panel->columns == 16 && panel->rows == 1;
    panel->cell_height = 8;
    panel->width = panel->columns * CELL_WIDTH;
    panel->height = panel->rows * panel->cell_height;
    panel->rom = rom_get(ROM_A00);
}

static bool set_hd44780_key(struct panel *panel, int32_t key, const char *text, lcdkit_error *err)
{
    enum { ROM, FONT, SPLIT };
    static const char *const values[] = {HD44780_ROM_NAMES, "5x8|5x10", "no|yes"};
    int32_t value;
    if (!parse_choice(text, values[key], &value, err))
        return false;
    if (key == ROM) {
        panel->rom = rom_get((enum rom_id)value);
        panel->rom_is_guessed = false;
        panel->rom_is_given = true;
    }
    if (key == SPLIT)
        panel->split = value;
    if (key == FONT) {
        panel->cell_height = value ? 10 : 8;
        panel->height = panel->rows * panel->cell_height;
        /* A split row needs two-line mode, which has no tall font. */
        panel->split = panel->split && !value;
    }
    return true;
}

static bool check_hd44780(const struct panel *panel, lcdkit_error *err)
{
    if (panel->rows > 1 && panel->columns > 40)
        return fail_usage(err, "an HD44780's size is in characters, at most 40x4 or 80x1");
    if (panel->split && (panel->rows != 1 || panel->columns % 2))
        return fail_usage(err, "split=yes is for one row of even length");
    if (panel->cell_height != 8 && (panel->rows != 1 || panel->split))
        return fail_usage(err, "font=5x10 works only on a one-line module");
    return true;
}

/* How the glass of a module that is sold is wired to its chip. u8g2 has the same values. */
struct oled_glass {
    int32_t width, height, first_column;
    bool has_sequential_rows;
    int32_t row_offset;
};

static void find_oled_glass(struct panel *panel, const struct oled_glass *known, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (known[i].width == panel->width && known[i].height == panel->height) {
            panel->first_column = known[i].first_column;
            panel->has_sequential_rows = known[i].has_sequential_rows;
            panel->row_offset = known[i].row_offset;
            panel->is_wiring_known = true;
        }
    }
}

static void init_ssd1306(struct panel *panel)
{
    static const struct oled_glass known[] = {{128, 64, 0, false, 0}, {128, 32, 0, true, 0},
                                              {96, 40, 0, true, 0},   {96, 16, 0, true, 0},
                                              {72, 40, 28, false, 0}, {64, 48, 32, false, 0},
                                              {64, 32, 32, false, 0}, {48, 64, 40, false, 0}};
    find_oled_glass(panel, known, COUNT_OF(known));
}

/* Its glass usually stands in the middle of its 132 columns. */
static void init_sh1106(struct panel *panel)
{
    static const struct oled_glass known[] = {{72, 40, 30, false, 12}, {64, 32, 32, false, 0}};
    panel->first_column = (panel->controller->most_width - panel->width) / 2;
    panel->is_wiring_known = panel->width >= 128 && panel->height == 64;
    find_oled_glass(panel, known, COUNT_OF(known));
}

static bool set_oled_key(struct panel *panel, int32_t key, const char *text, lcdkit_error *err)
{
    enum { COLUMN, COM, OFFSET };
    int32_t is_sequential;
    panel->is_wiring_known = true;
    if (key == COLUMN)
        return parse_int(text, 0, panel->controller->most_width - panel->width,
                         &panel->first_column, err);
    if (key == OFFSET)
        return parse_int(text, 0, panel->controller->most_height - 1, &panel->row_offset, err);
    if (!parse_choice(text, "alternate|sequential", &is_sequential, err))
        return false;
    panel->has_sequential_rows = is_sequential;
    return true;
}

#define OLED_KEYS "column=N  com=alternate|sequential  offset=N"

/* clang-format off */
static const struct controller controllers[] = {
    {"SED1520", "sed1520:122x32", LAYOUT_PAGES, 160, 32, &square_green, TILES_CHIPS,
     BUS_BIT(BUS_PARALLEL), "mpu=68|80  adc=0|1|left|right  select=e|cs  reset=yes|no",
     init_sed1520, set_sed1520_key, check_sed1520, "firmware/panel/sed1520.c"},
    {"LC7981", "lc7981:240x128", LAYOUT_ROWS_LSB, 1536, 256, &square_green, HAS_TEXT_MODE,
     BUS_BIT(BUS_PARALLEL), "hp=6|7|8  vp=8..16  stride=N  ram=8k  rom=internal|external",
     init_lc7981, set_lc7981_key, check_lc7981, "firmware/panel/lc7981.c"},
    {"HD44780", "hd44780:16x2", LAYOUT_CGRAM, 80, 4, &grey_cells, SHOWS_ONLY_CELLS | TAKES_FOUR_LINES,
     BUS_BIT(BUS_PARALLEL), "rom=" HD44780_ROM_NAMES "  font=5x10  split=no",
     init_hd44780, set_hd44780_key, check_hd44780, "firmware/panel/hd44780.c"},
    {"SSD1306", "ssd1306:128x64", LAYOUT_PAGES, 128, 64, &white_oled, DRIVES_OLED,
     BUS_BIT(BUS_I2C), OLED_KEYS, init_ssd1306, set_oled_key, NULL, NULL},
    {"SH1106", "sh1106:128x64", LAYOUT_PAGES, 132, 64, &white_oled, DRIVES_OLED,
     BUS_BIT(BUS_I2C), OLED_KEYS, init_sh1106, set_oled_key, NULL, NULL},
    {"ST7565",  "st7565:128x64",  LAYOUT_PAGES,    132,  65, .glass = &square_grey},
    {"KS0108",  "ks0108:128x64",  LAYOUT_PAGES,    256, 128, .glass = &square_green},
    {"PCD8544", "pcd8544:84x48",  LAYOUT_PAGES,     84,  48, .glass = &square_grey},
    {"ST7920",  "st7920:128x64",  LAYOUT_ROWS_MSB, 256,  64, .glass = &square_green},
    {"T6963",   "t6963:240x128",  LAYOUT_ROWS_MSB, 640, 256, .glass = &square_green},
};
/* clang-format on */

const struct controller *controller_at(size_t index)
{
    return index < COUNT_OF(controllers) ? &controllers[index] : NULL;
}
