/* What a picture's lightness values say about it, and corrections that follow from them. */
#ifndef DOTS_TONE_H
#define DOTS_TONE_H

#include "core/bitmap.h"
#include "image/raster.h"

struct tones {
    bool line_art;      /* flat areas and edges: it looks best cut at `threshold`, not dithered */
    bool two_tones;     /* line art with no fills but its ink */
    bool uniform;       /* all one value */
    uint8_t paper, ink; /* the commonest value, and that of the strokes on it */
    uint8_t threshold;
};

struct tones tones_measure(const struct raster *gray, struct rect area);

/* Whether most lines of a drawing became grey when it was scaled down, as a fine texture does. */
bool tones_have_melted(const struct raster *reduced, struct tones tones);

/* Darkens to full ink the middle of each stroke that reduction left too faint to pass. */
bool keep_thin_lines(struct raster *reduced, struct tones tones, lcdkit_error *err);

/* The threshold that best splits the values into two groups (Otsu's method). */
uint8_t find_threshold(const struct raster *gray);

/* Whether nearly all values are far above or far below the middle of their range. */
bool has_two_levels(const struct raster *gray);

/* Spreads the values from black to white; with `only_if_flat`, only when they span little. */
bool stretch_levels(struct raster *gray, bool only_if_flat);

#endif
