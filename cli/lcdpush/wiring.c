#include <stdlib.h>
#include <string.h>

#include "core/parse.h"
#include "core/path.h"
#include "display/guide.h"
#include "io/files.h"
#include "lcdpush/lcdpush.h"
#include "options/rule_check.h"

static bool choose_form(const char *path, enum guide_form *form, lcdkit_error *err)
{
    const char *extension = path_extension(path);
    *form = same_word(extension, ".svg") ? GUIDE_DRAWING : GUIDE_TABLE;
    return *form == GUIDE_DRAWING || same_word(extension, ".txt") || staged_is_direct(path) ||
           fail_usage(err,
                      "%s: 'lcdpush wiring' does not write that format; use .svg for the drawing, "
                      "or .txt for the table",
                      path);
}

static bool write_text(const char *path, const char *text, lcdkit_error *err)
{
    struct staged_file file;
    bool ok = staged_open(&file, path, err);
    if (ok) {
        staged_write(&file, text, strlen(text));
        ok = staged_close(&file, err) && staged_commit(&file, err);
    }
    staged_free(&file);
    return ok;
}

static bool run(const struct request *request, lcdkit_error *err)
{
    const lcdkit_options *options = request->options;
    const char *path = options->run.output ? options->run.output : "-";
    struct run_facts facts = {.options = options};
    fact_set(&facts, OPENS_ADAPTER, false);
    fact_set(&facts, DEVICE_NAMES_HOST, guide_uses_device(options->push.device));
    enum guide_form form;
    char *text = NULL;
    const bool ok = check_option_rules(&facts, err) && choose_form(path, &form, err) &&
                    guide_make(options, form, &text, err) && write_text(path, text, err);
    free(text);
    return ok;
}

const struct command wiring_command = {
    .name = "wiring",
    .usage = "",
    .summary = "Print how to connect a panel, or draw it with -o FILE.svg.",
    .examples = {"wiring -p wg12232a", "wiring -p wg12232a -o wiring.svg",
                 "wiring -p wh2004a --wiring bus=4,rs=d1,e1=d3,rw=none"},
    .groups = GROUP_PANEL | GROUP_WIRING | GROUP_DEVICE | GROUP_GUIDE,
    .run = run,
};
