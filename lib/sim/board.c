#include "sim/board.h"

#include <stdlib.h>
#include <string.h>

static const struct wires *wires_of(const struct board *board)
{
    return board->wiring.bus == BUS_I2C ? &i2c_wires : &parallel_wires;
}

static const struct model *model_for(const struct panel *panel)
{
    static const struct model *const models[] = {&sed1520_model, &lc7981_model, &hd44780_model};
    for (size_t i = 0; i < COUNT_OF(models); i++)
        if (strcmp(models[i]->controller, panel->controller->name) == 0)
            return models[i];
    return NULL;
}

bool board_init(struct board *board, const struct panel *panel, const struct wiring *wiring,
                const struct sim_settings *settings, lcdkit_error *err)
{
    const struct model *model = model_for(panel);
    *board =
        (struct board){.panel = *panel, .wiring = *wiring, .settings = *settings, .clock_edge = -1};
    if (!model && !panel_can(panel, DRIVES_OLED))
        return fail_usage(err, "the %s is not simulated", panel->controller->name);
    for (int32_t chip = 0; model && chip < panel->chips; chip++) {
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
    wires_of(board)->power_on(board);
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
    wires_of(board)->set_pins(board, now, levels, outputs);
}

uint16_t board_sample(struct board *board, int64_t now)
{
    return wires_of(board)->sample(board, now);
}

void board_finish(struct board *board, int64_t now)
{
    wires_of(board)->finish(board, now);
}

bool board_draw(const struct board *board, struct bitmap *glass, lcdkit_error *err)
{
    if (!bitmap_init(glass, board->panel.width, board->panel.height, err))
        return false;
    for (int32_t chip = 0; chip < MAX_CHIPS; chip++) {
        const struct port *port = &board->ports[chip];
        if (board_has_chip(board, chip) && port->model)
            port->model->draw(port->chip, &board->panel, chip, glass);
        else if (board_has_chip(board, chip))
            oled_draw(&board->i2c.oled, &board->panel, glass);
    }
    return true;
}
