#include "panel/names.h"
#include "support/support.h"

static lcdkit_error err;

Test(panel, full_part_numbers_work_in_any_case)
{
    cr_assert_str_eq(panel_named("WG12232E-CML-N").name, "wg12232e");
    cr_assert_str_eq(panel_named("Wg128128B").name, "wg128128a");
    cr_assert_str_eq(panel_named("MC122032C6W-SPR").name, "mc122032c6w");
    cr_assert_eq(panel_named("wh2004a").rom, rom_get(ROM_CYRILLIC));
    cr_assert_eq(panel_named("HD44780:16x2").rom, rom_get(ROM_A00));
}

Test(panel, mistakes_are_explained)
{
    static const char *const cases[][2] = {
        {"wg12232", "wg12232e or wg12232a"},
        {"hd4478", "hd44780:16x2"},
        {"wg12232a,hp=6", "mpu|adc|select|reset|rotate"},
        {"ks0108,hp=6", "not one of rotate"},
        {"wg12232a,mpu=80", "chip selects"},
        {"wg128128a,hp=5", "6 to 8"},
        {"wg128128a,stride=17", "even"},
        {"wg128128a,hp=6,stride=20", "at least 22"},
        {"hd44780:16x2,font=5x10", "one-line"},
        {"hd44780:128x64", "in characters"},
        {"sed1520:122x64", "160x32"},
        {"wh2004a,rom", "needs a value"},
    };
    struct panel panel;
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_fails(panel_parse(cases[i][0], &panel, &err), cases[i][1]);
}

Test(panel, every_module_has_a_pin_for_each_signal)
{
    static const char *const names[] = {"wg12232e", "wg12232a", "mc122032c6w", "wg128128a",
                                        "wh2004a"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const struct panel panel = panel_named(names[i]);
        uint32_t signals = 0;
        for (const struct module_pin *pin = panel.module->pins; pin->name; pin++)
            signals |= pin->supply ? 0 : SIGNAL_BIT(pin->signal);
        cr_assert_eq(signals, panel_signals(&panel), "%s", names[i]);
    }
}

Test(rom, a00_is_not_ascii)
{
    const struct rom *rom = rom_get(ROM_A00);
    uint8_t code;
    cr_assert(rom_find(rom, U'°', &code) && code == 0xDF);
    cr_assert(rom_find(rom, U'¥', &code) && code == 0x5C);
    cr_assert(rom_find(rom, 'g', &code) && code == 'g');
    cr_assert_not(rom_find(rom, '\\', &code));
    cr_assert_not(rom_find(rom, '~', &code));
    cr_assert_not(rom_find(rom, 0, &code));
}
