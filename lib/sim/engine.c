#include "sim/engine.h"

#include <string.h>

enum { CLOCK_PIN = 0x01, DATA_OUT_PIN = 0x02, DATA_IN_PIN = 0x04, FASTEST_CLOCK_NS = 166 };

static const struct adapter *chip_of(const struct engine *engine)
{
    return engine->board.settings.adapter;
}

void engine_reset(struct engine *engine)
{
    engine->received = engine->data_left = 0;
    engine->divisor = 0;
    engine->divide_by_5 = true;
    engine->three_phase = false;
    engine->board.open_drain = 0;
    board_set_pins(&engine->board, engine->now, 0, 0);
}

/* With its operands; 0 for an opcode that this chip lacks. */
static size_t command_length(const struct engine *engine, uint8_t opcode)
{
    const bool high_speed = chip_of(engine)->high_speed;
    switch (opcode) {
    case 0x11:
    case 0x13:
    case 0x20:
    case 0x80:
    case 0x82:
    case 0x86:
        return 3;
    case 0x22:
        return 2;
    case 0x81:
    case 0x83:
    case 0x85:
    case 0x87:
        return 1;
    case 0x8A:
    case 0x8B:
    case 0x8C:
    case 0x8D:
    case 0x97:
        return high_speed ? 1 : 0;
    case 0x8E:
        return high_speed ? 2 : 0;
    case 0x8F:
        return high_speed ? 3 : 0;
    case 0x9E:
        return strncmp(chip_of(engine)->name, "FT23", 4) == 0 ? 3 : 0;
    default:
        return 0;
    }
}

static void reply(struct engine *engine, uint8_t byte)
{
    if (engine->replies.size < chip_of(engine)->reply_room)
        buffer_byte(&engine->replies, byte);
    else
        violations_add(&engine->board.violations, engine->now,
                       "the reply FIFO overflowed, which stalls the adapter");
}

static int32_t pin_command_ns(const struct engine *engine)
{
    const int32_t usual_ns = chip_of(engine)->high_speed ? 50 : 250;
    return engine->board.settings.command_ns ? engine->board.settings.command_ns : usual_ns;
}

static void set_pins(struct engine *engine, int32_t shift, uint8_t levels, uint8_t outputs)
{
    struct board *board = &engine->board;
    const uint32_t pins = 0xFFU << shift & chip_of(engine)->pins;
    engine->now += pin_command_ns(engine);
    board_set_pins(board, engine->now,
                   (uint16_t)((board->levels & ~pins) | ((uint32_t)levels << shift & pins)),
                   (uint16_t)((board->outputs & ~pins) | ((uint32_t)outputs << shift & pins)));
}

static void set_pin(struct engine *engine, int64_t time, uint16_t pin, bool is_high)
{
    struct board *board = &engine->board;
    board_set_pins(board, time, (uint16_t)((board->levels & ~pin) | (is_high ? pin : 0)),
                   board->outputs);
}

/*
 * No source says whether clocks without data (8E and 8F) have the third phase. Here they lack it,
 * since that makes a wait shorter.
 */
static int64_t phases_of_bit(const struct engine *engine)
{
    const bool moves_data = engine->command[0] != 0x8E && engine->command[0] != 0x8F;
    return engine->three_phase && moves_data ? 3 : 2;
}

/*
 * Clocks bits edge by edge, the highest first: out of `*out` unless that is NULL, and in on the
 * rising edge. With three phases, the data stays for one more after the clock has fallen.
 */
static uint8_t shift_bits(struct engine *engine, const uint8_t *out, int32_t bits)
{
    const int64_t base_mhz = engine->divide_by_5 ? 12 : 60, phases = phases_of_bit(engine);
    const int64_t began = engine->now, ticks = (engine->divisor + 1) * (int64_t)1000;
    uint8_t in = 0;
    for (int32_t i = 0; i < bits; i++) {
        if (out)
            set_pin(engine, engine->now, DATA_OUT_PIN, *out << i & 0x80);
        const int64_t rise = began + (i * phases + 1) * ticks / base_mhz;
        set_pin(engine, rise, CLOCK_PIN, true);
        in = (uint8_t)(in << 1 | (board_sample(&engine->board, rise) & DATA_IN_PIN ? 1 : 0));
        set_pin(engine, began + (i * phases + 2) * ticks / base_mhz, CLOCK_PIN, false);
        engine->now = began + (i + 1) * phases * ticks / base_mhz;
    }
    return in;
}

/* Edge by edge, unless only the first edge and the last can matter on this bus. */
static void run_clocks(struct engine *engine, int64_t clocks)
{
    if (!board_wires(&engine->board)->toggle_pin) {
        for (; clocks > 0; clocks -= 8)
            shift_bits(engine, NULL, clocks < 8 ? (int32_t)clocks : 8);
        return;
    }
    const int64_t base_mhz = engine->divide_by_5 ? 12 : 60, phases = phases_of_bit(engine);
    const int64_t period_ps = phases * (engine->divisor + 1) * 1000000 / base_mhz;
    if (period_ps / 1000 < FASTEST_CLOCK_NS)
        violations_add(&engine->board.violations, engine->now,
                       "a delay clocked ADBUS0 faster than 6 MHz");
    const int64_t first_edge = engine->now + period_ps / 2000;
    engine->now += clocks * period_ps / 1000;
    board_wires(&engine->board)->toggle_pin(&engine->board, first_edge, engine->now, CLOCK_PIN);
}

/* ADBUS1 is left at the last bit that went out. */
static void shift_out(struct engine *engine, uint8_t byte, int32_t bits)
{
    struct board *board = &engine->board;
    if (!board_wires(board)->toggle_pin) {
        shift_bits(engine, &byte, bits);
        return;
    }
    const bool last = byte >> (8 - bits) & 1;
    board_set_pins(board, engine->now,
                   (uint16_t)((board->levels & ~DATA_OUT_PIN) | (last ? DATA_OUT_PIN : 0)),
                   board->outputs);
    run_clocks(engine, bits);
}

static void run_command(struct engine *engine)
{
    const uint8_t opcode = engine->command[0], first = engine->command[1],
                  second = engine->command[2];
    const uint32_t word = first | (uint32_t)second << 8;
    if (opcode == 0x80 || opcode == 0x82)
        set_pins(engine, opcode & 2 ? 8 : 0, first, second);
    else if (opcode == 0x81 || opcode == 0x83)
        reply(engine, (uint8_t)(board_sample(&engine->board, engine->now) >> (opcode & 2 ? 8 : 0)));
    else if (opcode == 0x86)
        engine->divisor = word;
    else if (opcode == 0x8A || opcode == 0x8B)
        engine->divide_by_5 = opcode & 1;
    else if (opcode == 0x8C || opcode == 0x8D)
        engine->three_phase = !(opcode & 1);
    else if (opcode == 0x8E || opcode == 0x8F)
        run_clocks(engine, opcode & 1 ? 8 * ((int64_t)word + 1) : (first & 7) + 1);
    else if (opcode == 0x11)
        engine->data_left = word + 1;
    else if (opcode == 0x13)
        shift_out(engine, second, (first & 7) + 1);
    else if (opcode == 0x22)
        reply(engine, shift_bits(engine, NULL, (first & 7) + 1));
    else if (opcode == 0x9E)
        engine->board.open_drain = (uint16_t)word;
    for (uint32_t i = 0; opcode == 0x20 && i <= word; i++)
        reply(engine, shift_bits(engine, NULL, 8));
}

/* AA is the customary way to ask for the complaint; any other unknown opcode is a mistake. */
static void refuse(struct engine *engine, uint8_t opcode)
{
    reply(engine, 0xFA);
    reply(engine, opcode);
    if (opcode != 0xAA)
        violations_add(&engine->board.violations, engine->now,
                       "the %s was sent the unknown opcode 0x%02X", chip_of(engine)->name, opcode);
}

/* A wait is one command for the pins, sent again and again. Only the first changes anything. */
static size_t skip_repeats(struct engine *engine, const uint8_t *data, size_t size)
{
    size_t skipped = 0;
    while (skipped + 3 <= size && memcmp(data + skipped, engine->command, 3) == 0)
        skipped += 3;
    engine->now += (int64_t)(skipped / 3) * pin_command_ns(engine);
    return skipped;
}

void engine_feed(struct engine *engine, const uint8_t *data, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        if (engine->data_left > 0) {
            engine->data_left--;
            shift_out(engine, data[i], 8);
            continue;
        }
        engine->command[engine->received++] = data[i];
        const size_t length = command_length(engine, engine->command[0]);
        if (engine->received < length)
            continue;
        engine->received = 0;
        if (length == 0)
            refuse(engine, data[i]);
        else
            run_command(engine);
        if (engine->command[0] == 0x80)
            i += skip_repeats(engine, data + i + 1, size - i - 1);
    }
}

size_t engine_take_replies(struct engine *engine, uint8_t *data, size_t size)
{
    struct buffer *replies = &engine->replies;
    size = min_size(size, replies->size);
    if (size > 0) {
        memcpy(data, replies->data, size);
        memmove(replies->data, replies->data + size, replies->size - size);
        buffer_truncate(replies, replies->size - size);
    }
    return size;
}

void engine_free(struct engine *engine)
{
    board_free(&engine->board);
    buffer_free(&engine->replies);
}
