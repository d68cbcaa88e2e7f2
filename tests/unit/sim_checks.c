/* Each of the simulator's checks fires one nanosecond past its datasheet limit, and not at it. */
#include "support/rig.h"

static struct engine rig;

static void tear_down(void)
{
    engine_free(&rig);
}

TestSuite(sim_checks, .fini = tear_down);

static void assert_violation(const char *words)
{
    const struct violations *seen = &rig.board.violations;
    if (words)
        cr_assert(seen->count && strstr(seen->first, words), "wanted \"%s\", got \"%s\"", words,
                  seen->first);
    else
        cr_assert_eq(seen->count, 0, "%s", seen->first);
}

enum rule { ADDRESS_SETUP, PULSE, DATA_SETUP, ADDRESS_HOLD, DATA_HOLD, CYCLE, ACCESS, RULES };

/* One access that keeps no chip busy, with every time generous but one. */
static void access_with(enum rule rule, int64_t ns, int32_t rs, int64_t shortest_pulse)
{
    const int32_t read = CS2 | RW | rs, write = CS2 | rs;
    const int32_t base = rule == CYCLE || rule == ACCESS ? read : write;
    rig_set(&rig, 5000, base ^ RS);
    rig_set(&rig, 5000, base);
    rig_set(&rig, rule == ADDRESS_SETUP ? ns : 5000, base | E1);
    if (rule == ACCESS)
        board_sample(&rig.board, rig.now + ns);
    if (rule == DATA_SETUP)
        rig_set(&rig, 5000, base | E1 | 1);
    rig_set(&rig,
            rule == PULSE || rule == DATA_SETUP ? ns
            : rule == CYCLE                     ? shortest_pulse
                                                : 5000,
            base | (rule == DATA_SETUP));
    if (rule == CYCLE)
        rig_set(&rig, ns - shortest_pulse, base | E1);
    if (rule == ADDRESS_HOLD || rule == DATA_HOLD)
        rig_set(&rig, ns, base ^ (rule == DATA_HOLD ? 1 : RS));
}

Test(sim_checks, bus_timing)
{
    static const char *const words[RULES] = {"address set-up", "pulse",     "data set-up",
                                             "address hold",   "data hold", "cycle",
                                             "read access"};
    static const struct {
        const char *panel;
        int32_t status_rs;
        int64_t least[RULES];
    } chips[] = {
        {"wg12232a", 0, {20, 80, 80, 10, 10, 1000, 90}},
        {"wg128128a", RS, {140, 450, 225, 20, 20, 1000, 225}},
        {"wh2004a", 0, {60, 450, 195, 20, 20, 1200, 360}},
    };
    for (size_t i = 0; i < COUNT_OF(chips) * RULES * 2; i++) {
        const size_t chip = i / 2 / RULES;
        const enum rule rule = (enum rule)(i / 2 % RULES);
        engine_free(&rig);
        rig_init(&rig, chips[chip].panel, NULL);
        access_with(rule, chips[chip].least[rule] - (int64_t)(i % 2), chips[chip].status_rs, 450);
        assert_violation(i % 2 ? words[rule] : NULL);
    }
}

static void quick_write(int64_t after, int32_t levels)
{
    rig_set(&rig, 100, levels);
    rig_set(&rig, after, levels | E1);
    rig_set(&rig, 600, levels);
}

Test(sim_checks, lc7981_rest_between_strobes)
{
    rig_init(&rig, "wg128128a", NULL);
    quick_write(1000, RS);
    quick_write(349, RS);
    assert_violation("rest");
}

Test(sim_checks, lc7981_is_busy_for_25_us_after_a_byte)
{
    rig_init(&rig, "wg128128a", NULL);
    rig_write(&rig, true, 0x01);
    rig_write(&rig, false, 0x77);
    rig_write(&rig, true, 0x0C);
    quick_write(1000, 0);
    quick_write(25200 - 700, 0);
    assert_violation(NULL);
    quick_write(25199 - 700, 0);
    assert_violation("busy");
}

Test(sim_checks, hd44780_is_busy_for_2_ms_after_clear_and_says_so)
{
    rig_init(&rig, "wh2004a", NULL);
    for (int32_t i = 0; i < 3; i++)
        rig_write(&rig, false, 0x38);
    quick_write(1000, 0x01);
    cr_assert_eq(rig_read(&rig, false), 0x80);
    quick_write(1000, 0x01);
    assert_violation(NULL);
    quick_write(2000000, 0x06);
    assert_violation("busy");
}

Test(sim_checks, rs_must_not_change_during_a_strobe)
{
    rig_init(&rig, "wg12232a", NULL);
    rig_set(&rig, 1000, E1);
    rig_set(&rig, 1000, E1 | RS);
    assert_violation("during a strobe");
}

Test(sim_checks, the_adapter_and_a_chip_contend)
{
    rig_init(&rig, "wh2004a", NULL);
    rig_set(&rig, 1000, RW);
    board_set_pins(&rig.board, rig.now + 1000, RW | E1, 0xFFFF);
    assert_violation("contention");
}

Test(sim_checks, two_chips_contend)
{
    rig_init(&rig, "wg12232a", NULL);
    rig_set(&rig, 1000, RW);
    rig_set(&rig, 1000, RW | E1 | E2);
    assert_violation("contention");
}

Test(sim_checks, the_clock_must_be_neither_short_nor_stopped)
{
    for (int32_t stop = 0; stop < 2; stop++) {
        engine_free(&rig);
        rig_init(&rig, "wg12232e", "cl=c7");
        rig_write(&rig, false, 0xAF);
        rig_set(&rig, 1000, 0);
        rig_set(&rig, 35000, CL);
        assert_violation(NULL);
        rig_set(&rig, stop ? 2000000 : 34999, 0);
        assert_violation(stop ? "DC on the glass" : "CL clock was shorter");
    }
}

#define FEED(...)                                                                                  \
    engine_feed(&rig, (const uint8_t[]){__VA_ARGS__}, sizeof((const uint8_t[]){__VA_ARGS__}))

Test(sim_checks, time_is_counted_as_the_design_says)
{
    rig_init(&rig, "wh2004a", NULL);
    const int64_t start = rig.now;
    /* FTDI's divisor formula: 1 MHz, then 64 clocks, 3 clocks and one GPIO command. */
    FEED(0x8A, 0x86, 0x1D, 0x00, 0x8F, 0x07, 0x00, 0x8E, 0x02, 0x80);
    FEED(0x00, 0xFF);
    cr_assert_eq(rig.now - start, 67050);
    assert_violation(NULL);
}

Test(sim_checks, a_delay_must_not_run_under_a_strobe)
{
    rig_init(&rig, "wh2004a", NULL);
    rig_set(&rig, 1000, E1);
    FEED(0x8E, 0x00);
    assert_violation("while a strobe was active");
}

Test(sim_checks, a_delay_must_not_pass_6_mhz)
{
    rig_init(&rig, "wh2004a", NULL);
    FEED(0x8A, 0x86, 0x04, 0x00, 0x8E, 0x00);
    assert_violation(NULL);
    FEED(0x86, 0x03, 0x00, 0x8E, 0x00);
    assert_violation("6 MHz");
}

Test(sim_checks, an_ft2232d_has_no_clock_only_commands)
{
    rig_init(&rig, "wh2004a", NULL);
    rig.board.settings.adapter = adapter_at(3);
    FEED(0xAA);
    assert_violation(NULL);
    FEED(0x8F);
    assert_violation("unknown opcode 0x8F");
    assert_bytes(&rig.replies, "FA AA FA 8F");
}

Test(sim_checks, the_reply_fifo_overflows)
{
    rig_init(&rig, "wh2004a", NULL);
    for (int32_t i = 0; i < 1024; i++)
        FEED(0x81);
    assert_violation(NULL);
    FEED(0x81);
    assert_violation("FIFO");
}
