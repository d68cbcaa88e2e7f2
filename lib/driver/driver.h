/* A controller's driver: RAM images in, bus cycles out. It does no I/O. */
#ifndef DRIVER_DRIVER_H
#define DRIVER_DRIVER_H

#include "bus/cycles.h"
#include "driver/ram.h"

/* Where a driver's cycles go. */
struct queue {
    const struct panel *panel;
    bool four_bit;
    struct cycles *cycles;
    int32_t contrast; /* of an OLED; negative for the usual one */
};

struct driver {
    const char *controller; /* its name */
    struct bus_timing timing;
    bool command_rs;      /* the level of RS for commands and status */
    bool echoes_writes;   /* past the end of RAM, a data read gives the byte last written */
    bool reset_picks_bus; /* the level of RES chooses between the 68 and the 80 bus */
    /* Sets the registers, from any state, without blanking the glass. */
    void (*start)(const struct queue *queue, const struct ram *wanted);
    /* Brings the panel and `shown` to `wanted`, which has its size. If `all`, trusts nothing. */
    void (*update)(const struct queue *queue, struct ram *shown, const struct ram *wanted,
                   bool all);
    /* Reads what `shown` says the panel holds, with that as the expected values. NULL if it cannot
     * be read. */
    void (*read_back)(const struct queue *queue, const struct ram *shown);
    /* From any state. It is then safe to stop the panel's clock. */
    void (*switch_off)(const struct queue *queue);
    /*
     * After `start`, reads values that the chip works out itself. Unlike RAM, which gives back what
     * it was given, these differ if any data wires are crossed. NULL for a chip that has none.
     */
    void (*prove)(const struct queue *queue);
};

extern const struct driver sed1520_driver, lc7981_driver, hd44780_driver, ssd1306_driver,
    sh1106_driver;

/* NULL for a panel that is only converted for. */
const struct driver *driver_for(const struct panel *panel);

#endif
