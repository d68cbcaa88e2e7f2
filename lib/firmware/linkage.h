/*
 * The files of this folder run on the user's microcontroller. They are C99 that is also C++, with
 * no heap, no floating point and no printf. liblcdkit compiles them too, to draw its previews.
 *
 * emit/embed.c copies them into generated headers, without this file. There it puts LCDKIT_STATIC,
 * or nothing, in the place of this macro.
 */
#ifndef LCDKIT_FIRMWARE_LINKAGE_H
#define LCDKIT_FIRMWARE_LINKAGE_H

#define LCDKIT_FUNCTION

#endif
