#include "os/os.h"

#include <errno.h>
#include <iconv.h>
#include <string.h>

struct code_page *code_page_open(const char *name)
{
    /* An empty name means the locale's encoding, and a slash asks iconv to skip bad bytes. */
    if (!*name || strchr(name, '/'))
        return NULL;
    iconv_t converter = iconv_open("UTF-8", name);
    return (intptr_t)converter == -1 ? NULL : (struct code_page *)converter;
}

size_t code_page_read(struct code_page *page, const uint8_t *data, size_t size, struct buffer *utf8)
{
    char *in = (char *)data;
    size_t left = size;
    for (bool valid = true, flushed = false; !flushed;) {
        char chunk[4096], *out = chunk;
        size_t room = sizeof chunk;
        flushed =
            !valid || left == 0; /* some code pages hold a letter back in case an accent follows */
        valid = iconv((iconv_t)page, flushed ? NULL : &in, &left, &out, &room) != (size_t)-1 ||
                errno == E2BIG;
        buffer_add(utf8, chunk, sizeof chunk - room);
    }
    return size - left;
}

void code_page_close(struct code_page *page)
{
    if (page)
        iconv_close((iconv_t)page);
}
