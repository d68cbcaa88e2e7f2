"""SVG files as programs really write them, and the limits on what they may ask for."""
import base64
import gzip
import io
import random
import resource

from harness import SANITIZED, TESTS_ALL, Case, not_on_windows, rows_of
from PIL import Image

BOX = 'width="8" height="8"'
SQUARE = '<rect x="2" y="2" width="4" height="4"/>'
SQUARE_DOTS = ["........"] * 2 + ["..####.."] * 4 + ["........"] * 2


def drawing(body, attributes=BOX):
    return f'<svg xmlns="http://www.w3.org/2000/svg" {attributes}>{body}</svg>'


def embedded(image, form, kind, **more):
    file = io.BytesIO()
    image.save(file, form, **more)
    return f'<image {BOX} href="data:{kind};base64,{base64.b64encode(file.getvalue()).decode()}"/>'


def chain(count, link):
    return drawing(f'<defs><g id="a0">{SQUARE}</g>' + "".join(link.format(i + 1, i) for i in range(count)) + f'</defs><use href="#a{count}"/>')


@not_on_windows("lcdconv.exe has no librsvg")
class Svg(Case):
    def drawn(self, text, *words):
        return self.dots(self.write("a.svg", text), *words)

    def size(self, *arguments):
        rows = self.drawn(*arguments)
        return len(rows[0]), len(rows)

    def test_an_embedded_picture_is_told_by_its_content(self):
        image = Image.new("RGB", (64, 64), "white")
        image.paste("black", (16, 16, 48, 48))
        for form, kind in [("PNG", "img/png"), ("JPEG", "image/jpg"), ("JPEG", "image/png"), ("WEBP", "image/webp"), ("GIF", ""), ("BMP", "image/bmp")]:
            self.assertEqual(self.drawn(drawing(embedded(image, form, kind, quality=100))), SQUARE_DOTS, (form, kind))

    def test_an_embedded_black_and_white_picture_keeps_its_dots(self):
        image = Image.frombytes("1", (24, 16), random.Random(1).randbytes(48))
        rows = rows_of(image)
        doubled = rows_of(image.resize((48, 32), Image.NEAREST))
        picture = embedded(image, "PNG", "image/png").replace(BOX, 'width="24" height="16"')
        for attributes, words, expected in [
            ('width="24" height="16"', "", rows),
            ('width="6.35mm" height="4.2333mm" viewBox="0 0 24 16"', "", rows),
            ('width="240" height="160" viewBox="0 0 24 16"', "--size 24x16", rows),
            ('width="24" height="16"', "--size 48x32", doubled),
            ('width="24" height="16"', "--crop 8x8+3+2", [row[3:11] for row in rows[2:10]]),
        ]:
            self.assertEqual(self.drawn(drawing(picture, attributes), *words.split()), expected, (attributes, words))
        for paper in ("", '<rect width="42" height="16" fill="white"/>'):
            beside_a_curve = self.drawn(drawing(paper + picture + '<circle cx="34" cy="8" r="5"/>', 'width="42" height="16"'))
            self.assertEqual([row[:24] for row in beside_a_curve], rows, paper)

    def test_the_advice_for_a_huge_drawing_works(self):
        self.write("a.svg", drawing('<rect width="50%" height="100%"/>', 'width="800000" height="200000"'))
        self.conv("a.svg", status=1)
        self.assert_said("--size")
        self.conv("a.svg", "--size", "8x2", "--trim", status=1)
        self.assert_said("leave out --crop, --tile and --trim")
        self.assertNotIn("--size", self.said)
        self.assertEqual(self.dots("a.svg", "--size", "8x2"), ["####...."] * 2)

    def test_a_large_embedded_picture(self):
        padded = embedded(Image.new("L", (2, 2)), "PNG", "image/png")
        large = embedded(Image.new("RGB", (1800, 1800)), "PNG", "image/png", compress_level=0)
        self.assertGreater(len(large), 12_000_000)
        self.assertEqual(self.drawn(drawing(large)), self.drawn(drawing(padded)))

    def test_what_is_left_out_gets_a_note(self):
        for part, said in [
            ("<style><![CDATA[@import url(a.css);]]></style>", "@import"),
            ('<rect fill="url(other.svg#g)" width="1" height="1"/>', "url()"),
            ("<style>a { fill: url('other.svg#g') }</style>", "url()"),
            ('<foreignObject width="1" height="1"/>', "<foreignObject>"),
        ]:
            self.assertEqual(self.drawn(drawing(SQUARE + part)), SQUARE_DOTS)
            self.assert_said("a.svg", said, "left out")
        self.drawn(drawing(SQUARE + '<!-- <foreignObject/> --><g style="fill:url(&quot;#g&quot;)"/>'))
        self.assertEqual(self.said, "")

    def test_sizes(self):
        self.assertEqual(self.drawn(drawing(SQUARE, "")), [row[:6] for row in SQUARE_DOTS[:6]])
        self.assertEqual(self.size(drawing(SQUARE, 'height="24" viewBox="0 -960 960 960"')), (24, 24))
        self.assertEqual(self.size(drawing(SQUARE, 'width="0.5in" viewBox="0 0 20 10"')), (48, 24))
        self.assertEqual(self.size(drawing(SQUARE, 'width="6mm" height="2.5mm"'), "--size", "120x"), (120, 50))
        huge = drawing('<rect x="25000" y="25000" width="50000" height="50000"/>', 'viewBox="0 0 100000 100000"')
        self.assertEqual(self.drawn(huge, "--size", "8x8"), SQUARE_DOTS)

    def test_other_forms_of_the_file(self):
        self.assertEqual(self.dots(self.write("a.svgz", gzip.compress(drawing(SQUARE).encode()))), SQUARE_DOTS)
        prefixed = drawing(SQUARE).replace("<", "<ns0:").replace("<ns0:/", "</ns0:").replace("xmlns", "xmlns:ns0")
        self.assertEqual(self.drawn(prefixed), SQUARE_DOTS)

    def test_the_locale_chooses_nothing(self):
        self.write("a.svg", drawing(f'<switch><rect systemLanguage="de" {BOX}/><g systemLanguage="fr, en-GB">{SQUARE}</g><g/></switch>'))
        for language in ("C", "de_DE.UTF-8"):
            self.assertEqual(self.dots("a.svg", env={"LANG": language, "LANGUAGE": language}), SQUARE_DOTS)

    def test_deep_references_are_refused_before_drawing(self):
        for link in ('<use id="a{}" href="#a{}"/>', '<mask id="a{}"><rect width="8" height="8" mask="url(#a{})"/></mask>'):
            names = [self.write(f"{i}.svg", chain(1000, link)) for i in range(4)]
            self.conv(*names, status=1)
            self.assert_said("0.svg", "nested deeper")
        names = [self.write(f"{i}.svg", chain(240, '<use id="a{}" href="#a{}"/>')) for i in range(4)]
        self.assertEqual(self.dots(*names), SQUARE_DOTS)

    def test_heavy_files_are_read_one_at_a_time(self):
        if SANITIZED:
            self.skipTest("the sanitizers need more address space")
        if not TESTS_ALL:
            self.skipTest("reads four pictures of 49 megapixels; LCDKIT_TEST_ALL=1 runs it, as .ci/run does")
        self.save("a.webp", Image.new("RGB", (7000, 7000), "white"), lossless=True, method=0, quality=0)
        self.sh("cp a.webp b.webp")
        self.write("s.lcd", "defaults --size 8x8 -f pbm\na.webp\nb.webp\n")

        def limit():
            resource.setrlimit(resource.RLIMIT_AS, (1000 << 20, 1000 << 20))

        for words in (["a.webp", "b.webp", "--size", "8x8"], ["batch", "s.lcd"]):
            self.conv(*words, preexec_fn=limit)
