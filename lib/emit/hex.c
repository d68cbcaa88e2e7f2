/* Intel HEX. */
#include "emit/formats.h"

enum record { DATA = 0, END = 1, UPPER_ADDRESS = 4 };
enum { RECORD_BYTES = 16 };

static void add_record(struct buffer *out, enum record type, size_t address, const uint8_t *data,
                       size_t size)
{
    size_t sum = size + (address >> 8) + address + type;
    buffer_printf(out, ":%02zX%04zX%02X", size, address & 0xFFFF, type);
    for (size_t i = 0; i < size; i++) {
        buffer_printf(out, "%02X", data[i]);
        sum += data[i];
    }
    buffer_printf(out, "%02zX\n", -sum & 0xFF);
}

bool emit_hex(struct emit_job *job, lcdkit_error *err)
{
    const bool ok = emit_bin(job, err) && buffer_ok(&job->out, err);
    struct buffer bytes = job->out;
    job->out = (struct buffer){0};
    for (size_t at = 0; ok && at < bytes.size; at += RECORD_BYTES) {
        const uint8_t upper[] = {(uint8_t)(at >> 24), (uint8_t)(at >> 16)};
        if (at > 0 && at % 0x10000 == 0)
            add_record(&job->out, UPPER_ADDRESS, 0, upper, sizeof upper);
        add_record(&job->out, DATA, at, bytes.data + at, min_size(RECORD_BYTES, bytes.size - at));
    }
    add_record(&job->out, END, 0, NULL, 0);
    buffer_free(&bytes);
    return ok;
}
