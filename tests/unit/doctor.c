#include "support/session.h"

static const char *const panels[] = {"wg12232e",     "wg12232e,mpu=80",     "wg12232a",
                                     "mc122032c6w",  "lc7981:64x16",        "wh2004a",
                                     "hd44780:40x4", "wh2004a wiring bus=4"};

/* `verdict` is NULL for a healthy panel. */
static void assert_verdict(const char *panel, const char *faults, int32_t seed, const char *verdict)
{
    char settings[200];
    snprintf(settings, sizeof settings, "panel %s device sim,seed=%d%s", panel, seed, faults);
    struct session session = session_open(settings);
    lcdkit_error err = {0};
    const lcdkit_status status = lcdkit_display_diagnose(session.display, &err);
    cr_assert(verdict ? status == LCDKIT_ERROR_MISMATCH && strstr(err.message, verdict)
                      : status == LCDKIT_OK,
              "%s: %s", settings, err.message);
    session_close(&session);
}

Test(doctor, never_blames_a_healthy_panel)
{
    for (size_t i = 0; i < COUNT_OF(panels); i++)
        for (int32_t seed = 0; seed < 20; seed++)
            assert_verdict(panels[i], "", seed, NULL);
    assert_verdict("wg128128a", "", 1, NULL);
    assert_verdict("wg12232e wiring cl=c7", "", 1, NULL);
}

Test(doctor, names_all_16_stuck_lines_and_every_short)
{
    for (size_t i = 0; i + 1 < COUNT_OF(panels); i++) {
        char fault[40], verdict[40];
        for (int32_t n = 0; n < 16; n++) {
            snprintf(fault, sizeof fault, ",stuck-%s=db%d", n % 2 ? "high" : "low", n / 2);
            snprintf(verdict, sizeof verdict, "line DB%d is stuck %s", n / 2,
                     n % 2 ? "high" : "low");
            assert_verdict(panels[i], fault, n, verdict);
        }
        for (int32_t n = 0; n < 64; n++) {
            snprintf(fault, sizeof fault, ",short=db%d+db%d", n / 8, n % 8);
            snprintf(verdict, sizeof verdict, "DB%d and DB%d are shorted", n / 8, n % 8);
            if (n / 8 < n % 8)
                assert_verdict(panels[i], fault, n, verdict);
        }
    }
    assert_verdict("wh2004a wiring bus=4", ",stuck-low=db6", 1, "DB6 is stuck low");
}

Test(doctor, names_missing_chips_and_control_wires)
{
    for (int32_t seed = 1; seed <= 24; seed++) {
        for (size_t i = 0; i < COUNT_OF(panels); i++) {
            assert_verdict(panels[i], ",silent=all", seed, "no panel");
            assert_verdict(panels[i], ",open=rs", seed, "RS (A0) seems not connected");
            assert_verdict(panels[i], ",open=rw", seed, "R/W seems not connected");
        }
        assert_verdict("wg12232e", ",open=cs1", seed, "chip 1 of 2 is silent");
        assert_verdict("wg12232a", ",silent=2", seed, "chip 2 of 2 is silent");
        assert_verdict("hd44780:40x4", ",silent=1", seed, "chip 1 of 2 is silent");
    }
}

Test(doctor, names_a_reset_line_that_is_held)
{
    for (int32_t seed = 1; seed <= 3; seed++) {
        assert_verdict("wg12232a", ",stuck-low=res", seed, "RES is stuck low");
        assert_verdict("wg12232e", ",stuck-low=res", seed, "RES is stuck low");
        assert_verdict("wg128128a", ",stuck-low=res", seed, "RES is stuck low");
        assert_verdict("wg12232a wiring res=none", ",stuck-low=res", seed, "RES seems held low");
        assert_verdict("wg12232e wiring res=none", ",stuck-low=res", seed, "RES seems held low");
        assert_verdict("wg12232e,mpu=80", ",open=res", seed, "RES seems held high");
        assert_verdict("ssd1306", ",stuck-low=res", seed, "RES pin");
        assert_verdict("sh1106", ",stuck-low=res", seed, "RES pin");
        assert_verdict("wg12232a", ",stuck-low=db0+db1+db2+db3", seed, "DB3 are stuck low");
    }
}

Test(doctor, names_every_stuck_control_line)
{
    static const char *const lines[][3] = {{"wh2004a", "rs", "RS (A0)"},
                                           {"wh2004a", "rw", "R/W"},
                                           {"wh2004a wiring bus=4", "e1", "E1"},
                                           {"wg12232a", "e2", "E2"},
                                           {"wg12232e,mpu=80", "res", "RES"},
                                           {"lc7981:64x16", "cs1", "CS1"},
                                           {"wg12232e", "cs2", "CS2"}};
    for (size_t i = 0; i < 2 * COUNT_OF(lines); i++) {
        const char *level = i % 2 ? "high" : "low";
        char fault[40], verdict[40];
        snprintf(fault, sizeof fault, ",stuck-%s=%s", level, lines[i / 2][1]);
        snprintf(verdict, sizeof verdict, "%s is stuck %s", lines[i / 2][2], level);
        assert_verdict(lines[i / 2][0], fault, 1, verdict);
    }
}

Test(doctor, points_at_a_broken_data_wire)
{
    for (size_t i = 0; i + 1 < COUNT_OF(panels); i++) {
        for (int32_t line = 0; line < 8; line++) {
            char fault[40], verdict[40];
            snprintf(fault, sizeof fault, ",open=db%d", line);
            snprintf(verdict, sizeof verdict, "DB%d", line);
            assert_verdict(panels[i], fault, line, verdict);
        }
    }
}

/* The wiring that the doctor names must then pass it. */
static void assert_cured(const char *panel, const char *faults, int32_t seed, const char *verdict)
{
    char settings[300], cure[100];
    snprintf(settings, sizeof settings, "panel %s device sim,seed=%d%s", panel, seed, faults);
    struct session session = session_open(settings);
    lcdkit_error err = {0};
    cr_assert(lcdkit_display_diagnose(session.display, &err) == LCDKIT_ERROR_MISMATCH &&
                  strstr(err.message, verdict) && strstr(err.message, "--wiring '"),
              "%s: %s", settings, err.message);
    session_close(&session);
    cr_assert_eq(sscanf(strstr(err.message, "--wiring '"), "--wiring '%99[^']", cure), 1);
    snprintf(settings, sizeof settings, "%s wiring %s", panel, cure);
    assert_verdict(settings, faults, seed, NULL);
}

Test(doctor, names_each_swap_of_two_data_lines_and_the_wiring_that_cures_it)
{
    for (size_t i = 0; i < COUNT_OF(panels); i++) {
        for (int32_t n = strstr(panels[i], "bus=4") ? 32 : 0; n < 64; n++) {
            char fault[40], verdict[60];
            snprintf(fault, sizeof fault, ",swap=db%d+db%d", n / 8, n % 8);
            snprintf(verdict, sizeof verdict, "DB%d and DB%d are crossed", n / 8, n % 8);
            if (n / 8 < n % 8)
                assert_cured(panels[i], fault, n, verdict);
        }
        assert_cured(panels[i], ",data=reversed", 1, "reversed");
    }
}

Test(doctor, names_crossed_wires_among_the_causes_of_any_tangle)
{
    uint64_t seed = 5;
    for (int32_t round = 0; round < 140; round++) {
        char faults[100] = "";
        for (int32_t i = 0; i < 3; i++) {
            const int32_t a = random_below(&seed, 8), b = (a + 1 + random_below(&seed, 7)) % 8;
            snprintf(faults + strlen(faults), sizeof faults - strlen(faults), ",swap=db%d+db%d", a,
                     b);
        }
        assert_verdict(panels[round % 7], faults, round, "crossed");
    }
}

Test(doctor, finds_selects_of_the_wrong_polarity)
{
    for (int32_t seed = 0; seed < 10; seed++) {
        assert_cured("wg12232e", ",selects=high", seed, "'cs1=!c5,cs2=!c6'");
        assert_cured("wg12232e,mpu=80", ",selects=high,swap=db2+db5", seed, "polarity");
        assert_cured("lc7981:64x16", ",selects=high", seed, "'cs1=!c5'");
    }
}

Test(doctor, leaves_a_panel_that_may_have_no_clock_in_power_save)
{
    for (int32_t i = 0; i < 2; i++) {
        struct session session =
            session_open(i ? "panel wg12232e device sim,swap=db0+db3" : "panel wg12232e");
        lcdkit_error err;
        lcdkit_display_diagnose(session.display, &err);
        for (int32_t chip = 0; chip < 2; chip++)
            cr_assert_not(
                sed1520_model.needs_clock(session.display->sim->engine.board.ports[chip].chip));
        session_close(&session);
    }
}
