#include "lcdpush/signals.h"

#include <signal.h>
#include <stddef.h>

static volatile sig_atomic_t stop, suspend, fatal;

static bool is_among(int number, const int *numbers)
{
    while (*numbers && *numbers != number)
        numbers++;
    return *numbers != 0;
}

static const int stops[] = {SIGINT, SIGTERM, SIGHUP, 0},
                 suspensions[] = {SIGTSTP, SIGTTIN, SIGTTOU, 0},
                 faults[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP, SIGSYS, SIGABRT, 0},
                 harmless[] = {SIGCHLD, SIGCONT, SIGURG, SIGWINCH, 0};

static void on_signal(int number)
{
    if (is_among(number, suspensions)) {
        suspend = 1;
        return;
    }
    stop = 1;
    fatal = is_among(number, stops) ? fatal : number;
}

/* A real fault comes again, and then ends the run. A restarted read would bring SIGTTIN for ever.
 */
static void catch_signal(int number, bool even_if_ignored)
{
    struct sigaction old, action = {.sa_handler = on_signal};
    action.sa_flags = is_among(number, faults)                 ? (int)SA_RESETHAND
                      : number == SIGTTIN || number == SIGTTOU ? 0
                                                               : SA_RESTART;
    sigemptyset(&action.sa_mask);
    if (sigaction(number, NULL, &old) == 0 && (even_if_ignored || old.sa_handler != SIG_IGN))
        sigaction(number, &action, NULL);
}

void signals_catch_stops(void)
{
    /* Under nohup, a hang-up stays ignored. */
    for (const int *number = stops; *number; number++)
        catch_signal(*number, *number != SIGHUP);
}

void signals_catch_all(void)
{
    /* POSIX has no count of signals. sigaction() refuses those that do not exist or cannot be
     * caught. */
    enum { MOST_SIGNALS = 128 };
    for (int number = 1; number < MOST_SIGNALS; number++)
        if (!is_among(number, harmless))
            catch_signal(number, false);
}

bool signals_ask_to_stop(void)
{
    return stop;
}

bool signals_ask_to_suspend(void)
{
    return suspend;
}

void signals_suspend(void)
{
    suspend = 0;
    raise(SIGSTOP);
}

void signals_deliver(void)
{
    if (fatal) {
        signal(fatal, SIG_DFL);
        raise(fatal);
    }
}
