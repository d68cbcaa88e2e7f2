/* Define LCDKIT_FLASH first to place the data yourself. */
#ifndef LCDKIT_FLASH
#if defined(__AVR__)
#include <avr/pgmspace.h>
#define LCDKIT_FLASH PROGMEM
#elif defined(ESP8266)
#include <pgmspace.h>
#define LCDKIT_FLASH PROGMEM
#else
#define LCDKIT_FLASH
#endif
#endif
