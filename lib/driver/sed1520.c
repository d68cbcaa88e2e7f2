/* SED1520 and SBN1661G: up to two chips side by side, each with 4 pages of 80 columns. */
#include "driver/driver.h"

enum command {
    SET_COLUMN = 0x00,
    ADC_FORWARD = 0xA0,
    ADC_REVERSE = 0xA1,
    STATIC_DRIVE_OFF = 0xA4,
    STATIC_DRIVE_ON = 0xA5,
    DUTY_1_16 = 0xA8,
    DUTY_1_32 = 0xA9,
    DISPLAY_OFF = 0xAE,
    DISPLAY_ON = 0xAF,
    SET_PAGE = 0xB8,
    SET_START_LINE = 0xC0,
    END_READ_MODIFY_WRITE = 0xEE,
};
enum { RAM_COLUMNS = 80 };

static uint8_t all_chips(const struct link *link)
{
    return (uint8_t)((1 << link->panel->chips) - 1);
}

static void command(const struct link *link, uint8_t chips, int32_t byte)
{
    cycles_add(link->cycles,
               (struct cycle){.kind = CYCLE_WRITE, .chips = chips, .value = (uint8_t)byte});
}

/* The columns of the panel that one chip drives. */
struct half {
    uint8_t chip;
    int32_t left, right;
    int32_t to_ram; /* added to a column of the panel, gives the chip's own */
};

static struct half half_of(const struct panel *panel, int32_t chip)
{
    const int32_t left = chip * panel_chip_width(panel),
                  right = min32(left + panel_chip_width(panel), panel->width);
    /* With the ADC reversed, the segments show the last columns of RAM. */
    return (struct half){(uint8_t)(1 << chip), left, right,
                         panel->mirrored[chip] ? RAM_COLUMNS - right : -left};
}

static void start(const struct link *link, const struct ram *wanted)
{
    (void)wanted;
    command(link, all_chips(link), END_READ_MODIFY_WRITE);
    command(link, all_chips(link), STATIC_DRIVE_OFF);
    command(link, all_chips(link), link->panel->height > 16 ? DUTY_1_32 : DUTY_1_16);
    command(link, all_chips(link), SET_START_LINE);
    for (int32_t chip = 0; chip < link->panel->chips; chip++)
        command(link, (uint8_t)(1 << chip),
                link->panel->mirrored[chip] ? ADC_REVERSE : ADC_FORWARD);
}

/* Setting the column is one cycle, so it is never dearer than writing through a gap. */
static void update_page(const struct link *link, struct half half, int32_t page, uint8_t *shown,
                        const uint8_t *wanted, bool all)
{
    int32_t next = -1;
    for (int32_t x = half.left; x < half.right; x++) {
        if (!all && shown[x] == wanted[x])
            continue;
        if (next < 0)
            command(link, half.chip, SET_PAGE + page);
        if (next != x)
            command(link, half.chip, SET_COLUMN + x + half.to_ram);
        cycles_add(link->cycles,
                   (struct cycle){
                       .kind = CYCLE_WRITE, .chips = half.chip, .rs = true, .value = wanted[x]});
        shown[x] = wanted[x];
        next = x + 1;
    }
}

static void update(const struct link *link, struct ram *shown, const struct ram *wanted, bool all)
{
    const struct panel *panel = link->panel;
    for (int32_t chip = 0; chip < panel->chips; chip++)
        for (int32_t page = 0; page * 8 < panel->height; page++)
            update_page(link, half_of(panel, chip), page, shown->bytes.data + page * panel->width,
                        wanted->bytes.data + page * panel->width, all);
    /* Last, so that a panel that has just been powered does not flash its random RAM. */
    if (all)
        command(link, all_chips(link), DISPLAY_ON);
}

static void read_back(const struct link *link, const struct ram *shown)
{
    const struct panel *panel = link->panel;
    for (int32_t chip = 0; chip < panel->chips; chip++) {
        const struct half half = half_of(panel, chip);
        const struct cycle dummy = {.kind = CYCLE_READ, .chips = half.chip, .rs = true};
        for (int32_t page = 0; page * 8 < panel->height; page++) {
            command(link, half.chip, SET_PAGE + page);
            command(link, half.chip, SET_COLUMN + half.left + half.to_ram);
            cycles_add(link->cycles, dummy);
            for (int32_t x = half.left; x < half.right; x++) {
                struct cycle read = dummy;
                read.value = shown->bytes.data[page * panel->width + x];
                read.checked = 0xFF;
                read.place.x = x;
                read.place.y = page * 8;
                cycles_add(link->cycles, read);
            }
        }
    }
}

/* Together these are power save, which puts no voltage across the glass. */
static void power_save(const struct link *link)
{
    command(link, all_chips(link), DISPLAY_OFF);
    command(link, all_chips(link), STATIC_DRIVE_ON);
}

/* The 1 us cycle leaves time to spare, which goes into wider margins than the datasheet asks. */
const struct driver sed1520_driver = {
    .controller = "SED1520",
    .timing = {.cycle = 1000,
               .pulse = 250,
               .address_setup = 50,
               .data_setup = 160,
               .hold = 20,
               .read_access = 200},
    .echoes_writes = true,
    .start = start,
    .update = update,
    .read_back = read_back,
    .sleep = power_save,
};
