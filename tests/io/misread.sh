#!/bin/bash
# Ordinary files that are easy to take for another graph, through the command. Each is also tried
# gzipped, and where its content alone must tell its format, without its name.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"
cp "$GPBOUND_SOURCE"/tests/io/misread/* .

# built_with LIBRARY: whether the build has an optional library.
built_with() {
    grep -q "define HAVE_$1 1" "$GPBOUND_BUILD/config.h" || { echo "SKIP: a part that needs $1" && return 1; }
}

# The vertices, edges and total weight of the METIS file in out.
totals() {
    awk 'NR == 1 { n = $1; m = $2; weighted = $3 == "001"; next }
         { for (i = 2; weighted && i <= NF; i += 2) sum += $i }
         END { print n, m, weighted ? sum / 2 : m }' out
}

# reads TOTALS FILE [OPTION...]
reads() {
    expect 0 gpbound export "${@:2}" --to metis
    [[ $(totals) == "$1" ]] || fail "the totals are $(totals), and not $1"
}

# by_name TOTALS FILE [OPTION...]: the extension is needed.
by_name() {
    if built_with ZLIB; then
        gzip -c "$2" >"$2.gz"
        reads "$1" "$2.gz" "${@:3}"
    fi
    reads "$@"
}

by_content() {
    reads "$1" - "${@:3}" <"$2"
    by_name "$@"
}

# says PATTERN FILE [OPTION...]: the file is refused so, with its name and without.
says() {
    refused 2 "$1" gpbound export "${@:2}" --to metis
    refused 2 "$1" gpbound export - "${@:3}" --to metis <"$2"
}

by_content '4 4 10' hashtags.edgelist
by_content '4 4 10' hashtags.csv
by_content '3 2 2' pandas-bool-matrix.csv
by_content '4 4 4' tuples.edgelist --unweighted-edges
by_content '5 4 4' two-mode.net
by_content '4 6 21' blank-cells-matrix.csv
by_content '3 2 3' r-matrix.csv
by_content '3 2 5' r-table.txt
by_content '3 2 5.5' savetxt-header.csv
by_content '4 6 5' upper-triangle.txt
by_content '6 8 8' other.grf
by_content '3 2 2' edges-after-empty-arcs.net
lacks err 'arcs (with|beside)'
if built_with MATIO; then
    by_content '4 3 9' v4-sparse.mat
    by_content '3 3 18' v4-sparse-triangle.mat
fi
if built_with IGRAPH; then
    by_content '2 1 2.5' hex-weight.graphml
    by_content '2 1 1' big-id.gml
    by_content '2 1 2' string-id.gml
    by_content '2 1 1' real-attribute.graphml
fi

by_name '4 5 5' plain.hgr
by_name '4 3 18' weighted.hgr
for file in plain.hgr weighted.hgr; do
    refused 2 'format hmetis' gpbound export - --to metis <$file
done
sed '2s/$/ 4/' plain.hgr >wide.hgr
says hypergraph wide.hgr
by_name '5 10 10' two-out.adjlist
expect 0 gpbound export - --to metis <two-out.adjlist
holds err 'format adjlist'

by_content '5 5 28' pandas-default-header.csv
holds err '--header yes'
reads '4 4 26' pandas-default-header.csv --header yes
by_content '10 6 82' pandas-index-no-header.csv
holds err 'column 1 counts the rows'
says 'column 1 counts the rows' pandas-index-weighted.csv --weight-column 4
by_content '4 3 3' nfd.csv
holds err 'two Unicode forms'
by_content '3 2 -2' laplacian.mtx
holds err 'looks like a Laplacian'
by_content '6 8 8' pandas-space.txt
holds err 'number the columns.*--header yes'
reads '6 7 7' pandas-space.txt --header yes
by_content '5 4 4' commented-size.mtx
by_content '4 3 -1' qubo.sparse
holds err 'may be a QUBO, which is another problem'
says 'row and column labels differ' pivot.csv
says 'row and column labels differ' pivot.csv --unweighted-edges

says 'use --format adjlist' ragged-adjlist.csv
reads '4 5 5' ragged-adjlist.csv --format adjlist
says "Octave's own.*save -v7" octave-binary.mat
says 'LGL.*write_graphml' igraph.lgl
says 'node-link JSON.*write_graphml' other.json
says 'GEXF.*write_graphml' other.gexf
says 'DOT.*gv2gml' other.dot
says 'graph6.*write_graphml' other.g6
says 'Harwell-Boeing.*mmwrite' other.rb
says 'NumPy.*savetxt' other.npy
says '--format edgelist --header yes' title-line.dat
reads '4 3 3' title-line.dat --format edgelist --header yes
says '--format edgelist' headerless.mtx
reads '4 3 3' headerless.mtx --format edgelist

expect 0 gpbound sdp dense-sdpa.dat
holds out '^objective +(4\.000|3\.999)'

for file in scotch.map pajek.clu series.csv list.txt; do
    expect 0 gpbound audit ring.graph --parts 2 --given-partition $file --json
    members given_cut 2
done
for file in spins.part words.part.csv; do
    expect 0 gpbound audit capital-weight.csv --parts 2 --given-partition $file --json
    members given_cut 50
done

expect 0 gpbound solve formula-names.csv --parts 2 --named-partition named.csv
lacks named.csv '^"?[=+@-]'
holds named.csv "^'=1\\+1,[01]$"
tr -d "'" <named.csv >bare.csv
for file in named.csv bare.csv; do
    expect 0 gpbound audit formula-names.csv --parts 2 --given-partition $file --json
    members given_cut 2
done

expect 0 gpbound export tiny-weight.rudy --parts 2 --to lp --output tiny.lp
holds tiny.lp '^ \+ 1e-300 z_1_2$'
if available glpsol; then
    expect 0 glpsol --lp tiny.lp --output tiny.solution
    holds tiny.solution '^Objective: +cut = 1 '
fi
