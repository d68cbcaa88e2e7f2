#include "hookup/wires.h"

#include "hookup/svg.h"

/* From the end of a pin to a vertical wire, and to the symbol of a rail. */
enum { TRUNK_GAP = 20, COMB_GAP = 8, RAIL_GAP = 22, DOT_RADIUS = 4 };

struct span {
    int32_t low, high; /* empty if low > high */
};

static const struct span nothing = {INT32_MAX, INT32_MIN};

static struct span widened(struct span span, int32_t value)
{
    return (struct span){min32(span.low, value), max32(span.high, value)};
}

/* The pins of a net: their rows, and the ends of those that point right. */
struct extent {
    struct span rows, sources;
};

static struct extent extent_of(const struct hookup *hookup, int32_t net)
{
    struct extent extent = {nothing, nothing};
    for (const struct part *part = hookup->parts; part < hookup->parts + hookup->part_count; part++)
        for (const struct pin *pin = NULL; (pin = part_pin_on(part, net, pin));) {
            extent.rows = widened(extent.rows, pin->row);
            if (pin->side == SIDE_RIGHT)
                extent.sources = widened(extent.sources, pin_x(pin));
        }
    return extent;
}

static struct span ends_on_row(const struct hookup *hookup, int32_t net, int32_t row)
{
    struct span ends = nothing;
    for (const struct part *part = hookup->parts; part < hookup->parts + hookup->part_count; part++)
        for (const struct pin *pin = NULL; (pin = part_pin_on(part, net, pin));)
            ends = pin->row == row ? widened(ends, pin_x(pin)) : ends;
    return ends;
}

static void draw_net(const struct schematic *schematic, int32_t net)
{
    const struct extent extent = extent_of(schematic->hookup, net);
    const struct span rows = extent.rows;
    const int32_t trunk = extent.sources.high + TRUNK_GAP;
    svg_begin_group(schematic->out, "");
    if (rows.low < rows.high)
        svg_line(schematic->out, "wire", trunk, row_y(schematic, rows.low), trunk,
                 row_y(schematic, rows.high));
    for (int32_t row = rows.low; row <= rows.high; row++) {
        struct span ends = ends_on_row(schematic->hookup, net, row);
        if (ends.low > ends.high)
            continue;
        const int32_t y = row_y(schematic, row);
        ends = widened(ends, trunk);
        svg_line(schematic->out, "wire", ends.low, y, ends.high, y);
        if ((ends.low < trunk) + (ends.high > trunk) + (row > rows.low) + (row < rows.high) > 2)
            svg_circle(schematic->out, "dot", trunk, y, DOT_RADIUS);
    }
    svg_end_group(schematic->out);
}

static const char *rail_label(int32_t net)
{
    return net == NET_GROUND ? "GND" : net == NET_5V ? "+5 V" : "+3.3 V";
}

/* The pin of `part` on the same rail and at this place, or NULL. */
static const struct pin *rail_pin_at(const struct part *part, int32_t net, enum side side,
                                     int32_t row)
{
    const struct pin *pin = part_pin_on(part, net, NULL);
    while (pin && (pin->side != side || pin->row != row))
        pin = part_pin_on(part, net, pin);
    return pin;
}

/* Whether a rail of the host runs straight to this pin. */
static bool faces_host(const struct hookup *hookup, const struct pin *pin)
{
    return pin->side == SIDE_LEFT && rail_pin_at(hookup->host_part, pin->net, SIDE_RIGHT, pin->row);
}

static const struct pin *pin_facing(const struct hookup *hookup, const struct pin *of_host)
{
    const struct pin *pin = NULL;
    for (int32_t i = 0; !pin && i < hookup->part_count; i++)
        pin = rail_pin_at(&hookup->parts[i], of_host->net, SIDE_LEFT, of_host->row);
    return pin;
}

static void draw_rail_wire(const struct schematic *schematic, const struct pin *from,
                           const struct pin *to)
{
    const int32_t y = row_y(schematic, from->row);
    svg_line(schematic->out, "wire", pin_x(from), y, pin_x(to), y);
    svg_text(schematic->out, "rail small bold", pin_x(from) + TRUNK_GAP, y - BASELINE, "%s",
             rail_label(from->net));
}

/* Neighbouring pins on one rail share a symbol, which stands at the last of them. */
static void draw_rail_symbol(const struct schematic *schematic, const struct pin *pin)
{
    static const char *const shapes[2][2] = {
        {"v-5l-9 5l9 5z", "v-5l9 5l-9 5z"},
        {"v-7v14m-4-11v8m-4-5v2", "v-7v14m4-11v8m4-5v2"},
    };
    const bool is_left = pin->side == SIDE_LEFT;
    const int32_t way = is_left ? -1 : 1, x = pin_x(pin), y = row_y(schematic, pin->row);
    const int32_t comb = x + way * COMB_GAP, symbol = x + way * RAIL_GAP;
    const bool follows = rail_pin_at(pin->part, pin->net, pin->side, pin->row - 1);
    const bool is_last = !rail_pin_at(pin->part, pin->net, pin->side, pin->row + 1);
    svg_line(schematic->out, "wire", x, y, is_last ? symbol : comb, y);
    if (follows) {
        svg_line(schematic->out, "wire", comb, y - ROW_PITCH, comb, y);
        svg_circle(schematic->out, "dot", comb, y, DOT_RADIUS - 1);
    }
    if (!is_last)
        return;
    svg_path(schematic->out, "", symbol, y, shapes[pin->net == NET_GROUND][pin->side]);
    svg_text(schematic->out, is_left ? "rail small bold end" : "rail small bold", symbol + way * 13,
             y + BASELINE, "%s", rail_label(pin->net));
}

static void draw_rail_pin(const struct schematic *schematic, const struct pin *pin)
{
    const struct hookup *hookup = schematic->hookup;
    const struct pin *facing = pin->part == hookup->host_part ? pin_facing(hookup, pin) : NULL;
    svg_begin_group(schematic->out, pin->net == NET_GROUND ? "ground" : "supply");
    if (facing)
        draw_rail_wire(schematic, pin, facing);
    else
        draw_rail_symbol(schematic, pin);
    svg_end_group(schematic->out);
}

void draw_wires(const struct schematic *schematic)
{
    const struct hookup *hookup = schematic->hookup;
    for (int32_t net = FIRST_WIRE_NET; net < hookup->net_count; net++)
        draw_net(schematic, net);
    for (const struct part *part = hookup->parts; part < hookup->parts + hookup->part_count; part++)
        for (const struct pin *pin = part->pins; pin < part->pins + part->pin_count; pin++)
            if (is_rail(pin->net) && !faces_host(hookup, pin))
                draw_rail_pin(schematic, pin);
}
