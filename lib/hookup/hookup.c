#include "hookup/hookup.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct hookup *hookup_new(const struct panel *panel, const struct wiring *wiring, struct host host,
                          lcdkit_error *err)
{
    struct hookup *hookup = allocate(1, sizeof *hookup, err);
    if (!hookup)
        return NULL;
    hookup->panel = panel;
    hookup->wiring = wiring;
    hookup->host = host;
    hookup->net_count = FIRST_WIRE_NET;
    hookup->host_part = hookup_add(hookup, PART_HOST, COLUMN_HOST, host_name(host), NULL);
    hookup->module = hookup_add(hookup, PART_MODULE, COLUMN_MODULE,
                                panel->module ? panel->module->part : panel->name, NULL);
    if (host.adapter)
        wiring_check(wiring, panel, host.adapter, &hookup->obstacle);
    return hookup;
}

void hookup_free(struct hookup *hookup)
{
    if (!hookup)
        return;
    buffer_free(&hookup->caveat);
    buffer_free(&hookup->warnings);
    free(hookup);
}

int32_t hookup_new_net(struct hookup *hookup)
{
    return hookup->net_count++;
}

struct part *hookup_add(struct hookup *hookup, enum part_kind kind, enum column column,
                        const char *value, const char *job)
{
    static const char *const prefixes[] = {
        [PART_CHIP] = "U", [PART_RESISTOR] = "R", [PART_POT] = "RV", [PART_CAPACITOR] = "C"};
    uint8_t number = 1;
    for (int32_t i = 0; i < hookup->part_count; i++)
        if (hookup->parts[i].kind == kind)
            number++;
    struct part *part = &hookup->parts[hookup->part_count++];
    *part = (struct part){.kind = kind, .column = column, .job = job};
    if (prefixes[kind])
        snprintf(part->reference, sizeof part->reference, "%s%d", prefixes[kind], number);
    snprintf(part->value, sizeof part->value, "%s", value);
    return part;
}

struct pin *part_add_pin(struct part *part, const char *name, int32_t number, int32_t net,
                         enum side side, int32_t row)
{
    struct pin *pin = &part->pins[part->pin_count++];
    *pin = (struct pin){.part = part, .number = number, .net = net, .side = side, .row = row};
    snprintf(pin->name, sizeof pin->name, "%s", name);
    return pin;
}

void part_put_between(struct part *part, int32_t left_net, int32_t right_net, int32_t row)
{
    part_add_pin(part, "", 0, left_net, SIDE_LEFT, row);
    part_add_pin(part, "", 0, right_net, SIDE_RIGHT, row);
}

void hookup_add_adapter_pin(struct hookup *hookup, uint16_t bit, int32_t net, int32_t row)
{
    const int32_t index = count_bits(bit - 1U);
    struct pin *pin = part_add_pin(hookup->host_part, pin_name(bit), 0, net, SIDE_RIGHT, row);
    pin->is_inverted = hookup->wiring->inverted & bit;
    snprintf(pin->alias, sizeof pin->alias, "%c%cBUS%d", hookup->host.is_channel_b ? 'B' : 'A',
             index < 8 ? 'D' : 'C', index % 8);
}

void hookup_warn(struct hookup *hookup, const char *format, ...)
{
    char text[512];
    va_list args;
    va_start(args, format);
    vsnprintf(text, sizeof text, format, args);
    va_end(args);
    buffer_printf(&hookup->warnings, "%s\n", text);
}

void hookup_wrap_warnings(const struct hookup *hookup, size_t width, struct buffer *out)
{
    struct buffer line = {0};
    for (const char *at = buffer_string(&hookup->warnings); *at; at += strcspn(at, "\n") + 1) {
        buffer_truncate(&line, 0);
        buffer_add(&line, at, strcspn(at, "\n"));
        buffer_wrap(out, buffer_string(&line), "* ", "  ", width);
    }
    out->failed |= line.failed || hookup->warnings.failed || hookup->caveat.failed;
    buffer_free(&line);
}

void hookup_add_title(const struct hookup *hookup, struct buffer *out)
{
    const struct panel *panel = hookup->panel;
    buffer_printf(out, "%s (%s)", panel->name,
                  panel->module ? panel->module->chips : panel->controller->name);
    if (hookup->wiring->has_backpack)
        buffer_text(out, " with an I2C backpack");
}

const struct pin *part_pin_on(const struct part *part, int32_t net, const struct pin *after)
{
    for (const struct pin *pin = after ? after + 1 : part->pins; pin < part->pins + part->pin_count;
         pin++)
        if (pin->net == net)
            return pin;
    return NULL;
}

const struct pin *hookup_source_of(const struct hookup *hookup, int32_t net)
{
    for (int32_t i = 0; i < hookup->part_count; i++) {
        const struct pin *pin = part_pin_on(&hookup->parts[i], net, NULL);
        if (pin && pin->from)
            return pin;
    }
    return NULL;
}
