#include "lcdpush/screen_state.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/parse.h"

/* As the time of renewal of a value that only --set has given. */
enum { NEVER_EXPIRES = -1 };

static bool take_control(struct screen_state *state, const char *name, enum given_kind kind,
                         const char *text, lcdkit_error *err)
{
    int32_t control, level = kind == GIVEN_TRUE;
    if (!parse_choice(name, "@contrast|@backlight|@display", &control, err))
        return fail_usage(err, "'%s' is no control; write @contrast, @backlight or @display", name);
    const bool ok = control == CONTROL_CONTRAST ? parse_int(text, 0, UINT8_MAX, &level, err)
                                                : kind == GIVEN_TRUE || kind == GIVEN_FALSE ||
                                                      parse_choice(text, "off|on", &level, err);
    if (ok)
        state->controls[control] = level;
    return ok || fail_within(err, "%s", name);
}

/* How this value spells true or false. */
static const char *spell_truth(const struct screen_value *value, bool is_true)
{
    static const char *const words[][2] = {{"false", "true"}, {"off", "on"}, {"no", "yes"}};
    int32_t number;
    lcdkit_error ignored;
    if (value->kind == VALUE_NUMBER)
        return is_true ? "1" : "0";
    for (size_t i = 0; value->kind == VALUE_CHOICE && i < COUNT_OF(words); i++)
        if (value_parse(value, words[i][is_true], &number, &ignored))
            return words[i][is_true];
    return words[0][is_true];
}

static bool take_value(struct screen_state *state, const char *name, enum given_kind kind,
                       const char *text, int64_t time, lcdkit_error *err)
{
    struct live_screen *live = &state->live;
    int32_t index;
    if (*name == '@')
        return take_control(state, name, kind, text, err);
    if (!*name)
        return fail_usage(err, "a value has no name; write NAME=VALUE");
    if (!value_list_require(&live->file->values, name, &index, err))
        return false;
    const int32_t old_screen = live->readings.items[SCREEN_VALUE].number;
    if (kind == GIVEN_TRUE || kind == GIVEN_FALSE)
        text = spell_truth(&live->file->values.items[index], kind == GIVEN_TRUE);
    if (kind == GIVEN_NULL && index >= FIRST_OWN_VALUE)
        live_screen_lose(live, index);
    else if (!live_screen_set(live, index, text, err))
        return false;
    live->values[index].renewed_at = time;
    if (live->readings.items[SCREEN_VALUE].number != old_screen)
        state->turned_at = state->now;
    state->has_changed = true;
    return true;
}

void screen_state_take(void *context, const char *name, enum given_kind kind, const char *text)
{
    struct screen_state *state = context;
    lcdkit_error cause;
    if (!take_value(state, name, kind, text, state->now, &cause))
        note(&state->live.notes, "%s", cause.message);
}

static bool assign(struct screen_state *state, const char *assignment, lcdkit_error *err)
{
    char *name = copy_string(assignment, err), *sign = name ? strchr(name, '=') : NULL;
    if (sign)
        *sign = '\0';
    const bool ok = sign ? take_value(state, name, GIVEN_TEXT, sign + 1, NEVER_EXPIRES, err)
                         : name && fail_usage(err, "'%s' is not NAME=VALUE", assignment);
    free(name);
    return ok || fail_within(err, "--set");
}

static bool read_named_expiry(const struct value_list *values, const char *text, int32_t *times,
                              lcdkit_error *err)
{
    char name[2 * sizeof values->items->name];
    const size_t length = strcspn(text, "=");
    int32_t index;
    snprintf(name, sizeof name, "%.*s", (int)length, text);
    return value_list_require(values, name, &index, err) &&
           (index >= FIRST_OWN_VALUE ||
            fail_usage(err, "'%s' cannot expire; name a value that the file declares", name)) &&
           parse_duration(text + length + 1, &times[index], err);
}

/* A time with a name outranks one without, in whatever order they are given. */
static bool read_expiries(struct screen_state *state, lcdkit_error *err)
{
    const struct strings *texts = &state->run->expiries;
    const struct value_list *values = &state->live.file->values;
    int32_t usual_ms = 0;
    bool ok = (state->expiry_ms = allocate(values->count, sizeof *state->expiry_ms, err)) != NULL;
    for (size_t i = 0; ok && i < texts->count; i++)
        ok = strchr(texts->items[i], '=') || parse_duration(texts->items[i], &usual_ms, err);
    for (size_t i = FIRST_OWN_VALUE; ok && i < values->count; i++)
        state->expiry_ms[i] = usual_ms;
    for (size_t i = 0; ok && i < texts->count; i++)
        ok = !strchr(texts->items[i], '=') ||
             read_named_expiry(values, texts->items[i], state->expiry_ms, err);
    return ok || fail_within(err, "--expire");
}

bool screen_state_load(struct screen_state *state, const lcdkit_options *options, const char *path,
                       struct notes notes, int64_t now, lcdkit_error *err)
{
    *state = (struct screen_state){.run = &options->run,
                                   .now = now,
                                   .turned_at = now,
                                   .controls = {UNSET, UNSET, UNSET},
                                   .has_changed = true};
    bool ok =
        live_screen_load(&state->live, options, path, notes, err) && read_expiries(state, err);
    for (size_t i = 0; ok && i < options->run.assignments.count; i++)
        ok = assign(state, options->run.assignments.items[i], err);
    return ok;
}

bool screen_state_reload(struct screen_state *state, const lcdkit_options *options,
                         lcdkit_error *err)
{
    const struct screen_file *old = state->live.file;
    struct screen_state fresh = *state;
    fresh.expiry_ms = NULL;
    fresh.has_changed = true;
    const bool ok =
        live_screen_load(&fresh.live, options, old->path, state->live.notes, err) &&
        (strcmp(screen_file_panel(old), screen_file_panel(fresh.live.file)) == 0 ||
         fail(err, "%s: the panel cannot change during a run; start lcdpush again", old->path)) &&
        read_expiries(&fresh, err) && live_screen_inherit(&fresh.live, &state->live, err);
    screen_state_free(ok ? state : &fresh);
    if (ok)
        *state = fresh;
    return ok;
}

static int64_t take_turns(struct screen_state *state)
{
    const int32_t count = state->live.file->values.items[SCREEN_VALUE].high + 1,
                  turn_ms = state->run->turn_ms;
    struct reading *screen = &state->live.readings.items[SCREEN_VALUE];
    if (turn_ms == 0 || count == 1)
        return INT64_MAX;
    if (state->now - state->turned_at >= turn_ms) {
        screen->number = (screen->number + 1) % count;
        screen->is_set = state->has_changed = true;
        state->turned_at = state->now;
    }
    return state->turned_at + turn_ms;
}

/* An example is no sign of life, so a value that can expire starts as missing. */
int64_t screen_state_advance(struct screen_state *state)
{
    struct live_screen *live = &state->live;
    int64_t next = take_turns(state);
    for (size_t i = FIRST_OWN_VALUE; i < live->readings.count; i++) {
        const int64_t renewed_at = live->values[i].renewed_at;
        const int64_t end = renewed_at ? renewed_at + state->expiry_ms[i] : state->now;
        if (!state->expiry_ms[i] || renewed_at == NEVER_EXPIRES ||
            live->readings.items[i].is_missing)
            continue;
        if (end > state->now) {
            next = end < next ? end : next;
        } else {
            live_screen_lose(live, (int32_t)i);
            state->has_changed = true;
        }
    }
    return next;
}

/* The clock starts again with each screen, so that a text is read from its beginning. */
bool screen_state_draw(struct screen_state *state, lcdkit_asset **asset, int64_t *moves_at,
                       lcdkit_error *err)
{
    uint32_t due_ms = UINT32_MAX;
    const bool ok = live_screen_draw(
        &state->live, (uint32_t)(state->now - state->turned_at + state->run->time_ms), asset,
        &due_ms, err);
    *moves_at = due_ms == UINT32_MAX ? INT64_MAX : state->now + due_ms;
    state->has_changed = false;
    return ok;
}

void screen_state_free(struct screen_state *state)
{
    live_screen_free(&state->live);
    free(state->expiry_ms);
}
