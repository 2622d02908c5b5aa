# The bookkeeping of audit-paper.sh. The input is the table of published figures, and `stage` is
#   claims       to write the table of claims for gpbound audit,
#   relaxations  to list the relaxations whose values are needed, or
#   verdicts     to judge each figure.

NR > 1 && $5 ~ /^(sdp|dnn|met|upper)$/ {
    family[++count] = $1; order[count] = $2; parts[count] = $3; capacity[count] = $4
    quantity[count] = $5; figure[count] = $6; table[count] = $7
    key = instance(count) " " $5
    if (!(key in highest) || $6 + 0 > highest[key] + 0) {
        highest[key] = $6
    }
}

END {
    if (stage != "claims") {
        read_results()
    } else {
        print "name", "graph", "variable", "parts", "capacity", "claim", "claim-cut", "relaxation",
            "heuristic"
    }
    if (stage == "verdicts") {
        print "family", "n", "parts", "capacity", "quantity", "table", "published", "ours",
            "verdict", "relaxation_value", "exceeds_relaxation", "remark"
    }
    for (i = 1; i <= count; i++) {
        if (stage == "claims") {
            print_claim(i)
        } else if (stage == "relaxations") {
            print_relaxation(i)
        } else {
            print_verdict(i)
        }
    }
    if (stage == "verdicts") {
        print_summary()
    }
}

function instance(i) {
    return family[i] "-" order[i] "-" (parts[i] != "" ? "k" parts[i] : "W" capacity[i])
}

function graph(i,    density) {
    density = substr(family[i], length(family[i]) - 1)
    return ENVIRON["PAPER_DATA"] (parts[i] != "" ? "/Keq_rand_p0." : "/GPKCrandRound_p") \
        density ".mat" OFS (parts[i] != "" ? "A" : "GPKC_data") order[i]
}

# ---- Claims. One run proves an instance's DNN figures and any SDP figure below them, and looks
# for its cut. ----

function row(i,    dnn) {
    dnn = instance(i) " dnn"
    if (dnn in highest && (quantity[i] == "upper" || quantity[i] == "sdp" &&
                           figure[i] + 0 <= highest[dnn] + 0)) {
        return dnn
    }
    return instance(i) " " quantity[i]
}

function print_claim(i,    name, upper, cut) {
    name = row(i)
    upper = instance(i) " upper"
    cut = name !~ /(sdp|met)$/ && upper in highest ? highest[upper] : ""
    if (!listed[name]++) {
        print name, graph(i), parts[i], capacity[i], name == upper ? "" : highest[name], cut,
            name ~ /met$/ ? "met" : "dnn", cut != "" ? "search" : "none"
    }
}

function read_results(    file, line, cells, columns, c, heading) {
    file = ENVIRON["FOLDER"] "/results.csv"
    getline line < file
    columns = split(line, heading, ",")
    while ((getline line < file) > 0) {
        gsub(/"[^"]*"/, "", line)
        split(line, cells, ",")
        for (c = 1; c <= columns; c++) {
            result[cells[2], heading[c]] = cells[c]
        }
        seconds += result[cells[2], "seconds"]
    }
}

function is_proved(i) {
    if (quantity[i] == "upper") {
        return ours(i) != "" && ours(i) + 0 <= figure[i] + 0
    }
    return ours(i) + 0 >= figure[i] + 0
}

function ours(i) {
    return result[row(i), quantity[i] == "upper" ? "upper_bound" : "lower_bound"]
}

# ---- Relaxations. A DNN or MET figure that its own relaxation proved needs no value. An SDP
# figure always does, since a certificate also uses 0 <= X <= 1, which the SDP lacks. ----

function needs_value(i) {
    return quantity[i] == "sdp" ||
        quantity[i] != "upper" && !(is_proved(i) && result[row(i), "relaxation"] == quantity[i])
}

# In Y = (k X - J) / (k - 1), the SDP for equipartition has constraints that do not depend on k,
# and the objective (k - 1) / k <L, Y> / 2. So one solve, for k = 2, gives its value for every k.
function scales(i) {
    return quantity[i] == "sdp" && parts[i] != ""
}

function value_name(i) {
    return (scales(i) ? family[i] "-" order[i] "-k2" : instance(i)) "-" quantity[i]
}

# A DNN or MET solve may stop once it proves the figure to within the doubt that exceeds() allows.
function target(i,    near) {
    near = highest[instance(i) " " quantity[i]] * (1 - 10 * tolerance)
    return quantity[i] == "sdp" ? "" : sprintf("%.0f", int(near) + 2)
}

function print_relaxation(i,    k) {
    k = scales(i) ? 2 : parts[i]
    if (needs_value(i) && !listed[value_name(i)]++) {
        print value_name(i), graph(i),
            k != "" ? "--parts" OFS k : "--capacity" OFS capacity[i], quantity[i], target(i)
    }
}

# A member of the JSON object that gpbound solve printed for a relaxation.
function solved(i, member,    name, file, line, words) {
    name = value_name(i)
    if (!((name, "status") in solution)) {
        file = ENVIRON["FOLDER"] "/values/" name ".json"
        while ((getline line < file) > 0) {
            split(line, words, /[ ":,]+/)
            solution[name, words[2]] = words[3]
        }
        close(file)
        seconds += solution[name, "seconds"]
    }
    return solution[name, member]
}

function value(i) {
    return solved(i, "relaxation_value") * (scales(i) ? 2 * (parts[i] - 1) / parts[i] : 1)
}

# ---- Verdicts ----

# The estimate is given ten times its tolerance, and the figure half of its last printed digit.
function exceeds(i,    point, doubt) {
    if (!needs_value(i) || solved(i, "status") == "target_reached") {
        return quantity[i] == "upper" ? "" : "no"
    }
    if (solved(i, "status") != "converged") {
        return "unknown"
    }
    point = index(figure[i], ".")
    doubt = 10 * tolerance * value(i) + 0.5 / 10 ^ (point ? length(figure[i]) - point : 0)
    return figure[i] - value(i) > doubt ? "yes" : "no"
}

function verdict(i,    opposite) {
    if (is_proved(i)) {
        return "proved"
    }
    if (quantity[i] == "upper") {
        return result[row(i), "lower_bound"] + 0 > figure[i] + 0 ? "false" : "not_proved"
    }
    opposite = result[row(i), "upper_bound"]
    return opposite != "" && opposite + 0 < figure[i] + 0 ? "false" : "not_proved"
}

function remark(i,    text) {
    if (verdict(i) == "not_proved") {
        text = quantity[i] == "upper" ? "the search found no cut this low" : \
            "the run ended with the status " result[row(i), "status"]
    } else if (quantity[i] ~ /sdp|dnn/ && result[row(i), "relaxation"] == "met") {
        text = "proved with triangle inequalities"
    } else if (quantity[i] != "upper" && result[row(i), "relaxation"] == "cuts") {
        text = "proved with hypermetric and load inequalities, or by branching"
    }
    if (exceeds(i) == "yes") {
        text = sprintf("above its relaxation by %.2g%%", 100 * (figure[i] / value(i) - 1)) \
            (text != "" ? "; " text : "")
    }
    return text
}

function print_verdict(i,    known) {
    known = needs_value(i) && solved(i, "status") == "converged"
    tally[quantity[i], verdict(i)]++
    tally[quantity[i], exceeds(i)]++
    print family[i], order[i], parts[i], capacity[i], quantity[i], table[i], figure[i], ours(i),
        verdict(i), known ? sprintf("%.2f", value(i)) : "", exceeds(i), remark(i)
}

function print_summary(    kinds, k, q) {
    split("sdp dnn met upper", kinds, " ")
    for (k = 1; k in kinds; k++) {
        q = kinds[k]
        printf "%-5s  %d proved, %d false, %d not proved, %d above their relaxation\n", q,
            tally[q, "proved"], tally[q, "false"], tally[q, "not_proved"], tally[q, "yes"] \
            > "/dev/stderr"
    }
    printf "The runs took %.0f s in all.\n", seconds > "/dev/stderr"
}
