#include "targets/u8g2_sketch.h"

/* Half of an Uno's RAM. A larger picture is drawn one page at a time. */
enum { LARGEST_FULL_BUFFER_BYTES = 1024 };

struct u8g2_bus {
    const char *suffix; /* of the class */
    const char *pins;   /* the arguments of its constructor; NULL for I2C */
};

#define DATA_PINS "\n    /* DB0 to DB7 */ 2, 3, 4, 5, 6, 7, 8, 9,\n    "
static const struct u8g2_bus i2c = {"_HW_I2C", NULL};
static const struct u8g2_bus spi = {
    "_4W_SW_SPI", "\n    /* clock */ 13, /* data */ 11, /* CS */ 10, /* DC */ 9, /* reset */ 8"};
static const struct u8g2_bus st7920 = {
    "_SW_SPI", "\n    /* E */ 13, /* R/W */ 11, /* RS */ 10, /* reset */ 8"};
static const struct u8g2_bus sed1520 = {
    "", DATA_PINS "/* A0 of the module */ 10, /* E1 */ 11, /* E2 */ 12, /* reset */ A0"};
static const struct u8g2_bus ks0108 = {"", DATA_PINS "/* E */ 11, /* RS */ 10, /* CS1 */ A1, "
                                                     "/* CS2 */ A2, U8X8_PIN_NONE, /* reset */ A0"};
static const struct u8g2_bus lc7981 = {"_6800", DATA_PINS
                                       "/* E */ 11, /* CS */ A1, /* RS */ 10, /* reset */ A0"};
static const struct u8g2_bus t6963 = {"_8080", DATA_PINS
                                      "/* WR */ 11, /* CE */ A1, /* C/D */ 10, /* reset */ A0"};

#define RW_LOW " Tie R/W to ground."
#define SERIAL_MODE " Tie PSB to ground."
#define T6963_LEVELS " Tie RD to +5 V, and FS to ground."

static const struct u8g2_class {
    const char *panel, *name;
    const struct u8g2_bus *bus;
    const char *remark;
} classes[] = {
    {"ssd1306:128x64", "SSD1306_128X64_NONAME", &i2c, ""},
    {"ssd1306:128x32", "SSD1306_128X32_UNIVISION", &i2c, ""},
    {"ssd1306:96x40", "SSD1306_96X40", &i2c, ""},
    {"ssd1306:96x16", "SSD1306_96X16_ER", &i2c, ""},
    {"ssd1306:72x40", "SSD1306_72X40_ER", &i2c, ""},
    {"ssd1306:64x48", "SSD1306_64X48_ER", &i2c, ""},
    {"ssd1306:64x32", "SSD1306_64X32_1F", &i2c, ""},
    {"ssd1306:48x64", "SSD1306_48X64_WINSTAR", &i2c, ""},
    {"sh1106:128x64", "SH1106_128X64_NONAME", &i2c, ""},
    {"sh1106:72x40", "SH1106_72X40_WISE", &i2c, ""},
    {"sh1106:64x32", "SH1106_64X32", &i2c, ""},
    {"sed1520:122x32", "SED1520_122X32", &sed1520, RW_LOW},
    {"lc7981:128x128", "LC7981_128X128", &lc7981, RW_LOW},
    {"lc7981:160x80", "LC7981_160X80", &lc7981, RW_LOW},
    {"lc7981:160x160", "LC7981_160X160", &lc7981, RW_LOW},
    {"lc7981:240x64", "LC7981_240X64", &lc7981, RW_LOW},
    {"lc7981:240x128", "LC7981_240X128", &lc7981, RW_LOW},
    {"ks0108:128x64", "KS0108_128X64", &ks0108, RW_LOW},
    {"pcd8544:84x48", "PCD8544_84X48", &spi, " The module takes only 3.3 V on its pins."},
    {"st7565:128x64", "ST7565_ERC12864_ALT", &spi,
     " Modules with an ST7565 differ. If the picture is faint, shifted or mirrored, take the "
     "class of your module from the list of U8g2."},
    {"st7920:128x64", "ST7920_128X64", &st7920, SERIAL_MODE},
    {"st7920:192x32", "ST7920_192X32", &st7920, SERIAL_MODE},
    {"t6963:128x64", "T6963_128X64", &t6963, T6963_LEVELS},
    {"t6963:160x80", "T6963_160X80", &t6963, T6963_LEVELS},
    {"t6963:240x64", "T6963_240X64", &t6963, T6963_LEVELS},
    {"t6963:240x128", "T6963_240X128", &t6963, T6963_LEVELS},
};

static const struct u8g2_class *find_class(const struct panel *panel)
{
    for (size_t i = 0; i < COUNT_OF(classes); i++)
        if (panel_is_like(panel, classes[i].panel))
            return &classes[i];
    return NULL;
}

/* A screen draws any part of itself, so it has no use for a full buffer. */
static bool draws_by_pages(const struct artwork *art)
{
    return art->write_c ||
           area_of(art->panel->width, art->panel->height) / 8 > LARGEST_FULL_BUFFER_BYTES;
}

static void describe(struct sketch *sketch, const struct u8g2_class *found)
{
    c_describe(&sketch->file, "Install the library U8g2 with the Library Manager.");
    if (found->bus->pins)
        c_describe(&sketch->file,
                   "Wire the module to the pins that the display's object below is given, or "
                   "change their numbers there.%s",
                   found->remark);
    else
        sketch_describe_i2c(sketch, "call setI2CAddress(0x3D * 2) before begin()");
}

bool u8g2_add_start(struct sketch *sketch, lcdkit_error *err)
{
    const struct artwork *art = sketch->file.job->art;
    const struct u8g2_class *found = find_class(art->panel);
    if (!found)
        return sketch_lacks_driver(sketch, err);
    describe(sketch, found);
    lines_add(&sketch->includes, "", "#include <U8g2lib.h>");
    buffer_printf(&sketch->objects, "U8G2_%s_%s%s @u8g2(U8G2_R0%s%s);", found->name,
                  draws_by_pages(art) ? "1" : "F", found->bus->suffix, found->bus->pins ? "," : "",
                  found->bus->pins ? found->bus->pins : "");
    lines_add(&sketch->start, "", "@u8g2.begin();");
    return true;
}

bool u8x8_add_start(struct sketch *sketch, lcdkit_error *err)
{
    const struct panel *panel = sketch->file.job->art->panel;
    const struct u8g2_class *found = find_class(panel);
    if (!found)
        return sketch_lacks_driver(sketch, err);
    if (panel->controller->layout != LAYOUT_PAGES)
        return fail_usage(err, "u8x8 cannot draw on the %s, whose RAM is in rows; give --for u8g2",
                          panel->controller->name);
    describe(sketch, found);
    lines_add(&sketch->includes, "", "#include <U8x8lib.h>");
    buffer_printf(&sketch->objects, "U8X8_%s%s @u8x8(%s);", found->name, found->bus->suffix,
                  found->bus->pins ? found->bus->pins : "/* reset */ U8X8_PIN_NONE");
    lines_add(&sketch->start, "", "@u8x8.begin();");
    return true;
}

struct recipe u8g2_choose_recipe(const struct artwork *art)
{
    struct recipe recipe = art->target->recipe;
    if (art->is_for_sketch && draws_by_pages(art)) {
        recipe.clear = "@u8g2.firstPage();\ndo {";
        recipe.draws_in_block = recipe.declares_in_block = true;
        recipe.send = "} while (@u8g2.nextPage());";
    }
    return recipe;
}
