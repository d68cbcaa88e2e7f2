/* What a picture stands on, and how much of it is only margin. */
#ifndef DOTS_BACKGROUND_H
#define DOTS_BACKGROUND_H

#include "dots/colour.h"

struct background {
    enum { BACKGROUND_NONE, BACKGROUND_CLEAR, BACKGROUND_PLAIN } kind;
    struct colour colour; /* of a plain one */
    bool is_pure;         /* it has just that colour, as no sky or wall has */
};

/* From the edge of `area`. BACKGROUND_NONE if the picture runs out to most of that. */
struct background background_of(const struct raster *raster, struct rect area);
bool is_background(const struct raster *raster, size_t at, struct background background);
/* The box around all in `area` that is not its background; all zero if there is nothing. */
struct rect content_of(const struct raster *raster, struct rect area, struct background background);

#endif
