/* Tables of claims through the library, with stand-ins for the checker and for the allocator. */
#include "base/memory.h"
#include "gpbound.h"

#include <dirent.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <cmocka.h>

/* These three take the place of base/memory.c. */
static size_t allocations_left = SIZE_MAX;
static size_t blocks;

void *memory_new(size_t count, size_t size)
{
    void *block = allocations_left-- == 0 ? NULL : calloc(count + 1, size + (size == 0));
    blocks += block != NULL;
    return block;
}

void *memory_resize(void *block, size_t count, size_t size)
{
    const bool first = block == NULL;
    void *resized = allocations_left-- == 0 ? NULL : realloc(block, count * size + 1);
    blocks += first && resized != NULL;
    return resized;
}

void memory_free(void *block)
{
    blocks -= block != NULL;
    free(block);
}

static char scratch[] = "/tmp/gpbound-test-XXXXXX";

static void write_file(const char *path, const char *text)
{
    FILE *stream = fopen(path, "w");
    assert_true(stream != NULL && fputs(text, stream) >= 0 && fclose(stream) == 0);
}

static void empty_scratch(void)
{
    DIR *folder = opendir(".");
    assert_non_null(folder);
    for (const struct dirent *entry; (entry = readdir(folder)) != NULL;) {
        (void)unlink(entry->d_name);
    }
    assert_int_equal(closedir(folder), 0);
}

static int set_up(void **state)
{
    (void)state;
    return mkdtemp(scratch) == NULL || chdir(scratch) != 0;
}

static int tear_down(void **state)
{
    (void)state;
    empty_scratch();
    return rmdir(scratch);
}

static void start_afresh(void)
{
    empty_scratch();
    write_file("path.edgelist", "a b 1\nb c 2.5\nc d 1\n");
    write_file("claims.csv", "name,graph,claim,remark\ntrue,path.edgelist,2\nlost,absent,1\n");
}

typedef struct host {
    size_t certificates;
    bool stop;
} host;

static gpb_status accept_all(const gpb_check_piece *piece, void *context, gpb_check_answer *answer,
                             gpb_error *error)
{
    (void)error;
    ((host *)context)->certificates += piece->first;
    *answer = piece->last ? GPB_CHECK_VALID : GPB_CHECK_GO_ON;
    return GPB_OK;
}

static bool is_stopped(void *context)
{
    return ((const host *)context)->stop;
}

static gpb_status open_claims(host *caller, gpb_setting setting, gpb_table **table)
{
    gpb_table_options options = GPB_TABLE_OPTIONS_INIT;
    options.settings = &setting;
    options.setting_count = 1;
    options.checker = accept_all;
    options.stopped = is_stopped;
    options.context = caller;
    return gpb_table_open("claims.csv", ".", &options, table, NULL);
}

static const gpb_setting HALVES = {"parts", "2"};

static void rows_are_audited_and_recalled(void **state)
{
    (void)state;
    start_afresh();
    host caller = {.stop = true};
    gpb_table *table = NULL;
    assert_int_equal(open_claims(&caller, HALVES, &table), GPB_OK);
    assert_int_equal(gpb_table_describe(table)->rows, 2);
    assert_non_null(strstr(gpb_table_describe(table)->notes, "'remark'"));
    assert_int_equal(gpb_table_audit(table, 0, NULL), GPB_OK);
    assert_string_equal(gpb_table_cell(table, 0, "verdict"), "pending");

    caller.stop = false;
    assert_false(gpb_table_recall(table, 0));
    assert_int_equal(gpb_table_audit(table, 0, NULL), GPB_OK);
    assert_int_equal(gpb_table_audit(table, 1, NULL), GPB_ERROR_INPUT);
    assert_int_equal(gpb_table_audit(table, 2, NULL), GPB_ERROR_INPUT);
    assert_string_equal(gpb_table_cell(table, 1, "verdict"), "error");
    assert_null(gpb_table_cell(table, 2, "verdict"));
    assert_null(gpb_table_cell(table, 0, "seal"));
    gpb_table_free(table);

    assert_int_equal(open_claims(&caller, HALVES, &table), GPB_OK);
    assert_true(gpb_table_recall(table, 0) && gpb_table_recall(table, 0));
    assert_false(gpb_table_recall(table, 1) || gpb_table_recall(table, 2));
    assert_string_equal(gpb_table_cell(table, 0, "verdict"), "proved");
    assert_int_equal(caller.certificates, 2); /* once for each opening */
    gpb_table_free(table);
}

static void bad_settings_are_refused(void **state)
{
    (void)state;
    start_afresh();
    const gpb_setting bad[] = {{"report", "r"}, {"parts", NULL}, {"exact", "no"}, {"seed", "x"}};
    gpb_table *table = NULL;
    for (size_t i = 0; i < sizeof bad / sizeof *bad; i++) {
        assert_int_equal(open_claims(NULL, bad[i], &table), GPB_ERROR_INPUT);
        assert_null(table);
    }
    assert_int_equal(gpb_table_open("claims.csv", ".", NULL, &table, NULL), GPB_ERROR_INPUT);
}

/* Solves the row, and then recalls it. */
static gpb_status audit_twice(void)
{
    gpb_status status = GPB_OK;
    for (int pass = 0; pass < 2 && status == GPB_OK; pass++) {
        host caller = {0};
        gpb_table *table = NULL;
        status = open_claims(&caller, HALVES, &table);
        if (status == GPB_OK && !gpb_table_recall(table, 0)) {
            status = gpb_table_audit(table, 0, NULL);
        }
        status = status == GPB_OK ? gpb_table_save(table, NULL) : status;
        if (status == GPB_OK) {
            assert_string_equal(gpb_table_cell(table, 0, "verdict"), "proved");
            assert_string_equal(gpb_table_cell(table, 0, "claim"), "2");
        }
        gpb_table_free(table);
    }
    return status;
}

static void any_allocation_may_fail(void **state)
{
    (void)state;
    for (size_t allowed = 0;; allowed++) {
        start_afresh();
        allocations_left = allowed;
        const gpb_status status = audit_twice();
        const bool none_failed = allocations_left <= allowed;
        allocations_left = SIZE_MAX;
        assert_int_equal(blocks, 0);
        if (status != GPB_OK && (status != GPB_ERROR_MEMORY || none_failed)) {
            fail_msg("status %d after %zu allocations", status, allowed);
        }
        if (none_failed) {
            assert_true(allowed > 100);
            return;
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rows_are_audited_and_recalled),
        cmocka_unit_test(bad_settings_are_refused),
        cmocka_unit_test(any_allocation_may_fail),
    };
    return cmocka_run_group_tests(tests, set_up, tear_down);
}
