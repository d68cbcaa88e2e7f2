/* What the strings of an FT232H say about the board that it is on. */
#ifndef BUS_USB_NAMES_H
#define BUS_USB_NAMES_H

enum board_kind { BOARD_PLAIN, BOARD_INSTRUMENT, BOARD_UNFAMILIAR };

/* Either string may be empty. */
enum board_kind board_kind_of(const char *maker, const char *product);

#endif
