"""The same bytes on every system, and what Windows does differently."""
import os
import pty
import re
import subprocess
import unittest

from harness import BUILD, DEJAVU, FONTS, PORTS, SAMPLES, SOURCE, Case, needs_ports, noise
from PIL import Image

NOTO = FONTS / "truetype/noto"
EXE = SOURCE / "build-windows/lcdconv.exe"


def varied_lines():
    pictures = ["photo.jpg", "photo.bmp", "photo.webp", "logo.png", "spinner.gif", "home.png", "weather.png", "battery.png", "large.png"]
    for picture in pictures:
        for panel in ("wg12232a", "wg128128a", "wh2004a"):
            yield f"{picture} -p {panel}"
        for method in ("none", "floyd", "atkinson", "bayer", "best", "outline", "local"):
            yield f"{picture} --size 61x47 --fit cover --gamma 1.7 --dither {method}"
    yield from (f"photo.jpg -p ssd1306 -f {name}" for name in ("png", "py", "hex", "xbm", "term"))
    yield "spinner.png --tile 16x16 --compress"
    yield "home.png weather.png --size 24x24 --table --name icons"
    for consumer in ("none", "gfx", "u8g2", "glcd"):
        yield from (f"font {DEJAVU} --px 13 --hinting {way} --for {consumer}" for way in ("mono", "auto", "light", "none"))
        yield f"strings -p ssd1306 --font {DEJAVU} --px 11 pl.txt ru.txt --name menu --for {consumer}"
    yield f"font {DEJAVU} --height 16 --range all --for u8g2"
    yield f"font {FONTS}/truetype/inter-vf/Inter.var.ttf --weight 730 --px 15"
    yield f"font {FONTS}/opentype/unifont/unifont.otf --px 16 --range kana,0x4e00-0x4fff --for u8g2"
    yield f"font {NOTO}/NotoColorEmoji.ttf --px 24 --chars 😀🔋"
    yield from (f"font {FONTS}/X11/misc/{name}.pcf.gz --range all" for name in ("6x13-KOI8-R", "7x14-ISO8859-2", "8x16rk"))
    yield f"font {FONTS}/X11/misc/k14.pcf.gz --chars 温度あア"
    for font, text in ((DEJAVU, "AVATAR سلام 21 עולם Größe"), (NOTO / "NotoSansDevanagari-Regular.ttf", "क्षत्रिय हिन्दी"),
                       (NOTO / "NotoSansThai-Regular.ttf", "น้ำ ที่"), (FONTS / "opentype/unifont/unifont.otf", "温度は、ちょっと「高い」。")):
        yield f"text -p wg128128a --font {font} --px 16 '{text} {text}'"
    yield "text -p wh2004a 'Привет, zażółć שלום'"
    yield from (f"text -p wg128128a --file {page}.txt --encoding {page}" for page in ("cp1251", "koi8-r", "iso-8859-5", "shift_jis"))
    yield "strings --for u8g2 _locales/de/messages.json app_en.arb --name menu"
    yield from (f"strings -p {panel} pl.txt ru.txt --name menu" for panel in ("1602", "wh2004a --for liquidcrystal"))


@needs_ports
class Ports(Case):
    def on(self, system, *words, **more):
        return self.call(PORTS / system / "lcdconv", *words, **more)

    def make_inputs(self):
        self.sh(f"cp -r {SAMPLES}/. .; for icon in home weather battery; do rsvg-convert -w 96 icons/$icon.svg -o $icon.png; done")
        with Image.open(SAMPLES / "photo.jpg") as photo:
            self.save("photo.bmp", photo)
            self.save("photo.webp", photo)
            self.save("large.png", photo.resize((1301, 977)))
        self.save("spinner.gif", noise(1, 30, 20).convert("L"), save_all=True, append_images=[noise(2, 30, 20).convert("L")], duration=70)
        self.write("_locales/de/messages.json", '{"size": {"message": "Gr\\u00f6ße $1"}, "most": {"message": "1,5"}}')
        self.write("app_en.arb", '{"@@locale": "en", "size": "Size {1}", "most": 1.50, "shown": true}')
        for page in ("cp1251", "koi8-r", "iso-8859-5", "shift_jis"):
            self.write(f"{page}.txt", "Привет, мир".encode(page))

    def test_a_varied_script_gives_the_same_bytes_and_notes_everywhere(self):
        self.make_inputs()
        self.write("all.lcd", "".join(f"{line} -o made/{number}.out\n" for number, line in enumerate(varied_lines())))
        self.sh("mkdir made; lcdconv batch all.lcd; mv made native")
        notes = self.said
        for system in ("windows", "web"):
            with self.subTest(system):
                self.sh("rm -rf made; mkdir made")
                self.on(system, "batch", "all.lcd")
                said = self.said
                self.assertEqual(
                    [line for number, line in enumerate(varied_lines()) if self.read(f"made/{number}.out") != self.read(f"native/{number}.out")], []
                )
                self.assertEqual(said, notes)

    @unittest.skipUnless(os.uname().machine == "x86_64", "needs an x87")
    def test_excess_precision_changes_nothing(self):
        self.make_inputs()
        self.sh(
            f"gcc -O2 -std=c11 -mfpmath=387 -I{SOURCE}/lib -I{SOURCE}/lib/include -o x87 {SOURCE}/lib/dots/scale.c "
            f"{BUILD}/cli/CMakeFiles/lcdconv.dir/lcdconv/*.o {BUILD}/cli/liblcdkit-cli.a {BUILD}/lib/liblcdkit-static.a "
            "$(pkg-config --libs freetype2 libjpeg libutf8proc zlib fribidi) -lgif -lunistring -lm"
        )
        self.write("all.lcd", "".join(f"{line}\n" for line in varied_lines() if line.startswith(("photo", "large"))))
        self.assertEqual(self.call("./x87", "batch", "all.lcd"), self.conv("batch", "all.lcd"))

    def test_each_result_stands_alone_with_its_notices(self):
        imports = re.findall(rb"DLL Name: (\S+)", self.call("x86_64-w64-mingw32-objdump", "-p", EXE))
        self.assertEqual({name.lower() for name in imports}, {b"kernel32.dll", b"msvcrt.dll", b"shell32.dll", b"advapi32.dll"})
        for system in ("windows", "web"):
            notices = self.on(system, "--licences")
            for name in (b"== freetype ==", b"== harfbuzz ==", b"== libjpeg-turbo ==", b"LESSER GENERAL PUBLIC"):
                self.assertIn(name, notices)

    def test_windows_paths_and_wildcards(self):
        for name in ("b.pbm", "Ж.PBM", "a.pbm", "c.pbmx", ".d.pbm"):
            self.write(f"папка/{name}", "P1 1 1 1")
        self.write("папка/s.lcd", "a.pbm -o made.h\ntext '*'  -o star.h")
        drive = "Z:" + str(self.dir).replace("/", "\\")
        self.on("windows", "папка\\*.pbm", "-o", f"{drive}\\папка\\новый.c", "--name", "x")
        made = self.read("папка/новый.c")
        self.conv("папка/a.pbm", "папка/b.pbm", "папка/Ж.PBM", "-o", "папка/новый.c", "--name", "x")
        self.assertEqual(made, self.read("папка/новый.c"))
        self.on("windows", "batch", f"{drive}\\папка\\s.lcd", "--depfile", "s.d")
        self.assertIn(f"Z:{self.dir}/папка/made.h".encode(), self.read("s.d"))
        self.assertEqual(self.on("windows", "text", "*", "-f", "bin"), self.conv("text", "*", "-f", "bin"))
        self.on("windows", "*.gif", status=1)
        self.assert_said("*.gif", "No such file")
        deep = "\\".join(["long" * 20] * 4)
        self.write(deep.replace("\\", "/") + "/a.pbm", "P1 1 1 1")
        self.on("windows", f"{deep}\\a.pbm", "-o", f"{deep}\\a.h")
        self.on("windows", "папка\\a.pbm", "-o", "NUL")

    def test_a_screen_gives_the_same_bytes_on_windows(self):
        self.write("папка/жук.pbm", "P1 2 2 10 01")
        self.write("папка/a.csv", "id,en,de\r\ntitle,Menu,Größe\r\n")
        lines = "strings a.csv\r\nvalue n -9.9..99.9\r\nimage жук.pbm\r\ntext '{title} {n}' --at 2,1\r\nbar n --at 4,0 --size 9x1\r\n"
        self.write("папка/ui.lcd", lines.encode("utf-16"))
        for panel in ("wg12232a", "wh2004a"):
            for words in (["-f", "c"], ["-f", "bin", "--set", "n=-3.5", "--set", "language=de"]):
                made = self.on("windows", "screen", "папка\\ui.lcd", "-p", panel, *words)
                self.assertEqual(made, self.conv("screen", "папка/ui.lcd", "-p", panel, *words))
        self.on("windows", "screen", "папка\\ui.lcd", "-p", "wg12232a", "-o", "ui.h", "--depfile", "ui.d")
        self.assertIn("папка/жук.pbm".encode(), self.read("ui.d"))

    def test_windows_knows_one_file_by_any_name(self):
        self.write("sub/a.pbm", "P1 1 1 1")
        os.link(self.dir / "sub/a.pbm", self.dir / "link.pbm")
        for name in ("SUB\\A.PBM", "sub/../sub/a.pbm", "link.pbm", "sub\\a.pbm."):
            self.on("windows", "sub/a.pbm", "-o", name, status=1)
            self.assert_said("both an input and an output")
        self.sh(f"cp {EXE} .; setarch -R wine cmd /c 'lcdconv.exe - -o link.pbm < link.pbm'", status=1)
        self.assert_said("both an input and an output")
        self.on("windows", "batch", self.write("s.lcd", "text a -o Ёж.h\ntext b -o ёЖ.H"), status=1)
        self.assert_said("two outputs")
        self.assertEqual(self.read("sub/a.pbm"), b"P1 1 1 1")

    def test_windows_pipes_are_binary_and_its_console_shows_unicode(self):
        picture = b"P4 256 1\n" + bytes(range(32))
        self.assertEqual(self.on("windows", "-", "--layout", "rows-msb", "-f", "bin", stdin=picture), bytes(range(32)))
        ours, theirs = pty.openpty()
        subprocess.run([PORTS / "windows/lcdconv", "жук.png"], stdin=theirs, stdout=theirs, stderr=theirs, env=self.env, check=False)
        shown = b""
        while b"file" not in shown:
            shown += os.read(ours, 4096)
        os.close(ours)
        os.close(theirs)
        self.assertIn("жук.png".encode(), shown)

    def test_windows_finds_an_installed_font(self):
        expected = self.conv("font", DEJAVU, "--px", 12, "-f", "bdf")
        for name in ("DejaVu Sans", "DejaVuSans.ttf"):
            self.assertEqual(self.on("windows", "font", name, "--px", 12, "-f", "bdf"), expected)
        self.on("windows", "font", "DejaVu Snas", status=1)
