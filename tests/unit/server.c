/* The server without sockets, on a clock of its own. The motions are those observed on LCDd. */
#include "server/protocol.h"
#include "server/schedule.h"
#include "server/view.h"
#include "support/support.h"

enum { COLUMNS = 20, ROWS = 4 };

static lcdkit_options *options;
static struct lettering lettering;
static struct server server;
static struct view_cell cells[COLUMNS * ROWS];
static struct view view = {.cells = cells};

static void say(size_t client, const char *lines)
{
    protocol_receive(&server, &server.clients[client], (const uint8_t *)lines, strlen(lines));
}

static void forget(size_t client)
{
    buffer_truncate(&server.clients[client].unsent, 0);
}

static void assert_heard(size_t client, const char *lines)
{
    cr_assert_str_eq(buffer_string(&server.clients[client].unsent), lines);
    forget(client);
}

static void set_up(void)
{
    lcdkit_error err;
    assert_ok(lcdkit_options_new(&options, &err) == LCDKIT_OK &&
              lcdkit_options_set(options, "panel", "wh2004a", &err) == LCDKIT_OK &&
              lettering_open(&lettering, options, &err));
    server = (struct server){.lettering = &lettering, .notes = &options->notes};
    say(0, "hello\nscreen_add s\nscreen_set s -heartbeat off\n");
    say(1, "hello\n");
    schedule_screens(&server, 0);
    forget(0);
    forget(1);
}

static void tear_down(void)
{
    server_free(&server);
    lettering_close(&lettering);
    lcdkit_options_free(options);
}

TestSuite(server, .init = set_up, .fini = tear_down);

/* A bar shows its number of dots, an icon is #, and a big digit is @. */
static void assert_row(int64_t tick, size_t row, const char *start)
{
    char text[COLUMNS + 1] = "";
    view_compose(&view, &server, tick * TICK_MS);
    for (size_t x = 0; x < strlen(start); x++) {
        const struct view_cell cell = cells[row * COLUMNS + x];
        const uint32_t looks[] = {' ', cell.value, '0' + cell.value, '0' + cell.value, '#', '@'};
        text[x] = (char)looks[cell.kind];
    }
    cr_assert_str_eq(text, start, "at tick %d, '%s' is not '%s'", (int)tick, text, start);
}

Test(server, screens_take_turns_and_a_higher_priority_interrupts)
{
    cr_assert_eq(schedule_screens(&server, 1), NEVER);
    say(1, "screen_add t\nscreen_set t -duration 8\nscreen_add u\nscreen_set u -priority 200\n");
    forget(1);
    cr_assert_eq(schedule_screens(&server, 10), 4000);
    cr_assert_eq(schedule_screens(&server, 4000), 5000);
    cr_assert_eq(schedule_screens(&server, 5000), 9000);
    assert_heard(0, "ignore s\nlisten s\n");
    assert_heard(1, "listen t\nignore t\n");

    say(1, "screen_set u -priority alert -timeout 16\n");
    cr_assert_eq(schedule_screens(&server, 6000), 8000);
    schedule_screens(&server, 8000);
    say(1, "screen_del u\n");
    assert_heard(1, "success\nsuccess\nlisten u\nignore u\nhuh? Unknown screen id\n");
    assert_heard(0, "ignore s\nlisten s\n");

    client_remove(&server, &server.clients[1]);
    say(0, "screen_set s -priority hidden\n");
    schedule_screens(&server, 8001);
    assert_heard(0, "success\nignore s\n");
}

Test(server, a_timeout_runs_only_while_its_screen_is_shown)
{
    say(0, "screen_set s -timeout 8\n");
    cr_assert_eq(schedule_screens(&server, 500), 1500);
    say(1, "screen_add t\nscreen_set t -priority input\n");
    schedule_screens(&server, 900);
    say(1, "screen_del t\n");
    cr_assert_eq(schedule_screens(&server, 5000), 5600);
}

Test(server, scrollers_and_titles_move)
{
    say(0, "widget_add s t title\nwidget_set s t abcdefghijklmnop\n"
           "widget_add s h scroller\nwidget_set s h 1 2 5 2 h 2 abcdefgh\n"
           "widget_add s m scroller\nwidget_set s m 1 3 5 3 m -2 abcdefgh\n"
           "widget_add s v scroller\nwidget_set s v 1 4 3 4 v 2 abcdefghij\n");
    static const char *const bounce[] = {"abcde", "bcdef", "cdefg", "defgh", "defgh", "cdefg"},
                             *const ring[] = {"  abc", "abcde", "cdefg", "efgh ", "gh  a", "  abc"},
                             *const lines[] = {"abc", "def", "ghi", "j  ", "j  ", "ghi"};
    for (int64_t step = 0; step < 6; step++) {
        assert_row(2 * step, 1, bounce[step]);
        assert_row(step, 2, ring[step]);
        assert_row(2 * step + 1, 3, lines[step]);
    }
    assert_row(0, 0, "## abcdefghijklmn ##");
    assert_row(16, 0, "## cdefghijklmnop ##");
    assert_row(31, 0, "## bcdefghijklmno ##");
}

Test(server, a_frame_scrolls_and_clips_its_widgets)
{
    say(0, "widget_add s f frame\nwidget_set s f 3 2 6 3 4 4 v 2\n"
           "widget_add s a string -in f\nwidget_set s a 1 1 one456\n"
           "widget_add s g frame -in f\nwidget_set s g 2 3 3 3 9 1 h 4\n"
           "widget_add s b string -in g\nwidget_set s b 1 1 abcdefghi\n");
    assert_row(0, 1, "  one4  ");
    assert_row(0, 3, "        ");
    assert_row(2, 2, "   ab   ");
    assert_row(4, 1, "   bc   ");
    assert_row(6, 1, "  one4  ");
    say(0, "widget_del s f\n");
    cr_assert_eq(server.clients[0].widget_count, 0);
}

Test(server, a_still_screen_needs_no_clock)
{
    say(0, "widget_add s h hbar\nwidget_set s h 2 1 12\nwidget_add s v vbar\n"
           "widget_set s v 1 2 99999999999\nwidget_add s p pbar\nwidget_set s p 1 3 6 650\n"
           "widget_add s q pbar\nwidget_set s q 1 4 6 2000 L: %\n"
           "widget_add s n num\nwidget_set s n 18 3\n");
    assert_row(0, 0, "8552             @@@");
    assert_row(0, 2, "[553 ] ");
    assert_row(0, 3, "L:555% ");
    cr_assert_eq(view.changes_at, NEVER);
    say(0, "screen_set s -heartbeat on\n");
    assert_row(1, 0, "8552             @@#");
    cr_assert_eq(view.changes_at, 500);
}

Test(server, the_backlight_of_a_screen_wins_over_that_of_its_client)
{
    static const struct {
        const char *line;
        int32_t lit_ticks;
    } cases[] = {{"backlight off\n", 0},
                 {"backlight toggle\n", 16},
                 {"screen_set s -backlight blink\n", 14},
                 {"backlight flash\n", 14},
                 {"screen_set s -backlight open\n", 8}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        say(0, cases[i].line);
        int32_t lit_ticks = 0;
        for (int64_t tick = 0; tick < 16; tick++) {
            view_compose(&view, &server, tick * TICK_MS);
            lit_ticks += view.is_lit;
        }
        cr_assert_eq(lit_ticks, cases[i].lit_ticks, "%s", cases[i].line);
    }
}

static void assert_limit(const char *before, const char *after, int count, const char *refusal)
{
    for (int i = 0; i <= count; i++) {
        char line[64];
        snprintf(line, sizeof line, "%s%d%s\n", before, i, after);
        say(0, line);
        assert_heard(0, i < count ? "success\n" : refusal);
    }
}

Test(server, limits)
{
    assert_limit("screen_add ", "", 63, "huh? Too many screens\n");
    assert_limit("widget_add s ", " string", 1024, "huh? Too many widgets\n");
    say(1, "noop");
    for (int i = 4; i < 8192; i++)
        say(1, " ");
    say(1, "\r");
    say(1, "more\nno");
    say(1, "op\r\n");
    assert_heard(1, "huh? The line is too long\nnoop complete\n");
    say(2, "noop\n");
    assert_heard(2, "huh? Function returned error \"noop\"\n");
}

Test(server, text_from_right_to_left_is_put_in_reading_order)
{
    say(0, "widget_add s a string\nwidget_set s a 1 1 {שלום 12}\n");
    assert_row(0, 0, "12 ");
}
