#include "core/parse.h"
#include "io/encoding.h"
#include "support/support.h"

static lcdkit_error err;

static void assert_decodes(const char *bytes, size_t size, const char *encoding,
                           const char *expected)
{
    struct buffer text = {0};
    assert_ok(text_decode((const uint8_t *)bytes, size, encoding, &text, &err));
    cr_assert_str_eq(buffer_string(&text), expected);
    buffer_free(&text);
}
#define DECODES(bytes, encoding, expected)                                                         \
    assert_decodes(bytes, sizeof(bytes) - 1, encoding, expected)

Test(encoding, every_saved_form_gives_the_same_text)
{
    DECODES("\xEF\xBB\xBFxé\r\ny\r", NULL, "xé\ny\n");
    DECODES("\xFF\xFEx\0\xE9\0\r\0\n\0", NULL, "xé\n");
    DECODES("\xFE\xFF\0x\0\xE9", NULL, "xé");
    DECODES("x\0\xE9\0y\0", NULL, "xéy");
    DECODES("\xFF\xFE\0\0x\0\0\0", NULL, "x");
    DECODES("\xCF\xF0\xE8", "cp1251", "При");
}

Test(encoding, a_byte_order_mark_outranks_the_option)
{
    DECODES("\xEF\xBB\xBFé", "cp1251", "é");
}

Test(encoding, utf8_outranks_the_option)
{
    DECODES("Привет", "cp1251", "Привет");
    DECODES("Zurück", "cp1252", "Zurück");
    DECODES("模式", "gbk", "模式");
    DECODES("Настройки", "gbk", "Настройки");
}

Test(encoding, a_word_that_is_utf8_by_chance_keeps_its_code_page)
{
    DECODES("\xC4\xA3\xCA\xBD", "gbk", "模式");
    DECODES("\xCD\xB3", "cp1251", "Ні");
    DECODES("\x1F\x04\x40\x04", "utf-16le", "Пр");
}

Test(encoding, a_code_page_is_never_guessed)
{
    struct buffer text = {0};
    assert_fails(text_decode((const uint8_t *)"a\nb\xE9", 4, NULL, &text, &err), "line 2");
    cr_assert(strstr(err.message, "--encoding"));
    buffer_free(&text);
}

Test(messages, controls_and_stray_bytes_are_spelled_out)
{
    error_set(&err, LCDKIT_ERROR_DATA, "%s", "é\x1B[2J\n\xFF\xC2\x9B");
    cr_assert_str_eq(err.message, "é\\x1B[2J\\x0A\\xFF\\xC2\\x9B");
}

Test(messages, a_long_list_of_characters_ends_in_a_count)
{
    struct character_list list = {0};
    for (uint32_t code = 0x4E00; code < 0x4E00 + 2000; code += 2)
        character_list_add(&list, code, "");
    cr_assert(starts_with_word(list.text, "'一' (U+4E00), '丂' (U+4E02)"));
    char ending[32];
    snprintf(ending, sizeof ending, ") and %zu more", 1000 - list.named);
    cr_assert_str_eq(list.text + strlen(list.text) - strlen(ending), ending);
}

Test(parse, numbers_are_whole_and_in_range)
{
    int32_t value;
    assert_ok(parse_int("0x7e", 0, 255, &value, &err));
    cr_assert_eq(value, 126);
    assert_ok(parse_int("010", 0, 255, &value, &err));
    cr_assert_eq(value, 10);
    const char *const bad[] = {"", "256", "-1", "12x", "1.5", "4294967297", "0x"};
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        assert_fails(parse_int(bad[i], 0, 255, &value, &err), "from 0 to 255");
}

Test(parse, durations_are_seconds_unless_marked)
{
    int32_t ms;
    assert_ok(parse_duration("1.5", &ms, &err));
    cr_assert_eq(ms, 1500);
    assert_ok(parse_duration("250ms", &ms, &err));
    cr_assert_eq(ms, 250);
    assert_fails(parse_duration("1,5", &ms, &err), "not a time");
}
