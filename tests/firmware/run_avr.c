/*
 * Runs ATmega328P firmware under simavr, wired to a simulated panel:
 *     run-avr ELF PANEL WIRING [STATES] > glass.pbm
 * Port D is the pins d0 to d7 of the wiring, and port B is c0 to c7. The glass is written whenever
 * the pins have stood still for a while, and at the end. With STATES, that many panels listen to
 * the pins. Each starts in another random state, and all must show the same.
 */
#include <sim_avr.h>
#include <sim_elf.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "core/parse.h"
#include "glass.h"
#include "panel/names.h"

enum { DDRB = 0x24, PORTB = 0x25, DDRD = 0x2A, PORTD = 0x2B, HERTZ = 16000000 };
enum { STILL_CYCLES = HERTZ / 12, FIRST_SEED = 2, MOST_STATES = 32 };

struct panels {
    struct board boards[MOST_STATES];
    int32_t count;
};

static bool write_glass(const struct panels *panels, FILE *out)
{
    struct buffer first = {0}, other = {0};
    bool ok = add_glass(&panels->boards[0], &first);
    for (int32_t i = 1; ok && i < panels->count; i++) {
        buffer_truncate(&other, 0);
        ok = add_glass(&panels->boards[i], &other) &&
             (memcmp(first.data, other.data, first.size) == 0 ||
              complain("the glass depends on the state in which the panel started"));
    }
    if (ok)
        fwrite(first.data, 1, first.size, out);
    buffer_free(&first);
    buffer_free(&other);
    return ok;
}

/*
 * The delay loop of avr-libc is "sbiw PAIR, 1; brne .-4". This counts the cycles of all its rounds
 * but the last, without running them. It stops before the next event of a timer, which may move a
 * pin.
 */
static void skip_delay_loop(avr_t *avr)
{
    enum { SBIW_1_LOW = 0x01, SBIW_HIGH = 0x97, PAIR_BITS = 0x30, CYCLES_OF_A_ROUND = 4 };
    static const uint8_t branch_back[] = {0xF1, 0xF7};
    const uint8_t *code = avr->flash + avr->pc;
    if (avr->pc + 3 > avr->flashend || code[1] != SBIW_HIGH ||
        (code[0] & ~PAIR_BITS) != SBIW_1_LOW || memcmp(code + 2, branch_back, 2) != 0)
        return;
    uint8_t *pair = avr->data + 24 + (code[0] & PAIR_BITS) / 8;
    const uint16_t rounds = (uint16_t)(pair[0] | pair[1] << 8);
    uint16_t skipped = (uint16_t)(rounds - 1);
    const struct avr_cycle_timer_slot_t *event = avr->cycle_timers.timer;
    if (event && event->when < avr->cycle + (avr_cycle_count_t)skipped * CYCLES_OF_A_ROUND)
        skipped =
            (uint16_t)(event->when > avr->cycle ? (event->when - avr->cycle) / CYCLES_OF_A_ROUND
                                                : 0);
    avr->cycle += (avr_cycle_count_t)skipped * CYCLES_OF_A_ROUND;
    pair[0] = (uint8_t)(rounds - skipped);
    pair[1] = (uint8_t)((rounds - skipped) >> 8);
}

/* After main() returns, avr-libc spins on one instruction. */
static bool run(avr_t *avr, struct panels *panels, FILE *out)
{
    uint32_t pins = 0;
    avr_cycle_count_t moved = 0;
    bool written = true;
    while (avr->cycle < 10 * (avr_cycle_count_t)HERTZ) {
        const avr_flashaddr_t before = avr->pc;
        skip_delay_loop(avr);
        if (avr_run(avr) == cpu_Crashed)
            return complain("the firmware crashed");
        const uint16_t levels = (uint16_t)(avr->data[PORTD] | avr->data[PORTB] << 8),
                       driven = (uint16_t)(avr->data[DDRD] | avr->data[DDRB] << 8);
        const bool ended = avr->pc == before, moves = pins != (levels | (uint32_t)driven << 16);
        if (moves) {
            pins = levels | (uint32_t)driven << 16;
            moved = avr->cycle;
            written = false;
        }
        for (int32_t i = 0; moves && i < panels->count; i++)
            board_set_pins(&panels->boards[i], (int64_t)avr->cycle * 125 / 2, levels, driven);
        const bool shows = !written && (ended || avr->cycle - moved > STILL_CYCLES);
        if (shows && !(written = write_glass(panels, out)))
            return false;
        if (ended)
            return true;
    }
    return complain("the firmware still ran after 10 simulated seconds");
}

/* Half-way through a byte on four lines, the half of the status that comes next has no busy flag.
 */
static bool is_half_way(const struct board *board)
{
    const struct port *port = &board->ports[0];
    return port->model->read(port->chip, false, true) ==
           port->model->read(port->chip, false, false);
}

static bool power_on(struct panels *panels, const char *name, const char *wires, const char *states)
{
    struct panel panel;
    struct wiring wiring;
    lcdkit_error err;
    if (!panel_parse(name, &panel, &err) || !wiring_parse(NULL, wires, &panel, &wiring, &err) ||
        !parse_int(states, 1, MOST_STATES, &panels->count, &err))
        return complain(err.message);
    bool lacks_half_byte = panels->count > 1 && panel_can(&panel, TAKES_FOUR_LINES);
    for (int32_t i = 0; i < panels->count; i++) {
        const struct sim_settings settings = {.seed = FIRST_SEED + i};
        if (!board_init(&panels->boards[i], &panel, &wiring, &settings, &err))
            return complain(err.message);
        lacks_half_byte = lacks_half_byte && !is_half_way(&panels->boards[i]);
    }
    return !lacks_half_byte ||
           complain("no panel starts half-way through a byte; give more STATES");
}

static bool kept_the_rules(const struct panels *panels)
{
    for (int32_t i = 0; i < panels->count; i++)
        if (panels->boards[i].violations.count)
            return complain(panels->boards[i].violations.first);
    return true;
}

int main(int argc, char **argv)
{
    /* simavr chatters on standard output. */
    FILE *out = fdopen(dup(STDOUT_FILENO), "wb");
    dup2(STDERR_FILENO, STDOUT_FILENO);

    static elf_firmware_t firmware;
    static struct panels panels;
    avr_t *avr = avr_make_mcu_by_name("atmega328p");
    if (argc < 4 || argc > 5 || !avr || avr_init(avr) != 0 ||
        elf_read_firmware(argv[1], &firmware) != 0 ||
        !power_on(&panels, argv[2], argv[3], argc == 5 ? argv[4] : "1"))
        return 2;
    firmware.frequency = HERTZ;
    avr_load_firmware(avr, &firmware);
    const bool has_ended = run(avr, &panels, out);
    return !kept_the_rules(&panels) || !has_ended || fclose(out) != 0;
}
