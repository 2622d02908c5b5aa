/* Edge lists, CSV and adjacency matrices, and telling apart the formats that have no signature. */
#include "cases.h"

static void edge_lists(void **state)
{
    (void)state;
    static const read_case tests[] = {
        CASE("a", "# c\n1\t0\n2 1 # c\n% c\n", "edgelist 3: 1-2 2-3 | names 0/1/2"),
        CASE("a.edges", "30 4 2\n4 100 3\n",
             "edgelist 3: 1-2:2 1-3:3 | names 4/30/100 | the ids from 4 to 100 have gaps"),
        CASE_WITH("a.edges", "1 4\n",
                  "edgelist 5: 1-4 | names 1/2/3/4/5 | of the ids from 1 to 5, 3 are",
                  .vertices = 5),
        CASE("a.edges", "# Nodes: 3 Edges: 1\n0 2\n", "edgelist 3: 1-3 | names 0/1/2 | of the ids"),
        CASE("a.edges", "# Nodes: 3 Edges: 1\n0 9\n",
             "edgelist 2: 1-2 | names 0/9 | the file states 3"),
        CASE("a.edges", "% sym posweighted\n% 1 2 2\n1 2 5 1300000000\n",
             "edgelist 2: 1-2:5 | names 1/2"),
        CASE("a.edges", "% bip unweighted\n1 1\n2 1\n",
             "edgelist 3: 1-2 2-3 | names left 1/right 1/left 2"),
        CASE("a.edges", "b a {'x': 1, 'weight': np.float64(0.5)}\na c {}\n",
             "edgelist 3: 1-2:0.5 2-3 | names b/a/c"),
        CASE_WITH("a.edges", "1 2 {'cost': 3}\n", "edgelist 2: 1-2:3 | names 1/2",
                  .weight_column = "cost"),
        CASE("a.edges", "1.0e+00 2.0e+00 5.0e-01\n", "edgelist 2: 1-2:0.5 | names 1.0e+00/2.0e+00"),
        CASE("a.edges", "007 7\n", "edgelist 2: 1-2 | names 007/7 | ids are text"),
        CASE("a.edges", "a b\nc d\n",
             "edgelist 4: 1-2 3-4 | names a/b/c/d | line 1 was taken as an edge"),
        CASE("a.edges", "a b 1,5\nb c 2,0\n", "edgelist 3: 1-2:1.5 2-3:2 | names a/b/c | commas"),
        CASE_WITH("a.edges", "1 2 9 4\n", "edgelist 2: 1-2:4 | names 1/2", .weight_column = "4"),
        CASE("a.edges", "The karate club of 1977\n1 2\n",
             "edgelist 2: 1-2 | names 1/2 | the text above line 2"),
        CASE_WITH("a.edges", "2 1\n0 1 5\n", "edgelist 2: 1-2:5 | names 0/1", .header = GPB_YES),
        CASE("a.edges", "\"a b\" \"c \"\"d\"\"\"\n", "edgelist 2: 1-2 | names a b/c \"d\""),
    };
    check_cases(tests, COUNT(tests));
}

static void edge_list_errors(void **state)
{
    (void)state;
    static const read_case tests[] = {
        CASE("a.edges", "1 2 9 4\n", "input: --weight-column NUMBER"),
        CASE("a.edges", "1 2 3\n2 3 4\n3 4\n", "input: line 3: the first row has 3 columns"),
        CASE("a.edges", "1 2\n2 -3\n", "input: line 2: '-3' is not a vertex number"),
        CASE("a.edges", "# Nodes: 3 Edges: 2\n0 2\n", "input: after 1 of the 2 edges"),
        CASE("a.edges", "# Nodes: 1000000000 Edges: 2\n", "limit: vertices"),
        CASE_WITH("a.edges", "1 9\n", "input: --vertices 5 needs ids", .vertices = 5),
        CASE_WITH("a.edges", "1 2\n2 3\n", "input: against --vertices 2", .vertices = 2),
        CASE_WITH("a.edges", "1 2\n", "limit: 1000000000 vertices", .vertices = 1000000000),
        CASE("a.edges", "1 2 {'cost': 3}\n", "input: --weight-column NAME"),
        CASE("a.edges", "1 2.0\n2 3.0\n", "input: spell them alike"),
        CASE("a.edges", "# only\n", "input: expected an edge"),
    };
    check_cases(tests, COUNT(tests));
}

static void headers(void **state)
{
    (void)state;
    static const read_case tests[] = {
        CASE("a.csv", "Source,Target,Weight\na,b,1.5\nb,c,2\n",
             "csv 3: 1-2:1.5 2-3:2 | names a/b/c"),
        CASE("a.csv", "\"WEIGHT\",\"Type\",\"TO\",\"From\"\n1.5,x,b,a\n2,y,c,b",
             "csv 3: 1-2:1.5 2-3:2 | names a/b/c"),
        CASE("a.csv", ",source,target,weight,year\n0,a,b,1.5,1999\n1,b,c,2,\n",
             "csv 3: 1-2:1.5 2-3:2 | names a/b/c"),
        CASE("a.csv", "a,b,1.5\nb,c,2\n", "csv 3: 1-2:1.5 2-3:2 | names a/b/c"),
        CASE("a.csv", "source,target,weight\na,b,1.5\nsource,target,weight\nb,c,2\n",
             "csv 3: 1-2:1.5 2-3:2 | names a/b/c"),
        CASE("a.csv", "Trade, 2020\n,,\nsource,target,weight\n\n a , b ,1.5,\n,,\nb,c,2\n",
             "csv 3: 1-2:1.5 2-3:2 | names a/b/c | the text above line 3"),
        CASE("a.csv", "id,this,that,cost\n1,a,b,1.5\n2,b,c,2\n",
             "csv 3: 1-2:1.5 2-3:2 | names a/b/c | line 1 was taken as a header, with the ends "
             "under 'this' and 'that' | the edge weights are the column 'cost'"),
        CASE_WITH("a.csv", "from,to,km\na,b,1.5\nb,c,2\n",
                  "csv 3: 1-2:1.5 2-3:2 | names a/b/c | the edge weights are",
                  .weight_column = "KM"),
        CASE("a.csv", "# source,target,weight\n1,2,3\n#1,3,4\n", "csv 2: 1-2:3 | names 1/2"),
        CASE("a.csv", "node 1,node 2\nx,y\n", "csv 2: 1-2 | names x/y"),
        CASE("a.csv", "a,b\nb,7\n", "csv 3: 1-2 2-3 | names a/b/7"),
        CASE("a.csv", "Saved,today\nx,y,weight\na,b,1.5\nb,c,2\n",
             "csv 3: 1-2:1.5 2-3:2 | names a/b/c | the text above"),
        CASE_WITH("a.csv", "from,to,weight\na,b,?\n", "csv 2: 1-2 | names a/b",
                  .unweighted_edges = true),
        CASE("a.csv", "u,v\nv,w\n", "csv 3: 1-2 2-3 | names u/v/w"),
        CASE_WITH("a.csv", "x,y\nz,t\n", "csv 4: 1-2 3-4 | names x/y/z/t", .header = GPB_NO),
        CASE_WITH("a.csv", "x,y\nz,t\n", "csv 2: 1-2 | names z/t | line 1", .header = GPB_YES),
        CASE("a.csv", "source,target\n#tag,b\n# a, remark\n\"x, \"\"y\"\"\",\"two\nlines\"\n",
             "csv 4: 1-2 3-4 | names #tag/b/x, \"y\"/two\nlines"),
        CASE("a.tsv", "source\ttarget\tweight\nJon Snow\tO'Hara, 2\t3\n",
             "csv 2: 1-2:3 | names Jon Snow/O'Hara, 2"),
        CASE("a", "from|to\na|b\n", "csv 2: 1-2 | names a/b"),
    };
    check_cases(tests, COUNT(tests));
}

static void header_errors(void **state)
{
    (void)state;
    static const read_case tests[] = {
        CASE("a.csv", "x,y\nz,t\n", "input: --header yes or"),
        CASE("a.csv", "from,to,year\na,b,\nb,c,1999\n", "input: the column 'year' may hold"),
        CASE("a.csv", "from,to,cost,value\na,b,1,2\n", "input: the column 'value'"),
        CASE_WITH("a.csv", "from,to\na,b\n", "input: no column of weights is 'km'",
                  .weight_column = "km"),
        CASE("a.csv", "from,to,weight\na,b,1,5\n", "input: line 2: the header has 3 columns"),
        CASE("a.csv", "from,to,weight\na,b,\n", "input: line 2: the edge has no weight"),
        CASE("a.csv", "from,to,weight\nTotal,,5\n", "input: column 2 names no vertex"),
        CASE("a.csv", "from,to\n", "input: no edges"),
        CASE("a.csv", "from,to\na,b\n\"a,b\nc,d\n", "input: line 3: a quotation mark"),
        CASE("a.csv", "from,to\n\"a\"x,b\n", "input: follows a closing"),
        CASE("a.csv", "a,b,nan\nb,c,1\n", "input: line 1: a weight is 'nan'"),
    };
    check_cases(tests, COUNT(tests));
}

static void decimal_marks(void **state)
{
    (void)state;
    static const read_case tests[] = {
        CASE("a.csv", "sep=;\nfrom;to;weight\na;b;1,5\nb;c;2\n",
             "csv 3: 1-2:1.5 2-3:2 | names a/b/c | the text above"),
        CASE("a.csv", "a,b,\"1,5\"\nb,c,2\n", "csv 3: 1-2:1.5 2-3:2 | names a/b/c | commas"),
        CASE("a.csv", "a;b;1.5\nb;c;2\n", "csv 3: 1-2:1.5 2-3:2 | names a/b/c"),
        CASE("a.csv", "a;b;1,234\n", "csv 2: 1-2:1.234 | names a/b | commas"),
        CASE("a.csv", "a;b;-1.234,5\nb;c;1 000\n",
             "csv 3: 1-2:-1234.5 2-3:1000 | names a/b/c | commas"),
        CASE("a.csv", "a,b,\"1,234,567.5\"\n", "csv 2: 1-2:1234567.5 | names a/b"),
        CASE("a.csv", "a,b,1.234\n", "csv 2: 1-2:1.234 | names a/b"),
        CASE("a", "1 2 0,5\n2 3 1,250\n", "edgelist 3: 1-2:0.5 2-3:1.25 | names 1/2/3 | commas"),
        CASE_WITH("a.csv", "a,b,\"1,234\"\n", "csv 2: 1-2:1234 | names a/b",
                  .decimal_comma = GPB_NO),
        CASE_WITH("a.csv", "a;b;1.234\n", "csv 2: 1-2:1234 | names a/b | commas",
                  .decimal_comma = GPB_YES),
        CASE("a.csv", "a,b,\"1,234\"\n", "input: line 1: the comma in a weight may be"),
        CASE("a.csv", "a;b;1.234\n", "input: --decimal-comma"),
        CASE("a.csv", "a;b;1,5\nb;c;2.5\n", "input: one on line 2 has a decimal point"),
        CASE_WITH("a.csv", "a;b;2.5\n", "input: against --decimal-comma yes",
                  .decimal_comma = GPB_YES),
        CASE("a.csv", "a;b;12,34,5\n", "input: '12,34,5'"),
    };
    check_cases(tests, COUNT(tests));
}

static void matrices(void **state)
{
    (void)state;
    static const read_case tests[] = {
        CASE("a", "0 2 0 0\n2 0 0 0\n0 0 7 .5\n0 0 .5 0\n", "matrix 4: 1-2:2 3-4:0.5 | loops 1"),
        CASE("a.csv", ",A,b\na,0,3\nb,3,0\n", "matrix 2: 1-2:3 | names A/b"),
        CASE("a.csv", "Title\nname;a;b\na;0;0,5\nb;0,5;0\n",
             "matrix 2: 1-2:0.5 | names a/b | commas"),
        CASE("a.csv", ",0,1\n0,0,3\n1,3,0\n", "matrix 2: 1-2:3 | names 0/1"),
        CASE("a", "a b c\n0 1 0\n1 0 0\n0 0 0\n", "matrix 3: 1-2 | names a/b/c"),
        CASE("a", "\"a\" \"b\"\n\"a\" 0 1\n\"b\" 1 0\n", "matrix 2: 1-2 | names a/b"),
        CASE("a", "2\n0 1\n1 0\n", "matrix 2: 1-2"),
        CASE("a.matrix", "0 1\n0 0\n", "matrix 2: 1-2 | only the upper triangle"),
        CASE("a.matrix", "0 0\n0 0\n", "matrix 2:"),
        CASE_WITH("a.matrix", "0 4 2\n0 0 0\n3 0 0\n", "matrix 3: 1-2:0 1-3:2",
                  .merge = GPB_MERGE_MIN),
        CASE_WITH("a.matrix", "0 4 2\n0 0 0\n3 0 0\n", "matrix 3: 1-2 1-3 | arcs with no reverse",
                  .unweighted_edges = true),
        CASE("a.matrix", "0 4 2\n0 0 0\n2 0 0\n",
             "input: line 1: the edge from 1 to 2 has weight 4, but its reverse has 0"),
        CASE("a", "0 1 1 1\n1 0 1 1\n1 1 0\n",
             "input: line 3: the matrix has 4 columns, but this row has 3"),
        CASE("a", "0 1 1 1\n1 0 1 1\n", "input: ends after 2 rows"),
        CASE("a.matrix", "0 1\n1 0\n1 1\n", "input: more rows"),
        CASE("a.csv", ",a,b,c\nb,0,1,1\n", "input: row 1 is named 'b'"),
        CASE("a.matrix", "a a\n0 1\n1 0\n", "input: the name of an earlier one"),
        CASE("a.matrix", "# c\n", "input: no rows"),
    };
    check_cases(tests, COUNT(tests));
}

static void detection(void **state)
{
    (void)state;
    static const read_case tests[] = {
        CASE("G124.02", "3 1\n3\n\n1\n", "metis 3: 1-3"),
        CASE("g05_60.0", "3 2\n1 2 1\n2 3 1\n", "rudy 3: 1-2 2-3"),
        CASE("a.graph", "3 2\n1 2 1\n2 3 1\n", "rudy 3: 1-2 2-3"),
        CASE("a.mat", "0 0 0 1\n0 0 0 0\n0 0 0 0\n1 0 0 0\n", "matrix 4: 1-4"),
        CASE_WITH("a", "3 3\n2 3\n1 3\n1 2\n", "metis 3: 1-2 1-3 2-3", .format = "Chaco"),
        CASE("A.GRAPH.gz", "4 4\n2 4\n1 3\n2 4\n1 3\n", "metis 4: 1-2 1-4 2-3 3-4"),
        CASE("a", "1 2\n2 3\n", "edgelist 3: 1-2 2-3 | names 1/2/3"),
        CASE("a", "1 2 5\n2 3 1\n3 1 2\n", "edgelist 3: 1-2:5 1-3:2 2-3 | names 1/2/3"),
        CASE("a", "4 4\n2 4\n1 3\n2 4\n1 3\n", "input: choose --format rudy or --format metis"),
        CASE("a", "3 3\n1 3\n2 3\n1 2\n4 1\n",
             "edgelist 4: 1-2 1-3 1-4 2-3 | names 1/2/3/4 | loops 1"),
        CASE("a", "4 2\n1 3\n2 3\n", "input: --format rudy or --format edgelist"),
        CASE("a", "0 1 1\n1 0 1\n1 1 0\n", "input: --format edgelist or --format matrix"),
        CASE("a", "1 1 0\n1 1 1\n0 1 1\n", "input: --format edgelist or --format matrix"),
        CASE("a", "4 4\n2 4\n1 3\n2 4\n", "input: ends after 3 of the 4"),
        CASE_WITH("a", "0 2 0 0\n2 0 0 0\n0 0 0 5\n0 0 5 0\n", "matrix 4: 1-2 3-4",
                  .unweighted_edges = true),
        CASE("a", "3 2\n0 1\n1 2\n", "input: may state 3 vertices and 2 edges"),
        CASE("a", "3 3\n1 2 1\n2 3 1\n",
             "input: after 2 of the 3 edges that its header states (read as rudy"),
        CASE("a.graph", "1 2\n2 3\n", "input: try --format edgelist"),
        CASE("a", "1000000000 5\n", "limit: vertices"),
        CASE("a", "5 1000000000\n1 2\n", "limit: edges"),
        CASE("a", "1000000000 1\n1 2 1\n", "limit: vertices"),
        CASE("a", " \n\n", "input: empty"),
        CASE_WITH("a", "1 2\n", "input: no format 'dot'; --format takes metis, rudy",
                  .format = "dot"),
        CASE_WITH("a.rudy", "2 0\n", "input: --variable is for", .variable = "A"),
        CASE_WITH("a.rudy", "2 0\n", "input: --constraint is for", .constraint = 2),
        CASE_WITH("a.rudy", "2 0\n", "input: no columns", .weight_column = "w"),
        CASE_WITH("a.rudy", "2 0\n", "input: enumeration", .merge = (gpb_merge)9),
    };
    check_cases(tests, COUNT(tests));
}

static void text_as_saved(void **state)
{
    (void)state;
    static const read_case tests[] = {
        CASE("a.csv", "\357\273\277from,to,weight\r\na,b,1.5\r\r\nb\302\240,c,2\r\032",
             "csv 3: 1-2:1.5 2-3:2 | names a/b/c"),
        CASE("a.graph", "\357\273\2773 1\r3\r\r1", "metis 3: 1-3"),
        CASE("a.graph", "3\302\2401\r\r\n3\r\r\n\r\r\n1\r\r\n", "metis 3: 1-3"),
        CASE("a.csv", "Zo\353,\200,2\n", "csv 2: 1-2:2 | names Zoë/€ | the text is not UTF-8"),
        CASE("a.csv", "\201\351,b,2\n",
             "csv 2: 1-2:2 | names \302\201\303\251/b | the text is not UTF-8"),
        CASE_WITH("a.csv", "\300\377,b,2\n", "csv 2: 1-2:2 | names Ая/b", .encoding = "CP1251"),
        CASE("a.csv", "😀,日本,2\n", "csv 2: 1-2:2 | names 😀/日本"),
        CASE("a.graph", "% Zo\353 Zo\303\253\n2 1\n2\n1\n", "metis 2: 1-2"),
        CASE("a.csv", "Zo\303\253,a,1\nZo\353,b,1\n",
             "input: line 2: this is not UTF-8, and the file may mix"),
        CASE_WITH("a.csv", "a,b,1\n\377,b,1\n", "input: line 2: this is not UTF-8 text",
                  .encoding = "UTF-8"),
        CASE_WITH("a.csv", "a,b,1\n", "input: 'klingon' is unknown", .encoding = "klingon"),
        CASE("a", "PK\003\004", "input: zip archive"),
        CASE("a", "\320\317\021\340", "input: spreadsheet"),
        CASE("a", "BZh91AY&SY...", "input: bzip2"),
    };
    check_cases(tests, COUNT(tests));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(edge_lists),    cmocka_unit_test(edge_list_errors),
        cmocka_unit_test(headers),       cmocka_unit_test(header_errors),
        cmocka_unit_test(decimal_marks), cmocka_unit_test(matrices),
        cmocka_unit_test(detection),     cmocka_unit_test(text_as_saved),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
