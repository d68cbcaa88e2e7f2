#include "server/protocol.h"

#include <string.h>

#include "fuzz/fuzz.h"
#include "server/paint.h"
#include "server/schedule.h"

static void check_replies(struct client *client)
{
    const struct buffer *unsent = &client->unsent;
    REQUIRE(unsent->size == 0 || unsent->data[unsent->size - 1] == '\n');
    for (size_t i = 0; i < unsent->size; i++)
        REQUIRE(unsent->data[i] >= ' ' || unsent->data[i] == '\n');
    REQUIRE(client->line.size <= MOST_LINE_BYTES);
    buffer_truncate(&client->unsent, 0);
}

static void draw(struct server *server, int64_t now)
{
    const struct cell_screen *shape = &server->lettering->shape;
    struct view view = {.cells = calloc(area_of(shape->columns, shape->rows), sizeof *view.cells)};
    lcdkit_asset *asset;
    lcdkit_error err;
    REQUIRE(schedule_screens(server, now) > now);
    view_compose(&view, server, now);
    REQUIRE(view.changes_at > now);
    REQUIRE(paint_view(server->lettering, &view, &asset, &err));
    lcdkit_asset_free(asset);
    free(view.cells);
}

/* The length of the input chooses the panel. At a form feed, time passes and the other client
 * speaks. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const panels[] = {"wh2004a", "hd44780:8x1", "wg12232a", "wg128128a"};
    const size_t choice = size % COUNT_OF(panels);
    lcdkit_options *options;
    lcdkit_error err;
    struct lettering lettering;
    REQUIRE(lcdkit_options_new(&options, &err) == LCDKIT_OK &&
            lcdkit_options_set(options, "panel", panels[choice], &err) == LCDKIT_OK &&
            (choice != 3 || lcdkit_options_set(options, "mode", "char", &err) == LCDKIT_OK));
    lcdkit_options_on_note(options, fuzz_check_message, NULL);
    REQUIRE(lettering_open(&lettering, options, &err));
    struct server server = {.lettering = &lettering, .notes = &options->notes};
    for (size_t start = 0, turn = 0; start < size; turn++) {
        const uint8_t *feed = memchr(data + start, '\f', size - start);
        const size_t end = feed ? (size_t)(feed - data) : size;
        struct client *client = &server.clients[turn % 2];
        protocol_receive(&server, client, data + start, end - start);
        draw(&server, (int64_t)(end * TICK_MS));
        check_replies(client);
        if (client->has_left)
            client_remove(&server, client);
        start = end + 1;
    }
    server_free(&server);
    lettering_close(&lettering);
    lcdkit_options_free(options);
    return 0;
}
