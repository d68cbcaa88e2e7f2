/* If you define LCDKIT_FLASH, define how a byte is read from there too. */
#ifndef LCDKIT_READ_BYTE
#if defined(__AVR__)
#include <avr/pgmspace.h>
#define LCDKIT_READ_BYTE(address) pgm_read_byte(address)
#elif defined(ESP8266)
#include <pgmspace.h>
#define LCDKIT_READ_BYTE(address) pgm_read_byte(address)
#else
#define LCDKIT_READ_BYTE(address) (*(address))
#endif
#endif
