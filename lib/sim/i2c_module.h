/* A simulated module with four pins: an OLED, or a PCF8574 in front of an HD44780. */
#ifndef LCDKIT_SIM_I2C_MODULE_H
#define LCDKIT_SIM_I2C_MODULE_H

#include "sim/i2c_slave.h"
#include "sim/model_oled.h"
#include "sim/settings.h"

/* It holds no pointers, so that a test can keep it in a file. */
struct i2c_module {
    struct i2c_slave slave;
    bool has_backpack;
    struct oled oled;
    enum backpack backpack;
    uint8_t expander; /* what was last written to the PCF8574 */
};

/* The module is wired as `wiring` says, unless `settings` says otherwise. `lcd` is behind a
 * backpack. */
void i2c_module_power_on(struct i2c_module *module, const struct panel *panel,
                         const struct wiring *wiring, const struct sim_settings *settings,
                         struct port *lcd);
/* The levels that the rest of the bus gives the lines. */
void i2c_module_see(struct i2c_module *module, struct port *lcd, bool scl, bool sda, int64_t now,
                    struct violations *violations);
bool i2c_module_is_lit(const struct i2c_module *module);

#endif
