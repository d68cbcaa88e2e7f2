/* The parts of a screen's C, which c_screen.c puts together. */
#ifndef LCDKIT_SCREEN_C_PARTS_H
#define LCDKIT_SCREEN_C_PARTS_H

#include "screen/c_writer.h"

/* c_values.c: the struct of values, its macros, and the functions that add samples. */
void declare_values(struct c_writer *writer);
void define_samplers(struct c_writer *writer);
/* The size of that struct on an AVR. */
size_t values_bytes(const struct screen_file *file);

/* c_data.c: all that is in flash. */
void define_data(struct c_writer *writer);

/* c_draw.c: $name_draw(), and the functions that it calls. */
void define_drawing(struct c_writer *writer);
/* Appends the test of an item's conditions, for the pointer `values`. */
void add_conditions(const struct c_writer *writer, const struct item *item, const char *values,
                    struct buffer *out);
/* Opens and closes the blocks of screens, as a walk over the items needs. NULL ends the walk. */
void enter_screen(struct c_writer *writer, const struct item *item, const char *values,
                  int32_t *screen);

/* c_changes.c: $name_due_ms() and $name_send_changes(). */
void define_due(struct c_writer *writer);
void define_changes(struct c_writer *writer);

/* c_guide.c: the opening comment. The data must have been defined. */
void describe_screen(struct c_writer *writer, bool has_show);

/* The body of ui_render_rows() for a panel that is turned. It needs "screen/turned_rows". */
void write_turned_rows(struct c_writer *writer);

#endif
