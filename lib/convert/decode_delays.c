#include "convert/decode_delays.h"

#include <string.h>

#include "core/bounds.h"

/* The frames of logo_delays_ms may be in logo, or in logo_chip1, logo_codes and the like. */
static const struct c_array *find_delays(const struct c_source *source, const struct c_array *array)
{
    char stem[sizeof array->name];
    memcpy(stem, array->name, sizeof stem);
    for (;;) {
        const struct c_array *delays = c_source_find_array(source, stem, "_delays_ms");
        char *last_word = strrchr(stem, '_');
        if (delays || !last_word)
            return delays;
        *last_word = '\0';
    }
}

static bool has_a_time_for_each(const struct c_array *delays, size_t frame_count)
{
    bool fits = !delays->is_unreadable && c_array_number_count(delays) == frame_count;
    for (size_t i = 0; fits && i < frame_count; i++)
        fits = c_array_number(delays, i) >= 0 && c_array_number(delays, i) <= MAX_DURATION_MS;
    return fits;
}

void decode_delays(const struct c_source *source, const struct c_array *array, struct artwork *art)
{
    struct sequence *sequence = &art->sequences[art->count - 1];
    const struct c_array *delays = sequence->count > 1 ? find_delays(source, array) : NULL;
    if (!delays)
        return;
    if (!has_a_time_for_each(delays, sequence->count)) {
        note(art->notes,
             "%s is left out, since it does not have a time of at most a day for each of the %zu "
             "frames of %s",
             delays->name, sequence->count, array->name);
        return;
    }
    for (size_t i = 0; i < sequence->count; i++)
        sequence->frames[i].delay_ms = c_array_number(delays, i);
    sequence->has_stated_delays = true;
}
