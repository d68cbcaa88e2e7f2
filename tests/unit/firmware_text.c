/* The text and numbers of the firmware library, in random fonts, against a plain model. */
#include <inttypes.h>

#include "firmware/text.h"
#include "support/canvas_model.h"

enum { SEEDS = 1500, MOST_PIECES = 14, WIDEST = 12, HIGHEST = 19, GLYPH_BYTES = 2 * HIGHEST };
enum { BROKEN = 0 };

/* What texts are made of, in the order of the codes. Several codes share their low 8 or 16 bits. */
/* clang-format off */
static const struct piece {
    const char *utf8;
    uint32_t code;
} pieces[] = {
    {" ", ' '}, {"-", '-'}, {".", '.'}, {"0", '0'}, {"1", '1'}, {"2", '2'}, {"3", '3'}, {"4", '4'},
    {"5", '5'}, {"6", '6'}, {"7", '7'}, {"8", '8'}, {"9", '9'}, {"?", '?'}, {"A", 'A'},
    {"\x7F", 0x7F}, {"\xC2\x80", 0x80}, {"\xC3\xBF", 0xFF}, {"\xC4\x80", 0x100},
    {"\xC5\x81", 0x141}, {"\xDF\xBF", 0x7FF}, {"\xE0\xA0\x80", 0x800}, {"\xE2\x82\xAC", 0x20AC},
    {"\xEF\x98\x80", 0xF600}, {"\xEF\xBF\xBD", 0xFFFD}, {"\xF0\x90\x81\x81", 0x10041},
    {"\xF0\x9F\x98\x80", 0x1F600}, {"\xF0\x9F\x98\x81", 0x1F601}, {"\xF0\xA0\x81\x81", 0x20041},
    {"\xF3\xBF\x98\x80", 0xFF600}, {"\xF4\x8F\xBF\xBD", 0x10FFFD},
    /* Sequences that end too soon, and bytes that begin none. */
    {"\xC3", BROKEN}, {"\xE2\x82", BROKEN}, {"\xF0\x9F\x98", BROKEN}, {"\xFF", BROKEN},
    {"\x80", BROKEN}, {"\xBF", BROKEN},
};
/* clang-format on */
enum { PIECES = COUNT_OF(pieces) };

static struct canvas_model model;
static struct {
    lcd_font font;
    uint8_t bitmap[PIECES * GLYPH_BYTES];
    lcdkit_font_glyph glyphs[PIECES];
    lcdkit_font_range ranges[PIECES];
    uint32_t codes[PIECES]; /* of each glyph */
    size_t count;
} face;

/* It lacks some characters, and at times the question mark. */
static void make_font(void)
{
    const int32_t height = model_random(&model, 1, HIGHEST), lacks = model_random(&model, 0, 9);
    uint16_t ranges = 0;
    face.count = 0;
    for (size_t i = 0; pieces[i].code != BROKEN; i++) {
        if (model_random(&model, 0, 9) < lacks && pieces[i].code != 'A')
            continue;
        const size_t glyph = face.count++, offset = glyph * GLYPH_BYTES;
        face.codes[glyph] = pieces[i].code;
        if (glyph == 0 || face.codes[glyph - 1] + 1 != pieces[i].code)
            face.ranges[ranges++] =
                (lcdkit_font_range){pieces[i].code, (uint32_t)offset, (uint16_t)glyph, 0};
        face.ranges[ranges - 1].count++;
        face.glyphs[glyph].offset = (uint16_t)(offset - face.ranges[ranges - 1].offset);
        face.glyphs[glyph].width = (uint8_t)model_random(&model, 0, WIDEST);
        face.glyphs[glyph].left = (int8_t)model_random(&model, -3, 3);
        face.glyphs[glyph].advance = (uint8_t)model_random(&model, 0, WIDEST);
    }
    model_random_bytes(&model, face.bitmap, face.count * GLYPH_BYTES);
    face.font = (lcd_font){face.bitmap, face.glyphs,     face.ranges,
                           ranges,      (uint8_t)height, (uint8_t)model_random(&model, 1, HIGHEST)};
    /* The stride of pictures is not that of glyphs. */
    model.canvas.picture_stride = (uint16_t)model_random(&model, 0, 9);
}

static size_t index_of(uint32_t code)
{
    size_t index = 0;
    while (index < face.count && face.codes[index] != code)
        index++;
    return index;
}

/* Returns how far the pen moves. */
static int32_t model_line(const uint32_t *codes, size_t count, int32_t x, int32_t y, bool draws)
{
    int32_t pen = 0;
    for (size_t i = 0; i < count; i++) {
        const size_t index = index_of(index_of(codes[i]) < face.count ? codes[i] : '?');
        if (index == face.count)
            continue;
        const lcdkit_font_glyph glyph = face.glyphs[index];
        if (draws)
            model_picture(&model,
                          (struct rect){x + pen + glyph.left, y, glyph.width, face.font.height},
                          face.bitmap + index * GLYPH_BYTES, model_line_bytes(&model, glyph.width));
        pen += glyph.advance;
    }
    return pen;
}

/* Returns the width of the longest line. */
static int32_t model_text(const uint32_t *codes, size_t count, int32_t x, int32_t y, int32_t align)
{
    int32_t widest = 0;
    for (size_t first = 0, end = 0; end <= count; end++) {
        if (end < count && codes[end] != '\n')
            continue;
        const int32_t width = model_line(codes + first, end - first, 0, 0, false);
        const int32_t shift = align == LCD_ALIGN_RIGHT    ? width
                              : align == LCD_ALIGN_CENTER ? width / 2
                                                          : 0;
        model_line(codes + first, end - first, x - shift, y, true);
        widest = max32(widest, width);
        y += face.font.line_height;
        first = end + 1;
    }
    return widest;
}

static size_t random_text(struct buffer *text, uint32_t codes[MOST_PIECES])
{
    size_t count = 0;
    for (int32_t i = model_random(&model, 0, MOST_PIECES); i > 0; i--) {
        const struct piece piece = model_random(&model, 0, 5)
                                       ? pieces[model_random(&model, 0, PIECES - 1)]
                                       : (struct piece){"\n", '\n'};
        const bool would_continue = ((uint8_t)*piece.utf8 & 0xC0) == 0x80;
        if (would_continue && count > 0 && codes[count - 1] == BROKEN)
            continue;
        buffer_text(text, piece.utf8);
        codes[count++] = piece.code;
    }
    return count;
}

Test(firmware_text, text_and_its_width_equal_the_model)
{
    for (int32_t seed = 0; seed < SEEDS; seed++) {
        model_begin(&model, seed);
        make_font();
        for (int32_t align = LCD_ALIGN_LEFT; align <= LCD_ALIGN_RIGHT; align++) {
            struct buffer text = {0};
            uint32_t codes[MOST_PIECES];
            const size_t count = random_text(&text, codes);
            const struct rect at = model_random_box(&model);
            const uint8_t style = (uint8_t)(align | model_random(&model, 0, 1) * LCD_TEXT_IN_FLASH);
            lcd_text(&model.canvas, (int16_t)at.x, (int16_t)at.y, &face.font, buffer_string(&text),
                     style);
            if (lcd_text_width(&face.font, buffer_string(&text), style) !=
                model_text(codes, count, at.x, at.y, align))
                cr_assert_fail("seed %d: lcd_text_width() differs from the model", seed);
            buffer_free(&text);
            model_check(&model, "lcd_text()");
        }
    }
}

Test(firmware_text, a_very_long_line_does_not_come_round_to_the_canvas_again)
{
    enum { LETTERS = 7000 };
    static char text[LETTERS + 1];
    static uint32_t codes[LETTERS];
    model_begin_with(&model, 2, (struct rect){0, 0, 64, 16});
    make_font();
    face.glyphs[index_of('A')].width = face.glyphs[index_of('A')].advance = WIDEST;
    for (size_t i = 0; i < LETTERS; i++) {
        text[i] = 'A';
        codes[i] = 'A';
    }
    lcd_text(&model.canvas, 3, 1, &face.font, text, LCD_ALIGN_LEFT);
    model_text(codes, LETTERS, 3, 1, LCD_ALIGN_LEFT);
    model_check(&model, "lcd_text()");
    cr_assert_geq(lcd_text_width(&face.font, text, 0), LCDKIT_FARTHEST);
}

/* Of any length, and often one of the ends or next to a power of ten. */
static int32_t random_number(void)
{
    static const int32_t edges[] = {0,   1,         -1,         9,         10,       -99,
                                    100, 999999999, 1000000000, INT32_MAX, INT32_MIN};
    if (model_random(&model, 0, 2) == 0)
        return edges[model_random(&model, 0, COUNT_OF(edges) - 1)];
    int32_t number;
    model_random_bytes(&model, (uint8_t *)&number, sizeof number);
    return number / (1 << model_random(&model, 0, 30));
}

static void print_number(char text[32], int32_t value, int32_t decimals, int32_t digits)
{
    int64_t unit = 1;
    for (int32_t i = 0; i < decimals; i++)
        unit *= 10;
    const int64_t size = llabs(value);
    char whole[16], fraction[16];
    snprintf(whole, sizeof whole, "%010" PRIu32, (uint32_t)(size / unit));
    snprintf(fraction, sizeof fraction, "%010" PRIu32, (uint32_t)(size % unit));
    const int32_t zeros = min32((int32_t)strspn(whole, "0"), 10 - max32(digits - decimals, 1));
    snprintf(text, 32, "%s%.10s%s%.10s", value < 0 ? "-" : "", whole + zeros, decimals ? "." : "",
             fraction + 10 - decimals);
}

Test(firmware_text, numbers_are_written_as_snprintf_writes_them)
{
    for (int32_t round = 0; round < 110 * 100; round++) {
        const int32_t value = random_number(), decimals = round % 10, digits = round % 11;
        char expected[32], guarded[LCD_NUMBER_SIZE + 2];
        memset(guarded, '#', sizeof guarded);
        print_number(expected, value, decimals, digits);
        const char *text =
            lcd_format_number(guarded + 1, value, (uint8_t)decimals, (uint8_t)digits);
        if (strcmp(text, expected) != 0 || guarded[0] != '#' || guarded[LCD_NUMBER_SIZE + 1] != '#')
            cr_assert_fail("%s is written as %s", expected, text);
    }
}

Test(firmware_text, numbers_are_drawn_as_their_text)
{
    for (int32_t seed = 0; seed < SEEDS; seed++) {
        model_begin(&model, seed);
        make_font();
        const struct rect at = model_random_box(&model);
        const int32_t value = random_number(), decimals = model_random(&model, 0, 11);
        const int32_t align = model_random(&model, LCD_ALIGN_LEFT, LCD_ALIGN_RIGHT);
        char text[32];
        uint32_t codes[sizeof text] = {0};
        print_number(text, value, min32(decimals, 9), 0);
        for (size_t i = 0; text[i]; i++)
            codes[i] = (uint8_t)text[i];
        lcd_number(&model.canvas, (int16_t)at.x, (int16_t)at.y, &face.font, value,
                   (uint8_t)decimals, (uint8_t)align);
        model_text(codes, strlen(text), at.x, at.y, align);
        model_check(&model, "lcd_number()");
    }
}
