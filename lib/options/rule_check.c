#include "options/rule_check.h"

#include <stdlib.h>

#include "core/parse.h"
#include "options/option_table.h"

static bool rule_holds(const struct run_facts *facts, const struct rule *rule)
{
    for (size_t i = 0; i < MOST_CONDITIONS && rule->when[i] != NO_FACT; i++) {
        const enum truth wanted = rule->when[i] > 0 ? TRUTH_HOLDS : TRUTH_FAILS;
        if (facts->truth[abs(rule->when[i])] != wanted)
            return false;
    }
    return true;
}

/* The first of the option's refusals that holds, or the first of its other rules; or NULL. */
static const struct rule *find_rule(const struct run_facts *facts, const struct option *option,
                                    bool refusal)
{
    for (const struct rule *const *rule = option->rules; rule && *rule; rule++)
        if (((*rule)->outcome == REFUSED) == refusal && rule_holds(facts, *rule))
            return *rule;
    return NULL;
}

/* The setting that is in force; NULL if there is none, or if it turns a switch off. */
static const struct setting *find_setting(const lcdkit_options *options,
                                          const struct option *option)
{
    for (size_t i = options->setting_count; i-- > 0;) {
        const struct setting *setting = &options->settings[i];
        if (setting->option == option)
            return option->value || same_word(setting->value, "yes") ? setting : NULL;
    }
    return NULL;
}

/* A program may use one set of options for a conversion and for the display that shows it. */
static bool is_for_another_product(const struct run_facts *facts, const struct option *option)
{
    return facts->product && !(option->groups & (facts->groups | CONNECTION_GROUPS)) &&
           !(option->traits & (FOR_COMMANDS | FOR_ALL_PRODUCTS));
}

static bool report(struct run_facts *facts, size_t row, lcdkit_error *err)
{
    const lcdkit_options *options = facts->options;
    const struct option *option = option_at(row);
    const struct setting *setting = find_setting(options, option);
    if (!setting || setting->is_default || facts->is_reported[row])
        return true;
    if (is_for_another_product(facts, option)) {
        facts->is_reported[row] = true;
        note(&options->notes, "--%s has no effect: it is not an option for %s; leave it out",
             option->name, facts->product);
        return true;
    }
    const struct rule *rule = find_rule(facts, option, false);
    if (!rule)
        return true;
    facts->is_reported[row] = true;
    const char *verdict = rule->outcome == UNMET ? "cannot be met" : "has no effect";
    if (rule->outcome == UNMET && options->strict)
        return fail(err, "--%s %s: %s", option->name, verdict, rule->reason);
    note(&options->notes, "--%s %s: %s", option->name, verdict, rule->reason);
    return true;
}

bool check_option_rules(struct run_facts *facts, lcdkit_error *err)
{
    const struct option *option;
    for (size_t row = 0; (option = option_at(row)); row++) {
        const bool is_set = option->traits & ALWAYS_SET || find_setting(facts->options, option);
        const struct rule *refusal = is_set ? find_rule(facts, option, true) : NULL;
        if (refusal)
            return fail_usage(err, "%s", refusal->reason);
    }
    for (size_t row = 0; !facts->only_refuses && option_at(row); row++)
        if (!report(facts, row, err))
            return false;
    return true;
}
