#include "hookup/table.h"

#include <string.h>

enum { WIDTH = 79, PARTS_INDENT = 19, HOST_COLUMN = 18 };

static const char *rail_name(int32_t net)
{
    return net == NET_GROUND ? "ground" : net == NET_5V ? "+5 V" : "+3.3 V";
}

static void add_chip_pin(struct buffer *out, const struct pin *pin)
{
    if (pin->number)
        buffer_printf(out, "%s pin %d", pin->part->reference, pin->number);
    else
        buffer_printf(out, "%s %s", pin->part->reference, pin->name);
}

/* The pin of a chip that is on `net`, or NULL. */
static const struct pin *chip_pin_on(const struct hookup *hookup, int32_t net)
{
    for (const struct part *part = hookup->parts; part < hookup->parts + hookup->part_count; part++)
        if (part->kind == PART_CHIP && part_pin_on(part, net, NULL))
            return part_pin_on(part, net, NULL);
    return NULL;
}

/* The way from a module's input back to the adapter, part by part. */
static void add_path(struct buffer *out, const struct hookup *hookup, int32_t net)
{
    const char *to = "";
    for (const struct pin *pin; (pin = hookup_source_of(hookup, net)); net = pin->from->net) {
        if (pin->part->kind == PART_RESISTOR) {
            buffer_printf(out, " through %s", pin->part->reference);
            continue;
        }
        buffer_text(out, to);
        add_chip_pin(out, pin);
        buffer_text(out, "; ");
        add_chip_pin(out, pin->from);
        to = " to ";
    }
    const struct pin *end = part_pin_on(hookup->host_part, net, NULL);
    if (end)
        buffer_printf(out, "%s%s (%s)%s", to, end->name, end->alias,
                      end->is_inverted ? ", inverted" : "");
    else
        buffer_printf(out, "a 2 kHz square wave from outside (%s)",
                      chip_pin_on(hookup, net)->part->reference);
}

static void add_module_row(struct buffer *out, const struct hookup *hookup, const struct pin *pin)
{
    if (pin->number)
        buffer_printf(out, "%3d", pin->number);
    else
        buffer_printf(out, "%3s", "?");
    buffer_printf(out, "  %-8s%-8s", pin->number || pin->supply ? pin->name : "", pin->alias);
    if (pin->supply)
        buffer_text(out, pin->supply);
    else if (pin->net < FIRST_WIRE_NET)
        buffer_text(out, pin->net == NET_OPEN ? "leave open" : rail_name(pin->net));
    else
        add_path(out, hookup, pin->net);
    buffer_text(out, "\n");
}

/* Names a net by its best-known pin, apart from those of `own`. */
static void add_net(struct buffer *out, const struct hookup *hookup, int32_t net,
                    const struct part *own)
{
    if (is_rail(net)) {
        buffer_text(out, rail_name(net));
        return;
    }
    const struct pin *pin = NULL;
    for (int32_t i = 0; !pin; i++)
        pin = &hookup->parts[i] == own ? NULL : part_pin_on(&hookup->parts[i], net, NULL);
    if (pin->part->kind == PART_HOST)
        buffer_text(out, pin->name);
    else if (pin->part->kind == PART_MODULE)
        buffer_printf(out, "the module's %s", pin->name);
    else if (pin->number)
        add_chip_pin(out, pin);
    else
        buffer_text(out, pin->part->reference);
}

/* Whether a row of the module's pins has this pin already. */
static bool is_on_path(const struct hookup *hookup, const struct pin *pin)
{
    for (int32_t i = 0; i < hookup->module->pin_count; i++) {
        int32_t net = hookup->module->pins[i].net;
        for (const struct pin *step;
             net >= FIRST_WIRE_NET && (step = hookup_source_of(hookup, net)); net = step->from->net)
            if (step == pin || step->from == pin)
                return true;
    }
    return false;
}

/* As "pins 9, 19 (/OE) to ground", for all pins on the net of `first`. A channel needs no name. */
static void add_chip_net(struct buffer *out, const struct hookup *hookup, const struct pin *first)
{
    const struct part *chip = first->part;
    if (first->number)
        buffer_text(out, part_pin_on(chip, first->net, first) ? "pins " : "pin ");
    for (const struct pin *pin = first; pin; pin = part_pin_on(chip, first->net, pin)) {
        buffer_text(out, pin == first ? "" : ", ");
        if (!pin->number)
            buffer_text(out, pin->name);
        else if (strpbrk(pin->name, "12345678"))
            buffer_printf(out, "%d", pin->number);
        else
            buffer_printf(out, "%d (%s)", pin->number, pin->name);
    }
    buffer_text(out, first->net == NET_OPEN ? " open" : " to ");
    if (first->net != NET_OPEN)
        add_net(out, hookup, first->net, chip);
}

static void add_chip_rows(struct buffer *out, const struct hookup *hookup, const struct part *chip)
{
    for (const struct pin *pin = chip->pins; pin < chip->pins + chip->pin_count; pin++) {
        if (part_pin_on(chip, pin->net, NULL) != pin || is_on_path(hookup, pin))
            continue;
        buffer_printf(out, "%*s", pin == chip->pins ? 0 : PARTS_INDENT, "");
        add_chip_net(out, hookup, pin);
        buffer_text(out, "\n");
    }
}

static void add_part_rows(struct buffer *out, const struct hookup *hookup, const struct part *part)
{
    buffer_printf(out, "%-6s%-13s", part->reference, part->value);
    if (part->kind == PART_CHIP) {
        add_chip_rows(out, hookup, part);
        return;
    }
    add_net(out, hookup, part->pins[0].net, part);
    buffer_text(out, " to ");
    add_net(out, hookup, part->pins[part->pin_count - 1].net, part);
    if (part->kind == PART_POT) {
        buffer_text(out, "; wiper to ");
        add_net(out, hookup, part->pins[1].net, part);
    }
    if (*part->remark)
        buffer_printf(out, " (%s)", part->remark);
    buffer_text(out, "\n");
}

void table_of_pins(const struct hookup *hookup, struct buffer *out)
{
    static const enum part_kind kinds[] = {PART_CHIP, PART_RESISTOR, PART_POT, PART_CAPACITOR};
    buffer_printf(out, "%3s  %-8s%-8s%s\n", "PIN", "NAME", "SIGNAL", "CONNECT TO");
    for (int32_t i = 0; i < hookup->module->pin_count; i++)
        add_module_row(out, hookup, &hookup->module->pins[i]);
    buffer_printf(out, "\n%-6s%-13s%s\n", "PART", "VALUE", "CONNECT");
    for (size_t kind = 0; kind < COUNT_OF(kinds); kind++)
        for (int32_t i = 0; i < hookup->part_count; i++)
            if (hookup->parts[i].kind == kinds[kind])
                add_part_rows(out, hookup, &hookup->parts[i]);
}

static void add_host_pins(struct buffer *out, const struct hookup *hookup, int32_t net)
{
    const struct pin *through = hookup_source_of(hookup, net);
    net = through ? through->from->net : net;
    const struct pin *first = part_pin_on(hookup->host_part, net, NULL);
    for (const struct pin *pin = first; pin; pin = part_pin_on(hookup->host_part, net, pin)) {
        const char *name = is_rail(net) ? rail_name(net) : pin->name;
        buffer_printf(out, "%s%s", pin == first ? "" : " joined to ", name + (*name == '+'));
        if (pin->number)
            buffer_printf(out, " (pin %d)", pin->number);
    }
    if (through)
        buffer_printf(out, ", through a %s", through->part->value);
}

static void add_shifter_rows(struct buffer *out, const struct hookup *hookup,
                             const struct part *shifter)
{
    buffer_printf(out, "\nThe %s, for a %s:\n", shifter->value, host_name(hookup->host));
    for (const struct pin *pin = shifter->pins; pin < shifter->pins + shifter->pin_count; pin++) {
        buffer_printf(out, "%-5s", pin->name);
        if (part_pin_on(hookup->host_part, pin->net, NULL))
            add_host_pins(out, hookup, pin->net);
        else
            add_net(out, hookup, pin->net, shifter);
        buffer_text(out, "\n");
    }
}

void table_of_hosts(const struct hookup *adapter, const struct hookup *board, struct buffer *out)
{
    buffer_printf(out, "%-5s%-*s%s\n", "PIN", adapter ? HOST_COLUMN : 0,
                  adapter ? host_name(adapter->host) : "",
                  board->host.is_raspberry_pi ? "RASPBERRY PI (-d " RASPBERRY_PI_BUS ")"
                                              : "LINUX BOARD");
    for (int32_t i = 0; i < board->module->pin_count; i++) {
        buffer_printf(out, "%-5s", board->module->pins[i].name);
        if (adapter) {
            const size_t start = out->size;
            add_host_pins(out, adapter, adapter->module->pins[i].net);
            buffer_printf(out, "%*s", HOST_COLUMN - (int)(out->size - start), "");
        }
        add_host_pins(out, board, board->module->pins[i].net);
        buffer_text(out, "\n");
    }
    for (int32_t i = 0; i < board->part_count; i++)
        if (board->parts[i].kind == PART_CHIP)
            add_shifter_rows(out, board, &board->parts[i]);
}

void table_add_guide(const struct hookup *hookup,
                     void (*add_table)(const struct hookup *hookup, struct buffer *out),
                     struct buffer *out)
{
    hookup_add_title(hookup, out);
    buffer_text(out, "\n\n");
    if (hookup->obstacle.status != LCDKIT_OK) {
        buffer_wrap(out, hookup->obstacle.message, "* Do not build this: ", "  ", WIDTH);
        buffer_text(out, "\n");
    }
    if (hookup->caveat.size) {
        buffer_wrap(out, buffer_string(&hookup->caveat), "* ", "  ", WIDTH);
        buffer_text(out, "\n");
    }
    add_table(hookup, out);
    buffer_text(out, "\n");
    hookup_wrap_warnings(hookup, WIDTH, out);
}
