#include "dots/plan.h"

#include "dots/tone.h"

struct picture_options picture_defaults(void)
{
    return (struct picture_options){
        .viewport.dot_aspect = 1, .background = UNSET, .threshold = UNSET, .gamma = 1.3};
}

struct orientation orientation_of(const struct picture_options *options)
{
    const int32_t turns = options->quarter_turns;
    return (struct orientation){
        .transpose = turns % 2,
        .mirror_x = (turns == 1 || turns == 2) != options->flip_x,
        .mirror_y = (turns >= 2) != options->flip_y,
    };
}

struct plan plan_region(const struct picture_options *options, struct rect region)
{
    const bool turned = orientation_of(options).transpose;
    const struct placement placement =
        place_picture(turned ? region.height : region.width, turned ? region.width : region.height,
                      options->fit, options->viewport);
    const double width = region.width * (turned ? placement.used_y : placement.used_x);
    const double height = region.height * (turned ? placement.used_x : placement.used_y);
    return (struct plan){
        .placement = placement,
        .window = {region.x + (region.width - width) / 2, region.y + (region.height - height) / 2,
                   width, height},
        .width = turned ? placement.area.height : placement.area.width,
        .height = turned ? placement.area.width : placement.area.height,
    };
}

uint8_t threshold_of(const struct picture_options *options, const struct raster *gray)
{
    if (options->threshold == THRESHOLD_AUTO)
        return find_threshold(gray);
    return (uint8_t)(options->threshold == UNSET ? 128 : options->threshold);
}
