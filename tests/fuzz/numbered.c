/* File names, one on each line. Sorting must keep them all, and sorting again must change nothing.
 */
#include "core/numbered.h"

#include <string.h>

#include "convert/animation.h"
#include "fuzz/fuzz.h"

static void require_equal(const struct strings *a, const struct strings *b)
{
    REQUIRE(a->count == b->count);
    for (size_t i = 0; i < a->count; i++)
        REQUIRE(strcmp(a->items[i], b->items[i]) == 0);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *text = fuzz_string(data, size);
    struct strings given = {0}, once = {0}, twice = {0};
    struct buffer name = {0};
    lcdkit_error err;
    for (char *line = text, *end; line; line = end ? end + 1 : NULL) {
        end = strchr(line, '\n');
        if (end)
            *end = '\0';
        REQUIRE(strings_add(&given, line, &err));
    }
    REQUIRE(strings_add_all(&once, &given, &err) && sort_by_numbers(&once, &err));
    REQUIRE(strings_add_all(&twice, &once, &err) && sort_by_numbers(&twice, &err));
    require_equal(&once, &twice);

    animation_note_numbering(&once, &(struct notes){.handler = fuzz_check_message});
    REQUIRE(!looks_like_animation(&given) || numbering_of(&once).has_numbers);
    animation_file_name(&once, &name);
    REQUIRE(name.size > 0);

    strings_sort(&given);
    strings_sort(&once);
    require_equal(&given, &once);
    strings_free(&given);
    strings_free(&once);
    strings_free(&twice);
    buffer_free(&name);
    free(text);
    return 0;
}
