/* An asset as the bytes of a format. */
#ifndef CONVERT_ENCODE_H
#define CONVERT_ENCODE_H

#include "convert/asset.h"

/* emit(), and for a font that is too large, the size that would do. */
bool asset_emit(const lcdkit_asset *asset, struct emit_job *job, enum format format,
                lcdkit_error *err);

#endif
