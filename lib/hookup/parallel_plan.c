#include "hookup/parallel_plan.h"

/* Glass with more rows of dots needs more than the 5 V between VDD and ground. */
enum { MOST_ROWS_AT_5_V = 32 };

struct parallel_plan parallel_plan_of(const struct panel *panel, const struct wiring *wiring)
{
    struct parallel_plan plan = {0};
    for (enum signal signal = SIGNAL_DB0; signal < SIGNAL_COUNT; signal++) {
        plan.wired |= wiring->pins[signal] ? SIGNAL_BIT(signal) : 0;
        plan.inverted |= wiring->pins[signal] & wiring->inverted ? SIGNAL_BIT(signal) : 0;
    }
    /* An inverted select is how a module with active-high selects is described. */
    plan.inverted &= ~(uint32_t)SELECT_SIGNALS;
    /* Buffers suit any 5 V module, so one whose levels are unknown gets them. */
    plan.buffered = plan.wired & (panel->module ? panel->module->high_level_signals : UINT32_MAX);
    plan.is_two_way = plan.buffered & DATA_SIGNALS && wiring->pins[SIGNAL_RW];

    /* In 80 mode, E is /RD and R/W is /WR. Both rest high, and only /RD tells of a read. */
    plan.direction = panel->mpu80 ? SIGNAL_E1 : SIGNAL_RW;
    plan.strobes =
        plan.wired & (SIGNAL_BIT(SIGNAL_E1) | SIGNAL_BIT(panel->mpu80 ? SIGNAL_RW : SIGNAL_E2));
    const uint32_t held = plan.strobes | (plan.is_two_way ? SIGNAL_BIT(plan.direction) : 0);
    plan.pulled_up = held & (panel->mpu80 ? ~plan.inverted : plan.inverted);
    plan.pulled_down = held & ~plan.pulled_up;
    plan.guesses_vee =
        !panel->module && !panel_can(panel, SHOWS_ONLY_CELLS) && panel->height > MOST_ROWS_AT_5_V;
    return plan;
}
