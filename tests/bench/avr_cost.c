/*
 * What ATmega328P firmware costs under simavr: avr-cost ELF
 * A write to GPIOR0 ends a part of the program, and GPIOR1 stands for the bus. For each part, it
 * prints the cycles, the bytes on the bus, and the deepest stack so far.
 */
#include <sim_avr.h>
#include <sim_elf.h>
#include <stdbool.h>
#include <stdio.h>

enum { MARK = 0x3E, BUS = 0x4A, MOST_CYCLES = 100000000 };

struct part {
    avr_cycle_count_t began;
    uint32_t bus_bytes, stack_bytes;
    bool is_half_set; /* the stack pointer */
};

static void count_byte(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    (void)avr, (void)address, (void)value;
    ((struct part *)context)->bus_bytes++;
}

static void end_part(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    (void)address, (void)value;
    struct part *part = context;
    printf("part %llu %u %u\n", (unsigned long long)(avr->cycle - part->began), part->bus_bytes,
           part->stack_bytes);
    part->began = avr->cycle;
    part->bus_bytes = 0;
}

/* A function sets the high half of the stack pointer first, which gives a false depth for a moment.
 */
static void measure_stack(const avr_t *avr, avr_flashaddr_t done, struct part *part)
{
    enum { OUT_MASK = 0xFE0F, OUT_SPH = 0xBE0E, OUT_SPL = 0xBE0D };
    const uint32_t opcode = (avr->flash[done] | avr->flash[done + 1] << 8) & OUT_MASK;
    part->is_half_set = opcode == OUT_SPH || (part->is_half_set && opcode != OUT_SPL);
    const uint32_t depth = avr->ramend - (avr->data[R_SPL] | avr->data[R_SPH] << 8);
    if (!part->is_half_set && depth > part->stack_bytes)
        part->stack_bytes = depth;
}

int main(int argc, char **argv)
{
    static elf_firmware_t firmware;
    struct part part = {0};
    avr_t *avr = avr_make_mcu_by_name("atmega328p");
    if (argc != 2 || !avr || avr_init(avr) != 0 || elf_read_firmware(argv[1], &firmware) != 0)
        return 2;
    avr_load_firmware(avr, &firmware);
    avr_register_io_write(avr, BUS, count_byte, &part);
    avr_register_io_write(avr, MARK, end_part, &part);
    while (avr->cycle < MOST_CYCLES) {
        const avr_flashaddr_t before = avr->pc;
        if (avr_run(avr) == cpu_Crashed)
            return 1;
        measure_stack(avr, before, &part);
        if (avr->pc == before)
            return 0;
    }
    return 1;
}
