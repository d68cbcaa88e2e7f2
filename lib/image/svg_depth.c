/* librsvg draws by recursion, so a long chain of references would overflow its stack. */
#include "image/svg_checks.h"

#include <stdlib.h>
#include <string.h>

#include "core/bounds.h"
#include "core/buffer.h"
#include "image/xml_tags.h"

/* An element that has an id, or the whole drawing. */
struct element {
    struct slice id;
    size_t first_link, end_link;  /* those inside it */
    int32_t level, deepest_level; /* of itself in the file, and of its deepest element */
    int32_t depth;                /* with all that it refers to; 0 until it is known */
};

struct link {
    struct slice id;
    int32_t level;
};

struct graph {
    struct element *elements;
    struct link *links;
    size_t element_count, link_count;
    size_t open[MAX_SVG_DEPTH]; /* the elements that the walk is inside */
    size_t open_count;
};

static bool too_deep(lcdkit_error *err)
{
    return fail(err,
                "its elements and their references are nested deeper than the limit of %d; unlink "
                "its clones, or export it as PNG",
                MAX_SVG_DEPTH);
}

static bool add_link(struct graph *graph, const char *id, const char *end, int32_t level,
                     lcdkit_error *err)
{
    struct link *links = list_grow(graph->links, graph->link_count, sizeof *links, err);
    if (!links)
        return false;
    graph->links = links;
    links[graph->link_count++] =
        (struct link){{id, min_size(strcspn(id, "\"')&"), (size_t)(end - id))}, level};
    return true;
}

/* href="#a", and url(#a) in any attribute. A colour is taken too, but it is no element's id. */
static bool add_links(struct graph *graph, struct slice value, int32_t level, lcdkit_error *err)
{
    const char *end = value.start + value.length;
    bool ok = true;
    for (const char *at = value.start; ok && (at = memchr(at, '#', (size_t)(end - at))); at++)
        if (at == value.start || strchr("(\"';", at[-1]))
            ok = add_link(graph, at + 1, end, level, err);
    return ok;
}

static bool open_element(struct graph *graph, const struct xml_tag *tag, int32_t level,
                         lcdkit_error *err)
{
    struct element element = {{"", 0}, graph->link_count, .level = level, .deepest_level = level};
    struct xml_attribute attribute;
    for (const char *at = tag->attributes; xml_next_attribute(&at, tag, &attribute);) {
        const bool is_link = slice_is(attribute.name, "href")
                                 ? *attribute.value.start == '#'
                                 : slice_find(attribute.value, "url(") != NULL;
        if (slice_is(attribute.name, "id"))
            element.id = attribute.value;
        else if (is_link && !add_links(graph, attribute.value, level, err))
            return false;
    }
    if (element.id.length || level == 0) {
        struct element *elements =
            list_grow(graph->elements, graph->element_count, sizeof *elements, err);
        if (!elements)
            return false;
        graph->elements = elements;
        graph->open[graph->open_count++] = graph->element_count;
        elements[graph->element_count++] = element;
    }
    for (size_t i = 0; i < graph->open_count; i++) {
        struct element *around = &graph->elements[graph->open[i]];
        around->deepest_level = max32(around->deepest_level, level);
        around->end_link = graph->link_count;
    }
    return true;
}

static bool read_graph(const char *text, struct graph *graph, lcdkit_error *err)
{
    int32_t level = 0;
    for (struct xml_tag tag; xml_next_tag(&text, &tag);) {
        if (tag.opens && level == MAX_SVG_DEPTH)
            return too_deep(err);
        if (tag.opens && !open_element(graph, &tag, level++, err))
            return false;
        if (!tag.closes || level == 0)
            continue;
        level--;
        if (graph->open_count && graph->elements[graph->open[graph->open_count - 1]].level == level)
            graph->open_count--;
    }
    return true;
}

static int compare_ids(const void *a, const void *b)
{
    const struct slice *left = a, *right = b;
    if (left->length != right->length)
        return left->length < right->length ? -1 : 1;
    return memcmp(left->start, right->start, left->length);
}

/* `room` bounds this recursion too. librsvg notices a circle of references by itself. */
/* NOLINTNEXTLINE(misc-no-recursion) */
static int32_t depth_of(const struct graph *graph, struct element *element, int32_t room)
{
    if (element->depth || room <= 0)
        return element->depth ? element->depth : MAX_SVG_DEPTH + 1;
    element->depth = element->deepest_level - element->level + 1;
    for (size_t i = element->first_link; i < element->end_link && element->depth <= MAX_SVG_DEPTH;
         i++) {
        const struct link *link = &graph->links[i];
        struct element *other =
            bsearch(&link->id, graph->elements, graph->element_count, sizeof *other, compare_ids);
        if (other && other != element)
            element->depth = max32(element->depth, link->level - element->level + 1 +
                                                       depth_of(graph, other, room - 1));
    }
    return element->depth;
}

bool svg_check_depth(const char *text, lcdkit_error *err)
{
    struct graph graph = {0};
    bool ok = read_graph(text, &graph, err);
    if (ok && graph.link_count && graph.element_count) {
        struct element whole = graph.elements[0];
        qsort(graph.elements, graph.element_count, sizeof *graph.elements, compare_ids);
        ok = depth_of(&graph, &whole, MAX_SVG_DEPTH) <= MAX_SVG_DEPTH || too_deep(err);
    }
    free(graph.elements);
    free(graph.links);
    return ok;
}
