/* The SSD1306 and the SH1106, from the bytes of an I2C message on. Like every model, from the
 * datasheets alone. */
#ifndef LCDKIT_SIM_MODEL_OLED_H
#define LCDKIT_SIM_MODEL_OLED_H

#include "sim/port.h"

enum { OLED_PAGES = 8, OLED_COLUMNS = 132 };

/* It holds no pointers, so that a test can keep it in a file. */
struct oled {
    bool is_sh1106;
    uint8_t ram[OLED_PAGES][OLED_COLUMNS];
    uint8_t page, column;

    bool is_on, has_pump, is_inverted, is_all_lit, reverses_columns, reverses_rows;
    uint8_t start_line, offset, rows, com_pins, contrast;

    /* SSD1306 */
    uint8_t mode, first_column, last_column, first_page, last_page;
    bool is_scrolling;
    /* SH1106 */
    uint8_t latch; /* what the next read of RAM gives */
    bool modifies; /* read-modify-write: a read does not move the column */
    uint8_t column_before_modifying;

    /* The message, and the command, that are being received. */
    bool wants_control_byte, has_one_byte, is_data;
    uint8_t command[7];
    uint8_t received;

    /* Commands that the datasheet does not list. Real chips pass over them, so they are no
     * violations. */
    uint32_t oddities;
};

#endif
