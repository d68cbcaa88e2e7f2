/* The parts and holes of a shape, and whether its dots have the same. */
#ifndef LCDKIT_DOTS_TOPOLOGY_H
#define LCDKIT_DOTS_TOPOLOGY_H

#include "dots/axis_fit.h"

/* A point deep inside one part or one hole. */
struct landmark {
    int32_t position[AXES];
    bool is_ink;
    int32_t size, depth;
    struct rect box;
    bool is_lone_dot; /* it is round or square, and so small that the threshold may miss it */
};

/* End with topology_free(). */
struct topology {
    struct landmark *landmarks;
    size_t count;
    int32_t *groups;  /* room for the dots and a border round them */
    uint8_t *claimed; /* the same */
};

/* Parts and holes of less than half a dot do not count, unless they are lone dots. */
bool topology_find(const struct shape *shape, struct topology *topology, lcdkit_error *err);

/* The dots of one fit, row by row, inside a border of one dot of paper. */
struct fitted_dots {
    const struct axis_fit *fits[AXES];
    int32_t width, height, stride;
    int16_t *coverage;
    uint8_t *ink;
};

/* The number of parts and holes that are missing, joined or new. */
int32_t topology_faults(const struct topology *topology, const struct fitted_dots *dots);
/* Whether a part of about one dot is missing, or has joined another part. */
bool topology_loses_dot(const struct topology *topology, const struct fitted_dots *dots,
                        int32_t fineness);

enum { NEAR_DOTS = 4 };
struct dot {
    int32_t x, y;
};
/* Gives the dots whose middles lie round a point of the shape, the nearest first, and returns
 * their number. */
size_t dots_near(const struct fitted_dots *dots, const int32_t position[AXES],
                 struct dot near[NEAR_DOTS]);
/* Gives a dot and its mirror images this colour. What lies outside the picture is ignored. */
void set_dot(struct fitted_dots *dots, int32_t x, int32_t y, bool ink);
/* Whether turning this dot over leaves the parts and holes as they are. */
bool is_simple_dot(const struct fitted_dots *dots, int32_t index);
void topology_free(struct topology *topology);

static inline int32_t fitted_index(const struct fitted_dots *dots, int32_t x, int32_t y)
{
    return (y + 1) * dots->stride + x + 1;
}

#endif
