/* The formats whose headers state their counts: METIS, rudy, Matrix Market, DIMACS and Pajek. */
#include "cases.h"

static void metis(void **state)
{
    (void)state;
    static const read_case tests[] = {
        CASE("a.graph", "3 2\n2\n1 3\n2\n", "metis 3: 1-2 2-3"),
        CASE("a.graph", "% c\n3 1 1\n3 0\n% c\n\n1 0 % c\n\n\n", "metis 3: 1-3:0"),
        CASE("a.graph", "2 1 111\n7 4 2 0.5\n\n7 0.25 1 .50\n",
             "metis 2: 1-2:0.5 | weights 4 0.25"),
        CASE_WITH("a.graph", "2 1 10 2\n4 5 2\n6 7 1\n", "metis 2: 1-2 | weights 5 7",
                  .constraint = 2),
        CASE_WITH("a.graph", "2 1 10 2\n4 5 2\n6 7 1\n", "metis 2: 1-2",
                  .unweighted_vertices = true),
        CASE("a.graph", "2 2\n1 2\n1\n", "metis 2: 1-2 | loops 1"),
        CASE("a.graph", "2 2\n2 2\n1 1\n", "metis 2: 1-2 | repeats 2"),
        CASE("a.graph", "3 1\n2\n1\n", "metis 3: 1-2 | the last vertex has no line"),
        CASE_WITH("a.graph", "2 1 1\n2 3\n1 4\n", "metis 2: 1-2:7 | each edge weighs the sum",
                  .merge = GPB_MERGE_SUM),
        CASE_WITH("a.graph", "2 1 1\n2 3\n1 4\n", "metis 2: 1-2", .unweighted_edges = true),
    };
    check_cases(tests, COUNT(tests));
}

static void metis_errors(void **state)
{
    (void)state;
    static const read_case tests[] = {
        CASE("a.graph", "2 1 1\n2 3\n1 4\n",
             "input: line 3: the edge from 2 to 1 has weight 4, but its reverse on line 2 has 3; "
             "choose --merge"),
        CASE("a.graph", "4 2\n2\n3\n4\n1\n",
             "input: line 2: vertex 1 lists 2, but the reverse arc"),
        CASE("a.graph", "3 3\n2\n1 3\n2\n",
             "input: line 1: the header states 3 edges, but the file lists 2"),
        CASE("a.graph", "4 4\n2 4\n1 3\n2 4\n", "input: ends after 3 of the 4 vertex lines"),
        CASE("a.graph", "2 1\n2\n1\n1\n", "input: line 4: there are more vertex lines"),
        CASE("a.graph", "2 1\n0\n1\n", "input: line 2: '0' is not a vertex"),
        CASE("a.graph", "2 1 1\n2\n1 1\n", "input: line 2: the edge from 1 to 2 has no weight"),
        CASE("a.graph", "2 1 2\n2\n1\n", "input: format code"),
        CASE("a.graph", "2 1 1 2\n2 1\n1 1\n", "input: do not fit"),
        CASE("a.graph", "2\n", "input: expected the METIS header"),
        CASE("a.graph", "2 1 100\nx 2\n1 1\n", "input: its size"),
        CASE("a.graph", "2 0 10 2\n1\n1 1\n", "input: lacks a weight"),
        CASE("a.graph", "2 0 10\n1\n-1\n", "input: line 3: vertex 2 has a negative weight"),
        CASE("a.graph", "2 1 10 2\n4 5 2\n6 7 1\n",
             "input: line 1: each vertex has 2 weights; choose one with --constraint"),
        CASE_WITH("a.graph", "2 1\n2\n1\n", "input: --constraint 2", .constraint = 2),
        CASE("a.graph", "0 0\n", "input: no vertices"),
        CASE("a.graph", "1000000000 1\n2\n1\n", "limit: 1000000000 vertices"),
        CASE("a.graph", "2 1000000000\n2\n1\n", "limit: 1000000000 edges"),
        CASE("a.graph", "18446744073709551618 1\n2\n1\n", "limit: vertices"),
    };
    check_cases(tests, COUNT(tests));
}

static void rudy(void **state)
{
    (void)state;
    static const read_case tests[] = {
        CASE("a.rudy", "3 2\n3 1 -2\n1 2 0\n", "rudy 3: 1-2:0 1-3:-2"),
        CASE("a.rudy", "3 1\n2.0 3e0\n", "rudy 3: 2-3"),
        CASE("a.rudy", "1 0", "rudy 1:"),
        CASE("a.txt", "5 4\n1 2\n2 3\n3 4\n", "input: use --format edgelist"),
        CASE("a.csv", "0,1,2,3\n0,1,0,1\n1,0,1,0\n0,1,0,1\n1,0,1,0\n",
             "matrix 4: 1-2 1-4 2-3 3-4 | names 0/1/2/3 | the first row was"),
        CASE("a.csv", "5,6,7,8\n0,1,0,1\n1,0,1,0\n0,1,0,1\n1,0,1,0\n",
             "input: --format matrix --header yes"),
        CASE("a.rudy", "2 3\n1 2 5\n2 1 5.0\n2 2 1\n", "rudy 2: 1-2:5 | loops 1 | repeats 1"),
        CASE_WITH("a.rudy", "2 3\n1 2 5\n2 1 -0.5\n1 2 7\n", "rudy 2: 1-2:11.5 | repeats 2",
                  .merge = GPB_MERGE_SUM),
        CASE_WITH("a.rudy", "2 3\n1 2 5\n2 1 -0.5\n1 2 7\n", "rudy 2: 1-2:7 | repeats 2",
                  .merge = GPB_MERGE_MAX),
        CASE_WITH("a.rudy", "2 3\n1 2 5\n2 1 -0.5\n1 2 7\n", "rudy 2: 1-2:-0.5 | repeats 2",
                  .merge = GPB_MERGE_MIN),
        CASE("a.rudy", "2 2\n1 2 5\n1 2 6\n",
             "input: line 3: the edge from 1 to 2 has weight 6, but the same edge on line 2"),
        CASE("a.rudy", "3 2\n1 2 1\n", "input: ends after 1 of the 2 edges"),
        CASE("a.rudy", "3 1\n1 2 1\n2 3 1\n", "input: line 3: there are more edges"),
        CASE("a.rudy", "3 2\n1 2 1\n2 3", "input: line 3: expected an edge 'i j weight'"),
        CASE("a.rudy", "3 x\n", "input: not a whole number"),
        CASE("a.rudy", "3\n", "input: rudy header"),
    };
    check_cases(tests, COUNT(tests));
}

static void exact_weights(void **state)
{
    (void)state;
    static const read_case tests[] = {
        CASE("a.rudy", "2 1\n1 2 0.12345678901234567", "rudy 2: 1-2:0.12345678901234567"),
        CASE("a.rudy", "2 1\n1 2 -1.000000000000000056e-01", "rudy 2: 1-2:-0.1000000000000000056"),
        CASE("a.rudy", "3 2\n1 2 9007199254740993\n1 3 1e-20",
             "rudy 3: 1-2:9007199254740993 1-3:0.00000000000000000001"),
        CASE("a.rudy", "3 3\n1 2 +1.5D2\n1 3 −5.\n2 3 -0e999", "rudy 3: 1-2:150 1-3:-5 2-3:0"),
        CASE("a.rudy", "2 2\n1 2 12345678901.50\n2 1 1.23456789015e10",
             "rudy 2: 1-2:12345678901.5 | repeats 1"),
        CASE("a.rudy", "2 2\n1 2 0.1\n2 1 0.10000000000000001", "input: --merge"),
        CASE_WITH("a.rudy", "2 2\n1 2 9999999999999999999\n2 1 9999999999999999999",
                  "rudy 2: 1-2:19999999999999999998 | repeats 1", .merge = GPB_MERGE_SUM),
        CASE("a.rudy", "2 1\n1 2 1e400", "limit: 400 digits"),
        CASE("a.rudy", "2 1\n1 2 1e-401", "limit: 400 digits"),
        CASE("a.rudy", "2 1\n1 2 1e99999999999999999999", "limit: 400 digits"),
        CASE("a.rudy", "2 1\n1 2 NaN", "input: line 2: a weight is 'NaN'"),
        CASE("a.rudy", "2 1\n1 2 -inf", "input: line 2: a weight is '-inf'"),
        CASE("a.rudy", "2 1\n1 2 0x10", "input: line 2: a weight is '0x10'"),
        CASE("a.rudy", "2 1\n1 2 1e", "input: line 2: a weight is '1e'"),
        CASE("a.rudy", "2 1\n1 2 .", "input: line 2: a weight is '.'"),
        CASE("a.rudy", "2 1\n1 2 1.2.3", "input: line 2: a weight is '1.2.3'"),
        CASE("a.rudy", "2 1\n1 2 1/2", "input: line 2: a weight is '1/2'"),
    };
    check_cases(tests, COUNT(tests));
}

static void matrix_market(void **state)
{
    (void)state;
    static const read_case tests[] = {
        CASE("a", "%%MatrixMarket matrix coordinate pattern symmetric\n% c\n3 3 2\n2 1\n3 3\n",
             "mtx 3: 1-2 | loops 1"),
        CASE("a", "%%MatrixMarket matrix coordinate real general\n3 3 3\n2 1 .5\n1 2 .5\n1 3 0\n",
             "mtx 3: 1-2:0.5 1-3:0 | arcs with no reverse, each taken as an edge: 1"),
        CASE("a", "%%MatrixMarket matrix array real symmetric\n3 3\n0\n4\n0\n0\n5\n0\n",
             "mtx 3: 1-2:4 2-3:5"),
        CASE("a", "%%MatrixMarket matrix array integer general\n2 2\n0 4\n4 9\n",
             "mtx 2: 1-2:4 | loops 1"),
        CASE_WITH("a", "%%MatrixMarket matrix coordinate real skew-symmetric\n2 2 1\n2 1 5\n",
                  "mtx 2: 1-2", .unweighted_edges = true),
        CASE("a", "%%MatrixMarket matrix coordinate real skew-symmetric\n2 2 1\n2 1 5\n",
             "input: --unweighted-edges"),
        CASE("a", "%%MatrixMarket matrix array real general\n2 2\n0\n4\n5\n0\n",
             "input: line 5: the edge from 1 to 2"),
        CASE("a", "%%MatrixMarket matrix array real general\n2 2\n0\n4\n4\n",
             "input: after 3 of the 4 entries"),
        CASE("a", "%%MatrixMarket matrix array real general\n1 1\n0 0\n", "input: more entries"),
        CASE("a", "%%MatrixMarket matrix coordinate complex general\n2 2 0\n", "input: 'complex'"),
        CASE("a", "%%MatrixMarket matrix coordinate real odd\n", "input: symmetry 'odd'"),
        CASE("a", "%%MatrixMarket matrix coordinate real general\n2 3 0\n", "input: 2 x 3"),
        CASE("a", "%%MatrixMarket matrix coordinate real general\n2 2\n",
             "input: expected the size"),
        CASE("a", "%%MatrixMarket matrix coordinate real general\n2 2 1\n1 2\n",
             "input: line 3: expected an entry"),
        CASE("a", "%%MatrixMarket matrix array real general\n1000000000 1000000000\n",
             "limit: vertices"),
        CASE("a.mtx", "2 2 1\n1 2 1\n", "input: expected '%%MatrixMarket"),
    };
    check_cases(tests, COUNT(tests));
}

static void dimacs(void **state)
{
    (void)state;
    static const read_case tests[] = {
        CASE("a", "c x\np edge 2 2\ne 1 2\ne 2 1\n", "dimacs 2: 1-2 | repeats 1"),
        CASE("a", "p col 2 1\ne 1 2\ne 2 1\n", "dimacs 2: 1-2 | repeats 1"),
        CASE("a", "p sp 2 2\na 1 2 7\na 2 1 7\n", "dimacs 2: 1-2:7"),
        CASE("a", "p tw 3 1\n1 3\n", "dimacs 3: 1-3"),
        CASE("a", "p edge 3 2\nn 2 5\nv 1 0 0\ne 1 2 4\ne 2 3\n",
             "dimacs 3: 1-2:4 2-3 | weights 1 5 1 | edges without a weight, each taken as 1: 1 | "
             "vertices without"),
        CASE_WITH("a", "p edge 2 0\nn 2 5\n", "dimacs 2:", .unweighted_vertices = true),
        CASE("a", "p edge 2 0\nn 2 5\nn 2 6\n", "input: line 3: vertex 2 has a second weight"),
        CASE("a", "p edge 3 1\ne 1 2\ne 2 3\n", "input: more edges"),
        CASE("a", "p edge 3 2\ne 1 2\n", "input: after 1 of the 2"),
        CASE("a", "p cnf 3 2\n", "input: 'cnf'"),
        CASE("a", "p edge 2 1\ne 1\n", "input: line 2: expected 'e i j"),
        CASE("a.col", "e 1 2\n", "input: problem line"),
        CASE("a", "p edge 2 1000000000\n", "limit: edges"),
    };
    check_cases(tests, COUNT(tests));
}

static void pajek(void **state)
{
    (void)state;
    static const read_case tests[] = {
        CASE("a",
             "*Network x\n*Vertices 3\n1 \"a b\" 0.1\n3 c\n2 \"d\"\n\n*Edges\n1 2\n2 3 "
             "0.12345678901234567 c Red\n1 3 c Blue\n",
             "pajek 3: 1-2 1-3 2-3:0.12345678901234567 | names a b/d/c"),
        CASE("a", "*vertices 3\n1 a\n*Arcslist\n1 2 3\n2 1\n*Partition p\n*Vertices 3\n1\n1\n2\n",
             "pajek 3: 1-2 1-3 | arcs with no reverse"),
        CASE("a", "*Vertices 2\n1 a\n2 a\n*Matrix\n0 2\n2 0\n", "pajek 2: 1-2:2"),
        CASE("a", "*Vertices 2\n*Matrix\n0 2\n", "input: after 1 of the 2 rows"),
        CASE("a", "*Vertices 2\n*Matrix\n0 2\n2\n", "input: line 4: the matrix must"),
        CASE("a", "*Vertices 2\n*Edges\n1 2\n*Matrix\n", "input: only section"),
        CASE("a", "*Vertices 2\n1 a\n", "input: ends before"),
        CASE("a", "*Vertices 2\n1 a\n1 2\n", "input: listed twice"),
        CASE("a", "*Vertices 2\n*Edges\n1\n", "input: expected an edge"),
        CASE("a", "*Vertices 2\n*Edges\n1 2 nan\n", "input: 'nan'"),
        CASE("a", "*Vertices 2\n*Edges\n*Network y\n", "input: second network"),
        CASE("a", "*Vertices 2\n*Events\n", "input: '*Events'"),
        CASE("a.net", "a b\n", "input: '*Vertices n'"),
        CASE("a", "*Vertices 1000000000\n", "limit: vertices"),
    };
    check_cases(tests, COUNT(tests));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(metis),         cmocka_unit_test(metis_errors),  cmocka_unit_test(rudy),
        cmocka_unit_test(exact_weights), cmocka_unit_test(matrix_market), cmocka_unit_test(dimacs),
        cmocka_unit_test(pajek),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
