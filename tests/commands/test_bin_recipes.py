"""The recipes of lcdkit-recipes(7) that draw a bin file in Rust and in JavaScript."""
import shutil
import unittest

from harness import SAMPLES, SOURCE, Case, needs, needs_toolchain
from test_docs import blocks

RUST_DISPLAY = """
struct Glass([[u8; 100]; 30]);

impl OriginDimensions for Glass {
    fn size(&self) -> Size { Size::new(100, 30) }
}

impl DrawTarget for Glass {
    type Color = BinaryColor;
    type Error = ();
    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(&mut self, pixels: I) -> Result<(), ()> {
        for Pixel(at, colour) in pixels {
            self.0[at.y as usize][at.x as usize] = if colour == BinaryColor::On { b'#' } else { b'.' };
        }
        Ok(())
    }
}

fn main() {
    let mut glass = Glass([[b'?'; 100]; 30]);
    draw_logo(&mut glass).unwrap();
    for row in glass.0 { println!("{}", String::from_utf8_lossy(&row)); }
}
"""
MANIFEST = '[package]\nname = "logo"\nversion = "0.1.0"\nedition = "2021"\n[dependencies]\nembedded-graphics = "0.8"\n'
BROWSER_STAND_IN = """
import { readFileSync } from "node:fs";
const rows = Array.from({ length: 30 }, () => Array(100).fill("."));
const context = { fillRect: (x, y, width, height) => rows.slice(y, y + height).forEach((row) => row.fill("#", x, x + width)) };
globalThis.fetch = async (name) => ({ arrayBuffer: async () => new Uint8Array(readFileSync(name)).buffer });
globalThis.document = { querySelector: () => ({ getContext: () => context }) };
await import("./page.mjs");
console.log(rows.map((row) => row.join("")).join("\\n"));
"""


def recipe(words, opening=" -offset indent"):
    (block,) = [block for block in blocks("lcdkit-recipes.7", opening) if words in block]
    return block


class BinRecipes(Case):
    def setUp(self):
        super().setUp()
        self.write("logo.png", (SAMPLES / "logo.png").read_bytes())
        self.sh(recipe("-o logo.bin", ""))
        self.expected = self.dots("logo.png", "--size", "100x30")

    def assert_draws(self, *command):
        self.assertEqual(self.call(*command).decode().split(), self.expected)

    @needs("node")
    def test_javascript_in_node_and_on_a_stand_in_canvas(self):
        self.write("bitmap.mjs", recipe("export function"))
        self.write("page.mjs", recipe("getContext"))
        self.write("print.mjs", recipe("node:fs"))
        self.write("browser.mjs", BROWSER_STAND_IN)
        self.expected *= 2
        self.assert_draws("node", self.write("both.mjs", 'await import("./print.mjs");\nawait import("./browser.mjs");\n'))

    @needs_toolchain
    @needs("rustc")
    def test_rust_with_a_stand_in_for_embedded_graphics(self):
        rustc = ["rustc", "--edition", "2021"]
        self.call(*rustc, "--crate-type", "lib", "--crate-name", "embedded_graphics", SOURCE / "tests/commands/embedded_graphics_stand_in.rs")
        self.call(*rustc, "-Dwarnings", "--extern", "embedded_graphics=libembedded_graphics.rlib", self.write("main.rs", recipe("ImageRaw") + RUST_DISPLAY))
        self.assert_draws("./main")

    @needs_toolchain
    @unittest.skipUnless(shutil.which("cargo"), "needs cargo; the test with a stand-in for embedded-graphics does not")
    def test_rust_with_the_real_embedded_graphics(self):
        self.write("Cargo.toml", MANIFEST)
        self.write("src/main.rs", recipe("ImageRaw") + RUST_DISPLAY)
        self.write("src/logo.bin", self.read("logo.bin"))
        self.call("cargo", "fetch", "--offline", status=None)
        if self.status:
            self.skipTest("cargo does not have embedded-graphics 0.8 offline, so the recipe runs only with a stand-in")
        self.assert_draws("cargo", "run", "--offline", "--quiet")
