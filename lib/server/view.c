#include "server/view.h"

#include <string.h>

#include "cells/big_digits.h"
#include "server/icons.h"

/* In ticks: half a period of the heart and of a drawn cursor, and a period of the backlight. */
enum { BEAT_TICKS = 4, BLINK_TICKS = 16, FLASH_TICKS = 4, DARK_TICKS = 2 };

/* The screen or the frame in hand. */
struct pane {
    struct view *view;
    const struct cell_screen *shape;
    int64_t began_at, tick;
    struct rect area; /* where its own cells lie on the grid, after scrolling */
    struct rect clip; /* the part of the grid that shows it */
};

/* Counts steps of this many ticks, and makes sure that the next one is drawn. */
static int64_t count_steps(const struct pane *pane, int32_t ticks)
{
    const int64_t steps = pane->tick / ticks, next = pane->began_at + (steps + 1) * ticks * TICK_MS;
    if (next < pane->view->changes_at)
        pane->view->changes_at = next;
    return steps;
}

/* One of `count` positions, which start again after the last. */
static int32_t circling(const struct pane *pane, int32_t speed, int32_t count)
{
    if (speed == 0 || count <= 1)
        return 0;
    return (int32_t)(count_steps(pane, max32(speed, 1)) * max32(-speed, 1) % count);
}

/* One of `count` positions, which run to the end and back. */
static int32_t bouncing(const struct pane *pane, int32_t speed, int32_t count)
{
    if (speed == 0 || count <= 1)
        return 0;
    const int32_t stride = max32(-speed, 1), one_way = max32(count / stride, 1);
    const int64_t steps = count_steps(pane, max32(speed, 1));
    const int32_t position = (int32_t)(steps % one_way) * stride;
    return steps / one_way % 2 ? count - 1 - position : position;
}

/* The coordinates are those of the pane. */
static void put(const struct pane *pane, int32_t x, int32_t y, struct view_cell cell)
{
    const struct rect clip = pane->clip;
    x += pane->area.x;
    y += pane->area.y;
    if (x >= clip.x && x < clip.x + clip.width && y >= clip.y && y < clip.y + clip.height)
        pane->view->cells[y * pane->shape->columns + x] = cell;
}

static void put_character(const struct pane *pane, int32_t x, int32_t y, uint32_t code)
{
    put(pane, x, y,
        code == ' ' ? (struct view_cell){0}
                    : (struct view_cell){.value = code, .kind = VIEW_CHARACTER});
}

static void put_icon(const struct pane *pane, int32_t x, int32_t y, int32_t icon)
{
    put(pane, x, y, (struct view_cell){.value = (uint32_t)icon, .kind = VIEW_ICON});
}

static int32_t length_of(const struct codes *text)
{
    return (int32_t)text->count;
}

/* At most `room` cells of the text, from the one at `first` on. */
static void put_text(const struct pane *pane, int32_t x, int32_t y, const struct codes *text,
                     int32_t first, int32_t room)
{
    for (int32_t i = 0; i < min32(room, length_of(text) - first); i++)
        put_character(pane, x + i, y, text->items[first + i]);
}

/* Only the cells in sight are visited, since a client may give any length. */
static void put_bar(const struct pane *pane, int32_t x, int32_t y, int32_t dots, bool is_upright)
{
    const struct rect clip = pane->clip;
    const int32_t step = is_upright ? pane->shape->cell_height : pane->shape->cell_width,
                  first = is_upright ? pane->area.y + y - (clip.y + clip.height - 1)
                                     : clip.x - (pane->area.x + x),
                  end =
                      min32(first + (is_upright ? clip.height : clip.width), divide_up(dots, step));
    for (int32_t i = max32(first, 0); i < end; i++)
        put(pane, is_upright ? x : x + i, is_upright ? y - i : y,
            (struct view_cell){.value = (uint32_t)min32(dots - i * step, step),
                               .kind = is_upright ? VIEW_VBAR : VIEW_HBAR});
}

static void put_pbar(const struct pane *pane, const struct widget *widget)
{
    enum { WHOLE = 1000 };
    const struct rect box = widget->box;
    const int32_t before = length_of(&widget->text), after = length_of(&widget->end_text);
    const int64_t room = (int64_t)(box.width - before - after) * pane->shape->cell_width;
    if (room < 0)
        return;
    const int64_t dots = (room * clamp32(widget->value, 0, WHOLE) + WHOLE / 2) / WHOLE;
    put_text(pane, box.x, box.y, &widget->text, 0, before);
    put_bar(pane, box.x + before, box.y, (int32_t)(dots < INT32_MAX / 2 ? dots : INT32_MAX / 2),
            false);
    put_text(pane, box.x + box.width - after, box.y, &widget->end_text, 0, after);
}

/* Two blocks, the text between spaces, and blocks to the end. A long text rests at each end. */
static void put_title(const struct pane *pane, const struct codes *text)
{
    enum { MARGIN = 3 };
    const struct rect clip = pane->clip;
    const int32_t width = min32(pane->area.width, clip.x + clip.width - pane->area.x),
                  margin = width > 2 * MARGIN + 1 ? MARGIN : 0, length = length_of(text),
                  room = min32(width - 2 * margin, length), excess = length - room;
    int32_t first = 0;
    if (excess > 0 && room > 0) {
        const int64_t steps = count_steps(pane, 1);
        const int32_t moved = max32((int32_t)(steps % length) - room, 0);
        first = steps / length % 2 ? excess - moved : moved;
    }
    for (int32_t x = max32(clip.x - pane->area.x, 0); margin && x < width; x++) {
        if (x < margin - 1 || x > margin + room)
            put_icon(pane, x, 0, ICON_BLOCK);
    }
    put_text(pane, margin, 0, text, first, room);
}

static void put_scroller(const struct pane *pane, const struct widget *widget)
{
    const struct rect box = widget->box;
    const struct codes *text = &widget->text;
    const int32_t length = length_of(text);
    if (box.width <= 0)
        return;
    if (length <= box.width) {
        put_text(pane, box.x, box.y, text, 0, length);
    } else if (widget->direction == 'h') {
        put_text(pane, box.x, box.y, text, bouncing(pane, widget->speed, length - box.width + 1),
                 box.width);
    } else if (widget->direction == 'v') {
        const int32_t lines = divide_up(length, box.width), rows = clamp32(box.height, 1, lines),
                      first = bouncing(pane, widget->speed, lines - rows + 1);
        for (int32_t row = 0; row < rows; row++)
            put_text(pane, box.x, box.y + row, text, (first + row) * box.width, box.width);
    } else {
        /* A marquee is a ring of a gap and the text. */
        const int32_t gap = box.width / 2, first = circling(pane, widget->speed, gap + length);
        for (int32_t i = 0; i < box.width; i++) {
            const int32_t at = (first + i) % (gap + length);
            put_character(pane, box.x + i, box.y, at < gap ? ' ' : text->items[at - gap]);
        }
    }
}

int32_t view_digit_rows(const struct cell_screen *shape)
{
    return min32(shape->rows, LARGEST_BIG);
}

static void put_digit(const struct pane *pane, int32_t x, int32_t digit)
{
    const int32_t rows = view_digit_rows(pane->shape),
                  top = max32(min32(pane->area.height, pane->shape->rows) - rows, 0) / 2;
    if (digit > BIG_COLON)
        return;
    for (int32_t row = 0; row < rows; row++)
        for (int32_t column = 0; column < (digit == BIG_COLON ? 1 : BIG_COLUMNS); column++)
            put(pane, x + column, top + row,
                (struct view_cell){(uint32_t)digit, VIEW_DIGIT, (uint8_t)column, (uint8_t)row});
}

static struct pane pane_of_frame(const struct pane *outer, const struct widget *frame)
{
    const struct rect box = frame->box, clip = outer->clip;
    const int32_t x = outer->area.x + box.x, y = outer->area.y + box.y, left = max32(x, clip.x),
                  top = max32(y, clip.y);
    struct pane pane = *outer;
    pane.area = (struct rect){x, y, frame->inner_width, frame->inner_height};
    pane.clip = (struct rect){left, top, min32(x + box.width, clip.x + clip.width) - left,
                              min32(y + box.height, clip.y + clip.height) - top};
    if (frame->direction == 'h')
        pane.area.x -= circling(outer, frame->speed, frame->inner_width - box.width + 1);
    else
        pane.area.y -= circling(outer, frame->speed, frame->inner_height - box.height + 1);
    return pane;
}

/* NOLINTNEXTLINE(misc-no-recursion): MOST_FRAME_DEPTH bounds it */
static void put_widgets(const struct pane *pane, const struct widget *widget)
{
    for (; widget; widget = widget->next) {
        const struct rect box = widget->box;
        /* Clients hide a widget by giving it the column or the row 0. */
        if (!widget->is_set || box.x < 0 || box.y < 0)
            continue;
        switch (widget->kind) {
        case WIDGET_STRING:
            put_text(pane, box.x, box.y, &widget->text, 0, length_of(&widget->text));
            break;
        case WIDGET_TITLE:
            put_title(pane, &widget->text);
            break;
        case WIDGET_HBAR:
        case WIDGET_VBAR:
            put_bar(pane, box.x, box.y, widget->value, widget->kind == WIDGET_VBAR);
            break;
        case WIDGET_PBAR:
            put_pbar(pane, widget);
            break;
        case WIDGET_ICON:
            put_icon(pane, box.x, box.y, widget->value);
            break;
        case WIDGET_SCROLLER:
            put_scroller(pane, widget);
            break;
        case WIDGET_FRAME: {
            const struct pane inner = pane_of_frame(pane, widget);
            put_widgets(&inner, widget->children);
            break;
        }
        case WIDGET_NUM:
            put_digit(pane, box.x, widget->value);
            break;
        }
    }
}

static bool is_lit(const struct pane *pane, const struct client_screen *screen)
{
    const enum light light = screen->light == LIGHT_OPEN ? screen->client->light : screen->light;
    if (light != LIGHT_BLINK && light != LIGHT_FLASH)
        return light != LIGHT_OFF;
    const int32_t steps = (light == LIGHT_BLINK ? BLINK_TICKS : FLASH_TICKS) / DARK_TICKS;
    return count_steps(pane, DARK_TICKS) % steps != steps - 1;
}

/* A character display makes its cursor blink by itself. */
static void place_cursor(const struct pane *pane, const struct client_screen *screen, bool in_cells)
{
    if (screen->cursor == CURSOR_NONE || screen->cursor_column >= pane->shape->columns ||
        screen->cursor_row >= pane->shape->rows)
        return;
    if (!in_cells && screen->cursor != CURSOR_LINE && count_steps(pane, BEAT_TICKS) % 2)
        return;
    pane->view->cursor = screen->cursor;
    pane->view->cursor_column = screen->cursor_column;
    pane->view->cursor_row = screen->cursor_row;
}

void view_compose(struct view *view, const struct server *server, int64_t now)
{
    const struct cell_screen *shape = &server->lettering->shape;
    const struct client_screen *screen = server->shown;
    *view = (struct view){.cells = view->cells, .is_lit = true, .changes_at = NEVER};
    memset(view->cells, 0, area_of(shape->columns, shape->rows) * sizeof *view->cells);
    if (!screen)
        return;
    const struct rect whole = {0, 0, shape->columns, shape->rows};
    const struct pane grid = {view,  shape, server->shown_at, (now - server->shown_at) / TICK_MS,
                              whole, whole};
    /* A screen that is higher than the panel scrolls through its rows during its turn. */
    const struct pane pane = pane_of_frame(
        &grid, &(struct widget){.box = whole,
                                .inner_width = screen->width,
                                .inner_height = screen->height,
                                .speed = max32(screen->duration / screen->height, 1)});
    put_widgets(&pane, screen->widgets);
    if (screen->has_heartbeat)
        put_icon(&grid, shape->columns - 1, 0,
                 count_steps(&grid, BEAT_TICKS) % 2 ? ICON_HEART_OPEN : ICON_HEART_FILLED);
    place_cursor(&grid, screen, server->lettering->in_cells);
    view->is_lit = is_lit(&grid, screen);
}
