/* A simulated module with four pins: a chip that speaks I2C, or a PCF8574 in front of one. */
#ifndef LCDKIT_SIM_I2C_MODULE_H
#define LCDKIT_SIM_I2C_MODULE_H

#include "sim/i2c_slave.h"
#include "sim/settings.h"

/* It holds no pointers, so that a test can keep it in a file. `lcd` below is its controller. */
struct i2c_module {
    struct i2c_slave slave;
    bool has_backpack;
    enum backpack backpack;
    uint8_t expander; /* what was last written to the PCF8574 */
};

/* The module is wired as `wiring` says, unless `settings` says otherwise. */
void i2c_module_power_on(struct i2c_module *module, const struct wiring *wiring,
                         const struct sim_settings *settings, struct port *lcd);
/* The levels that the rest of the bus gives the lines. */
void i2c_module_see(struct i2c_module *module, struct port *lcd, bool scl, bool sda, int64_t now,
                    struct violations *violations);
bool i2c_module_is_lit(const struct i2c_module *module);

#endif
