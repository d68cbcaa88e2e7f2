/* HD44780 and ST7066U, on 8 or 4 data lines; one chip, or two for a 40x4 module. */
#include <string.h>

#include "driver/driver.h"

enum command {
    HOME = 0x02,
    ENTRY_LEFT_TO_RIGHT = 0x06,
    DISPLAY_OFF = 0x08,
    DISPLAY_ON = 0x0C,
    FUNCTION_SET = 0x20,
    SET_CGRAM_ADDRESS = 0x40,
    SET_DDRAM_ADDRESS = 0x80,
};
enum { BLINK = 0x01, UNDERLINE = 0x02, TALL_FONT = 0x04, TWO_LINES = 0x08, EIGHT_BITS = 0x10 };
/* At the slowest rated oscillator, 190 kHz. */
enum { NORMAL_US = 65, HOME_US = 2300, POWER_ON_US = 40000, FIRST_WAKE_US = 4100, WAKE_US = 100 };
enum {
    DDRAM_BYTES = 80,
    LINE_BYTES = 40,
    SECOND_LINE = 0x40,
    MOST_CELLS = MAX_CHIPS * DDRAM_BYTES,
    MOST_SLOTS = 8
};

static uint8_t all_chips(const struct queue *queue)
{
    return (uint8_t)((1 << queue->panel->chips) - 1);
}

static bool has_two_lines(const struct panel *panel)
{
    return panel->rows > 1 || panel->split;
}

/* On four lines a byte is two cycles, high half first, and only the second makes the chip busy. */
static void transfer(const struct queue *queue, struct cycle cycle)
{
    if (queue->four_bit) {
        struct cycle high = cycle;
        high.value &= 0xF0;
        high.checked &= 0xF0;
        high.busy_us = 0;
        cycles_add(queue->cycles, high);
        cycle.value = (uint8_t)(cycle.value << 4);
        cycle.checked = (uint8_t)(cycle.checked << 4);
    }
    cycles_add(queue->cycles, cycle);
}

static void command(const struct queue *queue, uint8_t chips, int32_t byte)
{
    transfer(queue, (struct cycle){.kind = CYCLE_WRITE,
                                   .chips = chips,
                                   .value = (uint8_t)byte,
                                   .busy_us = byte == HOME ? HOME_US : NORMAL_US});
}

static struct cycle data_cycle(enum cycle_kind kind, uint8_t chips, uint8_t value)
{
    return (struct cycle){
        .kind = kind, .chips = chips, .rs = true, .value = value, .busy_us = NORMAL_US};
}

static void start(const struct queue *queue, const struct ram *wanted)
{
    (void)wanted;
    const int32_t function = FUNCTION_SET | (has_two_lines(queue->panel) ? TWO_LINES : 0) |
                             (queue->panel->cell_height > 8 ? TALL_FONT : 0);
    /* Three single cycles reach 8-bit mode from anywhere, even from the middle of a 4-bit byte. */
    struct cycle wake = {
        .kind = CYCLE_WRITE, .chips = all_chips(queue), .value = (uint8_t)(function | EIGHT_BITS)};
    cycles_add(queue->cycles, (struct cycle){.kind = CYCLE_WAIT, .busy_us = POWER_ON_US});
    for (int32_t i = 0; i < 3; i++) {
        wake.busy_us = i == 0 ? FIRST_WAKE_US : WAKE_US;
        cycles_add(queue->cycles, wake);
    }
    wake.value = FUNCTION_SET;
    if (queue->four_bit)
        cycles_add(queue->cycles, wake);
    command(queue, all_chips(queue), function | (queue->four_bit ? 0 : EIGHT_BITS));
    /* Home undoes any shift. Clear would too, but it would blank the glass. */
    command(queue, all_chips(queue), HOME);
}

/* The cell at each position of a chip's RAM, in the order that its address counts; -1 if unseen. */
static int32_t cell_at(const struct panel *panel, int32_t chip, int32_t position)
{
    const int32_t columns = panel->split ? panel->columns / 2 : panel->columns,
                  rows = panel->split ? 2 : panel->rows;
    const int32_t line_bytes = has_two_lines(panel) ? LINE_BYTES : DDRAM_BYTES;
    const int32_t line = position / line_bytes, offset = position % line_bytes;
    /* With one chip, rows 2 and 3 are the far ends of rows 0 and 1. */
    const int32_t row = line + 2 * (panel->chips == 1 ? offset / columns : chip);
    return row < rows && (panel->chips == 1 || offset < columns) ? row * columns + offset % columns
                                                                 : -1;
}

static void set_position(const struct queue *queue, int32_t chip, int32_t position)
{
    const bool second = has_two_lines(queue->panel) && position >= LINE_BYTES;
    command(queue, (uint8_t)(1 << chip),
            SET_DDRAM_ADDRESS | (second ? SECOND_LINE + position - LINE_BYTES : position));
}

/* The panel's contents by value, so that an update can be tried and thrown away. */
struct contents {
    uint8_t codes[MOST_CELLS];
    uint8_t cgram[CGRAM_BYTES];
    uint8_t slots; /* those that count: loaded if it is shown, needed if it is wanted */
};

static uint8_t slot_bit(const struct panel *panel, uint8_t code)
{
    return (uint8_t)(code < CGRAM_CODES ? 1 << cgram_slot_of(code, panel->cell_height) : 0);
}

static uint8_t slots_in_use(const struct panel *panel, const uint8_t *codes)
{
    uint8_t slots = 0;
    for (int32_t i = 0; i < panel->columns * panel->rows; i++)
        slots |= slot_bit(panel, codes[i]);
    return slots;
}

/* Setting an address is one cycle, so it is never dearer than writing through a gap. */
static void write_codes(const struct queue *queue, struct contents *shown, const uint8_t *codes,
                        bool all)
{
    for (int32_t chip = 0; chip < queue->panel->chips; chip++) {
        for (int32_t position = 0, next = -1; position < DDRAM_BYTES; position++) {
            const int32_t cell = cell_at(queue->panel, chip, position);
            if (cell < 0 || (!all && shown->codes[cell] == codes[cell]))
                continue;
            if (position != next)
                set_position(queue, chip, position);
            transfer(queue, data_cycle(CYCLE_WRITE, (uint8_t)(1 << chip),
                                       shown->codes[cell] = codes[cell]));
            next = position + 1;
        }
    }
}

static void write_glyphs(const struct queue *queue, struct contents *shown,
                         const struct contents *wanted)
{
    const int32_t slot_bytes = cgram_slot_bytes(queue->panel->cell_height);
    for (int32_t address = 0, next = -1; address < CGRAM_BYTES; address++) {
        const int32_t slot = 1 << address / slot_bytes;
        if (!(wanted->slots & slot) ||
            (shown->slots & slot && shown->cgram[address] == wanted->cgram[address]))
            continue;
        if (address != next)
            command(queue, all_chips(queue), SET_CGRAM_ADDRESS | address);
        transfer(queue, data_cycle(CYCLE_WRITE, all_chips(queue),
                                   shown->cgram[address] = wanted->cgram[address]));
        next = address + 1;
    }
    shown->slots |= wanted->slots;
}

static int32_t first_slot(int32_t slots)
{
    return count_bits((uint32_t)((slots & -slots) - 1));
}

/*
 * Renumbers the wanted glyphs: one that is already loaded keeps its slot, and the others take free
 * slots, those in `busy` last. Returns the slots that must be rewritten.
 */
static uint8_t assign_slots(const struct panel *panel, const struct contents *shown, uint8_t busy,
                            struct contents *wanted)
{
    const int32_t count = cgram_slots(panel->cell_height),
                  size = cgram_slot_bytes(panel->cell_height);
    const struct contents original = *wanted;
    int32_t target[MOST_SLOTS] = {0}, placed = 0, kept = 0, rewritten = 0;
    for (int32_t from = 0; from < count; from++) {
        for (int32_t to = 0; to < count && (original.slots & ~placed) >> from & 1; to++) {
            if ((shown->slots & ~kept) >> to & 1 &&
                memcmp(shown->cgram + to * size, original.cgram + from * size, (size_t)size) == 0) {
                target[from] = to;
                placed |= 1 << from;
                kept |= 1 << to;
            }
        }
    }
    for (int32_t left = original.slots; left; left &= left - 1) {
        const int32_t from = first_slot(left), vacant = ((1 << count) - 1) & ~kept & ~rewritten;
        if (!(placed >> from & 1)) {
            target[from] = first_slot(vacant & ~busy ? vacant & ~busy : vacant);
            rewritten |= 1 << target[from];
        }
        memcpy(wanted->cgram + target[from] * size, original.cgram + from * size, (size_t)size);
    }
    for (int32_t i = 0; i < panel->columns * panel->rows; i++)
        if (wanted->codes[i] < CGRAM_CODES)
            wanted->codes[i] = cgram_code_of(
                target[cgram_slot_of(wanted->codes[i], panel->cell_height)], panel->cell_height);
    wanted->slots = (uint8_t)(kept | rewritten);
    return (uint8_t)rewritten;
}

static void switch_on(const struct queue *queue, const struct ram *ram)
{
    static const uint8_t flags[] = {
        [CURSOR_LINE] = UNDERLINE, [CURSOR_BLOCK] = BLINK, [CURSOR_BLINK] = UNDERLINE | BLINK};
    const uint8_t owner = queue->panel->chips == 2 && ram->cursor_row >= 2 ? 2 : 1;
    if (ram->cursor == CURSOR_NONE || queue->panel->chips == 2)
        command(queue, all_chips(queue), DISPLAY_ON);
    if (ram->cursor != CURSOR_NONE)
        command(queue, owner, DISPLAY_ON | flags[ram->cursor]);
}

static void place_cursor(const struct queue *queue, const struct ram *ram)
{
    for (int32_t chip = 0; ram->cursor != CURSOR_NONE && chip < queue->panel->chips; chip++)
        for (int32_t position = 0; position < DDRAM_BYTES; position++)
            if (cell_at(queue->panel, chip, position) ==
                ram->cursor_row * queue->panel->columns + ram->cursor_column)
                set_position(queue, chip, position);
}

typedef void method_fn(const struct queue *queue, struct contents *shown, struct contents wanted,
                       const struct ram *ram);

static void write_everything(const struct queue *queue, struct contents *shown,
                             struct contents wanted, const struct ram *ram)
{
    shown->slots = 0;
    command(queue, all_chips(queue), ENTRY_LEFT_TO_RIGHT);
    write_glyphs(queue, shown, &wanted);
    write_codes(queue, shown, wanted.codes, true);
    switch_on(queue, ram);
}

/* A cell that shows a slot while it is rewritten would show a wrong glyph, so it leaves first. */
static void write_changes(const struct queue *queue, struct contents *shown, struct contents wanted,
                          const struct ram *ram)
{
    (void)ram;
    const struct panel *panel = queue->panel;
    const uint8_t rewritten =
        assign_slots(panel, shown, slots_in_use(panel, shown->codes), &wanted);
    uint8_t meanwhile[MOST_CELLS] = {0};
    for (int32_t i = 0; i < panel->columns * panel->rows; i++) {
        const uint8_t waiting =
            slot_bit(panel, shown->codes[i]) & rewritten ? ' ' : shown->codes[i];
        meanwhile[i] = slot_bit(panel, wanted.codes[i]) & rewritten ? waiting : wanted.codes[i];
    }
    write_codes(queue, shown, meanwhile, false);
    write_glyphs(queue, shown, &wanted);
    write_codes(queue, shown, wanted.codes, false);
}

/* When most cells would have to leave, it is cheaper to hide them all for those milliseconds. */
static void write_hidden(const struct queue *queue, struct contents *shown, struct contents wanted,
                         const struct ram *ram)
{
    assign_slots(queue->panel, shown, 0, &wanted);
    command(queue, all_chips(queue), DISPLAY_OFF);
    write_glyphs(queue, shown, &wanted);
    write_codes(queue, shown, wanted.codes, false);
    switch_on(queue, ram);
}

static size_t cost_of(method_fn *method, const struct queue *queue, struct contents shown,
                      const struct contents *wanted, const struct ram *ram)
{
    const size_t before = cycles_count(queue->cycles);
    method(queue, &shown, *wanted, ram);
    return cycles_take_back(queue->cycles, before);
}

static struct contents contents_of(const struct ram *ram, uint8_t slots)
{
    struct contents contents = {.slots = slots};
    memcpy(contents.codes, ram->bytes.data, ram->bytes.size);
    memcpy(contents.cgram, ram->cgram, CGRAM_BYTES);
    return contents;
}

static void update(const struct queue *queue, struct ram *shown, const struct ram *wanted, bool all)
{
    struct contents now = contents_of(shown, shown->loaded_slots);
    const struct contents next =
        contents_of(wanted, slots_in_use(queue->panel, wanted->bytes.data));
    method_fn *method = write_everything;
    if (!all)
        method = cost_of(write_changes, queue, now, &next, wanted) <=
                         cost_of(write_everything, queue, now, &next, wanted)
                     ? write_changes
                     : write_hidden;

    const size_t before = cycles_count(queue->cycles);
    method(queue, &now, next, wanted);
    if (method == write_changes && queue->panel->chips == 2 &&
        shown->cursor_row / 2 != wanted->cursor_row / 2)
        switch_on(queue, wanted);
    if (cycles_count(queue->cycles) > before || !ram_same_cursor(shown, wanted))
        place_cursor(queue, wanted);
    memcpy(shown->bytes.data, now.codes, shown->bytes.size);
    memcpy(shown->cgram, now.cgram, CGRAM_BYTES);
    shown->loaded_slots = now.slots;
    ram_copy_cursor(shown, wanted);
}

static void expect(const struct queue *queue, int32_t chip, uint8_t value, enum place_kind kind,
                   int32_t index, int32_t run)
{
    struct cycle read = data_cycle(CYCLE_READ, (uint8_t)(1 << chip), value);
    read.checked = kind == PLACE_GLYPH ? 0x1F : 0xFF;
    read.place.kind = kind;
    read.place.x = index % run;
    read.place.y = index / run;
    transfer(queue, read);
}

/* Setting an address loads the byte there, so this controller needs no dummy read. */
static void read_back(const struct queue *queue, const struct ram *shown)
{
    const int32_t slot_bytes = cgram_slot_bytes(queue->panel->cell_height);
    for (int32_t chip = 0; chip < queue->panel->chips; chip++) {
        for (int32_t address = 0; address < CGRAM_BYTES; address++) {
            if (!(shown->loaded_slots >> address / slot_bytes & 1))
                continue;
            if (address % slot_bytes == 0)
                command(queue, (uint8_t)(1 << chip), SET_CGRAM_ADDRESS | address);
            expect(queue, chip, shown->cgram[address], PLACE_GLYPH, address, slot_bytes);
        }
        for (int32_t position = 0, next = -1; position < DDRAM_BYTES; position++) {
            const int32_t cell = cell_at(queue->panel, chip, position);
            if (cell < 0)
                continue;
            if (position != next)
                set_position(queue, chip, position);
            expect(queue, chip, shown->bytes.data[cell], PLACE_CELL, cell, queue->panel->columns);
            next = position + 1;
        }
    }
    place_cursor(queue, shown);
}

static void switch_off(const struct queue *queue)
{
    start(queue, NULL);
    command(queue, all_chips(queue), DISPLAY_OFF);
}

/* A write carries the address from 2^n - 1 to 2^n, and the status gives the address. */
static void prove(const struct queue *queue)
{
    command(queue, all_chips(queue), ENTRY_LEFT_TO_RIGHT);
    for (uint8_t chip = 1; chip <= queue->panel->chips; chip++) {
        for (int32_t address = 1; address <= SECOND_LINE; address *= 2) {
            const bool wraps = address == SECOND_LINE && has_two_lines(queue->panel);
            command(queue, chip, SET_DDRAM_ADDRESS | ((wraps ? LINE_BYTES : address) - 1));
            transfer(queue, data_cycle(CYCLE_WRITE, chip, ' '));
            transfer(queue, (struct cycle){.kind = CYCLE_READ,
                                           .chips = chip,
                                           .value = (uint8_t)address,
                                           .checked = 0xFF});
        }
    }
}

const struct driver hd44780_driver = {
    .controller = "HD44780",
    .timing = {.cycle = 1200,
               .pulse = 450,
               .address_setup = 60,
               .data_setup = 195,
               .hold = 20,
               .read_access = 400},
    .start = start,
    .update = update,
    .read_back = read_back,
    .switch_off = switch_off,
    .prove = prove,
};
