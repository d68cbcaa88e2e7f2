/*
 * Runs an Arduino sketch for an Uno under simavr, wired to a simulated panel:
 *     run-sketch ELF PANEL WIRING LOOP HEAP MILLISECONDS SEED > glass.pbm
 * The pins 2 to 13 and A0 to A3 are the pins d0 to d7 and c0 to c7 of the wiring. A panel on I2C
 * gets the bytes of the TWI unit at the address 0x3C, so the timing of its lines is not checked.
 * LOOP is the address of loop(), and HEAP is that of the first byte after the variables. The glass
 * is written when setup() has ended, and then whenever the wires have stood still for a while.
 * SEED chooses the state in which the panel starts, as for the device sim.
 */
#include <avr_twi.h>
#include <sim_avr.h>
#include <sim_elf.h>
#include <stdlib.h>
#include <unistd.h>

#include "glass.h"
#include "panel/names.h"

enum { DDRB = 0x24, PORTB = 0x25, DDRC = 0x27, PORTC = 0x28, DDRD = 0x2A, PORTD = 0x2B };
enum { HERTZ = 16000000, CYCLES_A_MS = HERTZ / 1000, STILL_MS = 40, LONGEST_SETUP_MS = 10000 };
enum { OLED_ADDRESS = 0x3C, CLOCK_PIN = 0x8000 };

struct rig {
    avr_t *avr;
    struct board board;
    bool is_on_i2c, is_addressed;
    uint32_t pins;
    avr_cycle_count_t moved; /* when the panel last got something; 0 once the glass is written */
    uint32_t loop, heap, milliseconds;
};

/* Since power came. The fuses of an Uno hold it in reset for the first 65 ms. */
static int64_t nanoseconds(const avr_t *avr)
{
    return 65000000 + (int64_t)avr->cycle * 125 / 2;
}

static void on_twi(struct avr_irq_t *irq, uint32_t value, void *context)
{
    (void)irq;
    struct rig *rig = context;
    const avr_twi_msg_irq_t message = {.u.v = value};
    const struct port *port = rig->board.ports;
    if (message.u.twi.msg & TWI_COND_STOP)
        rig->is_addressed = false;
    if (message.u.twi.msg & TWI_COND_START) {
        rig->is_addressed = message.u.twi.addr == OLED_ADDRESS << 1;
        if (rig->is_addressed)
            port->model->begin_write(port->chip);
    }
    if (!rig->is_addressed)
        return;
    if (message.u.twi.msg & TWI_COND_WRITE)
        port->model->write_byte(port->chip, message.u.twi.data, port->violations,
                                nanoseconds(rig->avr));
    rig->moved = rig->avr->cycle;
    avr_raise_irq(avr_io_getirq(rig->avr, AVR_IOCTL_TWI_GETIRQ(0), TWI_IRQ_INPUT),
                  avr_twi_irq_msg(TWI_COND_ACK, OLED_ADDRESS << 1, 1));
}

static uint16_t uno_pins(uint8_t port_d, uint8_t port_b, uint8_t port_c)
{
    return (uint16_t)(port_d >> 2 | (port_b & 0x3F) << 6 | (port_c & 0x0F) << 12);
}

static void follow_pins(struct rig *rig)
{
    const uint8_t *data = rig->avr->data;
    const uint16_t levels = uno_pins(data[PORTD], data[PORTB], data[PORTC]),
                   driven = uno_pins(data[DDRD], data[DDRB], data[DDRC]);
    const uint32_t changed = rig->pins ^ (levels | (uint32_t)driven << 16);
    if (!changed)
        return;
    rig->pins ^= changed;
    if (changed != CLOCK_PIN)
        rig->moved = rig->avr->cycle;
    board_set_pins(&rig->board, nanoseconds(rig->avr), levels, driven);
}

static bool step(struct rig *rig)
{
    if (avr_run(rig->avr) == cpu_Crashed)
        return complain("the sketch crashed");
    if (!rig->is_on_i2c)
        follow_pins(rig);
    const uint32_t stack = (uint32_t)(rig->avr->data[R_SPL] | rig->avr->data[R_SPH] << 8);
    /* The two bytes of the pointer are set one after the other, with interrupts off. */
    return !rig->avr->sreg[S_I] || stack >= rig->heap ||
           complain("the stack has grown into the variables");
}

static bool run(struct rig *rig, struct buffer *pbm)
{
    const avr_t *avr = rig->avr;
    while (avr->pc != rig->loop) {
        if (avr->cycle > (avr_cycle_count_t)LONGEST_SETUP_MS * CYCLES_A_MS)
            return complain("setup() still ran after 10 simulated seconds");
        if (!step(rig))
            return false;
    }
    const avr_cycle_count_t end = avr->cycle + (avr_cycle_count_t)rig->milliseconds * CYCLES_A_MS;
    bool ok = add_glass(&rig->board, pbm);
    for (rig->moved = 0; ok && avr->cycle < end;) {
        ok = step(rig);
        if (ok && rig->moved &&
            avr->cycle - rig->moved > (avr_cycle_count_t)STILL_MS * CYCLES_A_MS) {
            ok = add_glass(&rig->board, pbm);
            rig->moved = 0;
        }
    }
    return ok && (!rig->board.violations.count || complain(rig->board.violations.first));
}

static bool power_on(struct rig *rig, const char *name, const char *wires, int32_t seed)
{
    struct panel panel;
    struct wiring wiring;
    lcdkit_error err;
    if (!panel_parse(name, &panel, &err))
        return complain(err.message);
    panel = panel_unturned(&panel);
    if (!wiring_parse(NULL, *wires ? wires : NULL, &panel, &wiring, &err) ||
        !board_init(&rig->board, &panel, &wiring, &(struct sim_settings){.seed = seed}, &err))
        return complain(err.message);
    rig->is_on_i2c = board_wires(&rig->board) == &i2c_wires;
    if (rig->is_on_i2c)
        avr_irq_register_notify(avr_io_getirq(rig->avr, AVR_IOCTL_TWI_GETIRQ(0), TWI_IRQ_OUTPUT),
                                on_twi, rig);
    return true;
}

int main(int argc, char **argv)
{
    /* simavr chatters on standard output. */
    FILE *out = fdopen(dup(STDOUT_FILENO), "wb");
    dup2(STDERR_FILENO, STDOUT_FILENO);

    static elf_firmware_t firmware;
    static struct rig rig;
    static struct buffer pbm;
    rig.avr = avr_make_mcu_by_name("atmega328p");
    if (argc != 8 || !rig.avr || avr_init(rig.avr) != 0 ||
        elf_read_firmware(argv[1], &firmware) != 0 ||
        !power_on(&rig, argv[2], argv[3], (int32_t)strtol(argv[7], NULL, 10)))
        return 2;
    rig.loop = (uint32_t)strtoul(argv[4], NULL, 10);
    rig.heap = (uint32_t)strtoul(argv[5], NULL, 10);
    rig.milliseconds = (uint32_t)strtoul(argv[6], NULL, 10);
    firmware.frequency = HERTZ;
    avr_load_firmware(rig.avr, &firmware);
    const bool ok = run(&rig, &pbm);
    fwrite(buffer_string(&pbm), 1, pbm.size, out);
    return !ok || fclose(out) != 0;
}
