/* A module on I2C, with or without a PCF8574 in front of its controller, and the wires to it from
 * ADBUS0 to 2. Pull-ups hold a line high that nobody pulls low. */
#include "sim/wires.h"

enum { SCL_PIN = 0x01, SDA_PIN = 0x02, SDA_IN_PIN = 0x04 };

static const struct i2c_limits pcf8574_limits = {.cycle = 10000,
                                                 .low = 4700,
                                                 .high = 4000,
                                                 .start_setup = 4700,
                                                 .start_hold = 4000,
                                                 .stop_setup = 4000,
                                                 .bus_free = 4700,
                                                 .data_setup = 250};
/* The two datasheets agree. The SSD1306's leaves out the clock's phases, which are those of the
 * bus. */
static const struct i2c_limits oled_limits = {.cycle = 2500,
                                              .low = 1300,
                                              .high = 600,
                                              .start_setup = 600,
                                              .start_hold = 600,
                                              .stop_setup = 600,
                                              .bus_free = 1300,
                                              .data_setup = 100,
                                              .data_hold = 300};

/* The number of the PCF8574's pin that each wire is on. */
static const struct backpack_wires {
    int32_t rs, rw, e, db4, light;
    bool has_npn; /* the light pin feeds the base of a transistor to ground, so a high reads as low
                   */
} backpacks[BACKPACKS] = {
    [BACKPACK_YWROBOT] = {0, 1, 2, 4, 3, true},
    [BACKPACK_LCM1602] = {0, 1, 2, 4, 3, false},
    [BACKPACK_MJKDZ] = {6, 5, 4, 0, 7, false},
    [BACKPACK_LCDXIO] = {4, 5, 6, 0, 7, false},
};

/* DB0 to DB3 are open, and the HD44780 pulls them high. */
static struct port_pins lcd_pins(const struct i2c_module *module, bool is_settled)
{
    const struct backpack_wires *wires = &backpacks[module->backpack];
    const uint8_t port = module->expander;
    return (struct port_pins){.e = port >> wires->e & 1,
                              .rw = port >> wires->rw & 1,
                              .rs = port >> wires->rs & 1,
                              .selected = true,
                              .data = (uint8_t)(port >> wires->db4 << 4 | 0x0F),
                              .settled = is_settled};
}

static void write_expander(struct i2c_module *module, struct port *lcd, uint8_t byte, int64_t now)
{
    module->expander = byte;
    port_change(lcd, lcd_pins(module, true), now);
    if (port_drives_bus(lcd) && lcd->pins.data != 0xFF)
        violations_add(lcd->violations, now,
                       "there was bus contention: the PCF8574 held a data line low while the "
                       "HD44780 drove it");
}

static uint8_t read_expander(const struct i2c_module *module, const struct port *lcd)
{
    const struct backpack_wires *wires = &backpacks[module->backpack];
    const uint32_t pulled_by_lcd =
        port_drives_bus(lcd) ? ((uint32_t)(uint8_t)~lcd->output >> 4U) << wires->db4 : 0U;
    return (uint8_t)(module->expander & ~pulled_by_lcd &
                     ~(wires->has_npn ? 1U << wires->light : 0U));
}

/* With an odd seed the port is as at power-on. Otherwise a run has been cut off, at any point. */
static void power_on_backpack(struct i2c_module *module, struct port *lcd, uint64_t *seed)
{
    const struct backpack_wires *wires = &backpacks[module->backpack];
    module->expander = *seed % 2 ? 0xFF : garbage(seed);
    if (module->expander >> wires->rw & 1)
        module->expander |= (uint8_t)(0x0F << wires->db4);
    struct port_pins idle = lcd_pins(module, false);
    idle.e = false;
    port_power_on(lcd, idle, seed);
    port_change(lcd, lcd_pins(module, false), 0);
}

/* The module is wired as the wiring says, unless the settings say otherwise. */
static void power_on_module(struct board *board)
{
    const struct wiring *wiring = &board->wiring;
    const struct sim_settings *settings = &board->settings;
    struct i2c_module *module = &board->i2c;
    struct port *lcd = board->ports;
    const bool has_backpack = wiring->has_backpack;
    const int32_t address = settings->address ? settings->address
                            : wiring->address ? wiring->address
                            : has_backpack    ? 0x27
                                              : 0x3C;
    uint64_t seed = (uint64_t)settings->seed;
    *module = (struct i2c_module){
        i2c_slave_new(has_backpack ? pcf8574_limits : oled_limits, (uint8_t)address),
        .backpack = settings->has_backpack ? settings->backpack : wiring->backpack};
    module->slave.never_acknowledges = settings->never_acknowledges;
    if (has_backpack)
        power_on_backpack(module, lcd, &seed);
    else
        lcd->model->power_on(lcd->chip, &seed);
    /* An OLED that is held in reset is dark, and takes no part in the bus. */
    if (settings->stuck_low & SIGNAL_BIT(SIGNAL_RES))
        board->settings.silent_chips = 1;
    if (settings->is_mid_byte) {
        module->slave.state = I2C_SENDING;
        i2c_slave_send(&module->slave, garbage(&seed) & 0x7F);
        module->slave.clocks = 1;
    }
}

/* The levels that the rest of the bus gives the lines. */
static void feed_module(struct board *board, bool scl, bool sda, int64_t now)
{
    struct i2c_module *module = &board->i2c;
    struct i2c_slave *slave = &module->slave;
    struct port *lcd = board->ports;
    const bool has_backpack = board->wiring.has_backpack;
    const enum i2c_event event = i2c_slave_see(slave, scl, sda, now, lcd->violations);
    if (event == I2C_BYTE_WANTED)
        i2c_slave_send(slave, has_backpack ? read_expander(module, lcd)
                                           : lcd->model->read_byte(lcd->chip));
    else if (event == I2C_BYTE_RECEIVED && has_backpack)
        write_expander(module, lcd, slave->byte, now);
    else if (event == I2C_BYTE_RECEIVED)
        lcd->model->write_byte(lcd->chip, slave->byte, lcd->violations, now);
    else if (event == I2C_ADDRESSED && !has_backpack)
        lcd->model->begin_write(lcd->chip);
}

bool i2c_module_is_lit(const struct i2c_module *module)
{
    const struct backpack_wires *wires = &backpacks[module->backpack];
    return (module->expander >> wires->light & 1) == wires->has_npn;
}

static bool has_fault(uint32_t faults, int32_t line)
{
    return faults & SIGNAL_BIT(line);
}

/* What the adapter and any short give a line, at the adapter's end. */
static bool adapter_side(const struct board *board, int32_t line)
{
    const struct sim_settings *faults = &board->settings;
    const bool is_joined = !has_fault(faults->open, LINE_JOINT);
    const uint16_t own = line == LINE_SCL ? SCL_PIN : is_joined ? SDA_PIN | SDA_IN_PIN : SDA_PIN;
    const uint16_t pins = has_fault(faults->shorted, line) ? SCL_PIN | SDA_PIN : own;
    const bool is_pulled_low = board->outputs & ~board->levels & pins;
    return has_fault(faults->stuck_high, line) ||
           (!is_pulled_low && !has_fault(faults->stuck_low, line));
}

static bool module_pulls_sda(const struct board *board)
{
    const struct sim_settings *faults = &board->settings;
    return board_has_chip(board, 0) && i2c_slave_holds_sda_low(&board->i2c.slave) &&
           !has_fault(faults->open | faults->stuck_high, LINE_SDA);
}

static void update_lines(struct board *board)
{
    board->lines =
        (adapter_side(board, LINE_SCL) ? SIGNAL_BIT(LINE_SCL) : 0) |
        (adapter_side(board, LINE_SDA) && !module_pulls_sda(board) ? SIGNAL_BIT(LINE_SDA) : 0);
}

static void power_on(struct board *board)
{
    power_on_module(board);
    update_lines(board);
}

static void set_pins(struct board *board, int64_t now, uint16_t levels, uint16_t outputs)
{
    if (levels == board->levels && outputs == board->outputs)
        return;
    board->levels = levels;
    board->outputs = outputs;
    if (levels & outputs & ~board->open_drain & (SCL_PIN | SDA_PIN | SDA_IN_PIN))
        violations_add(&board->violations, now, "a line of the I2C bus was driven high");
    const uint32_t open = board->settings.open;
    if (board_has_chip(board, 0))
        feed_module(board, adapter_side(board, LINE_SCL) || has_fault(open, LINE_SCL),
                    adapter_side(board, LINE_SDA) || has_fault(open, LINE_SDA), now);
    update_lines(board);
    if (board->vcd)
        vcd_record(board->vcd, now, board->lines, 0);
}

static uint16_t sample(struct board *board, int64_t now)
{
    (void)now;
    const uint16_t own = board->levels | (uint16_t)~board->outputs;
    const bool sda = board->lines & SIGNAL_BIT(LINE_SDA);
    const bool sda_in = has_fault(board->settings.open, LINE_JOINT) ? own & SDA_IN_PIN : sda;
    return (uint16_t)((own & ~(SCL_PIN | SDA_PIN | SDA_IN_PIN)) |
                      (board->lines & SIGNAL_BIT(LINE_SCL) ? SCL_PIN : 0) | (sda ? SDA_PIN : 0) |
                      (sda_in ? SDA_IN_PIN : 0));
}

static void finish(struct board *board, int64_t now)
{
    if (board->lines != (SIGNAL_BIT(LINE_SCL) | SIGNAL_BIT(LINE_SDA)) &&
        board->outputs & ~board->levels & (SCL_PIN | SDA_PIN))
        violations_add(&board->violations, now, "the I2C bus was left busy");
    const struct port *port = board->ports;
    if (port->model->got_unlisted_command && port->model->got_unlisted_command(port->chip))
        violations_add(&board->violations, now,
                       "the %s was sent a command that its datasheet does not list",
                       board->panel.controller->name);
}

const struct wires i2c_wires = {power_on, set_pins, sample, finish, NULL};
