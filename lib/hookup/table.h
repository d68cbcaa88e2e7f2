/* A hook-up as text. Each connection is found by following the nets. */
#ifndef HOOKUP_TABLE_H
#define HOOKUP_TABLE_H

#include "hookup/hookup.h"

/* A row for each pin of the module, and then the other connections of each part. */
void table_of_pins(const struct hookup *hookup, struct buffer *out);
/* A row for each pin of the module, with a column for an adapter, unless that is NULL, and one for
 * a Linux board. The wires of the board's level shifter follow. */
void table_of_hosts(const struct hookup *adapter, const struct hookup *board, struct buffer *out);
/* Appends the title, what `add_table` makes, and the warnings. */
void table_add_guide(const struct hookup *hookup,
                     void (*add_table)(const struct hookup *hookup, struct buffer *out),
                     struct buffer *out);

#endif
