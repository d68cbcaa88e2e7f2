"""Batch scripts and depfiles."""
import os

from harness import SAMPLES, Case, drawn_frames, needs


class Batch(Case):
    def setUp(self):
        super().setUp()
        (self.dir / "art").mkdir()
        self.dot_png("art/my dót.png")

    def test_a_line_means_what_the_command_line_means(self):
        script = r"""lcdbatch 1
# a comment
defaults -p wg128128a --invert --px 8   # the size does not apply to pictures
'my dót.png' -o a.h
lcdconv image my\ dót.png \
    --invert=no -p wg12232a -o "b $x.h"
defaults
text $'it\'s\n#1' -o c.h
"""
        for encoding, line_end in (("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n")):
            self.write("art/s.lcd", script.replace("\n", line_end).encode(encoding))
            self.conv("batch", "art/s.lcd")
            self.assertEqual(
                self.read("art/a.h"), self.conv("art/my dót.png", "-p", "wg128128a", "--invert")
            )
            self.assertEqual(self.read("art/b $x.h"), self.conv("art/my dót.png", "-p", "wg12232a"))
            self.conv("text", "it's\n#1", "-o", "c.h")
            self.assertEqual(self.read("art/c.h"), self.read("c.h"))
            self.sh("rm art/*.h")
        self.write("art/s.lcd", script.encode("cp1252"))
        self.conv("batch", "art/s.lcd", status=1)
        self.assert_said("--encoding")
        self.conv("batch", "art/s.lcd", "--encoding", "cp1252")

    def test_one_bad_line_stops_everything_and_is_named(self):
        for line, status, phrase in (
            ("missing.png -o b.h", 1, "missing.png"),
            ("text --algn left x", 2, "--align"),
            ("txet hi", 2, "'text'"),
            ("text 'open", 2, "quote"),
            ("text hi > b.h", 2, "no shell"),
            ("wait 1", 2, "lcdpush batch"),
            ("batch s.lcd", 2, "cannot be used"),
            ("lcdbatch 1", 2, "first"),
            ("defaults --fit wide", 2, "wide"),
            ("text hi -o ./a.h", 1, "two outputs"),
            ("text hi -o s.lcd", 1, "both an input"),
        ):
            self.conv(
                "batch", self.write("s.lcd", f"text \\\n ok -o a.h\n\n{line}\n"), status=status
            )
            self.assertRegex(self.said, f"^s.lcd:4: .*{phrase}")
            self.assertEqual(sorted(os.listdir(self.dir)), ["art", "s.lcd"])
        self.conv("batch", self.write("s.lcd", "lcdbatch 2\n"), status=2)
        self.assert_said("version 2")
        self.conv("batch", self.write("s.lcd", "# nothing\n"), "--check", status=1)
        self.conv("batch", self.write("s.lcd", "text a -o a.h\ntext b -o nowhere/b.h\n"), status=1)
        self.assertEqual(sorted(os.listdir(self.dir)), ["art", "s.lcd"])

    def test_unchanged_outputs_are_untouched_and_check_finds_stale_ones(self):
        self.write("s.lcd", "text one -o a.h\ntext two -o b.h\n")
        self.conv("batch", "s.lcd", "--check", status=4)
        self.assertFalse((self.dir / "a.h").exists())
        self.conv("batch", "s.lcd")
        self.conv("batch", "s.lcd", "--check")
        before = [(self.dir / name).stat().st_ino for name in ("a.h", "b.h")]
        self.write("s.lcd", "text one -o a.h\ntext TWO -o b.h\n")
        self.conv("batch", "s.lcd", "--check", status=4)
        self.assert_said("(b.h)")
        self.conv("batch", "s.lcd")
        self.assertEqual(
            [
                (self.dir / name).stat().st_ino == inode
                for name, inode in zip(("a.h", "b.h"), before)
            ],
            [True, False],
        )

    def assert_rebuilds(self, *builder):
        name = self.dot_png("art/a $b #c é (1).png")
        self.write("s.lcd", f"'{name}' -o out.h\n")
        self.call(*builder)
        os.utime(self.dir / "out.h", (1, 2e9))
        self.assertNotIn(b"lcdconv", self.call(*builder))
        os.utime(self.dir / name, (1, 3e9))
        self.assertIn(b"lcdconv", self.call(*builder))

    def test_make_follows_a_depfile(self):
        self.write("Makefile", "out.h:\n\tlcdconv batch s.lcd --depfile out.d\n-include out.d\n")
        self.assert_rebuilds("make", "--no-print-directory")

    @needs("ninja")
    def test_ninja_follows_a_depfile(self):
        self.write(
            "build.ninja",
            "rule r\n  command = lcdconv batch s.lcd --depfile out.d\n  depfile = out.d\nbuild out.h: r\n",
        )
        self.assert_rebuilds("ninja")

    def test_a_single_conversion_lists_all_its_inputs(self):
        self.write("t.txt", "{h}")
        self.conv(
            "text",
            "--file",
            "t.txt",
            "--glyph",
            "h=art/my dót.png",
            "-o",
            "t.c",
            "--depfile",
            "t.d",
        )
        self.assertEqual(
            self.read("t.d").decode(),
            "t.c t.h: \\\n  t.txt \\\n  art/my\\ dót.png\nt.txt:\nart/my\\ dót.png:\n",
        )
        for name in ("a\nb.png", "a;b.png", "a\\", "a=b.png"):
            self.conv(self.dot_png(name), "-o", "x.h", "--depfile", "x.d", status=1)

    def test_lcdpush_plays_waits_and_repeats(self):
        self.write(
            "s.lcd",
            "defaults -p wg128128a -d nowhere\ntext a\nrepeat 2\n text --mode char b\n repeat 2\n  clear\n  wait 1ms\n end\n repeat 0\n text no\n end\nend\n",
        )
        a, b = self.dots("text", "-p", "wg128128a", "a"), self.dots(
            "text", "-p", "wg128128a", "--mode", "char", "b"
        )
        blank = ["." * 128] * 128
        self.assertEqual(
            drawn_frames(self.push("batch", "s.lcd", "-d", "sim").decode()),
            [a] + [b, blank, blank] * 2,
        )

    def test_lcdpush_checks_the_whole_script_first(self):
        for tail, phrase in (
            ("missing.png", "s.lcd:2"),
            ("repeat", "no 'end'"),
            ("end", "no 'repeat'"),
            ("text b --timing 2", "cannot change"),
            ("repeat 1\n" * 17, "limit of 16"),
            ("wait soon", "not a time"),
        ):
            self.assertEqual(
                self.push(
                    "batch",
                    self.write("s.lcd", f"text a\n{tail}\n"),
                    "-p",
                    "wh2004a",
                    "-d",
                    "sim",
                    status=None,
                ),
                b"",
            )
            self.assert_said(phrase)

    def test_the_sample_scripts(self):
        self.sh(
            f"cp -r {SAMPLES} s; lcdconv batch s/assets.lcd; lcdconv batch s/assets.lcd --check"
        )
        self.assertEqual(self.conv("decode", "s/logo.h"), self.conv("s/logo.png", "-f", "pbm"))
        self.assertGreater(
            len(drawn_frames(self.push("batch", "s/slides.lcd", "-d", "sim").decode())), 8
        )
        for script in ("clock.sh", "monitor.sh"):
            shown = drawn_frames(self.sh(f"SCREENS=1 s/{script} -p wg12232a -d sim").decode())
            self.assertEqual(self.said, "")
            self.assertIn("#", "".join(shown[-1]))
