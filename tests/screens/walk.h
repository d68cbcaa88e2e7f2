/*
 * Puts a compiled screen through a random series of values, many of which are not valid. After each
 * step it checks what must hold for any screen. With lcd.h, the glass goes to standard output.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum member_kind { NUMBER, CHOICE, TEXT };

struct member {
    enum member_kind kind;
    size_t offset;
    int32_t low, high;                         /* for a text, 0 and the size of its array */
    const char *letters;                       /* of a text */
    void (*add)(void *values, int32_t sample); /* for a number with a graph */
};

struct subject {
    size_t values_size, clock_offset, ram_size;
    const struct member *members;
    uint32_t member_count;
    void (*render)(const void *values, uint8_t *ram);
    uint32_t (*due_ms)(const void *values);
    void (*show)(const void *now, const void *before);
    /* On a graphic panel. A line of bytes is a page of 8 rows, or one row. */
    void (*render_rows)(const void *values, int16_t top, int16_t rows, uint8_t *buffer);
    uint32_t height, rows_in_line;
};

static uint32_t seed = 1, step;

static uint32_t below(uint32_t limit)
{
    seed = seed * 1664525U + 1013904223U;
    return (uint32_t)((uint64_t)seed * limit >> 32);
}

static void require(bool holds, const char *fault)
{
    if (holds)
        return;
    fprintf(stderr, "step %u: %s\n", (unsigned)step, fault);
    exit(EXIT_FAILURE);
}

/* Each buffer is on the heap and has its exact size, so that a sanitizer sees its ends. */
static uint8_t *new_bytes(size_t size)
{
    uint8_t *bytes = (uint8_t *)malloc(size);
    require(bytes != NULL, "no memory");
    return (uint8_t *)memset(bytes, 0xA5, size);
}

static int32_t any_number(const struct member *member)
{
    const int32_t odd[] = {member->low - 1, member->high + 1, INT32_MIN, INT32_MAX, 255, 0};
    return below(5) ? member->low + (int32_t)below((uint32_t)(member->high - member->low) + 1)
                    : odd[below(6)];
}

/* It fills the whole array, so there may be no NUL, or old bytes after it. */
static void change_text(const struct member *member, uint8_t *text)
{
    const uint32_t size = (uint32_t)member->high, count = (uint32_t)strlen(member->letters);
    const uint32_t kind = below(4), first = below(2) ? 0 : below(size);
    for (uint32_t i = first, at = below(count); i < size; i++, at++)
        text[i] = (uint8_t)(kind == 0   ? below(256)
                            : kind == 1 ? 0x80 + below(0x80)
                                        : (uint8_t)member->letters[at % count]);
    if (below(3))
        text[below(size)] = 0;
}

static void change_member(const struct member *member, uint8_t *values)
{
    const int32_t number = any_number(member);
    if (member->kind == TEXT)
        change_text(member, values + member->offset);
    else if (member->kind == CHOICE)
        values[member->offset] = (uint8_t)number;
    else if (member->add && below(4))
        member->add(values, number);
    else
        memcpy(values + member->offset, &number, sizeof number);
}

static uint32_t *clock_of(const struct subject *subject, void *values)
{
    return (uint32_t *)values + subject->clock_offset / sizeof(uint32_t);
}

static void change_clock(const struct subject *subject, uint8_t *values)
{
    uint32_t *clock = clock_of(subject, values);
    const uint32_t due = subject->due_ms(values);
    const uint32_t times[] = {*clock + due,        *clock + due - 1,  *clock + below(3000),
                              *clock - below(300), below(UINT32_MAX), UINT32_MAX - below(100)};
    *clock = times[below(6)];
}

static void check_bands(const struct subject *subject, const uint8_t *values, const uint8_t *ram)
{
    const uint32_t unit = subject->rows_in_line, lines = (subject->height + unit - 1) / unit;
    const uint32_t first = below(lines), count = 1 + below(lines);
    const size_t line_bytes = subject->ram_size / lines;
    uint8_t *band = new_bytes(count * line_bytes);
    subject->render_rows(values, (int16_t)(first * unit), (int16_t)(count * unit), band);
    require(memcmp(band, ram + first * line_bytes,
                   (first + count < lines ? count : lines - first) * line_bytes) == 0,
            "a band differs from the frame");
    free(band);
}

static void check_due(const struct subject *subject, uint8_t *values, const uint8_t *ram)
{
    uint32_t *clock = clock_of(subject, values);
    const uint32_t due = subject->due_ms(values), start = *clock;
    uint8_t *later = new_bytes(subject->ram_size);
    require(due > 0, "a redraw is due at once");
    *clock += below(2) ? due - 1 : below(due);
    subject->render(values, later);
    require(memcmp(later, ram, subject->ram_size) == 0, "the screen changes before it is due");
    *clock = start;
    free(later);
}

#ifdef LCD_HOST
static void copy_glass(bool *dots)
{
    for (int32_t y = 0; y < LCD_HEIGHT; y++)
        for (int32_t x = 0; x < LCD_WIDTH; x++)
            *dots++ = lcdkit_host_dot(x, y);
}

/* The last byte of a row or a column may have bits past the glass, so this compares dots. */
static void check_glass(const uint8_t *ram)
{
    static bool shown[LCD_WIDTH * LCD_HEIGHT], drawn[LCD_WIDTH * LCD_HEIGHT];
    copy_glass(shown);
#if defined(LCD_COLUMNS) && LCDKIT_SLOT_BYTES
    memcpy(lcdkit_host_cgram, ram, sizeof lcdkit_host_cgram);
    ram += sizeof lcdkit_host_cgram;
#endif
    memcpy(lcdkit_host_ram, ram, LCD_SIZE);
    copy_glass(drawn);
    require(memcmp(shown, drawn, sizeof shown) == 0, "the glass differs from a full draw");
}
#endif

static void walk(const struct subject *subject, const void *start, uint32_t steps)
{
    uint8_t *now = new_bytes(subject->values_size), *before = new_bytes(subject->values_size);
    uint8_t *ram = new_bytes(subject->ram_size);
    memcpy(now, start, subject->values_size);
    for (step = 0; step < steps; step++) {
        subject->render(now, ram);
        if (subject->render_rows)
            check_bands(subject, now, ram);
        check_due(subject, now, ram);
#ifdef LCD_HOST
        subject->show(now, step ? before : NULL);
        check_glass(ram);
#endif
        memcpy(before, now, subject->values_size);
        do {
            if (below(4))
                change_member(&subject->members[below(subject->member_count)], now);
            else
                change_clock(subject, now);
        } while (below(3) == 0);
    }
    free(now);
    free(before);
    free(ram);
}

/* Appends the frame to the file that the test compares with the previews. */
static void keep_frame(const struct subject *subject, const void *values)
{
    uint8_t *ram = new_bytes(subject->ram_size);
    FILE *file = fopen("frames.bin", "ab");
    subject->render(values, ram);
    require(file && fwrite(ram, subject->ram_size, 1, file) == 1 && fclose(file) == 0,
            "the frame cannot be written");
    free(ram);
}
