/* What every header for LiquidCrystal needs. emit/source_part.h says how it gets there. */
#include <stdint.h>

#include "firmware/flash_read.h"

/* --- support --- */
#ifndef LCDKIT_LIQUIDCRYSTAL
#define LCDKIT_LIQUIDCRYSTAL
#ifdef ARDUINO
#include <Arduino.h>
#else
class __FlashStringHelper;
#endif

template <class T> inline T lcdkit_read_flash(const T *address)
{
    T value;
    for (unsigned i = 0; i < sizeof(T); i++)
        reinterpret_cast<uint8_t *>(&value)[i] =
            LCDKIT_READ_BYTE(reinterpret_cast<const uint8_t *>(address) + i);
    return value;
}

struct lcdkit_text_table {
    const char *const *texts;
    const __FlashStringHelper *operator[](unsigned index) const
    {
        return reinterpret_cast<const __FlashStringHelper *>(lcdkit_read_flash(texts + index));
    }
};

/* After createChar(), text would go on into CGRAM until the cursor is set. */
template <class Lcd> auto lcdkit_leave_cgram(Lcd &lcd, int) -> decltype(lcd.setCursor(0, 0), void())
{
    lcd.setCursor(0, 0);
}
template <class Lcd> void lcdkit_leave_cgram(Lcd &, long)
{
}

template <class Lcd> void lcdkit_load_glyphs(Lcd &lcd, const uint8_t *cgram, uint8_t count)
{
    for (uint8_t slot = 0; slot < count; slot++) {
        uint8_t rows[8];
        for (uint8_t &row : rows)
            row = lcdkit_read_flash(cgram++);
        lcd.createChar(slot, rows);
    }
    lcdkit_leave_cgram(lcd, 0);
}
#endif
