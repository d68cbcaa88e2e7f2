/* The limits that lcdconv(1) states. Each is checked before the memory that it guards is taken. */
#ifndef CORE_BOUNDS_H
#define CORE_BOUNDS_H

enum {
    MIB = 1 << 20,
    MAX_FILE_BYTES = 256 * MIB,
    MAX_TEXT_BYTES = 1 * MIB,
    MAX_SCRIPT_BYTES = 4 * MIB,
    MAX_SCRIPT_LINES = 50000,
    MAX_PICTURE_SIDE = 32768,
    MAX_PICTURE_PIXELS = 128000000,
    MAX_SVG_DEPTH = 256,
    MAX_FRAMES = 10000,
    MAX_ANIMATION_MEGAPIXELS = 4096,
    MAX_OUTPUT_SIDE = 8192,
    MAX_OUTPUT_DOTS = 256000000,
    MAX_FONT_PX = 1024,
    MAX_FONT_SCALE = 32,
    MAX_GLYPHS = 65535,
    MAX_STRING_BYTES = 1000,
    MAX_STRINGS = 50000, /* in all languages */
    MAX_LANGUAGES = 200,
    MAX_STRING_FILE_BYTES = 4 * MIB,
    MAX_JSON_DEPTH = 32,
    MAX_JSON_ITEMS = 400000, /* keys and values, with those that describe a string */
    MAX_DURATION_MS = 24 * 60 * 60 * 1000,
    MAX_SCREEN_ITEMS = 2000,
    MAX_SCREEN_VALUES = 250,
    MAX_SCREEN_SIDE = 2000, /* of a box, and of the distance to it */
    MAX_SCREEN_NUMBER = 999999999,
    MAX_DECIMALS = 6,
    MAX_CHOICES = 255, /* of a value; and so of screens */
    MAX_CHOICE_BYTES = 60,
    MAX_TEXT_VALUE_LENGTH = 1000,
    MAX_PLACEHOLDERS = 20, /* in one text */
    MAX_CONDITIONS = 8,    /* of one item */
    MAX_WRAPPED_LINES = 60,
    MAX_ITEM_TEXT_BYTES = 8000, /* with its values put in */
    MAX_REPEAT_DEPTH = 16,
    MAX_C_NESTING = 64, /* of macros, of conditionals, of brackets and of braces */
    MAX_MACRO_PARAMETERS = 127,
    MAX_MACRO_TOKENS = 500000,     /* in one expansion */
    MAX_EXPANDED_TOKENS = 4000000, /* in all expansions of a file, apart from the next */
    MAX_EXPANDED_TOKENS_PER_BYTE = 8,
    MAX_C_NUMBERS = MIB,           /* values of one array that are kept with more than 8 bits */
    MAX_C_FILLED = 16 * MIB,       /* values that the initialisers of a file do not spell out */
    MAX_C_MEMBER_BYTES = 64 * MIB, /* for the members of its structs; a glyph takes about 200 */
};

#endif
