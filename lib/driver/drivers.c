/* The controllers that can be driven. */
#include <string.h>

#include "driver/driver.h"

const struct driver *driver_for(const struct panel *panel)
{
    static const struct driver *const drivers[] = {&sed1520_driver, &lc7981_driver, &hd44780_driver,
                                                   &ssd1306_driver, &sh1106_driver};
    for (size_t i = 0; i < COUNT_OF(drivers); i++)
        if (strcmp(drivers[i]->controller, panel->controller->name) == 0)
            return drivers[i];
    return NULL;
}
