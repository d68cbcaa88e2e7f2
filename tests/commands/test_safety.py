"""Limits, and that nothing is ever lost."""
import gzip
import io
import os
import pty
import re
import resource
import signal
import stat
import struct
import subprocess
import zlib

from harness import DEJAVU, SAMPLES, SANITIZED, SYSTEM, Case, not_on_windows
from PIL import Image
from test_decoders import grey_png

LOGO = SAMPLES / "logo.png"


def gif_of(width, height, frames):
    return (
        b"GIF89a"
        + struct.pack("<HH", width, height)
        + b"\x80\0\0\0\0\0\xff\xff\xff"
        + b",\0\0\0\0\1\0\1\0\0\2\2D\1\0" * frames
        + b";"
    )


def jpeg_of_scans(count):
    """A progressive file whose first scan comes again and again."""
    file = io.BytesIO()
    Image.new("L", (8, 8)).save(file, "JPEG", progressive=True)
    head, scan = re.match(rb"(.*?)(\xff\xda.*?)\xff\xc4", file.getvalue(), re.S).groups()
    # Sent at full precision, a scan may be repeated without a warning from libjpeg.
    return head + (scan[:9] + b"\0" + scan[10:]) * count + b"\xff\xd9"


def past_the_limits():
    """Each is (file content, command, the limit that the refusal names)."""
    bmp = b"BM" + struct.pack("<IIIIiiHH", 0, 0, 54, 40, 20000, 20000, 1, 24) + bytes(24)
    jpeg = bytearray((SAMPLES / "photo.jpg").read_bytes())
    at = jpeg.index(b"\xff\xc0") + 5
    jpeg[at : at + 4] = struct.pack(">HH", 30000, 30000)
    wide_jpeg = jpeg[:at] + struct.pack(">HH", 1, 65535) + jpeg[at + 4 :]
    zeros = zlib.compressobj(1)
    bomb = b"".join(zeros.compress(bytes(1 << 20)) for _ in range(300)) + zeros.flush()
    return [
        (grey_png(32769, 1, b""), "lcdconv in", "32768"),
        (grey_png(20000, 20000, b""), "lcdconv in", "128 megapixels"),
        (grey_png(8, 8, bomb), "lcdconv in", "declared size"),
        (bmp, "lcdconv in", "128 megapixels"),
        (bytes(jpeg), "lcdconv in", "128 megapixels"),
        (bytes(wide_jpeg), "lcdconv in", "32768"),
        (jpeg_of_scans(257), "lcdconv in", "256"),
        (b"char a[] = {0};" * 30001, "lcdconv decode in", "30000"),
        (
            b"P4 256 256 " + bytes(8192),
            "lcdconv font in --cell 1x1 --range 0x10000-0x1ffff",
            "65535",
        ),
        (gif_of(40000, 1, 1), "lcdconv in", "32768"),
        (gif_of(500, 500, 10001), "lcdconv in", "10000"),
        (b"P5 99999 99999 255 ", "lcdconv in", "32768"),
        (b"#define a_width 40000\n#define a_height 1\nchar a_bits[] = {0};", "lcdconv in", "32768"),
        (b"P4 8200 1 " + bytes(1025), "lcdconv in", "8192"),
        (b"P4 800 800 " + bytes(80000), "lcdconv in --tile 1x1", "10000"),
        (b"P1 1 1 0", "lcdconv in --size 8193x1", "8192"),
        (b"", "truncate -s 257M in; lcdconv in", "256 MiB"),
        (b"", "lcdconv - < /dev/zero", "256 MiB"),
        (b"", "lcdconv font /dev/zero", "256 MiB"),
        (gzip.compress(bytes(257 << 20), 1), "lcdconv font in", "256 MiB"),
        (b"", "lcdpush stream -p wg12232a -d sim < <(echo -n 'P5 #'; cat /dev/zero)", "256 MiB"),
        (b"", "lcdpush stream --text -p wg12232a -d sim < <(yes)", "1 MiB"),
        (b"", "lcdconv text < <(yes)", "1 MiB"),
        (b"x\n" * 20000, "lcdconv text -p hd44780:8x1 --scroll --file in", "10000"),
        (b"x" * 5000, "lcdconv text --file in", "8192"),
        (("a" + "\u0301\u0316" * 9000).encode(), "lcdconv text --file in", "30"),
        (b"", f"lcdconv font {DEJAVU} --px 1025", "1024"),
        (b"", f"lcdconv font {DEJAVU} --px 1024 --range all", "256 million"),
        (b"", "lcdconv batch - < <(yes)", "4 MiB"),
        (b"text a\n" * 50001, "lcdconv batch in", "50000"),
    ]


class Limits(Case):
    def test_each_refusal_names_its_limit_and_needs_little_memory(self):
        # A sanitizer reserves terabytes of address space, and wine a good deal.
        cap = "" if SANITIZED or SYSTEM else "ulimit -d 65536; "
        for content, command, limit in past_the_limits():
            with self.subTest(command=command, limit=limit):
                self.write("in", content)
                self.sh(cap + command, status=None)
                self.assertIn(self.status, (1, 2))
                self.assert_said("limit", limit)

    def test_what_is_at_a_limit_passes(self):
        self.conv(self.write("in", b"P4 32768 1 " + bytes(4096)), "--size", "8192x1")
        self.assertEqual(len(self.conv(self.write("in", gif_of(1, 1, 10000)), "-f", "bin")), 10000)
        big = b"P5 5000 4000 255\n" + bytes(10_000_000) + b"\xff" * 10_000_000
        self.assertEqual(self.dots("-", "--size", "5x4", stdin=big), ["#####"] * 2 + ["....."] * 2)


class NothingLost(Case):
    def setUp(self):
        super().setUp()
        self.write("old.h", "old")

    def assert_untouched(self):
        self.assertEqual((os.listdir(self.dir), self.read("old.h")), (["old.h"], b"old"))

    def test_a_failed_conversion_leaves_the_old_file(self):
        self.conv(LOGO, "missing.png", "-o", "old.h", status=1)
        self.push("missing.png", "-p", "wg12232a", "-d", "sim", "--trace", "old.h", status=1)
        self.push("clear", "-p", "wg12232a", "-d", "sim,chip=ft4232h", "--trace", "old.h", status=2)
        self.assert_untouched()

    @not_on_windows("it uses the links, limits or signals of POSIX")
    def test_a_full_disk_leaves_the_old_file(self):
        def small_disk():
            resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000))

        self.conv(LOGO, "-o", "old.h", status=1, preexec_fn=small_disk)
        self.assert_said("old.h: cannot write it")
        self.conv(LOGO, "-o", "new.c", status=1, preexec_fn=small_disk)
        self.push(
            "clear",
            "-p",
            "wg12232a",
            "-d",
            "sim",
            "--trace",
            "old.h",
            status=1,
            preexec_fn=small_disk,
        )
        self.assert_untouched()
        for command in (
            f"lcdconv {LOGO} -o /dev/full",
            f"lcdconv {LOGO} > /dev/full",
            "lcdconv panels > /dev/full",
            "lcdpush clear -p wh2004a -d sim > /dev/full",
        ):
            self.sh(command, status=1)
            self.assert_said("No space left")

    @not_on_windows("it uses the links, limits or signals of POSIX")
    def test_a_kill_leaves_the_old_file(self):
        # It stops at the pipe, which has no reader, with the new old.h written but not yet in place.
        os.mkfifo(self.dir / "pipe")
        process = self.start(
            "lcdconv", "batch", self.write("s.lcd", "text a -o old.h\ntext b -o pipe\n")
        )
        self.wait_for(lambda: list(self.dir.glob(".old.h.*")))
        process.kill()
        process.wait()
        self.assertEqual(self.read("old.h"), b"old")

    @not_on_windows("it uses the links, limits or signals of POSIX")
    def test_a_signal_leaves_no_temporary_file(self):
        os.mkfifo(self.dir / "pipe")
        # Enough files for several threads to write them. The run then stops at the pipe, which has no reader.
        self.write("s.lcd", "".join(f"text a -o {name}\n" for name in ["old.h", *(f"new{i}.h" for i in range(20)), "pipe"]))
        before = sorted(self.dir.iterdir())
        for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
            process = self.start("lcdconv", "batch", "s.lcd")
            self.wait_for(lambda: list(self.dir.glob(".old.h.*")))
            process.send_signal(number)
            self.assertEqual(process.wait(60), -number)
            self.assertEqual((sorted(self.dir.iterdir()), self.read("old.h")), (before, b"old"))
        # lcdpush takes SIGINT and SIGTERM as a request to stop, and completes its trace.
        for number, status in ((signal.SIGUSR1, -signal.SIGUSR1), (signal.SIGINT, 0), (signal.SIGTERM, 0)):
            process = self.start("lcdpush", "stream", "--text", "-p", "1602", "-d", "sim", "--trace", "old.h")
            self.wait_for(lambda: list(self.dir.glob(".old.h.*")))
            process.send_signal(number)
            self.assertEqual(process.wait(60), status)
            self.assertEqual(sorted(self.dir.iterdir()), before)

    def test_an_output_that_is_an_input_is_refused(self):
        original = self.read(self.dot_png())
        os.symlink("dot.png", self.dir / "soft.png")
        os.link(self.dir / "dot.png", self.dir / "hard.png")
        for command in (
            "lcdconv dot.png -o ./dot.png",
            "lcdconv dot.png -o soft.png",
            "lcdconv hard.png -o dot.png",
            # Wine cannot name a file that a POSIX shell has opened; test_ports asks its own.
            *([] if SYSTEM else ["lcdconv - -o dot.png < dot.png"]),
            "lcdconv dot.png -o a.h --depfile dot.png",
            "lcdconv text --glyph a=dot.png x -o dot.png",
            "lcdpush dot.png -p wg12232a -d sim --snapshot dot.png",
            "lcdpush dot.png -p wg12232a -d sim --trace soft.png",
        ):
            self.sh(command, status=1)
            self.assert_said("both an input and an output")
        self.assertEqual(self.read("dot.png"), original)

    @not_on_windows("it uses the links, limits or signals of POSIX")
    def test_links_pipes_and_modes(self):
        header = self.conv(LOGO)
        os.chmod(self.dir / "old.h", 0o640)
        (self.dir / "sub").mkdir()
        for link, target in (("sub/to-old.h", "old.h"), ("sub/to-new.h", "new.h")):
            os.symlink("../" + target, self.dir / link)
            self.sh(f"umask 002; lcdconv {LOGO} -o {link}")
            self.assertTrue((self.dir / link).is_symlink() and self.read(target) == header)
        self.assertEqual(
            [stat.S_IMODE((self.dir / name).stat().st_mode) for name in ("old.h", "new.h")],
            [0o640, 0o664],
        )
        self.assertEqual(
            self.sh(f"mkfifo pipe; lcdconv {LOGO} -o pipe & cat pipe; wait $!; test -p pipe"),
            header,
        )
        self.assertEqual(
            self.sh(f"echo first > log; lcdconv {LOGO} -o /dev/stdout >> log; cat log"),
            b"first\n" + header,
        )
        self.conv(LOGO, "-o", "sub", status=1)

    def test_a_closed_pipe_ends_quietly(self):
        self.sh(f"lcdconv {LOGO} --size 1000x240 | head -c 1")
        self.assertEqual(self.said, "")


class Terminal(Case):
    def on_terminal(self, *words, env=None):
        ours, theirs = pty.openpty()
        with subprocess.Popen(
            [str(word) for word in words],
            stdout=theirs,
            stderr=theirs,
            cwd=self.dir,
            env={**self.env, **(env or {})},
        ) as process:
            os.close(theirs)
            text = b""
            try:
                while chunk := os.read(ours, 65536):
                    text += chunk
            except OSError:
                os.close(ours)
        return process.returncode, text.decode()

    @not_on_windows("its console rewrites what a terminal is sent")
    def test_binary_is_not_dumped(self):
        for kind in ("bin", "pbm", "png"):
            status, text = self.on_terminal("lcdconv", LOGO, "-f", kind)
            self.assertEqual((status, text.count("\n"), "-o FILE" in text), (2, 1, True))

    @not_on_windows("its console rewrites what a terminal is sent")
    def test_previews_fit_and_honour_no_color(self):
        for words in (
            ["lcdconv", LOGO, "-f", "term"],
            ["lcdpush", LOGO, "-p", "wg12232a", "-d", "sim"],
        ):
            self.assertIn("\x1b[48;2;", self.on_terminal(*words)[1])
            plain = self.on_terminal(*words, env={"NO_COLOR": "1"})[1]
            self.assertNotIn("\x1b", plain)
            self.assertEqual({len(line) for line in plain.splitlines()}, {63})

    @not_on_windows("its console rewrites what a terminal is sent")
    def test_a_long_batch_shows_progress(self):
        os.mkfifo(self.dir / "slow")
        self.write("s.lcd", "text --file slow -o a.h\ntext b -o b.h\n")
        # The pause begins only once lcdconv has opened the pipe.
        self.start("bash", "-c", "{ sleep 0.4; echo a; } > slow")
        self.assertEqual(
            self.on_terminal("lcdconv", "batch", "s.lcd"), (0, "\rlcdconv: 1 of 2\r\x1b[K")
        )

    def test_mistakes_get_the_nearest_match(self):
        for words, phrase in (
            (["--ditter", "none", LOGO], "--dither?"),
            (["fnot"], "'font'?"),
            (["-p", "wh2004", LOGO], "wh2004a or"),
            ([LOGO, "--px", 8], "does not apply"),
            ([LOGO, "-p"], "needs a value"),
            ([LOGO, "-o", "a.jpg"], ".png"),
            ([LOGO, "--split"], "SED1520"),
            (["panels", "x"], "too many"),
            ([], "--help"),
        ):
            self.conv(*words, status=2)
            self.assert_said(phrase)
        self.conv(LOGO, env={"LCDKIT_PANEL": "x"}, status=2)
        self.assert_said("LCDKIT_PANEL")
        self.push("clear", "-d", "sim", status=2)
        self.assert_said("-p NAME")

    def test_options_that_cannot_be_honoured_are_refused(self):
        for command, phrase in (
            (f"lcdconv {LOGO} --for gfx --layout pages", "--for chooses the layout"),
            (f"lcdconv {LOGO} --for glcd --size 256x8", "at most 255x255"),
            (f"lcdconv {LOGO} --background pink", "'pink' is not white"),
            (f"lcdconv {LOGO} --threshold 256", "0 to 255"),
            (f"lcdconv {LOGO} --gamma 0", "'0' is not a number from"),
            (f"lcdconv {LOGO} -p wh2004a --size 200x200", "--layout cgram"),
            (f"lcdconv {LOGO} -p hd44780:16x2,split=yes", "one row"),
            ("lcdconv font --fixed --proportional", "either"),
            ("lcdconv font --for gfx -f bin", "only as C"),
            ("lcdconv font -p wh2004a --cell 6x8", "5x8 or 5x10"),
            ("lcdconv text a --file b", "either"),
            ("lcdconv text a --encoding elvish", "cp1252"),
            ("lcdconv text a -p wg12232a --mode char", "LC7981"),
            ("lcdconv text a -p wh2004a --invert", "character ROM"),
            ("lcdconv text a -p wh2004a --size 8x8", "whole screen"),
            (f"lcdconv text a -p wg128128a --mode char --font {DEJAVU}", "--mode graphic"),
            ("lcdpush text a -p wg12232a -d sim --cursor line", "no cursor"),
        ):
            with self.subTest(command):
                self.assertEqual(self.sh(command, status=None), b"")
                self.assertIn(self.status, (1, 2))
                self.assert_said(phrase)
