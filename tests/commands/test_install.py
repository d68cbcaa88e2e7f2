"""lcdkit as it is installed: from the build in hand, and from a copy of the sources that is then removed."""
import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from harness import BUILD, SAMPLES, SANITIZED, SOURCE, Case, drawn_frames, needs, needs_toolchain

# With the flags of the build in hand, so that ccache has every object.
CONFIGURE = f"$(grep -E '^(LCDKIT_WERROR|CMAKE_C_COMPILER_LAUNCHER):' {BUILD}/CMakeCache.txt | sed s/^/-D/)"


def example_program(number=0):
    page = (SOURCE / "man/lcdkit.3").read_text()
    return re.findall(r"\.Bd -literal\n(#include.*?)\.Ed", page, re.S)[number].replace("\\e", "\\")


class Installed:
    """What holds for every prefix. A subclass gives the script that makes its prefixes."""

    @classmethod
    def setUpClass(cls):
        cls.root = Path(tempfile.mkdtemp())
        cls.addClassCleanup(shutil.rmtree, cls.root)
        done = subprocess.run(["bash", "-ec", cls.SCRIPT], cwd=cls.root, capture_output=True, text=True, check=False)
        assert done.returncode == 0, done.stdout[-3000:] + done.stderr
        cls.prefixes = [cls.root / name for name in cls.PREFIXES]

    def use(self, prefix):
        self.env.update(
            PATH=f"{prefix}/bin:/usr/bin:/bin:{os.environ['PATH']}",
            LD_LIBRARY_PATH=f"{prefix}/lib",
            PKG_CONFIG_PATH=f"{prefix}/lib/pkgconfig",
        )

    @needs("man")
    def test_the_main_job_and_the_manual(self):
        for prefix in self.prefixes:
            self.use(prefix)
            logo = prefix / "share/lcdkit/samples/logo.png"
            self.conv("-p", "wg12232a", logo, "-o", "logo.h")
            self.assertEqual(
                drawn_frames(self.push("-p", "wg12232a", "-d", "sim", logo).decode()),
                [self.dots("decode", "logo.h")],
            )
            page = self.call("man", "-w", "lcdconv").decode().strip()
            self.assertEqual(page.removesuffix(".gz"), f"{prefix}/share/man/man1/lcdconv.1")
            self.assertIn(b"EXIT STATUS", self.call("man", page))
            for name in (
                "lib/udev/rules.d/60-lcdkit.rules",
                "lib/systemd/system/lcdpush-screen.service",
                "lib/systemd/system/lcdpush-serve.service",
                "share/bash-completion/completions/lcdpush",
                "share/zsh/site-functions/_lcdkit",
                "share/lcdkit/fonts/lcdkit-5x8.bdf",
            ):
                self.assertTrue((prefix / name).is_file(), name)

    def test_an_outside_program_builds_both_ways(self):
        self.write("show.c", example_program())
        self.write(
            "CMakeLists.txt",
            "cmake_minimum_required(VERSION 3.18)\nproject(show C)\nfind_package(lcdkit 1.0 REQUIRED)\n"
            "add_executable(show show.c)\ntarget_link_libraries(show lcdkit::lcdkit-push)\n",
        )
        for prefix in self.prefixes:
            self.use(prefix)
            self.sh(
                f"gcc -std=c99 -Wall -Wextra -Werror show.c $(pkg-config --cflags --libs lcdkit-push) -o show\n"
                f"g++ -x c++ show.c $(pkg-config --cflags --libs lcdkit-push) -o show++\n"
                f"rm -rf b; cmake -B b -DCMAKE_PREFIX_PATH={prefix}; cmake --build b"
            )
            for program in ("./show", "./show++", "b/show"):
                self.assertEqual(
                    self.call(program, SAMPLES / "logo.png", "sim"),
                    self.conv("-p", "wg12232a", SAMPLES / "logo.png"),
                )
                self.call(program, "missing.png", "sim", status=1)


@unittest.skipIf(SANITIZED, "programs without the sanitizers cannot link these libraries")
class FromTheBuild(Installed, Case):
    SCRIPT = f"cmake --install {BUILD} --prefix prefix"
    PREFIXES = ["prefix"]

    def test_the_libraries_export_their_headers_and_nothing_else(self):
        for library, header in (("lcdkit", "lcdkit.h"), ("lcdkit-push", "push.h")):
            path = self.root / f"prefix/lib/lib{library}.so"
            exported = self.call("nm", "-D", "--defined-only", "-j", path).decode().split()
            declared = re.findall(
                r"LCDKIT_API [^(]*?(lcdkit_\w+)\(",
                (SOURCE / "lib/include/lcdkit" / header).read_text(),
            )
            private = r"lcdkit_private_\w+@@LCDKIT_PRIVATE_[\d.]+|LCDKIT_PRIVATE_[\d.]+"
            public = [name for name in exported if not re.fullmatch(private, name)]
            self.assertEqual(sorted(public), sorted(declared))
            self.assertIn(f"[lib{library}.so.1]".encode(), self.call("readelf", "-d", path))

    def test_libraries_of_two_releases_do_not_load_together(self):
        self.use(self.prefixes[0])
        self.write("show.c", example_program())
        self.sh("gcc show.c $(pkg-config --cflags --libs lcdkit-push) -o show")
        library = (self.root / "prefix/lib/liblcdkit.so").read_bytes()
        self.assertIn(b"did you mean", library)
        self.assertNotIn(b"did you mean", (self.root / "prefix/lib/liblcdkit-push.so").read_bytes())
        self.write("other/liblcdkit.so.1", library.replace(b"LCDKIT_PRIVATE_1", b"LCDKIT_PRIVATE_9"))
        self.call("./show", status=2)
        self.call("./show", status=1, env={"LD_LIBRARY_PATH": f"other:{self.root}/prefix/lib"})
        self.assert_said("LCDKIT_PRIVATE_1", "not found")

    def test_the_example_that_lists_strings(self):
        self.use(self.prefixes[0])
        self.write("list.c", example_program(1))
        self.sh("gcc -std=c99 -Wall -Wextra -Werror list.c $(pkg-config --cflags --libs lcdkit) -o list")
        self.assertEqual(self.call("./list", self.write("m.txt", "ok = OK\nheat = 5°\n")), b"ok 10x8 4F 4B\nheat 10x8 35 DF\n")


@needs_toolchain
@unittest.skipIf(SANITIZED or not (SOURCE / ".git").exists(), "packaging is tested from a git checkout, without sanitizers")
class FromACopy(Installed, Case):
    # The files as they are now, whether or not they are committed.
    SCRIPT = f"""mkdir checkout; cd checkout; export CCACHE_BASEDIR=$PWD
        git -C {SOURCE} ls-files -z --cached --others --exclude-standard | tar -C {SOURCE} --null --ignore-failed-read -cT - | tar -x
        git init -q; git add .
        cmake -B build {CONFIGURE}; cmake --build build --parallel {os.cpu_count()}; cmake --install build --prefix ../prefix
        cpack --config build/CPackConfig.cmake; git diff --exit-code; test -z "$(git ls-files --others --exclude-standard)"
        mv build/*.deb ..; dpkg-deb -x ../lcdkit_*.deb ../deb
        cmake -B build -DLCDKIT_FTDI=OFF; cmake --build build --parallel {os.cpu_count()}; cmake --install build --prefix ../no-ftdi
        cmake -B build -DLCDKIT_PUSH=OFF; cmake --build build; cmake --install build --prefix ../convert-only
        cd ..; rm -rf checkout"""
    PREFIXES = ["prefix", "deb/usr"]

    def test_the_package_depends_on_its_libraries(self):
        depends = self.sh(f"dpkg-deb -f {self.root}/lcdkit_*.deb Depends").decode()
        for library in (
            "libftdi1",
            "libusb",
            "libfreetype",
            "libjpeg",
            "libgif",
            "libjansson",
            "libutf8proc",
            "zlib",
        ):
            self.assertIn(library, depends)
        self.assertNotIn("criterion", depends)
        self.sh(f"lintian --fail-on error {self.root}/lcdkit_*.deb")

    def test_a_text_reaches_lcdconv_as_it_was_written(self):
        texts = ["a;b", "[a", "b]", "[c];", "d\\"]
        self.write("main.c", "int main(void) { return 0; }\n")
        self.write(
            "CMakeLists.txt",
            "cmake_minimum_required(VERSION 3.18)\nproject(a C)\nfind_package(lcdkit REQUIRED)\nadd_executable(a main.c)\n"
            + "".join(f"lcdkit_add_header(a t{i}.h text [=[{text}]=] -p 1602 --name t)\n" for i, text in enumerate(texts)),
        )
        self.sh(f"cmake -B b -DCMAKE_PREFIX_PATH={self.root}/convert-only; cmake --build b")
        for i, text in enumerate(texts):
            self.assertEqual(self.read(f"b/lcdkit/a/t{i}.h"), self.conv("text", text, "-p", "1602", "--name", "t"))

    def test_a_cross_build_makes_headers_and_makes_them_again(self):
        self.write(
            "main.c",
            '#include "icon.h"\n#include "words.h"\nint main(void) { return icon[0] + words_lines[0][0]; }\n',
        )
        self.write("t.txt", "one")
        self.write(
            "CMakeLists.txt",
            "cmake_minimum_required(VERSION 3.18)\nproject(blink C)\nfind_package(lcdkit REQUIRED)\nadd_executable(blink main.c)\n"
            'lcdkit_add_header(blink icon.h -p wg12232a --name icon "my dot.png")\nlcdkit_add_header(blink words.c text -p wh2004a --name words --file=t.txt)\n',
        )
        self.dot_png("my dot.png")
        self.sh(
            f"cmake -B b -DCMAKE_PREFIX_PATH={self.root}/convert-only -DCMAKE_SYSTEM_NAME=Generic -DCMAKE_C_COMPILER=avr-gcc -DCMAKE_C_FLAGS=-mmcu=atmega328p; cmake --build b"
        )
        self.assertNotIn(b"Generating", self.call("cmake", "--build", "b"))
        self.write("t.txt", "two")
        self.write("my dot.png", "P1 1 2 1 1")
        self.call("cmake", "--build", "b")
        self.assertIn(b"two", self.read("b/blink"))
        self.assertIn(b"ICON_HEIGHT 2", self.read("b/lcdkit/blink/icon.h"))

    def test_a_subproject_gives_the_same_and_leaves_its_parent_alone(self):
        self.write("show.c", '#include "icons.h"\n' + example_program())
        self.write("art/icons/a.pbm", "P1 1 1 1")
        self.write("art/all.lcd", "# it's; [all]\nicons --table \\\n  -o icons.h # -o no.h\ntext '#1' -o one.c")
        self.write(
            "CMakeLists.txt",
            "cmake_minimum_required(VERSION 3.18)\nproject(show C)\ninclude(FetchContent)\n"
            f"FetchContent_Declare(lcdkit SOURCE_DIR {SOURCE})\nFetchContent_MakeAvailable(lcdkit)\n"
            "add_executable(show show.c)\ntarget_link_libraries(show lcdkit::lcdkit-push)\n"
            "lcdkit_add_header(show batch art/all.lcd)\n",
        )
        self.sh(f"cmake -B b; cmake --build b --parallel {os.cpu_count()}; cmake --install b --prefix p")
        self.assertEqual([path.name for path in self.dir.glob("b/_deps/lcdkit-build/lcd[cp][ou]*")], ["lcdconv"])
        self.assertEqual(self.call("b/show", SAMPLES / "logo.png", "sim"), self.conv("-p", "wg12232a", SAMPLES / "logo.png"))
        self.assertNotRegex(self.read("b/CMakeCache.txt"), rb"BUILD_TYPE:STRING=\w|\nCPACK|CMAKE_PROJECT_VERSION:|INSTALL_BINDIR")
        self.assertEqual([*self.dir.glob("p"), *self.dir.glob("b/CPack*"), *self.dir.glob("b/compile_*")], [])
        self.write("art/icons/b.pbm", "P1 1 1 1")
        self.sh("cmake --build b --target show")
        self.assertIn(b"ICONS_B", self.read("art/icons.h"))
        self.assertNotIn(b"Generating", self.sh("cmake --build b --target show"))

    def test_lcdconv_needs_no_usb(self):
        self.assertEqual(os.listdir(self.root / "convert-only/bin"), ["lcdconv"])
        self.assertNotRegex(
            self.call(
                "ldd", self.root / "prefix/bin/lcdconv", self.root / "prefix/lib/liblcdkit.so"
            ),
            b"usb|ftdi",
        )

    def test_without_libftdi1_lcdpush_keeps_linux_i2c_and_the_simulator(self):
        self.use(self.root / "no-ftdi")
        self.assertNotRegex(self.call("ldd", self.root / "no-ftdi/bin/lcdpush"), b"usb|ftdi")
        self.push("clear", "-p", "ssd1306", "-d", "sim")
        self.push("clear", "-p", "ssd1306", "-d", "/dev/i2c-77", status=3)
        self.assert_said("/dev/i2c-77")
        self.push("clear", "-p", "ssd1306", status=3)
        self.assert_said("without libftdi1")
