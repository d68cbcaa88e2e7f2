/*
 * Comes after the firmware library, which is compiled with -DLCD_HOST. Each frame of that library
 * goes to standard output. Between the frames, a line that begins with '@' marks a delay or the
 * end.
 */
#include <stdio.h>

#define lcd_delay_ms(ms) printf("@wait %lu\n", (unsigned long)(ms))

static inline void end_recipe(void)
{
    puts("@end");
}
