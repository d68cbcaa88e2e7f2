#include "hookup/symbols.h"

#include "hookup/svg.h"

/* The bodies of a column, and the length of their pins. The gaps between the columns have room for
 * a vertical wire and for the symbol of a rail. */
static const struct place {
    int32_t left, width, lead;
} places[] = {
    [COLUMN_HOST] = {PAGE_MARGIN, 130, 30}, [COLUMN_PULL] = {244, 92, 12},
    [COLUMN_SERIES] = {290, 92, 12},        [COLUMN_BUFFER] = {510, 110, 30},
    [COLUMN_ACCESSORY] = {712, 92, 12},     [COLUMN_MODULE] = {920, 150, 30},
};

enum { BOX_OVERHANG = 14, INSET = 8, RESISTOR_HEIGHT = 18 };

int32_t row_y(const struct schematic *schematic, int32_t row)
{
    return schematic->top + row * ROW_PITCH;
}

int32_t pin_x(const struct pin *pin)
{
    const struct place *place = &places[pin->part->column];
    return pin->side == SIDE_LEFT ? place->left - place->lead
                                  : place->left + place->width + place->lead;
}

static int32_t middle_x(const struct part *part)
{
    return places[part->column].left + places[part->column].width / 2;
}

/* The line from the end of a pin to the body, at `x`. Leaves the pin's group open. */
static void begin_pin(const struct schematic *schematic, const struct pin *pin, int32_t x)
{
    const int32_t y = row_y(schematic, pin->row), end = pin_x(pin);
    svg_begin_group(schematic->out, "pin");
    svg_line(schematic->out, "", end, y, x, y);
    if (pin->number)
        svg_text(schematic->out, "number small middle", (end + x) / 2, y - BASELINE, "%d",
                 pin->number);
    if (pin->net == NET_OPEN)
        svg_path(schematic->out, "open", end, y, "m-4-4l8 8m0-8l-8 8");
}

/* The two pins of a part whose body reaches `reach` to each side of the middle. */
static void draw_leads(const struct schematic *schematic, const struct part *part, int32_t reach)
{
    for (int32_t i = 0; i < 2; i++) {
        begin_pin(schematic, &part->pins[i], middle_x(part) + (i ? reach : -reach));
        svg_end_group(schematic->out);
    }
}

static void draw_pin_name(const struct schematic *schematic, const struct pin *pin, int32_t y)
{
    const struct place *place = &places[pin->part->column];
    const int32_t left = place->left + INSET, right = place->left + place->width - INSET;
    const bool is_left = pin->side == SIDE_LEFT;
    svg_text(schematic->out, is_left ? "name" : "name end", is_left ? left : right, y, "%s",
             pin->name);
    if (*pin->alias)
        svg_text(schematic->out, is_left ? "small faint end" : "small faint",
                 is_left ? right : left, y, "%s", pin->alias);
}

static void draw_box(const struct schematic *schematic, const struct part *part)
{
    const struct place *place = &places[part->column];
    int32_t first = INT32_MAX, last = 0;
    for (int32_t i = 0; i < part->pin_count; i++) {
        first = min32(first, part->pins[i].row);
        last = max32(last, part->pins[i].row);
    }
    const int32_t top = row_y(schematic, first) - BOX_OVERHANG;
    svg_rect(schematic->out, "body", place->left, top, place->width,
             (last - first) * ROW_PITCH + 2 * BOX_OVERHANG);
    svg_text(schematic->out, "label bold middle", middle_x(part), top - 6, "%s%s%s",
             part->reference, *part->reference ? " " : "", part->value);
    for (const struct pin *pin = part->pins; pin < part->pins + part->pin_count; pin++) {
        const int32_t y = row_y(schematic, pin->row);
        begin_pin(schematic, pin, place->left + (pin->side == SIDE_LEFT ? 0 : place->width));
        draw_pin_name(schematic, pin, y + BASELINE);
        if (part->kind == PART_MODULE && pin->number == 1)
            svg_rect(schematic->out, "first solid", place->left - 4, y - 4, 8, 8);
        svg_end_group(schematic->out);
    }
}

static void draw_resistor(const struct schematic *schematic, const struct part *part)
{
    const struct place *place = &places[part->column];
    const int32_t y = row_y(schematic, part->pins[0].row);
    svg_rect(schematic->out, "body", place->left, y - RESISTOR_HEIGHT / 2, place->width,
             RESISTOR_HEIGHT);
    svg_text(schematic->out, "label small middle", middle_x(part), y + BASELINE, "%s %s",
             part->reference, part->value);
    if (*part->remark)
        svg_text(schematic->out, "small bold alert middle", middle_x(part), y - RESISTOR_HEIGHT + 4,
                 "%s", part->remark);
    draw_leads(schematic, part, place->width / 2);
}

static void draw_capacitor(const struct schematic *schematic, const struct part *part)
{
    const int32_t x = middle_x(part), y = row_y(schematic, part->pins[0].row);
    svg_path(schematic->out, "", x, y, "m-3-9v18m6 0v-18");
    svg_text(schematic->out, "label small middle", x, y - 14, "%s %s", part->reference,
             part->value);
    svg_text(schematic->out, "small faint", x + 136, y + BASELINE, "%s", part->remark);
    draw_leads(schematic, part, 3);
}

static void draw_gate(const struct schematic *schematic, const struct part *part)
{
    const int32_t x = middle_x(part), y = row_y(schematic, part->pins[0].row);
    svg_path(schematic->out, "body", x - 20, y, "v-10l34 10l-34 10z");
    svg_circle(schematic->out, "body", x + 17, y, 3);
    svg_text(schematic->out, "label small", x - 18, y + BASELINE, "%s", part->reference);
    draw_leads(schematic, part, 20);
}

/* It stands upright, with its wiper as an arrow from the right. */
static void draw_pot(const struct schematic *schematic, const struct part *part)
{
    const int32_t x = middle_x(part) + 10, y = row_y(schematic, part->pins[1].row);
    svg_rect(schematic->out, "body", x - 8, y - 16, 16, 32);
    svg_path(schematic->out, "", x, y - ROW_PITCH, "v8m0 32v8");
    svg_path(schematic->out, "solid", x + 9, y, "l9-4v8z");
    svg_text(schematic->out, "label small end", x - 14, y + BASELINE, "%s %s", part->reference,
             part->value);
    for (int32_t i = 0; i < part->pin_count; i++) {
        begin_pin(schematic, &part->pins[i], i == 1 ? x + 18 : x);
        svg_end_group(schematic->out);
    }
}

void draw_part(const struct schematic *schematic, const struct part *part)
{
    static void (*const symbols[])(const struct schematic *, const struct part *) = {
        [PART_HOST] = draw_box,           [PART_MODULE] = draw_box,        [PART_CHIP] = draw_box,
        [PART_GATE] = draw_gate,          [PART_RESISTOR] = draw_resistor, [PART_POT] = draw_pot,
        [PART_CAPACITOR] = draw_capacitor};
    svg_begin_group(schematic->out, "part");
    symbols[part->kind](schematic, part);
    svg_end_group(schematic->out);
}
