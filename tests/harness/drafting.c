#include "tests/harness/drafting.h"

#include <inttypes.h>
#include <stdlib.h>
#include <unistd.h>

enum { MAX_COLUMNS = 20 };

/* A leaf: the contracted problem, and the sums of the formula. */
typedef struct draft_leaf {
    draft *d;
    long m, D, E;
    long class_of[DRAFT_MAX], a[DRAFT_MAX];
    bool apart[DRAFT_MAX][DRAFT_MAX];
    mpz_t r[DRAFT_MAX][DRAFT_MAX];
    mpz_t B, t, term, sum, q;
} draft_leaf;

long draft_draw(draft *d, long least, long most)
{
    return least + (long)(random_bits(&d->random) % ((uint64_t)most - (uint64_t)least + 1));
}

static long emit(draft *d, const char *before, long value)
{
    assert_true(fprintf(d->file, "%s %ld\n", before, value) > 0);
    return value;
}

/* ---- The problem ---- */

static long total_weight(const draft_graph *g)
{
    long total = 0;
    for (long i = 0; i < g->n; i++) {
        total += g->a[i];
    }
    return total;
}

void draft_draw_graph(draft *d, long n)
{
    draft_graph *g = &d->graph;
    *g = (draft_graph){.n = n, .K = draft_draw(d, 1, n + 2)};
    for (long i = 0; i < n; i++) {
        g->a[i] = draft_draw(d, 0, 5);
        for (long j = i + 1; j < n; j++) {
            g->w[i][j] = draft_draw(d, 0, 1) * draft_draw(d, -d->size, d->size);
        }
    }
    g->W = draft_draw(d, d->settled ? 1 : -1, 3 * n);
    if (draft_draw(d, 0, 2) == 0) {
        g->K = draft_draw(d, 1, 3);
        g->W = total_weight(g) / g->K + 1;
        g->a[0] += g->K * g->W - total_weight(g);
    }
}

void draft_open(draft *d)
{
    d->stated = (draft_problem){.graph = d->graph};
    d->slope = 1;
    for (long v = 0; v < DRAFT_MAX; v++) {
        d->root.least[v] = v;
    }
    if (d->format == 4) {
        draft_pose(d);
    }
    const draft_graph *g = &d->stated.graph;
    d->file = tmpfile();
    assert_non_null(d->file);
    mpz_init(d->bound);
    d->leaves = 0;
    emit(d, "gpbound-certificate", d->format);
    emit(d, "vertices", g->n);
    emit(d, "groups", g->K);
    emit(d, "capacity", g->W);
    long edges = 0;
    for (long i = 0; i < g->n; i++) {
        emit(d, i == 0 ? "weights" : "", g->a[i]);
        for (long j = i + 1; j < g->n; j++) {
            edges += g->w[i][j] != 0;
        }
    }
    emit(d, "unit", d->stated.objective == CHECK_CLUSTER_EDITING ? 1 : draft_draw(d, 1, 10));
    emit(d, "edges", edges);
    for (long i = g->n - 1; i >= 0; i--) {
        for (long j = i + 1; j < g->n; j++) {
            if (g->w[i][j] != 0) {
                assert_true(fprintf(d->file, "%ld %ld %ld\n", i + 1, j + 1, g->w[i][j]) > 0);
            }
        }
    }
    if (d->format == 4) {
        draft_optional_fields(d);
    }
}

/* ---- A leaf ---- */

/* sum += t x y. */
static void add(draft_leaf *l, mpz_t sum, long x, long y)
{
    mpz_mul_si(l->term, l->t, x);
    mpz_mul_si(l->term, l->term, y);
    mpz_add(sum, sum, l->term);
}

static mpz_ptr pair(draft_leaf *l, long i, long j)
{
    return i < j ? l->r[i][j] : l->r[j][i];
}

/* Draws t, and writes it. */
static void emit_multiplier(draft_leaf *l, bool any_sign)
{
    draft *d = l->d;
    mpz_set_si(l->t,
               d->settled ? DRAFT_PROHIBITIVE : draft_draw(d, any_sign ? -d->size : 0, d->size));
    mpz_mul_2exp(l->t, l->t, draft_draw(d, 0, 3) > 0 ? d->shift : 0);
    assert_true(gmp_fprintf(d->file, "%Zd\n", l->t) > 0);
}

static void contract(draft_leaf *l, const draft_case *path)
{
    const draft_graph *g = &l->d->graph;
    for (long v = 0; v < g->n; v++) {
        l->class_of[v] = path->least[v] == v ? l->m++ : l->class_of[path->least[v]];
        l->a[l->class_of[v]] += g->a[v];
    }
    mpz_set_si(l->t, l->D);
    for (long v = 0; v < g->n * g->n; v++) {
        const long P = l->class_of[v / g->n];
        const long Q = l->class_of[v % g->n];
        if (P != Q) {
            add(l, l->B, g->w[v / g->n][v % g->n], 1);
            add(l, pair(l, P, Q), g->w[v / g->n][v % g->n], -1);
            l->apart[P < Q ? P : Q][P < Q ? Q : P] |= path->apart[v / g->n][v % g->n];
        }
    }
}

static long most_that_fit(const draft_leaf *l)
{
    long c = 0;
    for (long weight = 0, room = l->d->graph.W; weight <= room; weight++) {
        for (long i = 0; i < l->m; i++) {
            if (l->a[i] == weight && weight <= room) {
                room -= weight;
                c++;
            }
        }
    }
    return c;
}

static void draft_rows(draft_leaf *l)
{
    const draft_graph *g = &l->d->graph;
    assert_true(fputs("rows\n", l->d->file) >= 0);
    for (long i = 0; i < l->m; i++) {
        if (l->d->settled) {
            emit(l->d, "", 0);
            continue;
        }
        emit_multiplier(l, total_weight(g) == g->K * g->W);
        add(l, l->B, l->a[i] - g->W, 1);
        for (long j = 0; j < l->m; j++) {
            add(l, pair(l, i, j), l->a[j], 1);
        }
    }
}

static void draft_triangles(draft_leaf *l)
{
    draft *d = l->d;
    const long m = l->m;
    for (long left = emit(d, "triangles", m < 3 ? 0 : draft_draw(d, 0, 3 * m)); left > 0; left--) {
        const long i = draft_draw(d, 0, m - 1);
        const long step = draft_draw(d, 1, m - 2);
        const long j = (i + step) % m;
        const long k = (i + draft_draw(d, step + 1, m - 1)) % m;
        assert_true(fprintf(d->file, "%ld %ld %ld\n", i + 1, j + 1, k + 1) > 0);
        emit_multiplier(l, false);
        add(l, l->B, -1, 1);
        add(l, pair(l, i, j), 1, 1);
        add(l, pair(l, i, k), 1, 1);
        add(l, pair(l, j, k), -1, 1);
    }
}

/* Writes t and the classes that are `in`, with x if it is b. Adds sign t x_i x_j to r and
 * sign t sum x^2 to `twice`, and leaves sum x in l->sum. */
static void draft_members(draft_leaf *l, const bool *in, const long *x, long sign, mpz_t twice)
{
    long s = 0;
    for (long i = 0; i < l->m; i++) {
        s += in[i];
    }
    emit_multiplier(l, false);
    emit(l->d, "", s);
    mpz_set_ui(l->sum, 0);
    for (long i = 0; i < l->m; i++) {
        if (in[i]) {
            emit(l->d, "", i + 1);
            mpz_set_si(l->q, sign < 0 ? emit(l->d, "", x[i]) : x[i]);
            mpz_add(l->sum, l->sum, l->q);
        }
        for (long j = i; j < l->m && in[i]; j++) {
            add(l, i == j ? twice : l->r[i][j], sign * x[i], in[j] ? x[j] : 0);
        }
    }
}

/* 2 beta = (2q + 1) sigma - K q (q + 1) - sum b^2. Settled: too many classes are all apart. */
static void draft_hypermetric(draft_leaf *l, mpz_t twice)
{
    draft *d = l->d;
    const long count = d->settled ? l->m > d->graph.K : draft_draw(d, 0, 6);
    for (long left = emit(d, "hypermetric", count); left > 0; left--) {
        bool in[DRAFT_MAX] = {false};
        long b[DRAFT_MAX] = {0};
        const long size = draft_draw(d, 0, 1) == 0 ? 1 : d->size;
        for (long i = 0; i < l->m; i++) {
            in[i] = d->settled || draft_draw(d, 0, 2) > 0;
            b[i] = d->settled ? 1 : draft_draw(d, -size, size);
        }
        draft_members(l, in, b, -1, twice);
        mpz_fdiv_q_ui(l->q, l->sum, (unsigned long)d->graph.K);
        mpz_mul(l->sum, l->sum, l->t);
        mpz_addmul(twice, l->sum, l->q);
        mpz_addmul(twice, l->sum, l->q);
        mpz_add(twice, twice, l->sum);
        mpz_mul(l->t, l->t, l->q);
        mpz_add_ui(l->q, l->q, 1);
        mpz_mul(l->t, l->t, l->q);
        add(l, twice, d->graph.K, -1);
    }
}

/* 2 gamma = q W^2 + rho^2 - sum a^2. Settled: each class alone, whose gamma is 0 if it fits. */
static void draft_loads(draft_leaf *l, mpz_t twice)
{
    draft *d = l->d;
    const long W = d->graph.W;
    const long count = emit(d, "loads", d->settled ? l->m : draft_draw(d, 0, W > 0 ? 3 : 0));
    for (long k = 0; k < count && W > 0; k++) {
        bool in[DRAFT_MAX] = {false};
        for (long i = 0; i < l->m; i++) {
            in[i] = d->settled ? i == k : draft_draw(d, 0, 2) > 0;
        }
        draft_members(l, in, l->a, 1, twice);
        const ldiv_t parts = ldiv(mpz_get_si(l->sum), W);
        add(l, twice, parts.quot * W * W + parts.rem * parts.rem, -1);
    }
}

/* Adds `sign` times 2 E M M' to r, and `trace` times E tr M M' to B; l->sum becomes E e'M M'e.
 * The largest entries are the likeliest, since they test the carries. */
static void draft_factor(draft_leaf *l, const char *name, long sign, long trace)
{
    draft *d = l->d;
    long M[DRAFT_MAX][MAX_COLUMNS] = {{0}};
    const long columns = emit(d, name, d->settled ? 0 : draft_draw(d, 0, MAX_COLUMNS));
    for (long i = 0; i < l->m; i++) {
        const long most = d->size >> draft_draw(d, 0, 1) * 8;
        for (long k = 0; k < columns; k++) {
            const long size = draft_draw(d, 0, 1) == 0 ? most : draft_draw(d, 0, most);
            M[i][k] = emit(d, "", draft_draw(d, -1, 1) * size);
        }
    }
    mpz_set_ui(l->sum, 0);
    for (long i = 0; i < l->m * l->m; i++) {
        const long row = i / l->m;
        const long other = i % l->m;
        mpz_set_ui(l->q, 0);
        for (long k = 0; k < columns; k++) {
            mpz_set_si(l->t, M[row][k]);
            add(l, l->q, M[other][k], l->E);
        }
        mpz_add(l->sum, l->sum, l->q);
        mpz_set(l->t, l->q);
        add(l, row == other ? l->B : pair(l, row, other), row == other ? trace : sign, 1);
    }
}

static void draft_fields(draft_leaf *l)
{
    draft *d = l->d;
    if (d->format >= 3) {
        emit(d, "leaf", l->m);
    }
    emit(d, "scale", l->D);
    if (d->format > 1) {
        emit(d, "gain", l->E);
    }
    draft_rows(l);
    if (d->format >= 3) {
        mpz_t twice;
        mpz_init(twice);
        draft_hypermetric(l, twice);
        draft_loads(l, twice);
        assert_true(mpz_even_p(twice));
        mpz_divexact_ui(twice, twice, 2);
        mpz_add(l->B, l->B, twice);
        mpz_clear(twice);
    } else {
        draft_triangles(l);
    }
    draft_factor(l, "plus", -1, -1);
    mpz_fdiv_q_ui(l->sum, l->sum, (unsigned long)d->graph.K);
    mpz_add(l->B, l->B, l->sum);
    draft_factor(l, "minus", 1, 1 - most_that_fit(l));
}

void draft_keep_least(draft *d, const mpz_t bound)
{
    if (!d->bounded || mpz_cmp(bound, d->bound) < 0) {
        mpz_set(d->bound, bound);
    }
    d->bounded = true;
    d->leaves++;
}

static void draft_dense_leaf(draft *d, const draft_case *path)
{
    const long n = d->graph.n;
    draft_leaf l = {.d = d};
    l.D = draft_draw(d, 0, 1) == 0 ? 1 : draft_draw(d, 2, 1000);
    l.E = d->format == 1 || draft_draw(d, 0, 1) == 0 ? 1 : draft_draw(d, 2, 1000000);
    mpz_inits(l.B, l.t, l.term, l.sum, l.q, NULL);
    for (long i = 0; i < n * n; i++) {
        mpz_init(l.r[i / n][i % n]);
    }
    contract(&l, path);
    draft_fields(&l);
    for (long i = 0; i < n * n; i++) {
        if (i / n < i % n && !l.apart[i / n][i % n] && mpz_sgn(l.r[i / n][i % n]) < 0) {
            mpz_add(l.B, l.B, l.r[i / n][i % n]);
        }
        mpz_clear(l.r[i / n][i % n]);
    }
    mpz_cdiv_q_ui(l.B, l.B, (unsigned long)l.D);
    draft_keep_least(d, l.B);
    mpz_clears(l.B, l.t, l.term, l.sum, l.q, NULL);
}

/* ---- The tree ---- */

static bool is_decided(const draft_case *path, long n, long i, long j)
{
    bool decided = path->least[i] == path->least[j];
    for (long v = 0; v < n * n; v++) {
        decided |= path->apart[v / n][v % n] && path->least[v / n] == path->least[i] &&
                   path->least[v % n] == path->least[j];
    }
    return decided;
}

/* A random tree may split a pair that is decided already; a settled one does not. */
static bool choose_pair(draft *d, const draft_case *path, long *i, long *j)
{
    const long n = d->graph.n;
    if (d->format < 3 || (!d->settled && draft_draw(d, path->depth, d->depth) == d->depth)) {
        return false;
    }
    const long start = draft_draw(d, 0, n * n);
    for (long k = start; k < start + n * n; k++) {
        *i = k / n % n;
        *j = k % n;
        if (*i < *j && !(d->settled && is_decided(path, n, *i, *j))) {
            return true;
        }
    }
    return false;
}

void draft_unite(draft_case *path, long i, long j)
{
    const long P = path->least[i];
    const long Q = path->least[j];
    for (long v = 0; v < DRAFT_MAX; v++) {
        if (path->least[v] == P || path->least[v] == Q) {
            path->least[v] = P < Q ? P : Q;
        }
    }
}

static void draft_tree(draft *d, draft_case path)
{
    long i = 0;
    long j = 0;
    if (!choose_pair(d, &path, &i, &j)) {
        const bool sparse = d->format == 4 && (d->sparse || draft_draw(d, 0, 1) == 0);
        if (!sparse || !draft_sparse_leaf(d, &path)) {
            draft_dense_leaf(d, &path);
        }
        return;
    }
    assert_true(fprintf(d->file, "split %ld %ld\n", i + 1, j + 1) > 0);
    path.depth++;
    draft_case together = path;
    draft_unite(&together, i, j);
    draft_tree(d, together);
    path.apart[i][j] = path.apart[j][i] = true;
    draft_tree(d, path);
}

void draft_proof(draft *d)
{
    draft_tree(d, d->root);
    mpz_t offset;
    mpz_init_set_si(offset, d->offset);
    mpz_mul_si(d->bound, d->bound, d->slope);
    mpz_add(d->bound, d->bound, offset);
    mpz_clear(offset);
}

/* ---- The end ---- */

void draft_end(draft *d, const mpz_t bound, const long *group, int64_t value)
{
    const bool maximised = d->slope < 0;
    assert_true(gmp_fprintf(d->file, "%s %Zd\n", maximised ? "upper" : "lower", bound) > 0);
    emit(d, "partition", group != NULL ? d->stated.graph.n : 0);
    if (group != NULL) {
        for (long v = 0; v < d->stated.graph.n; v++) {
            emit(d, "", group[v]);
        }
        assert_true(fprintf(d->file, "%s %" PRId64 "\n", maximised ? "lower" : "upper", value) > 0);
    }
    assert_true(fputs("end\n", d->file) >= 0);
}

check_verdict draft_check(draft *d, const mpz_t bound, const long *group, int64_t value,
                          check_certificate *cert)
{
    const long end = ftell(d->file);
    draft_end(d, bound, group, value);
    assert_int_equal(fseek(d->file, 0, SEEK_SET), 0);
    const check_verdict verdict = check_read(d->file, cert);
    assert_int_equal(fseek(d->file, end, SEEK_SET), 0);
    assert_int_equal(ftruncate(fileno(d->file), end), 0);
    return verdict;
}

void draft_close(draft *d)
{
    mpz_clear(d->bound);
    assert_int_equal(fclose(d->file), 0);
}
