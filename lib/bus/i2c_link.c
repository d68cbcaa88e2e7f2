#include "bus/i2c_link.h"

#include <math.h>
#include <stdio.h>

enum { COMMANDS_FOLLOW = 0x00, DATA_FOLLOWS = 0x40, OLED_NOP = 0xE3 };
enum { USUAL_ADDRESSES = 2 };
enum { EXPANDER_WRITE_US = 90 /* nine clocks at 100 kHz */ };

/* The pins of the PCF8574, as bits of its port. */
static const struct pin_map {
    uint8_t rs, rw, e, light;
    int32_t first_data; /* the pin of DB4; the others follow it */
    bool lights_when_low;
} pin_maps[BACKPACKS] = {
    [BACKPACK_YWROBOT] = {0x01, 0x02, 0x04, 0x08, 4, false},
    [BACKPACK_LCM1602] = {0x01, 0x02, 0x04, 0x08, 4, true},
    [BACKPACK_MJKDZ] = {0x40, 0x20, 0x10, 0x80, 0, true},
    [BACKPACK_LCDXIO] = {0x10, 0x20, 0x40, 0x80, 0, true},
};

static void begin_batch(struct i2c_link *bus, uint8_t address)
{
    bus->batch.address = address;
    buffer_truncate(&bus->batch.messages, 0);
    buffer_truncate(&bus->batch.bytes, 0);
}

static struct i2c_message *last_message(const struct i2c_batch *batch)
{
    return i2c_message_count(batch) ? i2c_message_at(batch, i2c_message_count(batch) - 1) : NULL;
}

static void begin_message(struct i2c_batch *batch, struct i2c_message message)
{
    message.first = batch->bytes.size;
    buffer_add(&batch->messages, &message, sizeof message);
}

/* Goes on with the last message if that has the same direction, and has not been ended. */
static void add_byte(struct i2c_batch *batch, bool is_read, uint8_t byte)
{
    const struct i2c_message *last = last_message(batch);
    if (!last || last->is_read != is_read || last->wait_us)
        begin_message(batch, (struct i2c_message){.is_read = is_read});
    buffer_byte(&batch->bytes, byte);
    if (last_message(batch))
        last_message(batch)->size++;
}

static bool send_batch(struct i2c_link *bus, bool *answers, lcdkit_error *err)
{
    struct i2c_batch *batch = &bus->batch;
    if (!buffer_ok(&batch->messages, err) || !buffer_ok(&batch->bytes, err) ||
        !bus->master->send(bus->master, batch, err))
        return false;
    *answers = true;
    for (size_t i = 0; i < i2c_message_count(batch); i++)
        *answers &= !i2c_message_at(batch, i)->is_refused;
    if (bus->tap)
        bus->tap(bus->tap_context, batch);
    return true;
}

/* The next strobe is at least one write away, and most commands need no longer than that. */
static void add_wait(struct i2c_link *bus, int32_t us)
{
    const double stretch = bus->link.stretch;
    if (us * (bus->master->stretches_clock ? 1 : stretch) <= (double)EXPANDER_WRITE_US)
        return;
    if (!last_message(&bus->batch) || last_message(&bus->batch)->wait_us)
        begin_message(&bus->batch, (struct i2c_message){0});
    if (last_message(&bus->batch))
        last_message(&bus->batch)->wait_us = (int32_t)ceil(us * stretch);
}

static void write_port(struct i2c_link *bus, uint32_t value)
{
    bus->port = (uint8_t)value;
    add_byte(&bus->batch, false, bus->port);
}

static uint32_t backlight_bit(const struct i2c_link *bus, const struct pin_map *map)
{
    return bus->is_lit != map->lights_when_low ? map->light : 0U;
}

/* RS and R/W must lead E, which costs a write. Data may change as E rises, but not as it falls. */
static void add_backpack_cycle(struct i2c_link *bus, const struct cycle *cycle)
{
    const struct pin_map *map = &pin_maps[bus->link.wiring->backpack];
    const bool is_read = cycle->kind == CYCLE_READ;
    /* A pin of the PCF8574 is an input only while it is high. */
    const uint32_t data = (is_read ? 0x0FU : cycle->value >> 4U) << map->first_data;
    const uint32_t idle =
        data | (cycle->rs ? map->rs : 0U) | (is_read ? map->rw : 0U) | backlight_bit(bus, map);
    if ((idle ^ bus->port) & (map->rs | map->rw))
        write_port(bus, idle);
    write_port(bus, idle | map->e);
    if (is_read)
        add_byte(&bus->batch, true, 0);
    write_port(bus, idle);
}

static void add_oled_cycle(struct i2c_link *bus, const struct cycle *cycle,
                           const struct cycle *before)
{
    if (!before || before->kind != cycle->kind || before->rs != cycle->rs) {
        begin_message(&bus->batch, (struct i2c_message){.has_control_byte = true});
        add_byte(&bus->batch, false, cycle->rs ? DATA_FOLLOWS : COMMANDS_FOLLOW);
    }
    add_byte(&bus->batch, cycle->kind == CYCLE_READ, cycle->value);
}

static void store_replies(const struct i2c_link *bus, struct cycles *cycles)
{
    const struct i2c_batch *batch = &bus->batch;
    const int32_t first_data = pin_maps[bus->link.wiring->backpack].first_data;
    size_t next = 0;
    for (size_t i = 0; i < i2c_message_count(batch); i++) {
        const struct i2c_message *message = i2c_message_at(batch, i);
        for (size_t at = message->first; message->is_read && at < message->first + message->size;
             at++) {
            while (cycles_at(cycles, next)->kind != CYCLE_READ)
                next++;
            const uint8_t byte = batch->bytes.data[at];
            cycles_at(cycles, next++)->reply =
                (uint8_t)(bus->link.wiring->has_backpack ? byte >> first_data << 4 : byte);
        }
    }
}

bool i2c_link_read_at(struct i2c_link *bus, uint8_t address, bool *answers, uint8_t *byte,
                      lcdkit_error *err)
{
    *answers = false;
    if (bus->master->is_held(bus->master, address))
        return true;
    begin_batch(bus, address);
    add_byte(&bus->batch, true, 0);
    const bool ok = send_batch(bus, answers, err);
    *byte = ok ? bus->batch.bytes.data[0] : 0;
    return ok;
}

/* A backpack is only read. An SSD1306 need not answer a read, so it gets a command that does
 * nothing. */
static bool ask_panel(struct i2c_link *bus, uint8_t address, bool *answers, lcdkit_error *err)
{
    begin_batch(bus, address);
    if (bus->link.wiring->has_backpack) {
        add_byte(&bus->batch, true, 0);
    } else {
        add_oled_cycle(bus, &(struct cycle){.kind = CYCLE_WRITE, .value = OLED_NOP}, NULL);
    }
    return send_batch(bus, answers, err);
}

/* The addresses that are tried, in order; the second is 0 if only one is. */
static void list_candidates(const struct i2c_link *bus, uint8_t addresses[USUAL_ADDRESSES])
{
    const struct wiring *wiring = bus->link.wiring;
    addresses[0] = wiring->address ? (uint8_t)wiring->address : wiring->has_backpack ? 0x27 : 0x3C;
    addresses[1] = wiring->address || wiring->ignores_acks ? 0 : wiring->has_backpack ? 0x3F : 0x3D;
}

bool i2c_link_find(struct i2c_link *bus, lcdkit_error *err)
{
    uint8_t addresses[USUAL_ADDRESSES];
    bool answers = false;
    list_candidates(bus, addresses);
    bus->address = 0;
    bus->knows_port = false;
    if (!bus->master->clear_bus(bus->master, err))
        return false;
    for (size_t i = 0; !answers && i < USUAL_ADDRESSES && addresses[i]; i++) {
        if (!ask_panel(bus, addresses[i], &answers, err))
            return false;
        bus->address = answers ? addresses[i] : 0;
    }
    return true;
}

/* E is high after power-on, and a killed run stops anywhere. So E falls first, and alone. */
static bool take_over_port(struct i2c_link *bus, lcdkit_error *err)
{
    const struct pin_map *map = &pin_maps[bus->link.wiring->backpack];
    bool answers;
    uint8_t found = 0;
    if (!i2c_link_read_at(bus, bus->address, &answers, &found, err))
        return false;
    begin_batch(bus, bus->address);
    /* In a read, the low data pins are the LCD's doing. */
    const uint32_t inputs = found & map->rw ? 0x0FU << map->first_data : 0;
    write_port(bus,
               ((found | inputs) & ~(uint32_t)(map->e | map->light)) | backlight_bit(bus, map));
    bus->knows_port = true;
    return true;
}

static bool fail_silent(const struct i2c_link *bus, lcdkit_error *err)
{
    uint8_t addresses[USUAL_ADDRESSES];
    char second[16] = "";
    list_candidates(bus, addresses);
    if (addresses[1])
        snprintf(second, sizeof second, " or 0x%02x", addresses[1]);
    return fail_adapter(err,
                        "nothing acknowledges the I2C address 0x%02x%s; check the power, SDA and "
                        "SCL, and run 'lcdpush doctor', which looks at other addresses%s",
                        addresses[0], second,
                        bus->master->can_ignore_acks
                            ? "; for a module that never acknowledges, add ack=no to --wiring"
                            : "");
}

static bool fail_lost(const struct i2c_link *bus, lcdkit_error *err)
{
    return fail_adapter(err,
                        "the panel at the I2C address 0x%02x has stopped acknowledging; check its "
                        "wires, or use --reconnect to wait for it",
                        bus->address);
}

static bool run(struct link *link, struct cycles *cycles, lcdkit_error *err)
{
    struct i2c_link *bus = (struct i2c_link *)link;
    if (!buffer_ok(&cycles->memory, err))
        return false;
    if (!bus->address && !(i2c_link_find(bus, err) && (bus->address || fail_silent(bus, err))))
        return false;
    begin_batch(bus, bus->address);
    if (link->wiring->has_backpack && !bus->knows_port && !take_over_port(bus, err))
        return false;
    for (size_t i = 0; i < cycles_count(cycles); i++) {
        const struct cycle *cycle = cycles_at(cycles, i);
        if (cycle->kind != CYCLE_WAIT && link->wiring->has_backpack)
            add_backpack_cycle(bus, cycle);
        else if (cycle->kind != CYCLE_WAIT)
            add_oled_cycle(bus, cycle, i ? cycle - 1 : NULL);
        add_wait(bus, cycle->busy_us);
    }
    bool answers;
    if (!send_batch(bus, &answers, err))
        return false;
    store_replies(bus, cycles);
    return answers || fail_lost(bus, err);
}

bool i2c_link_sense_light(struct i2c_link *bus, bool *is_pulled_low, lcdkit_error *err)
{
    const uint8_t light = pin_maps[bus->link.wiring->backpack].light, before = bus->port;
    bool answers;
    begin_batch(bus, bus->address);
    write_port(bus, before | light);
    add_byte(&bus->batch, true, 0);
    write_port(bus, before);
    const bool ok = send_batch(bus, &answers, err) && (answers || fail_lost(bus, err));
    *is_pulled_low = ok && !(bus->batch.bytes.data[1] & light);
    return ok;
}

/* The panel is looked for later, so that the doctor can open a bus on which nothing answers. */
static bool start(struct link *link, lcdkit_error *err)
{
    struct i2c_link *bus = (struct i2c_link *)link;
    bus->address = 0;
    bus->master->totals = &link->totals;
    bus->master->needs =
        (struct i2c_needs){link->wiring->has_backpack, link->wiring->ignores_acks, link->stretch};
    return bus->master->start(bus->master, err);
}

static void set_showing(struct link *link, bool is_showing)
{
    struct i2c_link *bus = (struct i2c_link *)link;
    bus->is_lit = is_showing && bus->wants_backlight;
}

/* Every batch has been acknowledged already. */
static bool drain(struct link *link, lcdkit_error *err)
{
    (void)link, (void)err;
    return true;
}

static bool check(struct link *link, bool asks_panel, lcdkit_error *err)
{
    struct i2c_link *bus = (struct i2c_link *)link;
    bool answers = true;
    return bus->master->check(bus->master, err) &&
           (!asks_panel || !bus->address || ask_panel(bus, bus->address, &answers, err)) &&
           (answers || fail_lost(bus, err));
}

const struct link_type i2c_link_type = {start, run, set_showing, drain, check, NULL};

void i2c_link_free(struct i2c_link *bus)
{
    buffer_free(&bus->batch.messages);
    buffer_free(&bus->batch.bytes);
}
