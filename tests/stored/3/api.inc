/* What 1.2.0 added to the interface. */
#include <lcdkit/push.h>

const char *lcdkit_asset_frame_name(const lcdkit_asset *asset, size_t frame);
bool lcdkit_asset_frame_size(const lcdkit_asset *asset, size_t frame, int32_t *width, int32_t *height);
lcdkit_status lcdkit_asset_frame_bytes(const lcdkit_asset *asset, size_t frame, uint8_t **data, size_t *size, lcdkit_error *err);
const uint8_t *lcdkit_asset_frame_cgram(const lcdkit_asset *asset, size_t frame);
