/* The man pages' tables of combinations name every option that has rules. */
#include "io/files.h"
#include "options/option_table.h"
#include "support/session.h"

static void add_combinations(const char *path, struct buffer *rows)
{
    lcdkit_error err;
    struct buffer page = {0};
    assert_ok(file_read(path, 1 << 20, &page, &err));
    const char *at = strstr(buffer_string(&page), ".Sh COMBINATIONS");
    cr_assert_not_null(at);
    const char *const end = strstr(at, "\n.El");
    while ((at = strstr(at, "\n.It --")) && at < end) {
        at += strlen("\n.It ");
        buffer_printf(rows, "%.*s,", (int)(strstr(at, " Ta ") - at), at);
    }
    buffer_free(&page);
}

Test(manual, says_what_combines)
{
    struct buffer rows = {0};
    add_combinations(SOURCE_DIR "/man/lcdconv.1", &rows);
    add_combinations(SOURCE_DIR "/man/lcdpush.1", &rows);
    const struct option *option;
    for (size_t i = 0; (option = option_at(i)); i++) {
        char entry[64];
        snprintf(entry, sizeof entry, "--%s,", option->name);
        const bool is_listed = strstr(buffer_string(&rows), entry) != NULL;
        cr_expect_eq(is_listed, option->rules != NULL, "%s", option->name);
    }
    buffer_free(&rows);
}
