# Builds the three demos for a 16 MHz ATmega328P. Needs gcc-avr, avr-libc and lcdconv.
LCDCONV ?= lcdconv
CC = avr-gcc
CFLAGS = -mmcu=atmega328p -DF_CPU=16000000UL -std=c11 -ffreestanding -Os \
         -Wall -Wextra -Wconversion -Werror -ffunction-sections -Wl,--gc-sections
GENERATED = pages_font.h pages_icon.h rows_font.h rows_logo.h greeting.h

all: demo_sed1520.elf demo_lc7981.elf demo_hd44780.elf

demo_%.elf: demo_%.c %.c lcd_font.c board_atmega328p.c $(GENERATED) %.h lcd_bus.h lcd_font.h
	$(CC) $(CFLAGS) -o $@ $(filter %.c,$^)

$(GENERATED) &: assets.lcd
	$(LCDCONV) batch assets.lcd --depfile assets.d
-include assets.d

clean:
	rm -f *.elf assets.d $(GENERATED)

.PHONY: all clean
