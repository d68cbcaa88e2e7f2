#include "hookup/parallel.h"

#include <stdio.h>
#include <string.h>

#include "hookup/parallel_plan.h"
#include "hookup/parallel_warnings.h"
#include "panel/catalogue.h"

/* A 74HCT245 has A1 to A8 on pins 2 to 9, and B1 to B8 on pins 18 down to 11. With DIR high it
 * drives side B from side A. */
enum {
    CHANNELS = 8,
    PIN_DIR = 1,
    PIN_A1 = 2,
    PIN_GND = 10,
    PIN_B1 = 18,
    PIN_OE = 19,
    PIN_VCC = 20
};

enum { GATES = 6, INVERTER_GND = 7, INVERTER_VCC = 14 };
static const struct {
    int32_t input, output;
} gates_of_74hct04[GATES] = {{1, 2}, {3, 4}, {5, 6}, {9, 8}, {11, 10}, {13, 12}};

/* With the adapter's own pull-up of at least 40k, it leaves at most 0.35 V on the pin. */
#define PULL_VALUE "4.7k"
/* If a buffer drives 5 V against a low pin of the adapter, 15 mA flow. */
#define SERIES_VALUE "330 ohms"

struct builder {
    struct hookup *hookup;
    struct parallel_plan plan;
    struct pin *inputs[SIGNAL_COUNT]; /* of the module */
    struct pin *supplies[PIN_ROLES];  /* of the module, by role; NULL if it has none */
    struct part *inverters[(SIGNAL_COUNT + GATES - 1) / GATES];
    int32_t gates; /* in use */
    int32_t row;   /* the next free one */
};

static void add_module_pin(struct builder *builder, const struct module_pin *known, int32_t number)
{
    struct pin *pin =
        part_add_pin(builder->hookup->module, known->name, number, NET_OPEN, SIDE_LEFT, -1);
    pin->supply = known->supply;
    if (known->supply) {
        builder->supplies[known->role] = pin;
    } else {
        builder->inputs[known->signal] = pin;
        snprintf(pin->alias, sizeof pin->alias, "%s", signal_name(known->signal));
    }
}

/* As modules usually print it. */
static const char *usual_name(const struct panel *panel, enum signal signal)
{
    static const char *const names[SIGNAL_COUNT] = {"DB0", "DB1", "DB2",      "DB3", "DB4", "DB5",
                                                    "DB6", "DB7", "RS or A0", "E1",  "E2",  "R/W",
                                                    "RES", "CS1", "CS2",      "CL"};
    if (panel->mpu80 && (signal == SIGNAL_E1 || signal == SIGNAL_RW))
        return signal == SIGNAL_E1 ? "E (/RD)" : "R/W (/WR)";
    if (signal == SIGNAL_E1 && !(panel_signals(panel) & SIGNAL_BIT(SIGNAL_E2)))
        return "E";
    return names[signal];
}

static void add_module_pins(struct builder *builder)
{
    const struct panel *panel = builder->hookup->panel;
    if (panel->module) {
        for (int32_t i = 0; panel->module->pins[i].name; i++)
            add_module_pin(builder, &panel->module->pins[i], i + 1);
        return;
    }
    for (enum signal signal = SIGNAL_DB0; signal < SIGNAL_COUNT; signal++)
        if (panel_signals(panel) & SIGNAL_BIT(signal))
            add_module_pin(
                builder, &(struct module_pin){.name = usual_name(panel, signal), .signal = signal},
                0);
    for (const struct module_pin *pin = catalogue_usual_supplies(builder->plan.guesses_vee);
         pin->name; pin++)
        add_module_pin(builder, pin, 0);
}

/* `pin` is NULL for a supply that the module lacks. */
static void connect(struct pin *pin, int32_t net, int32_t row)
{
    if (!pin)
        return;
    pin->net = net;
    pin->row = row;
}

static void add_power(struct builder *builder)
{
    struct part *host = builder->hookup->host_part;
    if (builder->plan.pulled_up)
        part_add_pin(host, "3.3V", 0, NET_3V3, SIDE_RIGHT, builder->row++);
    part_add_pin(host, "5V", 0, NET_5V, SIDE_RIGHT, builder->row);
    connect(builder->supplies[ROLE_POWER], NET_5V, builder->row++);
    part_add_pin(host, "GND", 0, NET_GROUND, SIDE_RIGHT, builder->row);
    connect(builder->supplies[ROLE_GROUND], NET_GROUND, builder->row++);
    builder->row++;
}

/* These two return the net on the module's side of the new part. */
static int32_t add_in_series(struct hookup *hookup, struct part *part, int32_t net, int32_t row)
{
    part_put_between(part, net, hookup_new_net(hookup), row);
    part->pins[1].from = &part->pins[0];
    return part->pins[1].net;
}

static int32_t add_inverter(struct builder *builder, int32_t net, int32_t row)
{
    struct hookup *hookup = builder->hookup;
    const int32_t index = builder->gates % GATES;
    struct part **chip = &builder->inverters[builder->gates++ / GATES];
    if (!*chip)
        *chip = hookup_add(hookup, PART_CHIP, COLUMN_BUFFER, "74HCT04", "inverters");
    struct part *gate = hookup_add(hookup, PART_GATE, COLUMN_SERIES, "", NULL);
    memcpy(gate->reference, (*chip)->reference, sizeof gate->reference);
    net = add_in_series(hookup, gate, net, row);
    gate->pins[0].number = gates_of_74hct04[index].input;
    gate->pins[1].number = gates_of_74hct04[index].output;
    return net;
}

static void add_pull(struct builder *builder, enum signal signal, int32_t net)
{
    const bool is_up = builder->plan.pulled_up & SIGNAL_BIT(signal);
    struct part *resistor =
        hookup_add(builder->hookup, PART_RESISTOR, COLUMN_PULL, PULL_VALUE,
                   is_up ? "pull-up, for a safe start" : "pull-down, for a safe start");
    part_put_between(resistor, net, is_up ? NET_3V3 : NET_GROUND, builder->row++);
}

/* Leads a signal from the adapter as far as the buffers, on the next row, and returns its net. */
static int32_t add_host_side(struct builder *builder, enum signal signal)
{
    struct hookup *hookup = builder->hookup;
    const struct parallel_plan *plan = &builder->plan;
    const int32_t row = builder->row++, net = hookup_new_net(hookup);
    hookup_add_adapter_pin(hookup, hookup->wiring->pins[signal], net, row);
    if ((plan->pulled_up | plan->pulled_down) & SIGNAL_BIT(signal))
        add_pull(builder, signal, net);
    if (plan->inverted & SIGNAL_BIT(signal))
        return add_inverter(builder, net, row);
    if (!plan->is_two_way || signal >= SIGNAL_RS)
        return net;
    struct part *resistor = hookup_add(hookup, PART_RESISTOR, COLUMN_SERIES, SERIES_VALUE,
                                       "limits the current if both sides drive");
    return add_in_series(hookup, resistor, net, row);
}

/* Takes the next signal out of a set. The one that turns the data buffer is the last control
 * signal, so that its wire to that buffer crosses no other. */
static enum signal take_signal(const struct builder *builder, uint32_t *signals)
{
    const uint32_t controls = *signals & ~(uint32_t)DATA_SIGNALS;
    const uint32_t last = builder->plan.is_two_way ? SIGNAL_BIT(builder->plan.direction) : 0;
    uint32_t first = controls & ~last ? controls & ~last : controls ? controls : *signals;
    first &= ~first + 1;
    *signals &= ~first;
    return (enum signal)count_bits(first - 1);
}

static void add_direct_signals(struct builder *builder, uint32_t signals)
{
    if (!signals)
        return;
    while (signals) {
        const enum signal signal = take_signal(builder, &signals);
        const int32_t row = builder->row;
        connect(builder->inputs[signal], add_host_side(builder, signal), row);
    }
    builder->row++;
}

struct buffer_chip {
    struct part *part;
    enum side side_a;
    int32_t channels; /* that have their pins */
};

static void add_channel(struct buffer_chip *chip, int32_t left_net, int32_t right_net, int32_t row)
{
    const int32_t channel = chip->channels++;
    struct pin *pins[2];
    for (enum side side = SIDE_LEFT; side <= SIDE_RIGHT; side++) {
        const bool is_a = side == chip->side_a;
        const char name[] = {is_a ? 'A' : 'B', (char)('1' + channel), '\0'};
        pins[side] = part_add_pin(chip->part, name, is_a ? PIN_A1 + channel : PIN_B1 - channel,
                                  side == SIDE_LEFT ? left_net : right_net, side, row);
    }
    pins[SIDE_RIGHT]->from = pins[SIDE_LEFT];
}

/* No input may float. In a two-way buffer each side is an output at times, so it is tied through a
 * resistor. */
static void add_spare_channels(struct builder *builder, struct buffer_chip *chip, bool is_two_way)
{
    struct hookup *hookup = builder->hookup;
    if (chip->channels == CHANNELS)
        return;
    const int32_t left = is_two_way ? hookup_new_net(hookup) : NET_GROUND;
    const int32_t right = is_two_way ? hookup_new_net(hookup) : NET_OPEN;
    while (chip->channels < CHANNELS)
        add_channel(chip, left, right, builder->row++);
    if (!is_two_way)
        return;
    const char *job = "keeps unused inputs low";
    part_put_between(hookup_add(hookup, PART_RESISTOR, COLUMN_SERIES, PULL_VALUE, job), NET_GROUND,
                     left, builder->row - 1);
    part_put_between(hookup_add(hookup, PART_RESISTOR, COLUMN_ACCESSORY, PULL_VALUE, job), right,
                     NET_GROUND, builder->row - 1);
}

/* `direction` is the net of DIR. `side_a` must be the side that is the input when that is high. */
static void add_buffer(struct builder *builder, uint32_t signals, int32_t direction,
                       enum side side_a, const char *job)
{
    struct hookup *hookup = builder->hookup;
    const bool is_two_way = !is_rail(direction);
    struct buffer_chip chip = {hookup_add(hookup, PART_CHIP, COLUMN_BUFFER, "74HCT245", job),
                               side_a, 0};
    builder->row++; /* for its name */
    part_add_pin(chip.part, "VCC", PIN_VCC, NET_5V, SIDE_LEFT, builder->row);
    builder->row += !is_two_way;
    part_add_pin(chip.part, "DIR", PIN_DIR, direction, is_two_way ? SIDE_RIGHT : SIDE_LEFT,
                 builder->row++);
    while (signals) {
        const enum signal signal = take_signal(builder, &signals);
        const int32_t row = builder->row, output = hookup_new_net(hookup);
        add_channel(&chip, add_host_side(builder, signal), output, row);
        connect(builder->inputs[signal], output, row);
    }
    add_spare_channels(builder, &chip, is_two_way);
    part_add_pin(chip.part, "/OE", PIN_OE, NET_GROUND, SIDE_LEFT, builder->row++);
    part_add_pin(chip.part, "GND", PIN_GND, NET_GROUND, SIDE_LEFT, builder->row++);
    builder->row++;
}

static void add_buffers(struct builder *builder)
{
    const struct parallel_plan *plan = &builder->plan;
    const uint32_t data = plan->buffered & DATA_SIGNALS;
    if (!plan->is_two_way && count_bits(plan->buffered) <= CHANNELS) {
        if (plan->buffered)
            add_buffer(builder, plan->buffered, NET_5V, SIDE_LEFT, "buffer from 3.3 V to 5 V");
        return;
    }
    add_buffer(builder, plan->buffered & ~data, NET_5V, SIDE_LEFT, "buffer for the control lines");
    /* R/W is high for a read, and /RD is high for a write. */
    add_buffer(builder, data, plan->is_two_way ? builder->inputs[plan->direction]->net : NET_GROUND,
               builder->hookup->panel->mpu80 ? SIDE_LEFT : SIDE_RIGHT,
               plan->is_two_way ? "two-way buffer for the data lines"
                                : "buffer for the data lines");
}

static void add_oscillator(struct builder *builder)
{
    struct hookup *hookup = builder->hookup;
    struct part *part = hookup_add(hookup, PART_CHIP, COLUMN_ACCESSORY, "2 kHz clock",
                                   "a 5 V square wave, as from a CMOS 555");
    const int32_t net = hookup_new_net(hookup), row = builder->row + 1;
    part_add_pin(part, "VCC", 0, NET_5V, SIDE_LEFT, row);
    part_add_pin(part, "OUT", 0, net, SIDE_RIGHT, row);
    part_add_pin(part, "GND", 0, NET_GROUND, SIDE_LEFT, row + 1);
    connect(builder->inputs[SIGNAL_CL], net, row);
    builder->row = row + 3;
}

static void add_unwired_signals(struct builder *builder)
{
    for (enum signal signal = SIGNAL_RS; signal < SIGNAL_COUNT; signal++) {
        if (!builder->inputs[signal] || builder->plan.wired & SIGNAL_BIT(signal))
            continue;
        const bool rests_high = signal == SIGNAL_RES && !builder->hookup->panel->mpu80;
        if (signal == SIGNAL_CL)
            add_oscillator(builder);
        else
            connect(builder->inputs[signal], rests_high ? NET_5V : NET_GROUND, builder->row++);
    }
}

static void add_contrast(struct builder *builder)
{
    struct hookup *hookup = builder->hookup;
    struct pin *negative = builder->supplies[ROLE_NEGATIVE];
    const int32_t row = builder->row, wiper = hookup_new_net(hookup);
    const int32_t low_end = negative ? hookup_new_net(hookup) : NET_GROUND;
    struct part *pot = hookup_add(hookup, PART_POT, COLUMN_ACCESSORY, "10-20k", "contrast pot");
    part_add_pin(pot, "", 0, NET_5V, SIDE_LEFT, row);
    part_add_pin(pot, "", 0, wiper, SIDE_RIGHT, row + 1);
    part_add_pin(pot, "", 0, low_end, negative ? SIDE_RIGHT : SIDE_LEFT, row + 2);
    connect(builder->supplies[ROLE_CONTRAST], wiper, row + 1);
    connect(negative, low_end, row + 2);
    builder->row += 4;
}

static void add_backlight(struct builder *builder)
{
    struct hookup *hookup = builder->hookup;
    const struct panel *panel = hookup->panel;
    if (!builder->supplies[ROLE_ANODE])
        return;
    struct backlight_resistor size = {"? ohms", "backlight; see its datasheet", NULL};
    if (panel->module && !panel->is_other_variant)
        size = panel->module->backlight;
    struct part *resistor =
        hookup_add(hookup, PART_RESISTOR, COLUMN_ACCESSORY, size.value, size.job);
    const int32_t net = hookup_new_net(hookup);
    snprintf(resistor->remark, sizeof resistor->remark, "%s", size.caution ? size.caution : "");
    part_put_between(resistor, NET_5V, net, builder->row);
    connect(builder->supplies[ROLE_ANODE], net, builder->row++);
    connect(builder->supplies[ROLE_CATHODE], NET_GROUND, builder->row++);
}

static void add_inverter_packages(struct builder *builder)
{
    for (int32_t i = 0; i * GATES < builder->gates; i++) {
        struct part *chip = builder->inverters[i];
        builder->row++; /* for its name */
        part_add_pin(chip, "VCC", INVERTER_VCC, NET_5V, SIDE_LEFT, builder->row++);
        for (int32_t gate = builder->gates - i * GATES; gate < GATES; gate++, builder->row++) {
            const char input[] = {(char)('1' + gate), 'A', '\0'}, output[] = {input[0], 'Y', '\0'};
            part_add_pin(chip, input, gates_of_74hct04[gate].input, NET_GROUND, SIDE_LEFT,
                         builder->row);
            part_add_pin(chip, output, gates_of_74hct04[gate].output, NET_OPEN, SIDE_RIGHT,
                         builder->row);
        }
        part_add_pin(chip, "GND", INVERTER_GND, NET_GROUND, SIDE_LEFT, builder->row++);
        builder->row++;
    }
}

/* Returns the row after them. */
static int32_t add_decoupling(struct hookup *hookup, int32_t row)
{
    const int32_t count = hookup->part_count;
    for (const struct part *part = hookup->parts; part < hookup->parts + count; part++) {
        if (part->kind != PART_CHIP && part->kind != PART_MODULE)
            continue;
        struct part *capacitor =
            hookup_add(hookup, PART_CAPACITOR, COLUMN_PULL, "100 nF", "decoupling, ceramic");
        snprintf(capacitor->remark, sizeof capacitor->remark, "close to %s",
                 part->kind == PART_CHIP ? part->reference : "the module");
        part_put_between(capacitor, NET_5V, NET_GROUND, row + 1);
        row += 2;
    }
    return row;
}

void parallel_hookup_build(struct hookup *hookup)
{
    struct builder builder = {hookup, parallel_plan_of(hookup->panel, hookup->wiring), .row = 0};
    add_module_pins(&builder);
    add_power(&builder);
    add_direct_signals(&builder, builder.plan.wired & ~builder.plan.buffered);
    add_buffers(&builder);
    add_inverter_packages(&builder);

    /* From here on, the capacitors have the left half of each row. */
    const int32_t first_free_row = builder.row;
    add_unwired_signals(&builder);
    add_contrast(&builder);
    add_backlight(&builder);
    for (int32_t i = 0; i < hookup->module->pin_count; i++)
        if (hookup->module->pins[i].net == NET_OPEN)
            hookup->module->pins[i].row = builder.row++;
    hookup->row_count = max32(builder.row, add_decoupling(hookup, first_free_row));
    parallel_add_warnings(hookup, &builder.plan);
}
