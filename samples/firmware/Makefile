# Builds the programs for a 16 MHz ATmega328P. Needs gcc-avr, avr-libc and lcdconv.
# Each panel gets a folder in build/, with its own library and headers. To build only one program:
#     make build/wg12232a/instrument.elf
LCDCONV ?= lcdconv
CC = avr-gcc
CFLAGS = -mmcu=atmega328p -DF_CPU=16000000UL -std=c11 -Os -flto -Wl,--gc-sections \
         -Wall -Wextra -Wconversion -Werror
GRAPHIC_PANELS = wg12232a wg12232e mc122032c6w wg128128a

all: $(GRAPHIC_PANELS:%=build/%/instrument.elf) build/wg12232a/languages.elf \
     build/wg12232a/thermostat.elf \
     build/wg128128a/animation.elf build/wh2004a/menu.elf build/wh2004a/scroll.elf

build/wg12232e/%.elf: BOARD_FLAGS = -DBOARD_MAKES_CLOCK

BOARD = board_atmega328p.c build/%/lcd.h
LINK = $(CC) $(CFLAGS) $(BOARD_FLAGS) -I$(@D) -o $@ $(filter %.c,$^)
CONVERT = mkdir -p $(@D) && $(LCDCONV) -p $* -o $@

build/%/instrument.elf: instrument.c $(BOARD) build/%/icon.h build/%/small.h build/%/big.h
	$(LINK)
build/%/languages.elf: languages.c $(BOARD) build/%/texts.h
	$(LINK)
build/%/animation.elf: animation.c $(BOARD) build/%/spinner.h
	$(LINK)
build/%/menu.elf: menu.c $(BOARD) build/%/texts.h
	$(LINK)
build/%/scroll.elf: scroll.c $(BOARD) build/%/list.h
	$(LINK)
build/%/thermostat.elf: thermostat.c $(BOARD) build/%/ui.h
	$(LINK)

build/%/lcd.h:
	$(CONVERT) firmware
build/%/icon.h: ../heart.png
	$(CONVERT) $< --size 16x16 --name icon
build/%/small.h:
	$(CONVERT) font --range ascii --chars öß --name small
build/%/big.h:
	$(CONVERT) font --scale 2 --chars 0123456789.- --name big
build/%/spinner.h: ../spinner.png
	$(CONVERT) $< --tile 16x16 --fit contain --compress
build/%/texts.h: ../pl.txt ../ru.txt
	$(CONVERT) strings $^ --for lcdkit
build/%/list.h: ../pl.txt ../ru.txt
	$(CONVERT) strings $^ --cgram runtime
build/%/ui.h: ../screens/thermostat.lcd ../screens/thermostat.csv $(wildcard ../screens/icons/*)
	$(CONVERT) screen $< --name ui --strict

clean:
	rm -rf build

.PHONY: all clean
.SECONDARY:
