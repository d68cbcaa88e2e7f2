/* What the rules of the options may ask about a run. Each fact is stated in one place. */
#ifndef LCDKIT_OPTIONS_FACTS_H
#define LCDKIT_OPTIONS_FACTS_H

enum fact {
    NO_FACT, /* ends a list */

    /* From the options, when a conversion begins (convert/facts.c). */
    OF_PICTURES,
    OF_TEXT,
    OF_STRINGS,
    OF_FONT,
    OF_HEADER,
    ON_HD44780,
    ON_SED1520,
    ON_LC7981,
    HAS_LAYOUT,
    HAS_LIBRARY,
    LIBRARY_DRAWS_DOTS,
    LIBRARY_PRINTS_CELLS,
    LIBRARY_NEEDS_CPP,
    LIBRARY_TAKES_FONTS,
    LIBRARY_FONT_IS_BYTES,
    IN_CHAR_MODE,
    MAKES_CELLS, /* the frames are character codes, and not dots */
    ROM_TEXT,    /* text or strings on a character display */
    IS_SPLIT,
    HAS_TILES,
    HAS_TILE_GAP,
    IS_PROPORTIONAL,
    HAS_TEXT_OPERAND, /* (convert/from_text.c) */

    /* When the format is known. */
    HOLDS_FONT,
    HOLDS_STRING_CODES,
    FITS_FRAMEBUF, /* MicroPython can draw it */
    TO_C,
    TO_C_AND_HEADER,
    TO_PYTHON,
    TO_RAW, /* bin or hex */
    TO_BDF,
    TO_PREVIEW, /* png, term or pbm */

    /* When a display is opened, or shows a frame (display/). */
    ASKS_FOR_CURSOR,
    PANEL_HAS_CURSOR,
    BUS_CAN_READ,

    /* When a command runs (cli/). */
    WRITES_FILE,
    IS_SIMULATED,
    RUNS_STREAM,

    FACT_COUNT
};

#endif
