#include "hookup/drawing.h"

#include <string.h>

#include "hookup/svg.h"
#include "hookup/wires.h"

enum { LINE_PITCH = 18, SECTION_GAP = 40, PARAGRAPH_GAP = 4 };
/* The characters that fit a line in DejaVu Sans, the widest of the fonts that may be used. */
enum { LINE_LENGTH = 140, BOLD_LINE_LENGTH = 125 };

struct page {
    const struct hookup *hookup;
    struct buffer body;
    struct buffer text; /* what add_lines() writes next */
    int32_t y;          /* the last baseline */
};

/* Writes the page's text, and empties it. Lines that begin with "* " or "  " are a list. */
static void add_lines(struct page *page, const char *style)
{
    if (!page->text.size)
        return;
    svg_begin_group(&page->body, "");
    for (const char *at = buffer_string(&page->text); *at; at += strcspn(at, "\n") + 1) {
        const size_t skipped = strspn(at, "* ");
        page->y += LINE_PITCH + (*at == '*' ? PARAGRAPH_GAP : 0);
        if (*at == '*')
            svg_circle(&page->body, "solid", PAGE_MARGIN + 3, page->y - BASELINE, 2);
        svg_text(&page->body, style, PAGE_MARGIN + (skipped ? 14 : 0), page->y, "%.*s",
                 (int)(strcspn(at, "\n") - skipped), at + skipped);
    }
    svg_end_group(&page->body);
    buffer_truncate(&page->text, 0);
}

static void add_paragraph(struct page *page, const char *text)
{
    buffer_wrap(&page->text, text, "", "", LINE_LENGTH);
    add_lines(page, "faint");
}

static void add_heading(struct page *page, const char *text)
{
    page->y += SECTION_GAP;
    svg_text(&page->body, "heading", PAGE_MARGIN, page->y, "%s", text);
    page->y += PARAGRAPH_GAP;
}

/* The drawing is right only if lcdpush gets the same --wiring. */
static void add_wiring_option(struct page *page)
{
    struct buffer wiring = {0};
    wiring_spell(page->hookup->wiring, page->hookup->panel, &wiring);
    const char *quote = strchr(buffer_string(&wiring), '!') ? "'" : "";
    if (wiring.size && !panel_can(page->hookup->panel, DRIVES_OLED))
        buffer_printf(&page->text, "For --wiring %s%s%s\n", quote, buffer_string(&wiring), quote);
    add_lines(page, "small bold");
    page->text.failed |= wiring.failed;
    buffer_free(&wiring);
}

static void add_head(struct page *page, const char *title)
{
    page->y = PAGE_MARGIN + LINE_PITCH;
    svg_text(&page->body, "title", PAGE_MARGIN, page->y, "%s", title);
    page->y += 2 * PARAGRAPH_GAP;
    add_wiring_option(page);
    add_paragraph(page, "Read the warnings below first, and wire with the power off. All points "
                        "with the same mark, such as GND, are joined.");
    add_paragraph(page, "A dot joins wires, and a cross marks a pin that stays open.");
    if (page->hookup->host.is_raspberry_pi)
        add_paragraph(
            page,
            "The numbers beside the Raspberry Pi count the pins of its header. "
            "They are not GPIO numbers. Pin 1 is at the end of the header that is nearest to the "
            "SD card, in the row that is further from the edge of the board. That row has the odd "
            "numbers. On a Pi 400 or 500, go by the marks on the case.");
    buffer_wrap(&page->text, buffer_string(&page->hookup->caveat), "", "", BOLD_LINE_LENGTH);
    add_lines(page, "bold alert");
}

static void add_schematic(struct page *page)
{
    const struct hookup *hookup = page->hookup;
    const struct schematic schematic = {hookup, &page->body, page->y + SECTION_GAP + ROW_PITCH};
    for (int32_t i = 0; i < hookup->part_count; i++)
        draw_part(&schematic, &hookup->parts[i]);
    draw_wires(&schematic);
    page->y = row_y(&schematic, hookup->row_count - 1) + ROW_PITCH / 2;
}

/* The schematic groups the module's pins by their job. This shows them by their number. */
static void add_connector(struct page *page)
{
    enum { PITCH = 52, PAD = 7 };
    const struct part *module = page->hookup->module;
    add_heading(page, "The pins of the module");
    if (!module->pins[0].number) {
        add_paragraph(page, "Their order differs between modules, so they have no numbers here. Go "
                            "by the printed names, or by the module's datasheet.");
        return;
    }
    add_paragraph(page,
                  "Find the 1 that is printed on the board; pin 1 often has a square pad. The "
                  "pins may run from either end, or stand in two rows.");
    const int32_t y = page->y + 2 * LINE_PITCH;
    svg_begin_group(&page->body, "connector");
    for (int32_t i = 0; i < module->pin_count; i++) {
        const int32_t x = PAGE_MARGIN + PITCH / 2 + i * PITCH;
        if (i == 0)
            svg_rect(&page->body, "pad solid", x - PAD, y - PAD, 2 * PAD, 2 * PAD);
        else
            svg_circle(&page->body, "pad", x, y, PAD);
        svg_text(&page->body, i ? "small middle" : "small middle bold", x, y - PAD - 5, "%s%d",
                 i ? "" : "pin ", module->pins[i].number);
        svg_text(&page->body, "small middle", x, y + PAD + 14, "%s", module->pins[i].name);
    }
    svg_end_group(&page->body);
    page->y = y + PAD + 14;
}

static bool are_alike(const struct part *a, const struct part *b)
{
    return a->job && b->job && strcmp(a->job, b->job) == 0 && strcmp(a->value, b->value) == 0;
}

/* One line for `first` and the parts like it, unless an earlier part has had that line. */
static void add_parts_line(struct page *page, const struct part *first)
{
    enum { VALUE_X = PAGE_MARGIN + 40, JOB_X = VALUE_X + 120, REFERENCES_X = JOB_X + 330 };
    const struct hookup *hookup = page->hookup;
    int32_t count = 0;
    for (const struct part *part = hookup->parts; part < hookup->parts + hookup->part_count;
         part++) {
        if (!are_alike(part, first))
            continue;
        if (part < first)
            return;
        count++;
        buffer_join(&page->text, ", ", part->reference);
    }
    page->y += LINE_PITCH;
    svg_begin_group(&page->body, "item");
    svg_text(&page->body, "", PAGE_MARGIN, page->y, "%d x", count);
    svg_text(&page->body, "bold", VALUE_X, page->y, "%s", first->value);
    svg_text(&page->body, "", JOB_X, page->y, "%s", first->job);
    svg_text(&page->body, "", REFERENCES_X, page->y, "%s", buffer_string(&page->text));
    svg_end_group(&page->body);
    buffer_truncate(&page->text, 0);
}

static void add_parts(struct page *page)
{
    const struct hookup *hookup = page->hookup;
    bool has_chips = false;
    add_heading(page, "Parts");
    const int32_t top = page->y;
    for (enum part_kind kind = PART_CHIP; kind <= PART_CAPACITOR; kind++)
        for (const struct part *part = hookup->parts; part < hookup->parts + hookup->part_count;
             part++)
            if (part->kind == kind && part->job) {
                add_parts_line(page, part);
                has_chips |= part->pins[0].number != 0;
            }
    if (page->y == top)
        add_paragraph(page, "You need only the wires.");
    page->y += PARAGRAPH_GAP;
    if (has_chips)
        add_paragraph(page,
                      "Seen from above with its notch at the top, a chip has pin 1 at the top "
                      "left. The numbers run down the left side and up the right side.");
}

bool hookup_draw(const struct hookup *hookup, struct buffer *out, lcdkit_error *err)
{
    if (hookup->obstacle.status != LCDKIT_OK) {
        *err = hookup->obstacle;
        return false;
    }
    struct page page = {.hookup = hookup};
    struct buffer title = {0};
    hookup_add_title(hookup, &title);
    buffer_printf(&title, " on %s %s", hookup->host.adapter ? "an" : "a", host_name(hookup->host));
    add_head(&page, buffer_string(&title));
    add_schematic(&page);
    add_connector(&page);
    add_parts(&page);
    add_heading(&page, "Warnings");
    hookup_wrap_warnings(hookup, LINE_LENGTH, &page.text);
    add_lines(&page, "");

    svg_open(out, PAGE_WIDTH, page.y + PAGE_MARGIN, buffer_string(&title));
    buffer_text(out, buffer_string(&page.body));
    svg_close(out);
    out->failed |= page.body.failed || page.text.failed || title.failed;
    buffer_free(&page.body);
    buffer_free(&page.text);
    buffer_free(&title);
    return true;
}
