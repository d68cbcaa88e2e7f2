#include "options/option_table.h"

#include <string.h>

#include "core/bounds.h"
#include "options/no_effect.h"
#include "options/option_values.h"
#include "options/refusals.h"
#include "options/settings.h"

#define AT(member) .offset = offsetof(lcdkit_options, member)
#define RULES(...)                                                                                 \
    .rules = (const struct rule *const[])                                                          \
    {                                                                                              \
        __VA_ARGS__, NULL                                                                          \
    }

/* A header's comment spells its options in this order, so a row must never move. */
/* clang-format off */
static const struct option table[] = {
    {"panel", "NAME", GROUP_PANEL, "The module, or controller:WxH, from 'lcdconv panels'",
     as_panel, AT(panel), .letter = 'p', .variable = "LCDKIT_PANEL"},
    {"output", "FILE", GROUP_OUTPUT, "Where to write. Standard output by default",
     as_string, AT(run.output), .traits = FOR_COMMANDS | IS_PATH, .letter = 'o'},
    {"format", FORMAT_NAMES, GROUP_OUTPUT, "What to write. By default the extension tells",
     as_choice, AT(format), .traits = UNRECORDED | ALWAYS_SET, .letter = 'f',
     RULES(&codes_need_c, &python_takes_no_font, &python_needs_framebuf, &big_digits_are_no_font,
           &bdf_needs_font)},
    {"name", "NAME", GROUP_OUTPUT, "The name in C, in place of the file's",
     as_name, AT(name),
     RULES(&format_has_no_names)},
    {"layout", LAYOUT_NAMES, GROUP_OUTPUT, "How dots lie in bytes, in place of the panel's way",
     as_choice, AT(layout),
     RULES(&library_has_own_layout, &rom_text_has_no_layout, &format_hides_layout,
           &header_states_layout)},
    {"for", TARGET_NAMES, GROUP_OUTPUT, "Write for this library, in its own format",
     as_choice, AT(target),
     RULES(&library_needs_characters, &library_needs_header, &library_takes_no_font,
           &library_font_has_pointers, &rom_text_is_not_drawn, &format_hides_library,
           &wrappers_need_header, &header_states_layout)},
    {"split", NULL, GROUP_OUTPUT, "One array for each SED1520 chip",
     as_switch, AT(split),
     RULES(&split_needs_sed1520, &split_needs_no_library, &strings_stay_whole, &font_stays_whole,
           &format_holds_dots)},
    {"table", NULL, GROUP_TABLE, "Add an index for each picture, and a table of all",
     as_switch, AT(table),
     RULES(&needs_bitmaps, &needs_no_split, &format_has_no_table)},
    {"compress", NULL, GROUP_COMPRESS, "Store runs, and frames as changes",
     as_switch, AT(compress),
     RULES(&needs_bitmaps, &needs_no_split, &library_cannot_unpack, &format_holds_dots)},
    {"mask", NULL, GROUP_TABLE, "Add NAME_mask, with a 1 where the picture is opaque",
     as_switch, AT(picture.wants_mask),
     RULES(&mask_needs_bitmaps, &format_has_no_mask)},
    {"depfile", "FILE", GROUP_OUTPUT | GROUP_BATCH,
     "Also write the inputs as rules for make or ninja",
     as_string, AT(run.depfile), .traits = FOR_COMMANDS | IS_PATH,
     RULES(&check_writes_nothing)},
    {"check", NULL, GROUP_OUTPUT | GROUP_BATCH,
     "Write nothing, and exit with 4 if an output is stale",
     as_switch, AT(run.check), .traits = FOR_COMMANDS,
     RULES(&check_needs_file, &line_is_not_checked)},
    {"mode", "graphic|char", GROUP_TEXT | GROUP_STRINGS | GROUP_CHARACTERS,
     "On an LC7981, char is ROM codes or an external ROM",
     as_choice, AT(mode),
     RULES(&char_mode_needs_rom, &char_mode_needs_no_layout, &char_mode_needs_no_library,
           &hd44780_has_no_graphics, &panel_has_one_mode, &raw_font_is_rom)},
    {"strict", NULL, GROUP_PICTURE | GROUP_TEXT | GROUP_STRINGS | GROUP_CHARACTERS | GROUP_SCRIPT,
     "Fail if anything is lost, cut or replaced",
     as_switch, AT(strict), .traits = UNRECORDED | FOR_ALL_PRODUCTS},
    {"size", "WxH", GROUP_PICTURE | GROUP_TEXT | GROUP_DECODE,
     "The size in dots, or one side of it: 64x or x32",
     as_sides, AT(width), .high = MAX_OUTPUT_SIDE,
     RULES(&rom_text_fills_screen)},
    {"delay", "TIME", GROUP_PICTURE | GROUP_TEXT | GROUP_PLAY,
     "How long each frame stays: 2, 0.5 or 500ms",
     as_duration, AT(delay_ms),
     RULES(&delay_needs_animation, &format_has_no_times, &nothing_follows, &rate_sets_times)},
    {"encoding", "NAME", GROUP_TEXT | GROUP_STRINGS | GROUP_CHARACTERS | GROUP_SCRIPT,
     "The code page of text that is not Unicode",
     as_encoding, AT(encoding),
     RULES(&nothing_is_decoded)},
    {"array", "NAME", GROUP_DECODE, "Decode only this array",
     as_string, AT(array)},

    {"fit", FIT_NAMES, GROUP_PICTURE, "How to scale. auto shrinks only what is too large",
     as_choice, AT(picture.fit),
     RULES(&fit_needs_room)},
    {"crop", "WxH+X+Y", GROUP_PICTURE, "Keep this part, in pixels of the source",
     as_crop, AT(picture.crop)},
    {"tile", "WxH", GROUP_PICTURE, "Cut a sprite sheet into frames of this size",
     as_size, AT(picture.tile_width), .high = MAX_PICTURE_SIDE},
    {"tile-gap", "N", GROUP_PICTURE, "The pixels between the tiles of a sheet",
     as_int, AT(picture.tile_gap), .high = MAX_PICTURE_SIDE,
     RULES(&gap_needs_tiles, &gap_has_no_tiles)},
    {"trim", NULL, GROUP_PICTURE, "Cut off plain margins before fitting",
     as_switch, AT(picture.trim)},
    {"rotate", "0|90|180|270", GROUP_PICTURE, "Turn it clockwise",
     as_choice, AT(picture.quarter_turns)},
    {"flip", "none|h|v|both", GROUP_PICTURE, "Mirror it. h swaps left and right",
     as_flip, AT(picture.flip_x)},
    {"invert", NULL, GROUP_PICTURE | GROUP_TEXT | GROUP_STRINGS,
     "Drive the light dots, as a photo on blue glass needs",
     as_switch, AT(picture.invert),
     RULES(&rom_text_stays_positive, &library_draws_strings)},
    {"background", "COLOUR", GROUP_PICTURE, "Behind transparency: white, black, 0-255 or #RRGGBB",
     as_background, AT(picture.background)},
    {"dither", DITHER_NAMES, GROUP_PICTURE, "How shades become dots. auto looks at the picture",
     as_choice, AT(picture.dither)},
    {"threshold", "N", GROUP_PICTURE, "Darker than N (0-255, or auto) is a dot",
     as_threshold, AT(picture.threshold),
     RULES(&method_finds_own_levels)},
    {"levels", LEVELS_NAMES, GROUP_PICTURE, "Stretch dull greys to span black to white",
     as_choice, AT(picture.levels),
     RULES(&method_finds_own_levels, &art_has_no_levels)},
    {"gamma", "G", GROUP_PICTURE, "Higher makes dithered greys darker. 1.3 by default",
     as_real, AT(picture.gamma), .low = 0.1, .high = 10,
     RULES(&method_has_no_shades, &picture_has_no_shades)},

    {"px", "N", GROUP_FONT, "The em size in dots",
     as_font_size, AT(font.px),
     RULES(&px_misses_cell, &char_mode_uses_no_font, &font_is_unused, &big_digits_use_no_font)},
    {"height", "N", GROUP_FONT, "Take the largest size whose ink fits N rows",
     as_font_size, AT(font.height),
     RULES(&height_misses_cell, &font_fills_little, &char_mode_uses_no_font, &font_is_unused,
           &big_digits_use_no_font)},
    {"cell", "WxH", GROUP_FONT, "Make each glyph a cell, or cut a sheet into cells",
     as_size, AT(font.cell_width), .high = MAX_FONT_PX,
     RULES(&cell_is_panels, &cell_is_given, &font_fills_little, &big_digits_use_no_font)},
    {"scale", "N", GROUP_FONT, "Make each dot NxN. On an HD44780, digits N rows high",
     as_int, AT(font.scale), .low = 1, .high = MAX_FONT_SCALE,
     RULES(&big_digits_need_rows, &cells_are_not_scaled, &text_has_no_digit)},
    {"face", "N", GROUP_FONT, "Which face of a collection, from 0",
     as_int, AT(font.face_index), .high = INT16_MAX,
     RULES(&font_has_one_face, &char_mode_uses_no_font, &font_is_unused, &big_digits_use_no_font)},
    {"weight", "N", GROUP_FONT, "Of a variable or installed font: 400 is regular",
     as_int, AT(font.weight), .low = 1, .high = 1000,
     RULES(&char_mode_uses_no_font, &font_is_unused, &big_digits_use_no_font)},
    {"style", "NAME", GROUP_FONT, "Of the same, by name: Bold, 'Light Italic'",
     as_string, AT(font.style),
     RULES(&char_mode_uses_no_font, &font_is_unused, &big_digits_use_no_font)},
    {"font-encoding", "NAME", GROUP_FONT, "The code page of a font that declares none, or lies",
     as_font_encoding, AT(font.encoding),
     RULES(&font_is_unicode, &char_mode_uses_no_font, &font_is_unused, &big_digits_use_no_font)},
    {"hinting", HINTING_NAMES, GROUP_FONT, "How outlines are fitted to the dots",
     as_choice, AT(font.hinting),
     RULES(&font_has_no_outlines, &char_mode_uses_no_font, &font_is_unused,
           &big_digits_use_no_font)},
    {"language", "TAG", GROUP_FONT, "Use the font's letter forms for this language: sr, bg",
     as_language, AT(font.language),
     RULES(&font_has_no_languages, &char_mode_uses_no_font, &font_is_unused,
           &big_digits_use_no_font)},
    {"spacing", "N", GROUP_FONT, "Add this many dots after each glyph",
     as_int, AT(font.spacing), .low = -64, .high = 64,
     RULES(&cells_have_no_spacing, &raw_cells_have_no_spacing, &raw_rom_has_no_spacing,
           &specimen_has_no_spacing)},
    {"fixed", NULL, GROUP_FONT, "Give all glyphs one width",
     as_switch, AT(font.fixed),
     RULES(&fixed_or_proportional, &cells_are_equal, &text_is_monospaced)},
    {"proportional", NULL, GROUP_FONT, "Give each glyph the width of its ink, and one dot",
     as_switch, AT(font.proportional),
     RULES(&cells_are_not_proportional, &raw_font_is_not_proportional)},
    {"tabular", NULL, GROUP_FONT, "Give the digits one width, so numbers hold still",
     as_switch, AT(font.tabular),
     RULES(&cells_are_equal, &widths_are_equal, &digits_are_monospaced)},
    {"range", "0x20-0x7e,...", GROUP_CHARACTERS,
     "Take these code points, or all, latin1, cyrillic...",
     as_range, AT(charset.ranges), .traits = REPEATS,
     RULES(&strings_have_no_font, &big_digits_use_no_font)},
    {"chars", "TEXT", GROUP_CHARACTERS, "Take these characters",
     as_string, AT(charset.texts), .traits = REPEATS,
     RULES(&strings_have_no_font, &big_digits_use_no_font)},
    {"chars-from", "FILE", GROUP_CHARACTERS, "Take the characters that a file uses",
     as_string, AT(charset.files), .traits = REPEATS | IS_PATH,
     RULES(&strings_have_no_font, &big_digits_use_no_font)},
    {"icons", "NAME,...", GROUP_CHARACTERS, "Take glyphs by name, and give each a macro",
     as_string, AT(charset.icons), .traits = REPEATS,
     RULES(&strings_have_no_font, &big_digits_use_no_font)},
    {"skip-missing", NULL, GROUP_CHARACTERS, "Leave out characters that the font lacks",
     as_switch, AT(charset.skip_missing),
     RULES(&strings_have_no_font, &big_digits_use_no_font)},

    {"file", "FILE", GROUP_TEXT, "Read the text from a file",
     as_string, AT(file), .traits = IS_PATH,
     RULES(&one_source_of_text, &stream_reads_input, &stream_has_no_file)},
    {"font", "FONT", GROUP_TEXT | GROUP_STRINGS,
     "A file or an installed font. Repeat for fallbacks",
     as_string, AT(text.fonts), .traits = REPEATS | IS_PATH | IS_FONT,
     RULES(&char_mode_has_no_cgram, &font_is_unused)},
    {"glyph", "NAME=FILE", GROUP_TEXT | GROUP_STRINGS,
     "Put this picture where the text has {NAME}",
     as_glyph, AT(text.glyphs), .traits = REPEATS | IS_PATH | IS_LABELLED,
     RULES(&char_mode_has_no_cgram, &no_picture_is_named)},
    {"align", "left|center|right", GROUP_TEXT, "Where each line stands",
     as_align, AT(text.align)},
    {"valign", "top|middle|bottom", GROUP_TEXT, "Where the lines stand together",
     as_choice, AT(text.valign),
     RULES(&text_sets_own_height)},
    {"no-wrap", NULL, GROUP_TEXT, "Break lines only where the text does",
     as_switch, AT(text.no_wrap),
     RULES(&text_sets_own_width)},
    {"scroll", NULL, GROUP_TEXT, "Make moving frames of text that does not fit",
     as_switch, AT(text.scroll),
     RULES(&fit_needs_room)},
    {"reserve", "N", GROUP_STRINGS, "Leave the last N CGRAM slots to the firmware",
     as_int, AT(reserve), .high = 8,
     RULES(&panel_has_no_cgram)},
    {"cgram", "sections|runtime", GROUP_STRINGS, "Who gives out the CGRAM slots, and when",
     as_choice, AT(cgram),
     RULES(&runtime_needs_5x8, &panel_has_no_cgram)},
    {"fallback", "LANGUAGE", GROUP_STRINGS, "The language that supplies missing strings",
     as_string, AT(fallback),
     RULES(&one_language_needs_no_fallback)},

    {"text", NULL, GROUP_STREAM, "Read screens of text, each ended by a form feed",
     as_switch, AT(run.text), .traits = FOR_COMMANDS},
    {"fps", "N", GROUP_STREAM, "Show at most N frames a second",
     as_real, AT(run.fps), .traits = FOR_COMMANDS, .low = 0.001, .high = 1000},
    {"latest", NULL, GROUP_STREAM, "Drop frames that a newer one has overtaken",
     as_switch, AT(run.latest), .traits = FOR_COMMANDS},
    {"loop", NULL, GROUP_PLAY, "Play until stopped",
     as_switch, AT(run.loop), .traits = FOR_COMMANDS},
    {"watch", NULL, GROUP_WATCH, "Show the files again whenever one is saved",
     as_switch, AT(run.watch), .traits = FOR_COMMANDS},

    {"device", "DEVICE", GROUP_DEVICE, "sim, a serial number, or a line of 'lcdpush list'",
     as_string, AT(push.device), .traits = UNRECORDED, .letter = 'd', .variable = "LCDKIT_DEVICE",
     RULES(&adapter_stays_closed)},
    {"wiring", "SIGNAL=PIN,...", GROUP_WIRING, "Move, invert or tie off signals: e1=c5,rw=none",
     as_string, AT(push.wiring), .traits = UNRECORDED, .variable = "LCDKIT_WIRING"},
    {"trace", "FILE", GROUP_DEVICE, "Record the signals as a VCD file",
     as_string, AT(push.trace), .traits = UNRECORDED | IS_PATH,
     RULES(&adapter_stays_closed)},
    {"timing", "FACTOR", GROUP_DEVICE, "Stretch every time, for long wires or 3 V",
     as_real, AT(push.timing), .traits = UNRECORDED, .low = 1, .high = 100,
     RULES(&adapter_stays_closed)},
    {"reset", NULL, GROUP_DEVICE, "Pulse RES first, even if the panel is running",
     as_switch, AT(push.reset), .traits = UNRECORDED,
     RULES(&adapter_stays_closed, &reset_is_not_wired)},
    {"stats", NULL, GROUP_DEVICE, "Print bus cycles, USB bytes and bus time",
     as_switch, AT(run.stats), .traits = FOR_COMMANDS,
     RULES(&adapter_stays_closed)},
    {"verify", NULL, GROUP_SHOW, "Read RAM back after each frame",
     as_switch, AT(push.verify), .traits = UNRECORDED,
     RULES(&verify_needs_reading, &nothing_is_shown)},
    {"reconnect", NULL, GROUP_SHOW, "Wait for a lost adapter, and then redraw",
     as_switch, AT(run.reconnect), .traits = FOR_COMMANDS},
    {"refresh", "TIME", GROUP_SHOW, "Send everything again this often",
     as_duration, AT(push.refresh_ms), .traits = UNRECORDED,
     RULES(&nothing_is_shown, &nothing_follows)},
    {"snapshot", "FILE", GROUP_SHOW, "Save the simulated glass",
     as_string, AT(run.snapshot), .traits = FOR_COMMANDS | IS_PATH,
     RULES(&snapshot_needs_simulator)},
    {"cursor", CURSOR_NAMES, GROUP_SHOW, "Show the cursor of a character display",
     as_choice, AT(push.cursor), .traits = UNRECORDED,
     RULES(&panel_lacks_cursor, &nothing_is_shown, &graphics_have_no_cursor)},
    {"cursor-at", "COLUMN,ROW", GROUP_SHOW, "Where, counted from 0. After the text by default",
     as_position, AT(push.cursor_column), .traits = UNRECORDED,
     RULES(&cursor_is_hidden)},
};
/* clang-format on */

_Static_assert(COUNT_OF(table) <= MOST_OPTIONS, "a situation has a flag for each row");

const struct option *option_at(size_t index)
{
    return index < COUNT_OF(table) ? &table[index] : NULL;
}

const struct option *option_named(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(table); i++)
        if (strcmp(table[i].name, name) == 0)
            return &table[i];
    return NULL;
}

bool option_walk_next(struct option_walk *walk)
{
    static const char *const titles[] = {
        "Panel", "Output", "Output", "Output", "Output", "Script", "Array", "Stream", "Picture",
        "Text",  "Text",   "Font",   "Glyphs", "Play",   "Play",   "Push",  "Push",   "Push"};
    while (walk->step < COUNT_OF(titles) * COUNT_OF(table)) {
        const size_t bit = walk->step / COUNT_OF(table);
        walk->option = &table[walk->step % COUNT_OF(table)];
        walk->title = titles[bit];
        walk->step++;
        const uint32_t shared = walk->option->groups & walk->groups, group = 1U << bit;
        const bool is_in_earlier_group = shared & (group - 1);
        if (shared & group && !is_in_earlier_group)
            return true;
    }
    return false;
}
