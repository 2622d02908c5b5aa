#!/bin/bash
# make audit-paper on a few published figures and two invented ones. It needs the authors' data.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"
if [[ ! -d $GPBOUND_SHARED/paper/mat ]] || ! gpbound --version | grep -q '^Formats:.* mat\>'; then
    echo "SKIP: needs \$GPBOUND_SHARED/paper/mat, and a build with matio"
    exit 77
fi

awk -F '\t' 'NR == 1 || $2 == 100 && $5 != "met" && ($1 $3 == "rand5025" || $1 $3 == "rand505")' \
    "$GPBOUND_SOURCE/data/published.tsv" >published.tsv
printf 'rand50\t100\t%s\t\t%s\t%s\tinvented\n' 4 dnn 74500 4 upper 70000 >>published.tsv
audit=(bash "$GPBOUND_SOURCE/tools/audit-paper.sh" published.tsv "$GPBOUND_SHARED/paper/mat" audit)
expect 0 env JOBS=2 "${audit[@]}"
tr '\t' , <audit/paper-audit.tsv >table
holds table '^rand50,100,25,,sdp,keq_lb_50,105704.483,[0-9]+,proved,92039.7[678],yes,' \
    '^rand50,100,5,,sdp,.*,proved,76699.8[012],no,' '^rand50,100,25,,dnn,.*,proved,[0-9.]*,no,' \
    ',dnn,invented,.*,proved,743[0-9.]+,yes,.*hypermetric' ',upper,invented,70000,[0-9]+,false,'

expect 0 "${audit[@]}"
lacks err 'solving|gpbound: row'
refused 2 'PAPER_DATA' bash "$GPBOUND_SOURCE/tools/audit-paper.sh" published.tsv '' audit
