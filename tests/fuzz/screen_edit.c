/* The first line of the input is a change, with tabs between its words. The rest is a screen file.
 */
#include <string.h>

#include "fuzz/fuzz.h"
#include "screen/edit.h"

enum { MOST_WORDS = 8 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct buffer input = {0}, text = {0};
    buffer_add(&input, data, size);
    buffer_add(&input, "", 1);
    char *word = (char *)input.data, *old = strchr(word, '\n');
    if (!old) {
        buffer_free(&input);
        return 0;
    }
    *old++ = '\0';
    const char *words[MOST_WORDS];
    size_t count = 0;
    while (word && count < MOST_WORDS) {
        words[count++] = word;
        word = strchr(word, '\t');
        if (word)
            *word++ = '\0';
    }

    size_t line;
    lcdkit_error err;
    buffer_text(&text, old);
    if (!screen_edit(&text, words, count, &line, &err)) {
        fuzz_check_message(NULL, err.message);
        REQUIRE(strcmp(buffer_string(&text), old) == 0);
    }
    buffer_free(&text);
    buffer_free(&input);
    return 0;
}
