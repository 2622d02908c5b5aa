#!/bin/bash
# The manual is true: its console examples print what it shows, and its links lead somewhere.
#
# In an example, "..." stands for any text, and on a line of its own for any lines. Times and
# iteration counts vary with the BLAS, and are not compared. Estimates are compared to three digits
# where the command says how far to iterate.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"

steady() {
    local format=E
    [[ $command == *--tolerance* || $command == *--max-iterations* ]] && format=%.3g
    awk -v format=$format '{ gsub(/[0-9]+ iterations? and [0-9.]+ s/, "N iterations and T s") }
        $1 == "estimate" && $2 ~ /^[-0-9.e+]+$/ && $2 !~ /\.\.\./ {
            $2 = format == "E" ? "E" : sprintf(format, $2)
        }
        { gsub(/ +/, " "); print }'
}

examples=0
try_example() {
    [[ -n $command ]] || return 0
    expect '0|1' bash -c "cd page && { $command; } 2>&1" </dev/null
    local pattern
    pattern=$(printf %s "$shown" | steady | sed -e 's/[][*?\\()|+@!]/\\&/g' -e 's/\.\.\./*/g')
    pattern=${pattern//$'\n*\n'/$'\n*'}
    pattern=${pattern/#$'*\n'/*}
    pattern=${pattern/%$'\n*'/*}
    # shellcheck disable=SC2053 # it is meant as a pattern
    [[ $(steady <out) == $pattern ]] || fail "$page shows"$'\n'"$shown"
    examples=$((examples + 1))
}

# Each page starts in a fresh likeness of the built source tree.
try_examples() {
    local line inside=false command='' shown=''
    rm -rf page && mkdir page
    cp -R "$GPBOUND_SOURCE"/{data,certs,examples} page/
    chmod -R u+w page
    ln -s "$GPBOUND_BUILD"/gpbound{,-check,-verify} page/
    while IFS= read -r line; do
        if [[ $line == '```'* ]] || { $inside && [[ $line == '$ '* ]]; }; then
            try_example
            command='' shown=''
            [[ $line == '$ '* ]] && command=${line#'$ '}
            [[ $line == '```console' || $line == '$ '* ]] && inside=true || inside=false
        elif $inside; then
            shown+=$line$'\n'
        fi
    done <"$page"
}

# A link whose text is a name in code, and whose target is C source, must find that name there.
follow_links() {
    local text target
    while IFS=$'\t' read -r text target; do
        [[ $target == http* ]] && continue
        target=$(dirname "$page")/${target%%#*}
        [[ -e $target ]] || fail "$page links to $target"
        if [[ $target == *.[ch] && $text =~ ^\`([a-z_0-9]+)\`$ ]]; then
            holds "$target" "\<${BASH_REMATCH[1]}\>"
        fi
    done < <(grep -o '\[[^][]*\]([^() ]*[./][^() ]*)' "$page" | sed $'s/^\\[//; s/](/\t/; s/)$//')
}

for page in "$GPBOUND_SOURCE"/README.md "$GPBOUND_SOURCE"/doc/*.md; do
    try_examples
    follow_links
done
satisfied "$examples >= 15"

mapfile -t functions < <(grep -o '\<gpb_[a-z_]*(' "$GPBOUND_SOURCE/src/gpbound.h" | tr '(' '`' |
    grep -v '^gpb_status')
holds "$GPBOUND_SOURCE/doc/library.md" "${functions[@]}"

expect 0 gpbound --version
holds "$GPBOUND_SOURCE/CITATION.cff" "^version: $(sed -n '1s/^gpbound //p' out)\$"
if available groff; then
    expect 0 groff -man -ww -z "$GPBOUND_SOURCE"/doc/*.1
    [[ ! -s err ]] || fail "a man page is malformed"
fi
