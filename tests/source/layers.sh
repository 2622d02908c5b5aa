#!/bin/bash
# The source runs one way: a folder includes only itself and those before it in src/local.mk, so
# there is no cycle. The library and the checker share nothing, and no two C files share a name.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"

# includes FOLDER: a line "FILE HEADER" for each include, of either kind.
includes() {
    grep -rE --include='*.[ch]' --include='*.inc' '^\s*#\s*include\s*["<]' "$1" |
        sed -E 's/:[^"<]*["<]([^">]*).*/ \1/'
}

# breaches ROOT: a line for each rule that the tree there breaks.
breaches() (
    cd "$1"
    declare -A rank=()
    while read -r folder; do
        rank[$folder]=${#rank[@]}
    done < <(sed -n 's|^include src/\([^/]*\)/local.mk$|\1|p' src/local.mk)
    for folder in src/*/; do
        [[ -v rank[$(basename "$folder")] ]] || echo "$folder is not in src/local.mk"
    done
    while read -r file header; do
        own=${file#src/} other=${header#src/}
        own=${own%%/*} other=${other%%/*}
        if [[ $header =~ ^(oracles|tests)/ || $header == *../* ]]; then
            echo "$file reaches outside: $header"
        elif [[ -v rank[$other] ]] && ((${rank[$other]} > ${rank[$own]--1})); then
            echo "$file points upwards: $header"
        fi
    done < <(includes src)
    while read -r file header; do
        if [[ -e src/$header || $header == *../* ]] ||
            [[ -e $header && $header != oracles/check/* && $header != config.h ]]; then
            echo "$file is not independent: $header"
        fi
    done < <(includes oracles/check)
    find src -name '*.c' | sed 's|.*/||' | sort | uniq -d | sed 's/^/two files are named /'
)

expect 0 breaches "$GPBOUND_SOURCE"
[[ ! -s out && ! -s err ]] || fail "the source breaks its layers"
count=$(includes "$GPBOUND_SOURCE/src" | wc -l)
((count > 500)) || fail "only $count includes were read"

# planted FILE LINE PATTERN: a sound tree of two folders, with that line added, gets that complaint.
planted() {
    rm -rf tree
    mkdir -p tree/src/{low,high} tree/oracles/check "tree/${1%/*}"
    printf 'include src/%s/local.mk\n' low high >tree/src/local.mk
    touch tree/src/{public.h,low/floor.h,high/roof.h} tree/oracles/{judge.h,check/own.h}
    printf '#include "%s"\n' low/floor.h high/roof.h public.h >tree/src/high/roof.c
    echo '#include "oracles/check/own.h"' >tree/oracles/check/own.c
    echo "$2" >>"tree/$1"
    expect 0 breaches tree
    if [[ -n $3 ]]; then holds out "$3"; else lacks out .; fi
}

planted src/low/floor.c '#include <sys/stat.h>' ''
planted src/low/floor.h '#include "high/roof.h"' 'floor.h points upwards'
planted src/low/room/deep.c '#  include <high/roof.h>' 'deep.c points upwards'
planted src/low/floor.c '#include "src/high/roof.h"' 'floor.c points upwards'
planted src/public.h '#include "low/floor.h"' 'public.h points upwards'
planted src/low/floor.c '#include "../high/roof.h"' 'floor.c reaches outside'
planted src/high/roof.c '#include "oracles/judge.h"' 'roof.c reaches outside'
planted src/aside/wing.c '' 'src/aside/ is not in src/local.mk'
planted oracles/check/own.c '#include "low/floor.h"' 'own.c is not independent'
planted oracles/check/own.c '#include "src/public.h"' 'own.c is not independent'
planted oracles/check/own.c '#include "oracles/judge.h"' 'own.c is not independent'
planted src/low/roof.c '' 'two files are named roof.c'
echo "established: all $count includes under src point down the order of its folders"
