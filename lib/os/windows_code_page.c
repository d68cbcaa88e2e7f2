/* iconv's names and strictness, from the code pages of Windows. */
#include "os/windows.h"

#include <string.h>

#include "core/parse.h"
#include "core/unicode.h"

enum {
    UTF16LE = 1200,
    UTF16BE,
    UTF32LE = 12000,
    UTF32BE,
    SHIFT_JIS = 932,
    FIRST_ISO = 28591,
    LAST_ISO = 28606
};

struct code_page {
    UINT number;
    bool has_yen; /* in place of the backslash */
};

static const struct {
    const char *names;
    UINT number;
} pages[] = {
    {"utf8", CP_UTF8},
    {"utf16|utf16le|ucs2|ucs2le", UTF16LE},
    {"utf16be|ucs2be", UTF16BE},
    {"utf32|utf32le", UTF32LE},
    {"utf32be", UTF32BE},
    {"ascii|usascii", 20127},
    {"latin1", 28591},
    {"latin2", 28592},
    {"latin3", 28593},
    {"latin4", 28594},
    {"latin5", 28599},
    {"latin7", 28603},
    {"latin9", 28605},
    {"koi8r", 20866},
    {"koi8u", 21866},
    {"macintosh|macroman", 10000},
    {"maccyrillic", 10007},
    {"tis620|iso885911", 874},
    {"shiftjis|sjis|windows31j", SHIFT_JIS},
    {"eucjp", 20932},
    {"gb2312|gbk|euccn", 936},
    {"gb18030", 54936},
    {"big5", 950},
    {"euckr|uhc", 949},
    {"johab", 1361},
};

static UINT number_of(const char *plain)
{
    static const char *const prefixes[] = {"cp", "windows", "ibm", "iso8859"};
    int32_t number;
    lcdkit_error ignored;
    for (size_t i = 0; i < COUNT_OF(pages); i++)
        if (parse_choice(plain, pages[i].names, &number, &ignored))
            return pages[i].number;
    for (size_t i = 0; i < COUNT_OF(prefixes); i++) {
        const bool is_iso = i + 1 == COUNT_OF(prefixes);
        if (starts_with_word(plain, prefixes[i]) &&
            parse_int(plain + strlen(prefixes[i]), is_iso ? 1 : 37, is_iso ? 16 : UINT16_MAX,
                      &number, &ignored))
            return (UINT)(is_iso ? FIRST_ISO - 1 + number : number);
    }
    return 0;
}

static size_t unit_size(UINT number)
{
    return number == UTF16LE || number == UTF16BE   ? 2
           : number == UTF32LE || number == UTF32BE ? 4
                                                    : 0;
}

struct code_page *code_page_open(const char *name)
{
    char plain[32] = "";
    for (size_t length = 0; *name && length + 1 < sizeof plain; name++)
        if (*name != '-' && *name != '_')
            plain[length++] = *name;
    const UINT number = number_of(plain);
    struct code_page *page =
        number && (unit_size(number) || IsValidCodePage(number)) ? malloc(sizeof *page) : NULL;
    if (page)
        *page = (struct code_page){number, number == SHIFT_JIS && starts_with_word(plain, "s")};
    return page;
}

static uint32_t from_utf16(uint32_t first, uint32_t second)
{
    return first >> 10 == 0x36 && second >> 10 == 0x37
               ? 0x10000 + ((first & 0x3FF) << 10 | (second & 0x3FF))
               : first;
}

/* Each of these returns the size of the first character, or 0 if it is not valid. */
static size_t read_units(UINT number, const uint8_t *data, size_t size, uint32_t *code)
{
    const size_t unit = unit_size(number);
    uint32_t units[2] = {0, 0};
    for (size_t i = 0; i < min_size(size / unit, 2) * unit; i++)
        units[i / unit] |= (uint32_t)data[i] << 8 * (number % 2 ? unit - 1 - i % unit : i % unit);
    *code = unit == 2 ? from_utf16(units[0], units[1]) : units[0];
    const bool valid = size >= unit && *code <= 0x10FFFF && *code >> 11 != 0x1B;
    return !valid ? 0 : *code > UINT16_MAX ? 4 : unit;
}

static size_t read_bytes(const struct code_page *page, const uint8_t *data, size_t size,
                         uint32_t *code)
{
    for (size_t length = 1; length <= min_size(size, 4); length++) {
        wchar_t wide[2] = {0, 0};
        if (!MultiByteToWideChar(page->number, MB_ERR_INVALID_CHARS, (const char *)data,
                                 (int)length, wide, 2))
            continue;
        *code = !page->has_yen  ? from_utf16(wide[0], wide[1])
                : *wide == '\\' ? 0xA5
                : *wide == '~'  ? 0x203E
                                : *wide;
        /* Windows gives a control or a private character for a byte that means nothing. */
        const bool is_whole = page->number == CP_UTF8 || page->number == 54936,
                   has_controls = page->number >= FIRST_ISO && page->number <= LAST_ISO;
        const bool unassigned =
            (*code >= 0x80 && *code < 0xA0 && !has_controls) || (*code >= 0xE000 && *code < 0xF8FF);
        return unassigned && !is_whole ? 0 : length;
    }
    return 0;
}

size_t code_page_read(struct code_page *page, const uint8_t *data, size_t size, struct buffer *utf8)
{
    size_t at = 0;
    for (size_t length = 1; at < size && length > 0; at += length) {
        uint32_t code;
        length = unit_size(page->number) ? read_units(page->number, data + at, size - at, &code)
                                         : read_bytes(page, data + at, size - at, &code);
        if (length)
            utf8_add(utf8, code);
    }
    return at;
}

void code_page_close(struct code_page *page)
{
    free(page);
}
