#!/bin/sh
# Load and memory of a Linux machine, on 4 lines of 20. Usage: ./monitor.sh -p wh2004a
# SCREENS=N ends it after N screens.

bar() { # percent
    i=0
    while [ "$i" -lt "$(($1 / 5))" ]; do
        printf '█'
        i=$((i + 1))
    done
}

left=${SCREENS:--1}
while [ "$left" -ne 0 ]; do
    read -r load _ </proc/loadavg
    memory=$(awk '/^MemTotal/ { all = $2 } /^MemAvailable/ { print int(100 - 100 * $2 / all) }' \
        /proc/meminfo)
    printf '%.20s\nload %s\nmemory %s%%\n%s\f' "$(uname -n)" "$load" "$memory" \
        "$(bar "$memory")" || break
    left=$((left - 1))
    sleep 1
done | lcdpush stream --text --latest --no-wrap "$@"
