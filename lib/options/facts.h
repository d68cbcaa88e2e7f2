/* What the rules of the options may ask about a run. A rule waits until all its facts are stated.
 * tests/commands/test_option_rules.py shows that each rule can fire. */
#ifndef LCDKIT_OPTIONS_FACTS_H
#define LCDKIT_OPTIONS_FACTS_H

enum fact {
    NO_FACT, /* ends a list */

    /* From the options, when a conversion begins (convert/facts.c). */
    OF_TEXT,
    OF_STRINGS,
    OF_FONT,
    OF_HEADER,
    OF_FIRMWARE,
    OF_SCREEN,
    OF_SERVER,
    FILLS_BUFFER, /* the output is code that draws into a buffer for the whole panel */
    FIRMWARE_DRAWS_LAYOUT,
    FOR_FIRMWARE_IN_OTHER_LAYOUT, /* --for lcdkit, in a layout that it cannot use */
    ON_HD44780,
    ON_LC7981,
    IS_TURNED,           /* the panel has the key rotate */
    TURNS_BY_BYTES,      /* see panel_turns_by_bytes() */
    HAS_FIRMWARE_DRIVER, /* for this panel, in this layout */
    HAS_LIBRARY,
    LIBRARY_DRAWS_DOTS,
    LIBRARY_PRINTS_CELLS,
    LIBRARY_NEEDS_CPP,
    LIBRARY_HAS_BUFFER,
    LIBRARY_TAKES_FONTS,
    LIBRARY_FONT_IS_BYTES,
    LIBRARY_MOVES_GLYPHS, /* a font is made, and its format changes where the ink stands */
    HAS_FROM,

    IN_CHAR_MODE,
    CAN_USE_ROM,         /* the panel has one, and no option asks for another layout */
    MAKES_CELLS,         /* the frames are character codes, and not dots */
    ROM_TEXT,            /* text or strings on a character display */
    CAN_SPLIT,           /* an SED1520, and no library */
    MAKES_WHOLE_BITMAPS, /* neither cells, nor an array for each chip */
    LOADS_TALL_GLYPHS,   /* --cgram runtime, with the 5x10 font */
    HAS_WIDTH,           /* from the panel, or from --size */
    HAS_HEIGHT,
    HAS_TILES,
    HAS_TILE_GAP,
    DRAWS_ITSELF, /* --dither outline or local */
    IS_PROPORTIONAL,
    HAS_SPACING,
    IS_SCALED,
    BIG_DIGITS,       /* --scale on an HD44780 */
    BIG_DIGITS_FIT,   /* they exist in that size, and the panel has as many rows */
    HAS_EQUAL_WIDTHS, /* --fixed, or --cell alone */
    READS_CHARACTERS, /* --chars or --chars-from */
    MAKES_FONT,       /* a font, or strings with their font */
    IN_TILES,         /* each glyph of that font is whole tiles of 8 dots */
    IN_PANEL_CELLS,   /* each glyph is a character cell of the controller */
    ASKS_OTHER_PX,    /* than those cells have */
    ASKS_OTHER_HEIGHT,
    ASKS_OTHER_CELL,
    RAW_FONT_IS_ROM, /* as bytes, a font is the character ROM of an LC7981 */

    /* When the input has been read (convert/). A stream does not state what a later frame may
       change. */
    HAS_TEXT_OPERAND,
    HAS_LANGUAGES,
    RESERVES_TOO_MANY, /* more CGRAM slots than there are */
    IS_STREAMED,
    HAS_ONE_FRAME,
    IS_ANIMATION,       /* one sequence of several frames */
    DELAY_MAKES_FRAMES, /* the file has no times, so without --delay it is one picture */
    HAS_SHADES,         /* some frame was dithered */
    HAS_LEVELS,         /* some frame was cut or dithered from its greys */
    USES_FONT,          /* some glyph was drawn */
    USES_GLYPH_PICTURES,
    HAS_BIG_DIGIT,
    SCREEN_MOVES,       /* some item follows the clock */
    SCREEN_VARIES_TEXT, /* some text item shows a value */
    FONT_IS_SMALL,      /* it is a bitmap font that fills little of the room */
    FONT_IS_SOURCE,
    FONT_IS_BARE_ARRAY,
    FONT_HAS_FACES,
    FONT_HAS_CODE_PAGE,
    FONT_HAS_OUTLINES,
    FONT_HAS_SHAPING,
    FONT_IS_MONOSPACED,
    INPUT_NEEDS_LAYOUT, /* it is C source that lcdkit did not write, and no font */
    LAYOUT_IS_READ,     /* --layout or --for decides which dots are decoded */

    /* When the format is known. */
    HOLDS_FONT,
    HAS_GLYPHS, /* a font, with strings or alone */
    HOLDS_STRING_CODES,
    FITS_FRAMEBUF, /* MicroPython can draw it */
    TO_SOURCE,     /* c or py */
    TO_BYTES,      /* those, bin or hex */
    KEEPS_TIMES,   /* c, py or gif */
    TO_XBM,
    TO_C,
    TO_C_AND_HEADER,
    TO_PYTHON,
    TO_RAW, /* bin or hex */
    TO_BDF,
    TO_PREVIEW,     /* png, gif, term, pbm or bmp */
    WRITER_TURNS,   /* the output holds turned dots */
    FIRMWARE_TURNS, /* it is code that turns them, or data for such code */

    /* When a display is opened, or shows a frame (display/). */
    ASKS_FOR_CURSOR,
    PANEL_HAS_CURSOR,
    BUS_CAN_READ,
    BUS_HAS_RESET,
    CHIP_CAN_BE_READ,
    IGNORES_ACKS,
    IS_OLED,
    HAS_BACKPACK,
    ON_LINUX_BUS,
    SHOWS_CELLS,

    /* When a command runs (cli/). */
    WRITES_FILE,
    IN_SCRIPT,
    ONLY_CHECKS,
    IS_SIMULATED,
    OPENS_ADAPTER,
    DEVICE_NAMES_HOST, /* so it changes what 'lcdpush wiring' shows */
    RUNS_STREAM,
    HAS_FRAME_RATE,
    SHOWS_NOTHING,
    ENDS_AFTER_ONE_FRAME,
    HAS_SEVERAL_SCREENS,

    FACT_COUNT
};

#endif
