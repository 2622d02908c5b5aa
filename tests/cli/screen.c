/* Text for the screen: the progress line, and users' text made printable. */
#include "cli/progress_line.h"
#include "report/printable.h"
#include "tests/harness/harness.h"

#include <string.h>

static const gpb_progress UNDER_WAY = {.seconds = 12,
                                       .iteration = 340,
                                       .relaxation = GPB_RELAXATION_CUTS,
                                       .primal_value = 311.5,
                                       .residual = 2e-3,
                                       .lower_bound = 312,
                                       .cut = 330,
                                       .nodes = 120,
                                       .open_nodes = 33};

static void shows(const gpb_progress *progress, size_t width, const char *expected)
{
    char text[PROGRESS_LINE_SIZE];
    progress_line(progress, false, width, text);
    assert_string_equal(text, expected);
}

static void each_phase_has_its_line(void **state)
{
    (void)state;
    gpb_progress progress = UNDER_WAY;
    shows(&progress, 100,
          "12 s  iteration 340 (cuts)  bound 312  cut 330  gap 5.46%  estimate 311.5  "
          "residual 0.002");
    char text[PROGRESS_LINE_SIZE];
    progress_line(&progress, true, 100, text);
    assert_string_equal(text, "12 s  iteration 340  estimate 311.5  residual 0.002");
    progress.phase = GPB_PHASE_TREE;
    shows(&progress, 79, "12 s  nodes 120 done, 33 open  bound 312  cut 330  gap 5.46%");
    progress.phase = GPB_PHASE_HEURISTIC;
    progress.cut = NAN;
    shows(&progress, 79, "12 s  searching for partitions  bound 312");
}

static void the_line_fits_any_width(void **state)
{
    (void)state;
    shows(&UNDER_WAY, 26, "12 s  bound 312  gap 5.46%");
    shows(&UNDER_WAY, 9, "bound 312");
    shows(&UNDER_WAY, 8, "");
    for (size_t width = 0; width < 100; width++) {
        char text[PROGRESS_LINE_SIZE];
        progress_line(&UNDER_WAY, false, width, text);
        assert_in_range(strlen(text), 0, width);
    }
}

static void shortened_bounds_are_still_bounds(void **state)
{
    (void)state;
    gpb_progress progress = {
        .phase = GPB_PHASE_TREE, .lower_bound = 1.234567899, .cut = 2.000000001};
    shows(&progress, 79, "0 s  nodes 0 done, 0 open  bound 1.23456789  cut 2.00000001  gap 38.3%");
    progress.lower_bound = -2.000000001;
    progress.cut = -0.1;
    shows(&progress, 79, "0 s  nodes 0 done, 0 open  bound -2.00000001  cut -0.1  gap 95.1%");
}

static void control_characters_are_spelled_out(void **state)
{
    (void)state;
    static const char *const pairs[][2] = {
        {"caf\xc3\xa9 \xf0\x9f\x98\x80 a\\b", "caf\xc3\xa9 \xf0\x9f\x98\x80 a\\b"},
        {"\033[K\t\n\x7f", "\\x1b[K\\x09\\x0a\\x7f"},
        {"\xc2\x9b\x9b", "\\u009b\\x9b"},
        {"\xe0\x80\x9b", "\\xe0\\x80\\x9b"}, /* an overlong escape */
        {"\xe2\x82", "\\xe2\\x82"},
    };
    char printable[64];
    for (size_t k = 0; k < COUNT(pairs); k++) {
        make_printable(pairs[k][0], printable, sizeof printable);
        assert_string_equal(printable, pairs[k][1]);
    }
    make_printable("a\033b", printable, 5);
    assert_string_equal(printable, "a");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_phase_has_its_line),
        cmocka_unit_test(the_line_fits_any_width),
        cmocka_unit_test(shortened_bounds_are_still_bounds),
        cmocka_unit_test(control_characters_are_spelled_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
