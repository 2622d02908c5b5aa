# Run by figures.sh, in the folder where it left the traces and the matrices.
set terminal pngcairo size 900,600 font "sans,10"
set datafile separator ","
set datafile missing NaN
set border 3
set tics nomirror
set grid linecolor "#dddddd" linetype 1
set linetype 1 linecolor "#0072b2" linewidth 2
set linetype 2 linecolor "#d55e00" linewidth 2
set linetype 3 linecolor "#009e73" linewidth 2
set linetype 4 linecolor "#000000" linewidth 2
PARTS = "2 5 10 20"
in_phase(phase, value) = strcol("phase") eq phase ? value : NaN

set output "bounds.png"
set multiplot layout 2,2 title "Safe lower bounds during Algorithm 1, on rand80-100"
set xlabel "iteration"
set ylabel "lower bound"
set key bottom right
do for [k in PARTS] {
    trace = "bounds-" . k . ".csv"
    set autoscale
    stats trace using "eigenvalue_bound" nooutput
    set title k . " groups"
    set xrange [0:100]
    set yrange [0.9 * STATS_max : 1.01 * STATS_max]
    plot trace using "iteration":"eigenvalue_bound" with lines title "Algorithm 2", \
         trace using "iteration":"lp_bound" with lines title "Algorithm 3", \
         STATS_max linetype 4 linewidth 1 dashtype 2 title "DNN relaxation"
}
unset multiplot

set output "cuts.png"
set multiplot layout 2,2 title "The best cut so far, on rand80-100"
set xlabel "seconds since the relaxation was solved"
set ylabel "cut"
set key top right
set format x "%g"
HEURISTICS = "vc hyp anneal search"
on_axis(seconds) = seconds > 0.001 ? seconds : 0.001
array solved[words(HEURISTICS)]
do for [k in PARTS] {
    trace(h) = word(HEURISTICS, h) . "-" . k . ".csv"
    unset logscale
    set autoscale
    do for [h = 1:words(HEURISTICS)] {
        stats trace(h) using (in_phase("relaxation", column("seconds"))) nooutput
        solved[h] = STATS_max
    }
    stats trace(4) using "cut" nooutput
    set title k . " groups"
    set logscale x
    set xrange [0.001:1]
    set yrange [0.998 * STATS_min : 1.025 * STATS_min]
    plot for [h = 1:words(HEURISTICS)] trace(h) using \
        (on_axis(column("seconds") - solved[h])):"cut" \
        with steps title word(HEURISTICS, h)
}
unset multiplot

reset
set terminal pngcairo size 900,420 font "sans,10"
set output "matrix.png"
set datafile separator whitespace
set multiplot layout 1,2 title "X of the DNN relaxation, ordered by the partition found"
set size square
set autoscale fix
set yrange [*:*] reverse
set tics out nomirror
set cbrange [0:1]
set palette defined (0 "#ffffff", 1 "#08306b")
set title "u-60, 4 groups"
plot "geometric.txt" matrix using ($1 + 1):($2 + 1):3 with image notitle
set title "rand80-100, 5 groups"
plot "random.txt" matrix using ($1 + 1):($2 + 1):3 with image notitle
unset multiplot
