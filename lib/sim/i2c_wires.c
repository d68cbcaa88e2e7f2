/* The wires from ADBUS0 to 2 to a module on I2C. Pull-ups hold a line high that nobody pulls low.
 */
#include "sim/wires.h"

enum { SCL_PIN = 0x01, SDA_PIN = 0x02, SDA_IN_PIN = 0x04 };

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
    i2c_module_power_on(&board->i2c, &board->wiring, &board->settings, board->ports);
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
        i2c_module_see(
            &board->i2c, board->ports, adapter_side(board, LINE_SCL) || has_fault(open, LINE_SCL),
            adapter_side(board, LINE_SDA) || has_fault(open, LINE_SDA), now, &board->violations);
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
