#include "usb/bench.h"
#include "panel/names.h"
#include "sim/model_oled.h"

#include <signal.h>
#include <stdlib.h>

#include "pack/pack.h"

struct bench bench;
static bool was_lit;

static FILE *open_state(const char *suffix, const char *mode)
{
    char path[4096];
    snprintf(path, sizeof path, "%s%s", getenv("FAKE_USB_STATE"), suffix);
    return fopen(path, mode);
}

static void need(bool ok)
{
    if (!ok)
        abort();
}

/* Everything is kept but the pointers, which mean nothing in another process. */
static void load(FILE *file)
{
    struct engine *engine = &bench.engine, saved;
    need(fread(&bench.in_mpsse_mode, sizeof(bool), 1, file) &&
         fread(&saved, sizeof saved, 1, file));
    saved.replies = engine->replies;
    saved.board.panel = engine->board.panel;
    saved.board.settings = engine->board.settings;
    saved.board.violations = (struct violations){0};
    for (int32_t chip = 0; chip < MAX_CHIPS && engine->board.ports[chip].model; chip++) {
        struct port *port = &saved.board.ports[chip];
        port->model = engine->board.ports[chip].model;
        port->chip = engine->board.ports[chip].chip;
        port->violations = &engine->board.violations;
        need(fread(port->chip, port->model->size, 1, file));
    }
    *engine = saved;
    engine->now += 1000000000;
}

static void save(void)
{
    const struct board *board = &bench.engine.board;
    FILE *file = open_state("", "wb");
    fwrite(&bench.in_mpsse_mode, sizeof(bool), 1, file);
    fwrite(&bench.engine, sizeof bench.engine, 1, file);
    for (int32_t chip = 0; chip < MAX_CHIPS && board->ports[chip].model; chip++)
        fwrite(board->ports[chip].chip, board->ports[chip].model->size, 1, file);
    fclose(file);
    bench_save_glass();
}

void bench_save_glass(void)
{
    const struct board *board = &bench.engine.board;
    struct bitmap glass;
    struct buffer pbm = {0};
    lcdkit_error err;
    need(board_draw(board, &glass, &err));
    buffer_printf(&pbm, "P4\n%d %d\n", glass.width, glass.height);
    pack(&glass, (struct packing){.layout = LAYOUT_ROWS_MSB}, &pbm);
    FILE *file = open_state(".new", "wb");
    fwrite(pbm.data, 1, pbm.size, file);
    fclose(file);
    char from[4096], to[4096];
    snprintf(from, sizeof from, "%s.new", getenv("FAKE_USB_STATE"));
    snprintf(to, sizeof to, "%s.pbm", getenv("FAKE_USB_STATE"));
    need(rename(from, to) == 0);
    buffer_free(&pbm);
    bitmap_free(&glass);
}

/* All zero for a panel of another kind. */
static struct oled *oled(void)
{
    static struct oled none;
    const struct board *board = &bench.engine.board;
    return bench.ready && panel_can(&board->panel, DRIVES_OLED) ? board->ports[0].chip : &none;
}

static void report_i2c(FILE *file)
{
    const struct i2c_module *module = &bench.engine.board.i2c;
    fprintf(file,
            "{\"round_trips\": %ld, \"is_lit\": %d, \"contrast\": %d, \"oddities\": %u, "
            "\"written_to\": \"",
            bench.round_trips, i2c_module_is_lit(module), oled()->contrast, bench.oddities);
    for (size_t address = 0; address < COUNT_OF(bench.written_to); address++)
        if (bench.written_to[address])
            fprintf(file, "%02zx ", address);
    fprintf(file, "\", ");
}

__attribute__((destructor)) static void finish(void)
{
    if (bench.calls == 0)
        return;
    struct board *board = &bench.engine.board;
    if (bench.ready) {
        /* They are reported apart from the violations, since other drivers send some. */
        bench.oddities = oled()->oddities;
        oled()->oddities = 0;
        board_finish(board, bench.engine.now);
        save();
    }
    FILE *file = open_state(".json", "w");
    report_i2c(file);
    fprintf(file,
            "\"calls\": %ld, \"held\": %ld, \"disturbances\": %ld, \"mode_resets\": %ld, "
            "\"blankings\": %ld, \"bytes\": %ld, \"clock_edges\": %ld, "
            "\"resets\": %ld, \"split_commands\": %ld, \"contention_ns\": %ld, "
            "\"levels\": %d, \"outputs\": %d, \"channel\": %d, \"serial\": \"%s\", "
            "\"failed_call\": \"%s\", \"violation\": \"%s\"}\n",
            bench.calls, bench.held, bench.disturbances, bench.mode_resets, bench.blankings,
            bench.bytes, bench.clock_edges, bench.resets, bench.split_commands, bench.contention_ns,
            board->levels, board->outputs, bench.channel, bench.serial,
            bench.failed_call ? bench.failed_call : "", board->violations.first);
    fclose(file);
    engine_free(&bench.engine);
}

void bench_claim(uint16_t release, const char *serial, int32_t channel)
{
    snprintf(bench.serial, sizeof bench.serial, "%s", serial);
    bench.channel = channel;
    if (bench.ready)
        return;
    struct sim_settings settings;
    lcdkit_error err;
    const char *module = getenv("FAKE_USB_SIM");
    need(sim_settings_parse(module ? module : "sim,seed=3", &settings, &err));
    for (size_t i = 0; adapter_at(i); i++)
        if (adapter_at(i)->release == release)
            settings.adapter = adapter_at(i);
    struct panel panel;
    struct wiring wiring;
    need(panel_parse(getenv("FAKE_USB_PANEL"), &panel, &err) &&
         wiring_parse(NULL, getenv("FAKE_USB_WIRING"), &panel, &wiring, &err) &&
         board_init(&bench.engine.board, &panel, &wiring, &settings, &err));
    bench.ready = true;
    FILE *file = open_state("", "rb");
    if (file) {
        load(file);
        fclose(file);
    }
}

void bench_power_cycle(void)
{
    if (!bench.ready)
        return;
    char path[4096];
    snprintf(path, sizeof path, "%s", getenv("FAKE_USB_STATE"));
    remove(path);
    engine_free(&bench.engine);
    bench.engine = (struct engine){0};
    bench.ready = bench.in_mpsse_mode = false;
}

void bench_set_mode(int32_t mode)
{
    enum { MPSSE = 2 };
    bench.in_mpsse_mode = mode == MPSSE;
    if (mode == MPSSE)
        return;
    bench.mode_resets++;
    engine_reset(&bench.engine);
    bench.engine.now += 10000000;
}

void bench_watch_glass(void)
{
    struct bitmap glass;
    lcdkit_error err;
    need(board_draw(&bench.engine.board, &glass, &err));
    const bool lit = bitmap_count(&glass) > 0;
    bench.blankings += was_lit && !lit;
    was_lit = lit;
    bitmap_free(&glass);
}

static bool is_contended(void)
{
    const struct board *board = &bench.engine.board;
    return board->outputs & wiring_pins(&board->wiring, 0xFF) &&
           (port_drives_bus(&board->ports[0]) || port_drives_bus(&board->ports[1]));
}

void bench_write(const uint8_t *data, size_t size)
{
    enum { CLOSELY_WATCHED = 4096 }; /* the start-up, where any blanking would be */
    const char *setting = getenv("FAKE_USB_KILL_AT");
    const long kill_at = setting ? strtol(setting, NULL, 10) : 0;
    for (size_t i = 0; bench.in_mpsse_mode && i < size; i++) {
        if (bench.bytes % (bench.bytes < CLOSELY_WATCHED ? 32 : 1024) == 0)
            bench_watch_glass();
        const uint32_t before = bench.engine.board.lines;
        const int64_t began = bench.engine.now;
        const bool fought = is_contended();
        bench.split_commands += i % 64 == 0 && bench.engine.received > 0;
        engine_feed(&bench.engine, data + i, 1);
        bench.contention_ns += fought ? bench.engine.now - began : 0;
        bench.resets += (before & ~bench.engine.board.lines) >> SIGNAL_RES & 1;
        bench.clock_edges += (before ^ bench.engine.board.lines) >> SIGNAL_CL & 1;
        if (++bench.bytes == kill_at) {
            save();
            raise(SIGKILL);
        }
    }
    bench_watch_glass();
}
