/* What the page needs to know of a conversion, beside its bytes. */
#include "bridge.h"

#include <string.h>

#include "emit/identifier.h"
#include "options/option_table.h"

static enum product product_of(const struct run_facts *facts)
{
    if (fact_holds(facts, OF_TEXT))
        return PRODUCT_TEXT;
    if (fact_holds(facts, OF_STRINGS))
        return PRODUCT_STRINGS;
    if (fact_holds(facts, OF_FONT))
        return PRODUCT_FONT;
    return fact_holds(facts, OF_HEADER) ? PRODUCT_HEADER : PRODUCT_PICTURES;
}

static void count_note(void *count, const char *message)
{
    (void)message;
    ++*(size_t *)count;
}

/* Asks the rules of the option table, with the facts that the asset's input has given. */
static bool rules_allow(const lcdkit_asset *asset, lcdkit_options *trial, enum format format)
{
    struct run_facts facts = facts_of_request(trial, product_of(&asset->facts));
    for (size_t fact = 0; fact < FACT_COUNT; fact++)
        if (facts.truth[fact] == TRUTH_UNKNOWN)
            facts.truth[fact] = asset->facts.truth[fact];
    /* These are known only after a conversion with the option that asks about them. */
    facts.truth[HAS_BIG_DIGIT] = facts.truth[FONT_IS_SMALL] = TRUTH_UNKNOWN;
    facts_of_output(&facts, &(struct emit_job){.art = &asset->art}, format);

    size_t notes = 0;
    lcdkit_error ignored;
    lcdkit_options_on_note(trial, count_note, &notes);
    const bool is_allowed = check_option_rules(&facts, &ignored) && notes == 0;
    lcdkit_options_on_note(trial, NULL, NULL);
    return is_allowed;
}

static bool is_usable(const lcdkit_asset *asset, const struct option *option, const char *value,
                      enum format format)
{
    lcdkit_error ignored;
    lcdkit_options *trial = options_copy(asset->options, &ignored);
    if (!trial)
        return false;
    lcdkit_options_on_note(trial, NULL, NULL);
    options_make_defaults(trial); /* so that only the option on trial can cause a note */
    const bool usable =
        options_apply(trial, option, value, false, &ignored) && rules_allow(asset, trial, format);
    lcdkit_options_free(trial);
    return usable;
}

static void add_usable_choices(const lcdkit_asset *asset, const struct option *option,
                               enum format format, struct buffer *out)
{
    for (const char *at = option->value; *at;) {
        const size_t length = strcspn(at, "|");
        struct buffer choice = {0};
        buffer_add(&choice, at, length);
        if (is_usable(asset, option, buffer_string(&choice), format))
            buffer_printf(out, "usable\t%s\t%s\n", option->name, buffer_string(&choice));
        buffer_free(&choice);
        at += length + (at[length] == '|');
    }
}

static bool has_usable_value(const lcdkit_asset *asset, const struct option *option,
                             enum format format)
{
    /* Every option takes one of these: a switch, a number, a size, a language or a code page. */
    static const char *const samples[] = {"yes", "2", "8x8", "sr", "cp1251"};
    for (size_t i = 0; i < COUNT_OF(samples); i++)
        if (is_usable(asset, option, samples[i], format))
            return true;
    return false;
}

void add_usable_options(const lcdkit_asset *asset, const struct command *command,
                        enum format format, struct buffer *out)
{
    for (struct option_walk walk = {.groups = command->groups}; option_walk_next(&walk);) {
        const struct option *option = walk.option;
        if (option->traits & (FOR_COMMANDS | IS_PATH))
            continue;
        if (option->value && strchr(option->value, '|'))
            add_usable_choices(asset, option, format, out);
        else if (has_usable_value(asset, option, format))
            buffer_printf(out, "usable\t%s\t\n", option->name);
    }
}

/* The heading of a sheet's column as it was typed, if its name in C had to use codes. */
static const char *language_label(const char *name, const char *origin)
{
    static const char before_heading[] = ": column ";
    const char *found = origin ? strstr(origin, before_heading) : NULL;
    return found && identifier_has_code_from(name, found) ? found + strlen(before_heading) : name;
}

void add_string_list(const struct artwork *art, struct buffer *out)
{
    const struct strings *labels = &art->index_table.labels;
    const struct strings *languages = &art->index_table.languages;
    for (size_t i = 0; labels->count && i < art->count; i++)
        buffer_printf(out, "string\t%s\t%s\t%s\n", labels->items[i % labels->count],
                      languages->count ? language_label(languages->items[i / labels->count],
                                                        art->sequences[i].origin)
                                       : "",
                      art->sequences[i].origin ? art->sequences[i].origin : "");
}

void add_result(const lcdkit_asset *asset, struct buffer *out)
{
    const struct artwork *art = &asset->art;
    const bool is_font = art->font.count || art->big_font.rows;
    if ((art->count == 0 && !is_font) || fact_holds(&asset->facts, OF_STRINGS))
        return;
    const struct rect size = largest_frame(art);
    buffer_printf(out, "result\t%s\t%zu\t%d\t%d\n", is_font ? "font" : "pictures", art->count,
                  size.width, size.height);
    /* Several animations step together, at the pace of the one with the most frames. */
    const struct sequence *longest = art->sequences;
    for (size_t i = 1; i < art->count; i++)
        if (art->sequences[i].count > longest->count)
            longest = &art->sequences[i];
    for (size_t i = 0; !is_font && i < longest->count; i++)
        buffer_printf(out, "frame\t%d\n", longest->frames[i].delay_ms);
}

void add_editable_bitmap(const lcdkit_asset *asset, struct buffer *out)
{
    const struct artwork *art = &asset->art;
    const struct run_facts *facts = &asset->facts;
    if (art->count != 1 || art->sequences->count != 1 || art->big_font.rows ||
        fact_holds(facts, OF_STRINGS))
        return;
    /* Text from a character ROM would no longer fit into CGRAM as a picture. */
    if (!art->sequences->frames->cells.codes || !fact_holds(facts, OF_TEXT))
        buffer_printf(out, "bitmap\t%s\n", art->sequences->name);
}
