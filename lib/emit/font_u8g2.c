/* The run-length coded font format of u8g2, with tight boxes. */
#include <stdio.h>
#include <stdlib.h>

#include "emit/font_fields.h"

enum field { WIDTH, HEIGHT, LEFT, BOTTOM, ADVANCE, FIELDS };
enum { HEADER_SIZE = 23, UPPER_A_AT = 17, LOWER_A_AT = 19, JUMP_TABLE_AT = 21 };
enum { GLYPHS_A_BLOCK = 101, LAST_CODE = 0xFFFF, LARGEST_SMALL_FONT = 32760 };

struct run {
    uint16_t zeros, ones;
};

struct record {
    uint32_t code;
    int32_t fields[FIELDS];
    size_t first_run, end_run;
};

struct coder {
    struct record *records;
    size_t count;
    struct run *runs;
    size_t run_count;
    int32_t field_bits[FIELDS];
    int32_t zero_bits, one_bits;
};

/* With no buffer it only counts, which is how the best run lengths are found. */
struct bit_writer {
    struct buffer *out;
    size_t count;
};

static void put_bits(struct bit_writer *writer, int32_t value, int32_t bits)
{
    for (int32_t i = 0; writer->out && i < bits; i++) {
        const size_t at = writer->count + (size_t)i;
        if (at % 8 == 0)
            buffer_byte(writer->out, 0);
        if (!writer->out->failed)
            writer->out->data[writer->out->size - 1] |= (uint8_t)((value >> i & 1) << at % 8);
    }
    writer->count += (size_t)bits;
}

static void put_pair(const struct coder *coder, struct bit_writer *writer, int32_t *previous,
                     int32_t zeros, int32_t ones)
{
    const int32_t pair = zeros | ones << coder->zero_bits;
    if (*previous >= 0)
        put_bits(writer, pair == *previous, 1);
    if (pair != *previous)
        put_bits(writer, pair, coder->zero_bits + coder->one_bits);
    *previous = pair;
}

/* Returns the record's length in bytes. */
static size_t put_record(const struct coder *coder, const struct record *record, struct buffer *out)
{
    struct bit_writer writer = {out, 0};
    if (record->code > UINT8_MAX)
        put_bits(&writer, (int32_t)(record->code >> 8), 8);
    put_bits(&writer, (int32_t)record->code, 8);
    const size_t length_at = out ? out->size : 0;
    put_bits(&writer, 0, 8);
    for (int32_t field = 0; field < FIELDS; field++) {
        const int32_t bits = coder->field_bits[field];
        put_bits(&writer, record->fields[field] + (field >= LEFT ? 1 << (bits - 1) : 0), bits);
    }
    const int32_t most_zeros = (1 << coder->zero_bits) - 1, most_ones = (1 << coder->one_bits) - 1;
    int32_t previous = -1;
    for (size_t i = record->first_run; i < record->end_run; i++) {
        int32_t zeros = coder->runs[i].zeros, ones = coder->runs[i].ones;
        for (; zeros > most_zeros; zeros -= most_zeros)
            put_pair(coder, &writer, &previous, most_zeros, 0);
        for (; ones > most_ones; ones -= most_ones, zeros = 0)
            put_pair(coder, &writer, &previous, zeros, most_ones);
        put_pair(coder, &writer, &previous, zeros, ones);
    }
    put_bits(&writer, 0, 1);
    const size_t length = (writer.count + 7) / 8;
    if (out && !out->failed)
        out->data[length_at] = (uint8_t)length;
    return length;
}

static bool add_runs(struct coder *coder, const struct bitmap *dots, lcdkit_error *err)
{
    const struct rect box = bitmap_ink(dots);
    struct run *run = NULL;
    for (int32_t y = box.y; y < box.y + box.height; y++) {
        for (int32_t x = box.x; x < box.x + box.width; x++) {
            const bool driven = bitmap_get(dots, x, y);
            if (!run || (!driven && run->ones)) {
                struct run *runs = list_grow(coder->runs, coder->run_count, sizeof *runs, err);
                if (!runs)
                    return false;
                coder->runs = runs;
                run = &runs[coder->run_count++];
            }
            ++*(driven ? &run->ones : &run->zeros);
        }
    }
    return true;
}

static int32_t bits_for(int32_t value, bool is_signed)
{
    int32_t bits = is_signed;
    for (value = value < 0 ? -value - 1 : value; value; value >>= 1)
        bits++;
    return bits;
}

static bool measure(struct coder *coder, const struct font *font, struct overflow *overflow,
                    lcdkit_error *err)
{
    static const char *const names[FIELDS] = {"width", "height", "x offset", "y offset", "advance"};
    coder->records = allocate(font->count, sizeof *coder->records, err);
    for (; coder->records && coder->count < font->count; coder->count++) {
        const struct glyph *glyph = &font->glyphs[coder->count];
        if (glyph->code >= LAST_CODE)
            return fail(err,
                        "a u8g2 font has 16-bit codes, so it cannot hold %s or what follows it; "
                        "end the range at 0xfffe",
                        name_character(glyph->code).text);
        const struct ink ink = glyph_ink(glyph);
        struct record *record = &coder->records[coder->count];
        *record = (struct record){
            glyph->code,
            {ink.right - ink.left, ink.top - ink.bottom, ink.left, ink.bottom, glyph->advance},
            coder->run_count,
            0};
        for (int32_t field = 0; field < FIELDS; field++) {
            overflow_check(overflow, glyph->code, names[field], record->fields[field],
                           field >= LEFT ? INT8_MIN : 0, INT8_MAX);
            coder->field_bits[field] =
                max32(coder->field_bits[field], bits_for(record->fields[field], field >= LEFT));
        }
        if (!overflow->glyphs.count && !add_runs(coder, &glyph->dots, err))
            return false;
        record->end_run = coder->run_count;
    }
    return coder->records != NULL;
}

/* The smallest font in which every record fits its length byte, or else has the fewest misfits. */
static void choose_run_bits(struct coder *coder)
{
    struct coder trial = *coder;
    uint64_t best = UINT64_MAX;
    for (trial.zero_bits = 2; trial.zero_bits <= 8; trial.zero_bits++) {
        for (trial.one_bits = 2; trial.one_bits <= 6; trial.one_bits++) {
            uint64_t cost = 0;
            for (size_t i = 0; i < trial.count && cost < best; i++) {
                const size_t length = put_record(&trial, &trial.records[i], NULL);
                cost += length + (length > UINT8_MAX ? (uint64_t)UINT32_MAX : 0);
            }
            if (cost < best) {
                best = cost;
                *coder = trial;
            }
        }
    }
}

static struct ink ink_of(const struct font *font, uint32_t code, struct ink otherwise)
{
    const struct glyph *glyph = font_find(font, code);
    return glyph ? glyph_ink(glyph) : otherwise;
}

static void add_header(const struct coder *coder, const struct font *font,
                       struct overflow *overflow, struct buffer *out)
{
    struct ink box = {0};
    for (const struct glyph *glyph = font->glyphs; glyph < font->glyphs + font->count; glyph++) {
        const struct ink ink = glyph_ink(glyph);
        if (ink.right == ink.left)
            continue;
        box = box.right == box.left
                  ? ink
                  : (struct ink){min32(box.left, ink.left), max32(box.right, ink.right),
                                 max32(box.top, ink.top), min32(box.bottom, ink.bottom)};
        overflow_check(overflow, glyph->code, "share in the font's box",
                       max32(box.right - box.left, max32(box.top, box.top - box.bottom)), 0,
                       INT8_MAX);
    }
    const struct ink letters = {
        .top = ink_of(font, 'A', ink_of(font, '1', (struct ink){.top = box.top})).top,
        .bottom = ink_of(font, 'g', (struct ink){0}).bottom};
    const struct ink bracket = ink_of(font, '(', letters);
    const int32_t *bits = coder->field_bits;
    const int32_t header[HEADER_SIZE] = {(int32_t)coder->count,
                                         0,
                                         coder->zero_bits,
                                         coder->one_bits,
                                         bits[WIDTH],
                                         bits[HEIGHT],
                                         bits[LEFT],
                                         bits[BOTTOM],
                                         bits[ADVANCE],
                                         box.right - box.left,
                                         box.top - box.bottom,
                                         box.left,
                                         box.bottom,
                                         letters.top,
                                         letters.bottom,
                                         bracket.top,
                                         bracket.bottom};
    for (size_t i = 0; i < HEADER_SIZE; i++)
        buffer_byte(out, (uint8_t)header[i]);
}

static void set_word(struct buffer *out, size_t at, size_t value)
{
    if (!out->failed) {
        out->data[at] = (uint8_t)(value >> 8);
        out->data[at + 1] = (uint8_t)value;
    }
}

static void add_record(const struct coder *coder, size_t index, struct overflow *overflow,
                       struct buffer *out)
{
    const struct record *record = &coder->records[index];
    if (record->code == 'A' || record->code == 'a')
        set_word(out, record->code == 'A' ? UPPER_A_AT : LOWER_A_AT, out->size - HEADER_SIZE);
    overflow_check(overflow, record->code, "record length", (int64_t)put_record(coder, record, out),
                   0, UINT8_MAX);
}

static void add_records(const struct coder *coder, struct overflow *overflow, struct buffer *out)
{
    size_t next = 0;
    while (next < coder->count && coder->records[next].code <= UINT8_MAX)
        add_record(coder, next++, overflow, out);
    buffer_extend(out, 2);

    const size_t table = out->size,
                 blocks = (size_t)max32(1, (int32_t)(coder->count - next) / GLYPHS_A_BLOCK);
    set_word(out, JUMP_TABLE_AT, table - HEADER_SIZE);
    buffer_extend(out, blocks * 4);
    for (size_t block = 0, previous = table; block < blocks; block++) {
        const bool last = block + 1 == blocks;
        const size_t end = last ? coder->count : next + GLYPHS_A_BLOCK;
        set_word(out, table + block * 4, out->size - previous);
        set_word(out, table + block * 4 + 2, last ? LAST_CODE : coder->records[end - 1].code);
        previous = out->size;
        while (next < end)
            add_record(coder, next++, overflow, out);
    }
    buffer_extend(out, 2);
}

bool u8g2_font_bytes(struct emit_job *job, struct buffer *out, lcdkit_error *err)
{
    struct coder coder = {0};
    struct overflow overflow = {0};
    const bool ok = measure(&coder, &job->art->font, &overflow, err);
    if (ok && !overflow.glyphs.count) {
        choose_run_bits(&coder);
        add_header(&coder, &job->art->font, &overflow, out);
        add_records(&coder, &overflow, out);
    }
    free(coder.records);
    free(coder.runs);
    return ok && overflow_report(&overflow, job, "a u8g2 font", err) && buffer_ok(out, err);
}

bool emit_u8g2_font(struct emit_job *job, lcdkit_error *err)
{
    struct buffer bytes = {0};
    const bool ok = u8g2_font_bytes(job, &bytes, err);
    struct c_file file = font_file_begin(job, "for u8g2");
    file.includes = placement_lines(FOR_U8G2);
    c_describe(&file, "Use it with setFont(%s) and drawUTF8().%s", file.name,
               bytes.size > LARGEST_SMALL_FONT ? " It is too large for an AVR." : "");
    buffer_text(&file.declarations, "\n");
    char section[sizeof job->art->font_name + 32];
    snprintf(section, sizeof section, "U8G2_FONT_SECTION(\"%s\")", file.name);
    c_add_bytes(c_begin_array(&file, (struct c_declaration){.dimensions = {bytes.size},
                                                            .placement = section}),
                bytes.data, bytes.size, 0, 1);
    c_end_array(&file);
    buffer_free(&bytes);
    return c_finish(&file, ok);
}
