#!/bin/sh
# A clock. The arguments go to lcdpush, as in: ./clock.sh -p wh2004a
# FORMAT is for date; try FORMAT=%H:%M ./clock.sh -p wh2004a --scale 4
# SCREENS=N ends it after N screens.
left=${SCREENS:--1}
while [ "$left" -ne 0 ]; do
    printf '%s\f' "$(date "+${FORMAT:-%H:%M:%S%n%a %d %b}")" || break
    left=$((left - 1))
    sleep 1
done | lcdpush stream --text --latest --align center --valign middle "$@"
