/* What 1.3.0 added to the interface. */
#include <lcdkit/lcdkit.h>

lcdkit_status lcdkit_asset_from_firmware(const lcdkit_options *options, lcdkit_asset **asset, lcdkit_error *err);
lcdkit_status lcdkit_screen_load(const lcdkit_options *options, const char *path, lcdkit_screen **screen, lcdkit_error *err);
lcdkit_status lcdkit_screen_set(lcdkit_screen *screen, const char *name, const char *value, lcdkit_error *err);
lcdkit_status lcdkit_asset_from_screen(const lcdkit_screen *screen, lcdkit_asset **asset, lcdkit_error *err);
void lcdkit_screen_free(lcdkit_screen *screen);
