/* What the drivers of the SSD1306 and the SH1106 share. */
#ifndef LCDKIT_DRIVER_OLED_H
#define LCDKIT_DRIVER_OLED_H

#include "driver/driver.h"

enum { OLED_OFF = 0xAE, OLED_ON = 0xAF };

/* Columns of one page, in the frame. */
struct oled_span {
    int32_t page, first, count;
};

void oled_commands(const struct queue *queue, const uint8_t *bytes, size_t size);
#define OLED_SEND(queue, ...)                                                                      \
    oled_commands(queue, (const uint8_t[]){__VA_ARGS__}, sizeof((const uint8_t[]){__VA_ARGS__}))

/* Ends any command that a killed run has left without its arguments. */
void oled_resynchronise(const struct queue *queue);
/* Sets the registers that the two have in common. */
void oled_start(const struct queue *queue, uint8_t usual_contrast);
void oled_write(const struct queue *queue, const struct ram *ram, struct oled_span span);
/*
 * Moves `span`, which starts zeroed, to the next columns that differ. It goes on through a gap of
 * up to `longest_gap` equal bytes, since a new address would cost more. False at the end.
 */
bool oled_next_change(const struct panel *panel, const struct ram *shown, const struct ram *wanted,
                      int32_t longest_gap, struct oled_span *span);

void oled_switch_off(const struct queue *queue);

/* Brings either chip, from any state, to where the commands of an SH1106 address its RAM. */
void oled_use_page_mode(const struct queue *queue, bool is_named_sh1106);

#endif
