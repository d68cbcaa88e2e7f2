"""Where a message proposes an option, following it ends the complaint. test_option_rules.py does this for the rules."""
import os
import pty
import re
import shlex
import struct

from advice import OPTION, follow
from harness import DEJAVU, FONTS, SAMPLES, SOURCE, Case, needs, not_on_windows
from PIL import Image, ImageDraw
from test_fonts import TINY_BDF

FOLDERS = "lib/font lib/cells lib/text lib/options lib/convert lib/script lib/screen cli/common cli/lcdconv".split()
# The rules, the help, and the readers of strings and of C source have tests of their own.
OTHER_FILES = {"refusals.h", "no_effect.h", "option_table.c", "help.c", "program.c"}
OTHER_FILES |= {"from_strings.c", "from_header.c", "decode_string.c", "face_stored.c"}

SHEET = "font sheet.pbm --cell 1x8"
# A part of the message as the source spells it, a command that gets the message, and the ways to follow it.
ADVICE = [
    ("give the characters themselves to --chars", "font --range A-C", "--range A-C => --chars ABC"),
    ("does not state the size of any picture", "decode six.h", "+ --size 6x8", "+ --size 3x"),
    ("a MicroPython module of a font", "decode font.py", "decode font.py => font --chars A -f term"),
    ("a table of big digits cannot be decoded", "decode digits.h", "decode digits.h => font -p 1602 --scale 2 -f term"),
    ("of no stated size", "decode mixed.h", "+ --array six --size 6x8"),
    ("give the true size with --size WxH", "decode misfit.h", "+ --size 8x6 --from rows-msb"),
    ("give its width with --size, as in 32x", "decode six.h -p wg12232a", "+ --size 3x"),
    ("name its layout with --from", "decode six.h --size 8x4", "8x4 => 8x6 --from rows-msb"),
    ("give its true width, as in --size 64x", "decode wide.h", "+ --size 16x --from rows-msb"),
    ("decode one with --array NAME to see why", "decode many.h", "+ --array a_bits"),
    ("if the picture is wrong, try --from %s", "decode wide.h", "+ --from rows-lsb"),
    ("--from %s is the likeliest layout that fits", "decode six.h --size 8x6", "+ --from rows-msb"),
    ("scrambled, try --from %s", "decode ring.h --size 32x32", "+ --from rows-msb"),
    ("is wrong too, try --from %s", "decode ring.h --size 32x32", "+ --from columns-msb"),
    ("only the bytes of a picture, give --size", "decode six.bin", "+ --size 8x6 --from rows-msb"),
    ("as for an updater, give --size", "heart.png -p ssd1306:96x16 -o a.bmp", "+ --size 96x16"),
    ("give --icons with one code for each", "font builtin two_cells.pbm --cell 6x8", "+ --range ascii --icons first=U+E000,second=U+E001"),
    ("choose some of its characters with", "font builtin a.ttf --chars ა", "+ --range ascii"),
    ("join the sheets into one picture", "font two_cells.pbm two_cells.pbm --cell 6x8 --chars AB", "two_cells.pbm two_cells.pbm => two_cells.pbm"),
    ("its cells stand for the first characters of", "font two_cells.pbm builtin --cell 6x8 --chars ABC --icons a=U+E000,b=U+E001", "two_cells.pbm builtin => builtin two_cells.pbm"),
    ("dots; leave out --size", "decode lvgl.h --size 8x4", "--size 8x4 => "),
    ("--code-page %s keeps them", "font paged.h --for u8g2", "+ --code-page cp1251"),
    ("'--range all -o all.png' shows them", "font --icons a=x", "a=x => a=U+41", "--icons a=x => --range all -o all.png"),
    ("--icons: the label before", "font --icons =U+41", "=U+41 => my_icon=U+41"),
    ("of those instead, with --range or --icons", "font --chars ა", "--chars ა => --range 0x21-0x7e", "--chars ა => --icons a=U+41", "font => font builtin a.ttf"),
    (", or give --skip-missing", "font --chars Aა", "+ --skip-missing"),
    ("give its code to --range", "font a.ttf --px 8 --chars A\xad", "+ --range 0xad"),
    ("name the cells by their codes with --range", "font gap.pbm --cell 1x8 --chars A\xadB", "--chars A\xadB => --range 65,66"),
    ("name all cells with --range", "font page.pbm --cell 1x8 --code-page cp1251", "--code-page cp1251 => --range 0-255"),
    ("give their size with --cell WxH", "font sheet.pbm", "+ --cell 1x8"),
    ("check --cell", "font sheet.pbm --cell 2x8", "2x8 => 1x8"),
    ("in order, from --range or --chars", f"{SHEET} --chars AB", "AB => ABC", "+ --range 67"),
    ("the file has only faces 0 to", "font a.ttf --face 1", "1 => 0"),
    ("give a smaller --scale", "font a.ttf --px 200 --chars . --scale 8", "8 => 2"),
    ("not a known charset; they are taken as Unicode, and --font-encoding", "font odd.bdf --chars A", "+ --font-encoding cp1252"),
    ("codes are; they are taken as Unicode, and --font-encoding", "font bare.bdf --chars A", "+ --font-encoding cp1252"),
    ("--font-encoding names another code page", "font a.psf --chars A", "+ --font-encoding cp866"),
    ("--style can be", "font 'DejaVu Sans' --px 8 --chars A --style Thin", "Thin => Bold"),
    ("--px %d --scale %d enlarges it", "font --px 16 --scale 2", "--px 16 --scale 2 => --px 8 --scale 4"),
    ("--scale enlarges a size", "font --px 12", "--px 12 => --px 8 --scale 2"),
    ("choose one with --px or --height", "font a.ttf --chars A", "+ --px 9", "+ --height 9"),
    ("drop --weight and --style", "font --weight 700", "--weight 700 =>", "font => font 'DejaVu Sans' --chars A"),
    ("--strict forbids showing", "text ა --strict", "--strict =>"),
    ("a further --font could supply them", "text ა --font builtin", "builtin => builtin --font a.ttf"),
    ("so choose another --font", "text A --size 20x6", "+ --font a.ttf --height 6"),
    ("make --scale smaller", "text A --size 30x12 --scale 2", "2 => 1"),
    ("make --cell lower", "text A --size 30x12 --cell 6x14", "6x14 => 6x11"),
    ("use --height %d instead of --px", "text A --size 30x10 --font a.ttf --px 20", "--px 20 => --height 10"),
    ("use --height %d", "text A --size 30x9 --font a.ttf", "+ --height 9"),
    ("make --height smaller", "text A\u0302\u0303\u0308\u0308\u0308gj\u0323\u0323 --font a.ttf --height 14 --size 40x14", "14 => 10"),
    (", or use --scroll", "text A B C --size 6x8", "+ --scroll"),
    ("room for %d; shorten it, or use --scroll", "text ABC --size 6x8 --no-wrap", "+ --scroll"),
    ("leave out --no-wrap", "text 'ABC\nD' --size 6x8 --no-wrap --scroll", "--no-wrap =>"),
    ("shrink it with 'lcdconv %s --size", "text {a} -p 1602 --glyph a=logo.png", "a=logo.png => a=glyph.pbm"),
    ("for a plain brace write {{", "text {a}{b} --glyph a=heart.png", "{a}{b} => {a}{{b}"),
    ("give --layout cgram", "logo.png -p 1602 --size 100x40", "+ --layout cgram"),
    ("make it smaller with --size, or drop --strict", "photo.png -p 1602 --strict", "+ --size 20x16", "--strict =>"),
    ("--threshold auto", "pale.png --dither none", "+ --threshold auto"),
    ("--dither floyd", "pale.png --threshold 9", "--threshold 9 => --dither floyd"),
    ("--background", "white.png --dither none --threshold 9", "+ --background black"),
    ("shows as its negative; --invert", "photo.png -p ssd1306 --dither floyd", "+ --invert"),
    ("light up; --background black", "photo.png -p ssd1306 --dither floyd --size 128x16 --invert", "+ --background black"),
    ("they are most of it; --invert", "dark.png -p ssd1306", "+ --invert"),
    ("with --fit none, only the middle", "logo.png --size 40x20 --fit none", "--fit none =>"),
    ("with --trim, the rest", "margins.png --size 16x16", "+ --trim"),
    ("--dither outline would show that part", "rim.png", "+ --dither outline", "+ --mask"),
    ("; --px %d fits", "font a.ttf --px 300 --chars .M --for gfx", "300 => 175"),
    (" choose a subset with --range or --chars", "font a.ttf --px 200 --chars .M --for gfx", ".M => .", "--chars .M => --range 46"),
    ("both sides with --size WxH", "two.pbm", "+ --size 2x2"),
    ("to bring the frames to one size", "--animate heart.png logo.png", "+ --size 16x16 --dither floyd"),
    ("cannot be cut in the same way", "--animate heart.png logo.png --size 64x32 --trim", "--trim =>"),
    ("numbered pictures stay separate", "frame1.png frame2.png", "+ --animate"),
    ("side by side, and nothing moves", "heart.png heart.png -f gif", "+ --animate"),
    ("--cell %dx%d is larger", "font -p 1602 --cell 6x8", "6x8 => 5x8"),
    ("or leave out --code-page", "font --chars Aé --code-page cp1251", "--code-page cp1251 =>"),
    ("give --range digits, or --chars 0123456789", "font --range 0-9,65", "0-9,65 => digits,65", "0-9,65 => 65 --chars 0123456789"),
    ("--scale builds the digits", "font a.ttf -p 1602 --scale 2", "a.ttf =>"),
    ("is not used; give it a name", "text {a} --glyph a=heart.png --glyph b=heart.png", "{a} => {a}{b}"),
    (".bmp for the dots, or give -f", "heart.png -o out.jpg", "+ -f png", "out.jpg => out.png"),
    ("write a .bin file (-f bin)", "heart.png -o out.rs", "+ -f bin", "out.rs => out.bin"),
    ("also needs the firmware library", "text A -p 1602 -o a.ino", "text A -p 1602 -o a.ino => firmware -p 1602 -o lcd.h"),
    ("--depfile needs an output file", "heart.png --depfile a.d", "+ -o out.h"),
    ("give each output a file with -o", "batch printed.lcd --check", "printed.lcd => stored.lcd"),
    ("run it again without --check", "heart.png -o new.h --check", "--check =>"),
    ("give --size 64x, and for a font --cell", "logo.png --width 64", "--width 64 => --size 64x", "logo.png --width 64 => font --cell 6x8"),
    ("begins with '-' goes after '--'", "text -xyzzy", "-xyzzy => -- -xyzzy"),
    ("if it is the output, write -o", "heart.png missing.h", "missing.h => -o missing.h"),
    ("a font's size is --px N, or --height N", "font a.ttf --size 9x9", "--size 9x9 => --px 9", "--size 9x9 => --height 9"),
    ("give --size x32", "heart.png --height 32", "--height 32 => --size x32"),
    ("add the key rotate to the panel", "text Hi --rotate 180", "--rotate 180 => -p ssd1306,rotate=180"),
    ("or use -o for output", "batch redirected.lcd", "redirected.lcd => stored.lcd"),
]
# The same for screen files. The lines of the file, with " / " between them, take the place of the command.
DOTS, CELLS = "defaults -p wg12232a /", "defaults -p 1602 /"
ADVICE_ON_SCREENS = [
    ("give another --name", f"{DOTS} defaults --name lcd / box", "lcd => ui"),
    ("a text cannot be compared", f"{DOTS} value t text / box --if t=a", "t=a => t"),
    ("add a further --font, such as builtin", f"{DOTS} value n 0..9 / text {{n}} --font tiny.bdf", "tiny.bdf => tiny.bdf --font builtin"),
    ("give the value fewer characters", f"{DOTS} value t text --length 2 --chars Aა / text {{t}}", "Aა => A", "{t} => {t} --font builtin --font a.ttf"),
    ("the font has no character of", f"{DOTS} value t text --length 2 --chars ა / text {{t}} --font sheet.bdf", "sheet.bdf => a.ttf"),
    ("cut a sheet into frames with --tile", f"{DOTS} value n 0..1 / image sheet.pbm --frame n", "+ --tile 3x4"),
    ("or give --animate to make its pictures", f"{DOTS} image frames", "+ --animate"),
    ("a picture needs --mode graphic", "defaults -p wg128128a --mode char / image sheet.pbm", "char => graphic"),
    ("cannot invert its characters", f"{CELLS} box --fill --invert", "--invert =>"),
    ("give --to X,Y", f"{DOTS} line", "+ --to 9,9"),
    ("give it a width with --size", f"{DOTS} text a --align right", "+ --size 40x"),
    ("drives only", "defaults -p hd44780:40x4 --for liquidcrystal / text a", "--for liquidcrystal =>"),
    ("add a line such as 'defaults -p", "text a", "text => defaults -p wg12232a / text"),
    ("change --at or --size", f"{DOTS} box --at 120,0 --size 9x9", "120,0 => 9,0", "9x9 => 2x9"),
    ("one at a time with --if", f"{DOTS} value n 0..1 / text a --if n=0 / text b", "b => b --if n=1", "b => b --at 9,0"),
    ("change --if, or the range", f"{DOTS} value n 0..1 / box --if n=5", "n=5 => n=1", "0..1 => 0..5"),
    ("add --range or --chars to its line", f"{DOTS} box / value t text --example é", "+ --range latin1", "+ --chars é"),
    ("raise --length", f"{DOTS} box / value t text --length 1 --example ab", "1 => 2"),
    ("or give its value a smaller --length", f"{DOTS} value t text --length 1000 / text {{t}} --size 122x24 --scale 3 --no-wrap --scroll", "1000 => 100"),
    ("give it a --size", f"{DOTS} value t text --length 900 / text {{t}}", "+ --size 122x8"),
]
UNIFONT = FONTS / "opentype/unifont/unifont.otf"
TERMINUS = FONTS / "opentype/terminus/terminus-normal.otb"
DEVANAGARI = FONTS / "truetype/noto/NotoSansDevanagari-Regular.ttf"
ADVICE_ON_MORE_FONTS = [
    ("has the sizes %s; choose one with --px", f"font {TERMINUS} --chars A", "+ --px 14"),
    ("use --px %d or a multiple", f"font {UNIFONT} --chars A --px 20", "20 => 16", "20 => 32"),
    ("give a --font that is made for it", f"text किताब --font {UNIFONT}", f"{UNIFONT} => {DEVANAGARI}"),
]
# A part of each other message that names an option, and why it is not followed here.
NOT_FOLLOWED = {
    "run lv_font_conv again with": "these are the options of another program",
    "--help": "it leads to the help, which changes no run",
    "pictures than the %zu that CGRAM holds": "it proposes nothing",
    "Keys follow any name": "it is part of the list of panels",
    " --wiring bus=4": "it is part of the command in the comment of a header",
    "so its bad bytes are replaced": "only lcdpush has streams; see test_live.py",
    "or add --for lcdkit for the command": "it needs such a picture; see test_firmware_command.py",
    "--if %s": "it is the place of a fault",
    " --at 0,8": "it is part of an example",
    "--size: %s is past the limit": "it proposes nothing",
    "List the panels": "it is help",
    "no panel is named; give -p": "only lcdpush needs a panel; see test_a_missing_panel",
    "binary output would garble the terminal": "it needs a terminal; see test_binary_output",
    "try --hinting none": "it needs a font whose hinting fails in FreeType",
}


def messages():
    """The file and the text of each string in the source that names an option among other words."""
    for path in sorted(path for folder in FOLDERS for path in (SOURCE / folder).glob("*.[ch]") if path.name not in OTHER_FILES):
        source = re.sub(r"\.examples = \{.*?\"\},", "", path.read_text(), flags=re.S)
        for strings in re.findall(r"""/\*.*?\*/|'(?:\\.|[^'\\])'|((?:"(?:\\.|[^"\\\n])*"\s*)+)""", source, re.S):
            text = "".join(re.findall(r'"((?:\\.|[^"\\])*)"', strings))
            if OPTION.search(text) and " " in text:
                yield path.name, text


def pattern_of(part):
    return re.sub(r"%(?:zu|d|s)", ".+", re.escape(part))


class Advice(Case):
    def write_fonts(self):
        self.write("a.ttf", DEJAVU.read_bytes())
        self.write("sheet.pbm", "P1 3 8 100 010 001" + " 000" * 5)
        self.write("two_cells.pbm", "P1 12 8 100000 010000" + "0" * 84)
        self.write("gap.pbm", "P1 3 8 100 010" + " 000" * 6)
        self.write("page.pbm", "P1 256 8 " + "1" * 256 + "0" * 256 * 7)
        self.write("odd.bdf", TINY_BDF.replace("ISO10646", "Odd"))
        self.write("bare.bdf", re.sub("CHARSET_.*\n", "", TINY_BDF).replace("STARTPROPERTIES 4", "STARTPROPERTIES 2"))
        self.write("a.psf", struct.pack("4B", 0x36, 0x04, 0, 8) + b"\x18" * 8 * 256)

    def write_pictures(self):
        self.write("two.pbm", b"P4 2 2\n\x80\x40P4 4 4\n\xc0\xc0\x30\x30")
        for name in "frame1.png", "frame2.png":
            self.dot_png(name)
        for name in "heart.png", "logo.png":
            self.write(name, (SAMPLES / name).read_bytes())
        with Image.open(SAMPLES / "photo.jpg") as photo:
            photo.thumbnail((80, 80))
            self.save("photo.png", photo.resize((80, 16)))
        for name, size, ground, boxes in [
            ("pale.png", 16, (230, 255), [((4, 4, 11, 11), (180, 255))]),
            ("white.png", 16, (255, 0), [((4, 4, 11, 11), (255, 255)), ((6, 6, 9, 9), (100, 255))]),
            ("dark.png", 16, (0, 255), [((6, 6, 9, 9), (255, 255))]),
            ("margins.png", 128, (255, 255), [((50, 50, 77, 77), (0, 255)), ((58, 58, 69, 69), (255, 255))]),
            ("rim.png", 16, (0, 0), [((2, 2, 13, 13), (255, 255)), ((6, 6, 9, 9), (0, 255))]),
        ]:
            picture = Image.new("LA", (size, size), ground)
            for box, colour in boxes:
                ImageDraw.Draw(picture).rectangle(box, colour)
            self.save(name, picture)

    def convert_screen(self, *words, **more):
        self.conv("screen", self.write("ui.lcd", " ".join(words).replace(" / ", "\n")), **more)

    def check_advice(self, cases, convert=None):
        convert = convert or self.conv
        for part, command, *ways in cases:
            with self.subTest(command):
                convert(*shlex.split(command), status=None)
                complaints = [line for line in self.said.splitlines() if re.search(pattern_of(part), line)]
                self.assertTrue(complaints, f"'{part}' is not in: {self.said}")
                # The advice may go while the complaint stays, so its first words must go too.
                cause = complaints[0].split("; ")[0]
                for way in ways:
                    convert(*follow(command, way, complaints[0]))
                    self.assertNotRegex(self.said, pattern_of(part), way)
                    self.assertNotIn(cause + ";", self.said, way)
                    self.assertNotRegex(self.said, "cut to fit|has no effect|cannot be met", way)

    def write_sources(self):
        six = "char six[] = {9, 2, 3, 4, 5, 6};\n"
        xbm = "#define a_width 8\n#define a_height 2\nchar a_bits[] = {1, 2};\n"
        self.write("six.h", six)
        self.write("six.bin", bytes(6))
        self.write("mixed.h", xbm + six)
        self.write("misfit.h", "// 8x4px\n" + six)
        self.write("wide.h", "#define WIDTH 32\n" + six)
        ring = Image.new("1", (32, 32))
        ImageDraw.Draw(ring).ellipse((1, 5, 27, 29), outline=1, width=3)
        self.write("ring.h", f"char ring[] = {{{str(list(ring.tobytes()))[1:-1]}}};")
        self.write("lvgl.h", six + "lv_img_dsc_t art = {{LV_IMG_CF_ALPHA_1BIT, 0, 0, 8, 6}, 6, six};")
        self.write("many.h", xbm + "".join(f"char b{i}[] = {{X}};\n" for i in range(9)))
        self.conv_lines(["font --chars A -o font.py", "font -p 1602 --scale 2 -o digits.h", "font --chars Ж --code-page cp1251 --for gfx -o paged.h"])

    def test_each_message_that_names_an_option_has_a_case(self):
        parts = [part for part, *_ in ADVICE + ADVICE_ON_SCREENS + ADVICE_ON_MORE_FONTS] + list(NOT_FOLLOWED)
        found = list(messages())
        self.assertEqual([message for message in found if not any(part in message[1] for part in parts)], [])
        self.assertEqual([part for part in NOT_FOLLOWED if not any(part in text for _, text in found)], [])

    def test_following_the_advice_ends_the_complaint(self):
        self.write_fonts()
        self.write_pictures()
        self.write_sources()
        self.write("printed.lcd", "heart.png\n")
        self.write("redirected.lcd", "heart.png > stored.h\n")
        self.conv("batch", self.write("stored.lcd", "heart.png -o stored.h\n"))
        self.conv("logo.png", "--size", "5x8", "-o", "glyph.pbm")
        self.check_advice(ADVICE)

    def test_advice_on_screens(self):
        self.write_fonts()
        self.write("tiny.bdf", TINY_BDF)
        for number in 1, 2:
            self.write(f"frames/{number}.pbm", "P1 2 1 1 0")
        self.conv("font", "--chars", "A", "-o", "sheet.bdf")
        self.check_advice(ADVICE_ON_SCREENS, self.convert_screen)

    @needs(UNIFONT, TERMINUS, DEVANAGARI)
    def test_advice_on_more_fonts(self):
        self.check_advice(ADVICE_ON_MORE_FONTS)

    def test_nothing_is_proposed_that_is_given_or_cannot_work(self):
        self.write_fonts()
        self.save("blank.png", Image.new("L", (8, 8), 255))
        self.write("logo.png", (SAMPLES / "logo.png").read_bytes())
        for command, complaint, unwanted in [
            ("blank.png --threshold auto --dither floyd --background white", "all blank", "try"),
            ("logo.png --gamma 2 --threshold 100", "--gamma has no effect", "--threshold"),
            ("text A --size 20x4 --scale 2", "no size that fits", "--scale|--height"),
            ("text {a} --size 200x10 --glyph a=logo.png", "a=logo.png is [0-9]+ dots high", "--height"),
            ("text AB --size 3x8 --scroll", "wider than the screen", "--no-wrap"),
            ("text 'ABC\nD' --size 6x8 --no-wrap", "takes 2 lines", "--scroll"),
            ("font a.ttf --px 300 --chars .M --for gfx", "GFX font cannot hold", "subset"),
            ("font --px 11 --scale 2", "no 11 px size", "--scale"),
            ("font -p 1602 --px 16", "no 16 px size", "enlarges"),
        ]:
            with self.subTest(command):
                self.conv(*shlex.split(command), status=None)
                self.assertRegex(self.said, complaint)
                self.assertNotRegex(self.said, unwanted)

    @not_on_windows("there is no lcdpush")
    def test_a_missing_panel(self):
        self.push("clear", "-d", "sim", status=2)
        self.push(*follow("clear -d sim", "+ -p 1602", self.said))

    @not_on_windows("there is no terminal")
    def test_binary_output(self):
        main, terminal = pty.openpty()
        self.addCleanup(os.close, main)
        self.addCleanup(os.close, terminal)
        for words, status in ("-f bin", 2), ("-f bin -o out.bin", 0), ("-f term", 0):
            run = self.start("lcdconv", "text", "A", *words.split(), stdout=terminal)
            self.assertEqual(b"give -o FILE or a pipe, or -f term" in run.stderr.read(), status == 2)
            self.assertEqual(run.wait(), status)
