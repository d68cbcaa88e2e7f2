/* LC7981 and HD61830: an instruction register chooses what the data bytes that follow mean. */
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
};
enum { MODE_GRAPHICS = 0x02, MODE_CURSOR_SHIFT = 2, MODE_MASTER = 0x10, MODE_DISPLAY_ON = 0x20 };
/* Sanyo's formulas at the slowest oscillator, 400 kHz, with a margin. */
enum { REGISTER_US = 6, DATA_US = 30 };
/* Two registers and the instruction: a shorter gap is cheaper to write through. */
enum { ADDRESSING_CYCLES = 5 };

static void instruct(const struct link *link, enum instruction instruction)
{
    cycles_add(
        link->cycles,
        (struct cycle){.kind = CYCLE_WRITE, .chips = 1, .rs = true, .value = (uint8_t)instruction});
}

static void send_data(const struct link *link, int32_t value, int32_t busy_us)
{
    cycles_add(link->cycles,
               (struct cycle){
                   .kind = CYCLE_WRITE, .chips = 1, .value = (uint8_t)value, .busy_us = busy_us});
}

static void set_register(const struct link *link, enum instruction instruction, int32_t value)
{
    instruct(link, instruction);
    send_data(link, value, REGISTER_US);
}

/* Always both, and in this order: writing the low byte can carry into the high one. */
static void set_address(const struct link *link, int32_t address)
{
    set_register(link, ADDRESS_LOW, address);
    set_register(link, ADDRESS_HIGH, address >> 8);
}

static void place_cursor(const struct link *link, const struct ram *ram)
{
    if (ram->cursor != CURSOR_NONE)
        set_address(link, ram->cursor_row * panel_line_bytes(link->panel) + ram->cursor_column);
}

static void start(const struct link *link, const struct ram *wanted)
{
    const struct panel *panel = link->panel;
    set_register(
        link, MODE,
        MODE_DISPLAY_ON | MODE_MASTER |
            (wanted->is_text ? (int32_t)wanted->cursor << MODE_CURSOR_SHIFT : MODE_GRAPHICS));
    set_register(link, PITCH, (LC7981_CELL_HEIGHT - 1) << 4 | (panel->hp - 1));
    set_register(link, LINE_BYTES, panel_line_bytes(panel) - 1);
    set_register(link, DUTY, panel->height - 1);
    set_register(link, CURSOR_LINE_NUMBER, LC7981_CELL_HEIGHT - 1);
    set_register(link, START_LOW, 0);
    set_register(link, START_HIGH, 0);
}

static bool is_visible(const struct panel *panel, int32_t address)
{
    return address % panel_line_bytes(panel) * panel->hp < panel->width;
}

/* A height that is no multiple of a character's leaves part of one more row on the glass. */
static void blank_partial_row(const struct link *link, const struct ram *ram)
{
    if (!ram->is_text || link->panel->height % LC7981_CELL_HEIGHT == 0)
        return;
    set_address(link, (int32_t)ram->bytes.size);
    instruct(link, WRITE_DATA);
    for (int32_t i = 0; i < panel_line_bytes(link->panel); i++)
        send_data(link, ' ', DATA_US);
}

static void update(const struct link *link, struct ram *shown, const struct ram *wanted, bool all)
{
    const uint8_t *bytes = wanted->bytes.data;
    int32_t next = -1;
    for (int32_t address = 0; address < (int32_t)wanted->bytes.size; address++) {
        if ((!all && shown->bytes.data[address] == bytes[address]) ||
            !is_visible(link->panel, address))
            continue;
        if (next < 0 || address - next >= ADDRESSING_CYCLES) {
            set_address(link, next = address);
            instruct(link, WRITE_DATA);
        }
        for (; next <= address; next++)
            send_data(link, shown->bytes.data[next] = bytes[next], DATA_US);
    }
    if (all)
        blank_partial_row(link, wanted);
    if (next >= 0 || !ram_same_cursor(shown, wanted))
        place_cursor(link, wanted);
    ram_copy_cursor(shown, wanted);
}

static void read_back(const struct link *link, const struct ram *shown)
{
    const struct panel *panel = link->panel;
    const struct cycle dummy = {.kind = CYCLE_READ, .chips = 1, .busy_us = DATA_US};
    set_address(link, 0);
    instruct(link, READ_DATA);
    cycles_add(link->cycles, dummy);
    for (int32_t address = 0; address < (int32_t)shown->bytes.size; address++) {
        struct cycle read = dummy;
        read.value = shown->bytes.data[address];
        read.checked = is_visible(panel, address) ? 0xFF : 0;
        read.place.kind = shown->is_text ? PLACE_CELL : PLACE_DOT;
        read.place.x = address % panel_line_bytes(panel) * (shown->is_text ? 1 : panel->hp);
        read.place.y = address / panel_line_bytes(panel);
        cycles_add(link->cycles, read);
    }
    place_cursor(link, shown);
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
};
