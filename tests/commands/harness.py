"""What the command tests share: running the built programs in a scratch folder."""
import io
import os
import random
import re
import shutil
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

from PIL import Image

SOURCE = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("LCDKIT_BUILD", SOURCE / "build"))
SAMPLES = SOURCE / "samples"
TESTSETS = SOURCE.parent / "shared" / "testsets"
SANITIZED = bool(os.environ.get("LCDKIT_SANITIZED"))
TESTS_ALL = bool(os.environ.get("LCDKIT_TEST_ALL"))
# "windows" runs the tests with lcdconv.exe.
SYSTEM = os.environ.get("LCDKIT_SYSTEM")
PORTS = SOURCE / "tests/ports"
FONTS = Path("/usr/share/fonts")
DEJAVU = FONTS / "truetype/dejavu/DejaVuSans.ttf"
MAGICK = shutil.which("convert-im6") or shutil.which("magick") or "convert"
STRICT = ["-Wall", "-Wextra", "-pedantic", "-Werror"]
# Linking takes most of the time of a small program, and gold halves it.
QUICK_LINK = ["-pipe", "-fuse-ld=gold"] if shutil.which("ld.gold") else []


def needs(*tools):
    """Skips a test without these tools or files, except in CI, where it then fails."""
    missing = [tool for tool in tools if not shutil.which(tool) and not os.path.exists(tool)]
    return unittest.skipIf(
        missing and not TESTS_ALL, "needs more tools or fonts; 'tools/install-packages ci fonts' installs them"
    )


def needs_toolchain(test):
    """For a test that runs a cross compiler or builds lcdkit again, which takes too long for the quick loop."""
    return unittest.skipUnless(TESTS_ALL, "needs a cross compiler or a second build; LCDKIT_TEST_ALL=1 runs it, as .ci/run does")(test)


def rounds(count):
    """How many seeded cases to try. The quick loop tries the first quarter."""
    return count if TESTS_ALL else (count + 3) // 4


def not_on_windows(reason):
    return unittest.skipIf(SYSTEM == "windows", f"not under wine: {reason}")


needs_ports = unittest.skipUnless(
    os.environ.get("LCDKIT_PORTS"), "needs the builds for Windows and the web; 'tools/test-ports' makes and tests them"
)
needs_testsets = unittest.skipUnless(TESTSETS.is_dir(), "needs PngSuite, BMP Suite and the EXIF examples in ../shared/testsets")


def rows_of(image):
    """A picture, or the bytes of one, as strings of # and ."""
    if isinstance(image, bytes):
        image = Image.open(io.BytesIO(image))
    text = image.convert("L").tobytes().translate(b"#" * 128 + b"." * 128).decode()
    return [text[y * image.width : (y + 1) * image.width] for y in range(image.height)]


def frames_of(pbm):
    frames = []
    while pbm:
        header = re.match(rb"P4\n(\d+) (\d+)\n", pbm)
        size = header.end() + (int(header[1]) + 7) // 8 * int(header[2])
        frames.append(rows_of(pbm[:size]))
        pbm = pbm[size:]
    return frames


def drawn_frames(text):
    """The frames that lcdpush has drawn on a pipe."""
    frames = []
    for line in text.splitlines():
        if line.startswith("┌"):
            frames.append([])
        elif line.startswith("│"):
            frames[-1].append("".join(".#"[c in "▀█"] for c in line[1:-1]))
            frames[-1].append("".join(".#"[c in "▄█"] for c in line[1:-1]))
    return frames


def noise(seed, width, height):
    return Image.frombytes(
        "1", (width, height), random.Random(seed).randbytes((width + 7) // 8 * height)
    )


class Case(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        self.dir = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.dir)
        self.env = {
            k: v for k, v in os.environ.items() if not k.startswith("LCDKIT_") and k != "NO_COLOR"
        }
        self.env["PATH"] = f"{BUILD}:{self.env['PATH']}"
        if SYSTEM:
            self.env["PATH"] = f"{PORTS / SYSTEM}:{self.env['PATH']}"
        # So that a sanitizer's report cannot pass for an expected failure.
        self.env["ASAN_OPTIONS"] = "exitcode=99:verify_asan_link_order=0"
        self.env["UBSAN_OPTIONS"] = "exitcode=99"
        self.said = ""

    def call(self, *words, status=0, stdin=b"", env=None, cwd=None, **more):
        """Runs a program, checks its status, keeps its messages in `said` and returns its output."""
        words = [word if isinstance(word, bytes) else str(word) for word in words]
        done = subprocess.run(
            words,
            input=stdin,
            capture_output=True,
            cwd=cwd or self.dir,
            env={**self.env, **(env or {})},
            timeout=600,
            check=False,
            **more,
        )
        self.said, self.status = done.stderr.decode(errors="replace"), done.returncode
        if status is not None:
            self.assertEqual(done.returncode, status, f"{words}: {self.said}{done.stdout[-2000:]}")
        return done.stdout

    def conv(self, *words, **more):
        return self.call("lcdconv", *words, **more)

    def push(self, *words, **more):
        return self.call("lcdpush", *words, **more)

    def sh(self, script, **more):
        return self.call("bash", "-eo", "pipefail", "-c", script, **more)

    def magick(self, arguments):
        return self.sh(f"{MAGICK} {arguments}")

    def start(self, *words, env=None, stdout=subprocess.DEVNULL):
        process = subprocess.Popen(
            [str(word) for word in words],
            stdin=subprocess.PIPE,
            stdout=stdout,
            stderr=subprocess.PIPE,
            cwd=self.dir,
            env={**self.env, **(env or {})},
            bufsize=0,
        )
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process

    def wait_for(self, condition):
        deadline = time.monotonic() + 60
        while not condition():
            self.assertLess(time.monotonic(), deadline, "it never happened")
            time.sleep(0.02)

    def hex(self, *words, **more):
        return self.conv(*words, "-f", "bin", **more).hex(" ").upper()

    def dots(self, *words, **more):
        return rows_of(self.conv(*words, "-f", "pbm", **more))

    def conv_lines(self, lines):
        """The output of each of many conversions. One run makes them all, since starting a program takes long."""
        return self.conv("batch", self.write("lines.lcd", "".join(f"{line}\n" for line in lines)))

    def glass(self, *words, **more):
        return rows_of(self.push(*words, "-d", "sim", "--snapshot", "-", **more))

    def write(self, name, content):
        path = self.dir / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return name

    def read(self, name):
        return (self.dir / name).read_bytes()

    def save(self, name, image, **more):
        image.save(self.dir / name, **more)
        return name

    def dot_png(self, name="dot.png"):
        image = Image.new("L", (8, 8), 255)
        image.putpixel((0, 0), 0)
        return self.save(name, image, format="PNG")

    def assert_said(self, *phrases):
        for phrase in phrases:
            self.assertIn(phrase, self.said)

    def run_c(self, source, *more):
        """Compiles a program strictly as C99 and as C++11, and returns what it prints."""
        self.write("main.c", source)
        self.call("gcc", "-std=c99", *STRICT, *QUICK_LINK, "-I.", "main.c", *more, "-o", "as-c")
        self.call("gcc", "-std=c++11", *STRICT, *QUICK_LINK, "-I.", "-x", "c++", "main.c", *more, "-o", "as-c++")
        output = self.call("./as-c")
        self.assertEqual(self.call("./as-c++"), output)
        return output

    def array_bytes(self, header, *names):
        body = "".join(f"fwrite(&{name}, 1, sizeof {name}, stdout);" for name in names)
        return self.run_c(
            f'#include <stdio.h>\n#include "{header}"\nint main(void) {{ {body} return 0; }}\n'
        )
