#include "hookup/i2c.h"

#include <stdio.h>

enum { MODULE_GND, MODULE_VCC, MODULE_SDA, MODULE_SCL, MODULE_PINS };
enum { ADAPTER_SCL = 1 << 0, ADAPTER_SDA_OUT = 1 << 1, ADAPTER_SDA_IN = 1 << 2 };
/* The pins of a Raspberry Pi's header. */
enum { PI_3V3 = 1, PI_5V = 2, PI_SDA = 3, PI_SCL = 5, PI_GND = 6 };

static void connect_module(struct hookup *hookup, int32_t index, int32_t net, int32_t row)
{
    hookup->module->pins[index].net = net;
    hookup->module->pins[index].row = row;
}

static void add_host_pin(struct hookup *hookup, const char *name, int32_t on_pi, int32_t net,
                         int32_t row)
{
    part_add_pin(hookup->host_part, name, hookup->host.is_raspberry_pi ? on_pi : 0, net, SIDE_RIGHT,
                 row);
}

/* Returns the net of the line. */
static int32_t add_pull_up(struct hookup *hookup, int32_t supply, int32_t row)
{
    const int32_t net = hookup_new_net(hookup);
    struct part *resistor = hookup_add(hookup, PART_RESISTOR, COLUMN_PULL, "4.7k",
                                       "pull-up, unless the module has one");
    part_put_between(resistor, net, supply, row);
    return net;
}

static void add_adapter_lines(struct hookup *hookup, int32_t supply, int32_t row)
{
    const int32_t sda = add_pull_up(hookup, supply, row);
    hookup_add_adapter_pin(hookup, ADAPTER_SDA_OUT, sda, row + 1);
    hookup_add_adapter_pin(hookup, ADAPTER_SDA_IN, sda, row + 2);
    connect_module(hookup, MODULE_SDA, sda, row + 2);
    const int32_t scl = add_pull_up(hookup, supply, row + 4);
    hookup_add_adapter_pin(hookup, ADAPTER_SCL, scl, row + 5);
    connect_module(hookup, MODULE_SCL, scl, row + 5);
    hookup->row_count = row + 6;
}

static struct part *add_level_shifter(struct hookup *hookup, int32_t row)
{
    struct part *shifter = hookup_add(hookup, PART_CHIP, COLUMN_BUFFER, "level shifter",
                                      "a two-way board for I2C, with pull-ups");
    add_host_pin(hookup, "3.3V", PI_3V3, NET_3V3, row);
    part_add_pin(shifter, "LV", 0, NET_3V3, SIDE_LEFT, row);
    part_add_pin(shifter, "HV", 0, NET_5V, SIDE_RIGHT, row);
    return shifter;
}

static void add_linux_lines(struct hookup *hookup, int32_t supply, int32_t row)
{
    static const struct {
        int32_t on_module, on_pi;
        const char *name, *name_on_pi, *low, *high;
    } lines[] = {{MODULE_SDA, PI_SDA, "SDA", "GPIO 2", "LV1", "HV1"},
                 {MODULE_SCL, PI_SCL, "SCL", "GPIO 3", "LV2", "HV2"}};
    struct part *shifter = NULL;
    if (supply == NET_5V) {
        shifter = add_level_shifter(hookup, row + 1);
        row += 2;
    }
    for (size_t i = 0; i < COUNT_OF(lines); i++, row++) {
        int32_t net = hookup_new_net(hookup);
        add_host_pin(hookup, hookup->host.is_raspberry_pi ? lines[i].name_on_pi : lines[i].name,
                     lines[i].on_pi, net, row);
        if (shifter) {
            const struct pin *low = part_add_pin(shifter, lines[i].low, 0, net, SIDE_LEFT, row);
            net = hookup_new_net(hookup);
            part_add_pin(shifter, lines[i].high, 0, net, SIDE_RIGHT, row)->from = low;
        }
        connect_module(hookup, lines[i].on_module, net, row);
    }
    if (shifter)
        part_add_pin(shifter, "GND", 0, NET_GROUND, SIDE_LEFT, row++);
    hookup->row_count = row;
}

static void add_warnings(struct hookup *hookup)
{
    const bool on_adapter = hookup->warns_of_any_host || hookup->host.adapter;
    const bool on_linux = hookup->warns_of_any_host || !hookup->host.adapter;
    if (panel_can(hookup->panel, DRIVES_OLED)) {
        hookup_warn(hookup,
                    "The logic of an OLED tolerates at most 3.3 V. Use a 3.3 V supply, and never "
                    "pull SDA or SCL up to 5 V, as a backpack on the same bus may do.");
        hookup_warn(hookup, "Some modules have GND and VCC in the other order. Go by the printed "
                            "names, since a swap destroys the module.");
    } else {
        hookup_warn(hookup,
                    "Many backpacks pull SDA and SCL up to 5 V, which is too much for the "
                    "3.3 V pins of a Raspberry Pi. Put a level shifter between them.%s",
                    on_adapter ? " An FT232H tolerates 5 V." : "");
        hookup_warn(hookup, "Turn the contrast pot on the backpack until the text appears. Until "
                            "then, the panel may be blank or show blocks.");
        if (on_linux)
            hookup_warn(hookup,
                        "A PCF8574 is rated for 100 kHz, so leave the bus of a Raspberry Pi at "
                        "its default speed.");
    }
    hookup_warn(
        hookup,
        "SDA and SCL each need a pull-up, such as 4.7k. Most modules have them, and so has a "
        "Raspberry Pi.%s",
        on_adapter ? " On an Adafruit FT232H board, turn the I2C switch on: it joins d1 and d2."
                   : "");
    if (hookup->warns_of_any_host || hookup->host.is_raspberry_pi)
        hookup_warn(hookup, "On a Raspberry Pi, I2C is off at first. Enable it with 'sudo "
                            "raspi-config', under Interface Options.");
    if (on_adapter)
        hookup_warn(hookup,
                    "Until lcdpush has run, an FTDI adapter drives d0 and d2 high as a serial "
                    "port. So do not share its bus with another master.");
}

void i2c_hookup_build(struct hookup *hookup)
{
    static const char *const names[MODULE_PINS] = {"GND", "VCC", "SDA", "SCL"};
    const bool is_oled = panel_can(hookup->panel, DRIVES_OLED);
    const int32_t supply = is_oled ? NET_3V3 : NET_5V;
    for (int32_t i = 0; i < MODULE_PINS; i++)
        part_add_pin(hookup->module, names[i], 0, NET_OPEN, SIDE_LEFT, 0);
    if (hookup->wiring->has_backpack)
        snprintf(hookup->module->value, sizeof hookup->module->value, "PCF8574 backpack");
    add_host_pin(hookup, is_oled ? "3.3V" : "5V", is_oled ? PI_3V3 : PI_5V, supply, 0);
    connect_module(hookup, MODULE_VCC, supply, 0);
    add_host_pin(hookup, "GND", PI_GND, NET_GROUND, 1);
    connect_module(hookup, MODULE_GND, NET_GROUND, 1);
    if (hookup->host.adapter)
        add_adapter_lines(hookup, supply, 3);
    else
        add_linux_lines(hookup, supply, 3);
    add_warnings(hookup);
}
