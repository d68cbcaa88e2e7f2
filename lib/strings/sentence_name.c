#include "strings/sentence_name.h"

#include <string.h>
#include <zlib.h>

#include "core/parse.h"

void add_sentence_name(struct buffer *name, const char *sentence, const char *context,
                       bool needs_checksum)
{
    enum { LONGEST_WORDS = 40 };
    struct buffer words = {0}, again = {0};
    for (const char *c = sentence; *c && words.size < LONGEST_WORDS; c++) {
        if (is_word_character(*c) && *c != '_')
            buffer_byte(&words, (uint8_t)ascii_lower(*c));
        else if (words.size && words.data[words.size - 1] != '_')
            buffer_byte(&words, '_');
    }
    buffer_truncate(&words, words.size - (words.size && words.data[words.size - 1] == '_'));
    for (const char *c = buffer_string(&words); *c; c++)
        buffer_byte(&again, (uint8_t)(again.size == 0 ? ascii_upper(*c) : *c == '_' ? ' ' : *c));
    /* A translator cannot rename an entry, so the plainest clashes with the header are avoided. */
    int32_t index;
    lcdkit_error ignored;
    const bool is_common = parse_choice(buffer_string(&words), HEADER_WORDS, &index, &ignored);
    buffer_text(name, words.size ? buffer_string(&words) : "text");
    if (is_common || needs_checksum || strcmp(buffer_string(&again), sentence) != 0) {
        const uLong of_context = crc32(0, (const Bytef *)context, (uInt)strlen(context) + 1);
        buffer_printf(name, "_%06lx",
                      crc32(of_context, (const Bytef *)sentence, (uInt)strlen(sentence)) &
                          NAME_CHECKSUM_MASK);
    }
    name->failed |= words.failed || again.failed;
    buffer_free(&words);
    buffer_free(&again);
}
