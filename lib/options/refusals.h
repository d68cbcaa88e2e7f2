/* The combinations of options that are usage errors. Only option_table.c includes this. */
#ifndef LCDKIT_OPTIONS_REFUSALS_H
#define LCDKIT_OPTIONS_REFUSALS_H

#include "options/rule.h"
#include "targets/list.h"

static const struct rule library_has_own_layout = {
    REFUSED, {HAS_LIBRARY}, "--for chooses the layout, so --layout cannot be given too"};
static const struct rule library_needs_characters = {
    REFUSED,
    {LIBRARY_PRINTS_CELLS, NOT(ON_HD44780)},
    "the library of --for is for a character display; name it, as in -p 1602"};
static const struct rule library_needs_header = {
    REFUSED,
    {LIBRARY_NEEDS_CPP, TO_C_AND_HEADER},
    "the library of --for is C++, so the output cannot be a .c file; name the output .h"};
static const struct rule library_takes_no_font = {
    REFUSED,
    {HOLDS_FONT, TO_C, NOT(LIBRARY_TAKES_FONTS)},
    "this library takes no font; 'lcdconv strings' makes text for it, with the glyphs that "
    "the text needs"};
static const struct rule library_font_has_pointers = {
    REFUSED,
    {HOLDS_FONT, TO_RAW, NOT(LIBRARY_FONT_IS_BYTES)},
    "a font for this library holds pointers, so it can be written only as C"};
static const struct rule library_cannot_unpack = {
    REFUSED,
    {HAS_LIBRARY},
    "the library of --for cannot read what --compress writes; give its --layout instead"};
static const struct rule text_is_not_compressed = {
    REFUSED,
    {OF_STRINGS, MAKES_FONT, NOT(HAS_LIBRARY)},
    "only bitmaps can be compressed, and for the firmware library these strings are text; leave "
    "out --compress"};
static const struct rule library_draws_strings = {
    REFUSED,
    {OF_STRINGS, MAKES_FONT},
    "with --for the library draws the strings, so --invert does not apply"};

static const struct rule split_needs_sed1520 = {
    REFUSED, {NOT(CAN_SPLIT)}, "--split is for an SED1520 panel, and not with --for"};
static const struct rule strings_stay_whole = {
    REFUSED,
    {OF_STRINGS},
    "strings cannot be --split, since the firmware decides where each one is drawn"};

static const struct rule needs_bitmaps = {
    REFUSED,
    {NOT(MAKES_WHOLE_BITMAPS)},
    "--table and --compress are for whole bitmaps, not for character cells or --split"};
static const struct rule mask_needs_bitmaps = {
    REFUSED,
    {MAKES_CELLS},
    "--mask is for bitmaps; a character display cannot draw one picture over another"};

static const struct rule char_mode_needs_rom = {
    REFUSED,
    {IN_CHAR_MODE, NOT(CAN_USE_ROM)},
    "--mode char is for an LC7981 panel in its own layout"};

#define ROM_TEXT_IS_CODES                                                                          \
    "text for a character display is a whole screen of codes, so --size and --layout do not "      \
    "apply, and --for takes only these libraries: lcdkit" CELL_TARGETS(TARGET_AFTER_SPACE)
static const struct rule rom_text_fills_screen = {REFUSED, {ROM_TEXT, OF_TEXT}, ROM_TEXT_IS_CODES};
static const struct rule rom_text_has_no_layout = {REFUSED, {ROM_TEXT}, ROM_TEXT_IS_CODES};
static const struct rule rom_text_is_not_drawn = {
    REFUSED, {ROM_TEXT, LIBRARY_DRAWS_DOTS}, ROM_TEXT_IS_CODES};
static const struct rule rom_text_stays_positive = {
    REFUSED, {ROM_TEXT}, "--invert cannot apply to text from a character ROM"};
static const struct rule char_mode_has_no_cgram = {
    REFUSED,
    {ROM_TEXT, ON_LC7981},
    "in character mode the LC7981 shows only its ROM; --font and --glyph need --mode graphic"};

static const struct rule big_digits_need_rows = {
    REFUSED,
    {BIG_DIGITS, NOT(BIG_DIGITS_FIT)},
    "on an HD44780, --scale is the height of the digits in rows: 2 to 4, and no more than the "
    "panel has"};
static const struct rule big_digits_are_no_font = {
    REFUSED,
    {BIG_DIGITS, TO_BDF},
    "big digits are screens of codes, which BDF cannot hold; write a .h file"};
static const struct rule runtime_needs_5x8 = {
    REFUSED,
    {OF_STRINGS, LOADS_TALL_GLYPHS},
    "--cgram runtime loads glyphs of 5x8 dots; with the 5x10 font, use --cgram sections"};
static const struct rule reserve_needs_slots = {
    REFUSED, {RESERVES_TOO_MANY}, "--reserve: with the 5x10 font CGRAM has only 4 slots"};

static const struct rule decoding_needs_width = {
    REFUSED, {OF_HEADER, NOT(HAS_WIDTH)}, "--size: to decode, give the width too, as WxH or Wx"};
static const struct rule gap_needs_tiles = {
    REFUSED,
    {HAS_TILE_GAP, NOT(HAS_TILES)},
    "--tile-gap needs the size of the tiles; give --tile WxH"};
static const struct rule fixed_or_proportional = {
    REFUSED, {IS_PROPORTIONAL}, "give either --fixed or --proportional"};
static const struct rule one_source_of_text = {
    REFUSED, {HAS_TEXT_OPERAND}, "give the text either as an argument or with --file"};

static const struct rule codes_need_source = {
    REFUSED,
    {HOLDS_STRING_CODES, NOT(TO_SOURCE), NOT(TO_PREVIEW)},
    "strings of codes are written as c or py, or previewed as png, gif, term, pbm or bmp"};
static const struct rule bdf_needs_font = {
    REFUSED, {TO_BDF, NOT(HOLDS_FONT)}, "that format holds only fonts; use 'lcdconv font'"};
static const struct rule python_takes_no_library = {
    REFUSED,
    {TO_PYTHON, HAS_LIBRARY, HAS_GLYPHS},
    "that library is for C, so its font cannot be a Python module; leave out --for"};
static const struct rule python_strings_have_no_font = {
    REFUSED,
    {TO_PYTHON, OF_STRINGS, MAKES_FONT, NOT(HAS_LIBRARY)},
    "the firmware library is C, so strings for it cannot be a Python module; leave out --for"};
static const struct rule python_needs_framebuf = {
    REFUSED,
    {TO_PYTHON, NOT(FITS_FRAMEBUF)},
    "a Python module holds pictures in framebuf's layouts: whole pages with bit 0 at the top, or "
    "rows of 8 dots a byte; for anything else write -f bin and read that file"};

static const struct rule firmware_is_c = {
    REFUSED, {OF_FIRMWARE, NOT(TO_C)}, "the firmware library is C; name the output .h or .c"};
static const struct rule screen_is_not_python = {
    REFUSED,
    {OF_SCREEN, TO_PYTHON},
    "a screen is compiled only to C; name the output .h or .c, or write one picture with -f bin"};
static const struct rule firmware_has_own_driver = {
    REFUSED,
    {OF_FIRMWARE, ON_HD44780, HAS_LIBRARY},
    "on an HD44780 the firmware library is only a driver, and your library has its own; leave out "
    "--for"};
static const struct rule library_has_no_buffer = {
    REFUSED,
    {FILLS_BUFFER, LIBRARY_DRAWS_DOTS, NOT(LIBRARY_HAS_BUFFER)},
    "lcdkit knows no frame buffer of that library; leave out --for, and send the buffer yourself"};
static const struct rule cells_have_no_buffer = {
    REFUSED,
    {FILLS_BUFFER, ON_HD44780},
    "a character display has no frame buffer of dots; leave out --layout"};
#define FIRMWARE_LAYOUTS                                                                           \
    "lcdkit's firmware cannot draw in that layout; give --layout pages, pages-msb, rows-lsb or "   \
    "rows-msb"
static const struct rule buffer_needs_drawn_layout = {
    REFUSED, {FILLS_BUFFER, NOT(FIRMWARE_DRAWS_LAYOUT)}, FIRMWARE_LAYOUTS};
static const struct rule firmware_needs_drawn_layout = {
    REFUSED, {FOR_FIRMWARE_IN_OTHER_LAYOUT}, FIRMWARE_LAYOUTS};
static const struct rule buffer_stays_whole = {
    REFUSED, {FILLS_BUFFER}, "the driver gives each chip its own columns; leave out --split"};

static const struct rule rom_is_not_turned = {
    REFUSED,
    {IS_TURNED, IN_CHAR_MODE},
    "the key rotate cannot turn the characters of a ROM; leave out --mode char"};
static const struct rule font_is_not_turned = {
    REFUSED,
    {WRITER_TURNS, HAS_GLYPHS},
    "the key rotate cannot turn a font, so the code that draws the text must turn it; leave out "
    "the key and let your library turn, as setRotation() does, or for an SED1520 or an LC7981 "
    "write C with --for lcdkit"};
static const struct rule turning_needs_driver = {
    REFUSED,
    {FIRMWARE_TURNS, NOT(OF_SCREEN), NOT(HAS_FIRMWARE_DRIVER)},
    "the firmware library turns only in its own drivers, for an SED1520 or an LC7981 in its own "
    "layout; leave out the key rotate and let the controller turn, or use 'lcdconv screen', whose "
    "code turns for any driver"};
static const struct rule turning_needs_whole_bytes = {
    REFUSED,
    {FIRMWARE_TURNS, NOT(TURNS_BY_BYTES)},
    "firmware turns whole bytes, so with the key rotate the glass must end where a byte ends, and "
    "90 and 270 need 8 dots in a byte; name a size that does, such as 128x64, or write whole "
    "pictures, which are turned at any size"};

static const struct rule check_needs_file = {
    REFUSED,
    {NOT(WRITES_FILE), NOT(IN_SCRIPT)},
    "--check needs the file to compare with; give -o FILE"};
static const struct rule stream_reads_input = {
    REFUSED, {RUNS_STREAM}, "'stream' reads standard input; redirect the file with <"};
static const struct rule snapshot_needs_simulator = {
    REFUSED,
    {NOT(IS_SIMULATED)},
    "--snapshot saves the simulated glass, so it needs -d sim; for a preview, use lcdconv"};
static const struct rule verify_needs_reading = {
    REFUSED,
    {NOT(BUS_CAN_READ)},
    "--verify reads from the panel, which cannot be done with rw=none; wire R/W to the adapter"};
static const struct rule verify_needs_readable_chip = {
    REFUSED,
    {NOT(CHIP_CAN_BE_READ)},
    "--verify reads the panel's RAM, and an SSD1306 cannot be read over I2C; leave it out, since "
    "every byte is acknowledged in any case"};
static const struct rule verify_needs_answers = {
    REFUSED,
    {IGNORES_ACKS},
    "--verify reads from the panel, and with ack=no the panel cannot answer; leave out one of the "
    "two"};
static const struct rule panel_lacks_cursor = {
    REFUSED,
    {ASKS_FOR_CURSOR, NOT(PANEL_HAS_CURSOR)},
    "--cursor: this panel has no cursor; only an HD44780 and an LC7981 have one"};

#endif
