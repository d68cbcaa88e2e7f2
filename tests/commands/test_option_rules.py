"""Each rule of lib/options fires, for each option that lists it. A fact that nobody states would switch it off."""
import re
import shlex

from advice import OPTION, follow
from harness import DEJAVU, SAMPLES, SOURCE, Case, not_on_windows

FACE_OPTIONS = "--face 0; --weight 400; --style Book; --font-encoding cp1251; --hinting none; --language sr"
CHARACTER_OPTIONS = "--range digits; --chars A; --chars-from a.txt; --icons a=U+41; --skip-missing"

# The rule, a command, and the options that make the rule fire. Each option is added to the command in a run of its own.
LCDCONV = [
    ("library_has_own_layout", "a.png --for gfx", "--layout pages"),
    ("library_needs_characters", "a.png", "--for liquidcrystal"),
    ("library_needs_header", "text A -p 1602 -o out.c", "--for liquidcrystal"),
    ("library_takes_no_font", "font -p 1602 -f c", "--for liquidcrystal"),
    ("library_font_has_pointers", "font -f bin", "--for gfx; --for lvgl"),
    ("library_cannot_unpack", "a.png --for gfx", "--compress"),
    ("library_draws_strings", "strings a.txt --for gfx", "--invert"),
    ("firmware_is_c", "firmware -p 1602", "--format bin"),
    ("firmware_has_own_names", "firmware -p 1602", "--name a"),
    ("firmware_has_own_driver", "firmware -p 1602", "--for liquidcrystal"),
    ("library_has_no_buffer", "firmware -p ssd1306", "--for u8x8"),
    ("cells_have_no_buffer", "firmware -p 1602", "--layout pages"),
    ("buffer_needs_drawn_layout", "firmware -p wg12232a", "--layout cgram"),
    ("firmware_needs_drawn_layout", "text Hi --for lcdkit", "--layout columns"),
    ("buffer_stays_whole", "firmware -p wg12232a", "--split"),
    ("screen_is_not_python", "screen ui.lcd", "--format py"),
    ("header_takes_values", "screen moving.lcd", "--set screen=main; --time 1; --widest"),
    ("nothing_moves", "screen ui.lcd -f bin", "--time 1"),
    ("no_text_varies", "screen ui.lcd -f bin", "--widest"),
    ("split_needs_sed1520", "a.png", "--split"),
    ("split_needs_sed1520", "a.png -p wg12232a --for gfx", "--split"),
    ("strings_stay_whole", "strings a.txt -p wg12232a", "--split"),
    ("needs_bitmaps", "a.png -p 1602", "--table; --compress"),
    ("needs_bitmaps", "a.png -p wg12232a --split", "--table; --compress"),
    ("mask_needs_bitmaps", "a.png -p 1602", "--mask"),
    ("char_mode_needs_rom", "font", "--mode char"),
    ("char_mode_needs_rom", "font -p wg128128a --layout pages", "--mode char"),
    ("char_mode_needs_rom", "font -p wg128128a --for gfx", "--mode char"),
    ("rom_text_fills_screen", "text A -p 1602", "--size 8x8"),
    ("rom_text_has_no_layout", "text A -p 1602", "--layout pages"),
    ("rom_text_is_not_drawn", "text A -p 1602", "--for gfx"),
    ("rom_text_stays_positive", "text A -p 1602", "--invert"),
    ("char_mode_has_no_cgram", "text A -p wg128128a --mode char", "--font builtin; --glyph a=a.png"),
    ("big_digits_need_rows", "text 1 -p 1602", "--scale 3"),
    ("big_digits_are_no_font", "font -p 1602 --scale 2", "--format bdf"),
    ("runtime_needs_5x8", "strings a.txt -p hd44780:16x1,font=5x10", "--cgram runtime"),
    ("reserve_needs_slots", "strings a.txt -p hd44780:16x1,font=5x10", "--reserve 5"),
    ("decoding_needs_width", "decode a.h", "--size x8"),
    ("gap_needs_tiles", "a.png", "--tile-gap 1"),
    ("fixed_or_proportional", "font --proportional", "--fixed"),
    ("one_source_of_text", "text A", "--file a.txt"),
    ("codes_need_source", "strings a.txt -p 1602", "--format bin"),
    ("bdf_needs_font", "a.png", "--format bdf"),
    ("text_is_not_compressed", "strings a.txt --for lcdkit", "--compress"),
    ("python_strings_have_no_font", "strings a.txt --for lcdkit", "--format py"),
    ("python_takes_no_library", "font --for gfx", "--format py"),
    ("python_needs_framebuf", "a.png --for glcd", "--format py"),
    ("rom_is_not_turned", "text A --mode char", "--panel wg128128a,rotate=180"),
    ("font_is_not_turned", "font", "--panel wg12232a,rotate=180"),
    ("font_is_not_turned", "strings a.txt --for gfx", "--panel ssd1306,rotate=90"),
    ("font_is_not_turned", "font --for lcdkit -f py", "--panel wg12232a,rotate=180"),
    ("turning_needs_driver", "firmware", "--panel ssd1306,rotate=180"),
    ("turning_needs_driver", "a.png --for lcdkit --layout rows-msb", "--panel wg12232a,rotate=180"),
    ("turning_needs_whole_bytes", "firmware", "--panel sed1520:99x20,rotate=180; --panel lc7981:120x64,hp=6,rotate=90"),
    ("check_needs_file", "a.png", "--check"),
    ("format_has_no_names", "a.png -f bin", "--name b"),
    ("format_has_no_table", "a.png -f bin", "--table"),
    ("format_has_no_mask", "a.png -f bin", "--mask"),
    ("format_holds_dots", "a.png -p wg12232a -f pbm", "--split; --compress"),
    ("format_hides_layout", "a.png -f pbm", "--layout pages"),
    ("format_hides_library", "a.png -f pbm", "--for gfx"),
    ("format_hides_library", "font -f pbm", "--for glcd"),
    ("header_states_layout", "decode a.h", "--layout pages; --for gfx"),
    ("wrappers_need_header", "text A -p 1602 -f bin", "--for liquidcrystal"),
    ("font_stays_whole", "font -p wg12232a", "--split"),
    ("module_has_own_layout", "font -f py", "--layout pages"),
    ("input_states_layout", "decode a.h", "--from pages"),
    ("input_states_layout", "decode font.h", "--from gfx"),
    ("bytes_are_only_copied", "decode bare.h --size 8x8 -f bin", "--layout pages; --for gfx"),
    ("delay_needs_animation", "a.png", "--delay 1"),
    ("format_has_no_times", "a.png -f bin", "--delay 1"),
    ("one_frame_is_no_animation", "a.png", "--animate"),
    ("fit_needs_room", "a.png", "--fit stretch"),
    ("fit_needs_room", "text A", "--scroll"),
    ("gap_has_no_tiles", "a.png", "--tile-gap 0"),
    ("method_finds_own_levels", "a.png --dither local", "--threshold 9; --levels on"),
    ("art_has_no_levels", "logo.png --size 32x", "--levels on"),
    ("picture_has_no_shades", "a.png", "--gamma 2"),
    ("hd44780_has_no_graphics", "text A -p 1602", "--mode graphic"),
    ("panel_has_one_mode", "text A", "--mode graphic"),
    ("raw_font_is_rom", "font -p wg128128a -f bin", "--mode graphic"),
    ("panel_has_no_cgram", "strings a.txt", "--reserve 1; --cgram runtime"),
    ("px_misses_cell", "text A -p 1602", "--px 32"),
    ("height_misses_cell", "text A -p 1602", "--height 32"),
    ("cell_is_panels", "text A -p 1602", "--cell 8x8"),
    ("cell_is_given", "text A -p 1602", "--cell 5x8"),
    ("cells_are_not_scaled", "strings a.txt -p 1602", "--scale 2"),
    ("text_has_no_digit", "text A -p 1602", "--scale 2"),
    ("big_digits_use_no_font", "font -p 1602 --scale 2", "--array a; --px 8; --height 8; --cell 5x8; --code-page cp1251; --from pages"),
    ("big_digits_use_no_font", "font -p 1602 --scale 2", f"{FACE_OPTIONS}; {CHARACTER_OPTIONS}"),
    ("font_fills_little", "font", "--height 32"),
    ("font_fills_little_of_cell", "font", "--cell 12x16"),
    ("cells_have_no_spacing", "text A -p 1602", "--spacing 1"),
    ("cells_are_not_proportional", "text A -p 1602", "--proportional"),
    ("tiles_have_no_spacing", "font --for u8x8", "--spacing 1"),
    ("tiles_are_not_proportional", "font --for u8x8", "--proportional"),
    ("raw_cells_have_no_spacing", "font --fixed -f bin", "--spacing 1"),
    ("raw_rom_has_no_spacing", "font -p wg128128a -f bin", "--spacing 1"),
    ("raw_font_is_not_proportional", "font -f bin", "--proportional"),
    ("cells_are_equal", "text A -p 1602 --font a.ttf", "--fixed; --tabular"),
    ("tiles_are_equal", "font a.ttf --px 8 --chars 1 --for u8x8", "--fixed; --tabular"),
    ("widths_are_equal", "text A --font a.ttf --fixed", "--tabular"),
    ("text_is_monospaced", "text A", "--fixed"),
    ("digits_are_monospaced", "font", "--tabular"),
    ("specimen_has_no_spacing", "font -f pbm", "--spacing 1"),
    ("font_is_unused", "text A -p 1602", "--font a.ttf"),
    ("font_is_unused", "text A -p 1602 --font a.ttf", f"--px 8; --height 8; {FACE_OPTIONS}"),
    ("font_is_unused", "strings a.txt -p 1602", "--font a.ttf"),
    ("char_mode_uses_no_font", "text A -p wg128128a --mode char", f"--px 8; --height 8; {FACE_OPTIONS}"),
    ("font_has_one_face", "font", "--face 0"),
    ("font_is_unicode", "font", "--font-encoding cp1251"),
    ("font_has_no_outlines", "font", "--hinting none"),
    ("font_has_no_languages", "font", "--language sr"),
    ("font_is_no_bare_array", "font", "--from pages"),
    ("font_is_no_source", "font", "--array a"),
    ("strings_choose_codes", "strings a.txt", "--code-page cp1251"),
    ("nothing_is_decoded", "font", "--encoding cp1251"),
    ("strings_have_no_font", "strings a.txt", CHARACTER_OPTIONS),
    ("one_language_needs_no_fallback", "strings a.txt", "--fallback a"),
    ("no_picture_is_named", "text A", "--glyph a=a.png"),
    ("text_sets_own_height", "text A", "--valign top"),
    ("text_sets_own_width", "text A", "--no-wrap"),
    ("line_is_not_checked", "batch a.lcd", "--check"),
    ("check_writes_nothing", "a.png -o a.h --check", "--depfile a.d"),
]
# NO_BUS is a path in the scratch folder. It is taken for a Linux I2C bus, and the rules apply before it fails to open.
LCDPUSH = [
    ("stream_reads_input", "stream -p 1602 -d sim", "--file a.txt"),
    ("snapshot_needs_simulator", "clear -p ssd1306 -d NO_BUS", "--snapshot glass.pbm"),
    ("verify_needs_reading", "clear -p 1602 -d sim --wiring rw=none", "--verify"),
    ("verify_needs_readable_chip", "clear -p ssd1306 -d sim", "--verify"),
    ("verify_needs_answers", "clear -p sh1106 -d sim --wiring ack=no", "--verify"),
    ("panel_lacks_cursor", "clear -p wg12232a -d sim", "--cursor block"),
    ("nothing_follows", "text A -p 1602 -d sim", "--delay 1ms; --refresh 1"),
    ("stream_is_not_joined", "stream -p 1602 -d sim", "--animate"),
    ("rate_sets_times", "stream -p 1602 -d sim --fps 1000", "--delay 1ms"),
    ("picture_has_no_shades", "stream -p 1602 -d sim --dither none", "--gamma 2"),
    ("adapter_stays_closed", "wiring -p 1602", "--trace a.vcd; --timing 2; --reset; --stats"),
    ("guide_needs_no_device", "wiring -p 1602", "--device sim"),
    ("nothing_is_shown", "off -p sh1106 -d sim", "--verify; --refresh 1; --contrast 9"),
    ("nothing_is_shown", "off -p 1602 -d sim --wiring bus=i2c", "--backlight on; --cursor block"),
    ("one_screen_takes_no_turns", "screen ui.lcd -d sim", "--turn 1"),
    ("reset_is_not_wired", "clear -p 1602 -d sim", "--reset"),
    ("contrast_is_a_pot", "clear -p 1602 -d sim", "--contrast 9"),
    ("backlight_is_wired", "clear -p 1602 -d sim", "--backlight on"),
    ("kernel_sets_clock", "clear -p ssd1306 -d NO_BUS", "--timing 2"),
    ("cursor_is_hidden", "clear -p 1602 -d sim", "--cursor-at 0,0"),
    ("graphics_have_no_cursor", "text A -p wg128128a -d sim", "--cursor block"),
    ("turned_panel_has_no_cursor", "text A -p wg128128a,rotate=180 -d sim", "--cursor block"),
    # The address is faulty, so the run ends once the options have been reported.
    ("grid_is_fixed", "serve -p ssd1306 -d sim --font a.ttf --listen none", "--fixed; --tabular"),
    ("grid_is_not_shaped", "serve -p ssd1306 -d sim --listen none", "--language sr"),
]
# lcdpush refuses --file for a stream, so only a program that calls the library meets this rule. See tests/unit/option_rules.c.
LIBRARY_ONLY = {("stream_has_no_file", "file")}
# For each rule whose reason names an option: the ways to follow it, written as follow() takes them.
# They apply to the first run of the rule above.
WAYS_OUT = {
    "rom_is_not_turned": ["--mode char =>"],
    "font_is_not_turned": ["+ --for lcdkit", "wg12232a,rotate=180 => wg12232a"],
    "library_has_own_layout": ["--layout pages =>"],
    "library_needs_characters": ["+ -p 1602"],
    "library_needs_header": ["out.c => out.h"],
    "library_cannot_unpack": ["--for gfx => --layout rows-msb"],
    "library_draws_strings": ["--invert =>"],
    "firmware_has_own_driver": ["--for liquidcrystal =>"],
    "library_has_no_buffer": ["--for u8x8 =>"],
    "cells_have_no_buffer": ["--layout pages =>"],
    "firmware_needs_drawn_layout": ["columns => pages", "columns => pages-msb", "columns => rows-lsb", "columns => rows-msb"],
    "buffer_needs_drawn_layout": ["cgram => pages", "cgram => pages-msb", "cgram => rows-lsb", "cgram => rows-msb"],
    "buffer_stays_whole": ["--split =>"],
    "screen_is_not_python": ["--format py => -f bin", "--format py => -o ui.h"],
    "split_needs_sed1520": ["a.png => a.png -p wg12232a"],
    "strings_stay_whole": ["--split =>"],
    "needs_bitmaps": ["1602 => ssd1306"],
    "mask_needs_bitmaps": ["1602 => ssd1306"],
    "char_mode_needs_rom": ["font => font -p wg128128a"],
    "rom_text_fills_screen": ["--size 8x8 =>"],
    "rom_text_has_no_layout": ["--layout pages =>"],
    "rom_text_is_not_drawn": ["gfx => liquidcrystal"],
    "rom_text_stays_positive": ["--invert =>"],
    "char_mode_has_no_cgram": ["char => graphic"],
    "big_digits_need_rows": ["--scale 3 => --scale 2"],
    "runtime_needs_5x8": ["runtime => sections"],
    "reserve_needs_slots": ["--reserve 5 => --reserve 4"],
    "decoding_needs_width": ["x8 => 8x8", "x8 => 8x"],
    "gap_needs_tiles": ["+ --tile 7x7"],
    "fixed_or_proportional": ["--fixed =>", "--proportional =>"],
    "one_source_of_text": ["text A => text", "--file a.txt =>"],
    "text_is_not_compressed": ["--compress =>"],
    "python_strings_have_no_font": ["--for lcdkit =>"],
    "python_takes_no_library": ["--for gfx =>"],
    "python_needs_framebuf": ["--format py => -f bin"],
    "check_needs_file": ["+ -o a.h"],
    "bytes_are_only_copied": ["+ --from rows-msb"],
    "delay_needs_animation": ["a.png => text ABC --size 8x8 --no-wrap --scroll", "a.png => a.png a.png --animate"],
    "fit_needs_room": ["+ -p ssd1306", "+ --size 9x9"],
    "gap_has_no_tiles": ["+ --tile 4x4"],
    "method_finds_own_levels": ["local => none", "local => floyd"],
    "art_has_no_levels": ["+ --dither none", "+ --dither floyd"],
    "picture_has_no_shades": ["+ --dither floyd"],
    "raw_font_is_rom": ["-f bin => -o out.h", "-p wg128128a -f bin --mode graphic => -f bin --layout rows-lsb"],
    "panel_has_no_cgram": ["+ -p 1602"],
    "px_misses_cell": ["A -p 1602 --px 32 => 1 -p 1602 --scale 2"],
    "height_misses_cell": ["A -p 1602 --height 32 => 1 -p 1602 --scale 2"],
    "cell_is_panels": ["A -p 1602 --cell 8x8 => 1 -p 1602 --scale 2"],
    "big_digits_use_no_font": ["--array a =>"],
    "font_fills_little": ["+ --scale 4"],
    "font_fills_little_of_cell": ["12x16 => 6x8 --scale 2"],
    "tiles_have_no_spacing": ["u8x8 => u8g2"],
    "tiles_are_not_proportional": ["u8x8 => u8g2"],
    "raw_cells_have_no_spacing": ["-f bin => -o out.h", "--spacing 1 => --cell 7x8"],
    "raw_rom_has_no_spacing": ["-f bin => -o out.h", "--spacing 1 => --cell 7x8"],
    "raw_font_is_not_proportional": ["-f bin => -o out.h", "--proportional => --cell 7x8"],
    "specimen_has_no_spacing": ["font => text AB --font builtin"],
    "char_mode_uses_no_font": ["char => graphic"],
    "font_has_one_face": ["--face 0 => a.ttf --style Book"],
    "font_is_unicode": ["--font-encoding cp1251 => a.png --cell 8x8 --chars A"],
    "font_is_no_source": ["--array a => a.ttf --face 0"],
    "nothing_is_decoded": ["+ --chars-from a.txt", "--encoding => a.ttf --font-encoding"],
    "strings_have_no_font": [f"+ -p ssd1306 --for {library}" for library in ("lcdkit", "gfx", "u8g2", "glcd", "u8x8", "thingpulse", "lvgl")],
    "text_sets_own_height": ["+ --size 128x64"],
    "text_sets_own_width": ["+ --size 128x64"],
    "line_is_not_checked": ["a.lcd => files.lcd"],
    "check_writes_nothing": ["--check =>"],
    "snapshot_needs_simulator": ["NO_BUS => sim"],
    "verify_needs_reading": ["--wiring rw=none =>"],
    "verify_needs_readable_chip": ["--verify =>"],
    "verify_needs_answers": ["--verify =>", "--wiring ack=no =>"],
    "panel_lacks_cursor": ["wg12232a => 1602"],
    "nothing_follows": ["text A => stream --text"],
    "rate_sets_times": ["--fps 1000 =>", "--delay 1ms =>"],
    "backlight_is_wired": ["1602 -d sim --backlight on => ssd1306 -d sim --contrast 9"],
    "cursor_is_hidden": ["+ --cursor block"],
    "graphics_have_no_cursor": ["+ --mode char"],
    "turned_panel_has_no_cursor": ["--cursor block =>"],
}


def source_of(name):
    return re.sub(r"/\*.*?\*/|\\\n", "", (SOURCE / "lib/options" / name).read_text(), flags=re.S)


def read_rules():
    """By name, the outcome of each rule, the facts that it asks for, and its reason."""
    source = source_of("refusals.h") + source_of("no_effect.h")
    macros = dict(re.findall(r"#define (\w+) +(\".*)", source))
    found = re.findall(r"struct rule (\w+) = \{\s*(\w+),\s*\{(.*?)\},\s*(.*?)\};", source, re.S)
    return {
        name: (outcome, set(re.findall(r"\w+", when)) - {"NOT"}, "".join(re.findall(r'"(.*?)"', macros.get(reason, reason))))
        for name, outcome, when, reason in found
    }


def runs_of(cases):
    return [(rule, option.split()[0][2:], f"{command} {option}") for rule, command, options in cases for option in options.split("; ")]


RULES = read_rules()


class Table(Case):
    def test_each_rule_of_each_option_has_a_case(self):
        rows = re.findall(r'^    \{"([a-z-]+)",(.*?)\},$', source_of("option_table.c"), re.S | re.M)
        listed = {(rule, option) for option, row in rows for rule in re.findall(r"&(\w+)", row)}
        self.assertEqual(listed, {(rule, option) for rule, option, _ in runs_of(LCDCONV + LCDPUSH)} | LIBRARY_ONLY)
        self.assertEqual({rule for rule, _ in listed}, set(RULES))

    def test_a_rule_asks_for_each_fact(self):
        facts = set(re.findall(r"^    (\w+),", source_of("facts.h"), re.M)) - {"NO_FACT"}
        self.assertEqual(facts, set().union(*(asked for _, asked, _ in RULES.values())))

    def test_each_reason_that_names_an_option_is_followed(self):
        self.assertEqual({rule for rule, (_, _, reason) in RULES.items() if OPTION.search(reason)}, set(WAYS_OUT))


class Firing(Case):
    def setUp(self):
        super().setUp()
        self.write("a.ttf", DEJAVU.read_bytes())
        self.write("logo.png", (SAMPLES / "logo.png").read_bytes())
        self.write("a.txt", "a = A\n")
        self.write("a.lcd", "a.png -o a.h\na.png\n")
        self.write("ui.lcd", "defaults -p 1602\ntext A\n")
        self.write("moving.lcd", "defaults -p 1602\nvalue t text\ntext {t} --scroll\n")
        self.write("files.lcd", "a.png -o a.h\n")
        self.write("bare.h", "const unsigned char bare[] = {1, 2, 3, 4, 5, 6, 7, 8};\n")
        self.conv(self.dot_png("a.png"), "-o", "a.h")
        self.conv("font", "--for", "gfx", "-o", "font.h")

    def check_rules_fire(self, program, cases):
        for rule, option, run in runs_of(cases):
            with self.subTest(f"{rule}: {program} {run}"):
                outcome, _, reason = RULES[rule]
                words = [self.dir / "i2c-1" if word == "NO_BUS" else word for word in shlex.split(run)]
                self.call(program, *words, status=2 if outcome == "REFUSED" else None)
                verdict = {"REFUSED": "", "IGNORED": f"--{option} has no effect: ", "UNMET": f"--{option} cannot be met: "}
                self.assert_said(verdict[outcome] + reason)
                self.assertIn(self.status, (0, 1, 2, 3), self.said)

    def check_ways_out(self, program, cases):
        first_runs = {rule: run for rule, _, run in reversed(runs_of(LCDCONV + LCDPUSH))}
        for rule, run in first_runs.items() & {(rule, run) for rule, _, run in runs_of(cases)}:
            for way in WAYS_OUT.get(rule, []):
                with self.subTest(f"{rule}: {program} {run}: {way}"):
                    self.call(program, *follow(run, way, RULES[rule][2]))
                    self.assertNotRegex(self.said, "has no effect|cannot be met")

    def test_the_libraries_in_a_reason_are_those_that_draw(self):
        self.conv("strings", "a.txt", "--chars", "A")
        drawing = re.findall(r"X\((\w+)\)", re.search(r"#define GRAPHICS_TARGETS\(X\)(.*)", source_of("../targets/list.h"))[1])
        self.assertEqual(self.said.split("libraries:")[1].split(), ["lcdkit", *drawing])

    def test_lcdconv(self):
        self.check_rules_fire("lcdconv", LCDCONV)
        self.check_ways_out("lcdconv", LCDCONV)

    @not_on_windows("there is no lcdpush")
    def test_lcdpush(self):
        self.check_rules_fire("lcdpush", LCDPUSH)
        self.check_ways_out("lcdpush", LCDPUSH)
