/* The I2C bus: cycles as messages for an OLED, or for a PCF8574 in front of an HD44780. */
#ifndef LCDKIT_BUS_I2C_LINK_H
#define LCDKIT_BUS_I2C_LINK_H

#include "bus/i2c_master.h"

/* Set the first group, and then start the link. End with i2c_link_free(). */
struct i2c_link {
    struct link link;
    struct i2c_master *master;
    bool wants_backlight;
    void (*tap)(void *context, const struct i2c_batch *batch); /* sees all that has been sent */
    void *tap_context;

    uint8_t address; /* 0 until the first cycles have looked for the panel */
    struct i2c_batch batch;
    bool is_lit;
    uint8_t port;    /* of a backpack */
    bool knows_port; /* so it need not be read first */
};

extern const struct link_type i2c_link_type;

/* Clears the bus and finds the panel. `bus->address` stays 0 if nothing answers. */
bool i2c_link_find(struct i2c_link *bus, lcdkit_error *err);
/* Reads one byte, which writes nothing. A device that a driver of the kernel holds is not asked. */
bool i2c_link_read_at(struct i2c_link *bus, uint8_t address, bool *answers, uint8_t *byte,
                      lcdkit_error *err);
/* Whether a backpack's backlight pin is pulled low, as by a transistor that a high turns on. */
bool i2c_link_sense_light(struct i2c_link *bus, bool *is_pulled_low, lcdkit_error *err);
void i2c_link_free(struct i2c_link *bus);

#endif
