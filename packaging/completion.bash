# shellcheck shell=bash
# Completion for lcdconv and lcdpush. It reads their --help, so it cannot fall out of step.

_lcdkit() {
    local program=$1 current=$2 previous=$3 commands command=image word help words=
    commands=$("$program" --help | sed -n '/^Commands/,/^$/s/^  \([a-z]*\) .*/\1/p')
    for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        if grep -qxF -e "$word" <<<"$commands"; then
            command=$word
            commands=
            break
        fi
    done
    # A long list of choices goes on in a line that begins with a bar.
    help=$("$program" "$command" --help | sed -n '/^Usage/,$p' | sed -e :a -e '$!N;s/\n *|/|/;ta' -e 'P;D')

    if [[ $previous == -p || $previous == --panel ]]; then
        words=$(lcdconv panels | sed -n '2,/^$/s/  .*//p' | tr -d ,)
    elif [[ $previous == -d || $previous == --device ]]; then
        words=sim
    elif [[ $current == -* ]]; then
        words="$(grep -o -e '--[a-z-]*' <<<"$help") --help"
    elif [[ $previous =~ ^--?[a-z-]+$ ]]; then
        words=$(sed -nE "s/.* $previous(, --[a-z]+)? ([a-z0-9-]+\|[a-z0-9|-]+).*/\2/p" <<<"$help")
    elif [[ -n $commands ]]; then
        words=$commands
    else
        words=$(sed -n '1s/.* \([a-z]*|[a-z|]*\)$/\1/p' <<<"$help")
    fi
    mapfile -t COMPREPLY < <(compgen -W "${words//|/ }" -- "$current")
    # The default command takes a file where the name of a command could stand.
    if [[ -n $commands && $words == "$commands" && ${#COMPREPLY[@]} -gt 0 ]]; then
        compopt -o filenames 2>/dev/null
        mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -f -- "$current")
    fi
}

complete -o default -F _lcdkit lcdconv lcdpush
