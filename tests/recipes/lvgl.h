// A mock of LVGL 9, or with -DLVGL_VERSION_MAJOR=8 of that version. C gets only the types.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifndef LVGL_VERSION_MAJOR
#define LVGL_VERSION_MAJOR 9
#endif
#define LVGL_VERSION_MINOR 3
#define LV_ATTRIBUTE_MEM_ALIGN
#define LV_ATTRIBUTE_LARGE_CONST

// Each version has only its own names and members, in the order of the real ones.
#if LVGL_VERSION_MAJOR >= 9
enum { LV_COLOR_FORMAT_I1 = 7, LV_IMAGE_HEADER_MAGIC = 0x19, LV_FONT_KERNING_NONE = 1 };
typedef struct {
    struct {
        uint8_t magic, cf;
        uint16_t flags, w, h, stride, reserved;
    } header;
    uint32_t data_size;
    const uint8_t *data;
    const void *reserved;
} lv_image_dsc_t, lv_img_dsc_t;
#else
enum { LV_IMG_CF_INDEXED_1BIT = 7 };
typedef struct {
    struct {
        uint32_t cf : 5, always_zero : 3, reserved : 2, w : 11, h : 11;
    } header;
    uint32_t data_size;
    const uint8_t *data;
} lv_img_dsc_t;
#endif

typedef struct {
    uint32_t bitmap_index : 20, adv_w : 12;
    uint8_t box_w, box_h;
    int8_t ofs_x, ofs_y;
} lv_font_fmt_txt_glyph_dsc_t;

enum { LV_FONT_SUBPX_NONE, LV_FONT_FMT_TXT_CMAP_FORMAT0_TINY, LV_FONT_FMT_TXT_CMAP_SPARSE_TINY };
typedef struct {
    uint32_t range_start;
    uint16_t range_length, glyph_id_start;
    const uint16_t *unicode_list;
    const void *glyph_id_ofs_list;
    uint16_t list_length;
    uint8_t type;
} lv_font_fmt_txt_cmap_t;

typedef struct {
    const uint8_t *glyph_bitmap;
    const lv_font_fmt_txt_glyph_dsc_t *glyph_dsc;
    const lv_font_fmt_txt_cmap_t *cmaps;
    const void *kern_dsc;
    uint16_t kern_scale, cmap_num, bpp, kern_classes, bitmap_format;
} lv_font_fmt_txt_dsc_t;

typedef struct {
    void (*get_glyph_dsc)(int), (*get_glyph_bitmap)(char);
#if LVGL_VERSION_MAJOR >= 9
    void (*release_glyph)(void);
#endif
    int16_t line_height, base_line;
    uint8_t subpx;
#if LVGL_VERSION_MAJOR >= 9
    uint8_t kerning, static_bitmap;
#endif
    int8_t underline_position, underline_thickness;
    const void *dsc, *fallback;
} lv_font_t;

void lv_font_get_glyph_dsc_fmt_txt(int), lv_font_get_bitmap_fmt_txt(char);

#ifdef __cplusplus
#include "lvgl_widgets.h"
#endif
