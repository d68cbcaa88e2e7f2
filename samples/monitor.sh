#!/bin/sh
# The state of a Linux machine, on the screens in monitor/. Usage: ./monitor.sh -p wh2004a [OPTION...]
# SCREENS=N ends it after N readings.

panel=${LCDKIT_PANEL:-wg12232a}
[ "${1:-}" != -p ] || { panel=$2 && shift 2; }
case $panel in
wg128128*) layout=wg128128a ;;
ssd1306* | sh1106*) layout=ssd1306 ;;
wh* | [0-9]* | hd44780*) layout=wh2004a ;;
*) layout=wg12232a ;;
esac

left=${SCREENS:--1} busy=0 idle=0
while [ "$left" -ne 0 ]; do
    read -r _ user nice system now_idle _ </proc/stat
    read -r load _ </proc/loadavg
    work=$((user + nice + system - busy)) rest=$((now_idle - idle))
    busy=$((busy + work)) idle=$now_idle left=$((left - 1))
    printf '%s\n' "host=$(uname -n)" "$(date '+hour=%H%nminute=%M')" "load=$load" \
        "cpu=$((100 * work / (work + rest + 1)))" \
        "memory=$(awk '/^MemTotal/ { all = $2 } /^MemAvailable/ { print 100 - 100 * $2 / all }' /proc/meminfo)" \
        "disk=$(df -P / | awk 'NR == 2 { print $5 + 0 }')" || break
    [ "$left" -eq 0 ] || sleep 1
done | lcdpush screen "$(dirname "$0")/monitor/$layout.lcd" -p "$panel" --expire 5 "$@"
