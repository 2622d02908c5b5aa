# Usage: awk -v side=S -v window=V -v flows=H -f grid_flows.awk
# A certificate for a grid of S x S vertices in stripes, with V < S. Each of its H flows sends 100
# units from the corner of a square of V x V vertices to all the others, along one random tree. It
# is for measuring the checkers, and states a bound that is of no use.

function vertex(row, column) {
    return row * side + column + 1
}

# Of the edge from a vertex to the right, or down. The vertex is not in the last row or column.
function place(row, column, down) {
    return row * (2 * side - 1) + 2 * column + 1 + down
}

function write_graph(    v) {
    print "gpbound-certificate 4 vertices", side * side, "groups", side, "capacity", side, "weights"
    for (v = 1; v <= side * side; v++) print 1
    print "unit 1 edges", 2 * side * (side - 1)
    for (v = 1; v <= side * side; v++) {
        if (v % side != 0) print v, v + 1, 1
        if (v <= side * (side - 1)) print v, v + side, 1
    }
}

# Sets f, by place. Each vertex is fed from above or from the left.
function grow_tree(    row, column, down, sent) {
    for (row = window - 1; row >= 0; row--) {
        for (column = window - 1; column >= (row == 0); column--) {
            down = column == 0 || (row > 0 && rand() < 0.5)
            f[place(row - down, column - !down, down)] = sent[row, column] += 100
            sent[row - down, column - !down] += sent[row, column]
        }
    }
}

# Sets the text of the flow after its first edge, which has the place 1, in a piece for each row.
function spell_tree(    row, k, last) {
    last = 1
    for (row = 0; row < window; row++) {
        for (k = place(row, 0, row == 0); k < place(row, window, 0); k++) {
            if (k in f) {
                piece[row] = piece[row] " " (k - last) " " f[k]
                last = k
            }
        }
    }
}

BEGIN {
    srand(1)
    write_graph()
    grow_tree()
    spell_tree()
    print "flows", flows, "scale 1000"
    for (h = 0; h < flows; h++) {
        top = int(rand() * (side - window))
        left = int(rand() * (side - window))
        printf "%d 100 %d %d %d", vertex(top, left), window * window - 1, place(top, left, 0), f[1]
        for (r = 0; r < window; r++) print piece[r]
    }
    print "lower -1000000000000000 partition", side * side
    for (v = 0; v < side * side; v++) print int(v / side)
    print "upper", side * (side - 1), "end"
}
