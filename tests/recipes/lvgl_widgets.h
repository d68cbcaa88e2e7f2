// The objects of the mock of LVGL. They are drawn when the glass is printed, and black is driven.
#define print_glass print_dots
#include "dots.h"
#undef print_glass

void lv_font_get_glyph_dsc_fmt_txt(int)
{
}
void lv_font_get_bitmap_fmt_txt(char)
{
}

enum { LV_ANIM_REPEAT_INFINITE = 0xFFFF };

struct lv_obj_t {
    int x, y, line_space;
    const lv_img_dsc_t *image;
    const lv_font_t *font;
    char text[256];
    const void **frames;
    unsigned frame_count, duration_ms;
};

static struct Scene {
    lv_obj_t objects[4]; // The first is the screen.
    int count;
    uint8_t background;
    bool has_ascii_encoding;
    uint32_t waited_ms;
} scene;

// from_ram() needs a flash section.
extern const char some_flash PROGMEM = 0;

struct Display {
    Display()
    {
        scene = Scene();
    }
    void draw_background()
    {
        scene.background = 0xFF;
    }
};

inline void draw_image(const lv_obj_t &object)
{
    const auto header = from_ram(object.image)->header;
    const uint8_t *data = from_ram(object.image->data);
#if LVGL_VERSION_MAJOR >= 9
    assert(header.magic == LV_IMAGE_HEADER_MAGIC && header.cf == LV_COLOR_FORMAT_I1);
    const unsigned stride = header.stride;
#else
    assert(header.cf == LV_IMG_CF_INDEXED_1BIT);
    const unsigned stride = (header.w + 7) / 8;
#endif
    assert(object.image->data_size == 8 + stride * header.h);
    for (int y = 0; y < header.h; y++)
        for (int x = 0; x < header.w; x++) {
            const uint8_t *bgra = data + 4 * (data[8 + y * stride + x / 8] >> (7 - x % 8) & 1);
            if (bgra[3] == 255)
                glass.set(object.x + x, object.y + y, bgra[1] < 128);
        }
}

inline const lv_font_fmt_txt_glyph_dsc_t &find_glyph(const lv_font_fmt_txt_dsc_t &font,
                                                     uint32_t code)
{
    for (const auto *cmap = font.cmaps; cmap < font.cmaps + font.cmap_num; cmap++) {
        const uint32_t offset = code - cmap->range_start;
        if (offset >= cmap->range_length)
            continue;
        if (cmap->type == LV_FONT_FMT_TXT_CMAP_FORMAT0_TINY)
            return font.glyph_dsc[cmap->glyph_id_start + offset];
        for (int i = 0; i < cmap->list_length; i++)
            if (cmap->unicode_list[i] == offset)
                return font.glyph_dsc[cmap->glyph_id_start + i];
    }
    assert(!"LVGL would draw a box for a missing glyph");
    return *font.glyph_dsc;
}

inline void draw_label(const lv_obj_t &label)
{
    const auto &font = *(const lv_font_fmt_txt_dsc_t *)from_ram(label.font)->dsc;
    int pen = label.x, baseline = label.y + label.font->line_height - label.font->base_line;
    assert(font.bpp == 1);
    for (const char *text = label.text; *text;) {
        const uint32_t code = scene.has_ascii_encoding ? (uint8_t)*text++ : next_utf8(text);
        if (code == '\n') {
            pen = label.x;
            baseline += label.font->line_height + label.line_space;
            continue;
        }
        const auto &glyph = find_glyph(font, code);
        for (int i = 0; i < glyph.box_w * glyph.box_h; i++)
            if (font.glyph_bitmap[glyph.bitmap_index + i / 8] << i % 8 & 0x80)
                glass.set(pen + glyph.ofs_x + i % glyph.box_w,
                          baseline - glyph.ofs_y - glyph.box_h + i / glyph.box_w, true);
        pen += (glyph.adv_w + 8) / 16;
    }
}

inline void print_scene()
{
    glass.fill(scene.background);
    for (const lv_obj_t &object : scene.objects)
        if (object.image)
            draw_image(object);
        else if (object.font)
            draw_label(object);
    print_dots();
}

// Prints what has been shown while LVGL ran, as delay() does.
inline void end_wait()
{
    if (!scene.waited_ms)
        return;
    print_scene();
    printf(":%u ", scene.waited_ms);
    scene.waited_ms = 0;
}

void print_glass()
{
    end_wait();
    print_scene();
}

inline void lv_timer_handler()
{
    scene.waited_ms++;
}
inline uint32_t lv_tick_get()
{
    return scene.waited_ms;
}
inline uint32_t lv_tick_elaps(uint32_t start)
{
    return scene.waited_ms - start;
}

inline lv_obj_t *lv_scr_act()
{
    return scene.objects;
}
inline lv_obj_t *lv_img_create(const lv_obj_t *parent)
{
    lv_obj_t *object = &scene.objects[++scene.count];
    object->x = parent->x, object->y = parent->y;
    return object;
}
#define lv_label_create lv_img_create
#define lv_animimg_create lv_img_create
inline void lv_obj_set_pos(lv_obj_t *object, int16_t x, int16_t y)
{
    object->x = x, object->y = y;
}
inline void lv_obj_invalidate(const lv_obj_t *)
{
}
inline void lv_img_set_src(lv_obj_t *object, const void *image)
{
    end_wait();
    object->image = (const lv_img_dsc_t *)image;
}

inline void lv_obj_set_style_text_font(lv_obj_t *object, const lv_font_t *font, int)
{
    object->font = font;
}
inline void lv_obj_set_style_text_line_space(lv_obj_t *object, int space, int)
{
    object->line_space = space;
}
inline void lv_label_set_text(lv_obj_t *label, const char *text)
{
    strcpy(label->text, from_ram(text));
}
#define lv_label_set_text_static lv_label_set_text

inline void lv_animimg_set_src(lv_obj_t *object, const void *frames[], uint8_t count)
{
    object->frames = frames, object->frame_count = count;
}
inline void lv_animimg_set_duration(lv_obj_t *object, uint32_t ms)
{
    object->duration_ms = ms;
}
inline void lv_animimg_set_repeat_count(lv_obj_t *, uint16_t)
{
}
// It plays the animation once.
inline void lv_animimg_start(lv_obj_t *object)
{
    for (unsigned i = 0; i < object->frame_count; i++) {
        lv_img_set_src(object, from_ram(object->frames)[i]);
        scene.waited_ms = object->duration_ms / object->frame_count;
    }
}
