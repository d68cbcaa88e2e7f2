"""lcdconv text and lcdpush text."""
import unittest

from font_readers import read_bdf
from harness import BUILD, DEJAVU, SAMPLES, SOURCE, TESTSETS, Case, frames_of, noise

FONT = read_bdf((SOURCE / "fonts/lcdkit-5x8.bdf").read_text())


def typed(lines, width, height, pitch):
    """What the built-in font's own file says these lines look like."""
    dots = {
        (column * pitch + x, row * 8 + 6 - y)
        for row, line in enumerate(lines)
        for column, character in enumerate(line)
        for x, y in FONT[ord(character)][1]
    }
    return ["".join(".#"[(x, y) in dots] for x in range(width)) for y in range(height)]


class Text(Case):
    def codes(self, panel, *words, **more):
        return self.conv("text", "-p", panel, *words, "-f", "bin", **more)[64:]

    def test_three_languages_reach_the_glass(self):
        for panel, text, shown in (
            ("wh2004a", "Привет, мир! 21°C", "Привет, мир! 21°C"),
            ("hd44780:20x4", "Größe 5µm \\ ~", "Gröβe 5μm \\ ~"),
            ("hd44780:20x4", "zażółć gęślą jaźń", "zażółć gęśla jaźń"),
        ):
            self.assertEqual(self.glass("text", "-p", panel, text), typed([shown], 100, 32, 5))
            self.assertEqual(self.said.count("U+"), int("ą" in text))
        self.assert_said("'ą' (U+0105) as 'a'")
        self.conv("text", "-p", "hd44780:20x4", "--strict", "zażółć gęślą jaźń", status=1)

    def test_rom_codes_then_look_alikes_then_cgram(self):
        self.assertEqual(self.codes("wh2004a", "Привет")[:6], b"\xa8p\xb8\xb3e\xbf")
        self.assertEqual(self.codes("hd44780:8x1", "21°C \\ ~"), b"21\xdfC \0 \1")
        self.assertEqual(self.codes("hd44780:8x1,rom=a02", "21°C \\ ~"), b"21\xb0C \\ ~")
        self.assertEqual(self.codes("hd44780:8x1", "żżż ガス"), b"\0\0\0 \xb6\xde\xbd ")
        self.assertEqual(self.codes("hd44780:8x1,font=5x10", "żą"), b"\0\2      ")

    @unittest.skipUnless(TESTSETS.is_dir(), "../shared is absent")
    def test_every_rom_entry_of_the_reference_tables(self):
        for rom in ("a00", "a02", "cyrillic", "lc7981"):
            expected = {}
            for line in (TESTSETS.parent / f"reference/rom/{rom}.tsv").read_text().splitlines():
                code, points = line.split("\t")[:2]
                for point in points.split(","):
                    expected.setdefault(chr(int(point[2:], 16)), int(code, 16))
            characters = sorted(expected)
            panel = (
                ["lc7981:640x8", "--mode", "char"]
                if rom == "lc7981"
                else [f"hd44780:80x1,rom={rom}"]
            )
            for at in range(0, len(characters), 80):
                text = "".join(characters[at : at + 80])
                codes = self.conv(
                    "text", "-p", *panel, "-f", "bin", "--strict", stdin=text.encode()
                )[-80:]
                self.assertEqual(list(codes[: len(text)]), [expected[c] for c in text])

    def test_the_commonest_characters_keep_their_slots(self):
        self.codes("hd44780:20x4", "ąąą żółćęśźń")
        self.assertNotIn("U+0105", self.said)
        self.codes("hd44780:20x4", "бгджзий ą ♥")
        self.assertEqual(self.said.count("U+"), 1)
        self.assert_said("U+0105")

    def test_c_strings_survive_slot_0_and_what_follows(self):
        self.conv("text", "-p", "hd44780:8x2", "--name", "t", "-o", "t.h", 'żC ż7°a\n"??/"')
        self.assertEqual(self.array_bytes("t.h", "t_lines"), b'\x08C \x087\xdfa \0"??/"   \0')
        self.assertEqual(
            self.array_bytes("t.h", "t_cgram"),
            self.conv("font", "--chars", "ż", "-p", "wh2004a", "-f", "bin") + bytes(56),
        )
        self.assertEqual(self.dots("decode", "t.h"), typed(["żC ż7ﾟa", '"??/"'], 40, 16, 5))

    def test_users_own_glyphs(self):
        glyph = ["--glyph", f"heart={SAMPLES}/heart.png"]
        screen = self.conv("text", "-p", "hd44780:8x1", *glyph, "I{heart}{{}{heart}", "-f", "bin")
        self.assertEqual((screen[:8], screen[64:]), (b"\0\x0a\x1f\x1f\x0e\x04\0\0", b"I\0{}\0   "))
        self.assertEqual(self.dots("text", *glyph, "{heart}"), self.dots(SAMPLES / "heart.png"))
        self.conv("text", "-p", "wh2004a", *glyph, "{hart}", status=1)
        self.assert_said("'hart'")
        self.conv("text", "-p", "wh2004a", "--glyph", f"x={SAMPLES}/logo.png", "{x}", status=1)
        self.assert_said("logo.png", "5x8")

    def test_wrapping_and_alignment(self):
        for words, expected in (
            (["one two  three"], b"one two three   "),
            (["abcdefghij"], b"abcdefghij      "),
            (["well-known"], b"well-   known   "),
            (["12345678 \nx"], b"12345678x       "),
            ([" a\n  b"], b" a        b     "),
            (["ab", "cd", "--align", "right"], b"   ab cd        "),
            (["ab", "--align", "center", "--valign", "bottom"], b"           ab   "),
            (["-5", "C"], b"-5 C            "),
        ):
            self.assertEqual((self.codes("hd44780:8x2", *words), self.said), (expected, ""))
        self.assertEqual(
            self.dots("text", "-p", "wg12232a", "Twenty columns fit a line of this panel"),
            typed(["Twenty columns fit a", "line of this panel"], 122, 32, 6),
        )

    def test_inverted_text_covers_the_whole_panel(self):
        swap = str.maketrans("#.", ".#")
        self.assertEqual(
            self.dots("text", "-p", "wg12232a", "--invert", "Hi"),
            [row.translate(swap) for row in typed(["Hi"], 122, 32, 6)],
        )

    def test_empty_text_gets_a_note(self):
        self.assertEqual(self.codes("hd44780:8x1", ""), b" " * 8)
        self.assert_said("empty")

    def test_a_screen_cannot_hold_nine_of_the_users_glyphs(self):
        glyphs = [f"--glyph=g{i}={self.save(f'{i}.png', noise(i, 5, 8))}" for i in range(9)]
        text = "".join(f"{{g{i}}}" for i in range(9))
        self.conv("text", "-p", "wh2004a", *glyphs, text, status=1)
        self.assert_said("the 8 that CGRAM holds")

    def test_text_that_does_not_fit_is_reported(self):
        for words in (
            ["-p", "hd44780:8x2", "a\nb\nc"],
            ["-p", "hd44780:8x2", "--no-wrap", "123456789"],
            ["-p", "wg12232a", "--font", DEJAVU, "--px", 60, "A"],
        ):
            self.conv("text", *words)
            self.assert_said("cut to fit")
            self.conv("text", *words, "--strict", status=1)

    def test_scrolling(self):
        frames = frames_of(
            self.conv(
                "text",
                "-p",
                "hd44780:8x2",
                "--no-wrap",
                "--scroll",
                "Head\n0123456789",
                "-f",
                "pbm",
            )
        )
        self.assertEqual(
            frames, [typed(["Head", "0123456789"[i : i + 8]], 40, 16, 5) for i in range(3)]
        )
        frames = frames_of(self.conv("text", "--size", "6x16", "--scroll", "a\nb\nc", "-f", "pbm"))
        self.assertEqual(frames, [typed("abc", 6, 24, 6)[y : y + 16] for y in range(9)])

    def test_a_font_is_drawn_with_its_kerning(self):
        glyphs = read_bdf(self.call(BUILD / "tests/freetype-dump", DEJAVU, 32, 65, 86).decode())

        def width(text):
            return len(self.dots("text", "--font", DEJAVU, "--px", 32, text)[0])

        def unkerned(text):
            return glyphs[ord(text[0])][0] + max(x for x, _ in glyphs[ord(text[1])][1]) + 1

        # DejaVu Sans kerns A and V by -131 of 2048 units: two dots at 32 px.
        self.assertEqual((width("HH"), width("AV")), (unkerned("HH"), unkerned("AV") - 2))
        self.conv("text", "--font", DEJAVU, "--px", 12, "一")
        self.assert_said("'一' (U+4E00) as '?'")

    def test_lc7981_character_mode(self):
        self.assertEqual(
            self.conv("text", "-p", "wg128128a,hp=6", "--mode", "char", "5°C\né", "-f", "bin"),
            b"5\xdfC".ljust(22) + b"e".ljust(22 * 15),
        )
        self.assert_said("'é' (U+00E9) as 'e'")
        self.assertEqual(
            self.glass("text", "-p", "wg128128a", "--mode", "char", "--verify", "Hi\nthere"),
            typed(["Hi", "there"], 128, 128, 8),
        )
        self.assertEqual(
            self.glass("text", "-p", "lc7981:64x20", "--mode", "char", "Hi"),
            typed(["Hi"], 64, 20, 8),
        )

    def test_cursors(self):
        self.assertEqual(
            self.glass(
                "text", "-p", "wg128128a", "--mode", "char", "--cursor", "line", "--verify", "Hi"
            )[7][:32],
            "." * 16 + "#" * 8 + "." * 8,
        )
        self.assertEqual(
            self.glass(
                "text",
                "-p",
                "hd44780:40x4",
                "--cursor",
                "block",
                "--cursor-at",
                "3,2",
                "--verify",
                "Hi",
            ),
            typed(["Hi", "", "   █"], 200, 32, 5),
        )
        self.push(
            "text",
            "-p",
            "wh2004a",
            "-d",
            "sim",
            "--cursor",
            "line",
            "--cursor-at",
            "20,0",
            "Hi",
            status=2,
        )

    def test_the_cursor_follows_the_text_from_one_chip_to_the_other(self):
        words = ["stream", "--text", "-p", "hd44780:40x4", "--cursor", "block"]
        for screens, last in ((b"a\fa\n\nb", ["a", "", "b█"]), (b"a\n\nb\fa", ["a█"])):
            self.assertEqual(self.glass(*words, stdin=screens), typed(last, 200, 32, 5))

    def test_text_as_people_save_it(self):
        text = "Größe 5\nżółć\n"
        for panel in ("hd44780:16x2", "wg12232a"):
            expected = self.conv("text", "-p", panel, "-f", "bin", text.rstrip())
            for content in (
                text.encode(),
                text.encode("utf-8-sig"),
                text.encode("utf-16"),
                text.encode("utf-16-be"),
                text.replace("\n", "\r\n").encode(),
                text.replace(" ", "\t").encode(),
                text.replace("ö", "o\u0308").replace("ż", "z\u0307").encode(),
                text.replace("5", "\x1b[1m5\x07\u200b").encode(),
            ):
                for locale in ("C", "C.UTF-8"):
                    self.assertEqual(
                        self.conv(
                            "text", "-p", panel, "-f", "bin", stdin=content, env={"LC_ALL": locale}
                        ),
                        expected,
                    )
            self.write("old.txt", text.encode("cp1250"))
            self.assertEqual(
                self.conv(
                    "text", "-p", panel, "-f", "bin", "--file", "old.txt", "--encoding", "cp1250"
                ),
                expected,
            )
        self.conv("text", "--file", "old.txt", status=1)
        self.assert_said("old.txt", "line 1", "--encoding")

    def test_control_characters_never_become_codes(self):
        controls = "".join(chr(code) for code in [*range(1, 9), *range(14, 27), 0x7F, 0x80, 0x9F])
        self.assertEqual(self.codes("hd44780:8x1,rom=a02", f"a{controls}b"), b"ab      ")
        self.assert_said("control characters left out")
