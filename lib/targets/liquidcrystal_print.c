#include "targets/liquidcrystal_print.h"

#include "emit/source_part.h"

static const char source[] = "firmware/liquidcrystal/print.hpp";

static void add_function(struct c_file *file, const char *suffix, const char *part)
{
    const struct panel *panel = file->job->art->panel;
    const struct number_text columns = number_text(panel->columns), rows = number_text(panel->rows),
                             split =
                                 number_text(panel->split ? panel->columns / 2 : panel->columns);
    c_record_name(file, suffix);
    source_part_add(&file->declarations, source, part,
                    (const struct rename[]){{"standin", file->name, IS_PREFIX},
                                            {"languages", file->name, IS_PREFIX},
                                            {"allstrings", index_table_name(file->job), IS_PREFIX},
                                            {"PANEL_COLUMNS", columns.text, IS_WORD},
                                            {"PANEL_ROWS", rows.text, IS_WORD},
                                            {"PANEL_SPLIT", split.text, IS_WORD},
                                            {0}});
}

void liquidcrystal_add_printer(struct c_file *file)
{
    if (!file->has_print_support)
        c_add_support_part(file, source, "support");
    file->has_print_support = true;
    add_function(file, "_print", file->job->art->strings->is_runtime ? "runtime" : "rows");
}

void liquidcrystal_add_language_helpers(struct c_file *file)
{
    add_function(file, "_text", "language text");
    if (file->job->art->strings->is_runtime)
        add_function(file, "_print", "language runtime");
}
