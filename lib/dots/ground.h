/* What a picture stands on, and how much of it is only margin. */
#ifndef DOTS_GROUND_H
#define DOTS_GROUND_H

#include "dots/colour.h"

struct ground {
    enum { GROUND_NONE, GROUND_CLEAR, GROUND_PLAIN } kind;
    struct colour colour; /* of a plain one */
    bool is_pure;         /* it has just that colour, as no sky or wall has */
};

/* From the edge of `area`. GROUND_NONE if the picture runs out to most of that. */
struct ground ground_of(const struct raster *raster, struct rect area);
bool is_ground(const struct raster *raster, size_t at, struct ground ground);
/* The box around all in `area` that is not its ground; all zero if there is nothing. */
struct rect content_of(const struct raster *raster, struct rect area, struct ground ground);

#endif
