/* u8g2, and its run-length coded font format. */
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

#include "emit/font_fields.h"
#include "emit/recipe.h"
#include "targets/readers.h"
#include "targets/u8g2_runs.h"
#include "targets/u8g2_sketch.h"

enum glyph_field { WIDTH, HEIGHT, LEFT, BOTTOM, ADVANCE, FIELDS };
enum { HEADER_SIZE = 23, UPPER_A_AT = 17, LOWER_A_AT = 19, JUMP_TABLE_AT = 21 };
enum { GLYPHS_A_BLOCK = 101, LAST_CODE = 0xFFFF, LARGEST_SMALL_FONT = 32760 };
enum { TIGHT_BOXES = 0, MONOSPACE_BOXES = 2 };

struct record {
    uint32_t code; /* in the font that is written */
    const struct glyph *glyph;
    int32_t fields[FIELDS];
    size_t first_run, run_count;
};

struct coder {
    struct record *records;
    size_t count;
    struct run *runs, longest;
    size_t run_count, most_runs;
    int32_t field_bits[FIELDS];
    struct run_coder best;
};

/* Returns the record's length in bytes. */
static size_t put_record(const struct coder *coder, const struct run_coder *runs,
                         const struct record *record, struct buffer *out)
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
    if (record->run_count)
        run_coder_put(runs, coder->runs + record->first_run, record->run_count, &writer);
    const size_t length = (writer.count + 7) / 8;
    if (out && !out->failed)
        out->data[length_at] = (uint8_t)length;
    return length;
}

/* In solid mode u8g2 erases only a glyph's box, so in a fixed font that is the whole cell. */
static struct ink box_of(const struct font *font, const struct glyph *glyph)
{
    const struct ink ink = glyph_ink(glyph);
    return font->cell_width
               ? (struct ink){0, max32(glyph->advance, ink.right), font->ascent, -font->descent}
               : ink;
}

static bool add_runs(struct coder *coder, struct record *record, struct ink box, lcdkit_error *err)
{
    const struct glyph *glyph = record->glyph;
    struct run *run = NULL;
    record->first_run = coder->run_count;
    for (int32_t y = glyph->top - box.top; y < glyph->top - box.bottom; y++) {
        for (int32_t x = box.left - glyph->left; x < box.right - glyph->left; x++) {
            const bool driven = bitmap_get(&glyph->dots, x, y);
            if (!run || (!driven && run->ones)) {
                struct run *runs = list_grow(coder->runs, coder->run_count, sizeof *runs, err);
                if (!runs)
                    return false;
                coder->runs = runs;
                run = &runs[coder->run_count++];
            }
            run->ones += driven;
            run->zeros += !driven;
        }
    }
    record->run_count = coder->run_count - record->first_run;
    coder->most_runs = record->run_count > coder->most_runs ? record->run_count : coder->most_runs;
    return true;
}

static int32_t bits_for(int32_t value, bool is_signed)
{
    int32_t bits = is_signed;
    for (value = value < 0 ? -value - 1 : value; value; value >>= 1)
        bits++;
    return bits;
}

static int compare_records(const void *a, const void *b)
{
    return (int)((const struct record *)a)->code - (int)((const struct record *)b)->code;
}

/*
 * Every record pays for the field that holds the highest box. Where few glyphs float, as among
 * ideographs, it is cheaper to extend their boxes down. A mark's box would then erase its letter.
 */
static int32_t highest_bottom(const struct font *font)
{
    enum { RARE = 64 };
    size_t needing[CHAR_BIT] = {0}, floating = 0;
    for (const struct glyph *glyph = font->glyphs; glyph < font->glyphs + font->count; glyph++) {
        const struct ink box = box_of(font, glyph);
        const bool stays = box.bottom < 0 || box.left < 0 || box.right > glyph->advance;
        needing[min32(bits_for(box.bottom, false), CHAR_BIT - 1)] += stays ? font->count : 1;
    }
    int32_t bits = CHAR_BIT - 1;
    while (bits > 0 && (floating += needing[bits]) <= font->count / RARE)
        bits--;
    return (1 << bits) - 1;
}

static bool measure(struct coder *coder, const struct font *font, const uint32_t *codes,
                    struct overflow *overflow, lcdkit_error *err)
{
    static const char *const names[FIELDS] = {"width", "height", "x offset", "y offset", "advance"};
    coder->records = allocate(font->count, sizeof *coder->records, err);
    if (!coder->records)
        return false;
    const int32_t highest = highest_bottom(font);
    for (; coder->count < font->count; coder->count++) {
        const struct glyph *glyph = &font->glyphs[coder->count];
        struct ink box = box_of(font, glyph);
        box.bottom = min32(box.bottom, highest);
        struct record *record = &coder->records[coder->count];
        *record = (struct record){codes[coder->count], glyph,
                                  .fields = {box.right - box.left, box.top - box.bottom, box.left,
                                             box.bottom, glyph->advance}};
        for (int32_t field = 0; field < FIELDS; field++) {
            overflow_check(overflow, glyph->code, names[field], record->fields[field],
                           field >= LEFT ? INT8_MIN : 0, INT8_MAX);
            coder->field_bits[field] =
                max32(coder->field_bits[field], bits_for(record->fields[field], field >= LEFT));
        }
        if (!overflow->glyphs.count && !add_runs(coder, record, box, err))
            return false;
    }
    for (size_t i = 0; i < coder->run_count; i++)
        coder->longest = (struct run){(uint16_t)max32(coder->longest.zeros, coder->runs[i].zeros),
                                      (uint16_t)max32(coder->longest.ones, coder->runs[i].ones)};
    qsort(coder->records, coder->count, sizeof *coder->records, compare_records);
    return true;
}

/* A record that overflows its length byte costs more than any font. */
static uint64_t cost_of(const struct coder *coder, const struct run_coder *runs, size_t step,
                        uint64_t enough)
{
    uint64_t cost = 0;
    for (size_t i = 0; i < coder->count && cost < enough; i += step) {
        const size_t length = put_record(coder, runs, &coder->records[i], NULL);
        cost += length + (length > UINT8_MAX ? (uint64_t)UINT32_MAX : 0);
    }
    return cost;
}

/* Judged by one record in `step`. A field of one bit is tried last, since bdfconv has none. */
static bool choose_run_bits(struct coder *coder, size_t step, lcdkit_error *err)
{
    enum { ZERO_SIZES = 8, ONE_SIZES = 7 };
    uint64_t best = UINT64_MAX;
    bool ok = true;
    for (int32_t i = 0; ok && i < ZERO_SIZES * ONE_SIZES; i++) {
        struct run_coder trial;
        ok = run_coder_init(&trial, (i / ONE_SIZES + 1) % ZERO_SIZES + 1, (i + 1) % ONE_SIZES + 1,
                            coder->longest, coder->most_runs, err);
        const uint64_t cost = ok ? cost_of(coder, &trial, step, best) : best;
        run_coder_free(cost < best ? &coder->best : &trial);
        if (cost < best) {
            best = cost;
            coder->best = trial;
        }
    }
    return ok;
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
        const struct ink ink = box_of(font, glyph);
        if (ink.right == ink.left)
            continue;
        box = ink_around(box, ink);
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
                                         font->cell_width ? MONOSPACE_BOXES : TIGHT_BOXES,
                                         coder->best.zeros.bits,
                                         coder->best.ones.bits,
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
    overflow_check(overflow, record->glyph->code, "record length",
                   (int64_t)put_record(coder, &coder->best, record, out), 0, UINT8_MAX);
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

static bool encode(struct emit_job *job, const uint32_t *codes, struct buffer *out,
                   lcdkit_error *err)
{
    enum { SAMPLE = 1000 };
    struct coder coder = {0};
    struct overflow overflow = {0};
    bool ok = measure(&coder, &job->art->font, codes, &overflow, err);
    if (ok && !overflow.glyphs.count) {
        const size_t step = coder.count / SAMPLE + 1;
        ok = choose_run_bits(&coder, step, err) &&
             (step == 1 || cost_of(&coder, &coder.best, 1, UINT32_MAX) < UINT32_MAX ||
              choose_run_bits(&coder, 1, err));
    }
    if (ok && !overflow.glyphs.count) {
        add_header(&coder, &job->art->font, &overflow, out);
        add_records(&coder, &overflow, out);
    }
    run_coder_free(&coder.best);
    free(coder.records);
    free(coder.runs);
    return ok && overflow_report(&overflow, job, "a u8g2 font", err) && buffer_ok(out, err);
}

static bool font_bytes(struct emit_job *job, struct buffer *out, lcdkit_error *err)
{
    uint32_t *codes = wide_codes_assign(job->art, job->art->notes, err);
    const bool ok = codes && encode(job, codes, out, err);
    free(codes);
    return ok;
}

static const char placement_macros[] =
    "\n#if !defined(U8X8_PROGMEM) && !defined(U8G2_FONT_SECTION)\n"
    "#ifdef ARDUINO\n"
    "#include <clib/u8g2.h>\n"
    "#else\n"
    "#include \"u8g2.h\"\n"
    "#endif\n"
    "#endif\n";

static bool add_font(struct c_file *file, lcdkit_error *err)
{
    struct emit_job *job = file->job;
    struct buffer bytes = {0};
    uint32_t *codes = wide_codes_assign(job->art, job->art->notes, err);
    const bool ok = codes && encode(job, codes, &bytes, err);
    font_file_describe(file, "for u8g2");
    file->includes = placement_macros;
    recipe_describe_font(file);
    if (bytes.size > LARGEST_SMALL_FONT)
        c_describe(file, "This font is too large for an AVR.");
    if (ok)
        wide_codes_define(file, codes);
    free(codes);
    char section[sizeof(struct c_name) + 32];
    snprintf(section, sizeof section, "U8G2_FONT_SECTION(\"%s\")", file->name);
    c_add_bytes(c_begin_array(
                    file, (struct c_declaration){.dimensions = {bytes.size}, .placement = section}),
                bytes.data, bytes.size, 0, 1);
    c_end_array(file);
    buffer_free(&bytes);
    return ok;
}

/* It has pages where the controller has them, and is always whole tiles of 8 dots wide. */
static struct packing buffer_packing(const struct panel *panel)
{
    if (panel->controller->layout == LAYOUT_PAGES)
        return (struct packing){LAYOUT_PAGES, .stride = divide_up(panel->width, 8) * 8};
    return (struct packing){.layout = LAYOUT_ROWS_MSB};
}

const struct target u8g2_target = {
    .name = "u8g2",
    .abilities = DRAWS_DOTS | READS_UTF8,
    .layout = LAYOUT_ROWS_LSB,
    .buffer_packing = buffer_packing,
    .placement = "U8X8_PROGMEM",
    .includes = placement_macros,
    .font_readers = (const struct font_reader *const[]){&u8g2_reader, NULL},
    .add_font = add_font,
    .font_bytes = font_bytes,
    .glyph_codes = wide_codes_assign,
    .recipe =
        {
            .remark =
                "// @u8g2 is your display's object, with a full buffer (_F_), after its begin().",
            .position = "int @x = 0, @y = 0; // The top left corner.",
            .screen = "// A page buffer (_1_ or _2_) works too.\n"
                      "@u8g2.firstPage();\n"
                      "do {\n"
                      "    $name_render_rows(&@now, @u8g2.getBufferCurrTileRow() * 8,\n"
                      "        @u8g2.getBufferTileHeight() * 8, @u8g2.getBufferPtr());\n"
                      "} while (@u8g2.nextPage());",
            .clear = "@u8g2.clearBuffer();",
            .send = "@u8g2.sendBuffer();",
            .bitmap = "// The array is in flash, so do not use drawXBM().\n"
                      "@u8g2.drawXBMP(@x, @y, $width, $height, $data);",
            .masked_bitmap = "// Draw the background here.\n"
                             "@u8g2.setBitmapMode(1); // With this, a 0 leaves its dot as it is.\n"
                             "@u8g2.setDrawColor(0);\n"
                             "@u8g2.drawXBMP(@x, @y, $width, $height, $mask);\n"
                             "@u8g2.setDrawColor(1);\n"
                             "@u8g2.drawXBMP(@x, @y, $width, $height, $data);",
            .set_font = "@u8g2.setFont($font);\n"
                        "@u8g2.setFontMode(1); // With this, a glyph does not erase a part of its "
                        "neighbour.",
            .text = "@u8g2.drawUTF8(@x, @y + $NAME_ASCENT, $text); // It takes the baseline.",
            .code_page_text =
                "@u8g2.drawStr(@x, @y + $NAME_ASCENT, $text); // It takes the baseline.",
            .row_pitch = "$NAME_LINE_HEIGHT",
        },
    .choose_recipe = u8g2_choose_recipe,
    .add_start = u8g2_add_start,
};
