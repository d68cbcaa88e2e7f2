#include "driver/oled.h"

enum command {
    START_LINE = 0x40,
    CONTRAST = 0x81,
    COLUMNS_REVERSED = 0xA1,
    SHOW_RAM = 0xA4,
    NOT_INVERTED = 0xA6,
    MULTIPLEX = 0xA8,
    ROWS_REVERSED = 0xC8,
    DISPLAY_OFFSET = 0xD3,
    COM_PINS = 0xDA,
    NOP = 0xE3,
};
enum { COM_SEQUENTIAL = 0x02, COM_ALTERNATE = 0x12, MOST_ARGUMENTS = 6, FEWEST_ROWS = 16 };

void oled_commands(const struct queue *queue, const uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++)
        cycles_add(queue->cycles,
                   (struct cycle){.kind = CYCLE_WRITE, .chips = 1, .value = bytes[i]});
}

void oled_resynchronise(const struct queue *queue)
{
    for (int32_t i = 0; i < MOST_ARGUMENTS; i++)
        OLED_SEND(queue, NOP);
}

/* Modules have their glass turned by half, so both directions are reversed. */
void oled_start(const struct queue *queue, uint8_t usual_contrast)
{
    const struct panel *panel = queue->panel;
    OLED_SEND(queue, MULTIPLEX, (uint8_t)(max32(panel->height, FEWEST_ROWS) - 1), DISPLAY_OFFSET,
              (uint8_t)panel->row_offset, START_LINE);
    OLED_SEND(queue, COLUMNS_REVERSED, ROWS_REVERSED, COM_PINS,
              panel->has_sequential_rows ? COM_SEQUENTIAL : COM_ALTERNATE);
    OLED_SEND(queue, CONTRAST, queue->contrast < 0 ? usual_contrast : (uint8_t)queue->contrast,
              SHOW_RAM, NOT_INVERTED);
}

void oled_write(const struct queue *queue, const struct ram *ram, struct oled_span span)
{
    const uint8_t *bytes = ram->bytes.data + area_of(queue->panel->width, span.page) + span.first;
    for (int32_t i = 0; i < span.count; i++)
        cycles_add(queue->cycles,
                   (struct cycle){.kind = CYCLE_WRITE, .chips = 1, .rs = true, .value = bytes[i]});
}

bool oled_next_change(const struct panel *panel, const struct ram *shown, const struct ram *wanted,
                      int32_t longest_gap, struct oled_span *span)
{
    const uint8_t *before = shown->bytes.data, *after = wanted->bytes.data;
    const int32_t width = panel->width, size = (int32_t)wanted->bytes.size;
    int32_t first = span->page * width + span->first + span->count;
    while (first < size && before[first] == after[first])
        first++;
    int32_t last = first;
    for (int32_t at = first + 1; at < size && at % width && at - last <= longest_gap + 1; at++)
        last = before[at] != after[at] ? at : last;
    *span = (struct oled_span){first / width, first % width, last - first + 1};
    return first < size;
}

void oled_switch_off(const struct queue *queue)
{
    oled_resynchronise(queue);
    OLED_SEND(queue, OLED_OFF);
}

/* Each chip passes over the other's commands. To an SH1106, the 02 sets a column. */
void oled_use_page_mode(const struct queue *queue, bool is_named_sh1106)
{
    enum {
        STOP_SCROLLING = 0x2E,
        ADDRESSING = 0x20,
        PAGE_MODE = 0x02,
        END_READ_MODIFY_WRITE = 0xEE
    };
    oled_resynchronise(queue);
    if (is_named_sh1106)
        OLED_SEND(queue, END_READ_MODIFY_WRITE);
    else
        OLED_SEND(queue, STOP_SCROLLING, ADDRESSING, PAGE_MODE);
}
