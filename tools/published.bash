# Sourced by the scripts that rerun the paper's experiments, to read its figures and find its graphs.

# published_rows TABLE QUANTITY [PATTERN]: a line for each instance in TABLE that has a figure of
# that quantity (sdp, dnn, met or upper), and whose "FAMILY-N" matches the regular expression:
#
#     FAMILY N OPTION VALUE FIGURE            for example    rand80 100 --parts 5 140000.5
#
# TABLE is data/published.tsv, or has the same first six columns. Of two entries for one instance,
# the harder one to reach counts: the larger bound, or the smaller cut.
published_rows() {
    awk -F '\t' -v quantity="$2" -v pattern="${3:-.}" '$5 == quantity && ($1 "-" $2) ~ pattern {
        key = $1 " " $2 " " ($3 != "" ? "--parts " $3 : "--capacity " $4)
        if (!(key in figure)) {
            order[++count] = key
            figure[key] = $6
        }
        if (quantity == "upper" ? $6 + 0 < figure[key] + 0 : $6 + 0 > figure[key] + 0)
            figure[key] = $6
    }
    END { for (i = 1; i <= count; i++) print order[i], figure[order[i]] }' "$1"
}

# published_graph FAMILY N: where the authors keep that graph, as FILE VARIABLE. The file is in the
# folder paper/mat of the outside data.
published_graph() {
    if [[ $1 == rand* ]]; then
        echo "Keq_rand_p0.${1: -2}.mat A$2"
    else
        echo "GPKCrandRound_p${1: -2}.mat GPKC_data$2"
    fi
}
