#include "panel/catalogue.h"

#include <string.h>

#include "core/parse.h"

/* clang-format off */
#define LOGIC(label, which) {.name = (label), .signal = (which)}
#define SUPPLY(label, which, what) {.name = (label), .supply = (what), .role = (which)}
#define UNUSED SUPPLY("NC", ROLE_NONE, "leave open")
#define GROUND SUPPLY("VSS", ROLE_GROUND, "ground, shared with the adapter")
#define POWER SUPPLY("VDD", ROLE_POWER, "+5 V")
#define NEGATIVE SUPPLY("VEE", ROLE_NEGATIVE, "negative output, to the contrast pot only")
#define ANODE(label, load) SUPPLY(label, ROLE_ANODE, "backlight +, through a resistor (" load ")")
#define CATHODE(label) SUPPLY(label, ROLE_CATHODE, "backlight -, to ground")
#define DATA_BUS \
    LOGIC("DB0", SIGNAL_DB0), LOGIC("DB1", SIGNAL_DB0 + 1), LOGIC("DB2", SIGNAL_DB0 + 2), \
    LOGIC("DB3", SIGNAL_DB0 + 3), LOGIC("DB4", SIGNAL_DB0 + 4), LOGIC("DB5", SIGNAL_DB0 + 5), \
    LOGIC("DB6", SIGNAL_DB0 + 6), LOGIC("DB7", SIGNAL_DB0 + 7)
#define CONTRAST(low_end) \
    SUPPLY("VO", ROLE_CONTRAST, "contrast: wiper of a 10-20k pot from +5 V to " low_end)

static const struct module modules[] = {
    {
        .name = "wg12232e",
        .part = "WG12232E-CML-N",
        .chips = "2 x SED1520",
        .spec = "sed1520:122x32,select=cs",
        .glass = &tall_blue,
        .high_level_signals = SIGNAL_BIT(SIGNAL_RES) | SIGNAL_BIT(SIGNAL_CL),
        .high_level = "4.0 V",
        .backlight = {"100 ohms", "backlight: 29 mA at 2.1 V", "measure pin 19 first"},
        .remedy = "CS1 and CS2 are taken as active low, as on the chip. If the halves swap, "
                  "invert both: --wiring 'cs1=!c5,cs2=!c6'.",
        .remedy_key = REMEDY_SELECTS,
        .caution = "Pin 19 is the backlight anode or a "
                   "negative output, by variant: measure it before you connect it. The "
                   "backlight takes 32 mA a colour, at 2.1 V for red and 3.1 V for green or blue.",
        .pins = {
            GROUND, POWER, CONTRAST("ground"), LOGIC("A0", SIGNAL_RS), LOGIC("CS1", SIGNAL_CS1),
            LOGIC("CS2", SIGNAL_CS2), LOGIC("CL", SIGNAL_CL), LOGIC("E", SIGNAL_E1),
            LOGIC("R/W", SIGNAL_RW), DATA_BUS, LOGIC("RES", SIGNAL_RES),
            ANODE("A/VEE", "see below"), CATHODE("K"),
        },
    },
    {
        .name = "wg12232a",
        .part = "WG12232A-NGA-N",
        .chips = "2 x SED1520",
        .spec = "sed1520:122x32",
        .glass = &tall_grey,
        .high_level_signals = UINT32_MAX,
        .high_level = "3.5 V",
        .caution = "The pins named CS1 and CS2 are the two strobes; --wiring calls them e1 and e2.",
        .pins = {
            GROUND, POWER, CONTRAST("ground"), LOGIC("A0", SIGNAL_RS), LOGIC("CS1", SIGNAL_E1),
            LOGIC("CS2", SIGNAL_E2), UNUSED, UNUSED, LOGIC("R/W", SIGNAL_RW), DATA_BUS,
            LOGIC("RES", SIGNAL_RES), UNUSED, UNUSED,
        },
    },
    {
        .name = "mc122032c6w",
        .part = "MC122032C6W-SPR",
        .chips = "2 x SBN1661G",
        .spec = "sed1520:122x32,reset=no",
        .glass = &square_green,
        .pins = {
            UNUSED, GROUND, POWER, CONTRAST("VEE"), LOGIC("A0", SIGNAL_RS), LOGIC("E1", SIGNAL_E1),
            LOGIC("E2", SIGNAL_E2), DATA_BUS, LOGIC("R/W", SIGNAL_RW),
            NEGATIVE, UNUSED,
        },
    },
    {
        .name = "wg128128a",
        .part = "WG128128A-YMI-V",
        .other_name = "wg128128b",
        .chips = "LC7981",
        .spec = "lc7981:128x128",
        .glass = &square_blue,
        .backlight = {"82 ohms", "backlight: 18 mA at 3.5 V", NULL},
        .caution = "This wiring is only for the 72.5 x 69.9 mm module with an LC7981 and DB0 on "
                   "pin 1. Connect no other 128128A by it: some carry a T6963C or RA6963, and have "
                   "their supply on pins 2 and 3. The datasheet gives the backlight both 3.5 V and "
                   "4.2 V; size its resistor for 3.5 V (82 ohms from 5 V).",
        .remedy = "If the picture is blank, faint or shifted, try -p wg128128a,stride=32.",
        .remedy_key = REMEDY_STRIDE,
        .pins = {
            DATA_BUS, LOGIC("RS", SIGNAL_RS), LOGIC("R/W", SIGNAL_RW), LOGIC("E", SIGNAL_E1),
            LOGIC("/CS", SIGNAL_CS1), LOGIC("/RESET", SIGNAL_RES),
            NEGATIVE, POWER, GROUND,
            CONTRAST("VEE"), UNUSED,
            ANODE("LED+", "3.5 V, 20 mA"), CATHODE("LED-"),
        },
    },
    {
        .name = "wh2004a",
        .part = "WH2004A-YGH-CT",
        .chips = "HD44780",
        .spec = "hd44780:20x4,rom=cyrillic",
        .glass = &grey_cells,
        .high_level_signals = UINT32_MAX,
        .high_level = "3.5 V",
        .backlight = {"3.3 ohms", "backlight: 240 mA at 4.2 V; 1 W", "1 W; yellow-green only"},
        .remedy_key = REMEDY_ROM,
        .remedy = "The CT part has the Cyrillic ROM. For another, add rom=a00, rom=a02 or "
                  "rom=st7066-0b to the panel name; 'lcdpush pattern rom' shows which you have.",
        .pins = {
            GROUND, POWER, CONTRAST("ground"), LOGIC("RS", SIGNAL_RS), LOGIC("R/W", SIGNAL_RW),
            LOGIC("E", SIGNAL_E1), DATA_BUS,
            ANODE("A", "4.2 V, typically 280 mA"), CATHODE("K"),
        },
    },
};

#define USUAL_BACKLIGHT ANODE("A", "see the datasheet"), CATHODE("K")
static const struct module_pin usual_supplies[] = {
    GROUND, POWER, CONTRAST("ground"), USUAL_BACKLIGHT, {0},
};
static const struct module_pin usual_supplies_with_vee[] = {
    GROUND, POWER, CONTRAST("VEE"), NEGATIVE, USUAL_BACKLIGHT, {0},
};
/* clang-format on */

const struct module_pin *catalogue_usual_supplies(bool has_vee)
{
    return has_vee ? usual_supplies_with_vee : usual_supplies;
}

const struct module *catalogue_module(size_t index)
{
    return index < COUNT_OF(modules) ? &modules[index] : NULL;
}

static bool is_part_number(const char *text, const char *name)
{
    return name && starts_with_word(text, name) &&
           (text[strlen(name)] == '\0' || text[strlen(name)] == '-');
}

const struct module *catalogue_find(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(modules); i++)
        if (is_part_number(name, modules[i].name) || is_part_number(name, modules[i].other_name))
            return &modules[i];
    return NULL;
}

bool part_is_listed(const char *name, const struct module *module)
{
    if (!starts_with_word(name, module->part))
        return false;
    const char *rest = name + strlen(module->part);
    return !*rest || strcmp(rest, "#") == 0;
}

bool part_is_cyrillic(const char *name)
{
    const char *dash = strrchr(name, '-');
    return dash && starts_with_word(name, "wh") && starts_with_word(dash, "-ct");
}
