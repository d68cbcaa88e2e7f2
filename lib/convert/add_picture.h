/* The one way from pixels to the frames of an asset, for files, memory and streams alike. */
#ifndef LCDKIT_CONVERT_ADD_PICTURE_H
#define LCDKIT_CONVERT_ADD_PICTURE_H

#include "convert/asset.h"

/* The picture options, aimed at the panel or size that the options name. */
struct picture_options picture_options_for(const lcdkit_options *options);
/* Moves the frames of a finished picture into a new sequence. Its notes must be set. */
bool asset_add_picture(lcdkit_asset *asset, struct picture *picture, const char *name,
                       lcdkit_error *err);
/* The same for a grey frame that comes from no file. `picture` is left without frames. */
bool asset_add_pixels(lcdkit_asset *asset, struct picture *picture, struct raster *pixels,
                      lcdkit_error *err);
/* Cuts the dots of each frame into the glyphs of the panel, and reports what CGRAM cannot hold. */
bool sequence_make_cells(const lcdkit_options *options, struct sequence *sequence,
                         const struct notes *notes, lcdkit_error *err);

#endif
