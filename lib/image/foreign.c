/* Files that people bring as pictures and lcdkit does not read, with the way out for each. */
#include <string.h>

#include "image/formats.h"

#define MAGIC(at, bytes) at, bytes, sizeof(bytes) - 1
#define CONVERT(command) "convert it first: " command
#define MAGICK CONVERT("convert FILE out.png (ImageMagick)")
#define HEIF CONVERT("heif-convert FILE out.png")
#define SOURCE "source code", "use 'lcdconv decode FILE'"
#define FONT "a font, not a picture", "use 'lcdconv font FILE', or 'lcdconv text --font FILE'"
#define LVGL_PICTURE                                                                               \
    "a binary picture of LVGL", "convert the original picture, or decode its C file"

enum { ANYWHERE = -1, SEARCHED_BYTES = 4096 };

static const struct foreign {
    int32_t offset;
    const char *magic;
    size_t length;
    const char *what, *way_out;
} known[] = {
    {MAGIC(4, "ftypavi"), "an AVIF picture", HEIF},
    {MAGIC(4, "ftyphe"), "a HEIC picture", HEIF},
    {MAGIC(4, "ftypmif1"), "a HEIC picture", HEIF},
    {MAGIC(4, "ftyp"), "a video", CONVERT("ffmpeg -i FILE out.gif")},
    {MAGIC(0, "II*\0"), "a TIFF picture", MAGICK},
    {MAGIC(0, "MM\0*"), "a TIFF picture", MAGICK},
    {MAGIC(0, "/* XPM */"), "an XPM picture", MAGICK},
    {MAGIC(0, "P7\n"), "a PAM picture", MAGICK},
    {MAGIC(0, "gimp xcf"), "a GIMP project", "export it as PNG"},
    {MAGIC(0, "%PDF"), "a PDF document", CONVERT("pdftoppm -png -singlefile FILE out")},
    {MAGIC(0, "\0\1\0\0\0"), FONT},
    {MAGIC(0, "OTTO"), FONT},
    {MAGIC(0, "ttcf"), FONT},
    {MAGIC(0, "wOF"), FONT},
    {MAGIC(0, "STARTFONT"), FONT},
    {MAGIC(0, "\1fcp"), FONT},
    {MAGIC(0, "\x19\x07\0\0"), LVGL_PICTURE},
    {MAGIC(0, "\x19\x0B\0\0"), LVGL_PICTURE},
    {MAGIC(0, "\x1F\x8B"), "compressed with gzip",
     "unpack it, or if it is a font use 'lcdconv font FILE'"},
    {MAGIC(ANYWHERE, "<html"), "a web page", "save the picture itself, not the page that shows it"},
    {MAGIC(0, "version https://git-lfs"), "a Git LFS pointer", "run 'git lfs pull'"},
    {MAGIC(ANYWHERE, "uint8_t"), SOURCE},
    {MAGIC(ANYWHERE, "#define"), SOURCE},
    {MAGIC(ANYWHERE, "unsigned char"), SOURCE},
    {MAGIC(ANYWHERE, "bytearray("), SOURCE},
};

static bool matches(const struct foreign *format, const uint8_t *data, size_t size)
{
    const size_t first = format->offset == ANYWHERE ? 0 : (size_t)format->offset;
    const size_t last = format->offset == ANYWHERE ? SEARCHED_BYTES : first;
    for (size_t at = first; at <= last && at + format->length <= size; at++)
        if (memcmp(data + at, format->magic, format->length) == 0)
            return true;
    return false;
}

void explain_foreign_format(const uint8_t *data, size_t size, lcdkit_error *err)
{
    for (size_t i = 0; i < COUNT_OF(known); i++) {
        if (matches(&known[i], data, size)) {
            error_set(err, LCDKIT_ERROR_DATA, "this is %s; %s", known[i].what, known[i].way_out);
            return;
        }
    }
    error_set(err, LCDKIT_ERROR_DATA,
              "this is not a picture that lcdkit reads; save it as PNG, SVG, WebP, ICO, BMP, JPEG, "
              "GIF, PBM, PGM, "
              "PPM, XBM, TGA or PSD");
}
