# Builds the demos for a 16 MHz ATmega328P. Needs gcc-avr, avr-libc and lcdconv.
LCDCONV ?= lcdconv
CC = avr-gcc
CFLAGS = -mmcu=atmega328p -DF_CPU=16000000UL -std=c11 -ffreestanding -Os \
         -Wall -Wextra -Wconversion -Werror -ffunction-sections -Wl,--gc-sections
DRIVERS = sed1520.c lc7981.c hd44780.c lcd_font.c lcd_unpack.c
GENERATED = pages_font.h pages_icon.h rows_font.h rows_logo.h rows_animation.h greeting.h menu.h \
            list.h

all: $(patsubst %.c,%.elf,$(wildcard demo_*.c))

%.elf: %.c board_atmega328p.c $(DRIVERS) $(DRIVERS:.c=.h) lcd_bus.h $(GENERATED)
	$(CC) $(CFLAGS) -o $@ $(filter %.c,$^)

$(GENERATED) &: assets.lcd
	$(LCDCONV) batch assets.lcd --depfile assets.d
	touch $(GENERATED)
-include assets.d

clean:
	rm -f *.elf assets.d $(GENERATED)

.PHONY: all clean
