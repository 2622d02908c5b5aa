/* The tables that pandas, R, NumPy and other programs write. */
#include "cases.h"

static void default_tables(void **state)
{
    (void)state;
    static const read_case tests[] = {
        CASE("a.csv", ",0,1,2\n0,a,b,5\n1,b,c,6\n",
             "csv 3: 1-2:5 2-3:6 | names a/b/c | line 1 was taken as a header"),
        CASE("a.csv", ",0,1\n0,7,8\n1,8,9\n2,9,7\n",
             "csv 3: 1-2 1-3 2-3 | names 7/8/9 | line 1 was taken as a header"),
        CASE("a.csv", "0,1\na,b\nb,c\n", "csv 3: 1-2 2-3 | names a/b/c"),
        CASE("a.csv", "0,1\n5,6\n",
             "csv 4: 1-2 3-4 | names 0/1/5/6 | line 1 was taken as an edge, though it may number"),
        CASE("a.tsv", "0\t1\n1\t2\n",
             "edgelist 3: 1-2 2-3 | names 0/1/2 | line 1 was taken as an edge, though"),
        CASE("a.csv", "0,1,2\n0,1,8\n",
             "input: (line 1 was taken as an edge, though it may number"),
        CASE("a.tsv", "\t0\t1\t2\n0\t\t4\t\n1\t4\t\t5\n2\t\t5\t\n",
             "matrix 3: 1-2:4 2-3:5 | names 0/1/2 | empty cells"),
        CASE("a.csv", "a,b,c\n,4,\n4,,5\n,5,\n",
             "matrix 3: 1-2:4 2-3:5 | names a/b/c | empty cells"),
        CASE_WITH("a.csv", "0,1\n1,2\n", "csv 3: 1-2 2-3 | names 0/1/2", .header = GPB_NO),
        CASE("a.csv", ",0,1,2\n0,1,2,5\n1,2,3,6\n2,3,1,7\n",
             "input: --format csv or --format matrix"),
        CASE("a.csv", ",u,v,w\n0,1,2,5\n1,2,3,6\n2,3,1,7\n",
             "csv 3: 1-2:5 1-3:7 2-3:6 | names 1/2/3 | the edge weights"),
        CASE_WITH("a.csv", ",u,v,w\n0,1,2,5\n1,2,3,6\n2,3,4,7\n",
                  "csv 4: 1-2 2-3 3-4 | names 1/2/3/4", .unweighted_edges = true),
        CASE("a.csv", "0,1,2\n0,1,2\n1,0,0\n2,0,0\n", "input: --format csv or --format matrix"),
        CASE("a", "\t0\t1\t2\n0\t7\t8\t5\n1\t8\t9\t6\n",
             "edgelist 3: 1-2:5 2-3:6 | names 7/8/9 | line 1 was taken as a header"),
        CASE("a", "  source target weight\n0 a b 5\n1 b c 6\n",
             "edgelist 3: 1-2:5 2-3:6 | names a/b/c"),
        CASE("a", "source target\n0 1 5\n1 2 6\n", "input: the header has 2 columns"),
        CASE("a", "\"V1\" \"V2\"\n\"1\" 7 8\n\"2\" 8 9\n\"3\" 7 9\n",
             "edgelist 3: 1-2 1-3 2-3 | names 7/8/9 | line 1 was taken as a header"),
        CASE("a", "\"V1\" \"V2\" \"V3\"\n\"1\" 0 1 2\n\"2\" 1 0 0\n\"3\" 2 0 0\n",
             "matrix 3: 1-2 1-3:2 | names V1/V2/V3"),
        CASE("a.csv", "\"V1\",\"V2\",\"V3\"\n7,8,5\n8,9,6\n",
             "csv 3: 1-2:5 2-3:6 | names 7/8/9 | line 1 was taken as a header"),
        CASE("a.csv", "FALSE,TRUE,TRUE\nTRUE,FALSE,FALSE\nTRUE,FALSE,FALSE\n", "matrix 3: 1-2 1-3"),
        CASE("a.csv", ",a,b,c\na,,1,2\nb,,,3\nc,,,\n",
             "matrix 3: 1-2 1-3:2 2-3:3 | names a/b/c | empty cells"),
        CASE("a.matrix", ",a,b,c\na,,1,2\nb,1,,3\nc,2\n", "input: this row has 1"),
        CASE("a.matrix", ",2,1\n1,0,1\n2,1,0\n", "input: row 1 is named '1'"),
        CASE("a.csv", "# weight,source,target\n2.5,a,b\n", "csv 2: 1-2:2.5 | names a/b"),
        CASE("a.csv", "# weight,source,target\n,0,1\n", "input: line 2: the edge has no weight"),
        CASE("a", "# w i j\n2.5 7 8\n3 8 9\n",
             "edgelist 3: 1-2:2.5 2-3:3 | names 7/8/9 | the edge weights"),
        CASE("a", "# weight in kg\n3 1 2\n2 3 3\n", "edgelist 3: 1-3:2 2-3:3 | names 1/2/3"),
        CASE("a", "# nnz: 1\n# rows: 3\n# columns: 3\n2 1 5\n",
             "edgelist 3: 1-2:5 | names 1/2/3 | of the ids"),
        CASE_WITH("a.csv", "1,a,b\n2,b,c\n",
                  "csv 4: 1-2 3-4 | names 1/a/2/b | column 1 counts the rows",
                  .unweighted_edges = true),
    };
    check_cases(tests, COUNT(tests));
}

static void indexes_and_headers(void **state)
{
    (void)state;
    static const read_case tests[] = {
        CASE("a.csv", "Unnamed: 0,x,y,weight\n0,a,b,5\n1,b,c,6\n",
             "csv 3: 1-2:5 2-3:6 | names a/b/c | line 1 was taken as a header, with the ends under "
             "'x' and 'y'"),
        CASE("a.csv", ",Unnamed: 0,source,target\n0,0,a,b\n1,1,b,c\n",
             "csv 3: 1-2 2-3 | names a/b/c"),
        CASE("a.csv", ",index,x,y,weight\n0,4,a,b,5\n1,7,b,c,6\n",
             "csv 3: 1-2:5 2-3:6 | names a/b/c | line 1"),
        CASE("a.csv", ",,weight\na,b,5\nb,c,6\n", "csv 3: 1-2:5 2-3:6 | names a/b/c | line 1"),
        CASE("a.csv", "id,friend,weight\na,b,5\nb,c,6\n",
             "csv 3: 1-2:5 2-3:6 | names a/b/c | line 1"),
        CASE("a.csv", "index,variable,value\na,b,5\nb,c,6\n",
             "csv 3: 1-2:5 2-3:6 | names a/b/c | line 1"),
        CASE_WITH("a.csv", ",,0\na,b,5\nb,c,6\n", "csv 3: 1-2:5 2-3:6 | names a/b/c | line 1",
                  .weight_column = "3"),
        CASE("a.csv", ",level_0,level_1,0\n0,a,b,5\n1,b,c,6\n", "input: the column '0' may hold"),
        CASE("a.csv", ",1,2,5\n,2,3,6\n", "input: row 1 is named ''"),
        CASE("a.csv", "Unnamed: 0,x,y\n0,a,b\n1,b,c\n", "csv 3: 1-2 2-3 | names a/b/c | line 1"),
        CASE("a", "from to\n1 7 8\n2 8 9\n", "input: this row has 3; give each column a heading"),
        CASE("a.csv", ",Var1,Var2,Freq\n2,b,a,5\n6,c,b,6\n7,d,c,1\n9,d,a,1\n",
             "input: the column 'Freq' may hold"),
        CASE("a.csv", "year,exporter,importer,weight\n2020,a,b,5\n2020,b,c,6\n",
             "csv 3: 1-2:5 2-3:6 | names a/b/c"),
        CASE("a.csv", "year,x,y,weight\n2020,a,b,5\n",
             "csv 2: 1-2:5 | names 2020/a | line 1 was taken as a header, with the ends under "
             "'year' and 'x'; the headings 'source' and 'target' choose"),
        CASE("a.csv", "x,y,start,end\na,b,3,4\n",
             "csv 2: 1-2 | names 3/4 | line 1 was taken as a header, with the ends under 'start' "
             "and 'end'; the headings"),
        CASE("a", "source\ttarget\n1\ta\tb\n2\tb\tc\n", "csv 3: 1-2 2-3 | names a/b/c"),
        CASE("a", "0 1\n1 2\n2 3\n",
             "edgelist 4: 1-2 2-3 3-4 | names 0/1/2/3 | line 1 was taken as an edge, though it may "
             "number"),
        CASE("a", "0 1\n1 2\n2 0\n",
             "edgelist 3: 1-2 1-3 2-3 | names 0/1/2 | line 1 was taken as an edge"),
        CASE("a.csv", "a,b,{'weight': 2}\nb,c,{'weight': 3}\n", "csv 3: 1-2:2 2-3:3 | names a/b/c"),
        CASE("a.csv", "#source,target,count\na,b,5\n",
             "csv 2: 1-2:5 | names a/b | the edge weights are the column 'count'"),
        CASE("a.csv", "#source,target,time\n1,2,5\n2,3,6\n3,4,7\n4,1,8\n",
             "input: the column 'time' may hold"),
        CASE_WITH("a.tsv", "#node1\tnode2\tkind\tscore\na\tb\tx\t0.5\n",
                  "csv 2: 1-2:0.5 | names a/b | the edge weights", .weight_column = "score"),
        CASE("a", "| from | to | weight |\n|:--|---|--:|\n| a | b | 5 |\n",
             "csv 2: 1-2:5 | names a/b"),
        CASE("a", "source target\n------ ------\na b\n", "edgelist 2: 1-2 | names a/b"),
        CASE("a", "  (0, 1)\t8.0\n  (1, 2)\t5.0\n", "input: as SciPy or MATLAB prints it"),
    };
    check_cases(tests, COUNT(tests));
}

static void labelled_matrices(void **state)
{
    (void)state;
    static const read_case tests[] = {
        CASE("a", "\"7\" \"8\" \"9\"\n\"7\" 0 4 0\n\"8\" 4 0 5\n\"9\" 0 5 0\n",
             "matrix 3: 1-2:4 2-3:5 | names 7/8/9"),
        CASE("a", "  0 1 2\n0 0 1 0\n1 1 0 5\n2 0 5 0\n", "matrix 3: 1-2 2-3:5 | names 0/1/2"),
        CASE("a.csv", "Unnamed: 0,7,8,9\n7,0,4,0\n8,4,0,5\n9,0,5,0\n",
             "matrix 3: 1-2:4 2-3:5 | names 7/8/9"),
        CASE("a.csv", ",X7,a.b,c\n7,0,4,0\na b,4,0,5\nc,0,5,0\n",
             "matrix 3: 1-2:4 2-3:5 | names 7/a b/c"),
        CASE("a.matrix", ",Xa,b\na,0,4\nb,4,0\n", "input: row 1 is named 'a'"),
        CASE("a.csv", ",a,b,c\na,-,4,0\nb,4,NA,5\nc,0,5,X\n",
             "matrix 3: 1-2:4 2-3:5 | names a/b/c"),
        CASE("a.csv", ",a,b,c\na,0,NA,0\nb,4,0,5\nc,0,5,0\n", "input: line 2: a weight is 'NA'"),
        CASE("a.csv", ",a,b,c\na,?,4,0\nb,4,0,5\nc,0,5,0\n", "input: line 2: a weight is '?'"),
        CASE("a.csv", ",a,b,c\na,0,4,0\nb,4,0,5\nc,0,5,0\nSum,4,9,5\n",
             "input: line 5: the matrix has more rows"),
        CASE("a", "1 2 3 4\n0 1 0 0\n1 0 1 0\n0 1 0 1\n0 0 1 0\n",
             "input: --format matrix --header yes"),
    };
    check_cases(tests, COUNT(tests));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(default_tables),
        cmocka_unit_test(indexes_and_headers),
        cmocka_unit_test(labelled_matrices),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
