/* The rule of lib/options that no command can meet. test_option_rules.py has the others. */
#include "support/session.h"

static void keep_note(void *notes, const char *message)
{
    buffer_text(notes, message);
}

Test(option_rules, a_stream_reports_a_file)
{
    lcdkit_error err;
    struct buffer notes = {0};
    lcdkit_options *options;
    assert_ok(lcdkit_options_new(&options, &err) == LCDKIT_OK);
    assert_ok(lcdkit_options_set(options, "file", "a.txt", &err) == LCDKIT_OK);
    lcdkit_options_on_note(options, keep_note, &notes);

    lcdkit_stream *stream;
    lcdkit_asset *asset;
    const uint8_t *screen = (const uint8_t *)"A\f";
    size_t size = 2;
    assert_ok(lcdkit_stream_new(options, LCDKIT_STREAM_TEXT, &stream, &err) == LCDKIT_OK);
    assert_ok(lcdkit_stream_feed(stream, &screen, &size, &err) == LCDKIT_OK);
    assert_ok(lcdkit_stream_take(stream, &asset, &err) == LCDKIT_OK);
    cr_assert_not_null(strstr(buffer_string(&notes), "--file has no effect: a stream takes only"));
    lcdkit_asset_free(asset);
    lcdkit_stream_free(stream);
    lcdkit_options_free(options);
    buffer_free(&notes);
}
