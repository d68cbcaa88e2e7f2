/*
 * Runs ATmega328P firmware under simavr, wired to a simulated panel: ELF PANEL WIRING > glass.pbm
 * The glass is written whenever the pins have stood still for a while, and at the end.
 */
#include <sim_avr.h>
#include <sim_elf.h>
#include <unistd.h>

#include "pack/pack.h"
#include "panel/names.h"
#include "sim/board.h"

enum { DDRB = 0x24, PORTB = 0x25, DDRD = 0x2A, PORTD = 0x2B, HERTZ = 16000000 };
enum { STILL_CYCLES = HERTZ / 12 };

static bool write_glass(struct board *board, FILE *out)
{
    struct bitmap glass;
    struct buffer pbm = {0};
    lcdkit_error err;
    if (!board_draw(board, &glass, &err))
        return false;
    buffer_printf(&pbm, "P4\n%d %d\n", glass.width, glass.height);
    pack(&glass, (struct packing){.layout = LAYOUT_ROWS_MSB}, &pbm);
    fwrite(pbm.data, 1, pbm.size, out);
    buffer_free(&pbm);
    bitmap_free(&glass);
    return true;
}

/* After main() returns, avr-libc spins on one instruction. */
static bool run(avr_t *avr, struct board *board, FILE *out)
{
    uint32_t pins = 0;
    avr_cycle_count_t moved = 0;
    bool written = true;
    while (avr->cycle < 10 * (avr_cycle_count_t)HERTZ) {
        const avr_flashaddr_t before = avr->pc;
        if (avr_run(avr) == cpu_Crashed)
            return false;
        const uint16_t levels = (uint16_t)(avr->data[PORTD] | avr->data[PORTB] << 8),
                       driven = (uint16_t)(avr->data[DDRD] | avr->data[DDRB] << 8);
        const bool ended = avr->pc == before, moves = pins != (levels | (uint32_t)driven << 16);
        if (moves) {
            pins = levels | (uint32_t)driven << 16;
            moved = avr->cycle;
            written = false;
        }
        const bool shows = !written && (ended || avr->cycle - moved > STILL_CYCLES);
        if (moves || shows)
            board_set_pins(board, (int64_t)avr->cycle * 125 / 2, levels, driven);
        if (shows && !(written = write_glass(board, out)))
            return false;
        if (ended)
            return true;
    }
    return false;
}

int main(int argc, char **argv)
{
    /* simavr chatters on standard output. */
    FILE *out = fdopen(dup(STDOUT_FILENO), "wb");
    dup2(STDERR_FILENO, STDOUT_FILENO);

    static elf_firmware_t firmware;
    struct panel panel;
    struct wiring wiring;
    struct board board;
    lcdkit_error err;
    avr_t *avr = avr_make_mcu_by_name("atmega328p");
    if (argc != 4 || !avr || avr_init(avr) != 0 || elf_read_firmware(argv[1], &firmware) != 0 ||
        !panel_parse(argv[2], &panel, &err) ||
        !wiring_parse(NULL, argv[3], &panel, &wiring, &err) ||
        !board_init(&board, &panel, &wiring, &(struct sim_settings){.seed = 2}, &err))
        return 2;
    firmware.frequency = HERTZ;
    avr_load_firmware(avr, &firmware);
    if (!run(avr, &board, out) || board.violations.count) {
        fprintf(stderr, "it crashed, hung or broke a rule: %s\n", board.violations.first);
        return 1;
    }
    return fclose(out) != 0;
}
