/* The cases in which an option can have no effect. Only option_table.c includes this. */
#ifndef LCDKIT_OPTIONS_NO_EFFECT_H
#define LCDKIT_OPTIONS_NO_EFFECT_H

#include "options/rule.h"
#include "targets/list.h"

/* Formats. */
static const struct rule format_has_no_names = {
    IGNORED,
    {NOT(TO_SOURCE), NOT(TO_XBM)},
    "this format holds no names; a .h, .c or .py output does"};
static const struct rule firmware_has_own_names = {
    IGNORED, {OF_FIRMWARE}, "the names of the firmware library begin with lcd_, and cannot change"};
static const struct rule header_takes_values = {
    IGNORED,
    {TO_C},
    "the firmware gives a header its values; the option is for a preview, such as a .png output"};
static const struct rule nothing_moves = {
    IGNORED, {NOT(SCREEN_MOVES)}, "no item of the file is an animation or a text that scrolls"};
static const struct rule no_text_varies = {
    IGNORED, {NOT(SCREEN_VARIES_TEXT)}, "no text of the file shows a value"};
static const struct rule format_has_no_table = {
    IGNORED, {NOT(TO_SOURCE)}, "this format cannot hold a table; a .h, .c or .py output can"};
static const struct rule format_has_no_mask = {
    UNMET, {NOT(TO_SOURCE)}, "this format cannot hold a second array; a .h, .c or .py output can"};
#define FORMAT_HAS_OWN_LAYOUT                                                                      \
    "this format holds the dots in a way of its own; the option is for the bytes of a .h, .c, "    \
    ".py, .bin or .hex output"
static const struct rule format_holds_dots = {IGNORED, {NOT(TO_BYTES)}, FORMAT_HAS_OWN_LAYOUT};
/* Elsewhere these options also choose between dots, cells and a font, or say how to read an array.
 */
static const struct rule format_hides_layout = {
    IGNORED,
    {NOT(TO_BYTES), NOT(ON_HD44780), NOT(OF_HEADER), NOT(IN_PANEL_CELLS)},
    FORMAT_HAS_OWN_LAYOUT};
static const struct rule format_hides_library = {
    IGNORED,
    {NOT(TO_BYTES), NOT(ON_HD44780), NOT(OF_HEADER), NOT(OF_STRINGS), NOT(LIBRARY_MOVES_GLYPHS)},
    FORMAT_HAS_OWN_LAYOUT};
static const struct rule header_states_layout = {
    IGNORED, {NOT(TO_BYTES), NOT(LAYOUT_IS_READ)}, FORMAT_HAS_OWN_LAYOUT};
static const struct rule wrappers_need_header = {
    IGNORED,
    {LIBRARY_PRINTS_CELLS, NOT(TO_C)},
    "for this library the option only adds C++ code, which this format cannot hold; name the "
    "output .h"};
static const struct rule font_stays_whole = {IGNORED,
                                             {OF_FONT},
                                             "a glyph can be drawn by either chip, so a font is "
                                             "not split; the option is for pictures and text"};

static const struct rule module_has_own_layout = {
    IGNORED,
    {HOLDS_FONT, TO_PYTHON, NOT(IN_PANEL_CELLS)},
    "a font module always holds rows, as the Writer class needs them; for another layout, write a "
    ".bin file"};
static const struct rule input_states_layout = {
    IGNORED,
    {NOT(INPUT_NEEDS_LAYOUT)},
    "the file states how its arrays are stored; leave the option out"};
static const struct rule bytes_are_only_copied = {
    UNMET,
    {INPUT_NEEDS_LAYOUT, NOT(HAS_FROM), TO_BYTES},
    "without --from, the input is read in this layout too, so its bytes are only copied; name the "
    "layout of the input, as in --from pages"};

/* Times. */
static const struct rule delay_needs_animation = {
    IGNORED,
    {NOT(IS_ANIMATION), KEEPS_TIMES},
    "an output holds times only for one animation, such as --animate makes, or for text that moves "
    "with --scroll"};
static const struct rule format_has_no_times = {
    IGNORED,
    {NOT(KEEPS_TIMES), NOT(DELAY_MAKES_FRAMES)},
    "this format holds no times; the .h, .c, .py or .gif output of an animation does"};
static const struct rule nothing_follows = {
    IGNORED,
    {ENDS_AFTER_ONE_FRAME},
    "there is one frame, and lcdpush ends when it has been sent; the option is for animations, "
    "scripts, streams and --watch"};
static const struct rule rate_sets_times = {
    IGNORED, {HAS_FRAME_RATE}, "--fps sets the time of each frame; give only one of the two"};

/* Pictures. */
static const struct rule fit_needs_room = {
    IGNORED, {NOT(HAS_WIDTH), NOT(HAS_HEIGHT)}, "there is no size to fit into; give -p or --size"};
static const struct rule stream_is_not_joined = {
    IGNORED, {RUNS_STREAM}, "a stream shows each frame as it arrives; leave the option out"};
static const struct rule one_frame_is_no_animation = {
    IGNORED, {HAS_ONE_FRAME}, "there is only one picture; name several, or their folder"};
static const struct rule gap_has_no_tiles = {
    IGNORED, {NOT(HAS_TILES)}, "the picture is not cut into tiles; give --tile WxH"};
static const struct rule method_finds_own_levels = {
    IGNORED,
    {DRAWS_ITSELF},
    "--dither outline and --dither local choose their own levels; use --dither none or --dither "
    "floyd"};
static const struct rule art_has_no_levels = {IGNORED,
                                              {NOT(HAS_LEVELS)},
                                              "the picture is drawn as art, which does not use its "
                                              "grey levels; use --dither none or --dither floyd"};
static const struct rule picture_has_no_shades = {
    IGNORED,
    {NOT(HAS_SHADES)},
    "the picture is not dithered, so it has no greys; use --dither floyd for shades, or leave the "
    "option out"};

/* The mode of the panel. */
static const struct rule hd44780_has_no_graphics = {
    UNMET,
    {ON_HD44780, NOT(IN_CHAR_MODE), ROM_TEXT},
    "an HD44780 has no graphic mode; for a small picture in CGRAM, convert a picture file"};
static const struct rule panel_has_one_mode = {
    IGNORED, {NOT(ON_LC7981)}, "only an LC7981 has two modes; leave the option out"};
static const struct rule raw_font_is_rom = {
    UNMET,
    {RAW_FONT_IS_ROM, TO_RAW, NOT(IN_CHAR_MODE)},
    "as raw bytes, a font for an LC7981 is always its character ROM; write a .h file, or give "
    "--layout rows-lsb without -p"};
static const struct rule panel_has_no_cgram = {
    IGNORED,
    {NOT(ON_HD44780)},
    "only an HD44780 has CGRAM slots; name one with -p, or leave the option out"};

/* The size and the spacing of glyphs. */
#define CELLS_HAVE_ONE_SIZE                                                                        \
    "each character is one cell of the controller, which has a fixed size; on an HD44780 --scale " \
    "makes big digits, and larger text needs a graphic panel or mode"
static const struct rule px_misses_cell = {UNMET, {ROM_TEXT, ASKS_OTHER_PX}, CELLS_HAVE_ONE_SIZE};
static const struct rule height_misses_cell = {UNMET, {ASKS_OTHER_HEIGHT}, CELLS_HAVE_ONE_SIZE};
static const struct rule cell_is_panels = {UNMET, {ROM_TEXT, ASKS_OTHER_CELL}, CELLS_HAVE_ONE_SIZE};
static const struct rule cells_are_not_scaled = {
    UNMET,
    {IS_SCALED, IN_PANEL_CELLS, NOT(BIG_DIGITS)},
    "each character is one cell of the controller; big digits come from 'lcdconv text' and "
    "'lcdconv font' for an HD44780"};
static const struct rule text_has_no_digit = {
    UNMET,
    {BIG_DIGITS, NOT(HAS_BIG_DIGIT)},
    "on an HD44780 only digits and :.- can be big, and the text has none; larger letters need a "
    "graphic panel"};
static const struct rule big_digits_use_no_font = {
    IGNORED,
    {BIG_DIGITS, OF_FONT},
    "on an HD44780, --scale gives the digits and :.- from pieces of its own; leave one of the two "
    "options out"};
static const struct rule cell_is_given = {
    IGNORED, {ROM_TEXT}, "the panel already gives the size of the cells; leave the option out"};
static const struct rule font_fills_little = {
    UNMET,
    {FONT_IS_SMALL},
    "even the largest size of this bitmap font is much smaller than that; make --scale larger, or "
    "choose a larger font"};
/* A cell is counted before its dots are enlarged, and a height after. */
static const struct rule font_fills_little_of_cell = {
    UNMET,
    {FONT_IS_SMALL},
    "even the largest size of this bitmap font is much smaller than the cell; make --cell smaller, "
    "since --scale enlarges the cell too, or choose a larger font"};
#define CELLS_HAVE_ONE_WIDTH                                                                       \
    "the controller puts each character in a cell of one width; other widths need a graphic "      \
    "panel or mode"
static const struct rule cells_have_no_spacing = {
    UNMET, {IN_PANEL_CELLS, HAS_SPACING}, CELLS_HAVE_ONE_WIDTH};
static const struct rule cells_are_not_proportional = {
    UNMET, {IN_PANEL_CELLS}, CELLS_HAVE_ONE_WIDTH};
#define TILES_HAVE_ONE_WIDTH                                                                       \
    "this library draws whole tiles of 8 dots; for other widths, use one such as --for u8g2"
static const struct rule tiles_have_no_spacing = {
    UNMET, {IN_TILES, HAS_SPACING}, TILES_HAVE_ONE_WIDTH};
static const struct rule tiles_are_not_proportional = {UNMET, {IN_TILES}, TILES_HAVE_ONE_WIDTH};
#define RAW_FONT_HAS_NO_WIDTHS                                                                     \
    "raw bytes hold equal cells and no widths; write a .h file, or leave the option out and make " \
    "--cell wider"
static const struct rule raw_cells_have_no_spacing = {
    UNMET,
    {HOLDS_FONT, TO_RAW, NOT(LIBRARY_DRAWS_DOTS), HAS_EQUAL_WIDTHS, HAS_SPACING},
    RAW_FONT_HAS_NO_WIDTHS};
static const struct rule raw_rom_has_no_spacing = {
    UNMET, {RAW_FONT_IS_ROM, TO_RAW, HAS_SPACING}, RAW_FONT_HAS_NO_WIDTHS};
static const struct rule raw_font_is_not_proportional = {
    UNMET, {HOLDS_FONT, TO_RAW, NOT(LIBRARY_DRAWS_DOTS)}, RAW_FONT_HAS_NO_WIDTHS};
#define WIDTHS_ARE_EQUAL "all glyphs already have one width; leave the option out"
static const struct rule cells_are_equal = {IGNORED, {IN_PANEL_CELLS}, WIDTHS_ARE_EQUAL};
static const struct rule tiles_are_equal = {IGNORED, {IN_TILES}, WIDTHS_ARE_EQUAL};
static const struct rule widths_are_equal = {IGNORED, {HAS_EQUAL_WIDTHS}, WIDTHS_ARE_EQUAL};

static const struct rule text_is_monospaced = {
    IGNORED, {FONT_IS_MONOSPACED, NOT(MAKES_FONT)}, WIDTHS_ARE_EQUAL};
static const struct rule digits_are_monospaced = {
    IGNORED, {FONT_IS_MONOSPACED, NOT(IS_PROPORTIONAL)}, WIDTHS_ARE_EQUAL};
static const struct rule specimen_has_no_spacing = {
    IGNORED,
    {HOLDS_FONT, TO_PREVIEW},
    "a specimen shows each glyph by itself; to see the spacing, use 'lcdconv text --font'"};

/* The kind of font. */
static const struct rule font_is_unused = {IGNORED,
                                           {ROM_TEXT, NOT(USES_FONT)},
                                           "every character of the text comes from the ROM of the "
                                           "panel; a font draws only those that the ROM lacks"};
static const struct rule char_mode_uses_no_font = {
    IGNORED,
    {ROM_TEXT, ON_LC7981},
    "in character mode the LC7981 shows only its ROM; a font needs --mode graphic"};
static const struct rule grid_is_fixed = {
    IGNORED, {OF_SERVER}, "the server puts each character into one cell of a grid"};
static const struct rule grid_is_not_shaped = {
    IGNORED, {OF_SERVER}, "the server draws each character alone, without the rules of the font"};
static const struct rule font_has_one_face = {
    IGNORED,
    {NOT(FONT_HAS_FACES)},
    "the first font is not a file that can hold several faces; give a .ttc or .fon file, or use "
    "--style for an installed font"};
static const struct rule font_is_unicode = {
    IGNORED,
    {NOT(FONT_HAS_CODE_PAGE)},
    "the built-in font, a .hex font and a sheet have no code page; for a sheet, --range or --chars "
    "names the glyphs"};
static const struct rule font_has_no_outlines = {
    IGNORED,
    {NOT(FONT_HAS_OUTLINES)},
    "this font is drawn in pixels or in colour, so nothing is hinted; the option is for TTF and "
    "OTF outlines"};

static const struct rule font_has_no_languages = {
    IGNORED,
    {NOT(FONT_HAS_SHAPING)},
    "this font has one form of each letter; the option is for OpenType fonts that have local "
    "forms"};

static const struct rule font_is_no_bare_array = {
    IGNORED,
    {NOT(OF_HEADER), NOT(FONT_IS_BARE_ARRAY)},
    "only a font that is a bare array in C source needs a layout; leave the option out"};
static const struct rule font_is_no_source = {
    IGNORED,
    {NOT(OF_HEADER), NOT(FONT_IS_SOURCE)},
    "the first font is not C source, so it has no arrays; for a collection, use --face"};

/* Text and strings. */
static const struct rule strings_choose_codes = {
    IGNORED,
    {OF_STRINGS},
    "the strings are written in the codes of their own font; for text that arrives at run time, "
    "use 'lcdconv font'"};
static const struct rule nothing_is_decoded = {
    IGNORED,
    {OF_FONT, NOT(READS_CHARACTERS)},
    "it is for the text of --chars and --chars-from; for the codes of the font itself, use "
    "--font-encoding"};
static const struct rule strings_have_no_font = {
    IGNORED,
    {OF_STRINGS, NOT(MAKES_FONT)},
    "these strings are written without a font; on a graphic panel, --for adds one for any of these "
    "libraries: lcdkit" GRAPHICS_TARGETS(TARGET_AFTER_SPACE)};
static const struct rule one_language_needs_no_fallback = {
    IGNORED,
    {NOT(HAS_LANGUAGES)},
    "there is only one language; give the file of the other language too"};
static const struct rule no_picture_is_named = {IGNORED,
                                                {NOT(USES_GLYPH_PICTURES)},
                                                "the text does not use the picture; write its name "
                                                "in braces, as {NAME}, where it should appear"};
static const struct rule text_sets_own_height = {
    IGNORED,
    {NOT(HAS_HEIGHT)},
    "the result is exactly as high as the text; give it a height, as in --size 128x64"};
static const struct rule text_sets_own_width = {IGNORED,
                                                {NOT(HAS_WIDTH)},
                                                "the result is as wide as the text, so no line is "
                                                "wrapped; give it a width, as in --size 128x64"};
static const struct rule stream_has_no_file = {
    IGNORED, {IS_STREAMED}, "a stream takes only the bytes that are fed to it; feed it the file"};

/* Runs and displays. */
static const struct rule line_is_not_checked = {
    IGNORED,
    {NOT(WRITES_FILE)},
    "this line writes no file, so nothing is compared; give it -o FILE"};
static const struct rule check_writes_nothing = {
    IGNORED, {ONLY_CHECKS}, "with --check no file is written; run it without --check"};
static const struct rule adapter_stays_closed = {
    IGNORED, {NOT(OPENS_ADAPTER)}, "'lcdpush wiring' opens no adapter; 'lcdpush doctor' does"};
static const struct rule guide_needs_no_device = {
    IGNORED,
    {NOT(OPENS_ADAPTER), NOT(DEVICE_NAMES_HOST)},
    "'lcdpush wiring' opens no adapter; 'lcdpush doctor' does"};
static const struct rule nothing_is_shown = {
    IGNORED,
    {SHOWS_NOTHING},
    "'lcdpush off' shows no frame; the option is for the commands that do"};
static const struct rule one_screen_takes_no_turns = {
    IGNORED,
    {NOT(HAS_SEVERAL_SCREENS)},
    "the file has only one screen; add a further 'screen' line"};
static const struct rule reset_is_not_wired = {
    IGNORED, {NOT(BUS_HAS_RESET)}, "no RES is wired, so the registers are only set again"};
static const struct rule contrast_is_a_pot = {
    IGNORED,
    {NOT(IS_OLED)},
    "only an OLED takes its contrast as a command; on this module, turn the contrast pot"};
static const struct rule backlight_is_wired = {
    IGNORED,
    {NOT(HAS_BACKPACK)},
    "only an I2C backpack can switch the backlight; for an OLED, use --contrast"};
static const struct rule kernel_sets_clock = {
    IGNORED,
    {ON_LINUX_BUS, IS_OLED},
    "the kernel sets the clock of this bus; on a Raspberry Pi, change dtparam=i2c_arm_baudrate in "
    "config.txt"};
static const struct rule cursor_is_hidden = {
    IGNORED, {NOT(ASKS_FOR_CURSOR)}, "no cursor is shown; choose one with --cursor"};
static const struct rule graphics_have_no_cursor = {
    UNMET,
    {ASKS_FOR_CURSOR, NOT(SHOWS_CELLS), NOT(IS_TURNED)},
    "the LC7981 has a cursor only in character mode; show text with --mode char"};
static const struct rule turned_panel_has_no_cursor = {
    UNMET,
    {ASKS_FOR_CURSOR, IS_TURNED},
    "the LC7981 has a cursor only in character mode, which cannot be turned; leave out --cursor"};

#endif
