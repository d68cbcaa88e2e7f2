#include "sim/board.h"

#include <stdlib.h>
#include <string.h>

const struct wires *board_wires(const struct board *board)
{
    static const struct wires *const buses[] = {
        [BUS_PARALLEL] = &parallel_wires, [BUS_I2C] = &i2c_wires};
    _Static_assert(COUNT_OF(buses) == BUS_COUNT, "each bus needs a row");
    return buses[board->wiring.bus];
}

static const struct model *model_named(const char *controller)
{
    static const struct model *const models[] = {&sed1520_model, &lc7981_model, &hd44780_model,
                                                 &ssd1306_model, &sh1106_model};
    for (size_t i = 0; i < COUNT_OF(models); i++)
        if (strcmp(models[i]->controller, controller) == 0)
            return models[i];
    return NULL;
}

bool board_init(struct board *board, const struct panel *panel, const struct wiring *wiring,
                const struct sim_settings *settings, lcdkit_error *err)
{
    const struct model *model =
        model_named(settings->oled ? settings->oled : panel->controller->name);
    *board =
        (struct board){.panel = *panel, .wiring = *wiring, .settings = *settings, .clock_edge = -1};
    if (!model)
        return fail_usage(err, "the %s is not simulated", panel->controller->name);
    for (int32_t chip = 0; chip < panel->chips; chip++) {
        struct port *port = &board->ports[chip];
        *port = (struct port){.model = model,
                              .chip = allocate(1, model->size, err),
                              .violations = &board->violations,
                              .has_reset = panel->has_reset};
        if (!port->chip)
            return false;
        if (model->fit)
            model->fit(port->chip, panel);
    }
    board_wires(board)->power_on(board);
    return true;
}

void board_free(struct board *board)
{
    for (int32_t chip = 0; chip < MAX_CHIPS; chip++) {
        free(board->ports[chip].chip);
        board->ports[chip].chip = NULL;
    }
}

void board_set_pins(struct board *board, int64_t now, uint16_t levels, uint16_t outputs)
{
    board_wires(board)->set_pins(board, now, levels, outputs);
}

uint16_t board_sample(struct board *board, int64_t now)
{
    return board_wires(board)->sample(board, now);
}

void board_finish(struct board *board, int64_t now)
{
    board_wires(board)->finish(board, now);
}

bool board_draw(const struct board *board, struct bitmap *glass, lcdkit_error *err)
{
    if (!bitmap_init(glass, board->panel.width, board->panel.height, err))
        return false;
    for (int32_t chip = 0; chip < MAX_CHIPS; chip++) {
        const struct port *port = &board->ports[chip];
        if (board_has_chip(board, chip))
            port->model->draw(port->chip, &board->panel, chip, glass);
    }
    return true;
}
