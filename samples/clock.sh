#!/bin/sh
# A clock. The arguments go to lcdpush, as in: ./clock.sh -p wh2004a
# SCREENS=N ends it after N screens.
left=${SCREENS:--1}
while [ "$left" -ne 0 ]; do
    printf '%s\f' "$(date '+%H:%M:%S%n%a %d %b')" || break
    left=$((left - 1))
    sleep 1
done | lcdpush stream --text --latest --align center --valign middle "$@"
