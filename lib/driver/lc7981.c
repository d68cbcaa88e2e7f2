/* LC7981 and HD61830: an instruction register chooses what the data bytes that follow mean. */
#include <stdlib.h>
#include <string.h>

#include "driver/driver.h"

enum instruction {
    MODE,
    PITCH,
    LINE_BYTES,
    DUTY,
    CURSOR_LINE_NUMBER,
    START_LOW = 0x08,
    START_HIGH,
    ADDRESS_LOW,
    ADDRESS_HIGH,
    WRITE_DATA,
    READ_DATA,
    SET_BIT = 0x0F,
};
enum {
    MODE_EXTERNAL_ROM = 0x01,
    MODE_GRAPHICS = 0x02,
    MODE_CURSOR_SHIFT = 2,
    MODE_MASTER = 0x10,
    MODE_DISPLAY_ON = 0x20
};
/* Sanyo's formulas at the slowest oscillator, 400 kHz, with a margin. */
enum { REGISTER_US = 6, DATA_US = 30, BIT_US = 50 };
/* Two registers and the instruction: a shorter gap is cheaper to write through. */
enum { ADDRESSING_CYCLES = 5 };
/* Character mode has 12 address bits. */
enum { MOST_TEXT_BYTES = 4096 };

static void instruct(const struct queue *queue, enum instruction instruction)
{
    cycles_add(
        queue->cycles,
        (struct cycle){.kind = CYCLE_WRITE, .chips = 1, .rs = true, .value = (uint8_t)instruction});
}

static void send_data(const struct queue *queue, int32_t value, int32_t busy_us)
{
    cycles_add(queue->cycles,
               (struct cycle){
                   .kind = CYCLE_WRITE, .chips = 1, .value = (uint8_t)value, .busy_us = busy_us});
}

static void set_register(const struct queue *queue, enum instruction instruction, int32_t value)
{
    instruct(queue, instruction);
    send_data(queue, value, REGISTER_US);
}

/* Always both, and in this order: writing the low byte can carry into the high one. */
static void set_address(const struct queue *queue, int32_t address)
{
    set_register(queue, ADDRESS_LOW, address);
    set_register(queue, ADDRESS_HIGH, address >> 8);
}

static void place_cursor(const struct queue *queue, const struct ram *ram)
{
    if (ram->cursor != CURSOR_NONE)
        set_address(queue, ram->origin + ram->cursor_row * panel_line_bytes(queue->panel) +
                               ram->cursor_column);
}

static void set_registers(const struct queue *queue, int32_t mode)
{
    const struct panel *panel = queue->panel;
    set_register(queue, MODE, MODE_MASTER | mode);
    set_register(queue, PITCH, (panel->vp - 1) << 4 | (panel->hp - 1));
    set_register(queue, LINE_BYTES, panel_line_bytes(panel) - 1);
    set_register(queue, DUTY, panel->height - 1);
    set_register(queue, CURSOR_LINE_NUMBER, panel->vp - 1);
}

static void start(const struct queue *queue, const struct ram *wanted)
{
    const int32_t rom = queue->panel->rom == rom_get(ROM_EXTERNAL) ? MODE_EXTERNAL_ROM : 0;
    set_registers(queue, MODE_DISPLAY_ON |
                             (wanted->is_text ? (int32_t)wanted->cursor << MODE_CURSOR_SHIFT | rom
                                              : MODE_GRAPHICS));
}

static void switch_off(const struct queue *queue)
{
    set_registers(queue, MODE_GRAPHICS);
}

static bool is_visible(const struct panel *panel, int32_t offset)
{
    return offset % panel_line_bytes(panel) * panel->hp < panel->width;
}

/* A height that is no multiple of a character's leaves part of one more row on the glass. */
static int32_t window_size(const struct panel *panel, const struct ram *ram)
{
    return (int32_t)ram->bytes.size +
           (ram->is_text && panel->height % panel->vp ? panel_line_bytes(panel) : 0);
}

static uint8_t byte_at(const struct ram *ram, int32_t offset)
{
    return (size_t)offset < ram->bytes.size ? ram->bytes.data[offset] : ' ';
}

/* The start address moves last, when the rows that it brings into view are ready. */
static void write_at(const struct queue *queue, const struct ram *shown, const struct ram *wanted,
                     int32_t origin, bool all)
{
    const int32_t size = window_size(queue->panel, wanted);
    for (int32_t offset = 0, next = -1; offset < size; offset++) {
        const int32_t old = offset + origin - shown->origin;
        if ((!all && old >= 0 && old < size && byte_at(shown, old) == byte_at(wanted, offset)) ||
            !is_visible(queue->panel, offset))
            continue;
        if (next < 0 || offset - next >= ADDRESSING_CYCLES) {
            set_address(queue, origin + (next = offset));
            instruct(queue, WRITE_DATA);
        }
        for (; next <= offset; next++)
            send_data(queue, byte_at(wanted, next), DATA_US);
    }
    if (all || origin != shown->origin) {
        set_register(queue, START_LOW, origin);
        set_register(queue, START_HIGH, origin >> 8);
    }
}

static size_t cost_at(const struct queue *queue, const struct ram *shown, const struct ram *wanted,
                      int32_t origin)
{
    const size_t before = cycles_count(queue->cycles);
    write_at(queue, shown, wanted, origin, false);
    return cycles_take_back(queue->cycles, before);
}

/* By how many rows the picture must move up for the most rows to match. The smallest move wins. */
static int32_t closest_shift(const struct ram *shown, const struct ram *wanted, int32_t line)
{
    const int32_t rows = (int32_t)wanted->bytes.size / line;
    int32_t best = 0, most = 0;
    for (int32_t i = 0; rows - (i + 1) / 2 > most; i++) {
        const int32_t shift = i % 2 ? (i + 1) / 2 : -i / 2;
        int32_t matches = 0;
        for (int32_t row = max32(0, -shift); row < rows - max32(0, shift); row++)
            matches += memcmp(wanted->bytes.data + row * line,
                              shown->bytes.data + (row + shift) * line, (size_t)line) == 0;
        best = matches > most ? shift : best;
        most = max32(most, matches);
    }
    return best;
}

/* Nobody knows what lies past the end of RAM, so a picture that reaches it starts again elsewhere.
 */
static int32_t choose_origin(const struct queue *queue, const struct ram *shown,
                             const struct ram *wanted)
{
    const struct panel *panel = queue->panel;
    const int32_t line = panel_line_bytes(panel), shift = closest_shift(shown, wanted, line),
                  ram =
                      min32(panel_ram_bytes(panel), wanted->is_text ? MOST_TEXT_BYTES : INT32_MAX),
                  spare = (ram - window_size(panel, wanted)) / line,
                  row = shown->origin / line + shift;
    if (shift == 0)
        return shown->origin;
    const size_t moving = cost_at(queue, shown, wanted, row * line),
                 staying = cost_at(queue, shown, wanted, shown->origin);
    if (row >= 0 && row <= spare)
        return moving < staying ? row * line : shown->origin;
    /* That costs a full frame, which the moves after it must repay. Some room is left for turning
     * back. */
    const int32_t margin = spare / 8;
    const size_t moves = (size_t)max32(0, (spare - margin) / abs(shift));
    if (moves * staying <= moves * moving + wanted->bytes.size)
        return shown->origin;
    return (shift > 0 ? margin : spare - margin) * line;
}

static void update(const struct queue *queue, struct ram *shown, const struct ram *wanted, bool all)
{
    const int32_t origin = all ? shown->origin : choose_origin(queue, shown, wanted);
    const size_t before = cycles_count(queue->cycles);
    write_at(queue, shown, wanted, origin, all);
    const bool moved = cycles_count(queue->cycles) > before || !ram_same_cursor(shown, wanted);
    memcpy(shown->bytes.data, wanted->bytes.data, wanted->bytes.size);
    shown->origin = origin;
    ram_copy_cursor(shown, wanted);
    if (moved)
        place_cursor(queue, shown);
}

/* Returns a read that gets the byte at the address, and then those after it. */
static struct cycle begin_reading(const struct queue *queue, int32_t address)
{
    const struct cycle read = {.kind = CYCLE_READ, .chips = 1, .busy_us = DATA_US};
    set_address(queue, address);
    instruct(queue, READ_DATA);
    cycles_add(queue->cycles, read);
    return read;
}

static void read_back(const struct queue *queue, const struct ram *shown)
{
    const struct panel *panel = queue->panel;
    struct cycle read = begin_reading(queue, shown->origin);
    for (int32_t offset = 0; offset < (int32_t)shown->bytes.size; offset++) {
        read.value = shown->bytes.data[offset];
        read.checked = is_visible(panel, offset) ? 0xFF : 0;
        read.place.kind = shown->is_text ? PLACE_CELL : PLACE_DOT;
        read.place.x = offset % panel_line_bytes(panel) * (shown->is_text ? 1 : panel->hp);
        read.place.y = offset / panel_line_bytes(panel);
        cycles_add(queue->cycles, read);
    }
    place_cursor(queue, shown);
}

/* The chip itself turns the number of a bit into that bit. */
static void prove(const struct queue *queue)
{
    set_address(queue, 0);
    instruct(queue, WRITE_DATA);
    for (int32_t bit = 0; bit < 8; bit++)
        send_data(queue, 0, DATA_US);
    set_address(queue, 0);
    for (int32_t bit = 0; bit < 8; bit++) {
        instruct(queue, SET_BIT);
        send_data(queue, bit, BIT_US);
    }
    struct cycle read = begin_reading(queue, 0);
    read.checked = 0xFF;
    for (int32_t bit = 0; bit < 8; bit++) {
        read.value = (uint8_t)(1 << bit);
        cycles_add(queue->cycles, read);
    }
}

const struct driver lc7981_driver = {
    .controller = "LC7981",
    .timing = {.cycle = 1000,
               .pulse = 450,
               .rest = 450,
               .address_setup = 140,
               .data_setup = 225,
               .hold = 20,
               .read_access = 400},
    .command_rs = true,
    .start = start,
    .update = update,
    .read_back = read_back,
    .switch_off = switch_off,
    .prove = prove,
};
