#include "display/rewiring.h"

#include <stdio.h>
#include <string.h>

/* A whole ribbon that is turned: line n is where line n ^ `mask` should be. */
static const struct {
    int32_t mask;
    const char *mistake;
} turns[] = {
    {0, ""},
    {7, "the data bus is reversed, so all its wires are crossed"},
    {1, "the data wires are crossed in pairs, as when a two-row connector is mirrored"},
    {3, "the data wires are crossed: each group of four is reversed"},
    {4, "the data wires are crossed: DB0-DB3 have changed places with DB4-DB7"},
    {6, "the data wires are crossed: the bus is reversed pair by pair"},
};

/* False if the change needs lines that are not wired. */
static bool cross(int32_t change, struct rewiring *rewiring)
{
    struct wiring *wiring = &rewiring->wiring;
    const int32_t first = wiring->four_bit ? SIGNAL_DB4 : SIGNAL_DB0;
    if (change < (int32_t)COUNT_OF(turns)) {
        const int32_t mask = turns[change].mask & ~first;
        for (int32_t line = first; line < 8; line++)
            if (line < (line ^ mask))
                wiring_swap(wiring, (enum signal)line, (enum signal)(line ^ mask));
        snprintf(rewiring->mistake, sizeof rewiring->mistake, "%s", turns[change].mistake);
        return !wiring->four_bit || turns[change].mask != 4;
    }
    const int32_t pair = change - (int32_t)COUNT_OF(turns), a = pair / 8, b = pair % 8;
    wiring_swap(wiring, (enum signal)a, (enum signal)b);
    snprintf(rewiring->mistake, sizeof rewiring->mistake, "data wires DB%d and DB%d are crossed", a,
             b);
    return first <= a && a < b;
}

/* Selects are inverted only together: one alone would make two chips drive the bus at once. */
bool rewiring_at(const struct wiring *given, bool answers, int32_t index, struct rewiring *rewiring)
{
    const uint16_t selects = given->pins[SIGNAL_CS1] | given->pins[SIGNAL_CS2];
    for (int32_t i = 1; i < 2 * ((int32_t)COUNT_OF(turns) + 64); i++) {
        const bool inverts = i % 2;
        rewiring->wiring = *given;
        if (!(inverts ? selects != 0 : answers) || !cross(i / 2, rewiring) || index-- > 0)
            continue;
        const size_t length = strlen(rewiring->mistake);
        if (inverts) {
            rewiring->wiring.inverted ^= selects;
            snprintf(rewiring->mistake + length, sizeof rewiring->mistake - length,
                     "%sthe chip select%s the wrong polarity: active %s", length ? ", and " : "",
                     count_bits(selects) > 1 ? "s have" : " has",
                     given->inverted & selects ? "low" : "high");
        }
        return true;
    }
    return false;
}
