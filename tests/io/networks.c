/* GML and GraphML, with the cases that igraph alone would round or pass over. */
#include "cases.h"

static void gml(void **state)
{
    (void)state;
    static const read_case tests[] = {
        CASE("a",
             "Creator \"x\"\ngraph\n[ node [ id 7 ] node [ id 2 ] # c\nedge [ source 7 target 2 "
             "weight 0.12345678901234567 ] ]",
             "gml 2: 1-2:0.12345678901234567 | names 7/2"),
        CASE("a",
             "graph [ node [ id 1 label \"Zo&#235; &amp; &#x65E5;&#128512;&#;\" weight 3 ] node [ "
             "id 2 label \"é [\" graphics [ weight 9 ] ] ]",
             "gml 2: | weights 3 1 | names Zoë & 日😀&#;/é [ | vertices without"),
        CASE("a",
             "graph [ node [ id 1 ] node [ id 2 ]\ndirected 1 edge [ source 1 target 2 value "
             "1.E-05 ] ]",
             "gml 2: 1-2:0.00001 | names 1/2 | the edge weights are the attribute 'value' | arcs "
             "with no"),
        CASE("a", "graph [ node [ id 1 ] node [ id 2 ]\nedge [ source 1 target 2 km 5 ] ]",
             "gml 2: 1-2 | names 1/2 | every edge weighs 1; --weight-column"),
        CASE_WITH("a", "graph [ node [ id 1 ] node [ id 2 ]\nedge [ source 1 target 2 km 5 ] ]",
                  "gml 2: 1-2:5 | names 1/2", .weight_column = "km"),
        CASE("a",
             "graph [ node [ id 1 ] node [ id 2 ]\nedge [ source 1 target 2 ] edge [ source 1 "
             "target 1 weight 4 ] ]",
             "gml 2: 1-2 | names 1/2 | loops 1 | edges without a weight"),
        CASE_WITH("a", "graph [ node [ id 1 ] node [ id 2 ]\nedge [ source 1 target 2 weight 5 ] ]",
                  "gml 2: 1-2 | names 1/2", .unweighted_edges = true),
        CASE(
            "a",
            "graph [ edge [ id \"e\" source -1 target\"x y\"] node [ id \"x y\" ] node [ id -1 ] ]",
            "gml 2: 1-2 | names x y/-1"),
    };
    check_cases(tests, COUNT(tests));
}

static void gml_errors(void **state)
{
    (void)state;
    static const read_case tests[] = {
        CASE("a",
             "graph [ node [ id 1 ] node [ id 2 ]\nedge [ source 1 target 2 weight 1 ]\nedge [ "
             "source 2 target 1 weight 2 ] ]",
             "input: line 3: the edge from"),
        CASE("a", "graph [ node [ id 1 ] node [ id 2 ]\nedge [ source 1 target 2 weight NAN ] ]",
             "input: line 2: a weight is 'NAN'"),
        CASE("a",
             "graph [ node [ id 1 ] node [ id 2 ]\nedge [ source 1 target 2 weight 1 weight 2 ] ]",
             "input: more than one value"),
        CASE_WITH("a", "graph [ node [ id 1 ] node [ id 2 ]\nedge [ source 1 target 2 ] ]",
                  "input: no attribute 'km'", .weight_column = "km"),
        CASE("a", "graph [ node [ id 1 ] node [ id 2 ]\nedge [ source 1 target 3 ] ]",
             "input: cannot be read as gml"),
        CASE("a", "graph [ node [ id 1 ] node [ id 2 ]\nedge [ source 1", "input: line 2"),
        CASE("a", "graph [ node [ id 1 ] node [ id 2 ]\n] graph [ ]", "input: second or nested"),
        CASE("a", "graph [ node [ id 7 ]\nnode [ id 07 ] ]",
             "input: line 2: two nodes have the id '7'"),
        CASE("a", "graph [ ]", "input: no vertices"),
        CASE("a.gml", "x \"y", "input: no gml graph"),
        CASE("a",
             "graph [ a [ a [ a [ a [ a [ a [ a [ a [ a [ a [ a [ a [ a [ a [ a [ a [ a [ a [ a [ "
             "a [ a [ a [ a [ a [ a [ a [ a [ a [ a [ a [ a [ a [ a [ a [ a [ a [ a [ a [ a [ a [ "
             "a [ a [ a [ a [ a [ a [ a [ a [ a [ a [ a [ a [ a [ a [ a [ a [ a [ a [ a [ a [ a [ "
             "a [ a [ a [",
             "input: nested more"),
    };
    check_cases(tests, COUNT(tests));
}

static void graphml(void **state)
{
    (void)state;
    static const read_case tests[] = {
        CASE("a",
             "<?xml version='1.0' encoding='UTF-16'?>\n<graphml><key id='w' for='edge' "
             "attr.name='weight' attr.type='double'/><graph edgedefault='undirected'>\n<!-- "
             "<edge/> --><edge source='a' target='b'><data key='w'> 9007199254740993 "
             "</data></edge>\n</graph></graphml>",
             "graphml 2: 1-2:9007199254740993 | names a/b"),
        CASE("a",
             "<graphml><key id='w' for='edge' attr.name='weight' attr.type='double'/><key id='x' "
             "for='edge'\nattr.name='weight' attr.type='long'/><graph "
             "edgedefault='undirected'>\n<edge source='a' target='b'><data "
             "key='w'>0.5</data></edge>\n<edge source='a' target='c'><data "
             "key='x'>3</data></edge>\n</graph></graphml>",
             "graphml 3: 1-2:0.5 1-3:3 | names a/b/c"),
        CASE("a",
             "<graphml><key id='weight'><default>7</default></key><key id='g' for='graph'/><graph "
             "edgedefault='undirected'>\n<edge source='a&amp;b' target='c'/></graph></graphml>",
             "graphml 2: 1-2:7 | names a&b/c"),
        CASE("a",
             "<graphml><key id='l' for='node' attr.name='name' attr.type='string'/><graph "
             "edgedefault='undirected'>\n<node id='n0'><data key='l'>x</data></node><node "
             "id='n1'><data key='l'>y</data></node></graph></graphml>",
             "graphml 2: | names x/y"),
        CASE("a",
             "<?xml version='1.0' encoding='KOI8-R'?><graphml><graph "
             "edgedefault='undirected'>\n<node id='\321'/></graph></graphml>",
             "graphml 1: | names я"),
        CASE_WITH("a",
                  "<graphml><graph edgedefault='undirected'>\n<edge source='a' target='b'><data "
                  "key='w'>5</data></edge>\n</graph></graphml>",
                  "graphml 2: 1-2 | names a/b", .unweighted_edges = true,
                  .unweighted_vertices = true),
    };
    check_cases(tests, COUNT(tests));
}

static void graphml_errors(void **state)
{
    (void)state;
    static const read_case tests[] = {
        CASE("a",
             "<graphml><graph edgedefault='undirected'>\n<edge source='a' target='b'><data "
             "key='w'>5</data></edge>\n</graph></graphml>",
             "input: declare each <key>"),
        CASE("a",
             "<graphml><key id='w' for='edge' attr.name='weight' attr.type='double'/><graph "
             "edgedefault='undirected'>\n<edge source='a' target='b'><data "
             "key='w'>1</data></edge>\n<edge source='a' target='b'><data "
             "key='w'>2</data></edge>\n</graph></graphml>",
             "input: line 3: the edge from"),
        CASE("a",
             "<graphml><key id='w' for='edge' attr.name='weight' attr.type='double'/><graph "
             "edgedefault='undirected'>\n<edge source='a' target='b'><data "
             "key='w'>INF</data></edge>\n</graph></graphml>",
             "input: line 2: a weight is 'INF'"),
        CASE("a",
             "<graphml><graph edgedefault='undirected'>\n<node id='a'/><edge source='a' "
             "target='b'/></graph></graphml>",
             "input: undeclared"),
        CASE("a",
             "<graphml><graph edgedefault='undirected'>\n<node "
             "id='a'><graph/></node></graph></graphml>",
             "input: line 2: a second or nested"),
        CASE("a", "<graphml><graph edgedefault='undirected'>\n<hyperedge/></graph></graphml>",
             "input: hyperedge"),
        CASE("a",
             "<?xml version='1.0'?><!DOCTYPE graphml [<!ENTITY e 'x'>]><graphml><graph "
             "edgedefault='undirected'>\n<node id='&e;'/></graph></graphml>",
             "input: entities"),
        CASE("a", "<graphml><graph>\n<edge sou", "input: Line 2"),
        CASE("a", "<?xml version='1.0'?><gexf><graph/></gexf>", "input: graphml"),
    };
    check_cases(tests, COUNT(tests));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(gml),
        cmocka_unit_test(gml_errors),
        cmocka_unit_test(graphml),
        cmocka_unit_test(graphml_errors),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
