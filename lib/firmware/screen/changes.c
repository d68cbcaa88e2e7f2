#include "firmware/screen/changes.h"

LCDKIT_FUNCTION bool lcdkit_slot_differs(const uint8_t *now, const uint8_t *before, uint8_t offset,
                                         uint8_t size)
{
    bool is_used = false, differs = before == NULL;
    for (; size > 0; size--, offset++) {
        is_used = is_used || now[offset] != 0;
        differs = differs || now[offset] != before[offset];
    }
    return is_used && differs;
}

LCDKIT_FUNCTION uint16_t lcdkit_count_changes(const uint8_t *now, const uint8_t *before,
                                              uint16_t offset, uint16_t end)
{
    uint16_t at = offset;
    while (at < end && (!before || now[at] != before[at]))
        at++;
    return (uint16_t)(at - offset);
}
