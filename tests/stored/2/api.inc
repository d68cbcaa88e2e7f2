/* What 1.1.0 added to the interface. */
#include <lcdkit/push.h>

lcdkit_status lcdkit_asset_from_strings(const lcdkit_options *options, const char *const *paths, size_t count, lcdkit_asset **asset, lcdkit_error *err);
lcdkit_status lcdkit_display_switch_off(lcdkit_display *display, lcdkit_error *err);
lcdkit_status lcdkit_display_describe(lcdkit_display *display, char **text, lcdkit_error *err);
