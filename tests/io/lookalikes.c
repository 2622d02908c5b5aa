/* The formats that pass for a list of edges, and the lists of edges that pass for them. */
#include "cases.h"

static void hmetis(void **state)
{
    (void)state;
    static const read_case tests[] = {
        CASE("a.hgr", "% c\n2 4 0\n1 2\n% c\n3 2\n", "hmetis 4: 1-2 2-3"),
        CASE("a.hgr", "2 3 1\n5 1 2\n6 3 2\n", "hmetis 3: 1-2:5 2-3:6"),
        CASE("a", "2 3 10\n1 2\n3 2\n7\n8\n9\n", "hmetis 3: 1-2 2-3 | weights 7 8 9"),
        CASE("a.graph", "2 3 11\n5 1 2\n6 3 2\n7\n8\n9\n", "hmetis 3: 1-2:5 2-3:6 | weights 7 8 9"),
        CASE("a.hgr", "3 2 1\n5 1 2\n5 2 1 1\n4 2\n",
             "hmetis 2: 1-2:10 | loops 1 | repeats 1 | the weights of repeated edges were added"),
        CASE_WITH("a.hgr", "2 2 1\n5 1 2\n4 2 1\n", "hmetis 2: 1-2:5 | repeats 1",
                  .merge = GPB_MERGE_MAX),
        CASE_WITH("a.hgr", "1 2 11\n5 1 2\n7\n8\n", "hmetis 2: 1-2", .unweighted_edges = true,
                  .unweighted_vertices = true),
        CASE("a.hgr", "2 3\n1 2\n1 2 3\n", "input: line 3: this net has more than two pins"),
        CASE("a.hgr", "3 5 1\n5 1 2\n", "input: after 1 of the 3 nets"),
        CASE("a.hgr", "1 5 1\n5 1 2\n5 2 3\n", "input: more nets"),
        CASE("a.hgr", "1 2 10\n1 2\n7\n", "input: after 1 of the 2 vertex weights"),
        CASE("a.hgr", "1 2 1\n5\n", "input: no pins"),
        CASE("a.hgr", "1 3\n0 1\n", "input: '0' is not a vertex"),
        CASE("a.hgr", "1 2 2\n1 2\n", "input: the format code is '2'"),
        CASE("a", "2 4 0\n1 2 3\n2 3 4\n", "input: the header of an hMETIS hypergraph"),
        CASE("a.graph", "2 3 1\n5 1 2\n6 3 2\n", "input: --format hmetis"),
        CASE("a.edges", "2 3 1\n5 1 2\n6 3 2\n",
             "edgelist 5: 1-4:2 2-3 3-5:2 | names 1/2/3/5/6 | the ids from 1 to 6 have gaps, and "
             "only the 5 in use are vertices; --vertices N makes the others isolated vertices | "
             "the file has the layout of hMETIS"),
        CASE("a", "1 3 1\n2 3 1\n", "edgelist 3: 1-3 2-3 | names 1/2/3 | column 1 counts"),
        CASE("a", "2 3\n1 2\n1 3\n",
             "edgelist 3: 1-2 1-3 2-3 | names 1/2/3 | line 1 was taken as an edge, though it may "
             "state"),
        CASE("a", "4 4 3\n2 1 5\n3 2 5\n4 3 5\n",
             "edgelist 4: 1-2:5 2-3:5 3-4:5 | names 1/2/3/4 | loops 1 | line 1 was taken as an "
             "edge, though it may state"),
    };
    check_cases(tests, COUNT(tests));
}

static void scotch(void **state)
{
    (void)state;
    static const read_case tests[] = {
        CASE("a", "0\n3 2\n1 000\n1 3\n0\n1 1\n", "scotch 3: 1-3"),
        CASE("a.graph", "0\n2\t2\n0\t001\n7 1 1\n8 1 0\n",
             "scotch 2: 1-2 | weights 7 8 | names 0/1"),
        CASE("a", "0\n2 2\n1 010\n1 5 2\n1 5 1\n", "scotch 2: 1-2:5"),
        CASE("a", "0\n3 4\n0 111\n30 7 1 5 10\n10 8 2 5 30\n6 20\n20 9 1 6 10\n",
             "scotch 3: 1-2:5 2-3:6 | weights 7 8 9 | names 30/10/20"),
        CASE("a.grf", "0 2 2 1 100 4 1 3 3 1 4", "scotch 2: 1-2 | names 4/3"),
        CASE("a", "0\n2 2\n1 000\n1 2\n", "input: ends before a vertex's degree"),
        CASE("a", "0\n2 2\n1 000\n1 2\n1 0\n", "input: line 5: the neighbour 0 is not a vertex"),
        CASE("a", "0\n2 1\n1 000\n1 2\n0\n", "input: the reverse arc from 2 to 1 is missing"),
        CASE("a", "0\n2 4\n1 000\n1 2\n1 1\n", "input: after 2 of the 4 arcs"),
        CASE("a", "0\n1 0\n1 000\n0\n0\n", "input: more vertices"),
        CASE("a", "0\n2 0\n1 100\n4 0\n4 0\n", "input: two vertices have the label 4"),
        CASE("a", "0\n2 2\n1 010\n1 5 2\n1 6 1\n", "input: but its reverse on line 4 has 5"),
        CASE("a.grf", "1\n2 2 4\n", "input: a mesh has 1"),
    };
    check_cases(tests, COUNT(tests));
}

static void adjacency_lists(void **state)
{
    (void)state;
    static const read_case tests[] = {
        CASE("a", "#x.py\n# GMT Sat\n# \n2 1 0\n1 0\n0\n3\n",
             "adjlist 4: 1-2 1-3 2-3 | names 0/1/2/3"),
        CASE("a.adjlist", "a b c # remark\nb a\nc a\n", "adjlist 3: 1-2 1-3 | names a/b/c"),
        CASE("a.adjlist", "0\n2 3\n1 0\n3\n", "adjlist 4: 1-2 3-4 | names 0/1/2/3"),
        CASE("a.adjlist", "(0, 0) (0, 1) \"a b\"\n(0, 1)\n",
             "adjlist 3: 1-2 1-3 | names (0, 0)/(0, 1)/a b | vertices that have no line of their "
             "own: 1"),
        CASE("a.adjlist", "a;b c;d\nb c\nd\n", "adjlist 3: 1-2 1-3 | names a/b c/d"),
        CASE("a.adjlist", "a #b\n#b c\nc\n", "adjlist 3: 1-2 2-3 | names a/#b/c"),
        CASE("a", "a: b\nb: c\nc: a\n", "adjlist 3: 1-2 1-3 2-3 | names a/b/c"),
        CASE("a", "1 : [2, 3]\n2 : [1]\n3 : [1]\n", "adjlist 3: 1-2 1-3 | names 1/2/3"),
        CASE("a.adjlist", "a b:5\nb a:5\n", "input: holds no weights"),
        CASE("a", "0 1 2 3\n1 2\n2\n3\n", "input: use --format adjlist"),
        CASE("a", "#x.py\n# GMT Sat\n1 2 5\n2 3 6\n", "edgelist 3: 1-2:5 2-3:6 | names 1/2/3"),
        CASE("a", "a 1\nb {'weight': 2}\nb 0\n", "input: multiline adjacency list"),
    };
    check_cases(tests, COUNT(tests));
}

static void triangles(void **state)
{
    (void)state;
    static const read_case tests[] = {
        CASE("a", "4\n1 0\n-3\n4 0\n6\n",
             "triangle 4: 1-2 1-4:-3 2-3:4 3-4:6 | the numbers were taken as the upper"),
        CASE("a", "4\n1\n2 0\n0 0 6\n",
             "triangle 4: 1-2 1-3:2 3-4:6 | the numbers were taken as the lower"),
        CASE("a", "3\n0 1 2\n0 3\n0\n",
             "triangle 3: 1-2 1-3:2 2-3:3 | the numbers were taken as the upper"),
        CASE("a", "3\n0\n1 0\n2 3 0\n",
             "triangle 3: 1-2 1-3:2 2-3:3 | the numbers were taken as the lower"),
        CASE("a", "4\n0 0 3 4\n0 0\n",
             "triangle 4: 1-4:3 2-3:4 | the numbers were taken as the upper"),
        CASE("a", "4\n1 2\n2 3\n3 4\n", "input: --format edgelist --header yes"),
        CASE("a", "5\n1 2 3 4\n5 6 7\n8 9\n",
             "input: the triangle of 5 vertices has 10 numbers, but 9"),
        CASE_WITH("a", "2\n7\n", "triangle 2: 1-2:7 | the numbers", .format = "cplib"),
    };
    check_cases(tests, COUNT(tests));
}

static void names_and_punctuation(void **state)
{
    (void)state;
    static const read_case tests[] = {
        CASE("a", "#a #b 2\n# remark\n#b #c 3\n",
             "edgelist 3: 1-2:2 2-3:3 | names #a/#b/#c | lines that start with #name were taken"),
        CASE("a", "a b 1\n#x a 2\n",
             "edgelist 2: 1-2 | names a/b | lines that start with # were skipped"),
        CASE("a", "#see #3 above\n1 2\n#1 3\n", "edgelist 2: 1-2 | names 1/2"),
        CASE("a", "((0, 1), 2) (3, 4) 5\n", "edgelist 2: 1-2:5 | names ((0, 1), 2)/(3, 4)"),
        CASE_WITH("a", "[0, 1]\n[1, 2]\n", "input: would be part of a name", .header = GPB_YES),
        CASE("a", "[[0 1 5]\n [1 2 6]]\n", "input: as Python prints it"),
        CASE("a", "{0: [1], 1: [0]}\n", "input: as Python prints it"),
        CASE("a", "(0,1)\n(1,2)\n", "input: as Python prints it"),
        CASE("a", "0 -> 1\n2 -> 3\n", "input: '->' would be a vertex"),
        CASE_WITH("a.edges", "Jon Snow Arya {}\n", "input: blanks in the names",
                  .unweighted_edges = true),
        CASE_WITH("a", "a pp b\na pp c\n",
                  "edgelist 2: 1-2 | names a/pp | repeats 1 | of the 3 columns",
                  .unweighted_edges = true),
        CASE("a.csv", "from,to\n\352\260\200,\341\204\200\341\205\241\n",
             "csv 2: 1-2 | names \352\260\200/\341\204\200\341\205\241 | '"),
        CASE("a.csv", "from,to\ne\314\201,e\314\200\ne,\303\251x\n",
             "csv 4: 1-2 3-4 | names e\314\201/e\314\200/e/\303\251x"),
        CASE("a", "*Vertices 3\n*Arcs\n1 2\n*Edges\n2 3\n",
             "pajek 3: 1-2 2-3 | arcs beside the edges, each taken as an edge: 1"),
        CASE("a", "*Vertices 2 1\n*Matrix\n0 4\n4 0\n", "pajek 2: 1-2:4"),
        CASE("a", "*Vertices 3 2\n*Matrix\n4\n", "input: after 1 of the 2 rows"),
    };
    check_cases(tests, COUNT(tests));
}

static void doubtful_names(void **state)
{
    (void)state;
    static const read_case tests[] = {
        CASE("a.csv", "from,to\n3,３\n", "csv 2: 1-2 | names 3/３ | '3' and '３' look alike"),
        CASE("a.csv", "from,to\nBob,bob.\n",
             "csv 2: 1-2 | names Bob/bob. | 'Bob' and 'bob.' look alike"),
        CASE("a.csv", "from,to\né,é\342\200\213\n", "csv 2: 1-2 | names é/é\342\200\213 | 'é' and"),
        CASE("a.csv", "from,to\na,NA\n", "csv 2: 1-2 | names a/NA | 'NA' was taken as a vertex"),
        CASE("a.csv", "from,to\n1,2\n3,4a\n",
             "csv 4: 1-2 3-4 | names 1/2/3/4a | most ids are numbers, but '4a'"),
        CASE("a", "1-2 5\n2-3 4\n",
             "edgelist 4: 1-2 3-4 | names 1-2/5/2-3/4 | a column of numbers and a column of words"),
        CASE("a.csv", "from,to\na,5\nb,4\n", "csv 4: 1-2 3-4 | names a/5/b/4"),
        CASE("a.adjlist", "a\tb c\nb c\td\nd\n", "adjlist 3: 1-2 2-3 | names a/b c/d"),
        CASE("a", "1-2\n2-3\n3-1\n",
             "input: line 1: expected an edge 'source target [weight]', and found '1-2'"),
    };
    check_cases(tests, COUNT(tests));
}

/* These are what they seem, although each has a sign of some other format. */
static void true_edge_lists(void **state)
{
    (void)state;
    static const read_case tests[] = {
        CASE("a", "8 9\n1 2\n2 3\n3 4\n4 5\n5 6\n6 7\n7 8\n9 1\n",
             "edgelist 9: 1-2 1-9 2-3 3-4 4-5 5-6 6-7 7-8 8-9 | names 1/2/3/4/5/6/7/8/9 | line 1 "
             "was taken as an edge"),
        CASE("a", "3 4 1\n1 2 1\n2 3 1\n1 4 1\n",
             "edgelist 4: 1-2 1-4 2-3 3-4 | names 1/2/3/4 | line 1 was taken as an edge"),
        CASE("a", "# 1\n3 4\n3 5\n# 2\n1 3\n4 2\n",
             "edgelist 5: 1-3 2-4 3-4 3-5 | names 1/2/3/4/5 | the lines with # were taken as "
             "comments"),
        CASE("a", "#u #v\n1 2\n2 3\n", "edgelist 3: 1-2 2-3 | names 1/2/3"),
        CASE("a", "C: D: 5\nD: E: 6\n", "edgelist 3: 1-2:5 2-3:6 | names C:/D:/E:"),
        CASE_WITH("a", "1 4 5 9\n2 4 6 9\n3 2 7 9\n",
                  "edgelist 4: 1-4:5 2-3:7 2-4:6 | names 1/2/3/4 | column 1 counts",
                  .weight_column = "3"),
    };
    check_cases(tests, COUNT(tests));
}

static void pivot_tables(void **state)
{
    (void)state;
    static const char differ[] = "input: the row and column labels differ";
    static const read_case tests[] = {
        CASE("a.csv", ",b,c\na,9,1\nb,0,8\n", differ),
        CASE("a", "from\tb\tc\td\na\t9\t\t1\nb\t\t8\t\n", differ),
        CASE("a.csv", "source,2,3,4\n1,9,1,0\n2,0,8,1\n3,0,0,2\n", differ),
        CASE("a.csv", ",x,y,z\na,1,0,1\nb,0,1,1\n", differ),
        CASE("a.csv", "id,a,b\na,0,1\nb,1,0\n", "matrix 2: 1-2 | names a/b"),
        CASE("a.csv", ",u,v\nu,1,2\nw,2,3\n", "csv 3: 1-2 2-3 | names 1/2/3"),
    };
    check_cases(tests, COUNT(tests));
}

static void sizes_in_comments(void **state)
{
    (void)state;
#define BANNER "%%MatrixMarket matrix coordinate integer general\n"
    static const read_case tests[] = {
        CASE("a", BANNER "% c\n%3 3 2\n1 1 7\n1 2 5\n",
             "mtx 3: 1-2:5 | loops 1 | the comment on line 3"),
        CASE("a", BANNER "% 3 3 2\n2 2 1\n2 1 5\n", "mtx 2: 1-2:5 | arcs with no reverse"),
        CASE("a", BANNER "% 3 3 2\n3 3 2\n2 1 5\n", "input: after 1 of the 2 entries"),
        CASE("a", BANNER "% 3 3 3\n2 1 5\n3 1 5\n", "input: an adjacency matrix is square"),
    };
    check_cases(tests, COUNT(tests));
}

static void foreign_formats(void **state)
{
    (void)state;
    static const read_case tests[] = {
        CASE("a", "# 0\n1 5\n2 6\n# 1\n2 7\n", "input: this is LGL"),
        CASE("a", "# a\nb\nc\n", "input: this is LGL"),
        CASE("a", "# a\nb 2\nc 3\n",
             "edgelist 4: 1-2 3-4 | names b/2/c/3 | a column of numbers and a column of words were "
             "taken as the ends of the edges, so each edge joins a number and a word | the lines "
             "with # were taken as comments"),
        CASE("a.lgl.gz", "# a\nb 2\nc 3\n", "input: this is LGL"),
        CASE("a", "# 0\n0 1\n0 2\n# 1\n1 2\n", "edgelist 3: 1-2 1-3 2-3 | names 0/1/2"),
        CASE("a", "// c\nstrict digraph \"my graph\"\n{\n", "input: this is DOT"),
        CASE("a", "graph x {}\n", "edgelist 2: 1-2 | names graph/x"),
        CASE("a", "{\n \"nodes\": []\n}\n", "input: this is node-link JSON"),
        CASE("a", "ExSW\nExSW\n", "input: this is graph6"),
        CASE("a", ":Fa@x^\n", "input: sparse6"),
        CASE("a", "1 a\n2 b\n#\n1 2\n", "input: this is TGF"),
        CASE("a", "nodedef>name VARCHAR\na\n", "input: this is GDF"),
        CASE("a.sif", "1 pp 2\n3 pp 4\n", "input: this is SIF"),
        CASE("a", "PK\003\004..arr_0.npy", "input: NumPy archive"),
        CASE("a.json", "2 1\n1 2 5\n", "rudy 2: 1-2:5"),
        CASE_WITH("a.json", "1 2\n", "edgelist 2: 1-2 | names 1/2", .format = "edgelist"),
    };
    check_cases(tests, COUNT(tests));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(hmetis),
        cmocka_unit_test(scotch),
        cmocka_unit_test(adjacency_lists),
        cmocka_unit_test(triangles),
        cmocka_unit_test(names_and_punctuation),
        cmocka_unit_test(doubtful_names),
        cmocka_unit_test(true_edge_lists),
        cmocka_unit_test(pivot_tables),
        cmocka_unit_test(sizes_in_comments),
        cmocka_unit_test(foreign_formats),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
